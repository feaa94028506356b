import { isBlankOrZero } from "../cells/cell";
import type { Cell } from "../cells/cell";
import { refuse, toText } from "../cells/values";
import type { Choices, Place } from "../cells/values";
import { show } from "../core/text";
import { UNRATED } from "./creditQuality";
import type { CreditSector } from "./creditQuality";

const STEPS = [
  /^aaa$/,
  /^aa[-+123]?$/,
  /^a[-+123]?$/,
  /^(bbb[-+]?|baa[123]?)$/,
  /^(bb[-+]?|ba[123]?)$/,
  /^b[-+123]?$/,
  /^(ccc[-+]?|caa[123]?|cc|ca|c|[sr]?d)$/,
];
/** Short-term ratings, and A.M. Best's two that have no like among the others. */
const FURTHER_STEPS: [pattern: RegExp, step: number][] = [
  [/^(a-?1\+|f-?1\+|p-?1|a\+\+)$/, 1],
  [/^(a-1|f-?1|p-?2)$/, 2],
  [/^(a-[23]|f-?[23]|p-?3|b\+\+)$/, 3],
  [/^(np|notprime)$/, 4],
];
const STEP_NAMES = new Map<Cell, string>(STEPS.map((_, step) => [String(step), `CQS ${step}`]));
const known = new Map<Cell, string>();

export const CREDIT_SECTORS: Choices<Exclude<CreditSector, "mortgage" | "borrowing">> = {
  corporate: ["corp"],
  government: ["govt", "gov"],
  sovereign: [],
  covered: ["covered bond"],
  supranational: ["supra"],
  regional: [],
  "other regional": [],
  infrastructure: [],
  "infrastructure corporate": [],
  "STS senior": ["senior STS"],
  "STS non-senior": ["non-senior STS"],
  "securitisation senior": ["securitization senior"],
  securitisation: ["securitization"],
  resecuritisation: ["resecuritization"],
};

/** What agencies add to a rating: provisional, structured finance, unsolicited, on watch, or DBRS's notch. */
const QUALIFIERS = /^\(p\)|\((high|low)\)|\(?sf\)?|(?<=[-+\dabc])u$|\/?\*[-+]?$/g;
const NO_RATING = /^(nr|n\/?a|notrated|unrated|wr|wd)$/;

/** An agency's letters as "CQS 3" (Implementing Regulation 2016/1800), or "NR". An empty cell is no rating. */
export function toRating(cell: Cell, place: Place): string {
  const rating = ratingIn(cell);
  if (rating) return rating;
  const typed = toText(cell, place);
  return refuse(
    place,
    `${show(typeof cell === "string" ? typed : cell)} is not a rating. Use an agency's letters, such as BBB+ or Baa1; CQS 3; or NR.`,
  );
}

export function isRating(cell: Cell): boolean {
  return ratingIn(cell) !== undefined;
}

function ratingIn(cell: Cell): string | undefined {
  const remembered = known.get(cell);
  if (remembered) return remembered;
  const typed = isBlankOrZero(cell) ? "nr" : String(cell);
  const text = typed.toLowerCase().replace(/\s/g, "").replace(/[−–]/g, "-").replace(QUALIFIERS, "");
  const further = FURTHER_STEPS.find(([pattern]) => pattern.test(text))?.[1];
  const step = Number(/^cqs([0-6])$/.exec(text)?.[1] ?? further ?? STEPS.findIndex((pattern) => pattern.test(text)));
  if (step < 0 && !NO_RATING.test(text)) return undefined;
  const rating = step < 0 ? "NR" : `CQS ${step}`;
  if (known.size < 1000) known.set(cell, rating);
  return rating;
}

/** The same from a column of steps, where a bare number is one. Supervisory reports write 9 for unrated. */
export function toStepRating(cell: Cell, place: Place): string {
  const bare = STEP_NAMES.get(cell);
  if (bare) return bare;
  // A data frame with gaps writes its whole numbers as 2.0.
  const text = toText(cell, place).replace(/^(\d)[.,]0+$/, "$1");
  if (/^[0-6]$/.test(text)) return `CQS ${text}`;
  if (/^(cqs ?)?9$/i.test(text)) return "NR";
  if (/^[-\d.,]+$/.test(text)) refuse(place, `${show(cell)} is no credit quality step. Use 0 to 6, or 9 for unrated.`);
  return toRating(cell, place);
}

/** For each cell of a column in turn. A lone A or B may be any class, so it and NR count only beside a clearer rating. */
export function looksLikeRating(cell: Cell, at = 0, column: readonly Cell[] = [cell]): boolean {
  if (at === 0 && !column.some(isClearlyRating)) return false;
  return isClearlyRating(cell) || /^([ab][123]?|cc?|ca|d|nr|n\/?a|-)$/i.test(String(cell).trim());
}

function isClearlyRating(cell: Cell): boolean {
  const text = String(cell).trim().toLowerCase();
  return text.length > 1 && !/^(ca|cc|[ab][123])$/.test(text) && STEPS.some((pattern) => pattern.test(text));
}

export function stepOf(rating: string): number {
  return rating === "NR" ? UNRATED : Number(rating[4]);
}
