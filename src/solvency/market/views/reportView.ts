// The market SCR in the rows of the supervisory template S.26.01, gross of any loss absorption by technical provisions.
// The row codes follow a transcription of taxonomy 2.4.
import { sum } from "../../../core/arrays";
import type { Value } from "../../../core/steps";
import { isSecuritisation } from "../../../law/creditQuality";
import { movesWithRates } from "../../../pricing/derivatives/model";
import { isUnitLinked, valueOf } from "../../../pricing/funds/holding";
import { creditExposure } from "../../../pricing/positions/position";
import type { EquityClass, Position } from "../../../pricing/positions/position";
import { scenarioValues } from "../../interest/interestRisk";
import { currencyFactor } from "../book/losses";
import { exposureTo, worseMove } from "../book/portfolio";
import type { AssetBook, PortfolioScr, Shock } from "../book/portfolio";
import { hedgingSwapGain } from "../book/portfolioScr";
import { equityFall, TYPE_1 } from "../equityRisk";

export const REPORT_HEADERS = [
  "Row",
  "Item",
  "C0020 Assets",
  "C0030 Liabilities",
  "C0040 Assets after the shock",
  "C0070 Liabilities after the shock",
  "C0080 Gross SCR",
];

/** What is sensitive to a shock. A derivative counts among the assets, whatever its sign. */
interface Shocked {
  assets: number;
  assetLoss: number;
  liabilities?: number;
  liabilitiesAfter?: number;
  charge: number;
}

function shockedRow(code: string, item: string, shocked: Shocked): Value[] {
  const { assets, assetLoss, liabilities = 0, liabilitiesAfter = liabilities, charge } = shocked;
  return [code, item, assets, liabilities, assets - assetLoss, liabilitiesAfter, charge];
}

function chargeRow(code: string, item: string, charge: number, assets: Value = ""): Value[] {
  return [code, item, assets, "", "", "", charge];
}

export function reportView(book: AssetBook, result: PortfolioScr): Value[][] {
  const { charges, sums, spreadParts, cds, uncovered, scr } = result;
  const valueWhere = (isSensitive: (position: Position) => boolean): number =>
    sum(book.holdings.filter((holding) => !isUnitLinked(holding) && isSensitive(holding.position)).map(valueOf));

  function interest(shock: Shock): Shocked {
    const owed = book.liabilities.map(scenarioValues);
    const losses = result.losses.map((loss) => loss[shock] + (shock === "up" ? loss.counterUp : loss.counterDown));
    return {
      assets: valueWhere(({ debt, model }) => debt !== undefined || (model !== undefined && movesWithRates(model))),
      assetLoss: sum(losses) - hedgingSwapGain(book, shock),
      liabilities: sum(owed.map(({ zero }) => zero)),
      liabilitiesAfter: sum(owed.map((values) => values[shock])),
      charge: charges[`Interest ${shock}`],
    };
  }

  function equity(name: EquityClass): Shocked {
    const sold = name === "equity1" ? (book.hedges?.["Equity notional"] ?? 0) : 0;
    return {
      assets: valueWhere(({ equityClass }) => equityClass === name),
      assetLoss: sums[name] - (sold && sold * equityFall(TYPE_1, book.symmetricAdjustment, book.regime)),
      charge: result.equityLosses[name],
    };
  }

  const onSpreads = (isTranche: boolean): number =>
    valueWhere((position) => creditExposure(position) !== 0 && isSecuritisation(position.sector) === isTranche);
  /** The loss on credit-linked notes counts whichever scenario binds. */
  const creditDerivatives = (move: "rise" | "fall"): Shocked => ({
    assets: valueWhere(({ type }) => type === "cds" || type === "cln"),
    assetLoss: cds[move] + sums.reference,
    charge: Math.max(cds[move], 0) + Math.max(sums.reference, 0),
  });
  const property = {
    assets: valueWhere(({ type }) => type === "property"),
    assetLoss: sums.property,
    charge: charges.Property,
  };
  const bonds = {
    assets: onSpreads(false),
    assetLoss: uncovered * (sums.spread + cds.cover),
    charge: spreadParts.bonds,
  };
  const tranches = {
    assets: onSpreads(true),
    assetLoss: uncovered * sums.securitisation,
    charge: spreadParts.securitisations,
  };
  return [
    chargeRow("R0100", "Interest rate risk", scr.amounts[0]),
    shockedRow("R0110", "Interest rates down", interest("down")),
    shockedRow("R0120", "Interest rates up", interest("up")),
    chargeRow("R0200", "Equity risk", charges.Equity),
    shockedRow("R0210", "Type 1 equities", equity("equity1")),
    shockedRow("R0250", "Type 2 equities", equity("equity2")),
    shockedRow("R0291", "Infrastructure corporate equities", equity("infrastructureCorporate")),
    shockedRow("R0292", "Other infrastructure equities", equity("infrastructure")),
    shockedRow("R0300", "Property risk", property),
    chargeRow("R0400", "Spread risk", charges.Spread),
    shockedRow("R0410", "Bonds and loans", bonds),
    chargeRow("R0420", "Credit derivatives", spreadParts.derivatives),
    shockedRow("R0430", "Credit derivatives, spreads down", creditDerivatives("fall")),
    shockedRow("R0440", "Credit derivatives, spreads up", creditDerivatives("rise")),
    shockedRow("R0450", "Securitisation positions", tranches),
    chargeRow("R0500", "Market risk concentrations", charges.Concentration, result.assets),
    chargeRow("R0600", "Currency risk", charges.Currency),
    shockedRow("R0610", "Foreign currencies rise", currencies(book, result, 1)),
    shockedRow("R0620", "Foreign currencies fall", currencies(book, result, -1)),
    chargeRow("R0700", "Diversification", scr.total - sum(scr.amounts)),
    chargeRow("R0800", "Total market risk", scr.total),
  ];
}

/** Both rows have every foreign currency's amounts (EIOPA Q&A 2003), and the charges of those for which that move is the worse. */
function currencies(book: AssetBook, result: PortfolioScr, move: 1 | -1): Shocked {
  const total = { assets: 0, assetLoss: 0, liabilities: 0, liabilitiesAfter: 0, charge: 0 };
  for (const [code, net] of result.currencies) {
    if (code === book.reporting) continue;
    const exposure = exposureTo(net, move < 0 ? "fall" : "rise");
    const change = move * currencyFactor(code, book);
    const owed = sum(
      book.liabilities.filter(({ currency }) => currency === code).map((side) => scenarioValues(side).zero),
    );
    total.assets += net.exposure + owed;
    total.assetLoss -= change * (exposure + owed);
    total.liabilities += owed;
    total.liabilitiesAfter += (1 + change) * owed;
    if (move === (worseMove(net) > 0 ? -1 : 1)) total.charge += Math.max(-change * exposure, 0);
  }
  return total;
}
