import { oneTo, sum } from "../core/arrays";
import { InputError } from "../core/errors";
import { LIMITS } from "../core/limits";
import { findRoot } from "../core/roots";
import { column, constantColumn } from "../core/steps";
import { show } from "../core/text";
import type { Workings } from "../core/workings";
import { explainCurve } from "./curve";
import type { CashFlows, Curve } from "./curve";

/** Leaves `name` for the present value of the cash flows in `argument`, and `name.each` for that of each. */
export function explainPresentValue(
  w: Workings,
  { name, label, argument }: Record<"name" | "label" | "argument", string>,
  flows: CashFlows,
  curve: Curve,
  discount: (time: string) => string,
): void {
  const factors = flows.times.map((t) => curve.discount(t));
  w.table(label, [
    column(`${name}.discount`, "Discount factor", discount(`${argument}.time[i]`), factors),
    column(
      `${name}.each`,
      "Discounted amount",
      `${argument}.amount[i] * ${name}.discount[i]`,
      flows.amounts.map((amount, at) => amount * factors[at]),
    ),
  ]);
  w.step(name, label, `SUM(${name}.each)`, curve.presentValue(flows));
}

/** The mean time in years, weighted by present value. */
export function duration({ times, amounts }: CashFlows, curve: Curve): number {
  const values = amounts.map((amount, at) => amount * curve.discount(times[at]));
  if (Math.abs(sum(values)) <= 1e-12 * sum(values.map(Math.abs))) {
    throw new InputError("cash_flows: their present value is 0, so they have no duration.");
  }
  return sum(values.map((value, at) => value * times[at])) / sum(values);
}

interface RunOff {
  /** The flows fall from the first, in year 1, to nothing this many years later. */
  span: number;
  shape: CashFlows;
  amounts: number[];
}

/** Year-end cash flows that fall in a straight line, with this duration and present value. */
export function linearRunOff(target: number, curve: Curve, value: number): RunOff {
  const shapeOf = (span: number): CashFlows => {
    const times = oneTo(Math.ceil(span));
    return { times, amounts: times.map((t) => 1 - (t - 1) / span) };
  };
  const span = findRoot((each) => duration(shapeOf(each), curve) - target, 1, LIMITS.curveYears);
  if (span === undefined) {
    const longest = duration(shapeOf(LIMITS.curveYears), curve).toFixed(1);
    throw new InputError(
      `duration: ${show(target)} cannot be reached. On this curve, falling cash flows have from 1 to ${longest} years.`,
    );
  }
  const shape = shapeOf(span);
  const scale = value / curve.presentValue(shape);
  return { span, shape, amounts: shape.amounts.map((amount) => amount * scale) };
}

export function explainRunOff(w: Workings, { span, shape, amounts }: RunOff, curve: Curve, target: number): void {
  // The number of years follows from the duration and the curve.
  w.fix("duration");
  const discount = explainCurve(w, "curve", curve);
  w.solved("span", "Years over which the flows fall to nothing", span);
  w.table("The pattern", [
    constantColumn("year", "Year", shape.times),
    column("share", "Share of the first flow", "MAX(1 - (year[i] - 1) / span, 0)", shape.amounts),
    column(
      "factor",
      "Discount factor",
      discount("year[i]"),
      shape.times.map((t) => curve.discount(t)),
    ),
  ]);
  w.step("worth", "Present value of the pattern", "SUMPRODUCT(share, factor)", curve.presentValue(shape));
  w.step(
    "miss",
    "Its duration less the one asked for, which is solved to 0",
    "SUMPRODUCT(year, share, factor) / worth - duration",
    duration(shape, curve) - target,
  );
  w.table("The cash flows", [column("flow", "Cash flow", "value * share[i] / worth", amounts)]);
}
