// What a list's codes say of its rows. Each must give what the same row gives in plain words, or a figure worked by hand.
import { notesOf } from "../../functions/kit/gate";
import { assets, DEBT, notes, refused, scr, SHARE } from "../support/assetBook";
import { CURVES, DATE, tptOf } from "../support/assets";
import { call, columns, expectClose, items } from "../support/call";

const CODED = { ID: "D", "Market value": 100, Duration: 4, CQS: 2 };
/** DR Art. 176(3), step 2, up to five years. */
const PER_YEAR = 0.014;
const spreadOf = (row) => assets([row]).Spread[0];
const fund = (name, ...rows) => call(name, tptOf(...rows), DATE, CURVES, 2016, null, 0.03);
const unconfirmed = (result) => notesOf(result).flatMap(({ kind, text }) => (kind === "Unconfirmed" ? text : []));

test.each([
  ["a short duration and a long life", { Duration: 0.25, Maturity: "2029-12-30" }, 4],
  ["a duration over half its life", { Duration: 0.9, Maturity: "2027-06-30" }, 1],
  ["a duration above 1", { Duration: 1.5, Maturity: "2029-12-30" }, 1.5],
  ["a Type", { Type: "fixed", Duration: 0.25, Maturity: "2029-12-30" }, 1],
])("debt by its CIC, with %s", (_, terms, years) => {
  expectClose(spreadOf({ ...CODED, CIC: "XL21", ...terms }), 100 * PER_YEAR * years, 1e-9);
});

test.each([
  ["DE13", "DE", "regional"],
  ["SE14", "AT", "regional"],
  ["FR13", "FR", "regional"],
  ["FR14", "FR", "other regional"],
  ["IT13", "IT", "other regional"],
  ["LU11", "EU", "supranational"],
  ["LU19", "XA", "supranational"],
  ["DE16", "DE", "corporate"],
  ["DE18", "DE", "corporate"],
])("CIC %s of %s is %s", (CIC, Country, Sector) => {
  expect(scr([{ ...CODED, CIC, Country }])).toEqual(scr([{ ...CODED, Type: "fixed", Country, Sector }]));
});

test("a reading that rests on little says so, and only where it is used", () => {
  expect(notes([{ ...CODED, CIC: "DE19", Country: "DE" }])).toMatch(/Unconfirmed: positions: CIC 16.*/);
  expect(notes([{ ...CODED, CIC: "DE11", Country: "DE" }])).not.toMatch(/Unconfirmed/);
  const tranche = { 12: "IE64", 14: "T", 24: 100, 59: 1, 90: 2 };
  expect(unconfirmed(fund("SCR_PORTFOLIO", { ...tranche, 56: "e1" }))).toEqual([expect.stringMatching(/column 56/)]);
  expect(unconfirmed(fund("SCR_PORTFOLIO", { ...tranche, 56: "b" }))).toEqual([]);
});

test.each([
  [{ CIC: "NL22", Delta: 0.4 }, 0.4 * 42],
  [{ CIC: "XL22" }, 52],
  [{ Type: "convertible", Country: "BR", Delta: 0.5 }, 0.5 * 52],
])("a convertible without a share price is debt and equity: %j", (terms, equity) => {
  const own = assets([{ ...CODED, ...terms }]);
  expectClose([own.Equity[0], own.Spread[0]], [equity, 100 * PER_YEAR * 4], 1e-9);
  expect(own["Interest up"]).toEqual(assets([DEBT])["Interest up"]);
});

describe("borrowing", () => {
  const held = { ...DEBT, Issuer: "Bank", "Market value": 900 };
  const owed = { ID: "L", Issuer: "Bank", "Market value": -400 };

  test.each([{ Type: "loan" }, { Type: "deposit" }, { CIC: "XT09" }])("%j earns no relief", (kind) => {
    expect(scr([held, { ...owed, ...kind, Duration: 3 }])).toEqual(
      scr([held, { ...owed, Type: "mortgage", Duration: 3 }]),
    );
    expect(scr([held, { ...owed, ...kind }])).toEqual(scr([held, { ...owed, Type: "cash" }]));
  });

  test.each([{ "17b": "L" }, { 131: "L", 12: "SE31" }, { 12: "XT09" }])("a TPT's row with %j is cash", (kind) => {
    const own = columns(fund("SCR_ASSETS", { 12: "SE31", 14: "E", 24: 300 }, { 14: "Fees", 24: -10, ...kind }));
    expect([own.Class[1], own.Equity[1]]).toEqual(["cash", 0]);
  });
});

