import fc from "fast-check";
import { CASE_STUDY_POSITIONS as POSITIONS } from "../../examples/solvency/market/positions";
import { call, columns, expectClose, items, refusal, value } from "../support/call";

const DATE = "2017-02-28";
const CURVE = [
  [1, 0.002],
  [5, 0.006],
  [20, 0.014],
];
const total = (amounts) => amounts.reduce((a, b) => a + b, 0);
const scr = (positions, ...more) =>
  items(call("SCR_PORTFOLIO", positions, DATE, call("SCR_RATE_SHOCKS", CURVE, 2016), 2016, ...more));

test("spread factors at the edges of their bands (DR Art. 176(3), (4), 180)", () => {
  expectClose(call("SCR_SPREAD_FACTOR", "Ba1", [0.2, 5, 20, 21, 200]), [0.045, 0.225, 0.465, 0.471, 1], 1e-15);
  const sectors = ["corporate", "government", "sovereign", "sovereign", "covered", "covered"];
  expectClose(
    call("SCR_SPREAD_FACTOR", ["NR", "BB", "AA", "A", "AAA", "A"], 12, sectors),
    [0.259, 0, 0, 0.094, 0.07, 0.115],
    1e-15,
  );
});

test("equity: 46.5% and 56.5% at a symmetric adjustment of 7.5 points, as in the Bologna case study", () => {
  const adjustment = value("SCR_SYMMETRIC_ADJ", 123, 100, 2016);
  expectClose(value("SCR_EQUITY", 100, 100, adjustment), Math.sqrt(46.5 ** 2 + 1.5 * 46.5 * 56.5 + 56.5 ** 2), 1e-12);
});

test("concentration: a name's mean step is rounded up, and a building has its own threshold", () => {
  const exposures = [
    ["Issuer", "Market value", "Rating", "Sector"],
    ["Alpha", 60, "AA", ""],
    ["ALPHA", 40, "A", ""],
    ["Office", 150, "", "property"],
    ["Italy", 750, "BBB", "government"],
  ];
  expectClose(value("SCR_CONCENTRATION", exposures), Math.hypot(0.21 * (100 - 30), 0.12 * (150 - 100)), 1e-12);
});

test("interest correlates with spread at 0 when rates rise, and at 50% or from 2027 at 25% when they fall", () => {
  const aggregated = (shock, regime) =>
    items(
      call(
        "SCR_MARKET",
        [
          [shock, 3],
          ["Spread", 4],
        ],
        regime,
      ),
    )["SCR market"] ** 2;
  expectClose(
    [aggregated("Interest up", 2027), aggregated("Interest down", 2016), aggregated("Interest down", 2027)],
    [25, 37, 31],
    1e-12,
  );
});

test("for any part of the case study, the positions' shares add up to the SCR, and the liabilities' to their own loss", () => {
  fc.assert(
    fc.property(fc.subarray(POSITIONS.slice(1), { minLength: 1 }), fc.nat(3e7), (rows, claims) => {
      const args = [
        [POSITIONS[0], ...rows],
        DATE,
        call("SCR_RATE_SHOCKS", CURVE, 2027),
        2027,
        new Array(20).fill(claims),
        0.02,
      ];
      const { Total, Equity, Spread, Concentration } = columns(call("SCR_POSITIONS", ...args));
      expectClose(
        [total(Total), Equity.at(-1), Spread.at(-1), Concentration.at(-1)],
        [items(call("SCR_PORTFOLIO", ...args))["SCR market"], 0, 0, 0],
        1e-5,
      );
    }),
    { numRuns: 25 },
  );
});

test("mapped cash flows keep the value of the bonds, and their PV01 is that of repricing", () => {
  const bonds = POSITIONS.filter(([, type]) => ["Type", "fixed", "floater"].includes(type)).with(
    0,
    POSITIONS[0].map((header) => (header === "CDS" ? "Spread" : header)),
  );
  const worth = (shift) =>
    total(
      columns(
        call(
          "PORTFOLIO_VALUE",
          bonds,
          DATE,
          CURVE.map(([t, zero]) => [t, (1 + zero) * Math.exp(shift) - 1]),
        ),
      )["Market value"],
    );
  const mapped = columns(call("PORTFOLIO_CASHFLOWS", bonds, DATE, CURVE));
  expectClose(total(mapped["Present value"]), worth(0), 1e-5);
  expectClose(total(mapped.PV01), (worth(-1e-4) - worth(1e-4)) / 2, 1);
});

test("the hedges remove most of each risk, and leave concentration", () => {
  const [before, after] = [null, call("PORTFOLIO_HEDGE", POSITIONS, DATE, CURVE)].map((hedges) =>
    scr(POSITIONS, null, 0.02, null, null, hedges),
  );
  expect(["Interest", "Equity", "Spread"].filter((risk) => after[risk] > 0.25 * before[risk])).toEqual([]);
  expect(after.Concentration).toBe(before.Concentration);
});

test("a note's reference name is shocked unless it is an EEA government, and a convertible's option is shocked", () => {
  const alone = (id) => scr([POSITIONS[0], POSITIONS.find(([each]) => each === id)], null, 0.02);
  const issuerOnly = (id) => {
    const priced = columns(
      call("PORTFOLIO_VALUE", [POSITIONS[0], POSITIONS.find(([each]) => each === id)], DATE, CURVE),
    );
    return priced["Market value"][0] * value("SCR_SPREAD_FACTOR", "A-", priced["Spread duration"][0]);
  };
  expectClose(alone("UBS on Italy").Spread, issuerOnly("UBS on Italy"), 1e-6);
  expect(alone("SocGen on Intesa").Spread).toBeGreaterThan(2 * issuerOnly("SocGen on Intesa"));
  expect(alone("Adidas 2019").Equity).toBeGreaterThan(0.35 * alone("Adidas 2019")["Market value"]);
});

test("foreign holdings lose 25%, and cash is outside the asset base of concentration", () => {
  const positions = [
    ["ID", "Type", "Market value", "Currency"],
    ["Tower", "property", 100, "EUR"],
    ["Dollars", "cash", 900, "USD"],
  ];
  expect(scr(positions)).toMatchObject({ Property: 25, Currency: 225, Concentration: 0.12 * 90 });
});

const HEADERS = ["ID", "Type", "Notional", "Maturity", "Coupon", "Price"];

test.each([
  [["B7", "warrant", 100, "2020-01-01", 0.01, 99], /row 2 \(B7\), Type: "warrant" is not known/],
  [["B7", "fixed", 100, "2016-01-01", 0.01, 99], /\(B7\), Maturity: it has matured/],
  [["B7", "fixed", 100, "2020-01-01", 0.01, null], /\(B7\): give its Price, CDS or Spread/],
  [["B7", "fixed", 100, "2020-01-01", 0.01, 0.99], /\(B7\), Price: no spread.*per 100/],
  [["B7", "eln", 100, "2020-01-01", 0.01, 99], /\(B7\), Share price: a value is needed/],
  [["B7", "fixed", 100, "2050-01-01", 0.01, 99], /\(B7\).*the curves end at 20/],
])("%j is refused by name", (row, message) => {
  expect(refusal("SCR_PORTFOLIO", [HEADERS, row], DATE, call("SCR_RATE_SHOCKS", CURVE, 2016), 2016)).toMatch(message);
});
