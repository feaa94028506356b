// A portfolio's bond parts as fixed payments, mapped to tenors.
import { zeros } from "../../core/arrays";
import { column } from "../../core/steps";
import type { Workings } from "../../core/workings";
import type { PricedDebt } from "../positions/debt";
import { notionalOf } from "../positions/debtSteps";
import type { Position } from "../positions/position";
import { nameOf } from "../positions/positionSteps";
import { DAYS_A_YEAR } from "../securities/schedule";
import type { Discounting } from "../securities/schedule";
import { debtFlows } from "../securities/security";

export const BASIS_POINT = 1e-4;

export const STANDARD_TENORS = [0.25, 0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30];

/**
 * Fixed payments, in the reporting currency, that have the same value and the same rate risk as a position's bond part.
 * A floating coupon is 100 received at the start of its period and paid back at the end.
 */
function equivalentFlows(
  { security, notional, spread }: PricedDebt,
  discount: Discounting,
): { times: number[]; amounts: number[]; values: number[] } {
  const { days } = security.schedule;
  const times = days.map((day) => day / DAYS_A_YEAR);
  const amounts = debtFlows(security, discount).map((flow, at) => {
    if (security.terms.type !== "floater") return (notional * flow) / 100;
    const floating = at ? (100 * discount(days[at - 1])) / discount(days[at]) : 0;
    const next = at < days.length - 1 ? 100 * Math.exp(-spread * (times[at + 1] - times[at])) : 0;
    return (notional * (flow - floating + next)) / 100;
  });
  return {
    times,
    amounts,
    values: amounts.map((amount, at) => amount * discount(days[at]) * Math.exp(-spread * times[at])),
  };
}

/** Leaves the columns `p.fixed`, `p.present` and `p.pv01`. */
export function explainEquivalentFlows(w: Workings, position: Position, debt: PricedDebt, discount: Discounting): void {
  const p = nameOf(position);
  const { times, amounts, values } = equivalentFlows(debt, discount);
  const flow = (row: number): string => {
    const isFloater = debt.security.terms.type === "floater";
    const floating = isFloater && row > 1 ? ` - 100 * ${p}.dirty.discount[i-1] / ${p}.dirty.discount[i]` : "";
    const next = isFloater && row < times.length ? ` + 100 * EXP(-${p}.spread * (${p}.t[i+1] - ${p}.t[i]))` : "";
    return `${notionalOf(position)} * (${p}.dirty.flow[i]${floating}${next}) / 100`;
  };
  w.table("As fixed payments", [
    column(`${p}.fixed`, "Payment", flow, amounts),
    column(
      `${p}.present`,
      "Its value",
      `${p}.fixed[i] * ${p}.dirty.discount[i] * EXP(-${p}.spread * ${p}.t[i])`,
      values,
    ),
    column(
      `${p}.pv01`,
      "Loss if rates rise 1 bp",
      `${p}.present[i] * ${p}.t[i] / 10000`,
      values.map((value, at) => value * times[at] * BASIS_POINT),
    ),
  ]);
}

type Mapped = Record<"Cash flow" | "Present value" | "PV01", number[]>;

/** Each payment is shared between the tenors on either side, by nearness. One outside them goes to the nearest. */
export function mapToTenors(positions: Iterable<Position>, tenors: readonly number[], discount: Discounting): Mapped {
  const mapped: Mapped = {
    "Cash flow": zeros(tenors.length),
    "Present value": zeros(tenors.length),
    PV01: zeros(tenors.length),
  };
  for (const { debt } of positions) {
    const { times = [], amounts = [], values = [] } = debt ? equivalentFlows(debt, discount) : {};
    let lower = 0;
    for (const [at, t] of times.entries()) {
      while (tenors[lower + 1] <= t) lower++;
      const upperShare =
        lower < tenors.length - 1 ? Math.max(t - tenors[lower], 0) / (tenors[lower + 1] - tenors[lower]) : 0;
      for (let side = 0; side < (upperShare ? 2 : 1); side++) {
        const share = side ? upperShare : 1 - upperShare;
        mapped["Cash flow"][lower + side] += share * amounts[at];
        mapped["Present value"][lower + side] += share * values[at];
        mapped.PV01[lower + side] += share * values[at] * t * BASIS_POINT;
      }
    }
  }
  return mapped;
}

/** The column `tenor` must be defined, and each security's equivalent flows. */
export function explainMapping(w: Workings, securities: readonly Position[], mapped: Mapped): void {
  const count = mapped.PV01.length;
  const shareOf = (t: string, row: number): string => {
    // A ramp from 0 at one tenor to 1 at the next, written through ABS so that it works payment by payment.
    const ramp = (from: number): string => {
      if (from < 1) return "1";
      if (from >= count) return "0";
      return `(1 + (ABS(${t} - tenor[${from}]) - ABS(${t} - tenor[${from + 1}])) / (tenor[${from + 1}] - tenor[${from}])) / 2`;
    };
    return `${ramp(row - 1)} - ${ramp(row)} + 0 * ${t}`;
  };
  const parts = { "Cash flow": "fixed", "Present value": "present", PV01: "pv01" } as const;
  const total =
    (part: string) =>
    (row: number): string =>
      securities
        .map((each) => `SUMPRODUCT(${nameOf(each)}.${part}, ${shareOf(`${nameOf(each)}.t`, row)})`)
        .join(" + ") || "0";
  w.section("Mapping");
  w.table(
    "By tenor",
    Object.entries(parts).map(([label, part]) => column(part, label, total(part), mapped[label as keyof Mapped])),
  );
}
