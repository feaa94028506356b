// S.26.01, as the job `market-scr` gives it, with the groups that each shock moves as its liabilities.
import { sum } from "../../../core/arrays";
import type { Value } from "../../../core/steps";
import { currencyFactor } from "../../market/book/losses";
import type { PortfolioTotals } from "../../market/book/portfolio";
import { portfolioScr } from "../../market/book/portfolioScr";
import { reportView } from "../../market/views/reportView";
import type { MarketRun } from "../../underwriting/runs";
import type { MarketRisk } from "../steps/marketRisk";
import type { Valuation } from "../valuation";
import { template } from "./templates";
import type { TemplateRow, View } from "./templates";

const COLUMNS = [
  "C0020 Assets",
  "C0030 Liabilities",
  "C0040 Assets after the shock",
  "C0050 Liabilities after the shock, net",
  "C0060 Net SCR",
  "C0070 Liabilities after the shock, gross",
  "C0080 Gross SCR",
];

const RUNS_BY_ROW: Record<string, MarketRun | undefined> = {
  R0110: "Interest down",
  R0120: "Interest up",
  R0210: "Equity type 1",
  R0250: "Equity type 2",
  R0300: "Property",
  R0410: "Spread",
};
const CURRENCY_MOVES: Record<string, number | undefined> = { R0610: 1, R0620: -1 };

export function marketTemplate({ market }: Valuation): View {
  const ofAssets = portfolioScr(market.book);
  const chargesOf = (totals: PortfolioTotals): Value[] =>
    reportView(market.book, { ...ofAssets, ...totals }).map((row) => row[row.length - 1]);
  const [gross, net] = [chargesOf(market.gross), chargesOf(market.net)];
  const rows = reportView(market.book, ofAssets).map(([code, item, assets, , assetsAfter], at): TemplateRow => {
    const liabilities = assetsAfter === "" ? {} : liabilitiesIn(String(code), market);
    return [
      String(code),
      String(item),
      { C0020: assets, C0040: assetsAfter, ...liabilities, C0060: net[at], C0080: gross[at] },
    ];
  });
  return template(COLUMNS, rows);
}

function liabilitiesIn(code: string, { liabilities, book }: MarketRisk): TemplateRow[2] {
  const run = RUNS_BY_ROW[code];
  const shocked = liabilities.map(({ group, value, gross, net }) => {
    const onCurrency = (CURRENCY_MOVES[code] ?? 0) * currencyFactor(group.currency, book) * value;
    return { value, gross: run ? gross[run] : onCurrency, net: run ? net[run] : onCurrency };
  });
  const moved = shocked.filter(({ gross, net }) => gross || net);
  return {
    C0030: sum(moved.map(({ value }) => value)),
    C0050: sum(moved.map(({ value, net }) => value + net)),
    C0070: sum(moved.map(({ value, gross }) => value + gross)),
  };
}
