// S.06.02 and S.08.01 as filed, against the same holdings in an asset list, and against sums done by hand.
import fc from "fast-check";
import { notesOf } from "../../functions/kit/gate";
import { tableOf } from "../support/assets";
import { call, columns, expectClose, refusal } from "../support/call";
import { bookOf, CONTRACTS, DESCRIBED, HELD, JOINED, OPEN } from "../support/filedReturns";
import { scrOf, stacked, TABLES, underLabels } from "../support/filedReturns";

const expectSame = (actual, expected) => expectClose(Object.values(actual), Object.values(expected), 1e-9);
const lossesOf = (positions, more?) => columns(call("SCR_ASSETS", ...bookOf(positions, more)));
const refusalOf = (positions, more?) => refusal("SCR_PORTFOLIO", ...bookOf(positions, more));
const notes = (positions, more?) =>
  notesOf(call("SCR_PORTFOLIO", ...bookOf(positions, more)))
    .map(({ kind, text }) => `${kind}: ${text}`)
    .join("\n");

const BOND = { C0040: "B", C0170: 1000, C0270: "IT", C0280: "EUR", C0290: "XL21", C0340: 3, C0360: 4 };
const SHARE = { C0040: "E", C0170: 1000, C0280: "EUR", C0290: "FR31" };
const FUTURE = { C0040: "D", C0131: 100, C0140: 1, C0240: 0, C0370: "EUR", C0380: "DEA1", C0430: "2030-12-31" };
const asset = (changes, base = BOND) => tableOf({ ...base, ...changes });
const derivative = (changes) => asset(changes, FUTURE);

describe("the tables", () => {
  const FORMS = [
    (table) => table,
    underLabels,
    (table) => [underLabels(table)[0], ...table],
    (table) => [["Liste des actifs"], table[0].map(() => "Libellé"), ...table],
    (table) => [table[0], ...underLabels(table)],
    ([codes, ...rows]) => [["Annual return"], [""], codes.map((code) => `T,${code.toLowerCase()}`), ...rows],
  ];

  test("in any order and under any header, they give what the list joined by hand does", () => {
    const forms = fc.array(fc.constantFrom(...FORMS), { minLength: 4, maxLength: 4 });
    fc.assert(
      fc.property(fc.shuffledSubarray(TABLES, { minLength: 4 }), forms, (tables, chosen) => {
        const [first, ...others] = tables.map((table, at) => chosen[at](table));
        expectSame(scrOf(stacked(first), { filed: stacked(...others) }), scrOf(JOINED));
      }),
      { numRuns: 25 },
    );
  });

  test("each position is a row, assets first", () => {
    expect(lossesOf(stacked(CONTRACTS, OPEN, DESCRIBED, HELD)).ID).toEqual(
      [...HELD.slice(1), ...OPEN.slice(1)].map(([id]) => id),
    );
  });

  test("S.08.01 may stand beside an asset list", () => {
    expectSame(scrOf(JOINED.slice(0, 7), { filed: stacked(OPEN, CONTRACTS) }), scrOf(JOINED));
  });

  test("a return without derivatives may still have their headers", () => {
    expectSame(scrOf(stacked(HELD, DESCRIBED, [OPEN[0]], [CONTRACTS[0]])), scrOf(JOINED.slice(0, 7)));
  });

  test.each([
    [HELD, {}, /describes the assets is missing: S\.06\.02\.01\.02/],
    [stacked(HELD, DESCRIBED, CONTRACTS), {}, /positions held is missing: S\.08\.01\.01\.01/],
    [HELD, { filed: DESCRIBED.slice(0, -1) }, /^positions, row 7 \(CAU\/L1\): it has no description/],
    [
      HELD,
      { filed: [...DESCRIBED, DESCRIBED[1].with(9, 5)] },
      /differ in C0360 Duration: filed, row 2 and filed, row 7/,
    ],
    [
      HELD,
      { filed: DESCRIBED.with(1, DESCRIBED[1].with(10, "2020-01-01")) },
      /^filed, row 2 \(ISIN\/B1\), C0390 Maturity date: it has matured/,
    ],
    [HELD, { filed: stacked(DESCRIBED, HELD) }, /would count twice/],
    [stacked(JOINED, OPEN, CONTRACTS), {}, /an asset list stands above/],
    [HELD, { filed: JOINED }, /^filed: it holds no table of S\.06\.02/],
    [stacked([["S.11.01.01.01"]], asset({})), {}, /it holds S\.11\.01/],
    [
      JOINED,
      { funds: tableOf({ C0010: "F", C0030: "3L", C0040: "FR", C0050: 1, C0060: 5 }) },
      /S\.06\.03 has no durations/,
    ],
  ])("refused, %#", (positions, more, message) => expect(refusalOf(positions, more)).toMatch(message));

  test("a description without a position, and an unknown column, are warned of", () => {
    expect(notes(HELD.slice(0, -1), { filed: DESCRIBED })).toMatch(
      /Warning: filed: no position has the ID of 1 description/,
    );
    expect(notes(asset({ Levy: 5, C0180: 3, Custodian: "Vault" }))).toMatch(
      /Warning: positions: "Levy" is passed over/,
    );
  });

  test("an asset that is called C0040 is no header", () => {
    expect(scrOf(tableOf({ ID: "C0040", Type: "property", Issuer: "C0041", "Market value": 100 })).Property).toBe(25);
  });

  test("an asset list's columns come first, also on the table of positions", () => {
    expect(scrOf(asset({ Rating: "AAA", Duration: 2 })).Spread).toBeCloseTo(1000 * 0.009 * 2, 9);
    const held = tableOf({ C0040: "E", C0170: 100, Type: "strategic equity" });
    const { Equity, Currency } = scrOf(held, { filed: tableOf({ C0040: "E", C0280: "USD", C0290: "US31" }) });
    expectClose([Equity, Currency], [22, 25], 1e-9);
  });

  test("a list under the label Asset ID Code is still priced from its terms, and its directions checked", () => {
    const terms = {
      Type: "fixed",
      Nominal: 100,
      "Maturity date": "2030-06-30",
      "Coupon %": 3,
      Price: 99,
      "Credit quality step": "BBB",
    };
    expectSame(scrOf(tableOf({ "Asset ID Code": "B", ...terms })), scrOf(tableOf({ ID: "B", ...terms })));
    expect(refusalOf(asset({ Side: "short" }, SHARE))).toMatch(/"Side" says "short"/);
  });
});

