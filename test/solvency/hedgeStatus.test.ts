// DR Art. 209(2): a hedge that is not rolled counts for its days. EIOPA Q&A 1568: what is no hedge only loses.
import fc from "fast-check";
import { Argument } from "../../src/cells/argument";
import { openBook, withHoldings } from "../../src/solvency/market/book/assetBookInput";
import { Tally } from "../../src/solvency/market/book/portfolioScr";
import { argsOf, assets, BOND, CDS, DEBT, refused, scr, SHARE, total } from "../support/assetBook";
import { CURVES, DATE, tptOf } from "../support/assets";
import { call, columns, expectClose } from "../support/call";

const IN_73_DAYS = "2026-03-14";
const FUTURE = { ID: "H", Type: "equity future", Notional: -50, Maturity: IN_73_DAYS };
const FORWARD = { ID: "X", Type: "fx forward", Currency: "USD", Notional: -80, Maturity: IN_73_DAYS };
const as = (status, row) => ({ ...row, "Hedge status": status });

test.each([
  ["", 1],
  ["rolled", 1],
  ["not rolled", 0.2],
  ["no", 0],
])("a gain under the status %j counts %f times, and a loss in full", (status, share) => {
  expectClose(scr([SHARE, as(status, FUTURE)]).Equity, 0.42 * (100 - 50 * share), 1e-9);
  expectClose(scr([SHARE, as(status, { ...FUTURE, Notional: 50 })]).Equity, 0.42 * 150, 1e-9);
});

test("each move of a currency counts the forward apart", () => {
  const sold = 80 / 1.04 ** 0.2;
  const dollars = (value) => ({ ...SHARE, Currency: "USD", "Market value": value });
  expectClose(scr([dollars(100), as("not rolled", FORWARD)]).Currency, 0.25 * (100 - 0.2 * sold), 1e-9);
  expectClose(scr([dollars(10), as("no", FORWARD)]).Currency, 0.25 * (sold - 10), 1e-9);
});

test("a naked short does not net in concentration", () => {
  const long = { ...DEBT, Issuer: "Alpha" };
  const naked = scr([long, as("no", { ...long, ID: "S", "Market value": -60 })]);
  expect([naked.Concentration, naked.Spread]).toEqual([scr([long]).Concentration, scr([long]).Spread]);
});

test("protection that is no hedge covers no bond", () => {
  const own = assets([BOND, as("no", { ...CDS, Notional: -100 })]);
  expect(own.Spread[1]).toBeGreaterThan(0);
});

test("the legs of a TPT's swap are one contract", () => {
  const leg = { 12: "XLD1", 16: "S", 19: 100, 24: 0, 33: 2.5, 38: 1, 39: "2030-12-31" };
  const swap = (status) => [
    { ...leg, 14: "Pays", 28: -100, 32: "Fixed", 65: status },
    { ...leg, 14: "Gets", 28: 100, 32: "Floating" },
  ];
  const losses = (status) =>
    columns(call("SCR_ASSETS", tptOf({ 12: "XT72", 14: "C", 24: 9 }, ...swap(status)), DATE, CURVES, 2016));
  expect(losses("EPM")["Interest up"]).toEqual([0, 0, 0]);
  expect(losses("EPM")["Interest down"]).toEqual(losses("Y")["Interest down"]);
});

test("a hedge that is not rolled needs its end", () => {
  expect(refused([as("not rolled", { ...FUTURE, Maturity: "" })])).toMatch(
    /\(H\), Maturity: a hedge that is not rolled/,
  );
});

test("the status of a fund that is looked through is refused, not passed over", () => {
  const short = as("no", { ID: "F", Type: "fund", "Market value": -50 });
  expect(refused([SHARE, short], { funds: [{ Fund: "F", ...SHARE }] })).toMatch(/\(F\), Hedge status: /);
});

test("a worse status never lowers a charge, and the positions' shares still add up", () => {
  const amount = fc.integer({ min: -300, max: 300 }).filter(Boolean);
  const property = fc.property(amount, amount, amount, (future, forward, bonds) => {
    const rows = (status) => [
      { ...SHARE, Currency: "USD" },
      DEBT,
      as(status, { ...FUTURE, Notional: future }),
      as(status, { ...FORWARD, Notional: forward }),
      as(status, { ID: "B", Type: "bond future", Notional: bonds, Duration: 5, Maturity: IN_73_DAYS }),
    ];
    const [rolled, partly, none] = ["rolled", "not rolled", "no"].map((status) => scr(rows(status)));
    for (const risk of ["Interest up", "Interest down", "Equity", "Currency"]) {
      expect(partly[risk]).toBeGreaterThan(rolled[risk] - 1e-9);
      expect(none[risk]).toBeGreaterThan(partly[risk] - 1e-9);
    }
    const shares = columns(call("SCR_POSITIONS", ...argsOf(rows("not rolled"))));
    expectClose(total(shares.Total.slice(0, -1)), partly["SCR market"], 1e-7);
  });
  fc.assert(property, { numRuns: 25, seed: 209 });
});

test("a tally closes again, without some derivatives, as if they were not held", () => {
  const derivatives = [as("not rolled", FORWARD), FUTURE, { ...CDS, Notional: -60 }];
  const held = [{ ...SHARE, Currency: "USD" }, BOND];
  const [positions, date, curves] = argsOf([...held, ...derivatives]);
  const given = {
    positions,
    valuation_date: [[date]],
    curves,
    regime: [[2016]],
    symmetric_adj: [[0.03]],
    reporting_currency: [["EUR"]],
  };
  const args = new Proxy({}, { get: (_, name) => new Argument(String(name), given[name] ?? [[null]]) });
  const book = withHoldings(openBook(args, { funds: [], filed: [], fxRates: args.fx_rates, fallback: args.fallback }));
  const tally = new Tally(book);
  for (const holding of book.holdings) tally.add(holding);
  const whole = tally.close().scr.total;
  expectClose(tally.close({ without: book.holdings.slice(2) }).scr.total, scr(held)["SCR market"], 1e-9);
  expect([whole, tally.close().scr.total]).toEqual(Array(2).fill(scr([...held, ...derivatives])["SCR market"]));
});
