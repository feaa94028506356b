import { column } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { explainFlatHazard, flatHazard } from "../cds";
import type { Position } from "../positions/position";
import { cellOf, nameOf } from "../positions/positionSteps";
import type { DescribedCurve } from "../positions/positionSteps";
import { DAYS_A_YEAR } from "../securities/schedule";
import { annuityOf, cdsValueAt, forwardSwapRate, modelValue } from "./model";
import type { Cds, EquityOption, Model, Payment, Shares, Swap, SwapTerms, Swaption } from "./model";

/** A formula, and its value in the engine. */
export interface Amount {
  formula: string;
  value: number;
}

/** Lays out the terms that no scenario changes, and leaves `p.amount`; but for shares, also `p.zero`, the value before any shock. */
export function explainModel(
  w: Workings,
  position: Position,
  model: Model,
  date: number,
  on: () => DescribedCurve,
): void {
  const p = nameOf(position);
  if (model.kind === "payment" && !position.counterLeg) {
    explainDurationPayment(w, position, model, on());
  } else {
    const notional = model.kind === "payment" ? model.amount : model.notional;
    w.step(
      `${p}.amount`,
      position.delta === undefined ? "Notional" : "Notional times delta",
      notionalOf(position),
      notional,
    );
    if ("years" in model)
      w.step(
        `${p}.years`,
        "Years to maturity",
        `(${cellOf(position, "maturity")} - valuation_date) / 365`,
        model.years,
      );
    if ("terms" in model) explainSwapDates(w, position, model.terms, date);
    if ("terms" in model && position.hasImpliedCoupon) explainImpliedCoupon(w, position, model.terms, on());
  }
  if (model.kind === "cds") explainCds(w, position, model, on());
  else if (model.kind !== "shares") explainModelValue(w, position, model, "zero", "Value before the shocks", on());
}

function notionalOf(position: Position): string {
  const notional = cellOf(position, "notional");
  if (position.delta === undefined) return notional;
  return `${position.delta < 0 ? "-" : ""}ABS(${cellOf(position, "delta")}) * ${notional}`;
}

function explainDurationPayment(w: Workings, position: Position, { amount, years }: Payment, on: DescribedCurve): void {
  const p = nameOf(position);
  const duration = cellOf(position, "duration");
  const value = position.durations ? `${p}.value` : cellOf(position, "notional");
  const time = `IF(${duration} > 0, ${duration} * (${on.formula(duration)}) ^ (-1 / ${duration}), 0)`;
  w.step(`${p}.years`, "Time of one payment of that duration", time, years);
  w.step(`${p}.amount`, "That payment", `${value} / ${on.formula(`${p}.years`)}`, amount);
}

function explainSwapDates(w: Workings, position: Position, terms: SwapTerms, date: number): void {
  const p = nameOf(position);
  const { start, days, firstShare } = terms;
  const startDate = start ? cellOf(position, "start") : "valuation_date";
  const back = (periods: string | number): string =>
    `EDATE(${cellOf(position, "maturity")}, -(${periods}) * 12 / ${cellOf(position, "frequency")})`;
  const cut = start ? `(${p}.date[1] - ${startDate}) / (${p}.date[1] - ${back(days.length)})` : "1";
  w.step(`${p}.start`, "Years to the start", `(${startDate} - valuation_date) / 365`, start / DAYS_A_YEAR);
  w.table("Coupon dates", [
    {
      ...column(
        `${p}.date`,
        "Date",
        back(`${days.length} - i`),
        days.map((day) => date + day),
      ),
      date: true,
    },
    column(
      `${p}.t`,
      "Time",
      `(${p}.date[i] - valuation_date) / 365`,
      days.map((day) => day / DAYS_A_YEAR),
    ),
    column(
      `${p}.share`,
      "Share of a coupon",
      (row) => (row === 1 ? cut : "1"),
      days.map((_, at) => (at ? 1 : firstShare)),
    ),
  ]);
}

function explainImpliedCoupon(w: Workings, position: Position, terms: SwapTerms, on: DescribedCurve): void {
  const p = nameOf(position);
  const at = `${p}.implied`;
  explainAnnuity(w, position, terms, at, "For the fixed rate", on);
  const floating = `${on.formula(`${p}.start`)} - ${at}.discount[n]`;
  const formula = `(${floating} + ${p}.value / ${p}.amount) / ${at}.annuity`;
  w.step(`${p}.coupon`, "Fixed rate that gives the Market value", formula, terms.coupon);
}

