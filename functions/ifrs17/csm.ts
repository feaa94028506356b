import { MODELS, readCsmSeries } from "../../src/cells/csmRoll";
import { AMOUNT, ROUNDING_STEP } from "../../src/cells/quantities";
import { table } from "../../src/cells/results";
import { oneTo, pluck } from "../../src/core/arrays";
import { CSM_COLUMNS, rollCsm } from "../../src/ifrs17/csmRoll";
import { explainCsmRoll } from "../../src/ifrs17/csmRollSteps";
import { oneTable } from "../kit/gate";
import { refuseLargeResult } from "../kit/output";

/**
 * Rolls the contractual service margin and the loss component forward, a row for each period: interest, changes for future service, then the release by coverage units.
 * @customfunction
 * @param opening CSM at the start. A negative amount is a loss component, or the net cost of reinsurance held.
 * @param rate Locked-in interest rate per period: one rate, or one for each period. Not used under vfa.
 * @param coverage_units Units of each period; or two columns, those provided in the period and those remaining after it.
 * @param [changes] Changes for future service in each period, favourable positive; or a table with a named column for each cause.
 * @param [model] general (the default), vfa or reinsurance.
 * @param [round_to] Rounds every movement to this unit, such as 0.01 or 1000, so that the rows foot exactly.
 * @example =CSM_ROLL(235, 0.05, {100;100;100}, {0;68;0})
 */
export function CSM_ROLL(
  opening: any[][],
  rate: any[][],
  coverage_units: any[][],
  changes?: any[][],
  model?: any[][],
  round_to?: any[][],
): any[][] {
  return oneTable({ opening, rate, coverage_units, changes, model, round_to }, (args) => {
    const group = { opening: args.opening.number(AMOUNT), model: args.model.choice(MODELS, "general") };
    const { causes, ...series } = readCsmSeries(args.rate, args.coverage_units, args.changes, group.model);
    const input = { ...group, ...series, roundTo: args.round_to.optionalNumber(ROUNDING_STEP) };
    const columns = Object.entries(CSM_COLUMNS);
    refuseLargeResult((input.rates.length + 1) * (1 + columns.length + causes.length));
    const periods = rollCsm(input);
    return {
      result: table([
        ["Period", oneTo(periods.length)],
        ...columns.map(([header, field]) => [header, pluck(periods, field)] as const),
        ...causes.map((cause, at) => [cause, periods.map((period) => period.changesByCause[at])] as const),
      ]),
      explain: (w) => explainCsmRoll(w, input, periods, causes),
    };
  });
}
