import { pluck } from "../../core/arrays";
import { isoDate } from "../../core/dates";
import { column, constantColumn } from "../../core/steps";
import type { Formula } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { explainCurve } from "../../curves/curve";
import type { Method } from "../assumptions";
import { explainFactors } from "../factors/factorsSteps";
import { originNames } from "../triangle/triangle";
import { originMatrices } from "../triangle/triangleSteps";
import { totalPayments } from "./projection";
import type { Projection } from "./projection";

const BASES: Record<Method, string> = {
  "chain ladder": "latest[i]",
  given: "latest[i]",
  BF: "origins.premium[i] * origins.lossRatio[i] / development[i]",
  "Cape Cod": "origins.premium[i] * capeCodRatio / development[i]",
};

export function paymentColumns(projection: Projection): Record<"Date" | "Time" | "Amount", number[]> {
  const { dates, assumptions } = projection;
  return {
    Date: pluck(dates, "date"),
    Time: pluck(dates, "time"),
    Amount: totalPayments(projection).map((amount) => amount * (1 + assumptions.settings.expenses)),
  };
}

export function ultimatesOf({ origins }: Projection): number[] {
  return origins.map(({ latest, reserve }) => latest + reserve);
}

/** Names, by origin, `development`, `reserve` and `ultimate`; by step, `time`; and the matrix `payments`. */
export function explainProjection(w: Workings, projection: Projection): void {
  const { triangle, assumptions, factors } = projection;
  explainFactors(w, triangle, assumptions, factors);
  explainReserves(w, projection);
  explainPayments(w, projection);
}

function explainReserves(w: Workings, projection: Projection): void {
  const { origins, triangle, capeCodRatio } = projection;
  const names = originNames(triangle);
  const toUltimate = pluck(origins, "toUltimate");
  w.section(
    "Reserves",
    "Only claims already incurred count, so an origin that has not ended takes its share of the factor.",
  );
  w.table(
    "Development still to come",
    [column("development", "To ultimate", "elapsed[i] * INDEX(toUltimate, place[i])", toUltimate)],
    names,
  );
  if (origins.some(({ method }) => method === "Cape Cod")) {
    const priced = "(origins.premium > 0)";
    const ratio = `SUMPRODUCT(${priced} * latest) / SUMPRODUCT(${priced} * origins.premium / development)`;
    w.step("capeCodRatio", "Cape Cod loss ratio", ratio, capeCodRatio);
  }
  const reserve: Formula = (row) =>
    origins[row - 1].method === "given" ? "origins.ultimate[i] - latest[i]" : "base[i] * (development[i] - 1)";
  w.table(
    "By origin",
    [
      constantColumn("method", "Method", pluck(origins, "method")),
      column("base", "Base", (row) => BASES[origins[row - 1].method], pluck(origins, "base")),
      column("reserve", "Reserve", reserve, pluck(origins, "reserve")),
      column("ultimate", "Ultimate", "latest[i] + reserve[i]", ultimatesOf(projection)),
    ],
    names,
  );
}

function explainPayments(w: Workings, projection: Projection): void {
  const { origins, triangle, dates, tailSteps } = projection;
  const matrix = originMatrices(w, triangle);
  const dateNames = dates.map(({ date }) => isoDate(date));
  const lastAge = triangle.ages.length;
  w.section("Payments", "They fall in the middle of each step. A tail is paid in equal parts.");
  // A tail of 1 has no steps to be paid in.
  if (!tailSteps)
    w.fix("settings.tail", ...(projection.assumptions.selections[lastAge - 1] ? ["selections.factor"] : []));
  w.constant("step", "Months in a step", triangle.step);
  const age = "place[i] + j - 1";
  const developed = (to: string): string => `INDEX(toUltimate, place[i]) / ${to}`;
  const tail = `IF(${age} < ${lastAge + tailSteps}, ${developed("factor[n]")} * (factor[n] - 1) / ${tailSteps}, 0)`;
  const withinAges = `${developed(`INDEX(toUltimate, ${age})`)} * (INDEX(factor, ${age}) - 1)`;
  const growth = `IF(${age} < ${lastAge}, ${withinAges}, ${tailSteps ? tail : 0})`;
  matrix("growth", "Growth of 1 of claims to date", growth, pluck(origins, "growth"), dateNames);
  const rises = 'SUMIF(growth[i,1:n], ">0")';
  const spread = `reserve[i] * IF(${rises} > 0, MAX(growth[i,j], 0) / ${rises}, IF(j = 1, 1, 0))`;
  const payments: Formula = (row) => (origins[row - 1].isSpread ? spread : "base[i] * growth[i,j]");
  matrix("payments", "Claims to be paid", payments, pluck(origins, "payments"), dateNames);
  const columns = paymentColumns(projection);
  const months = "(i - 1) * step + INT(step / 2)";
  const isYearly = triangle.step === 12;
  const date = `EOMONTH(valuation_date, ${months})${isYearly ? "" : " + 16"}`;
  const time = `(${months}${isYearly ? "" : " + 15 / DAY(EOMONTH(date[i], 0))"}) / 12`;
  w.table("By step", [
    { ...column("date", "Date", date, columns.Date), date: true },
    column("time", "Time", time, columns.Time),
    column("amount", "Amount", "SUM(payments[1:n,i]) * (1 + settings.expenses)", columns.Amount),
  ]);
}

/** Names `discount` by step, and `presentValue` by origin. */
export function explainPresentValues(w: Workings, { curve, dates, origins, triangle }: Projection): void {
  w.section("Present values");
  const discount = curve ? explainCurve(w, "curve", curve)("time[i]") : "1";
  w.table("By step", [column("discount", "Discount factor", discount, pluck(dates, "discount"))]);
  const presentValue = "SUMPRODUCT(MMULT(payments[i,1:n], discount)) * (1 + settings.expenses)";
  w.table(
    "By origin, with expenses",
    [column("presentValue", "Present value", presentValue, pluck(origins, "presentValue"))],
    originNames(triangle),
  );
}
