import { sum } from "../../core/arrays";
import { column, constantColumn, parameterColumn } from "../../core/steps";
import type { Workings } from "../../core/workings";
import type { Zone } from "./attribution";
import { BACKTESTING, MULTIPLIERS } from "./parameters";

/** Profits are positive. A VaR is a positive amount, and undefined stands for a missing figure. */
export type TradingDay = Partial<Record<"actual" | "hypothetical" | "var99" | "var975", number>>;

/** For each day, 1 if it is an exception. */
interface Exceptions {
  actual: number[];
  hypothetical: number[];
  /** The larger of the two counts. */
  count: number;
}

interface Backtest {
  at99: Exceptions;
  /** Absent if there is no VaR at 97.5%. */
  at975?: Exceptions;
  desk: "pass" | "fail" | typeof NOT_TESTED;
  zone: Zone;
  multiplier: number;
}

export const NOT_TESTED = "not tested";

export function backtest(days: readonly TradingDay[], has975: boolean): Backtest {
  const at99 = exceptions(days, "var99");
  const at975 = has975 ? exceptions(days, "var975") : undefined;
  const { most99, most975, amberFrom, redFrom } = BACKTESTING;
  const fails = at99.count > most99.value || (at975?.count ?? 0) > most975.value;
  const unlessFailed = at975 ? "pass" : NOT_TESTED;
  const unlessRed = at99.count >= amberFrom.value ? "amber" : "green";
  return {
    at99,
    at975,
    desk: fails ? "fail" : unlessFailed,
    zone: at99.count >= redFrom.value ? "red" : unlessRed,
    multiplier: MULTIPLIERS[Math.min(at99.count, MULTIPLIERS.length - 1)].value,
  };
}

/** A loss above the VaR is an exception, and so is a day without either figure (MAR32.5). */
function exceptions(days: readonly TradingDay[], level: "var99" | "var975"): Exceptions {
  const [actual, hypothetical] = (["actual", "hypothetical"] as const).map((kind) =>
    days.map(({ [kind]: profit, [level]: limit }) =>
      Number(profit === undefined || limit === undefined || -profit > Math.abs(limit)),
    ),
  );
  return { actual, hypothetical, count: Math.max(sum(actual), sum(hypothetical)) };
}

export function explainBacktest(w: Workings, { at99, at975, desk, zone, multiplier }: Backtest): void {
  w.step("count", "Days", "ROWS(days.actual)", at99.actual.length);
  explainExceptions(w, "99%", "99", at99);
  if (at975) explainExceptions(w, "97.5%", "975", at975);
  w.parameters(BACKTESTING);
  const verdict = at975
    ? 'IF(OR(count99 > most99, count975 > most975), "fail", "pass")'
    : `IF(count99 > most99, "fail", "${NOT_TESTED}")`;
  w.step("desk", "Desk", verdict, desk, "MAR32.19");
  w.step("zone", "Zone", 'IF(count99 >= redFrom, "red", IF(count99 >= amberFrom, "amber", "green"))', zone, "MAR32.9");
  w.table("The bank's multiplier", [
    constantColumn("exceptions", "Exceptions", [...MULTIPLIERS.keys()]),
    parameterColumn("multipliers", "Its multiplier", MULTIPLIERS),
  ]);
  w.step("multiplier", "Multiplier", "LOOKUP(count99, exceptions, multipliers)", multiplier, "MAR33.42");
}

function explainExceptions(
  w: Workings,
  level: string,
  suffix: string,
  { actual, hypothetical, count }: Exceptions,
): void {
  const limit = `days.var${suffix}[i]`;
  const test = (profit: string): string =>
    `IF(COUNT(${profit}, ${limit}) < 2, 1, IF(-${profit} > ABS(${limit}), 1, 0))`;
  w.table(`Exceptions at ${level}: a loss above the VaR, or a missing figure`, [
    column(`actual${suffix}`, "On actual P&L", test("days.actual[i]"), actual, "MAR32.5"),
    column(`hypothetical${suffix}`, "On hypothetical P&L", test("days.hypothetical[i]"), hypothetical, "MAR32.5"),
  ]);
  w.step(`count${suffix}`, `Exceptions ${level}`, `MAX(SUM(actual${suffix}), SUM(hypothetical${suffix}))`, count);
}
