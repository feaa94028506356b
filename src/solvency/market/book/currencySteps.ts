// The risks that are added up by currency: interest rates, and currencies themselves.
import { oneTo, pluck } from "../../../core/arrays";
import { column, constantColumn, parameterColumn } from "../../../core/steps";
import type { Step } from "../../../core/steps";
import type { Workings } from "../../../core/workings";
import { explainPresentValue } from "../../../curves/presentValue";
import { JOINT_INTEREST } from "../../../law/parameters/assets";
import { explainSwap } from "../../../pricing/portfolio/hedges";
import { SCENARIOS } from "../../interest/interestRisk";
import type { BookCurves } from "./bookCurveSteps";
import { uncountedFormula } from "./hedgeLimitsSteps";
import { interestLosses, isJointWithEuro } from "./interestCharge";
import { currencyFactor, currencyShockOf } from "./losses";
import { exposureTo, SHOCKS } from "./portfolio";
import type { AssetBook, Liabilities, Move, PortfolioScr, Shock } from "./portfolio";
import { hedgingSwapGain } from "./portfolioScr";

const COUNTER_PARTS = { up: "counterUp", down: "counterDown", exposure: "counterExposure" } as const;
const LABELS = { up: "Net loss, rates up", down: "Net loss, rates down", exposure: "Assets less liabilities" };

/** The formula for a currency's cell in a column of the table by currency. */
export function inCurrency({ currencies }: PortfolioScr, currency: string, name: string): string {
  return `${name}[${[...currencies.keys()].indexOf(currency) + 1}]`;
}

/**
 * Leaves the columns `net.up`, `net.down`, `net.exposure` and `currencyFactor`; and `upCharge`, `downCharge` and `currencyCharge`.
 * With limited hedges also `net.fall` and `net.rise`, and with joint interest `joint.up` and `joint.down`.
 */
export function explainByCurrency(
  w: Workings,
  book: AssetBook,
  { currencies, charges, limited }: PortfolioScr,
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

  function net(part: keyof typeof LABELS, code: string): string {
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
  const isJoint = isJointWithEuro(currencies, book);
  if (isJoint) w.parameter("isJoint", regime.parameter(JOINT_INTEREST));
  const joint = (shock: Shock): Step =>
    column(
      `joint.${shock}`,
      `With the euro's, rates ${shock}`,
      (row) => {
        const own = `net.${shock}[i]`;
        if (codes[row - 1] === "EUR") return `(1 - isJoint) * ${own}`;
        return codes[row - 1] === reporting ? `${own} + isJoint * net.${shock}[${codes.indexOf("EUR") + 1}]` : own;
      },
      [...interestLosses(currencies, shock, book).values()],
    );
  const counted = (move: Move): Step =>
    column(
      `net.${move}`,
      `What counts for a ${move}`,
      (row) => `net.exposure[i]${uncountedFormula(limited, codes[row - 1], move)}`,
      [...currencies.values()].map((own) => exposureTo(own, move)),
    );
  w.table("By currency", [
    constantColumn("code", "Code", codes),
    ...(["up", "down", "exposure"] as const).map((part) =>
      column(`net.${part}`, LABELS[part], (row) => net(part, codes[row - 1]), pluck([...currencies.values()], part)),
    ),
    ...(isJoint ? SHOCKS.map(joint) : []),
    ...(limited.length ? [counted("fall"), counted("rise")] : []),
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
      `SUMIF(${isJoint ? "joint" : "net"}.${shock}, ">0")`,
      charges[`Interest ${shock}`],
      "DR Art. 165",
    );
  w.step(
    "currencyCharge",
    "Currency",
    // The greater of a and b is (a + b + |a − b|) / 2.
    limited.length
      ? "SUMPRODUCT(currencyFactor, net.fall - net.rise + ABS(net.fall + net.rise)) / 2"
      : "SUMPRODUCT(currencyFactor, ABS(net.exposure))",
    charges.Currency,
    "DR Art. 188",
  );
}

function explainLiabilities(w: Workings, side: Liabilities, curves: BookCurves): void {
  const { currency, flows } = side;
  const rows = side.formulas?.();
  const own = `liabilities${currency}`;
  const formulas = curves.formulasOf(side.curvesName, side.curves);
  if (rows) {
    w.table(`Liabilities in ${currency}`, [
      column(`${own}.time`, "Time", (row) => rows[row - 1].time, flows.times),
      column(`${own}.amount`, "Amount", (row) => rows[row - 1].amount, flows.amounts),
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
