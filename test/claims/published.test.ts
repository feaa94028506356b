// The papers' figures, as printed in the manuals of R's ChainLadder and of chainladder-python.
import { MERZ_WUTHRICH, TAYLOR_ASHE } from "../../examples/claims/publishedTriangles";
import { call, columns, expectClose, items } from "../support/call";
import { END, settings, SMALL, triangle } from "./books";

const AT_75 = settings({ Confidence: 0.75 });

test("Mack (1993), on the triangle of Taylor and Ashe", async () => {
  const args = [triangle(2001, TAYLOR_ASHE), "2010-12-31"];
  const published = [0, 75535, 121699, 133549, 261406, 411010, 558317, 875328, 971258, 1363155];
  expectClose(columns(call("CLAIMS_RESERVE", ...args))["Mack error"], published, 0.5);
  expectClose(items(await call("CLAIMS_RISK", ...args, AT_75))["Mack error"], 2447094.86, 0.005);
});

test("Mack (1999), with a tail, on the mortgage guarantees of Sanders (1990)", () => {
  const mortgages = triangle(2001, [
    [58046, 127970, 476599, 1027692, 1360489, 1647310, 1819179, 1906852, 1950105],
    [24492, 141767, 984288, 2142656, 2961978, 3683940, 4048898, 4115760],
    [32848, 274682, 1522637, 3203427, 4445927, 5158781, 5342585],
    [21439, 529828, 2900301, 4999019, 6460112, 6853904],
    [40397, 763394, 2920745, 4989572, 5648563],
    [90748, 951994, 4210640, 5866482],
    [62096, 868480, 1954797],
    [24983, 284441],
    [13121],
  ]);
  const tail = settings({ Tail: 1.05, "Tail sigma": 71, "Tail error": 0.02 });
  const published = [106544, 179977, 249708, 417857, 670156, 1127984, 1377496, 1901740, 2293437];
  expectClose(columns(call("CLAIMS_RESERVE", mortgages, "2009-12-31", tail))["Mack error"], published, 0.5);
});

test("Merz and Wüthrich (2008)", async () => {
  const args = [triangle(2001, MERZ_WUTHRICH), "2009-12-31"];
  const published = [0, 566.1744, 1486.5603, 3923.0986, 9722.8598, 28442.6216, 20954.287, 28119.318, 53320.821];
  expectClose(columns(call("CLAIMS_RESERVE", ...args))["One-year error"], published, 5e-5);
  expectClose(items(await call("CLAIMS_RISK", ...args, AT_75))["One-year error"], 81080.5468, 5e-5);
});

describe("worked by hand", () => {
  test("the chain ladder, and its payments in mid-year", () => {
    expectClose(columns(call("CLAIMS_FACTORS", SMALL, END)).Factor, [480 / 300, 165 / 150, 1], 1e-12);
    expectClose(columns(call("CLAIMS_RESERVE", SMALL, END)).Reserve, [0, 33, 228], 1e-9);
    expectClose(call("CLAIMS_PAYMENTS", SMALL, END).slice(1), [46568, 0.5, 33 + 180, 46934, 1.5, 48], 1e-9);
  });

  test("Bornhuetter-Ferguson, Cape Cod and a given ultimate", () => {
    const origins = [
      ["Origin", "Premium", "Loss ratio", "Method", "Ultimate"],
      [2024, 0, 0, "", 170],
      [2025, 440, "", "Cape Cod", ""],
      [2026, 880, 0.7, "", ""],
    ];
    const capeCod = (330 + 300) / (440 / 1.1 + 880 / 1.76);
    const { Reserve, Method } = columns(call("CLAIMS_RESERVE", SMALL, END, null, null, null, origins));
    expect(Method).toEqual(["given", "Cape Cod", "BF"]);
    expectClose(Reserve, [5, 440 * capeCod * (1 - 1 / 1.1), 880 * 0.7 * (1 - 1 / 1.76)], 1e-9);
  });

  test("a year that has not ended is developed only as far as it is incurred", () => {
    const atSeptember = [["Origin", 9, 21, 33], ...SMALL.slice(1)];
    expectClose(columns(call("CLAIMS_RESERVE", atSeptember, "2026-09-30")).Reserve[2], 300 * 1.76 * 0.75 - 300, 1e-9);
  });

  test("the development table copies past estimates, and reconciles", async () => {
    const earlier = [
      ["Line", 2024, 2025, 2026],
      ["End of year", 180, 350, 999],
      ["1 year later", 172, 0, ""],
    ];
    const booked = settings({ "Risk adjustment": 20, Expenses: 0.1 });
    const table = await call("CLAIMS_DEVELOPMENT", SMALL, END, booked, null, null, null, 0.05, earlier, 300);
    const line = (name) => table.find(([label]) => label === name).slice(9);
    const value = 1.1 * (213 / 1.05 ** 0.5 + 48 / 1.05 ** 1.5);
    expectClose(line("End of year"), [180, 350, 528, ""], 1e-9);
    expectClose(line("1 year later"), [172, 363, "", ""], 1e-9);
    expect(line("Paid")).toEqual([-165, -330, -300, -795]);
    const totals = table.slice(-6).map((row) => row.at(-1));
    expectClose(totals, [261, 26.1, value - 287.1, 20, 300 - value - 20, 300], 1e-9);
  });
});
