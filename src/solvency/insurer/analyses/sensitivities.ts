// The ratio after each of a set of moves, and how far a scenario must go to bring it down to a target.
import { InputError } from "../../../core/errors";
import type { Quarter } from "../quarter";
import { insurerAt } from "../revaluation/insurerAt";
import { multiplied } from "../revaluation/moves";
import type { Move, Moves, Scenario } from "../revaluation/moves";
import type { Rules } from "../rules";
import { solvencyOf, valuationOf } from "../valuation";
import type { Solvency } from "../valuation";

const STANDARD_MOVES: [name: string, size: string, moves: Move[], by: number][] = [
  ["Rates", "50 bp", ["Rates"], 0.005],
  ["Equity", "25%", ["Equity"], 0.25],
  ["Property", "25%", ["Property"], 0.25],
  ["Government spreads", "50 bp", ["Government spreads"], 0.005],
  ["Corporate spreads", "50 bp", ["Corporate spreads"], 0.005],
  ["Equity", "30%", ["Equity"], 0.3],
  ["Property", "30%", ["Property"], 0.3],
  ["Spreads", "100 bp", ["Government spreads", "Corporate spreads"], 0.01],
];

/** Each down, and then up. */
export const STANDARD_SCENARIOS: readonly Scenario[] = STANDARD_MOVES.flatMap(([name, size, moves, by]) => {
  const up: Moves = Object.fromEntries(moves.map((move) => [move, by]));
  return [
    { name: `${name} down ${size}`, moves: multiplied(up, -1) },
    { name: `${name} up ${size}`, moves: up },
  ];
});

export function solvencyAfter(quarter: Quarter, rules: Rules, moves?: Moves): Solvency {
  return solvencyOf(valuationOf(insurerAt(quarter, rules, moves)));
}

const STEP = 0.25;
const LARGEST_MULTIPLE = 5;
const PRECISION = 0.0001;
export const MOST_VALUATIONS_IN_A_SEARCH = LARGEST_MULTIPLE / STEP + Math.ceil(Math.log2(STEP / PRECISION));

/** Where no multiple was found, `reason` says why. */
export type ReverseStress = { found: Solvency & { multiple: number } } | { found?: undefined; reason: string };

/** The first multiple of the moves at which the ratio is at most `target`. `base` is the solvency without them. */
export function reverseStress(
  moves: Moves,
  target: number,
  base: Solvency,
  after: (moves: Moves) => Solvency,
): ReverseStress {
  const at = (multiple: number): Solvency & { multiple: number } => ({
    ...after(multiplied(moves, multiple)),
    multiple,
  });
  try {
    let upper = { ...base, multiple: 0 };
    while (upper.ratio > target) {
      if (upper.multiple >= LARGEST_MULTIPLE)
        return { reason: `The ratio stays above the target up to ${LARGEST_MULTIPLE} times the scenario.` };
      upper = at(upper.multiple + STEP);
    }
    for (let lower = Math.max(upper.multiple - STEP, 0); upper.multiple - lower > PRECISION;) {
      const middle = at((lower + upper.multiple) / 2);
      if (middle.ratio > target) lower = middle.multiple;
      else upper = middle;
    }
    return { found: upper };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { reason: `The search ended before the target was reached. ${error.message}` };
  }
}
