import type { Argument } from "../../cells/argument";
import { MATURITY, RATE } from "../../cells/quantities";
import { names } from "../../cells/tables/layout";
import { risingTimes } from "../../cells/tables/risingTimes";
import { Table } from "../../cells/tables/table";
import { MATURITY_NAMES } from "../../cells/tables/timeNames";
import { LIMITS } from "../../core/limits";
import { plain, show } from "../../core/text";
import { Curve } from "../../curves/curve";
import { refuseGapAtZero, ZERO_NAMES } from "../../curves/curveInput";
import { Regime } from "../../law/regime";
import { SCENARIOS } from "./interestRisk";
import type { ShockedCurves } from "./interestRisk";
import { InterestShocks } from "./interestShocks";

const LAYOUT = {
  required: ["Maturity", "Zero", "Up", "Down"],
  optional: ["Currency"],
  defaults: { Currency: "one for all rows" },
  usualNames: {
    Maturity: MATURITY_NAMES,
    Zero: [...ZERO_NAMES, "Base"],
    Up: names("Shock up, Up shock, Rates up, Interest up"),
    Down: names("Shock down, Down shock, Rates down, Interest down"),
    Currency: names("Ccy, Currency code"),
  },
  hints: { Currency: names("currency, ccy") },
  splitBy: names("country, scenario, curve"),
  dropZeroRows: true,
} as const;
const HEADERS = { zero: "Zero", up: "Up", down: "Down" } as const;

/**
 * A table `Maturity, Zero, Up, Down` by rising maturity. With a `Currency` column, the rows of `currency`,
 * which may be left out if there is only one. The workings know the columns as `argument.maturity`, `argument.up`, …
 */
export function readShockedCurves(argument: Argument, currency?: string): ShockedCurves {
  const table = curveTableIn(argument);
  return argument.once(`curves of ${currency}`, () => {
    const currencies = table.rows.map((row) => (table.has("Currency") ? plain(row.text("Currency", "")) : ""));
    const wanted = currency === undefined || !table.has("Currency") ? currencies[0] : plain(currency);
    const rows = table.rows.filter((_, at) => currencies[at] === wanted);
    if (!rows.length) argument.refuse(`there are no rows for the currency ${show(currency ?? "")}.`);
    if (currency === undefined && rows.length < table.rows.length)
      argument.refuse("it holds several currencies. Give the rows of one.");
    if (rows.length > 10 * LIMITS.quotes) argument.refuse(`${rows.length} rows are more than one curve can have.`);
    const maturities = risingTimes(rows, "Maturity", MATURITY);
    const [zero, up, down] = SCENARIOS.map((scenario) => {
      const header = HEADERS[scenario];
      const rates = rows.map((row) => row.number(header, RATE));
      refuseGapAtZero(
        rates,
        (at) => rows[at].cell(header),
        (at) => rows[at].place(header),
      );
      return new Curve(maturities, rates);
    });
    return { zero, up, down, rows: rows.length < table.rows.length ? rows.map(({ index }) => index + 1) : undefined };
  });
}

export function curveTableIn(argument: Argument): Table<(typeof LAYOUT)["required" | "optional"][number]> {
  return argument.once(Table, () => new Table(argument, LAYOUT));
}

export function hasCurrencies(argument: Argument): boolean {
  return curveTableIn(argument).has("Currency");
}

/** A table without a Currency column is that of the `reporting` currency. */
export function hasCurvesFor(argument: Argument, currency: string, reporting: string): boolean {
  if (!hasCurrencies(argument)) return currency === reporting;
  const codes = (): Set<string> =>
    new Set(curveTableIn(argument).rows.map((row) => row.text("Currency", "").toUpperCase()));
  return argument.once(hasCurvesFor, codes).has(currency);
}

/** EIOPA publishes five decimals. */
const PUBLISHED = 0.00001;

/** Curves do not say which rules shocked them, but their first row shows it. */
export function warnOfOtherRegime(argument: Argument, { zero, up, down }: ShockedCurves, regime: Regime): void {
  const other = new Regime(regime.amended ? "2016" : "2027");
  const shocks = new InterestShocks(other);
  const [t] = zero.maturities;
  const [rate] = zero.zeros;
  const misses = [shocks.up(t, rate) - up.zeros[0], shocks.floored(t, shocks.down(t, rate)) - down.zeros[0]];
  if (misses.every((miss) => Math.abs(miss) <= PUBLISHED))
    argument.warn(`its shocks are those of the ${other.name} rules, but the regime is ${regime.name}.`);
}