describe("names", () => {
  const LEI = "00000000000000ALDR01";
  const bonds = (...names) => names.map((name, at) => ({ ...DEBT, ID: `D${at}`, ...name }));
  const asOne = scr(bonds({ Issuer: "Alder" }, { Issuer: "Alder" })).Concentration;

  test.each([
    [
      { Issuer: "Alder", "Issuer code": `LEI/${LEI}` },
      { Issuer: "Alder Finance", "Issuer code": LEI },
    ],
    [
      { Issuer: "A", "Issuer group code": "G" },
      { Issuer: "B", "Issuer group": "Group", "Issuer group code": "G" },
    ],
    [
      { Issuer: "Alder", "Issuer code": LEI },
      { Issuer: "B", "Issuer group": "Group", "Issuer group code": LEI },
    ],
  ])("%j and %j are one", (...names) => {
    expect(scr(bonds(...names)).Concentration).toBe(asOne);
  });

  test("None is no code", () => {
    const names = ["A", "B"].map((Issuer) => ({ Issuer, "Issuer code": "None" }));
    expectClose(scr(bonds(...names)).Concentration, asOne * ((Math.SQRT2 * 97) / 197), 1e-9);
  });

  test("a code joins a fund's row to one that is held directly", () => {
    const [own, inner] = bonds({ Issuer: "Alder", "Issuer code": LEI }, { Issuer: "Other", "Issuer code": LEI });
    const rows = [own, { ID: "F", Type: "fund", "Market value": 100 }];
    expect(scr(rows, { funds: [{ Fund: "F", ...inner }] }).Concentration).toBe(asOne);
  });
});

test("a fund's currency on every row does not hide the holdings'", () => {
  const rows = ["USD", "EUR"].map((code) => ({ ...SHARE, ID: code, Currency: "EUR", "Trading currency": code }));
  expect(refused(rows)).toMatch(/EUR throughout, but "Trading currency" differs/);
});

test.each([
  [{ Type: "equity future", Notional: 100 }, "2 - Seller"],
  [{ Type: "equity future", Notional: -100 }, 1],
  [{ Type: "swap", Notional: 100, Coupon: 0.02, Maturity: "2030-01-01" }, "FX-FL: Deliver fixed-for-floating"],
])("%j contradicts the direction %s", (terms, direction) => {
  const row = { ID: "X", ...terms, "Buyer/Seller": direction };
  expect(refused([row])).toMatch(/\(X\), Notional: "Buyer\/Seller" says/);
  expect(scr([{ ...row, Notional: -terms.Notional }])).toEqual(scr([{ ID: "X", ...terms, Notional: -terms.Notional }]));
});

// Implementing Regulation 2016/1800, Annex III.
test.each(
  Object.entries({ 1: "A-1+,F1+,P-1,A++,AA (low)", 2: "A-1,F1,P-2", 3: "A-2,A-3,F2,F3,P-3,B++,BBB (high)", 4: "NP" }),
)("step %s is %s", (CQS, ratings) => {
  for (const Rating of ratings.split(",")) expect(spreadOf({ ...DEBT, Rating })).toBe(spreadOf({ ...DEBT, CQS }));
});

test("an unknown rating yields to a step, and is refused without one", () => {
  expectClose(spreadOf({ ...DEBT, Rating: "S-1", CQS: 2 }), 100 * PER_YEAR * 4, 1e-9);
  expect(refused([{ ...DEBT, Rating: "S-1" }])).toMatch(/Rating: "S-1" is not a rating/);
});

describe("a TPT", () => {
  const TRANCHE = {
    12: "IE64",
    14: "T",
    19: 100,
    24: 100,
    32: "Fixed",
    33: 3,
    39: "2050-06-30",
    59: 1,
    90: 2,
    92: 2.5,
  };
  const spread = (row) => columns(fund("SCR_ASSETS", row)).Spread[0];

  // DR Art. 178(3) and (8), step 1.
  test.each([
    [{ 56: "f" }, 1.2 * 2.5],
    [{ 56: "f", 144: 3, 145: 4 }, 1.2 * 4],
    [{ 56: "e1" }, 13.4 * 2.5],
    [{ 56: "e2", 132: 5, 150: 1 }, 13.4 * 2.5],
    [{ 56: "e3" }, 100],
    [{ 12: "XT81" }, 1.1 * 2.5],
  ])("goes by its durations with %j", (codes, expected) => {
    expectClose(spread({ ...TRANCHE, ...codes }), expected, 1e-9);
  });

  test("column 57 comes before the CIC of a region", () => {
    const town = { 12: "SE14", 14: "K", 24: 100, 52: "SE", 90: 4 };
    expectClose([spread(town), spread({ ...town, 57: "N" })], [0, 1.1 * 4], 1e-9);
  });

  test("its convertible is equity by column 93", () => {
    const own = items(fund("SCR_PORTFOLIO", { 12: "SE22", 14: "V", 24: 100, 90: 3, 93: 0.4 }));
    expectClose(own.Equity, 0.4 * 42, 1e-9);
  });
});
