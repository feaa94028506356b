// The sheet `settings`.
import type { Argument } from "../../../cells/argument";
import { isBlank } from "../../../cells/cell";
import { numberOf, readItems, refuseRepeats } from "../../../cells/list";
import type { Item } from "../../../cells/list";
import { ADJUSTMENT, AMOUNT, NOT_NEGATIVE, POSITIVE } from "../../../cells/quantities";
import type { Quantity } from "../../../cells/quantities";
import { toChoice, toCurrency, toDate, YES_OR_NO } from "../../../cells/values";
import type { Choices } from "../../../cells/values";
import { Vocabulary } from "../../wordsInput";
import type { Settings } from "../statement";

type Setting = keyof Settings;

const number =
  (quantity: Quantity) =>
  (item: Item): number =>
    numberOf(item, quantity);
const choice =
  <Word extends string>(choices: Choices<Word>) =>
  ({ cell, place }: Item): Word =>
    toChoice(cell, choices, place);

const READERS: { [Name in Setting]: (item: Item) => Settings[Name] } = {
  "Valuation date": ({ cell, place }: Item): number => toDate(cell, place),
  Currency: ({ cell, place }: Item): string => toCurrency(cell, place),
  Euro: number(POSITIVE),
  "MCR floor": number(POSITIVE),
  "Add-on": number(NOT_NEGATIVE),
  "Tax rate": number({ min: 0, below: 1, fraction: true }),
  "Tax net assets": number(AMOUNT),
  "Future tax": number(NOT_NEGATIVE),
  // Before its bounds, so it may pass them.
  "Symmetric adjustment": number({ min: -0.5, max: 0.5, fraction: true }),
  "Runs regime": choice({ 2016: [], 2027: [] } as Choices<"2016" | "2027">),
  Timing: choice({ end: [], middle: ["mid"] }),
  "Non-life lapse": number(NOT_NEGATIVE),
  "Health lapse": number(NOT_NEGATIVE),
  VA: choice(YES_OR_NO),
  "VA 2027": number(ADJUSTMENT),
  "Target ratio": number({ above: 0, max: 10, fraction: true }),
  // The ledger's value of the asset lists. It is only compared with theirs.
  "Assets total": number(POSITIVE),
  Fallback: choice({ prudent: [] }),
};

const NAMES = new Vocabulary(
  "setting",
  Object.fromEntries(Object.keys(READERS).map((name) => [name, []])) as unknown as Choices<Setting>,
);

export function readInsurerSettings(argument: Argument): Settings {
  const items = readItems(argument, (label) => NAMES.find(label) !== undefined);
  const names = items.map(({ label, labelPlace }) => NAMES.read(label, labelPlace));
  refuseRepeats(items, names);
  const filled = items.flatMap((item, at) => (isBlank(item.cell) ? [] : [[names[at], READERS[names[at]](item)]]));
  return Object.fromEntries(filled) as Settings;
}
