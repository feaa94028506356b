import type { Argument } from "../../src/cells/argument";
import { list, table } from "../../src/cells/results";
import type { Result } from "../../src/cells/results";
import { explainFallbacks } from "../../src/pricing/fallback/fallbackSteps";
import type { AssetBook } from "../../src/solvency/market/book/portfolio";
import { openBook, withHoldings } from "../../src/solvency/market/book/assetBookInput";
import type { BookArguments, OpenBook, Reading } from "../../src/solvency/market/book/assetBookInput";
import { portfolioItems, portfolioScr, Tally } from "../../src/solvency/market/book/portfolioScr";
import { explainPortfolioScr } from "../../src/solvency/market/book/portfolioSteps";
import { ASSET_HEADERS, assetView, explainAssetView } from "../../src/solvency/market/views/assetView";
import { explainPositionShares, positionShares, shareIds } from "../../src/solvency/market/views/contributions";
import { oneTable } from "../kit/gate";
import type { Outcome } from "../kit/gate";
import { refuseLargeResult } from "../kit/output";

type Arguments = BookArguments & Record<"funds" | "filed" | "fx_rates" | "fallback", Argument>;

const SHARE_COLUMNS = 8;

/**
 * The market SCR of an asset list, with its funds and derivatives, as a list: Market value, Modified duration, Interest up, Interest down, each sub-module, Diversification, SCR market.
 * @customfunction
 * @param positions S.06.02 as filed, a Tripartite Template, or a table with ID, Type or CIC, Issuer, Sector, Rating, Currency and Market value; for debt also Notional, Maturity, Coupon and Price, or Duration. Further columns by type.
 * @param valuation_date The date of the valuation. With a TPT it may be empty.
 * @param curves A table with Maturity, Zero, Up and Down; with a Currency column if securities are in several.
 * @param regime 2016 or 2027, or a list that starts Regime | 2027 and overrides parameters.
 * @param [liability_flows] The liabilities' cash flows, or a table of Time (or Date, or calendar Year), Amount and Currency. Amounts are in the reporting currency.
 * @param [symmetric_adj] The symmetric adjustment. It is needed where there is equity risk.
 * @param [liability_curves] The curves with the VA, for the liabilities. By default, curves.
 * @param [reporting_currency] By default a TPT's, or the positions' only currency, or else EUR.
 * @param [hedges] A list as PORTFOLIO_HEDGE gives, for the SCR after those hedges.
 * @param [funds] The rows of the funds that are held: a Tripartite Template, or a table like positions with a column Fund.
 * @param [filed] Further tables of S.06.02 and S.08.01 as filed, stacked with their headers.
 * @param [fx_rates] For the notionals in S.08.01 of 2023, a list: a currency, and one unit's value in the reporting currency.
 * @param [fallback] "prudent" treats a row that would be refused, or that lacks curves, as type 2 equity or cash.
 * @example =SCR_PORTFOLIO({"ID","Type","Rating","Notional","Maturity","Coupon","Price","Market value";"B1","fixed","A",1000,"2028-06-15",0.04,101.5,"";"E1","equity","NR","","","","",300}, "2024-12-31", {"Maturity","Zero","Up","Down";1,0.022,0.038,0.006;5,0.024,0.037,0.013}, 2027, {300;300;300}, 0.029)
 */
export function SCR_PORTFOLIO(
  positions: any[][],
  valuation_date: any[][],
  curves: any[][],
  regime: any[][],
  liability_flows?: any[][],
  symmetric_adj?: any[][],
  liability_curves?: any[][],
  reporting_currency?: any[][],
  hedges?: any[][],
  funds?: any[][],
  filed?: any[][],
  fx_rates?: any[][],
  fallback?: any[][],
): any[][] {
  return oneTable(
    {
      positions,
      valuation_date,
      curves,
      regime,
      liability_flows,
      symmetric_adj,
      liability_curves,
      reporting_currency,
      hedges,
      funds,
      filed,
      fx_rates,
      fallback,
    },
    totals,
  );
}

