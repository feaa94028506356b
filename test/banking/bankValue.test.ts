import { normalCdf, normalQuantile } from "../../src/core/normal";
import { call, columns, expectClose, value } from "../support/call";
import { black, discount, expectWithinError, market, onIndex, onRates, RATE, size, trades } from "./smallBank";

const PARTIES = [
  ["Counterparty", "Hazard", "LGD", "Collateral", "Collateral spread"],
  ["A", 0.02, 0.5, "", ""],
  ["Safe", "0%", "", "", ""],
  ["Cleared", 0.02, 0.5, 1, 0.002],
];
const bank = (items) => Object.entries({ Cash: 1000, "Funding spread": 0, "Capital premium": 0, ...items });
const estimates = async (...args) =>
  Object.fromEntries((await call(...args)).map(([item, figure, error]) => [item, { figure, error }]));

describe("the bank", () => {
  const shares = (years) => trades(onIndex("share", 1, "", years, ""));

  test("tested only at the horizon is worth Merton's call on its assets", async () => {
    const got = await estimates(
      "XVA_BANK",
      shares(3),
      market(),
      RATE,
      "",
      bank({ Cash: 0, Debt: 85 }),
      size(40_000, 1),
    );
    const deviation = 0.25 * Math.sqrt(3);
    expectWithinError(got["Bank value"], black(100, 85, deviation), 0.01);
    expectWithinError(got["Default probability"], normalCdf(deviation / 2 - Math.log(100 / 85) / deviation));
  });

  test("tested often is worth a down-and-out call", async () => {
    const got = await estimates(
      "XVA_BANK",
      shares(3),
      market(),
      RATE,
      "",
      bank({ Cash: 0, Debt: 85 }),
      size(10_000, 250),
    );
    // With the shift of the barrier for discrete tests (Broadie, Glasserman and Kou, 1997).
    const [barrier, deviation] = [85 * Math.exp(-0.5826 * 0.25 * Math.sqrt(3 / 250)), 0.25 * Math.sqrt(3)];
    expectWithinError(
      got["Bank value"],
      black(100, 85, deviation) - (100 / barrier) * black(barrier ** 2 / 100, 85, deviation),
    );
  });

  test("holds a lognormal VaR as capital; charging the full return on it overstates KVA", async () => {
    const capital = 100 * Math.exp(0.05) * (1 - Math.exp(-0.25 * normalQuantile(0.995) - 0.25 ** 2 / 2));
    const earned = 100 * Math.expm1(0.05);
    // The premium on capital at which shareholders ask just what the market pays. The bank is then worth its pure value.
    const fair = earned / (capital * discount(1));
    const run = (items) =>
      estimates("XVA_BANK", shares(1), market({ premium: 0.05 }), RATE, "", bank(items), size(40_000, 1));
    const real = await run({ "Capital premium": fair });
    expectWithinError(real["Economic capital"], capital);
    expectWithinError(real["Risk premium"], earned);
    expectWithinError(real["Bank value"], 1100, 1e-4);
    const neutral = await run({ "Capital premium": fair, "Market premium": fair, Measure: "risk-neutral" });
    expectClose(neutral["Bank value"].figure, 1100, 1e-9);
    const full = await run({ "Capital premium": fair + RATE });
    expectWithinError(full["Bank value"], 1100 - RATE * capital * discount(1), 1e-4);
  });

  test("has the KVA that its capital profile gives", async () => {
    const args = [
      shares(2.5),
      market({ rates: 0.01 }),
      RATE,
      "",
      bank({ Cash: 0, Debt: 60, "Capital premium": 0.07 }),
      size(2000, 5),
    ];
    const [got, profile] = [await estimates("XVA_BANK", ...args), await call("XVA_CAPITAL", ...args)];
    expect(columns(profile).Time).toEqual([1, 2, 2.5]);
    expectClose(
      value("XVA_KVA", profile, RATE, 0.07, null, 1 - got["Default probability"].figure),
      got.KVA.figure,
      1e-9,
    );
  });

  test("pays its spread on long-term debt, and earns on the collateral that it holds", async () => {
    const book = trades(onIndex("call", 1, 100, 2, "Cleared"));
    const got = await estimates(
      "XVA_BANK",
      book,
      market(),
      RATE,
      PARTIES,
      bank({ Debt: 500, "Debt spread": 0.01 }),
      size(20_000, 2),
    );
    expectClose([got.FVA.figure, got.CVA.figure], [5 + 5 * discount(1), 0], 1e-9);
    expectWithinError(got.LVA, 0.002 * black(100, 100 * discount(2), 0.25 * Math.SQRT2) * (1 + Math.exp(-0.02)));
  });
});