/** Leaves `p.name`. `fall` is the share of their value that shares lose. */
export function explainModelValue(
  w: Workings,
  position: Position,
  model: Exclude<Model, Cds | Shares>,
  name: string,
  label: string,
  on: DescribedCurve,
  fall: Amount = { formula: "0", value: 0 },
): void {
  const p = nameOf(position);
  const result = `${p}.${name}`;
  function perUnit(): string {
    if (model.kind === "payment") return on.formula(`${p}.years`);
    if (model.kind === "equity option") return blackScholes(position, model, on, fall);
    explainAnnuity(w, position, model.terms, result, label, on);
    return model.kind === "swap" ? swapFormula(position, model, result, on) : bachelier(w, position, model, result, on);
  }
  w.step(result, label, `${p}.amount * (${perUnit()})`, modelValue(model, on.curve, fall.value));
}

function explainAnnuity(
  w: Workings,
  position: Position,
  terms: SwapTerms,
  result: string,
  label: string,
  on: DescribedCurve,
): void {
  const p = nameOf(position);
  const factors = terms.days.map((day) => on.curve.discount(day / DAYS_A_YEAR));
  const annuity = `SUMPRODUCT(${p}.share, ${result}.discount) / ${cellOf(position, "frequency")}`;
  w.table(label, [column(`${result}.discount`, "Discount factor", on.formula(`${p}.t[i]`), factors)]);
  w.step(`${result}.annuity`, "Value of a coupon of 1", annuity, annuityOf(terms, on.curve));
}

function swapFormula(position: Position, { terms, leg }: Swap, result: string, on: DescribedCurve): string {
  const rate = position.hasImpliedCoupon ? `${nameOf(position)}.coupon` : cellOf(position, "coupon");
  const coupons = `${rate} * ${result}.annuity`;
  const atStart = on.formula(`${nameOf(position)}.start`);
  const atReset = `(1 + ${cellOf(position, "fixing")} / ${cellOf(position, "frequency")}) * ${result}.discount[1]`;
  if (leg === "floating") return `${coupons} + ${terms.start ? atStart : atReset}`;
  return `${coupons} + ${result}.discount[n]${leg ? "" : ` - ${atStart}`}`;
}

function bachelier(
  w: Workings,
  position: Position,
  { sign, terms }: Swaption,
  result: string,
  on: DescribedCurve,
): string {
  const p = nameOf(position);
  const rate = `(${on.formula(`${p}.start`)} - ${result}.discount[n]) / ${result}.annuity`;
  w.step(`${result}.rate`, "Forward swap rate", rate, forwardSwapRate(terms, on.curve));
  const deviation = `(${cellOf(position, "volatility")} * SQRT(${p}.start))`;
  const d = `(${sign} * (${result}.rate - ${cellOf(position, "coupon")}) / ${deviation})`;
  return `${result}.annuity * ${deviation} * (${d} * NORM.S.DIST(${d}, TRUE) + NORM.S.DIST(${d}, FALSE))`;
}

function blackScholes(position: Position, { sign }: EquityOption, on: DescribedCurve, fall: Amount): string {
  const years = `${nameOf(position)}.years`;
  const shares = `((1 - ${fall.formula}) * EXP(-${cellOf(position, "dividendYield")} * ${years}))`;
  const cost = `(${cellOf(position, "strike")} / ${cellOf(position, "sharePrice")} * ${on.formula(years)})`;
  const deviation = `(${cellOf(position, "volatility")} * SQRT(${years}))`;
  const normal = (side: string): string =>
    `NORM.S.DIST(${sign} * (LN(${shares} / ${cost}) / ${deviation} ${side} ${deviation} / 2), TRUE)`;
  return `${sign} * (${shares} * ${normal("+")} - ${cost} * ${normal("-")})`;
}

function explainCds(w: Workings, position: Position, cds: Cds, on: DescribedCurve): void {
  const name = `${nameOf(position)}.spread`;
  if (cds.source === "assumed") w.constant(name, "CDS spread, assumed", cds.spread);
  else if (cds.source === "implied")
    w.solved(name, "CDS spread, at which its value below is the Market value", cds.spread);
  else w.step(name, "CDS spread", cellOf(position, cds.source === "CDS" ? "cds" : "referenceCds"), cds.spread);
  explainCdsValue(w, position, cds, "zero", "Value before the shocks", cds.spread, on);
}

/** Leaves `p.name` for the value at `spread`. */
export function explainCdsValue(
  w: Workings,
  position: Position,
  cds: Cds,
  name: string,
  label: string,
  spread: number,
  on: DescribedCurve,
): void {
  const p = nameOf(position);
  const hazard = `${p}.${name}.hazard`;
  const formulas = { name: hazard, years: `${p}.years`, lgd: "lgd", discount: on.formula };
  explainFlatHazard(
    w,
    "Hazard rate at that spread",
    formulas,
    flatHazard(spread, cds.years, on.curve),
    cds.years,
    on.curve,
  );
  const premium = cds.premium === undefined ? `${p}.spread` : cellOf(position, "coupon");
  const value = `${p}.amount * (${premium} * SUM(${hazard}.premium) - lgd * SUM(${hazard}.protection))`;
  w.step(`${p}.${name}`, label, value, cdsValueAt(spread, cds, on.curve));
}
