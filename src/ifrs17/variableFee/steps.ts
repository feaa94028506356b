// How the projection's lines are described. In their formulas a line's bare name is its value in the same year,
// and `years.x` is that year's assumption.
import type { Line } from "./timeline";

/** One formula for every time, or one for time 0 and one for the years after it. */
type LineFormula = string | readonly [atOutset: string, later: string];

export type LineStep = readonly [label: string, formula: LineFormula, reference?: string];

/** Lines that are shown side by side, by name. */
export type Stage = Readonly<Record<string, LineStep>>;

/** The values that a stage describes. */
export type Lines<Described extends Stage> = Record<keyof Described, Line>;

export function yearly(formula: string): LineFormula {
  return ["0", formula];
}

export function future(line: string): string {
  return `SUM(${line}[i+1:n])`;
}

export function valueOf(line: string): string {
  return `SUMPRODUCT(${line}[i+1:n], discountFactor[i+1:n]) / discountFactor`;
}
