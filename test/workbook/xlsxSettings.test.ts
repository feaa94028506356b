// What the workbench keeps of a file, between opening and saving it; and that it names the rest.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ExcelJS from "exceljs";
import fc from "fast-check";
import { isOurs } from "../../functions/formulas/syntax";
import { readBook } from "../../src/files/xlsx/reading/readBook";
import { keepChartsInStep } from "../../workbench/chartPlans";
import { openBook } from "../../workbench/openBook";
import { fromUniverStyle, toUniverStyle } from "../../workbench/univerStyle";
import { prepareBook } from "../../workbench/xlsx/open";
import { toXlsx } from "../../workbench/xlsx/save";
import { PRINT, printedPlan } from "../support/printedPlan";
import { storedBook } from "../support/storedBook";
import { PAGE, styledBook, STYLES } from "../support/styledBook";
import { headlessWorkbench } from "../support/univer";

let bench;
beforeEach(() => (bench = headlessWorkbench()));
afterEach(() => bench.close());

const read = (bytes) => readBook("book.xlsx", bytes, { isOurs });
async function open(bytes) {
  const { book, losses } = await prepareBook("book.xlsx", bytes, bench.workbook);
  openBook(bench.api, book);
  return losses;
}
async function saved() {
  await bench.workbook.calculated();
  return (await toXlsx(bench.workbook)).bytes;
}

test("a file that 1.1.0 saved opens whole, and its formulas are saved as they came", async () => {
  const bytes = readFileSync(join(__dirname, "../fixtures/version-1.workbench.xlsx"));
  expect(await open(bytes)).toEqual([]);
  const [before, after] = [bytes, await saved()].map(read);
  const [{ values, formulas, charts, frozen, print }] = after.sheets;
  const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 9));
  // RA_VAR at 99.5% is the VaR times the root of the years. D2 discounts two years at 25%.
  expect(values.slice(0, 4)).toEqual([
    near(1, 10, 20, 30),
    near(2, 20, 40, 0.64),
    near(3, 30, 60, 2800),
    ["Level", 0.995, "=text", ...near(120)],
  ]);
  expect(formulas).toEqual(before.sheets[0].formulas);
  expect([charts.length, after.names.length]).toEqual([1, 1]);
  expect(before.sheets[0]).toMatchObject({ charts, frozen, print });
});

test("another reader finds the looks, the hidden sheets and the page setup after a save", async () => {
  expect(await open(await styledBook())).toEqual([]);
  const book = await new ExcelJS.Workbook().xlsx.load(await saved());
  const [sheet] = book.worksheets;
  expect(STYLES.map((_, at) => sheet.getCell(at + 1, 1).style)).toMatchObject(STYLES);
  expect(book.worksheets.map(({ state }) => state)).toEqual(["visible", "hidden", "veryHidden"]);
  expect(sheet).toMatchObject({ pageSetup: PAGE, properties: { tabColor: { argb: "FFC00000" } } });
});

test("a very hidden sheet that the user has shown is saved as shown", async () => {
  await open(await styledBook());
  bench.workbook.book.getSheetByName("Keys").showSheet();
  expect(read(await saved()).sheets[2]).toMatchObject({ isHidden: false, isVeryHidden: false });
});

test("any indent and rotation come back from Univer's form", () => {
  const rotation = fc.oneof(fc.integer({ min: 1, max: 180 }), fc.constant(255));
  const style = fc.record({
    rotation,
    indent: fc.integer({ min: 1, max: 250 }),
    align: fc.constantFrom("left", "right"),
  });
  fc.assert(fc.property(style, (each) => void expect(fromUniverStyle(toUniverStyle(each))).toEqual(each)));
});

test("a plan's print layout follows inserted rows, and is saved", async () => {
  keepChartsInStep(bench.api);
  const name = await bench.workbook.addSheet(printedPlan());
  bench.workbook.book.getSheetByName(name).insertRowsAfter(4, 2);
  const { print, rows } = read(await saved()).sheets.at(-1);
  expect(print).toEqual({ ...PRINT, area: { ...PRINT.area, rows: 34 }, pageBreaks: [31] });
  expect([23, 24, 29, 30].map((row) => Boolean(rows.get(row)?.isHidden))).toEqual([false, true, true, false]);
});

const inB1 = (style) => (sheet) => Object.assign(sheet.getCell("B1"), { value: 1 }, style);
const NAVY = { argb: "FF000080" };

test.each([
  [/^gradient fills/, { type: "gradient", gradient: "angle", degree: 0, stops: [{ position: 0, color: NAVY }] }],
  [/^patterned fills/, { type: "pattern", pattern: "lightGrid", bgColor: NAVY }],
])("%s are named, and keep a colour", async (loss, fill) => {
  expect(await open(await styledBook(inB1({ fill })))).toEqual([expect.stringMatching(loss)]);
  const { styles, sheets } = read(await saved());
  expect(styles[sheets[0].styles[0][1]].fill).toBe("#000080");
});

test.each([
  [/centring across/, inB1({ alignment: { horizontal: "centerContinuous" } })],
  [/repeats to fill/, inB1({ alignment: { horizontal: "fill" } })],
  [/spread over/, inB1({ alignment: { vertical: "justify" } })],
  [/unlocking/, inB1({ protection: { locked: false } })],
  [/right-to-left/, (sheet) => (sheet.views = [{ rightToLeft: true }])],
  [/split windows/, (sheet) => (sheet.views = [{ state: "split", xSplit: 2000 }])],
  [/grouped rows/, (sheet) => (sheet.getRow(2).outlineLevel = 1)],
  [/headers and footers/, (sheet) => (sheet.headerFooter.oddFooter = "&CPrinted &D")],
  [/paper sizes/, (sheet) => (sheet.pageSetup.paperSize = 13)],
  [/number of pages/, (sheet) => Object.assign(sheet.pageSetup, { fitToPage: true, fitToWidth: 2 })],
  [/options for printing/, (sheet) => (sheet.pageSetup.showGridLines = true)],
])("%s is named", async (loss, change) =>
  expect([...read(await styledBook(change)).unread]).toEqual([expect.stringMatching(loss)]),
);

test.each([
  ["workbook protection", { settings: '<workbookProtection lockStructure="1"/>' }],
  ["print areas that are not one block of cells", { names: { "_xlnm.Print_Area@0": "Data!$A$1:$B$2,Data!$D$1:$E$2" } }],
  ["manual calculation", { settings: '<calcPr calcMode="manual"/>' }],
  ["the hiding of zeros", { after: '<sheetViews><sheetView showZeros="0"/></sheetViews>' }],
  ["page breaks between columns", { after: '<colBreaks><brk id="2" man="1"/></colBreaks>' }],
])("%s is named", (loss, options) => expect([...read(storedBook({ Data: {} }, options)).unread]).toEqual([loss]));
