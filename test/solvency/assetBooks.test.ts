// What holds for any asset list, and what is refused.
import fc from "fast-check";
import { notesOf } from "../../functions/kit/gate";
import { argsOf, BOND, CDS, DEBT, NEXT_YEAR, notes, refused, scr, SHARE, total } from "../support/assetBook";
import { DATE, tableOf } from "../support/assets";
import { call, columns, expectClose, refusal } from "../support/call";

describe("whole books", () => {
  const KINDS = [
    BOND,
    { ...DEBT, Issuer: "Beta", "Issuer group": "Alpha", Currency: "USD" },
    { ...SHARE, Currency: "SEK" },
    { ID: "P", Type: "property", "Market value": 70 },
    { ID: "S", Type: "swap", Notional: -300, Maturity: "2035-03-01", Coupon: 0.02 },
    { ID: "X", Type: "fx forward", Currency: "USD", Notional: -150, Maturity: NEXT_YEAR },
    { ID: "I", Type: "equity future", Notional: -140 },
    { ...CDS, Notional: -150 },
  ];
  const books = fc.subarray(KINDS).map((rows) => [{ ID: "K", Type: "cash", "Market value": 50 }, ...rows]);

  test("a share of a fund, at any depth, has that share of its SCR", () =>
    fc.assert(
      fc.property(books, fc.integer({ min: 1, max: 40 }), (rows, depth) => {
        const direct = scr(rows);
        const chain = Array.from({ length: depth - 1 }, (_, at) => ({
          Fund: `F${at}`,
          ID: `f${at + 1}`,
          Type: "fund",
          "Market value": 7,
        }));
        const funds = [...chain, ...rows.map((row) => ({ ...row, Fund: `F${depth - 1}` }))];
        const held = scr([{ ID: "F0", Type: "fund", "Market value": direct["Market value"] / 4 }], { funds });
        expectClose(4 * held["SCR market"], direct["SCR market"], 1e-9);
      }),
      { numRuns: 25 },
    ));

  test("without liabilities, the positions' shares are the whole SCR", () =>
    fc.assert(
      fc.property(books, (rows) => {
        const { Total } = columns(call("SCR_POSITIONS", ...argsOf(rows)));
        expectClose([total(Total), Total.at(-1)], [scr(rows)["SCR market"], 0], 1e-9);
      }),
      { numRuns: 40 },
    ));

  test("the result says what it took on trust, with the amounts", () => {
    const said = notes([
      { ...DEBT, Sector: "government" },
      { ID: "F", Type: "fund", "Market value": 300 },
      { ...BOND, Maturity: DATE },
      { ...CDS, Notional: 900, CDS: "", Coupon: "" },
      { ID: "W", Type: "equity option", Option: "put", Notional: -70, Delta: 0.3 },
    ]);
    expect(said).toMatch(/20.0% repriced, 20.0% shocked by sensitivity, 60.0% not looked through/);
    for (const assumption of [
      /without a Country.* D: market value 100/,
      /matured.* B: market value 100/,
      /trade at 1%.*notional 900/,
      /understates its loss. W.*notional 70/,
    ])
      expect(said).toMatch(assumption);
  });

  test("curves that another regime shocked are pointed out", () => {
    const result = call("SCR_PORTFOLIO", tableOf(BOND), DATE, call("SCR_RATE_SHOCKS", 0.025, 2016), 2027);
    expect(notesOf(result)[0]).toEqual({ kind: "Warning", text: expect.stringMatching(/those of the 2016 rules/) });
  });

  test("columns that say nothing new leave a result as it was", () => {
    const curves = call("SCR_RATE_SHOCKS", 0.025, 2016);
    const rows = [BOND, { ...BOND, Sector: "government" }, { ...SHARE, Country: "" }];
    const wider = rows.map((row) => ({
      ...row,
      Country: row.Sector ? "Sweden" : "Europe",
      Duration: "n/a",
      Fund: "Life",
      Start: "2019",
      Delta: "up",
    }));
    const result = (records) => call("SCR_PORTFOLIO", tableOf(...records), DATE, curves, 2016, null, 0.03);
    expect(result(wider)).toEqual(result(rows));
  });

  test.each([
    [[{ ...DEBT, Duration: "" }], /\(D\): it needs Notional, Maturity and Coupon.*Duration/],
    [[{ ...DEBT, Type: "floater" }], /\(D\), Spread duration/],
    [[{ ...DEBT, Type: "", CIC: "XL11" }], /\(D\), Country: it is needed/],
    [[{ ...DEBT, Sector: "government", Currency: "USD" }], /\(D\), Country: .*USD/],
    [[{ ...DEBT, Type: "", CIC: "DE51" }], /\(D\), CIC: .*Give it a Type/],
    [[{ ...DEBT, Currency: "CHF" }], /\(D\), Currency: curves has no rows/],
    [[{ ...DEBT, CQS: 0, Issuer: 0 }], /\(D\), CQS: .*"CQS 0"/],
    [[{ ...BOND, Price: "", "Market value": -103 }], /\(B\), Market value: .*one sign/],
    [[{ ...BOND, Type: "callable" }], /\(B\), Call date: a value is needed/],
    [[{ ...BOND, Type: "swap", "Market value": 100 }], /\(B\), Market value: it equals the Notional/],
    [
      [{ ...BOND, Type: "swaption", Option: "payer", Start: NEXT_YEAR, Volatility: 0.3 }],
      /\(B\), Volatility: 0.3 is no normal/,
    ],
    [[{ ...BOND, Type: "equity option", Option: "put" }], /\(B\): an option needs its Volatility/],
    [[{ ...CDS, CDS: "", Notional: -100 }], /\(C\), CDS: a fall in spreads/],
    [[{ ID: "E", Type: "equity", "Market value (USD)": 100 }], /in USD, but the reporting currency is EUR/],
  ])("refused by name: %#", (rows, message) => expect(refused(rows)).toMatch(message));

  test.each([
    [
      [
        { Fund: "F", ID: "G", Type: "fund", "Market value": 1 },
        { Fund: "G", ID: "F", Type: "fund", "Market value": 1 },
      ],
      /F holds G holds F/,
    ],
    [[{ ...SHARE, Fund: "F", "Market value": -1 }], /"F" adds up to -1/],
    [
      Array.from({ length: 60 }, (_, at) => ({
        Fund: `F${at >> 1 || ""}`,
        ID: `F${(at >> 1) + 1}`,
        Type: "fund",
        "Market value": 1,
      })),
      /more than 2,000,000 positions/,
    ],
  ])("a fund is refused: %#", (funds, message) =>
    expect(refused([{ ID: "F", Type: "fund", "Market value": 1 }], { funds })).toMatch(message),
  );

  test.each([
    ["PORTFOLIO_VALUE", DEBT],
    ["PORTFOLIO_VALUE", { ...BOND, Type: "swap" }],
    ["PORTFOLIO_CASHFLOWS", { ...BOND, "Call date": NEXT_YEAR }],
    ["PORTFOLIO_HEDGE", { ID: "B", Type: "fund", "Market value": 1 }],
  ])("%s names a row that it cannot take", (name, row) =>
    expect(refusal(name, tableOf(row), DATE, 0.02)).toMatch(/row 2 \([BD]\): this function cannot take/),
  );
});