describe("a new contract", () => {
  const book = trades(onRates("loan", 1000, 0.04, 3, "Safe"));
  const incremental = (contract, ...rest) =>
    estimates("XVA_INCREMENTAL", contract, book, market(), RATE, PARTIES, ...rest);

  test("if small, is worth its pure value less CVA and FVA", async () => {
    const got = await incremental(
      trades(onIndex("call", 0.01, 100, 3)),
      bank({ Cash: -500, "Funding spread": 0.01 }),
      size(20_000, 60),
    );
    const pure = 0.01 * black(100, 100 * discount(3), 0.25 * Math.sqrt(3));
    expectClose(got["Pure value"].figure, pure, 1e-10);
    expectWithinError(got.CVA, 0.5 * pure * -Math.expm1(-0.06));
    expect(got["Limited liability"].figure).toBe(0);
    // The price is funded for three years, less the half recovered on a default, which by mid-term has a chance of 2.9%.
    const funded = (price) => Math.expm1(0.01 * 3) * (price - 0.5 * pure * 0.029);
    expectClose(got.FVA.figure, funded(pure), 0.003 * funded(pure));
    const price = got["Indifference price"];
    expectClose(price.figure, pure - got.CVA.figure - funded(price.figure), 1e-4 * pure);
  });

  test("leaves the bank's value as it is at the indifference price", async () => {
    const args = [
      trades(onIndex("forward", 4, 100, 3)),
      bank({ Cash: -800, "Funding spread": 0.01, "Capital premium": 0.05 }),
      size(2000, 6),
    ];
    const price = (await incremental(...args))["Indifference price"].figure;
    const got = await incremental(...args, price);
    expect(got["Limited liability"].figure).not.toBe(0);
    expectClose(got["Incremental value"].figure, 0, 0.2 * got["Incremental value"].error);
  });

  test("that can ruin the bank does not seem to lower its CVA, and the parts still add up", async () => {
    const args = [
      trades(onRates("loan", 150, 0.05, 3), onIndex("share", 1, "", 3, "")),
      market(),
      RATE,
      PARTIES,
      bank({ Cash: -150 }),
      size(5000, 6),
    ];
    const contract = onIndex("forward", 1, 100, 3, "Safe");
    const got = await estimates("XVA_INCREMENTAL", trades(contract), ...args, "0");
    const [before, after] = [
      await estimates("XVA_BANK", ...args),
      await estimates("XVA_BANK", ...args.with(0, [...args[0], contract])),
    ];
    expect(after.CVA.figure).toBeLessThan(before.CVA.figure);
    expectClose(got.CVA.figure, 0, 1e-12);
    const total = got["Pure value"].figure - got.CVA.figure + got["Limited liability"].figure;
    expectClose(
      [total, got["Incremental value"].figure],
      Array(2).fill(after["Bank value"].figure - before["Bank value"].figure),
      1e-9,
    );
  });

  test("if large and risky, gains shareholders Merton's put on the debt", async () => {
    const got = await incremental(trades(onIndex("share", 10, "", 3, "")), bank({ Cash: -800 }), size(40_000, 1));
    const equity = 40 * (discount(1) + discount(2)) + 1040 * discount(3) - 800;
    expectWithinError(got["Incremental value"], black(1000 - equity, 1000, 0.25 * Math.sqrt(3)));
  });

  test("has standard errors that match the scatter between seeds", async () => {
    const runs = [];
    const args = [
      trades(onIndex("forward", 2, 100, 3)),
      bank({ Cash: -900, "Funding spread": 0.01, "Capital premium": 0.05 }),
    ];
    for (let seed = 1; seed <= 40; seed++) runs.push(await incremental(...args, size(2000, 3, seed)));
    const ratios = ["CVA", "FVA", "KVA", "Incremental value", "Indifference price"].map((item) => {
      const average = (of) => runs.reduce((total, run) => total + of(run[item]), 0) / runs.length;
      const centre = average(({ figure }) => figure);
      return Math.sqrt(average(({ error }) => error ** 2) / average(({ figure }) => (figure - centre) ** 2));
    });
    expectClose(ratios, [1, 1, 1, 1, 1], 0.35);
  });
});

const CALL = trades(onIndex("call", 1, 100, 2));

test.each([
  [trades(onRates("swap", 1, 0.02, 2)), "", {}, null, /row 2: a swap needs a row "rates" in market/],
  [
    trades(onIndex("call", 1, 100, 2, "Z")),
    market(),
    {},
    null,
    /row 2, Counterparty: counterparties has no row for "Z"/,
  ],
  [CALL, "", {}, null, /row 2, Underlying: market has no price for "Index"/],
  [CALL, market({ volatility: 25 }), {}, null, /Index.*looks like a percentage/],
  [CALL, market(), { Debt: 2000 }, null, /insolvent today/],
  [CALL, market(), { Dept: 20 }, null, /"Dept" is not known. Did you mean Debt/],
  [CALL, market(), { Measure: "Q" }, null, /Market premium/],
  [CALL, market(), {}, size(200, 4), /needs at least 800 paths/],
  [CALL, market(), {}, size(400_000, 900), /Lower Paths or Steps/],
])("bad input %# is named", (book, assets, items, simulation, message) =>
  expect(call("XVA_BANK", book, assets, RATE, PARTIES, bank(items), simulation)).rejects.toThrow(message),
);
