// The sheets `scenarios` and `driver`.
import type { Argument } from "../../../cells/argument";
import { ADJUSTMENT, AMOUNT, NOT_NEGATIVE } from "../../../cells/quantities";
import type { Quantity } from "../../../cells/quantities";
import { Table } from "../../../cells/tables/table";
import { folded, show } from "../../../core/text";
import { CURVE_YEARS } from "../../../curves/curve";
import { STRESSES } from "../../underwriting/runs";
import { STANDARD_SCENARIOS } from "../analyses/sensitivities";
import { ADDED_MOVES, RELATIVE_MOVES } from "../revaluation/moves";
import type { Move, Scenario } from "../revaluation/moves";
import { hasOnlyHeaders } from "./sheetsInput";

const MOVES: readonly Move[] = [...ADDED_MOVES, ...RELATIVE_MOVES, "Loss", ...STRESSES];

export const SCENARIOS_LAYOUT = {
  strict: true,
  required: ["Scenario"],
  optional: MOVES,
  shares: [...RELATIVE_MOVES, ...STRESSES],
  id: "Scenario",
} as const;

// These bounds are wide for a scenario, and narrow enough to catch a percentage that has lost its sign.
const RATE_MOVE: Quantity = { min: -0.1, max: 0.1, fraction: true };
const SPREAD_MOVE: Quantity = { min: -0.2, max: 0.2, fraction: true };
const RELATIVE_MOVE: Quantity = { above: -1, max: 3, fraction: true };
const MULTIPLE: Quantity = { min: -10, max: 10, fraction: true };

const QUANTITIES: Partial<Record<Move, Quantity>> = {
  Rates: RATE_MOVE,
  VA: ADJUSTMENT,
  "Government spreads": SPREAD_MOVE,
  "Corporate spreads": SPREAD_MOVE,
  ...Object.fromEntries(RELATIVE_MOVES.map((move) => [move, RELATIVE_MOVE])),
  Loss: AMOUNT,
};

export function readScenarios(argument: Argument): Scenario[] {
  if (hasOnlyHeaders<string>(argument, SCENARIOS_LAYOUT)) return [];
  const taken = new Set(["Base", ...STANDARD_SCENARIOS.map(({ name }) => name)].map(folded));
  return new Table<string>(argument, SCENARIOS_LAYOUT).rows.map((row) => {
    const name = row.text("Scenario");
    if (taken.has(folded(name))) row.refuse(`there is a scenario ${show(name)} already. Give this one another name.`);
    taken.add(folded(name));
    const sizes = MOVES.map((move) => [move, row.optionalNumber(move, QUANTITIES[move] ?? MULTIPLE, 0)] as const);
    const moves = sizes.filter(([, size]) => size);
    if (!moves.length) argument.warn(`${name} moves nothing.`);
    return { name, moves: Object.fromEntries(moves) };
  });
}

export const DRIVER_LAYOUT = { strict: true, required: ["Year", "Amount"], mostRows: CURVE_YEARS + 1 } as const;

/** For years 0, 1, … Undefined where the sheet has only its headers. */
export function readDriver(argument: Argument): number[] | undefined {
  if (hasOnlyHeaders(argument, DRIVER_LAYOUT)) return undefined;
  return new Table(argument, DRIVER_LAYOUT).rows.map((row, year) => {
    if (row.number("Year", NOT_NEGATIVE) !== year)
      row.refuse(`the years run 0, 1, 2 and so on, so this must be ${year}.`, "Year");
    const amount = row.number("Amount", NOT_NEGATIVE);
    if (!year && !amount) row.refuse("the run-off is measured from year 0, which must therefore be above 0.", "Amount");
    return amount;
  });
}
