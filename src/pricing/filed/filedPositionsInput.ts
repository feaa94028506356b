// Each return has a table of positions and one of descriptions, which their ID joins.
import { isBlankOrZero } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import { InputError } from "../../core/errors";
import { counted, show } from "../../core/text";
import { idKey } from "../positions/position";
import { TEMPLATES } from "./filedColumns";
import type { FiledHeader, FiledRow, Template } from "./filedColumns";
import type { FiledTable } from "./filedTablesInput";

/** One position, with its description. */
export class FiledPosition {
  readonly rows: FiledRow[];

  constructor(
    readonly template: Template,
    readonly own: FiledRow,
    description?: FiledRow,
    /** Why it has no description. */
    readonly refusal?: InputError,
  ) {
    this.rows = description ? [own, description] : [own];
  }

  /** The row to read a column from: the one in which it is filled, or else the one whose table has it. */
  rowFor(header: FiledHeader): FiledRow {
    const { rows, own } = this;
    if (!own.table.has(header)) return rows[1]?.table.has(header) ? rows[1] : own;
    return rows.find((row) => row.has(header)) ?? own;
  }

  has(header: FiledHeader): boolean {
    return this.rows.some((row) => row.has(header));
  }

  cell(header: FiledHeader): Cell {
    return this.rowFor(header).cell(header);
  }

  refuse(cause: string, header: FiledHeader): never {
    return this.rowFor(header).refuse(cause, header);
  }
}

/** In the order of their rows, assets first. */
export function joinPositions(tables: readonly FiledTable[]): FiledPosition[] {
  return TEMPLATES.flatMap((template) => {
    const own = tables.filter((table) => table.template === template);
    return own.length ? joinReturn(own, template) : [];
  });
}

function describes({ table, template }: FiledTable): boolean {
  return table.has(template.columns.cic) || table.has("Type") || table.has("CIC");
}

/** Whether these tables have both the positions of a return and their descriptions. */
export function holdWhole(tables: readonly FiledTable[], template: Template): boolean {
  const own = tables.filter((table) => table.template === template);
  return own.some(hasValue) && own.some(describes);
}

function hasValue({ table, template }: FiledTable): boolean {
  return table.has(template.columns.value) || table.has("Market value");
}

function joinReturn(tables: readonly FiledTable[], template: Template): FiledPosition[] {
  const { name, subject, columns } = template;
  // A list of bonds with their terms and prices needs no values.
  const held = tables.length === 1 && hasTerms(tables[0].table) ? tables : tables.filter(hasValue);
  const described = tables.filter((table) => !held.includes(table));
  described
    .find((table) => !describes(table))
    ?.table.argument.refuse(`as a table of ${name}, it needs the column ${columns.value}, or ${columns.cic}.`);
  if (!held.length)
    described[0].table.argument.refuse(
      `it describes ${subject}, but the table of positions held is missing: ${name}.01.01, with ${columns.value}.`,
    );
  if (!described.length)
    held
      .find((table) => !describes(table))
      ?.table.argument.refuse(
        `it lists positions, but the table that describes the ${subject} is missing: ${name}.01.02, with ${columns.cic}.`,
      );
  doubtRepeats(held, template);
  const descriptions = new Descriptions(described, template);
  const positions = held.flatMap(({ table }) => table.rows.map((row) => descriptions.join(row)));
  descriptions.warnOfUnused();
  return positions;
}

function hasTerms(table: FiledTable["table"]): boolean {
  return table.has("Notional") || table.has("Price") || table.has("Coupon");
}

function keyOf(row: FiledRow, { columns }: Template): string {
  return row.has(columns.id) ? idKey(String(row.cell(columns.id))) : "";
}

/** Two tables of positions may be one file given twice, or the returns of two dates. */
function doubtRepeats(held: readonly FiledTable[], template: Template): void {
  if (held.length < 2) return;
  const { id, value } = template.columns;
  const contentOf = ({ rows }: FiledTable["table"]): string =>
    rows.map((row) => [row.cell(id), row.cell(value), row.cell("Market value")]).join();
  const firstTables = new Map<string, FiledTable["table"]>();
  for (const { table } of held) {
    const keys = table.rows.map((row) => keyOf(row, template)).filter(Boolean);
    const earlier = keys.map((key) => firstTables.get(key)).find(Boolean);
    const other = earlier?.argument;
    if (other && contentOf(earlier) === contentOf(table))
      table.argument.refuse(`it repeats the positions of ${other.name}, which would count twice. Give them once.`);
    if (other)
      table.argument.warn(`it shares IDs with the positions of ${other.name}, and both count. Give those of one date.`);
    for (const key of keys) firstTables.set(key, table);
  }
}

class Descriptions {
  private readonly byId = new Map<string, { row: FiledRow; rival?: FiledRow; isUsed?: boolean }>();

  constructor(
    tables: readonly FiledTable[],
    private readonly template: Template,
  ) {
    for (const row of tables.flatMap(({ table }) => table.rows)) {
      const key = keyOf(row, template);
      const first = this.byId.get(key);
      if (!first) this.byId.set(key, { row });
      else if (this.difference(first.row, row)) first.rival ??= row;
    }
  }

  join(row: FiledRow): FiledPosition {
    const { template } = this;
    const key = keyOf(row, template);
    const found = key ? this.byId.get(key) : undefined;
    const refused = (cause: string): FiledPosition =>
      new FiledPosition(template, row, undefined, new InputError(`${row.place().describe()}: ${cause}`));
    if (found) found.isUsed = true;
    if (found?.rival) {
      const places = [found.row, found.rival].map(({ table, at }) => table.argument.place(at).describe());
      return refused(
        `it has two descriptions that differ in ${this.difference(found.row, found.rival)}: ${places.join(" and ")}.`,
      );
    }
    const describesItself =
      !this.byId.size || [template.columns.cic, "Type", "CIC"].some((header) => row.has(header as FiledHeader));
    if (found || describesItself) return new FiledPosition(template, row, found?.row);
    return refused(`it has no description. Give it a row with this ID in ${template.name}.01.02.`);
  }

  warnOfUnused(): void {
    const unused = [...this.byId.values()].filter(({ isUsed }) => !isUsed).map(({ row }) => row);
    unused[0]?.table.argument.warn(
      `no position has the ID of ${counted(unused.length, "description")}, such as ${show(unused[0].cell(this.template.columns.id))}. If a position is missing, so is its charge.`,
    );
  }

  /** The first column that is read, and in which the rows differ. */
  private difference(a: FiledRow, b: FiledRow): FiledHeader | undefined {
    const textOf = (cell: Cell): string => (isBlankOrZero(cell) && cell !== 0 ? "" : String(cell).trim().toLowerCase());
    const headers = [...a.table.columns.keys(), ...b.table.columns.keys()];
    return headers.find(
      (header) => header !== this.template.columns.id && textOf(a.cell(header)) !== textOf(b.cell(header)),
    );
  }
}
