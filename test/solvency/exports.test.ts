// Tables as custodians and reporting systems export them, with columns that change what the others mean.
import { notesOf } from "../../functions/kit/gate";
import { BOND, CDS, DEBT, IN_TWO_YEARS, NEXT_YEAR, notes, refused, scr, SHARE } from "../support/assetBook";
import { tableOf } from "../support/assets";
import { call, expectClose, items, refusal } from "../support/call";

const SWAP = { ID: "S", Type: "swap", Notional: 100, Maturity: IN_TWO_YEARS, Coupon: 0.02 };
const DOLLARS = { ...SHARE, Currency: "USD" };
const warnings = (result) => notesOf(result).flatMap(({ kind, text }) => (kind === "Warning" ? text : []));

describe("an asset list", () => {
  test.each([
    [SHARE, "Long/Short", "Short", -1],
    [BOND, "L/S", "S", -1],
    [SWAP, "Pay/Receive", "Pay", -1],
    [SWAP, "Payer/Receiver", "Receiver", 1],
    [{ ...CDS, Notional: 100 }, "Buy/Sell", "Buy", -1],
    [{ ...CDS, Notional: 100 }, "Protection", "Sold", 1],
  ])("a direction must agree with the sign: case %#", (row, header, word, sign) => {
    const signed = (by) => ({ ...row, [row.Notional ? "Notional" : "Market value"]: 100 * by });
    expect(refused([{ ...signed(-sign), [header]: word }])).toMatch(/only the sign is read/);
    expect(scr([{ ...signed(sign), [header]: word }])).toEqual(scr([signed(sign)]));
  });

  test.each(["Market value (EUR)", "Base market value", "Marktwert in Berichtswährung", "MV_PORTFOLIO_CCY"])(
    "a local value is not read in place of %s",
    (header) => {
      expect(refused([{ ...DOLLARS, [header]: 90 }])).toMatch(/differ/);
      expect(scr([{ ...DOLLARS, [header]: 100.4 }]).Currency).toBe(25);
    },
  );

  test("columns of ratings and currencies are known by their cells, whatever else they hold", () => {
    const under = (header, cells) => cells.map((cell) => ({ ...DEBT, [header]: cell }));
    expect(refused(under("Ocena", ["A", "AA", "NR"]))).toMatch(/may stand for Rating/);
    expect(refused(under("Waluta", ["EUR", "BRL"]))).toMatch(/may stand for Currency/);
    expect(scr(under("Group", ["A", "B"]))).toEqual(scr([DEBT, DEBT]));
  });

  test("a bond that floats is not priced as fixed", () =>
    expect(refused([{ ...BOND, "Coupon type": "Floating" }])).toMatch(/Type floater/));

  test.each([
    [{ ...DOLLARS, "FX rate": 1.1 }, /Warning.*"FX rate" is not applied/],
    [{ ...DEBT, "Accrued interest": 2 }, /Assumed.*not added/],
    [{ ...BOND, Currency: "USD", Price: "", "Market value": 45 }, /Warning.*far from its Notional/],
  ])("what is taken on trust is said: case %#", (row, note) => expect(notes([row])).toMatch(note));

  test("a fund's rows are not lost to its Type, nor its forwards' other leg to its currency", () => {
    const share = { ...SHARE, Fund: "F", Currency: "USD" };
    const forward = { Fund: "F", ID: "H", Type: "fx forward", Currency: "EUR", Notional: 50, Maturity: NEXT_YEAR };
    expect(notes([{ ...SHARE, ID: "F" }], { funds: [share] })).toMatch(/Warning.*Give it the Type fund/);
    expect(notes([{ ...DOLLARS, ID: "F", Type: "fund" }], { funds: [share, forward] })).toMatch(/Warning.*other leg/);
  });

  test("a further column leaves a plain list's result alone", () => {
    const zero = { ...BOND, Coupon: 0, Sector: 0 };
    const state = { ...BOND, Sector: "government" };
    expect(scr([{ ...zero, Duration: 1.9 }])).toEqual(scr([zero]));
    expect(scr([{ ...state, Country: "EMU", "Unit-linked": "-" }])).toEqual(scr([state]));
  });

  test("unit-linked may be said in German", () =>
    expectClose(scr(["ja", "nein"].map((word) => ({ ...SHARE, Fondsgebunden: word }))).Equity, 42, 1e-10));

  test.each([
    [{ Year: 1, Amount: -100 }, /Warning.*counts as income/],
    [{ Year: 1, "Amount (USD)": 100 }, /Warning.*taken to be in EUR/],
    [{ Year: 1, Amount: 100, Expenses: 5, Currency: "USD" }, /Warning.*"Expenses" is not read/],
  ])("doubtful liabilities: case %#", (row, note) => expect(notes([SHARE], { owed: tableOf(row) })).toMatch(note));

  test("foreign liabilities are not read in their own currency", () => {
    const owed = tableOf({ Year: 1, Amount: 110, "Amount EUR": 100, Currency: "USD" });
    expect(refused([SHARE], { owed })).toMatch(/differ/);
  });
});

