// The liabilities' side of interest risk, and which scenario counts.
import { DEBT, refused, scr } from "../support/assetBook";
import { CURVES, DATE, tableOf } from "../support/assets";
import { call, expectClose, items, refusal } from "../support/call";

describe("liability flows", () => {
  const down = (...flows) =>
    scr([{ ID: "K", Type: "cash", "Market value": 1 }], { owed: tableOf(...flows) })["Interest down"];
  const lossOn = (amount, days) => amount * (1.01 ** (-days / 365) - 1.02 ** (-days / 365));

  test.each([
    [{ Year: 2028, Amount: 100 }, 1096],
    [{ Year: "2028", Claims: 100 }, 1096],
    [{ Date: "2026-03-14", Amount: 100 }, 73],
    [{ Year: 2026, Date: "2026-03-14", Amount: 100, Currency: "EUR" }, 73],
    [{ Year: 2, Date: "2026-03-14", Amount: 100 }, 730],
    [{ Date: 2, Amount: 100 }, 730],
    [{ Year: 2, Fire: 60, MTPL: 40 }, 730],
    [{ Year: 2026, Fire: 60, Marine: 40, "# Total": 100 }, 365],
  ])("%j is 100 in %i days", (flow, days) => {
    expectClose(down(flow), lossOn(100, days), 1e-9);
  });

  test.each([
    [[{ Year: 2024, Amount: 1 }], /row 2, Time: 2024-12-31 has passed/],
    [[{ Date: "2025-12-30", Amount: 1 }], /row 2, Date: 2025-12-30 has passed/],
    [[{ Year: 2026, Fire: 1, Total: 1 }], /"Total" is no segment/],
    [[2026, 2].map((Year) => ({ Year, Amount: 1 })), /row 3, Time: 2 must be above 1900/],
  ])("%j is refused", (flows, message) => {
    expect(refused([DEBT], { owed: tableOf(...flows) })).toMatch(message);
  });
});

describe("the net charges choose the scenario (DR Art. 165(2))", () => {
  const gross = { "Interest up": 2000, "Interest down": 1000, Equity: 400 };
  const listOf = (net) => Object.entries({ ...gross, ...net });

  test.each([
    [500, 600, Math.sqrt(1000 ** 2 + 1000 * 400 + 400 ** 2)],
    [600, 500, Math.hypot(2000, 400)],
    [500, 500, Math.hypot(2000, 400)],
  ])("up %i, down %i", (up, down, expected) => {
    const list = listOf({ "Net interest up": up, "Net interest down": down });
    expectClose(items(call("SCR_MARKET", list, 2016))["SCR market"], expected, 1e-9);
  });

  test("one alone is refused", () => {
    expect(refusal("SCR_MARKET", listOf({ "Net interest up": 5 }), 2016)).toMatch(/both Net interest up and/);
  });
});

describe("joint interest with the euro", () => {
  const curves = [...CURVES, ...[1, 40].map((years) => ["DKK", years, 0.02, 0.03, 0.01])];
  const argsOf = (name, joint, reporting = "DKK") => [
    tableOf({ ...DEBT, Currency: "EUR" }),
    DATE,
    curves,
    Object.entries({ Regime: name, "Interest joint with the euro (1 or 0)": joint }),
    tableOf({ Time: 2, Amount: 50, Currency: reporting }),
    null,
    null,
    reporting,
  ];
  const up = (...args) => items(call("SCR_PORTFOLIO", ...argsOf(...args)))["Interest up"];

  test("a gain in kroner offsets a loss in euros, and one in kronor does not", () => {
    expectClose(up(2027, 0) - up(2027, 1), 50 * (1.02 ** -2 - 1.03 ** -2), 1e-9);
    expect(up(2027, 1, "SEK")).toBe(up(2027, 0, "SEK"));
  });

  test("it is refused under the rules of 2016", () => {
    expect(refusal("SCR_PORTFOLIO", ...argsOf(2016, 1))).toMatch(/can be 1 only under the rules of 2027/);
  });
});
