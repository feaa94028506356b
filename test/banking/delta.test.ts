import { call, expectClose, items, refusal } from "../support/call";

const table = (...rows) => [["Class", "Currency", "Curve", "Tenor", "Sensitivity"], ...rows];
const delta = (rows, ...rest) => items(call("FRTB_DELTA", table(...rows), ...rest));

test("reproduces the test cases MS_IR_000000, MS_IR_000036 and MS_FX_002365 of frtb.net", () => {
  expectClose(delta([["GIRR", "EUR", "A", "3M", 1000]], "USD").Capital, 12.02081528, 1e-8);
  expectClose(delta([["GIRR", "INR", "USD", "basis", 1000]], "USD").Capital, 16, 1e-9);
  const got = delta(
    ["EUR", "JPY", "INR", "CNY", "BGN"].map((code) => ["FX", code, "", "", 1000]),
    "USD",
  );
  expectClose([got.Low, got.Medium], [430.7268, 474.202], 1e-4);
});

test("adds the classes within a scenario, and nets a factor first under either rules", () => {
  const rows = [
    ["GIRR", "PLN", "A", 5, 3000],
    ["GIRR", "PLN", "a", "5Y", -2000],
    ["GIRR", "PLN", "A", 10, -1000],
    ["FX", "PLN", "", "", 10],
    ["FX", "HUF", "", "", 10],
  ];
  const total = (girr, fx, rho, gamma) => girr * Math.sqrt(2 - 2 * rho) + fx * Math.sqrt(2 + 2 * gamma);
  const rho = Math.exp(-0.03);
  const got = delta(rows, "eur");
  const low = total(11, 1.5, 2 * rho - 1, 0.45);
  expectClose(
    [got.Low, got.Medium, got.High, got.Capital],
    [low, total(11, 1.5, rho, 0.6), total(11, 1.5, 1, 0.75), low],
    1e-6,
  );
  expectClose(delta(rows, "EUR", 2016).Low, total(15, 3, 0.75 * rho, 0.45), 1e-9);
});

test("bounds each bucket's sum where the total would be negative", () => {
  const bucket = (code, amount) => [
    ["GIRR", code, "USD", "basis", amount],
    ["GIRR", code, "EUR", "basis", amount],
    ["GIRR", code, "", "inflation", amount],
  ];
  // Three uncorrelated factors of 16 in each: K² = 768 and S = ±48, so that 2 K² − 2 γ S² < 0.
  expectClose(delta([...bucket("PLN", 1000), ...bucket("HUF", -1000)], "USD").Medium, Math.sqrt(768), 1e-9);
});

test("names a tenor off the grid, and FX risk in the reporting currency", () => {
  expect(refusal("FRTB_DELTA", table(["GIRR", "EUR", "A", 7, 1]), "EUR")).toMatch(/row 2, Tenor: 7 is not a tenor/);
  expect(refusal("FRTB_DELTA", table(["FX", "EUR", "", "", 1]), "EUR")).toMatch(/EUR is the reporting currency/);
});
