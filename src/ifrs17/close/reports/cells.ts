// The cells of a view. Each amount keeps what it adds up, so that the workings can say so too.
import type { Value } from "../../../core/steps";
import { keysOf } from "../figures";
import type { CurveSteps } from "../flows/curveSteps";
import { minus } from "./lines";
import type { Term, Terms } from "./lines";
import { termOf } from "./reported";
import type { Reported } from "./reported";

export interface Amount {
  groups: readonly Reported[];
  terms: Terms;
  /** It is 0 where the sum is negative: one side of an account. */
  oneSided?: boolean;
  /** It is not translated, though the view is. */
  inOwnCurrency?: boolean;
}

/** A number that is no sum of figures, with the formula that gives it in the workings. */
export interface Stated {
  value: number;
  formula: string | ((curves: CurveSteps) => string);
  isDate?: boolean;
}

export type ViewCell = string | Amount | Stated;

export interface Rows {
  headers: string[];
  rows: ViewCell[][];
}

export type Lines = Readonly<Record<string, Terms>>;

export const isAmount = (cell: ViewCell): cell is Amount => typeof cell === "object" && "terms" in cell;
export const isDate = (cell: ViewCell): cell is Stated => typeof cell === "object" && "isDate" in cell;

export function valueOf(cell: ViewCell): Value {
  if (typeof cell === "string") return cell;
  return isAmount(cell) ? amountOf(cell) : cell.value;
}

export function amountOf({ groups, terms, oneSided, inOwnCurrency }: Amount): number {
  let total = 0;
  for (const term of keysOf(terms))
    for (const group of groups) total += (terms[term] ?? 0) * termOf(group, term, inOwnCurrency);
  return oneSided ? Math.max(total, 0) : total;
}

/** A line for each figure. */
export function linesOf(labels: Partial<Record<Term, string>>): Lines {
  return Object.fromEntries(Object.entries(labels).map(([term, label]) => [label, { [term]: 1 }]));
}

/** The sum if it is positive, and then its size if it is negative. */
export function sides(groups: readonly Reported[], terms: Terms): Amount[] {
  return [terms, minus(terms)].map((side) => ({ groups, terms: side, oneSided: true }));
}

export const heldWord = ({ group }: Reported): string => (group.held ? "yes" : "no");
