// Euler's shares of the market SCR, by position. With a last row for the liabilities and hedges, they add up to it.
import { sum, zeros } from "../../../core/arrays";
import { column, constantColumn } from "../../../core/steps";
import type { Workings } from "../../../core/workings";
import { MARKET, MARKET_RISKS } from "../../../law/parameters/market";
import type { MarketRisk } from "../../../law/parameters/market";
import { EQUITY_CLASSES } from "../../../pricing/positions/position";
import type { Position } from "../../../pricing/positions/position";
import { nameOf } from "../../../pricing/positions/positionSteps";
import { inCurrency } from "../book/currencySteps";
import { contractFinder, countedShare } from "../book/hedgeLimits";
import { countedFormula } from "../book/hedgeLimitsSteps";
import { interestLosses, isJointWithEuro } from "../book/interestCharge";
import { currencyFactor } from "../book/losses";
import { lossAt, lossSum } from "../book/lossTableSteps";
import { worseMove } from "../book/portfolio";
import type { AssetBook, Losses, PortfolioScr, Shock } from "../book/portfolio";
import { secondLoss } from "../equityRisk";
import { marginalFormula, marginalRates } from "../marketScr";

const OTHERS = "Liabilities and hedges";

export function shareIds({ holdings }: AssetBook): string[] {
  return [...holdings.map(({ position }) => position.id), OTHERS];
}

/** A loss counts only where the total that it is part of is not floored at 0. */
function ifAboveZero(total: number, loss: number): number {
  return total > 0 ? loss : 0;
}

/** Each holding's share of each sub-module, before these are diversified. */
function sharesOfModules(
  book: AssetBook,
  result: PortfolioScr,
): Record<MarketRisk, (loss: Losses, at: number) => number> {
  const { currencies, sums, cds, equityLosses, charges, scr } = result;
  const rho = charges.Equity && book.regime.value(MARKET.equityCorrelation);
  const first = equityLosses.equity1;
  const second = secondLoss(equityLosses);
  const concentrated = sharesOfConcentration(result);
  const isJoint = isJointWithEuro(currencies, book);
  const rateLosses = interestLosses(currencies, scr.direction, book);
  const rateLoss = (currency: string, loss: number): number =>
    ifAboveZero(rateLosses.get(isJoint && currency === "EUR" ? book.reporting : currency) ?? 0, loss);
  const contractOf = contractFinder(result.limited);
  function currencyLoss(at: number, currency: string, exposure: number): number {
    const net = currencies.get(currency);
    if (!exposure || !net) return 0;
    const sign = worseMove(net);
    const counted = countedShare(contractOf(book.holdings[at]), currency, sign > 0 ? "fall" : "rise");
    return sign * currencyFactor(currency, book) * counted * exposure;
  }
  const positionAt = (at: number): Position => book.holdings[at].position;
  const counterCurrency = (at: number): string => positionAt(at).counterLeg?.currency ?? book.reporting;
  return {
    Interest: (loss, at) =>
      rateLoss(positionAt(at).currency, loss[scr.direction]) +
      rateLoss(counterCurrency(at), scr.direction === "up" ? loss.counterUp : loss.counterDown),
    Equity(loss, at) {
      const { equityClass } = positionAt(at);
      if (!equityClass || !charges.Equity) return 0;
      const weight = equityClass === "equity1" ? first + rho * second : second + rho * first;
      return (ifAboveZero(sums[equityClass], loss[equityClass]) * weight) / charges.Equity;
    },
    Property: (loss) => ifAboveZero(sums.property, loss.property),
    Spread: (loss) =>
      ifAboveZero(sums.spread + cds.cover, loss.spread + loss.cover) +
      ifAboveZero(sums.securitisation, loss.securitisation) +
      ifAboveZero(sums.reference, loss.reference) +
      ifAboveZero(cds[cds.binding], loss[cds.binding]),
    Currency: (loss, at) =>
      currencyLoss(at, positionAt(at).currency, loss.exposure) +
      currencyLoss(at, counterCurrency(at), loss.counterExposure),
    Concentration: (_, at) => concentrated[at],
  };
}

function sharesOfConcentration({ losses, concentrations, exposures }: PortfolioScr): number[] {
  const shares = zeros(losses.length);
  for (const { members, value, charge } of concentrations.names.filter((name) => name.charge)) {
    for (const member of members) {
      const exposure = exposures[member];
      shares[exposure.at] += ((exposure.value / value) * charge ** 2) / concentrations.total;
    }
  }
  return shares;
}

export function positionShares(book: AssetBook, result: PortfolioScr): Record<MarketRisk | "Total", number[]> {
  const { losses, scr } = result;
  const withinModule = sharesOfModules(book, result);
  const rates = marginalRates(scr.amounts, scr.correlation);
  const columns = MARKET_RISKS.map((risk, module) => {
    const shares = losses.map((loss, at) => rates[module] * withinModule[risk](loss, at));
    return [...shares, rates[module] * scr.amounts[module] - sum(shares)];
  });
  const Total = columns[0].map((_, at) => sum(columns.map((shares) => shares[at])));
  return {
    ...(Object.fromEntries(MARKET_RISKS.map((risk, at) => [risk, columns[at]])) as Record<MarketRisk, number[]>),
    Total,
  };
}

