// A plan's print layout, hidden rows and stored results, in a file and in Excel's object model.
import ExcelJS from "exceljs";
import fc from "fast-check";
import { xlsxBytes } from "../../cli/xlsx";
import { isOurs } from "../../functions/formulas/syntax";
import { readBook } from "../../src/files/xlsx/reading/readBook";
import { footerCode, PAGE_NUMBER } from "../../src/sheets/print";
import { excel } from "../support/jobs";
import { planOf } from "../support/plans";
import { PRINT, printedPlan } from "../support/printedPlan";
import { unpacked } from "../support/storedBook";

const fileOf = (plan) => xlsxBytes([{ plan }]);
const read = (plan) => readBook("book.xlsx", fileOf(plan), { isOurs });

test("another reader finds the layout, the hidden rows and the stored result", async () => {
  const bytes = fileOf(printedPlan());
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets;
  expect(sheet.pageSetup).toMatchObject({
    ...{ orientation: "portrait", paperSize: 11, fitToPage: true, fitToWidth: 1, fitToHeight: 0 },
    ...{ margins: PRINT.margins, printArea: "A1:F32", printTitlesRow: "1:2", printTitlesColumn: "A:A" },
  });
  expect(sheet.headerFooter.oddFooter).toBe("&LP&&L of Tom's &&Partners&RPage &P of &N");
  expect([22, 23, 28, 29].map((row) => sheet.getRow(row).hidden)).toEqual([false, true, true, false]);
  expect(sheet.getCell("B30").value).toEqual({ formula: "B6-B3", result: 150 });
  expect(unpacked(bytes)["xl/workbook.xml"]).not.toContain("fullCalcOnLoad");
});

test("any layout comes back as it was written", () => {
  const span = fc.record({ first: fc.nat(50), count: fc.integer({ min: 1, max: 9 }) });
  const layout = fc.record({
    orientation: fc.constantFrom("portrait", "landscape"),
    paper: fc.constantFrom("A3", "A4", "A5", "Letter", "Legal"),
    scale: fc.oneof(fc.constantFrom("width", "page"), fc.integer({ min: 10, max: 400 })),
    titleRows: fc.option(span, { nil: undefined }),
    titleColumns: fc.option(span, { nil: undefined }),
    pageBreaks: fc.uniqueArray(fc.integer({ min: 1, max: 500 })).map((rows) => rows.sort((a, b) => a - b)),
    footer: fc.option(fc.string({ unit: fc.constantFrom("&", "R", "P", " ", "<", "é") }), { nil: undefined }),
  });
  fc.assert(
    fc.property(layout, fc.constantFrom("Data", "Tom's, too", "A1"), (chosen, name) => {
      const print = { ...PRINT, ...chosen };
      const { sheets, names, unread } = read({ ...planOf([[1]], name), print });
      expect([sheets[0].print, names, [...unread]]).toEqual([print, [], []]);
    }),
  );
});

test.each(["x", "&", "x&", "😀"])("a long footer of %s fits Excel's 255 characters, and ends in no code", (text) => {
  const code = footerCode(text.repeat(300));
  expect(`&L${code}&R${PAGE_NUMBER}`.length).toBeLessThanOrEqual(255);
  expect(code.replaceAll("&&", "")).toMatch(/^[^&\p{Surrogate}]*…$/u);
});

test("a stored grid is a spill, which leaves the plan as it was and covers no other cell", () => {
  const plan = planOf([[{ formula: "=SEQUENCE(2)", value: [[1], [2]] }], [undefined, "beside"]]);
  expect(read(plan).sheets[0]).toMatchObject({
    values: [[1], [2, "beside"]],
    formulas: [{ spills: true, array: { rows: 2, columns: 1 } }],
  });
  expect(plan.cells[1]).toEqual([undefined, "beside"]);
  expect(() => fileOf(planOf([plan.cells[0], ["mine"]]))).toThrow(/A1:A2 covers other cells/);
});

test("Excel is given the same layout, within ExcelApi 1.12", async () => {
  const { host, workbook } = excel();
  const sheet = host.workbook.Worksheets.GetItem(await workbook.addSheet(printedPlan()));
  expect(sheet.PageLayout).toMatchObject({
    ...{ Orientation: "Portrait", PaperSize: "A5", Zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 } },
    ...{ LeftMargin: 36, RightMargin: 18, TopMargin: 72, BottomMargin: 54 },
    area: { RowIndex: 0, RowCount: 32, ColumnCount: 6 },
    titleRows: { RowIndex: 0, RowCount: 2, ColumnCount: 16_384 },
    titleColumns: { ColumnIndex: 0, ColumnCount: 1, RowCount: 1_048_576 },
    HeadersFooters: { DefaultForAllPages: { LeftFooter: "P&&L of Tom's &&Partners", RightFooter: "Page &P of &N" } },
  });
  expect(sheet).toMatchObject({ pageBreaks: [29], hiddenRows: [22, 23, 24, 25, 26, 27], hiddenColumns: [2] });
  expect(sheet.Charts.Items[0].PlotVisibleOnly).toBe(false);
});
