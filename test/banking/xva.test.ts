// Castagna's article prints no figures, so the simulation is checked against closed forms and the article's claims.
import { normalQuantile } from "../../src/core/normal";
import { call, columns, expectClose, refusal, value } from "../support/call";
import { black, discount, expectWithinError, market, onIndex, onRates, RATE, size, trades } from "./smallBank";

const exposure = async (...args) => columns(await call("XVA_EXPOSURE", ...args));
const at = (profile, row) => ({ figure: profile.EE[row], error: profile["EE error"][row] });

describe("exposure", () => {
  test("of a forward is a Black-Scholes call, and its PFE a lognormal quantile", async () => {
    const profile = await exposure(trades(onIndex("forward", 1, 105, 4)), market(), RATE, null, size(40_000, 4));
    expect(profile.Time).toEqual([0, 1, 2, 3, 4]);
    for (const time of [1, 2, 3, 4]) {
      const [cost, deviation] = [105 * discount(4), 0.25 * Math.sqrt(time)];
      expectWithinError(at(profile, time), black(100, cost, deviation) / discount(time));
      expectClose(profile.ENE[time] * discount(time), black(cost, 100, deviation), 0.4);
      const high = 100 * Math.exp(deviation * normalQuantile(0.95) - deviation ** 2 / 2);
      expectClose(profile.PFE[time] * discount(time), high - cost, 0.02 * high);
    }
  });

  test("of a swap with one period left is Hull and White's option on a bond", async () => {
    const profile = await exposure(
      trades(onRates("swap", 100, RATE, 2)),
      market({ rates: 0.02 }),
      RATE,
      null,
      size(40_000, 8),
    );
    const deviation = (0.02 * Math.sqrt((1 - Math.exp(-0.1)) / 0.1) * (1 - Math.exp(-0.05))) / 0.05;
    expectClose(profile.EE[0], 0, 1e-12);
    // Once the last rate is fixed, the discounted exposure stays as it is.
    for (const row of [4, 6, 8]) {
      expectWithinError(
        at(profile, row),
        (100 * black(1.03 * discount(2), discount(1), deviation)) / discount(row / 4),
      );
    }
  });

  test.each(["call", "put"])("of a bought %s, discounted, stays at its price when rates move too", async (type) => {
    const calm = market({ volatility: 0.1, rates: 0.03 });
    const profile = await exposure(trades(onIndex(type, 1, 130, 10)), calm, RATE, null, size(40_000, 5));
    for (const row of [3, 10]) expectWithinError(at(profile, row), profile.EE[0] / discount(row));
    expect(Math.max(...profile.ENE)).toBe(0);
  });

  test("of a loan is the value of its payments to come, with a short first period", async () => {
    const profile = await exposure(trades(onRates("loan", 100, 0.05, 1.5)), "", RATE, null, size(100, 1));
    expect(profile.Time).toEqual([0, 0.5, 1, 1.5]);
    expectClose(
      profile.EE,
      [2.5 * discount(0.5) + 105 * discount(1.5), 2.5 + 105 * discount(1), 105 * discount(0.5), 105],
      1e-9,
    );
  });

  test("nets within a counterparty only, and collateral caps it at the threshold", async () => {
    const opposite = (party) => trades(onIndex("forward", 1, 100, 2), onIndex("forward", -1, 100, 2, party));
    const run = (book, ...rest) => exposure(book, market(), RATE, ...rest);
    expect(Math.max(...(await run(opposite("A"), null, size(500, 2))).EE)).toBe(0);
    const [both, one] = [
      await run(opposite("B"), null, size(500, 2)),
      await run(opposite("B"), null, size(500, 2), "a"),
    ];
    expectClose(
      both.EE,
      one.EE.map((owed, row) => owed + one.ENE[row]),
      1e-9,
    );
    const terms = [
      ["Counterparty", "Collateral", "Threshold"],
      ["A", 1, 3],
    ];
    expectClose((await run(trades(onIndex("forward", 1, 100, 2)), terms, size(500, 2))).PFE, [3, 3, 3], 1e-9);
  });

  test("of two assets follows their correlation: Margrabe's option to exchange", async () => {
    const assets = [
      ["Underlying", "Price", "Volatility", "Correlation"],
      ["Index", 100, 0.3, 0.9],
      ["Other", 95, 0.2, 0.5],
    ];
    const book = trades(onIndex("forward", 1, 50, 1), ["forward", "A", "Other", -1, 50, "", 1]);
    const profile = await exposure(book, assets, RATE, null, size(40_000, 1));
    expectWithinError(at(profile, 1), black(100, 95, Math.sqrt(0.09 + 0.04 - 2 * 0.45 * 0.06)) / discount(1));
  });

  test("is the same for the same seed, and not for another", async () => {
    const run = (seed) => exposure(trades(onIndex("call", 1, 100, 1)), market(), RATE, null, size(200, 2, seed));
    expect(await run(7)).toEqual(await run(7));
    expect(await run(7)).not.toEqual(await run(8));
  });

  test("lets timers run on the way, if it takes long", async () => {
    const events = [];
    const now = jest.spyOn(Date, "now").mockImplementation(() => 1000 * now.mock.calls.length);
    setTimeout(() => events.push("timer"));
    await exposure(trades(onIndex("call", 1, 100, 1)), market(), RATE, null, size(100, 3));
    now.mockRestore();
    expect(events).toEqual(["timer"]);
  });
});

describe("adjustments from a profile", () => {
  const profile = [
    ["Time", "EE", "ENE", "Collateral", "Capital"],
    [0, 9, 9, 9, 9],
    [1, 10, 4, 6, 30],
    [3, 20, 2, -1, 10],
  ];
  const [d1, d3] = [discount(1), discount(3)];

  test("are the sums worked out independently", () => {
    const [s1, s3] = [Math.exp(-0.02), Math.exp(-0.06)];
    expectClose(
      value("XVA_CVA", profile, RATE, 0.02, null, 0.9),
      0.9 * 0.6 * (10 * d1 * (1 - s1) + 20 * d3 * (s1 - s3)),
      1e-12,
    );
    expectClose(value("XVA_FVA", profile, RATE, 0.01, 0.005, 0.02), 0.08 * d1 * s1 + 2 * 0.19 * d3 * s3, 1e-12);
    expectClose(value("XVA_LVA", profile, RATE, 0.002), 0.002 * (6 * d1 - 2 * d3), 1e-12);
    expectClose(value("XVA_KVA", profile, RATE, 0.07, 0.05), 0.02 * (30 * d1 + 20 * d3), 1e-12);
  });

  test("take the hazard rates of CDS_CURVE", () => {
    const credit = call(
      "CDS_CURVE",
      [
        ["Maturity", "Bid", "Ask"],
        [1, 0.01, 0.012],
        [3, 0.02, 0.022],
      ],
      RATE,
    );
    const [s1, s3] = columns(credit).Survival;
    expectClose(value("XVA_CVA", profile, RATE, credit), 0.6 * (10 * d1 * (1 - s1) + 20 * d3 * (s1 - s3)), 1e-12);
  });

  test("refuse times that do not rise, and a negative exposure", () => {
    expect(refusal("XVA_CVA", [...profile, [2, 1, 1, 1, 1]], RATE, 0.02)).toMatch(/row 5, Time: 2 is not after/);
    expect(refusal("XVA_FVA", [...profile, [4, 1, -1, 1, 1]], RATE, 0.01, 0.01)).toMatch(
      /row 5, ENE: -1 must be at least 0/,
    );
  });
});
