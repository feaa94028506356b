// A filed position on its way into the columns of an asset list: what assets and derivatives share.
import { isBlank, isBlankOrZero, isNoName } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import { AMOUNT } from "../../cells/quantities";
import type { Quantity } from "../../cells/quantities";
import { toSerial } from "../../core/dates";
import type { CodeReading } from "../../law/codeLists";
import { typeOfCic } from "../positions/cic";
import { toCic, toType } from "../positions/classInput";
import type { PositionType } from "../positions/position";
import type { PositionHeader } from "../positions/positionColumns";
import type { RowTerms } from "../positions/readingInput";
import { readClosed, UNCONFIRMED_CODES, UNIT_LINKED } from "./closedListsInput";
import { LIST_OF_ASSETS } from "./filedColumns";
import type { FiledColumn } from "./filedColumns";
import type { FiledPosition } from "./filedPositionsInput";

const NO_MATURITY = toSerial({ year: 9999, month: 1, day: 1 });

export class Translation {
  readonly cells: Partial<Record<PositionHeader, Cell>> = {};
  readonly terms: RowTerms = {};
  /** The filed column that each cell comes from. */
  readonly sources: Partial<Record<PositionHeader, FiledColumn>> = {};
  /** For the workings: where a cell was worked out, its formula, and the figure that was filed. */
  worked?: { header: "Notional" | "Duration"; filed: number | ""; formula(cellOf: (name: string) => string): string };

  /** `added` are the asset list's columns that the tables have. They come first. */
  constructor(
    readonly filed: FiledPosition,
    added: readonly PositionHeader[],
  ) {
    for (const header of added) this.cells[header] = filed.cell(header);
  }

  lacks(header: PositionHeader): boolean {
    return isBlankOrZero(this.cells[header]);
  }

  /** `read` is not asked where the user has added the cell. */
  fill(
    header: PositionHeader,
    column: FiledColumn,
    read: () => Cell | undefined = () => this.filed.cell(column),
  ): void {
    if (!this.lacks(header)) return;
    this.sources[header] = column;
    this.cells[header] = read() ?? this.cells[header];
  }

  number(column: FiledColumn, quantity: Quantity): number | undefined {
    const row = this.filed.rowFor(column);
    return row.isEmpty(column) || isDash(row.cell(column)) ? undefined : row.number(column, quantity);
  }

  /** The year 9999 stands for none. */
  date(column: FiledColumn): number | undefined {
    const date = isNoName(this.filed.cell(column)) ? undefined : this.filed.rowFor(column).date(column);
    return date !== undefined && date < NO_MATURITY ? date : undefined;
  }

  assume(assumption: string): void {
    this.terms.assumptions = [...(this.terms.assumptions ?? []), assumption];
  }

  restOn(code: CodeReading): void {
    this.terms.unconfirmed = [...(this.terms.unconfirmed ?? []), code];
  }

  /** These come first, since the fallback needs them of a row that is refused. */
  fillValue(): void {
    const { currency, cic, value } = this.filed.template.columns;
    this.fill("Currency", currency);
    this.fill("CIC", cic);
    // As text, 0 is not taken for an empty cell. An asset that has its terms is valued by them.
    const hasTerms = this.filed.template === LIST_OF_ASSETS && !(this.lacks("Notional") && this.lacks("Coupon"));
    this.fill("Market value", value, () => {
      const amount = this.number(value, AMOUNT);
      return amount === 0 && !hasTerms ? "0" : amount;
    });
  }

  fillUnitLinked(): void {
    const { unitLinked } = this.filed.template.columns;
    this.fill("Unit-linked", unitLinked, () => {
      const meaning = readClosed(this.filed, unitLinked, UNIT_LINKED);
      const isBareNumber = !/\p{L}/u.test(String(this.filed.cell(unitLinked)));
      if (meaning === "yes" && isBareNumber) this.restOn(UNCONFIRMED_CODES.unitLinked);
      return meaning;
    });
  }

  cic(): string {
    const header = this.sources.CIC ?? "CIC";
    return isNoName(this.filed.cell(header)) ? "" : this.filed.rowFor(header).read(header, toCic);
  }

  /** Undefined where the CIC does not say, which the asset list's reader then refuses. */
  type(): PositionType | undefined {
    if (this.filed.has("Type")) return this.filed.rowFor("Type").read("Type", toType);
    return typeOfCic(this.cic() || this.filed.refuse("it is needed, but empty.", this.filed.template.columns.cic));
  }
}

function isDash(cell: Cell): boolean {
  return !isBlank(cell) && /^[-–—]$/.test(String(cell).trim());
}
