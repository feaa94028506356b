// The market SCR job's views. Most are made as the holdings pass, which takes less time and memory than keeping them.
import type { JobInput, ResultTable } from "../src/batch/job";
import { table } from "../src/cells/results";
import { valueOf } from "../src/pricing/funds/holding";
import { withHoldings } from "../src/solvency/market/book/assetBookInput";
import type { OpenBook, Reading } from "../src/solvency/market/book/assetBookInput";
import type { PortfolioTotals } from "../src/solvency/market/book/portfolio";
import { portfolioItems, portfolioScr, Tally } from "../src/solvency/market/book/portfolioScr";
import { ASSET_HEADERS, AssetRows } from "../src/solvency/market/views/assetView";
import { positionShares, shareIds } from "../src/solvency/market/views/contributions";
import { REPORT_HEADERS, reportView } from "../src/solvency/market/views/reportView";

export const VIEWS = { summary: [], positions: [], assets: [], "S.26.01": ["QRT"], assumptions: [] };
type View = keyof typeof VIEWS;

const ASSUMPTION_HEADERS = ["Item", "Rows", "Market value", "Share of market value", "Notional of derivatives"];

interface ShockedBook {
  scr: PortfolioTotals;
  reading: Reading;
  /** Is called last, since the job may yet add to what was assumed. It returns the rows that it has not written. */
  results(write: JobInput["write"]): ResultTable | Promise<ResultTable>;
}

export function needsAllHoldings(view: View): boolean {
  return view === "positions" || view === "S.26.01";
}

/** `refuseEmpty` is called where the book has no holding. */
export function shockFor(view: View, book: OpenBook, refuseEmpty: () => never): ShockedBook {
  return needsAllHoldings(view) ? shockTogether(view, book, refuseEmpty) : shockInTurn(view, book, refuseEmpty);
}

function shockInTurn(view: View, book: OpenBook, refuseEmpty: () => never): ShockedBook {
  const tally = new Tally(book);
  const assetRows = view === "assets" ? new AssetRows(book) : undefined;
  let count = 0;
  const reading = book.forEachHolding((holding) => {
    const losses = tally.add(holding);
    assetRows?.add(holding, losses);
    count++;
  });
  if (!count) refuseEmpty();
  const scr = tally.close();
  async function results(write: JobInput["write"]): Promise<ResultTable> {
    if (assetRows) {
      for (const rows of assetRows.parts(scr)) await write({ headers: ASSET_HEADERS, rows });
      return { headers: ASSET_HEADERS, rows: [] };
    }
    if (view === "assumptions") return { headers: ASSUMPTION_HEADERS, rows: reading.dataQuality.rows() };
    return { headers: ["Item", "Value"], rows: [...portfolioItems(scr), ...(reading.fallbacks?.items() ?? [])] };
  }
  return { scr, reading, results };
}

function shockTogether(view: View, open: OpenBook, refuseEmpty: () => never): ShockedBook {
  const book = withHoldings(open);
  if (!book.holdings.length) refuseEmpty();
  const scr = portfolioScr(book);
  function results(): ResultTable {
    if (view === "S.26.01") return { headers: REPORT_HEADERS, rows: reportView(book, scr) };
    const values = [...book.holdings.map(valueOf), ""];
    const { grid } = table({ ID: shareIds(book), "Market value": values, ...positionShares(book, scr) });
    return { headers: grid[0].map(String), rows: grid.slice(1) };
  }
  return { scr, reading: book, results };
}
