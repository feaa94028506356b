// The job shocks each holding as it is read, and the worksheet function keeps them all. Their views must be the same.
import { argsOf, BOND, CDS, NEXT_YEAR, SHARE } from "../support/assetBook";
import { call } from "../support/call";
import { run } from "../support/jobs";

const FUND = { Type: "fund", "Market value": 500 };
const ROWS = [
  { ...CDS, Notional: -150 },
  {
    ID: "H",
    Type: "fx forward",
    Currency: "USD",
    Notional: -80,
    "Market value": 1,
    Maturity: "2026-06-30",
    "Hedge status": "not rolled",
  },
  BOND,
  { ...FUND, ID: "Outer" },
  { ...FUND, ID: "Inner" },
  { ...FUND, ID: "Inner", "Unit-linked": "yes" },
];
const FUNDS = [
  { ...SHARE, Fund: "Outer", Currency: "USD" },
  { ...FUND, Fund: "Outer", ID: "Inner" },
  { ...BOND, Fund: "Inner", Maturity: NEXT_YEAR },
  { ...CDS, Fund: "Inner", Notional: 40 },
];

test.each([
  ["assets", "SCR_ASSETS"],
  ["summary", "SCR_PORTFOLIO"],
])("the view %s is %s, with a fund held three times, CDS and a hedge that is not rolled", async (view, name) => {
  const args = argsOf(ROWS, { funds: FUNDS });
  const [positions, valuation_date, curves, regime, , symmetric_adj, , reporting_currency, , funds] = args;
  const parameters = { valuation_date, curves, regime, symmetric_adj, reporting_currency, funds, view };
  const { rows, rejected } = await run("market-scr", positions, parameters);
  expect(rejected).toEqual([]);
  expect(rows).toEqual(call(name, ...args).slice(view === "assets" ? 1 : 0));
});
