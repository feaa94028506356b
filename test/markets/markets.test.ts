import fc from "fast-check";
import { covariance, inverse, Matrix } from "ml-matrix";
import { oneTo } from "../../src/core/arrays";
import { call, columns, expectClose, refusal, value } from "../support/call";
import { ISSUES, PRINTED } from "./printedArrows";

describe("volatility", () => {
  // Three returns of +1%, −1%, +1% in logs have a sample variance of 4/3 × 0.01².
  const [LOW, HIGH] = [100, 100 * Math.exp(0.01)];
  const EXPECTED = 0.01 * Math.sqrt((4 / 3) * 260);

  test("uses the last closes only, and passes over holidays of each kind", () => {
    expectClose(value("MKT_VOLATILITY", ["Close", 7, LOW, "", HIGH, 0, LOW, null, HIGH], 4), EXPECTED, 1e-12);
    expectClose(value("MKT_VOLATILITY", [[7, LOW, HIGH, "", LOW, HIGH]], 4), EXPECTED, 1e-12);
  });

  test("reads a titled table with the newest date first, and spills over series and dates", () => {
    const days = [
      ["15/01/2024", 7, 5],
      ["12/01/2024", HIGH, 5],
      ["11/01/2024", "", 5],
      ["10/01/2024", LOW, 5],
      ["09/01/2024", HIGH, 5],
      ["08/01/2024", LOW, 5],
    ];
    const prices = [["Closes", "", ""], ["Date", "DAX", "Flat"], ...days];
    expectClose(call("MKT_VOLATILITY", prices, 4, null, [["dax", "Flat"]], "2024-01-14"), [EXPECTED, 0], 1e-12);
    expect(refusal("MKT_VOLATILITY", prices, 4)).toMatch(/2 series, so name one of DAX and Flat/);
    expect(refusal("MKT_VOLATILITY", prices, null, null, "DAX")).toMatch(/it has 5 closes, and 30 are needed/);
    expect(refusal("MKT_VOLATILITY", [...prices, days[0]], 4, null, "DAX")).toMatch(/row 9.*2024-01-15 stands twice/);
  });

  test("does not take a column of prices for dates", () => {
    const twoIndices = [
      [15_619.39, 7535.8],
      [15_613.77, 7583],
      [15_368.47, 7528.8],
      [15_100.1, 7516.4],
    ];
    expect(refusal("MKT_VOLATILITY", twoIndices, 4)).toMatch(/first column must hold dates/);
    expect(
      refusal(
        "MKT_VOLATILITY",
        twoIndices.map((row) => row.map(Math.round)),
        4,
      ),
    ).toMatch(/first column must hold dates/);
  });
});

describe("turbulence", () => {
  const returns = fc.sample(fc.integer({ min: -500, max: 500 }), { numRuns: 3 * 120, seed: 1, unbiased: true });
  const logs = oneTo(120).map((at) => returns.slice(3 * at - 3, 3 * at).map((bp) => bp / 1e4));
  const levels = [[100, 50, 20]];
  for (const row of logs) levels.push(levels.at(-1).map((price, at) => price * Math.exp(row[at])));
  const HEADERS = ["Date", "A", "B", "C"];
  const rows = levels.map((prices, at) => [40_000 + at, ...prices]);
  const index = async (...args) => columns(await call("MKT_TURBULENCE", ...args));

  test("is the squared distance by ml-matrix's inverse, with 5% stress and 10% alert", async () => {
    const got = await index([HEADERS, ...rows], 20);
    const expected = oneTo(100).map((at) => {
      const past = new Matrix(logs.slice(at - 1, at + 19));
      const latest = Matrix.rowVector(logs[at + 19]).subRowVector(past.mean("column"));
      return latest.mmul(inverse(covariance(past))).dot(latest);
    });
    expectClose(got.Distance, expected, 1e-9);
    expect(got.Date[0]).toBe(40_021);
    expect(["stress", "alert"].map((regime) => got.Regime.filter((each) => each === regime).length)).toEqual([5, 10]);
    expect(got.Percentile[expected.indexOf(Math.max(...expected))]).toBe(1);
  });

  test("is the same newest first, from returns, and with a holiday as without that date", async () => {
    const got = await index([HEADERS, ...rows], 20);
    expect(await index([HEADERS, ...rows.toReversed()], 20)).toEqual(got);
    const percent = logs.map((row, at) => [40_001 + at, ...row.map((log) => 100 * Math.expm1(log))]);
    expectClose((await index([HEADERS, ...percent], 20, "percent")).Distance, got.Distance, 1e-9);
    expect(await index([HEADERS, ...rows.with(50, rows[50].with(2, ""))], 20)).toEqual(
      await index([HEADERS, ...rows.toSpliced(50, 1)], 20),
    );
  });

  test("takes a month for its last day, and numbered observations as they are", async () => {
    const dated = (date) => [HEADERS, ...rows.slice(0, 12).map((row, at) => row.with(0, date(at + 1)))];
    expect(
      (
        await index(
          dated((month) => `2024-${month}`),
          10,
        )
      ).Date,
    ).toEqual([45_657]);
    expect(
      (
        await index(
          dated((day) => day),
          10,
        )
      ).Date,
    ).toEqual([12]);
  });

  test.each([
    [rows.map((row) => row.with(3, 2 * row[1])), 20, /before 2009-07-27 are singular/],
    [rows.map((row, at) => row.with(3, 1.01 ** at)), 20, /singular/],
    [rows, 3, /window: 3 returns cannot give the covariances of 3 series/],
    [rows.slice(0, 30), null, /needs at least 61 returns, and there are 29/],
    [rows.map((row, at) => (at > 100 ? row.with(2, "") : row)), 20, /row 113, column 3: more than 10 dates in a row/],
  ])("bad input %# is named", (table, window, message) =>
    expect(index([HEADERS, ...table], window)).rejects.toThrow(message),
  );
});