/** The formulas for `sharesOfModules`, by the holding's place. */
function moduleFormulas(
  w: Workings,
  { holdings, reporting }: AssetBook,
  result: PortfolioScr,
): Record<MarketRisk, (at: number) => string> {
  const counted = (part: keyof Losses): string => `(${lossSum(w, part)} > 0) * ${lossAt(w, part)}`;
  function overLegs(
    at: number,
    own: keyof Losses,
    counter: keyof Losses,
    weight: (currency: string) => string,
  ): string {
    const { currency, counterLeg } = holdings[at].position;
    const legs = [{ currency, part: own }, ...(counterLeg ? [{ currency: counterLeg.currency, part: counter }] : [])];
    const held = legs.filter((leg) => result.currencies.has(leg.currency));
    return held.map((leg) => `${weight(leg.currency)} * ${lossAt(w, leg.part)}`).join(" + ") || "0";
  }
  const lost =
    (shock: Shock) =>
    (currency: string): string => {
      if (!w.has(`joint.${shock}`)) return `(${inCurrency(result, currency, `net.${shock}`)} > 0)`;
      const own = inCurrency(result, currency, `joint.${shock}`);
      return `(${currency === "EUR" ? `${own} + isJoint * ${inCurrency(result, reporting, `joint.${shock}`)}` : own} > 0)`;
    };
  const signedShock =
    (at: number) =>
    (currency: string): string => {
      const cell = (name: string): string => inCurrency(result, currency, name);
      const sign = `SIGN(${w.has("net.fall") ? `${cell("net.fall")} + ${cell("net.rise")}` : cell("net.exposure")})`;
      return `${sign} * ${cell("currencyFactor")}${countedFormula(result.limited, holdings[at], currency, sign)}`;
    };
  const netted = (at: number): string => {
    const { position } = holdings[at];
    return position.hedge && names[at].length ? `value[i] * ${nameOf(position)}.counted` : "value[i]";
  };
  const names = holdings.map((): string[] => []);
  for (const [name, { members }] of result.concentrations.names.entries()) {
    const perValue = `IF(nameCharge[${name + 1}] > 0, nameCharge[${name + 1}] ^ 2 / nameValue[${name + 1}], 0)`;
    for (const member of members) names[result.exposures[member].at].push(perValue);
  }
  const others = EQUITY_CLASSES.slice(1).map(counted).join(" + ");
  const bonds = `(${lossSum(w, "spread")} + ${lossSum(w, "cover")} > 0) * (${lossAt(w, "spread")} + ${lossAt(w, "cover")})`;
  const cds = `IF(${lossSum(w, "fall")} > ${lossSum(w, "rise")}, ${counted("fall")}, ${counted("rise")})`;
  return {
    Interest: (at) =>
      `IF(upCharge > downCharge, ${overLegs(at, "up", "counterUp", lost("up"))}, ${overLegs(at, "down", "counterDown", lost("down"))})`,
    Equity: () =>
      `IF(module2 > 0, (${counted("equity1")} * (loss1 + equityCorrelation * loss2) + (${others}) * (loss2 + equityCorrelation * loss1)) / module2, 0)`,
    Property: () => counted("property"),
    Spread: () => `(${bonds} + ${counted("securitisation")} + ${counted("reference")} + ${cds})`,
    Currency: (at) => `(${overLegs(at, "exposure", "counterExposure", signedShock(at))})`,
    Concentration: (at) => `IF(concentration > 0, ${netted(at)} * (${names[at].join(" + ") || 0}) / concentration, 0)`,
  };
}

/** Follows `explainPortfolioScr`. */
export function explainPositionShares(
  w: Workings,
  book: AssetBook,
  result: PortfolioScr,
  shares: ReturnType<typeof positionShares>,
): void {
  const withinModule = moduleFormulas(w, book, result);
  const rates = marginalRates(result.scr.amounts, result.scr.correlation);
  w.section("Shares");
  w.table(
    "At the margin",
    [column("marginal", "Effect of one more unit", marginalFormula("modules", "marketMatrix", "scr"), rates)],
    MARKET_RISKS,
  );
  const columns = MARKET_RISKS.map((risk, at) => {
    const name = `share${at + 1}`;
    const rate = `marginal[${at + 1}]`;
    const formula = (row: number): string =>
      row > book.holdings.length
        ? `${rate} * modules[${at + 1}] - SUM(${name}[1:i-1])`
        : `${rate} * ${withinModule[risk](row - 1)}`;
    return column(name, risk, formula, shares[risk]);
  });
  const total = column("share", "Total", columns.map(({ name }) => `${name}[i]`).join(" + "), shares.Total);
  w.table("By position", [constantColumn("id", "ID", shareIds(book)), ...columns, total]);
}
