// Market risk, and the views of the job `market-scr` that lead from its figures to the positions.
import { SCR_MARKET } from "../../../functions/calculations";
import { table } from "../../../src/cells/results";
import { pluck, sum } from "../../../src/core/arrays";
import type { Value } from "../../../src/core/steps";
import { valueOf } from "../../../src/pricing/funds/holding";
import type { SheetPlan } from "../../../src/sheets/plan";
import { balanceRowOf, valueOfInvestment } from "../../../src/solvency/insurer/investments";
import type { MarketRisk } from "../../../src/solvency/insurer/steps/marketRisk";
import type { PortfolioScr } from "../../../src/solvency/market/book/portfolio";
import { marketItems } from "../../../src/solvency/market/marketScr";
import { assetView } from "../../../src/solvency/market/views/assetView";
import { positionShares, shareIds } from "../../../src/solvency/market/views/contributions";
import { MARKET_RUNS } from "../../../src/solvency/underwriting/runs";
import type { MarketRun } from "../../../src/solvency/underwriting/runs";
import type { QuarterEnd } from "../quarterEnd";
import type { Listed, ModuleSheet } from "./moduleSheet";
import { INDENT, ReturnSheet, withoutUnused } from "./returnSheet";

type Basis = "gross" | "net";

/** The runs whose losses join each shock's losses on the assets. */
const SHOCKS = {
  "Interest up": ["Interest up"],
  "Interest down": ["Interest down"],
  Equity: ["Equity type 1", "Equity type 2"],
  Property: ["Property"],
  Spread: ["Spread"],
} satisfies Record<string, MarketRun[]>;

/** A longer note on a position may need a second line. */
const NOTE = { header: `${INDENT}Note`, letters: 50, pixels: 480 };

export function writeMarket(sheet: ModuleSheet, market: MarketRisk, ofAssets: PortfolioScr): void {
  const cutsBonuses = market.liabilities.some(({ gross, net }) => MARKET_RUNS.some((run) => gross[run] !== net[run]));
  const bases: Basis[] = cutsBonuses ? ["gross", "net"] : ["gross"];
  const choosing = (["up", "down"] as const).map((shock): Listed => [
    `Net interest ${shock}`,
    market.net.charges[`Interest ${shock}`],
    "The greater chooses the interest shock",
  ]);
  for (const basis of bases) {
    const { charges, scr } = market[basis];
    const items = Object.entries(charges).map(([risk, charge]): Listed => [
      risk,
      charge,
      risk in SHOCKS ? "Below, and S.26.01" : "S.26.01, and sheet Position shares",
    ]);
    sheet.calculation({
      title: `Market risk, ${basis}`,
      by: { SCR_MARKET },
      figures: marketItems(scr),
      totals: ["SCR market"],
      inputs: () => [sheet.inputList(cutsBonuses && basis === "gross" ? [...items, ...choosing] : items), sheet.regime],
    });
  }
  writeLosses(sheet, market, ofAssets);
  for (const basis of bases) {
    sheet.heading(`Each group's loss, ${basis}`);
    sheet.note(
      `The rise in its best estimate less reinsurance, ${basis === "net" ? "after bonuses are cut" : "with any bonuses unchanged"}.`,
    );
    const rows = market.liabilities.map((each) => [each.group.name, ...MARKET_RUNS.map((run) => each[basis][run])]);
    sheet.columns(withoutUnused({ headers: ["Group", ...MARKET_RUNS], rows }, MARKET_RUNS.slice(2)));
  }
}

function writeLosses(sheet: ModuleSheet, { book, liabilities, gross }: MarketRisk, ofAssets: PortfolioScr): void {
  sheet.heading("From the losses to the gross charges");
  sheet.note(
    "The assets' losses add up the sheet Position losses. A charge differs from the total where a gain counts as 0, where the two types of equity diversify, or where a hedge counts only in part.",
  );
  const assets = assetView(book, ofAssets);
  const losses = pluck(liabilities, "gross");
  const rows = (Object.keys(SHOCKS) as (keyof typeof SHOCKS)[]).map((shock) => {
    const onAssets = sum(assets[shock]);
    const onLiabilities = sum(SHOCKS[shock].map((run) => sum(pluck(losses, run))));
    return [shock, onAssets, onLiabilities, onAssets + onLiabilities, gross.charges[shock]];
  });
  sheet.columns({ headers: ["Shock", "Loss on assets", "Loss on liabilities", "Total", "Charge"], rows });
}

export function assetSheets(run: QuarterEnd, ofAssets: PortfolioScr): SheetPlan[] {
  const { insurer, market } = run.current.valuation;
  const { book } = market;
  function listSheet(name: string, title: string, subtitle: string, [headers, ...rows]: Value[][]): SheetPlan {
    const sheet = new ReturnSheet(run, name, title, subtitle);
    const top = sheet.row + 1;
    sheet.list(headers.map(String), rows);
    const left = headers.indexOf(NOTE.header);
    if (left > 0) sheet.format({ top: top - 1, left, rows: rows.length + 1, columns: 1 }, "left");
    for (const [at, { [left]: note = "" }] of rows.entries())
      if (String(note).length > NOTE.letters) sheet.longLabel(top + at, left, String(note), NOTE.pixels);
    return sheet.finish();
  }
  const values = insurer.assets.investments.map((investment) => {
    const value = valueOfInvestment(investment);
    return [balanceRowOf(investment, value), investment.position.id, investment.position.type, value];
  });
  const { Note: notes, ...losses } = assetView(book, ofAssets);
  const inOrder = values.sort(([a], [b]) => String(a).localeCompare(String(b)));
  const shares = {
    ID: shareIds(book),
    "Market value": [...book.holdings.map(valueOf), 0],
    ...positionShares(book, ofAssets),
  };
  return [
    listSheet(
      "Position values",
      "Each position in the balance sheet",
      "By its row of S.02.01. Funds are not looked through here.",
      [["Row", "ID", "Class", "Value"], ...inOrder],
    ),
    listSheet(
      "Position losses",
      "Each position's losses",
      "The view assets of the job market-scr: after look-through, and before any netting. A gain is negative.",
      table({ ...losses, [NOTE.header]: notes.map((note) => INDENT + note) }).grid,
    ),
    listSheet(
      "Position shares",
      "Each position's share of the assets' market risk",
      "The view positions of the job market-scr. It is of the assets alone, so its total is not the insurer's market risk, which has the liabilities too.",
      table(shares).grid,
    ),
  ];
}
