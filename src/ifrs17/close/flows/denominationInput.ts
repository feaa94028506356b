// What a table of flows says of its amounts' currency and scale. Nothing is converted, so each must be the book's.
import { isBlankOrZero } from "../../../cells/cell";
import type { Cell } from "../../../cells/cell";
import { Meanings } from "../../../cells/tables/cursor";
import type { Cursor } from "../../../cells/tables/cursor";
import { findHeader } from "../../../cells/tables/headers";
import type { Row } from "../../../cells/tables/row";
import type { Table } from "../../../cells/tables/table";
import { splitUnit } from "../../../cells/units";
import { InputError } from "../../../core/errors";
import { folded, show } from "../../../core/text";
import type { ContractBook, Group } from "../book";
import { unknownColumns } from "../closeColumns";

interface Named<Meaning> {
  text: string;
  meaning: Meaning;
}

/** What the rows have said so far, in any file. */
export interface Denomination {
  /** That of the groups that name none. */
  currency?: string;
  /** Whether `groups` or `rates` name any currency. */
  isNamed: boolean;
  scale?: Named<number>;
}

/** A fault of the whole close: nothing says which of the groups are right. */
export class MixedAmounts extends InputError {}

export function denominationOf({ rates, groups }: ContractBook): Denomination {
  const named = rates ? rates.functional : [...groups.values()].find(({ currency }) => currency)?.currency;
  return { currency: named || undefined, isNamed: Boolean(rates ?? named) };
}

/** 1 for EUR, 1000 for kEUR or thousands. Undefined for other words, such as the name of a business unit. */
export function scaleOf(text: string): number | undefined {
  if (/^(in )?(single )?(units?|ones)$/i.test(text)) return 1;
  const { name, unit } = splitUnit(text.replace(/^in /i, ""));
  if (name || !unit) return undefined;
  if (unit.kind !== "multiple") return unit.kind === "currency" ? 1 : undefined;
  if (/bn|mrd|billion/i.test(text)) return 1e9;
  return /m/i.test(text) ? 1e6 : 1e3;
}

export class DenominationCheck {
  private readonly currencies: Meanings<Named<string> | undefined>;
  private readonly scales: Meanings<Named<number> | undefined>[];
  private readonly inHeaders?: Named<string>;
  /** The last pair that was found to agree. */
  private group?: Group;
  private currency?: Named<string>;

  constructor(
    cursor: Cursor,
    private readonly table: Table<string>,
    private readonly book: ContractBook,
    private readonly seen: Denomination,
  ) {
    const textOf = (cell: Cell): string => (isBlankOrZero(cell) || cell === "NA" ? "" : String(cell).trim());
    const currencyOf = (text: string): Named<string> | undefined =>
      text ? { text, meaning: folded(text) } : undefined;
    const { texts } = findHeader(table.argument.grid, table.layout);
    const codes = [...table.columns.values()].map((column) => splitUnit(texts[column]).unit);
    this.inHeaders = currencyOf(codes.find((unit) => unit?.kind === "currency" && unit.text.length === 3)?.text ?? "");
    this.currencies = new Meanings(cursor, table.columns.get("Currency"), (cell) => currencyOf(textOf(cell)));
    this.scales = unknownColumns(table)
      .filter(({ text }) => /^(unit|scale)$/i.test(text))
      .map(
        ({ column }) =>
          new Meanings(cursor, column, (cell) => {
            const meaning = scaleOf(textOf(cell));
            return meaning === undefined ? undefined : { text: textOf(cell), meaning };
          }),
      );
  }

  get isNeeded(): boolean {
    return this.table.has("Currency") || this.inHeaders !== undefined || this.scales.length > 0;
  }

  /** Coverage units are no money, and may have any scale. */
  check(group: Group, isOfUnits: boolean, row: () => Row<string>): void {
    const currency = this.currencies.here() ?? this.inHeaders;
    if (currency && (group !== this.group || currency !== this.currency)) this.checkCurrency(group, currency, row);
    if (isOfUnits) return;
    for (const scales of this.scales) {
      const scale = scales.here();
      const first = (this.seen.scale ??= scale);
      if (scale && first && scale.meaning !== first.meaning)
        throw new MixedAmounts(
          `${row().place().describe()}: its unit is ${show(scale.text)}, but earlier rows are in ${show(first.text)}. Give all amounts on one scale, or scale them in a mapping.`,
        );
    }
  }

  private checkCurrency(group: Group, currency: Named<string>, row: () => Row<string>): void {
    const { book, seen } = this;
    const { text, meaning } = currency;
    if (!group.currency && !book.rates?.dated.has(meaning)) seen.currency ??= text;
    const own = group.currency || seen.currency;
    if (folded(own ?? "") !== meaning) {
      if (!seen.isNamed)
        throw new MixedAmounts(
          `${this.table.argument.name}: its Currency has several values, ${show(own ?? "")} and ${show(text)}, whose rows would be mixed. Give each group's Currency in groups, and the rates.`,
        );
      row().refuse(
        `it is in ${show(text)}, but its group is in ${own ? show(own) : "the functional currency"}. Give a group's flows in its own Currency.`,
      );
    }
    this.group = group;
    this.currency = currency;
  }
}
