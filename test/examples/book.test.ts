// The workbook that `provisio examples` writes. It fails here if an example uses what functions/formulas/excel lacks.
import { examplesBook } from "../../cli/examples/examplesBook";
import { EXAMPLES } from "../../examples";
import { exampleSheet } from "../../examples/kit/layout";
import { isOurs } from "../../functions/formulas/syntax";
import { address, cellAt } from "../../src/core/notation";
import { readBook } from "../../src/files/xlsx/reading/readBook";
import { writeBook } from "../../src/files/xlsx/writing/writeBook";
import { examplesFile } from "../support/examplesFile";
import { check, withStoredValue } from "../support/storedBook";
import { faultsIn } from "../support/validator";

let bytes, book;
beforeAll(async () => {
  bytes = await examplesFile();
  book = readBook("examples.xlsx", bytes, { isOurs });
});

test("it has the contents and every example, with its charts, and stores the published figures", () => {
  expect(book.sheets.map(({ name }) => name)).toEqual(["Contents", ...EXAMPLES.map(({ sheet }) => sheet)]);
  expect(book.sheets[0].values.flat()).toEqual(expect.arrayContaining(EXAMPLES.map(({ title }) => title)));
  expect([...book.unread]).toEqual([]);
  for (const [at, example] of EXAMPLES.entries()) {
    const { plan, checks } = exampleSheet(example);
    const { values, charts, conditionalFormats } = book.sheets[at + 1];
    expect(charts.map(({ title, area }) => [title, area])).toEqual(plan.charts.map(({ title, area }) => [title, area]));
    expect(conditionalFormats).toHaveLength(plan.highlights?.length ?? 0);
    const isOff = ({ cell, printed, tolerance }) => !(Math.abs(values[cell.top][cell.left] - printed) <= tolerance);
    expect(checks.filter((each) => isOff(each) !== each.isSlip)).toEqual([]);
  }
});

test("it passes Microsoft's validator", async () => expect(await faultsIn(bytes)).toEqual([]));

test("it passes check", () => {
  const { status, rows } = check(bytes);
  expect(rows.filter(({ Status }) => /Differs|Not checked/.test(Status))).toEqual([]);
  expect(new Set(rows.map(({ Sheet }) => Sheet).filter(Boolean)).size).toBe(EXAMPLES.length);
  expect(status).toBe(0);
});

test("a changed input and a changed spill cell are each found", async () => {
  const firstTwo = writeBook(await examplesBook({ Curves: EXAMPLES.slice(0, 2) }), isOurs);
  const [, curve, other] = book.sheets;
  const { array } = other.formulas.find((formula) => formula.array?.rows > 2 && isOurs(formula.text.split("(")[0]));
  const spilled = address(cellAt(array.top + array.rows - 1, array.left + array.columns - 1));
  // B23 is the 20-year swap rate, and B53 the zero rate of year 20.
  const { status, rows } = check(withStoredValue(withStoredValue(firstTwo, 2, "B23", 0.03), 3, spilled, 123));
  const differing = (sheet) => rows.filter(({ Status, Sheet }) => Status === "Differs" && Sheet === sheet.name);
  expect(status).toBe(2);
  expect(differing(curve).map(({ Cell }) => Cell)).toContain("B53");
  expect(differing(other)).toContainEqual(expect.objectContaining({ Cell: spilled, Stored: 123 }));
});

const exampleOf = (...formulas) => ({
  ...EXAMPLES[0],
  layout: [{ title: "Items", items: formulas.map((formula, at) => ({ name: `item${at}`, label: "Item", formula })) }],
});

test("a formula may read one below it", async () => {
  const { sheets } = await examplesBook({ One: [exampleOf("item1 + 1", "item2 * 2", "RA_VAR(10, 0.995, 4)")] });
  expect(sheets[1].values.slice(-3).map(([, value]) => Math.round(value))).toEqual([41, 40, 20]);
});

test.each([
  [["item1", "BESSELJ(1, 2)"], /B\d+ cannot be calculated.*BESSELJ.* cannot be followed/],
  [["item1", "item0"], /depends on itself/],
  [["SEQUENCE(2)", "1"], /would spill over/],
])("an example with %s is refused by its cell", (formulas, message) =>
  expect(examplesBook({ One: [exampleOf(...formulas)] })).rejects.toThrow(message),
);
