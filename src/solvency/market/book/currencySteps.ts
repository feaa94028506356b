// The risks that are added up by currency: interest rates, and currencies themselves.
import { oneTo, pluck } from "../../../core/arrays";
import { column, constantColumn, parameterColumn } from "../../../core/steps";
import type { Workings } from "../../../core/workings";
import { explainPresentValue } from "../../../curves/presentValue";
import { explainSwap } from "../../../pricing/portfolio/hedges";
import { SCENARIOS } from "../../interest/interestRisk";
import type { BookCurves } from "./bookCurveSteps";
import { currencyFactor, currencyShockOf } from "./losses";
import { SHOCKS } from "./portfolio";
import type { AssetBook, CurrencyTotals, Liabilities, PortfolioScr } from "./portfolio";
import { hedgingSwapGain } from "./portfolioScr";

const COUNTER_PARTS = { up: "counterUp", down: "counterDown", exposure: "counterExposure" } as const;
const LABELS = { up: "Net loss, rates up", down: "Net loss, rates down", exposure: "Assets less liabilities" };

/** The formula for a currency's cell in a column of the table by currency. */
export function inCurrency({ currencies }: PortfolioScr, currency: string, name: string): string {
  return `${name}[${[...currencies.keys()].indexOf(currency) + 1}]`;
}

/** Leaves the columns `net.up`, `net.down`, `net.exposure` and `currencyFactor`; and `upCharge`, `downCharge` and `currencyCharge`. */
export function explainByCurrency(
  w: Workings,
  book: AssetBook,
  { currencies, charges }: PortfolioScr,
  curves: BookCurves,
): void {
  const { liabilities, hedges, reporting, regime } = book;
  w.section("Interest rates and currencies", "A gain in one currency does not offset a loss in another.");
  for (const side of liabilities) explainLiabilities(w, side, curves);
  if (hedges) explainHedgingSwap(w, book, hedges["Swap years"], curves);
  const codes = [...currencies.keys()];
  const foreign = codes.filter((code) => code !== reporting);
  if (foreign.length) {
    const shocks = foreign.map((code) => regime.parameter(currencyShockOf(code, reporting)));
    w.table("Currency shocks", [parameterColumn("currencyShock", "Rise or fall", shocks)], foreign);
  }

  function net(part: keyof CurrencyTotals, code: string): string {
    const terms: string[] = [];
    if (w.has(`loss.${part}`)) terms.push(`SUMIF(currency, code[i], loss.${part})`);
    if (w.has("counterCurrency")) terms.push(`SUMIF(counterCurrency, code[i], loss.${COUNTER_PARTS[part]})`);
    const owed = `liabilities${code}`;
    if (w.has(`${owed}.zero`)) terms.push(part === "exposure" ? `-${owed}.zero` : `${owed}.${part} - ${owed}.zero`);
    if (hedges && code === reporting && part !== "exposure") terms.push(`-swapGain.${part}`);
    return terms.join(" + ").replaceAll("+ -", "- ") || "0";
  }

  const factor = (row: number): string =>
    codes[row - 1] === reporting ? "0" : `currencyShock[${foreign.indexOf(codes[row - 1]) + 1}]`;
  w.table("By currency", [
    constantColumn("code", "Code", codes),
    ...(["up", "down", "exposure"] as const).map((part) =>
      column(`net.${part}`, LABELS[part], (row) => net(part, codes[row - 1]), pluck([...currencies.values()], part)),
    ),
    column(
      "currencyFactor",
      "Currency shock",
      factor,
      codes.map((code) => currencyFactor(code, book)),
    ),
  ]);
  for (const shock of SHOCKS)
    w.step(
      `${shock}Charge`,
      `Interest ${shock}`,
      `SUMIF(net.${shock}, ">0")`,
      charges[`Interest ${shock}`],
      "DR Art. 165",
    );
  w.step(
    "currencyCharge",
    "Currency",
    "SUMPRODUCT(currencyFactor, ABS(net.exposure))",
    charges.Currency,
    "DR Art. 188",
  );
}

function explainLiabilities(w: Workings, side: Liabilities, curves: BookCurves): void {
  const { currency, flows, rows } = side;
  const own = `liabilities${currency}`;
  const formulas = curves.formulasOf(side.curvesName, side.curves);
  if (rows) {
    w.table(`Liabilities in ${currency}`, [
      column(`${own}.time`, "Time", (row) => `${side.name}.time[${rows[row - 1]}]`, flows.times),
      column(`${own}.amount`, "Amount", (row) => `${side.name}.amount[${rows[row - 1]}]`, flows.amounts),
    ]);
  }
  for (const scenario of SCENARIOS) {
    const names = {
      name: `${own}.${scenario}`,
      label: `Liabilities in ${currency}, ${scenario}`,
      argument: rows ? own : side.name,
    };
    explainPresentValue(w, names, flows, side.curves[scenario], formulas[scenario]);
  }
}

function explainHedgingSwap(w: Workings, book: AssetBook, years: number, curves: BookCurves): void {
  w.fix("hedges.swapYears");
  explainSwap(w, years, curves.of(book.reporting, "zero"));
  for (const shock of SHOCKS) {
    const { curve, formula } = curves.of(book.reporting, shock);
    const factors = oneTo(years).map((t) => curve.discount(t));
    w.table(`The hedging swap, rates ${shock}`, [
      column(`swap.${shock}`, "Discount factor", formula("swapYear[i]"), factors),
    ]);
    const gain = `hedges.swapNotional * (1 - swap.${shock}[n] - parRate * SUM(swap.${shock}))`;
    w.step(`swapGain.${shock}`, "Its gain", gain, hedgingSwapGain(book, shock));
  }
}