describe("the thermometer", () => {
  test("the inferred rule gives 122 of the 126 printed arrows", () => {
    const arrows = PRINTED.flatMap(([name, good, band, issues]) =>
      issues.split("|").flatMap((issue, at) => {
        const [current, previous, arrow] = issue.split(" ");
        return issue
          ? { what: `${name} ${ISSUES[at]}`, agrees: value("MKT_TREND", +current, +previous, band, good) === arrow }
          : [];
      }),
    );
    expect(arrows).toHaveLength(126);
    expect(arrows.filter(({ agrees }) => !agrees).map(({ what }) => what)).toEqual([
      "Italian implied volatility 2022-06-03",
      "US less Germany 2019-07-12",
      "US less Germany 2019-07-05",
      "Euribor, 6 months 2019-06-14",
    ]);
  });

  test("any move from 0 has an arrow", () => {
    expect(call("MKT_TREND", [0, 0.001, -0.001], 0).flat()).toEqual(["↔", "↑", "↓"]);
  });

  test("colours start past the 85th and 95th percentiles, or the 15th and 5th", () => {
    const history = [0, ...oneTo(100)];
    const zones = (side) => call("MKT_ZONE", [4.9, 14.9, 15.1, 84.9, 85.1, 95.1], history, side).flat().join(" ");
    expect(zones()).toBe("green green green green orange red");
    expect(zones("low")).toBe("red orange green green green green");
    expect(zones("both")).toBe("red orange green green orange red");
  });

  test("colours by the 12 months up to the week asked for", () => {
    // The spread falls for a year from far above, and then rises slowly.
    const weeks = oneTo(110).map((week) => [44_000 + 7 * week, week <= 55 ? 900 - week : week, -week]);
    const history = [["Week", "Spread", "Return"], ...weeks.toReversed()];
    const indicators = [
      ["Indicator", "Good", "Band"],
      ["Spread", "down", 0.005],
      ["Return", "up", 0.05],
    ];
    expect(call("MKT_THERMOMETER", history, indicators).slice(1)).toEqual([
      ["Spread", 110, "↓", 109, "red"],
      ["Return", -110, "↔", -109, "red"],
    ]);
    expect(columns(call("MKT_THERMOMETER", history, indicators, 44_000 + 7 * 80 + 3)).Zone).toEqual(["green", "red"]);
    expect(columns(call("MKT_THERMOMETER", history, indicators, 44_000 + 7 * 5)).Zone[0]).toBe("too few readings");
    expect(refusal("MKT_THERMOMETER", history, [...indicators, ["Gold", "down", ""]])).toMatch(
      /row 4 \(Gold\): history has no column "Gold"/,
    );
  });
});