/**
 * Each position's share of the market SCR after diversification, by sub-module and in total. A last row holds the liabilities and hedges, so that the shares add up.
 * @customfunction
 * @param positions S.06.02 as filed, a Tripartite Template, or a table with ID, Type or CIC, Issuer, Sector, Rating, Currency and Market value; for debt also Notional, Maturity, Coupon and Price, or Duration. Further columns by type.
 * @param valuation_date The date of the valuation. With a TPT it may be empty.
 * @param curves A table with Maturity, Zero, Up and Down; with a Currency column if securities are in several.
 * @param regime 2016 or 2027, or a list that starts Regime | 2027 and overrides parameters.
 * @param [liability_flows] The liabilities' cash flows, or a table of Time (or Date, or calendar Year), Amount and Currency. Amounts are in the reporting currency.
 * @param [symmetric_adj] The symmetric adjustment. It is needed where there is equity risk.
 * @param [liability_curves] The curves with the VA, for the liabilities. By default, curves.
 * @param [reporting_currency] By default a TPT's, or the positions' only currency, or else EUR.
 * @param [hedges] A list as PORTFOLIO_HEDGE gives, for the SCR after those hedges.
 * @param [funds] The rows of the funds that are held: a Tripartite Template, or a table like positions with a column Fund.
 * @param [filed] Further tables of S.06.02 and S.08.01 as filed, stacked with their headers.
 * @param [fx_rates] For the notionals in S.08.01 of 2023, a list: a currency, and one unit's value in the reporting currency.
 * @param [fallback] "prudent" treats a row that would be refused, or that lacks curves, as type 2 equity or cash.
 * @example =SCR_POSITIONS({"ID","Type","Rating","Notional","Maturity","Coupon","Price","Market value";"B1","fixed","A",1000,"2028-06-15",0.04,101.5,"";"E1","equity","NR","","","","",300}, "2024-12-31", {"Maturity","Zero","Up","Down";1,0.022,0.038,0.006;5,0.024,0.037,0.013}, 2027, {300;300;300}, 0.029)
 */
export function SCR_POSITIONS(
  positions: any[][],
  valuation_date: any[][],
  curves: any[][],
  regime: any[][],
  liability_flows?: any[][],
  symmetric_adj?: any[][],
  liability_curves?: any[][],
  reporting_currency?: any[][],
  hedges?: any[][],
  funds?: any[][],
  filed?: any[][],
  fx_rates?: any[][],
  fallback?: any[][],
): any[][] {
  return oneTable(
    {
      positions,
      valuation_date,
      curves,
      regime,
      liability_flows,
      symmetric_adj,
      liability_curves,
      reporting_currency,
      hedges,
      funds,
      filed,
      fx_rates,
      fallback,
    },
    shares,
  );
}

