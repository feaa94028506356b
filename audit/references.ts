import { MAX_COLS, MAX_ROWS, parseA1Ref, parseStructRef } from "@borgar/fx";
import type { RangeA1, ReferenceStruct } from "@borgar/fx";
import { CannotFollow, Evaluator } from "../functions/formulas/evaluate";
import type { References } from "../functions/formulas/evaluate";
import { rangeOperand } from "../functions/formulas/operand";
import type { Operand, Standing } from "../functions/formulas/operand";
import { ParsedFormula } from "../functions/formulas/syntax";
import { LIMITS } from "../src/core/limits";
import { cellAt } from "../src/core/notation";
import type { SheetRange } from "../src/sheets/plan";
import { overlap } from "../src/sheets/workbook";
import type { NamedTable, Workbook } from "../src/sheets/workbook";

export type WorkbookReader = Pick<
  Workbook,
  "sheetNames" | "usedRange" | "values" | "spillOf" | "definedName" | "tables"
> &
  Pick<References, "blanksAreZero"> & { standingOf?: (sheet: string, row: number, column: number) => Standing };

/** What references mean in the formula of one cell. */
export class WorkbookReferences implements References {
  constructor(
    private readonly workbook: WorkbookReader,
    readonly cell: SheetRange,
    /** The defined names that led here. */
    private readonly within: readonly string[] = [],
  ) {}

  get blanksAreZero(): boolean | undefined {
    return this.workbook.blanksAreZero;
  }

  async resolve(reference: string, spill: boolean): Promise<Operand> {
    const refuse = (cause: string): never => {
      throw new CannotFollow(`${reference} cannot be followed: ${cause}.`);
    };
    const parsed = reference.endsWith("]")
      ? parseStructRef(reference)
      : parseA1Ref(reference, { allowNamed: true, allowTernary: true });
    if (!parsed) return refuse("it is not a reference that we can read");
    const [sheetName = this.cell.sheet, ...more] = parsed.context ?? [];
    if (more.length || /^\[\d+\]/.test(reference)) refuse("it is in another workbook");
    const sheets = await this.workbook.sheetNames();
    const sheet = sheets.find((name) => same(name, sheetName)) ?? refuse("it is not on one sheet of this workbook");

    let range: SheetRange;
    let hasMore: Operand["hasMore"];
    if ("range" in parsed) {
      if (this.within.length && !isAbsolute(parsed.range)) refuse(`the name ${this.within.at(-1)} is relative`);
      range = await this.bounded(sheet, parsed.range);
      hasMore = openEndsOf(parsed.range);
    } else {
      const name = "name" in parsed ? parsed.name : parsed.table;
      const tables = await this.workbook.tables();
      const table = tables.find((each) =>
        name ? same(each.name, name) : each.range.sheet === sheet && overlap(this.cell, each.range),
      );
      if (table)
        range =
          partOfTable(table, "name" in parsed ? {} : parsed, this.cell) ?? refuse(`${table.name} has no such cells`);
      else {
        const formula = "name" in parsed ? await this.workbook.definedName(parsed.name, sheet) : undefined;
        if (!name || !formula)
          return refuse("the workbook has no such name or table. A parameter of LAMBDA cannot be followed");
        if (this.within.some((outer) => same(outer, name))) refuse("it is defined by itself");
        const operand = await this.named(name, formula);
        if (!spill || !operand.range) return operand;
        range = operand.range;
      }
    }
    if (spill) range = (await this.workbook.spillOf(range)) ?? range;
    if (range.rows * range.columns > LIMITS.inputCells) refuse("it has more cells than a function takes");
    return { ...rangeOperand(range, await this.workbook.values(range)), hasMore, standingOf: this.standingsIn(range) };
  }

  private standingsIn({ sheet, top, left }: SheetRange): Operand["standingOf"] {
    const { standingOf } = this.workbook;
    return standingOf && (({ row, column }) => standingOf(sheet, top + row, left + column));
  }

  private named(name: string, definition: string): Promise<Operand> {
    const formula = new ParsedFormula(definition);
    return new Evaluator(formula, new WorkbookReferences(this.workbook, this.cell, [...this.within, name])).operand(
      formula.root,
    );
  }

  /** Whole rows and columns end where the sheet's values do. */
  private async bounded(sheet: string, range: RangeA1): Promise<SheetRange> {
    const { top, left, bottom, right } = range;
    const open = openEndsOf(range);
    const used = open.rows || open.columns ? await this.workbook.usedRange(sheet) : undefined;
    const filled = used ?? cellAt(0, 0);
    const lastRow = open.rows ? filled.top + filled.rows - 1 : Number(bottom);
    const lastColumn = open.columns ? filled.left + filled.columns - 1 : Number(right);
    const first = { top: top ?? 0, left: left ?? 0 };
    return {
      sheet,
      ...first,
      rows: Math.max(lastRow - first.top + 1, 1),
      columns: Math.max(lastColumn - first.left + 1, 1),
    };
  }
}

/** Quotes[Rate], Quotes[[#All],[Maturity]:[Rate]] or [@Rate]. Without a section, the rows of data. */
function partOfTable(
  table: NamedTable,
  { columns = [], sections = [] }: Pick<ReferenceStruct, "columns" | "sections">,
  cell: SheetRange,
): SheetRange | undefined {
  const { range, hasHeaders, hasTotals } = table;
  const firstData = range.top + Number(hasHeaders);
  const end = range.top + range.rows;
  const spans: Record<string, [top: number, end: number]> = {
    all: [range.top, end + Number(hasTotals)],
    headers: [range.top, firstData],
    data: [firstData, end],
    totals: [end, end + Number(hasTotals)],
    "this row": [Math.max(cell.top, firstData), Math.min(cell.top + 1, end)],
  };
  const rows = (sections.length ? sections : ["data"]).flatMap((section) => spans[section] ?? []);
  const named = columns.map((column) => table.columns.findIndex((name) => same(name, column)));
  const [from, to] = named.length ? [Math.min(...named), Math.max(...named)] : [0, range.columns - 1];
  const top = rows[0];
  const bottom = rows[rows.length - 1];
  return from < 0 || !(bottom > top)
    ? undefined
    : { sheet: range.sheet, top, left: range.left + from, rows: bottom - top, columns: to - from + 1 };
}

function openEndsOf({ bottom, right }: RangeA1): { rows: boolean; columns: boolean } {
  return { rows: (bottom ?? MAX_ROWS) >= MAX_ROWS, columns: (right ?? MAX_COLS) >= MAX_COLS };
}

function isAbsolute({ top, left, $top, $left, $bottom, $right }: RangeA1): boolean {
  return Boolean((top === null || ($top && $bottom)) && (left === null || ($left && $right)));
}

function same(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
