import { column } from "../../../core/steps";
import type { Workings } from "../../../core/workings";
import { MARKET } from "../../../law/parameters/market";
import { valueOf } from "../../../pricing/funds/holding";
import { positionsBehind } from "../../../pricing/funds/holdingSteps";
import { nameOf } from "../../../pricing/positions/positionSteps";
import { beginPositions } from "../../../pricing/positions/valuationSteps";
import { explainConcentration } from "../concentrationSteps";
import { EQUITY_FORMULA, explainEquityFall, secondLoss, TYPE_1 } from "../equityRisk";
import { explainMarketScr } from "../marketScr";
import type { MarketCharges } from "../marketScr";
import { BookCurves } from "./bookCurveSteps";
import { explainByCurrency } from "./currencySteps";
import { isInAssetBase } from "./exposures";
import { explainLossTable, lossSum } from "./lossTableSteps";
import type { AssetBook, PortfolioScr } from "./portfolio";

/** Leaves what `explainLossTable`, `explainByCurrency` and `explainMarketScr` leave, and `loss1`, `loss2` and `concentration`. */
export function explainPortfolioScr(w: Workings, book: AssetBook, result: PortfolioScr): void {
  beginPositions(w, positionsBehind(book.holdings), book.date);
  const curves = new BookCurves(w, book);
  explainLossTable(w, book, result, curves);
  w.step("total", "Market value", "SUM(value)", result.value);
  w.step(
    "meanDuration",
    "Modified duration",
    `IF(total = 0, 0, ${lossSum(w, "valueTimesDuration")} / total)`,
    result.duration,
  );
  explainByCurrency(w, book, result, curves);
  w.section("Equity and spread", "Short positions net, but no class and no part is below 0.");
  explainEquity(w, book, result);
  explainSpread(w, book, result);
  explainAssetBase(w, book, result);
  function valueOfExposure(member: number): string {
    const { at } = result.exposures[member];
    const { position } = book.holdings[at];
    return `value[${at + 1}]${position.hedge ? ` * ${nameOf(position)}.counted` : ""}`;
  }
  explainConcentration(w, result.exposures, valueOfExposure, result.concentrations, book.regime);
  const charges: Record<keyof MarketCharges, string> = {
    "Interest up": "upCharge",
    "Interest down": "downCharge",
    Equity: EQUITY_FORMULA,
    Property: `MAX(${lossSum(w, "property")}, 0)`,
    Spread: "bonds + securitisations + derivatives",
    Currency: "currencyCharge",
    Concentration: "concentration",
  };
  explainMarketScr(w, (label) => charges[label], result.scr, book.regime);
}

function explainEquity(
  w: Workings,
  { hedges, symmetricAdjustment, regime }: AssetBook,
  { equityLosses }: PortfolioScr,
): void {
  const sold = hedges ? ` - hedges.equityNotional * ${explainEquityFall(w, TYPE_1, symmetricAdjustment, regime)}` : "";
  const others = (["equity2", "infrastructure", "infrastructureCorporate"] as const)
    .filter((part) => w.has(`loss.${part}`))
    .map((part) => `MAX(${lossSum(w, part)}, 0)`);
  w.parameter("equityCorrelation", regime.parameter(MARKET.equityCorrelation));
  w.step("loss1", "Loss on type 1", `MAX(${lossSum(w, "equity1")}${sold}, 0)`, equityLosses.equity1);
  w.step(
    "loss2",
    "Loss on type 2 and infrastructure",
    others.join(" + ") || "0",
    secondLoss(equityLosses),
    "DR Art. 168(4)",
  );
}

function explainSpread(w: Workings, { hedges }: AssetBook, { uncovered, spreadParts }: PortfolioScr): void {
  const share = hedges ? "IF(SUM(credit) > 0, MAX(1 - hedges.cdsNotional / SUM(credit), 0), 1)" : "1";
  const bonds = `uncovered * MAX(${lossSum(w, "spread")} + ${lossSum(w, "cover")}, 0)`;
  const securitisations = `uncovered * MAX(${lossSum(w, "securitisation")}, 0)`;
  const derivatives = `MAX(${lossSum(w, "rise")}, ${lossSum(w, "fall")}, 0) + MAX(${lossSum(w, "reference")}, 0)`;
  w.step("uncovered", "Share of the spread risk that is not hedged", share, uncovered);
  w.step("bonds", "Spread risk on bonds and loans", bonds, spreadParts.bonds, "DR Art. 176");
  w.step(
    "securitisations",
    "Spread risk on securitisations",
    securitisations,
    spreadParts.securitisations,
    "DR Art. 178",
  );
  w.step("derivatives", "Spread risk on credit derivatives", derivatives, spreadParts.derivatives, "DR Art. 179");
}

function explainAssetBase(w: Workings, { holdings }: AssetBook, { assets }: PortfolioScr): void {
  const formula = (row: number): string => (isInAssetBase(holdings[row - 1]) ? "MAX(value[i], 0)" : "0");
  const amounts = holdings.map((holding) => (isInAssetBase(holding) ? Math.max(valueOf(holding), 0) : 0));
  w.section("The asset base", "Long positions, without cash, mortgages, derivatives and unit-linked assets.");
  w.table(
    "By position",
    [column("base", "In the base", formula, amounts)],
    holdings.map(({ position }) => position.id),
  );
  w.step("assets", "Asset base", "SUM(base)", assets, "DR Art. 184(2)");
}
