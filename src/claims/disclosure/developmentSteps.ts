import { column, constantColumn } from "../../core/steps";
import type { Value } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { explainRisk } from "../risk/riskSteps";
import { originNames } from "../triangle/triangle";
import { DEVELOPMENT_LINES, isEstimatedNow, originYears, YEARS_SHOWN, yearsShown } from "./development";
import type { DevelopmentInput } from "./development";

const EMPTY = '""';

/** For one segment. `grid` is the table, with its header row. */
export function explainDevelopment(w: Workings, input: DevelopmentInput, [headers, ...rows]: Value[][]): void {
  const { valuationDate, estimates, carryingAmount } = input;
  const [risk] = input.segments;
  explainRisk(w, risk);
  w.section("Claims development", "Estimates of earlier year-ends are copied, and never recalculated.");
  w.table("Origins", [constantColumn("year", "Year", originYears(risk))], originNames(risk.projection.triangle));
  const years = yearsShown(valuationDate);
  const carrying = carryingAmount === undefined ? "liability" : "carrying_amount";
  const totals = [
    ...["SUM(ultimate)", "-SUM(latest)", "totalReserve", "totalExpenses", "totalValue - totalReserve - totalExpenses"],
    ...["riskAdjustment", `${carrying} - liability`, carrying],
  ];
  const balances = (test: string): string[] =>
    ["ultimate", "-latest", "reserve"].map((amounts) => `SUMPRODUCT((${test}) * ${amounts})`);
  function estimate(year: number, yearsLater: number): string {
    if (isEstimatedNow(valuationDate, year, yearsLater)) return balances(`year = ${year}`)[0];
    const at = estimates.findIndex((past) => past.year === year && past.yearsLater === yearsLater);
    return at < 0 ? EMPTY : `earlier[${at + 1}]`;
  }
  const noEstimates = new Array<string>(YEARS_SHOWN).fill(EMPTY);
  const formulas = [
    [...noEstimates, ...balances(`year < ${years[0]}`)],
    ...years.map((year) => [
      ...years.map((_, yearsLater) => estimate(year, yearsLater)),
      ...balances(`year = ${year}`),
    ]),
    [...noEstimates, ...totals],
  ];
  w.table("The table", [
    constantColumn("line", "Line", DEVELOPMENT_LINES),
    ...formulas.map((own, at) => {
      const header = headers[at + 1];
      const values = rows.map((row) => row[at + 1]);
      return column(`of${header}`, String(header), (row) => own[row - 1] ?? EMPTY, values, "IFRS 17.130");
    }),
  ]);
}