test("a TPT's coupons as decimals, and its missing steps, give warnings", () => {
  const bond = (coupon) => ({
    "1_Portfolio": "F",
    "4_Portfolio_currency": "EUR",
    "12_CIC": "DE21",
    "14_Code": "B",
    "19_Nominal": 100,
    "21_Currency": "EUR",
    "24_Valuation": 100,
    "32_Rate_type": "Fixed",
    "33_Coupon": coupon,
    "39_Maturity": IN_TWO_YEARS,
  });
  expect(notes([bond(0.035), bond(0.02)])).toMatch(/no coupon in it reaches 0.2[^]*no column 59/);
  expect(notes([3.5, 0.125].map((coupon) => ({ ...bond(coupon), "59_Step": 2 })))).not.toMatch(/Warning/);
});

describe("counterparties", () => {
  const CASH = { Counterparty: "Alpha", Type: "cash", Value: 1000 };

  // One name's variance is p(1 - p) times the square of its loss.
  test.each([
    [0, 0.00002],
    [2, 0.0005],
  ])("CQS %d is read", (CQS, p) => {
    const result = items(call("SCR_DEFAULT", tableOf({ ...CASH, CQS }), 2016));
    expectClose(result["Type 1"], 3000 * Math.sqrt(p * (1 - p)), 1e-10);
  });

  test("a step of 0 among empty cells that arrive as 0, and a local value, are refused", () => {
    expect(refusal("SCR_DEFAULT", tableOf({ ...CASH, CQS: 0, Sector: 0 }), 2016)).toMatch(/CQS 0/);
    expect(refusal("SCR_DEFAULT", tableOf({ ...CASH, "Value EUR": 90 }), 2016)).toMatch(/differ/);
  });

  test("several currencies give a warning", () => {
    const table = tableOf({ ...CASH, Currency: "EUR" }, { ...CASH, Currency: "JPY" });
    expect(warnings(call("SCR_DEFAULT", table, 2016))).toContainEqual(expect.stringMatching(/one currency/));
  });
});

describe.each([
  ["SCR_PREMIUM_RESERVE", { Segment: "Fire", Premium: 500, Reserve: 300 }, [2016]],
  ["MCR_TOTAL", { Segment: "Fire", Premium: 500, Provisions: 300 }, [1000, 10, 2016]],
])("%s", (name, row, rest) => {
  test("does not read a gross figure beside the net one", () =>
    expect(refusal(name, tableOf({ ...row, "Net premium": 400 }), ...rest)).toMatch(/differ/));

  test.each(["Reporting date", "Year", "Gross/Net"])("does not add up over %s", (header) =>
    expect(refusal(name, tableOf({ ...row, [header]: "a" }, { ...row, [header]: "b" }), ...rest)).toMatch(/added up/),
  );

  test("says that recoverables are not deducted", () =>
    expect(warnings(call(name, tableOf({ ...row, Recoverables: 50 }), ...rest)).join()).toMatch(/not deducted/));

  test("takes a line of business with its number", () => {
    const numbered = { ...row, Segment: "7 - Fire and other damage to property insurance" };
    expect([...call(name, tableOf(numbered), ...rest)]).toEqual([...call(name, tableOf(row), ...rest)]);
  });
});

describe("a list with sections", () => {
  const shares = [100, 200].map((value, at) => ({ ...SHARE, ID: `E${at}`, Issuer: `I${at}`, "Market value": value }));
  const listWith = (row) => [...shares, { Type: "equity", "Market value": 300, ...row }, { ...shares[0], ID: "Last" }];

  test.each([{ ID: "Total equities" }, { ID: "Equities total" }, { ID: "Subtotal", Issuer: "All" }])(
    "a subtotal is not counted as a position: %j",
    (row) => expect(refused(listWith(row))).toMatch(/row 4.*count twice/),
  );

  test("the company Total is counted, with a warning if its value is the sum of those above", () => {
    const total = { ...SHARE, ID: "Total SE", Issuer: "Total SE" };
    const [chance, plain] = [300, 301].map((value) => listWith({ ...total, "Market value": value }));
    expectClose(scr(chance).Equity, (0.39 + 0.03) * 700, 1e-9);
    expect(String(notes(chance))).toMatch(/counts them twice/);
    expect(String(notes(plain))).not.toMatch(/twice/);
  });
});

test("a foreign bond that is priced from its Market value says what its Notional is taken for", () => {
  const terms = { ...BOND, Currency: "USD", Price: null, Spread: null, "Market value": 0.92 * BOND.Notional };
  expect(String(notes([terms]))).toMatch(/Notional is taken to be in the reporting currency/);
});
