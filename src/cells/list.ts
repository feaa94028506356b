import { LIMITS } from "../core/limits";
import { counted, plain, show } from "../core/text";
import type { Argument } from "./argument";
import { isBlank, isBlankOrZero, isErrorText, isHeading } from "./cell";
import type { Cell } from "./cell";
import type { Quantity } from "./quantities";
import { isNote } from "./tables/layout";
import { refuseUnknownColumns, strictRefusal } from "./tables/passedOver";
import { highestDecimal, splitUnit, suffixFor, withSuffix } from "./units";
import { refuse, toChoice, toNumber, toText } from "./values";
import type { Choices, Place } from "./values";

/** One row of a list: label, value. */
export interface Item {
  label: string;
  cell: Cell;
  row: number;
  labelPlace: Place;
  /** The value's place, named by its label. */
  place: Place;
}

export interface Amounts<Label extends string> {
  labels: Label[];
  amounts: number[];
}

/** Whether the range is two columns or more, with labels in the first. */
export function isList({ columns, grid }: Argument): boolean {
  return columns >= 2 && grid.some(([label]) => isHeading(label));
}

/**
 * The rows of a list. Blank rows are passed over, and so are a title and a header row above the first item:
 * rows without a number, unless `isKnown` recognises the label.
 */
export function readItems(argument: Argument, isKnown: (label: string) => boolean = () => false): Item[] {
  if (argument.columns < 2) argument.refuse("give two columns: label and value.");
  const headerRow = lastRowAboveItems(argument, isKnown);
  const items: Item[] = [];
  for (const [row, cells] of argument.grid.entries()) {
    const [labelCell, cell] = cells;
    if (row <= headerRow || (isBlankOrZero(labelCell) && isBlankOrZero(cell))) continue;
    if (typeof labelCell === "string" && isNote(labelCell) && !isErrorText(labelCell)) {
      argument.note("Passed over", `${labelCell}.`);
      continue;
    }
    if (items.length >= LIMITS.listItems) argument.refuse(`a list has at most ${counted(LIMITS.listItems, "item")}.`);
    const labelPlace = argument.place(row, 0);
    if (argument.rows === 1 && isHeading(cells[2]) && typeof cells[3] === "number")
      refuse(labelPlace, "a list runs down two columns, but this row holds a second item.");
    const label = toText(labelCell, labelPlace);
    const place = { describe: () => `${argument.name}, ${label}`, decimalMark: () => argument.decimalMark() };
    items.push({ label, cell, row, labelPlace, place });
  }
  if (!items.length) argument.refuse("the list is empty.");
  noteFurtherColumns(argument, items, argument.grid[headerRow]);
  return items;
}

/** −1 if the list starts at once. */
function lastRowAboveItems({ grid }: Argument, isKnown: (label: string) => boolean): number {
  // A title's empty neighbour may arrive as 0, so whatever stands above a header row counts as a title.
  const isTitle = ([label, cell]: readonly Cell[]): boolean => !isKnown(String(label)) && isBlankOrZero(cell);
  const first = grid.findIndex((row) => !isTitle(row));
  if (first < 0) return -1;
  const [label, cell] = grid[first];
  if (isKnown(String(label))) return first - 1;
  const isHeader = isHeading(label) && (isHeading(cell) || isBlank(cell));
  return isHeader ? first : -1;
}

function noteFurtherColumns(argument: Argument, items: readonly Item[], headers: readonly Cell[] = []): void {
  const further: { text: string; column: number }[] = [];
  for (let column = 2; column < argument.columns; column++) {
    if (items.every(({ row }) => isBlankOrZero(argument.cell(row, column)))) continue;
    further.push({ text: isHeading(headers[column]) ? String(headers[column]) : "", column });
  }
  const unknown = further.filter(({ text }) => !isNote(text));
  if (unknown.length && argument.call.strict) refuseUnknownColumns(argument, unknown);
  const passed = further.map(({ text, column }) => text || `column ${column + 1}`);
  if (passed.length)
    argument.note(
      "Passed over",
      `${passed.join(", ")}. A list's values are its second column.`,
      strictRefusal(unknown),
    );
}

/** An item's number. A rate is read in the unit of its label, as in "Fee (%)". */
export function numberOf({ label, cell, place }: Item, quantity: Quantity): number {
  const { unit } = quantity.fraction ? splitUnit(label) : {};
  const suffix = unit?.kind === "percent" && label.includes("%") && suffixFor(unit, [cell], highestDecimal(quantity));
  return toNumber(suffix ? withSuffix(cell, suffix, () => place.decimalMark?.()) : cell, quantity, place);
}

/**
 * A list of amounts; an empty one is 0. With `choices`, every label must be one of them.
 * The workings know the amounts by the argument's name.
 */
export function readAmounts<Label extends string = string>(
  argument: Argument,
  quantity: Quantity,
  choices?: Choices<Label>,
): Amounts<Label> {
  return argument.once(choices ?? quantity, () => {
    const known = new Set(
      Object.entries<readonly string[]>(choices ?? {})
        .flat(2)
        .map(plain),
    );
    const items = readItems(argument, (label) => known.has(plain(label)));
    const labels = items.map(({ label, labelPlace }) =>
      choices ? toChoice(label, choices, labelPlace) : (label as Label),
    );
    refuseRepeats(items, labels);
    const amounts = items.map(({ cell, place }) => toNumber(isBlank(cell) ? 0 : cell, quantity, place));
    argument.call.record?.(() => {
      const origins = items.map(({ row }, at) => argument.origin(row, 1, amounts[at]));
      return { steps: [argument.input(amounts, origins)], rowLabels: labels };
    });
    return { labels, amounts };
  });
}

/** `meanings` says what each item's label was taken for. */
export function refuseRepeats(items: readonly Item[], meanings: readonly string[]): void {
  const seen = new Set<string>();
  for (const [at, meaning] of meanings.entries()) {
    if (seen.has(plain(meaning))) refuse(items[at].labelPlace, `${show(meaning)} stands twice.`);
    seen.add(plain(meaning));
  }
}