describe("S.06.02", () => {
  // The factors are those of Articles 176 and 180 of Regulation 2015/35, for a duration of 4.
  test.each([
    [{}, 2.5],
    [{ C0340: "2a - Credit quality step 2 due to the application of Article 176a" }, 1.4],
    [{ C0340: 0 }, 0.9],
    [{ C0340: "No rating available", C0320: "AAA" }, 3],
    [{ C0340: "", C0320: "AA" }, 1.1],
    [{ C0294: 1, C0290: "IT14" }, 0],
    [{ C0294: "2 - Not listed in Regulation 2015/2011", C0290: "DE13", C0270: "DE" }, 1.1],
    [{ C0300: "Infrastructure qualifying: Other" }, 1.88],
    [{ C0300: 9 }, 2.5],
    [{ C0300: 12, C0290: "IT11" }, 0],
    [{ C0290: "XT73", C0360: "" }, 2.5 / 4],
    [{ C0360: 0.25, C0390: "2029-12-30" }, 2.5],
    [{ C0360: 0 }, 2.5 / 4],
  ])("%j bears %d% a year", (changes, factor) => expect(scrOf(asset(changes)).Spread).toBeCloseTo(40 * factor, 9));

  test.each([
    { C0340: 7 },
    { C0340: "2 - Credit quality step 3" },
    { C0090: "unknown" },
    { C0145: "Nonsense" },
    { C0300: 5 },
  ])("%j is refused", (changes) =>
    expect(refusalOf(asset(changes))).toMatch(new RegExp(`${Object.keys(changes)[0]} .*closed list`)),
  );

  test("where empty cells arrive as 0, a step of 0 is not taken for the best", () => {
    expect(refusalOf(asset({ C0340: 0, C0240: 0, C0090: 0 }))).toMatch(/C0340.*empty cells arrive as 0/);
    expect(scrOf(asset({ C0340: 0, C0240: 0, C0320: "A" })).Spread).toBeCloseTo(56, 9);
  });

  test("long-term equity reaches a fund's shares, which match its ID without ISIN/", () => {
    const fund = asset({ C0040: "ISIN/F", C0145: "1 - Yes", C0290: "LU41" }, SHARE);
    const funds = tableOf(
      { Fund: "F", ID: "A", Type: "equity", "Market value": 1 },
      { Fund: "F", ID: "K", Type: "cash", "Market value": 1 },
    );
    const charges = [scrOf(asset({ C0145: 1 }, SHARE)), scrOf(fund), scrOf(fund, { funds })].map(
      ({ Equity }) => Equity,
    );
    expectClose(charges, [220, 220, 110], 1e-9);
  });

  test("a participation is stated, and is not strategic", () => {
    expect(scrOf(asset({ C0310: 2 }, SHARE)).Equity).toBeCloseTo(390, 9);
    expect(notes(asset({ C0310: 2 }, SHARE))).toMatch(/not taken as strategic.*E: market value 1,000/);
  });

  test("pooled loans are in the asset base, but no name", () => {
    const loans = { C0040: "L", C0170: 9000, C0290: "XT88", C0390: "2027-12-31" };
    expect(scrOf(tableOf(SHARE, loans)).Concentration).toBeCloseTo(0.73 * (1000 - 0.015 * 10_000), 9);
  });
});