/**
 * Each position's own losses, with funds looked through: ID, Fund, Class, Method, Market value, Interest up, Interest down, Equity, Property, Spread, Currency, Note. A gain is negative.
 * @customfunction
 * @param positions S.06.02 as filed, a Tripartite Template, or a table with ID, Type or CIC, Issuer, Sector, Rating, Currency and Market value; for debt also Notional, Maturity, Coupon and Price, or Duration. Further columns by type.
 * @param valuation_date The date of the valuation. With a TPT it may be empty.
 * @param curves A table with Maturity, Zero, Up and Down; with a Currency column if securities are in several.
 * @param regime 2016 or 2027, or a list that starts Regime | 2027 and overrides parameters.
 * @param [liability_flows] The liabilities' cash flows, or a table of Time (or Date, or calendar Year), Amount and Currency. Amounts are in the reporting currency.
 * @param [symmetric_adj] The symmetric adjustment. It is needed where there is equity risk.
 * @param [liability_curves] The curves with the VA, for the liabilities. By default, curves.
 * @param [reporting_currency] By default a TPT's, or the positions' only currency, or else EUR.
 * @param [hedges] A list as PORTFOLIO_HEDGE gives, for the SCR after those hedges.
 * @param [funds] The rows of the funds that are held: a Tripartite Template, or a table like positions with a column Fund.
 * @param [filed] Further tables of S.06.02 and S.08.01 as filed, stacked with their headers.
 * @param [fx_rates] For the notionals in S.08.01 of 2023, a list: a currency, and one unit's value in the reporting currency.
 * @param [fallback] "prudent" treats a row that would be refused, or that lacks curves, as type 2 equity or cash.
 * @example =SCR_ASSETS({"ID","Type","Notional","Maturity","Coupon","Market value";"S1","swap",500,"2028-06-15",0.025,"";"F1","fund","","","",300}, "2024-12-31", {"Maturity","Zero","Up","Down";1,0.022,0.038,0.006;5,0.024,0.037,0.013}, 2016, , 0.029, , , , {"Fund","ID","Type","Rating","Duration","Market value";"F1","B1","fixed","A",3.5,70;"F1","E1","equity","","",30})
 */
export function SCR_ASSETS(
  positions: any[][],
  valuation_date: any[][],
  curves: any[][],
  regime: any[][],
  liability_flows?: any[][],
  symmetric_adj?: any[][],
  liability_curves?: any[][],
  reporting_currency?: any[][],
  hedges?: any[][],
  funds?: any[][],
  filed?: any[][],
  fx_rates?: any[][],
  fallback?: any[][],
): any[][] {
  return oneTable(
    {
      positions,
      valuation_date,
      curves,
      regime,
      liability_flows,
      symmetric_adj,
      liability_curves,
      reporting_currency,
      hedges,
      funds,
      filed,
      fx_rates,
      fallback,
    },
    ownLosses,
  );
}

function open(args: Arguments): OpenBook {
  return openBook(args, { funds: [args.funds], filed: [args.filed], fxRates: args.fx_rates, fallback: args.fallback });
}

function noteFallbacks({ fallback }: Arguments, { fallbacks }: Reading): void {
  for (const cause of fallbacks?.causes ?? []) fallback.note("Assumed", `it is used for ${cause}`);
}

function totals(args: Arguments): Outcome<Result> {
  const opened = open(args);
  const tally = new Tally(opened);
  const reading = opened.forEachHolding((holding) => tally.add(holding));
  noteFallbacks(args, reading);
  return {
    result: list([...portfolioItems(tally.close()), ...(reading.fallbacks?.items() ?? [])]),
    explain(w) {
      const book = withHoldings(opened);
      explainPortfolioScr(w, book, portfolioScr(book));
      if (book.fallbacks) explainFallbacks(w, book.holdings);
    },
  };
}

/** For a result with a row of so many `columns` for each holding. */
function wholeBook(args: Arguments, columns: number): AssetBook {
  const opened = open(args);
  refuseLargeResult(columns * opened.count);
  const book = withHoldings(opened);
  refuseLargeResult(columns * book.holdings.length);
  noteFallbacks(args, book);
  return book;
}

function shares(args: Arguments): Outcome<Result> {
  const book = wholeBook(args, SHARE_COLUMNS);
  const scr = portfolioScr(book);
  const byRisk = positionShares(book, scr);
  return {
    result: table({ ID: shareIds(book), ...byRisk }),
    explain(w) {
      explainPortfolioScr(w, book, scr);
      explainPositionShares(w, book, scr, byRisk);
    },
  };
}

function ownLosses(args: Arguments): Outcome<Result> {
  const book = wholeBook(args, ASSET_HEADERS.length);
  const scr = portfolioScr(book);
  const view = assetView(book, scr);
  return {
    result: table(view),
    explain(w) {
      explainPortfolioScr(w, book, scr);
      explainAssetView(w, book, scr, view);
    },
  };
}
