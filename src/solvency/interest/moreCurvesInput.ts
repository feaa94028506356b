// Further currencies' curves, beside those that EIOPA publishes.
import { Argument } from "../../cells/argument";
import type { Cell } from "../../cells/cell";
import { toCurrency } from "../../cells/values";
import type { ShockedCurves } from "./interestRisk";
import { curveTableIn, hasCurrencies, hasCurvesFor, readShockedCurves } from "./interestRiskInput";

const RATES = ["Maturity", "Zero", "Up", "Down"] as const;

/** A table of Currency, Maturity, Zero, Up and Down. */
export function readMoreCurves(given: Argument): Map<string, ShockedCurves> {
  if (given.isOmitted) return new Map();
  const argument = given.strictly();
  if (!hasCurrencies(argument)) argument.refuse("there is no column Currency. Each row needs its currency.");
  const currencies = new Set(curveTableIn(argument).rows.map((row) => row.read("Currency", toCurrency)));
  return new Map([...currencies].map((currency) => [currency, readShockedCurves(argument, currency)]));
}

export function refuseCurvesGivenTwice(curves: Argument, more: Argument, reporting: string): void {
  const twice = [...readMoreCurves(more).keys()].find((currency) => hasCurvesFor(curves, currency, reporting));
  if (twice) more.refuse(`${curves.name} has the curves of ${twice} already. Give each currency once.`);
}

/** `curves`, with its rows in their places, and below them those of each further currency that it lacks. */
export function withMoreCurves(curves: Argument, more: Argument, reporting: string): Argument {
  const lacking = [...readMoreCurves(more).keys()].filter((currency) => !hasCurvesFor(curves, currency, reporting));
  if (!lacking.length) return curves;
  const table = curveTableIn(curves);
  const grid: Cell[][] = curves.grid.map(() => [null, null, null, null, null]);
  grid[table.headerRow] = ["Currency", ...RATES];
  for (const row of table.rows)
    grid[row.at] = [
      table.has("Currency") ? row.cell("Currency") : reporting,
      ...RATES.map((header) => row.cell(header)),
    ];
  for (const row of curveTableIn(more.strictly()).rows) {
    const currency = row.read("Currency", toCurrency);
    if (lacking.includes(currency)) grid.push([currency, ...RATES.map((header) => row.cell(header))]);
  }
  const { name, call, firstRow, usualMark } = curves;
  return Object.assign(new Argument(name, grid, call), { firstRow, usualMark });
}
