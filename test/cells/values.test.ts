import fc from "fast-check";
import { Argument } from "../../src/cells/argument";
import { isHeading } from "../../src/cells/cell";
import { AMOUNT, RATE, TIME } from "../../src/cells/quantities";
import { readSeries } from "../../src/cells/series";
import { toDate } from "../../src/cells/values";
import { isoDate } from "../../src/core/dates";

const number = (cell, quantity = AMOUNT) => new Argument("x", [[cell]]).number(quantity);
const column = (cells) =>
  new Argument(
    "x",
    cells.map((cell) => [cell]),
  );
const dates = (cells) => cells.map((cell, row) => isoDate(toDate(cell, column(cells).place(row, 0))));

describe("numbers", () => {
  test.each([
    ["2.336%", 0.02336],
    ["2,336 %", 0.02336],
    ["23 bp", 0.0023],
    ["40 000 000", 4e7],
    ["40\u202f000,5", 40000.5],
    ["1'234'567.25", 1234567.25],
    ["1.234.567,25", 1234567.25],
    ["12,34,567", 1234567],
    ["−0,023", -0.023],
    ["(1,234.50)", -1234.5],
    ["150-", -150],
    ["-€ 12", -12],
    ["1,5E-3", 0.0015],
    [" .5 ", 0.5],
  ])("%s is %d", (text, expected) => expect(number(text)).toBe(expected));

  test.each(["1,2,3", "12 34", "--1", "(-1)", "1e999", "0x10", "10Y", "5 apples", ".", "1/2", true])(
    "%s is refused",
    (cell) => {
      expect(() => number(cell)).toThrow(/^x: .* is not a number/);
    },
  );

  test("10Y and 6M are times, and 5% is not", () => {
    expect([number("10Y", TIME), number("6 m", TIME), number("1,500", TIME)]).toEqual([10, 0.5, 1.5]);
    expect(() => number("5%", TIME)).toThrow(/not a time/);
  });

  test("1,234 is refused unless its neighbours show the decimal mark", () => {
    expect(() => number("1,234")).toThrow(/ambiguous: it could be 1.234 or 1234/);
    expect(readSeries(column(["1,234", "12,5"]), AMOUNT)).toEqual([1.234, 12.5]);
    expect(readSeries(column(["1,234", "12.5"]), AMOUNT)).toEqual([1234, 12.5]);
  });

  test("a rate of 1 or more is taken for a percentage", () => {
    expect(() => number(2.3, RATE)).toThrow(/x: 2.3 must be below 1. It looks like a percentage or basis points/);
  });

  test.each(["en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "en-IN"])(
    "any amount reads back as %s writes it",
    (locale) => {
      const format = new Intl.NumberFormat(locale, { minimumFractionDigits: 2 });
      fc.assert(
        fc.property(
          fc.integer({ min: -1e12, max: 1e12 }),
          (cents) => number(format.format(cents / 100)) === cents / 100,
        ),
      );
    },
  );
});

describe("dates", () => {
  test.each([
    45657,
    45657.75,
    "2024-12-31",
    "31/12/2024",
    "12/31/2024",
    "31.12.2024",
    "31-Dec-2024",
    "December 31st, 2024",
    "31 dicembre 2024",
    20241231,
    "2024-12-31T00:00:00Z",
  ])("%s is 31 December 2024", (cell) => expect(dates([cell])).toEqual(["2024-12-31"]));

  test("one day above 12 fixes the order for its column", () => {
    expect(dates(["01/02/2024", "13/02/2024"])[0]).toBe("2024-02-01");
    expect(dates(["01/02/2024", "02/13/2024"])[0]).toBe("2024-01-02");
  });

  test.each([
    [["01/02/2024"], /ambiguous. Write it as 2024-02-01 or 2024-01-02/],
    [["13/01/2024", "01/13/2024"], /day first and the month first/],
    [["30/02/2024"], /not a date/],
    [["31/12/24"], /not a date/],
    [[5], /not a date/],
  ])("%j is refused", (cells, message) => expect(() => dates(cells)).toThrow(message));
});

test("a heading is words, never a mistyped number or a stand-in for one", () => {
  expect(
    ["Swap rate", "t", "SCR", "2024 rates", "Rate (%)", "Q1", "FY2027", "Année"].filter((text) => !isHeading(text)),
  ).toEqual([]);
  expect(["n/a", "tbc", "#REF!", "1O0", "O.023", "10Y", "EUR 100", "-", "5 units"].filter(isHeading)).toEqual([]);
});