describe("S.08.01", () => {
  test("a foreign notional is converted under the return of 2023 only", () => {
    const { C0131: size, ...terms } = { ...FUTURE, C0370: "USD" };
    const labelled = { ...terms, "Notional amount of the derivative": size };
    const forms = [
      { ...terms, C0131: size },
      labelled,
      { ...terms, C0130: size },
      { ...labelled, "Swap delivered currency": "" },
    ];
    expectClose(
      forms.map((form) => scrOf(tableOf(form)).Equity),
      [35.1, 35.1, 39, 39],
      1e-9,
    );
    expect(refusalOf(tableOf(labelled), { rates: null })).toMatch(/value of one USD in EUR under fx_rates/);
    expect(refusalOf(tableOf(labelled), { rates: [["EUR", 1.1]] })).toMatch(/EUR is the reporting currency/);
  });

  test("efficient portfolio management counts its losses, but not its gains", () => {
    expectClose(
      [1, 2].flatMap((C0140) => lossesOf(derivative({ C0110: 4, C0140 })).Equity),
      [39, 0],
      1e-9,
    );
  });

  test("a swap at no value has the par rate, and says what its direction rests on", () => {
    const swap = (C0140) => derivative({ C0380: "XTD1", C0140, C0430: "2026-12-31" });
    const receiver = 100 * (1 - 1.02 / 1.03);
    expectClose(
      [5, "FX-FL: Deliver fixed-for-floating"].flatMap((way) => lossesOf(swap(way))["Interest up"]),
      [receiver, -receiver],
      1e-9,
    );
    expect(notes(swap(3))).toMatch(/Unconfirmed: positions: FX-FL pays/);
    expect(notes(derivative({}))).not.toMatch(/Unconfirmed: positions/);
  });

  test("a filed value of 0 stands where the swap's coupon is added", () => {
    expect(scrOf(derivative({ C0380: "XTD1", C0140: 5, Coupon: 0.05 }))["Market value"]).toBe(0);
  });

  test("a swap that has not begun starts on its initial date", () => {
    const swap = derivative({ C0380: "XTD1", C0140: 5, C0220: "2026-12-31", C0430: "2027-12-31" });
    expectClose(lossesOf(swap)["Interest up"], [(100 / 1.03) * (1 - 1.02 / 1.03)], 1e-9);
  });

  test("a forward's other leg is in the currency that is named, or else follows from its direction", () => {
    const forward = (changes) => lossesOf(derivative({ C0380: "XTE2", C0430: "2026-12-31", ...changes })).Currency;
    expectClose(forward({ C0140: "", C0450: "SEK 1,100" }), [-25 / 1.02], 1e-9);
    expectClose(forward({ C0140: "", C0390: "EURUSD 1.1" }), [-25 / 1.02], 1e-9);
    expectClose(forward({ C0140: 2, C0370: "USD", C0390: "1.1 per USD" }), [(-25 * 0.9) / 1.04], 1e-9);
  });

  test("the buyer of a CDS is protected", () => {
    const cds = { Reference: "Alpha", "Reference rating": "A", CDS: 0.01 };
    const sold = { ID: "D", Type: "cds", Notional: 100, Maturity: FUTURE.C0430, "Market value": "0", ...cds };
    expectSame(scrOf(derivative({ C0380: "XTF1", C0140: "Seller", ...cds })), scrOf(tableOf(sold)));
    expectSame(scrOf(derivative({ C0380: "XTF1", ...cds })), scrOf(tableOf({ ...sold, Notional: -100 })));
  });

  test.each([
    [{ C0131: -100 }, /C0131 Notional amount: -100 is negative/],
    [{ C0140: "" }, /must be Buyer or Seller, but it is empty/],
    [{ C0380: "XTD1", C0140: 6 }, /must be FX-FL or FL-FX, but it is FL-FL/],
    [{ C0380: "XTE2" }, /nothing shows the currency that the forward pays/],
    [{ C0380: "XTF1" }, /Reference/],
    [{ C0380: "XTD2" }, /C0380 CIC: XTD2 does not say how to value it/],
  ])("%j is refused", (changes, message) => expect(refusalOf(derivative(changes))).toMatch(message));
});
