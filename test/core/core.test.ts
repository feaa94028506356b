import fc from "fast-check";
import { RecentResults } from "../../src/core/cache";
import { fromSerial, isoDate, toSerial } from "../../src/core/dates";
import { normalCdf, normalQuantile } from "../../src/core/normal";
import { columnLetters, withAddresses } from "../../src/core/notation";
import { findRoot } from "../../src/core/roots";
import { roundTo } from "../../src/core/rounding";
import { oneTypoApart } from "../../src/core/text";
import { expectClose } from "../support/call";

test("rounding is half away from zero, in decimal", () => {
  expect([roundTo(1.005, 0.01), roundTo(-2.5, 1), roundTo(1500, 1000), roundTo(0.00425, 0.0001)]).toEqual([
    1.01, -3, 2000, 0.0043,
  ]);
});

test("the normal distribution agrees with Abramowitz and Stegun, tables 26.1 and 26.5", () => {
  expectClose(normalCdf(1), 0.841344746068543, 1e-15);
  expectClose(normalQuantile(0.995), 2.57583, 5e-6);
});

test("a root is found to full precision, however flat or steep the function", () => {
  fc.assert(
    fc.property(fc.double({ min: 0.01, max: 9, noNaN: true }), fc.integer({ min: 1, max: 15 }), (root, power) => {
      expectClose(
        findRoot((x) => x ** power - root ** power, 0, 10),
        root,
        1e-13,
      );
    }),
  );
  expect(findRoot((x) => x * x + 1, -1, 1)).toBeUndefined();
});

test("the cache is keyed on contents, and forgets what was used longest ago", () => {
  const cache = new RecentResults(2);
  const computed = [];
  for (const key of [1, 2, 1, 3, 1, 2]) cache.get([key], () => computed.push(key));
  expect(computed).toEqual([1, 2, 3, 2]);
});

test("serial numbers are Excel's: 1 January 2008 is 39448 in Microsoft's documentation", () => {
  expect([toSerial({ year: 2008, month: 1, day: 1 }), isoDate(39448)]).toEqual([39448, "2008-01-01"]);
  fc.assert(fc.property(fc.integer({ min: 61, max: 2_958_465 }), (serial) => toSerial(fromSerial(serial)) === serial));
});

test("a typo is one letter added, dropped, changed or swapped", () => {
  expect(["chnages", "change", "changess", "chenges"].map((word) => oneTypoApart(word, "changes"))).not.toContain(
    false,
  );
  expect(["changes", "charge", "", "exchanges"].map((word) => oneTypoApart(word, "changes"))).not.toContain(true);
});

test("names become addresses", () => {
  const places = {
    rate: { top: 0, left: 1, rows: 1, columns: 1, single: true },
    "a.b": { top: 4, left: 2, rows: 3, columns: 1 },
    m: { top: 9, left: 0, rows: 2, columns: 2 },
  };
  const formula = 'IF(rate[i] > 1E-9, "rate", a.b[i-1] + SUM(a.b[i+1:n], a.b) + m[i,j] * i)';
  expect(withAddresses(formula, (name) => places[name], 1, 2)).toBe(
    'IF($B$1 > 1E-9, "rate", 0 + SUM(C6:C7, $C$5:$C$7) + B10 * 1)',
  );
  expect([0, 25, 26, 701, 16_383].map(columnLetters)).toEqual(["A", "Z", "AA", "ZZ", "XFD"]);
});
