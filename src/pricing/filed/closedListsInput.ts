// The columns of the returns that take one of a closed list of values: its number, its label, or both.
import { isBlank, NOT_AVAILABLE } from "../../cells/cell";
import { listed, show } from "../../core/text";
import type { CodeReading } from "../../law/codeLists";
import type { FiledColumn } from "./filedColumns";
import type { FiledPosition } from "./filedPositionsInput";

/** For each meaning: the numbers that have it, and how its labels begin, in lower case and without punctuation. */
type ClosedList<Meaning extends string> = Record<Meaning, [numbers: string, label: RegExp]>;

/** An asset list's yes and no are taken too. */
export const UNIT_LINKED: ClosedList<"yes" | "no"> = {
  yes: ["1", /^(unit|index) linked\b|^(yes|y|true|ja|oui|si)$/],
  no: ["2", /^neither\b|^(no|n|false|nein|nee|non)$/],
};

export const LONG_TERM: ClosedList<"yes" | "no"> = { yes: ["1", /^yes\b/], no: ["2 9", /^(no|not applicable)\b/] };

export const AUTHORITIES: ClosedList<"regional" | "other regional" | "none"> = {
  regional: ["1", /^listed\b/],
  "other regional": ["2", /^not listed\b/],
  none: ["9", /^not applicable\b/],
};

export const INFRASTRUCTURE: ClosedList<"qualifying" | "other"> = {
  other: ["1 2 3 4 9 20", /^(not an|infrastructure non qualifying|european)\b/],
  qualifying: ["12 13 14 19", /^infrastructure qualifying\b/],
};

/** A group's return has further kinds of participation. */
export const PARTICIPATIONS: ClosedList<"yes" | "no"> = {
  no: ["1", /^(not a participation|no)\b/],
  yes: ["2 3 4 5 6", /^(?!not ).*\bparticipation|^yes\b/],
};

const step = (number: number, numbers = String(number)): [string, RegExp] => [
  numbers,
  new RegExp(`^(credit quality step |cqs ?)${number}[ab]?\\b`),
];

export const STEPS: ClosedList<string> = {
  "CQS 0": step(0),
  "CQS 1": step(1),
  "CQS 2": step(2, "2 2a"),
  "CQS 3": step(3, "3 3a 3b"),
  "CQS 4": step(4),
  "CQS 5": step(5),
  "CQS 6": step(6),
  NR: ["9", /^(no rating|nr|not rated|unrated|cqs ?9)\b/],
};

export const USES: ClosedList<"hedge" | "no hedge"> = {
  hedge: ["1 2 3", /^(micro hedge|macro hedge|matching)\b/],
  "no hedge": ["4", /^efficient portfolio management\b/],
};

export const DIRECTIONS: ClosedList<"Buyer" | "Seller" | "FX-FL" | "FX-FX" | "FL-FX" | "FL-FL"> = {
  Buyer: ["1", /^buyer\b/],
  Seller: ["2", /^seller\b/],
  "FX-FL": ["3", /^fx fl\b/],
  "FX-FX": ["4", /^fx fx\b/],
  "FL-FX": ["5", /^fl fx\b/],
  "FL-FL": ["6", /^fl fl\b/],
};

const ONE_FILER = "one filer's program; the instructions were not seen";

export const UNCONFIRMED_CODES = {
  unitLinked: { reading: "in C0090 and C0080, 1 is unit-linked and 2 is not", source: ONE_FILER },
  use: { reading: "in C0110, 4 is efficient portfolio management, and so no hedge", source: ONE_FILER },
  infrastructure: {
    reading: "in C0300, 12 to 14 and 19 are qualifying infrastructure",
    source: "the Tripartite Template and one filer's program; the instructions were not seen",
  },
  letteredStep: { reading: "in C0340, 2a is step 2, and 3a and 3b are step 3", source: "from memory" },
  start: {
    reading: "a swap starts on its C0220 Initial date",
    source: "the label in EIOPA's filing tool; the instructions were not seen",
  },
} satisfies Record<string, CodeReading>;

const NOT_APPLICABLE = /^([-–—]|n\/a|not applicable)$/i;
/** A data frame with gaps writes its whole numbers as 2.0. */
const NUMBER_AND_LABEL = /^(?:(\d+[ab]?)(?:[.,]0+)?(?![a-z\d]))?(.*)$/s;

/** Undefined for an empty cell. */
export function readClosed<Meaning extends string>(
  position: FiledPosition,
  column: FiledColumn,
  list: ClosedList<Meaning>,
): Meaning | undefined {
  const cell = position.cell(column);
  if (isBlank(cell)) return undefined;
  const text = String(cell).trim().toLowerCase();
  // A long return repeats a few spellings.
  const known = position.own.table.argument.once(list, () => new Map<string, Meaning | undefined>());
  if (!known.has(text)) known.set(text, meaningOf(text, list));
  const meaning = known.get(text);
  if (meaning || cell === 0 || cell === NOT_AVAILABLE || NOT_APPLICABLE.test(text)) return meaning;
  const numbers = Object.values<[string, RegExp]>(list).flatMap(([own]) => own.split(" "));
  numbers.sort((a, b) => parseInt(a) - parseInt(b));
  return position.refuse(`${show(cell)} is not in its closed list. Use ${listed(numbers)}, or the label.`, column);
}

/** A number and a label must agree. */
function meaningOf<Meaning extends string>(text: string, list: ClosedList<Meaning>): Meaning | undefined {
  const [, number, rest] = NUMBER_AND_LABEL.exec(text) ?? [];
  const label = rest.replace(/[^\p{L}\p{N}]+/gu, " ").trim();
  if (!number && !label) return undefined;
  return (Object.keys(list) as Meaning[]).find((meaning) => {
    const [numbers, beginning] = list[meaning];
    return (!number || numbers.split(" ").includes(number)) && (!label || beginning.test(label));
  });
}
