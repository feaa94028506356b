import ExcelJS from "exceljs";
import fc from "fast-check";
import { xlsxBytes } from "../../cli/xlsx";
import { isOurs } from "../../functions/formulas/syntax";
import { mayUseArrays, storedFormula, typedFormula } from "../../src/files/xlsx/formulaText";
import { readBook } from "../../src/files/xlsx/reading/readBook";
import { writeBook } from "../../src/files/xlsx/writing/writeBook";
import { planOf } from "../support/plans";
import { storedBook, unpacked } from "../support/storedBook";

const read = (bytes) => readBook("book.xlsx", bytes, { isOurs });
const area = (top, left, rows = 1, columns = 1) => ({ top, left, rows, columns });

test("any value comes back as it was written, and text as text", () => {
  const awkward = fc.constantFrom("=1+1", "#N/A", "007", " a\r\n\tb ", "_x000D_", "<&\"'>", "\ud800", "\0", "😀");
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0);
  const cell = fc.oneof(awkward, fc.string({ unit: "binary", minLength: 1 }), number, fc.boolean());
  fc.assert(
    fc.property(fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 }), (cells) => {
      const [{ values, formulas, errors }] = read(xlsxBytes([{ plan: planOf(cells) }])).sheets;
      expect({ values, formulas, errors }).toEqual({ values: cells, formulas: [], errors: new Set() });
    }),
  );
});

test("another reader finds a plan's formats, names and highlights", async () => {
  const plan = {
    ...planOf([["2016"], [0.5], [{ formula: "=NORM.S.INV(A2)" }]], "Tom's & co"),
    formats: [
      { area: area(1, 0, 2), numberFormat: "0.0%" },
      { area: area(1, 0, 2), look: "total" },
      { area: area(0, 0, 1, 2), look: "input", merge: true },
    ],
    widths: [140],
    frozenRows: 1,
    highlights: [{ area: area(0, 0, 3), word: 'a "b"', signal: "red" }],
  };
  const bytes = xlsxBytes([{ plan, names: new Map([["Level", area(1, 0)]]) }]);
  const book = await new ExcelJS.Workbook().xlsx.load(bytes);
  const sheet = book.getWorksheet("Tom's & co");
  expect(sheet.getCell("A1")).toMatchObject({ value: "2016", isMerged: true, fill: { fgColor: { argb: "FFFFF9E0" } } });
  expect(sheet.getCell("A2").style).toMatchObject({
    numFmt: "0.0%",
    font: { bold: true },
    border: { top: { style: "thin" } },
  });
  expect(sheet.getCell("A3").border).toEqual({});
  expect(sheet.getCell("A3").formula).toBe("_xlfn.NORM.S.INV(A2)");
  expect([sheet.getColumn(1).width, sheet.views[0].ySplit]).toEqual([20, 1]);
  expect(sheet.conditionalFormattings).toMatchObject([
    {
      ref: "A1:A3",
      rules: [{ operator: "equal", formulae: ['"a ""b"""'], style: { fill: { bgColor: { argb: "FFFBD5D7" } } } }],
    },
  ]);
  const parts = unpacked(bytes);
  expect(parts["xl/workbook.xml"]).toContain("'Tom''s &amp; co'!$A$2");
  expect(parts["xl/worksheets/sheet1.xml"]).toContain('<ignoredError sqref="A1:B3" numberStoredAsText="1"/>');
});

test("another writer's styles are read, and survive being written again", async () => {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet("Data", { views: [{ state: "frozen", xSplit: 1, ySplit: 2 }] });
  book.addWorksheet("Secret", { state: "hidden" });
  Object.assign(sheet.getCell("B2"), {
    value: 0.5,
    numFmt: "0.00%",
    font: { name: "Arial", size: 9, italic: true, underline: true, color: { indexed: 10 } },
    // ExcelJS writes the theme of Office 2007, whose first accent, 4F81BD, Excel shows 40% lighter as 95B3D7.
    fill: { type: "pattern", pattern: "solid", fgColor: { theme: 4, tint: 0.4 } },
    alignment: { horizontal: "center", vertical: "top", wrapText: true },
    border: { left: { style: "double", color: { argb: "FF112233" } } },
  });
  sheet.getCell("A1").value = { error: "#N/A" };
  Object.assign(sheet.getColumn(2), { width: 30, hidden: true });
  sheet.getRow(2).height = 30;
  const first = read(new Uint8Array(await book.xlsx.writeBuffer()));
  for (const { sheets, styles, unread } of [first, read(writeBook(first, isOurs))]) {
    expect(styles[sheets[0].styles[1][1]]).toEqual({
      ...{ numberFormat: "0.00%", font: "Arial", size: 9, italic: true, underline: true, colour: "#FF0000" },
      ...{ fill: "#95B3D7", align: "center", verticalAlign: "top", wrap: true },
      borders: { left: { style: "double", colour: "#112233" } },
    });
    expect(sheets).toMatchObject([{ frozen: { rows: 2, columns: 1 }, errors: new Set(["A1"]) }, { isHidden: true }]);
    expect([sheets[0].columns.get(1), sheets[0].rows.get(1)]).toMatchObject([
      { size: 210, isHidden: true },
      { size: 40 },
    ]);
    expect([...unread]).toEqual([]);
  }
});

test.each(["line", "column", "stackedColumn", "waterfall"])(
  "a %s chart is native, and comes back as it was",
  (type) => {
    const series = [
      { name: "Base", values: area(0, 1, 2), colour: null },
      { name: "R & D", values: area(0, 2, 2), colour: "#3B8B4F" },
    ];
    const chart = {
      title: "<CSM>",
      type,
      area: area(4, 1, 10, 5),
      x: area(0, 0, 2),
      xTitle: "Year",
      yFormat: "0%",
      series,
    };
    const bytes = xlsxBytes([
      {
        plan: {
          ...planOf(
            [
              [1, 2, 3],
              [2, 5, 6],
            ],
            "It's",
          ),
          charts: [chart],
        },
      },
    ]);
    expect(read(bytes).sheets[0].charts).toEqual([chart]);
    expect(unpacked(bytes)["xl/charts/chart1.xml"].includes("<c:legend>")).toBe(type !== "waterfall");
  },
);

test("what a workbook holds besides is named", () => {
  const drawing =
    '<wsDr><twoCellAnchor><to/><cNvPr name="Chart 1"/><chart id="r0"/></twoCellAnchor><oneCellAnchor><pic/></oneCellAnchor></wsDr>';
  const after =
    '<dataValidations><dataValidation/></dataValidations><conditionalFormatting sqref="A1"><cfRule type="dataBar"/></conditionalFormatting>';
  const { unread } = read(
    storedBook({ Data: {} }, { ofBook: ["vbaProject"], related: { pivotTable: "<a/>", drawing }, after }),
  );
  expect([...unread].join()).toMatch(/^macros,pivot tables,data validation,colour scales.*,charts that.*,pictures$/);
});

test.each([
  ['RA_VAR(1, "RA_VAR(")', '_xldudf_RA_VAR(1, "RA_VAR(")'],
  ["SORT(XLOOKUP(1, A:A, B:B)) + STDEV.S(A1)", "_xlfn._xlws.SORT(_xlfn.XLOOKUP(1, A:A, B:B)) + _xlfn.STDEV.S(A1)"],
  ["LET(x, {1,2}, y, rate, x * y)", "_xlfn.LET(_xlpm.x, {1,2}, _xlpm.y, rate, _xlpm.x * _xlpm.y)"],
  ["_xldudf_OTHER_PRICE(1)", "_xldudf_OTHER_PRICE(1)"],
])("%s is stored with its prefixes, and read without", (typed, stored) => {
  expect([storedFormula(typed, isOurs), typedFormula(stored, isOurs)]).toEqual([stored, typed]);
});

test("a file has functions for # and @", () => {
  expect(storedFormula("SUM('a b'!A1#) + @B1:B9 + @INDEX(C:C, (1))", isOurs)).toBe(
    "SUM(_xlfn.ANCHORARRAY('a b'!A1)) + _xlfn.SINGLE(B1:B9) + _xlfn.SINGLE(INDEX(C:C, (1)))",
  );
});

test.each([
  ["SUM(A1:A9 * B1:B9)", true],
  ["MAX(ABS(Rates))", true],
  ["SUMPRODUCT(IF(A1:A9 > 0, 1, 0))", true],
  ["SUM(2 * RA_VAR(A1:A9, 0.75, 1))", true],
  ["SW_ZERO(1, A1:A9, B1:B9 + 0.01, 0.03)", true],
  ["SUM(A1:A9) - B1", false],
  ["RA_VAR(1, 0.75, 1)", true],
  ["ROUND(INDEX(A1:C9, 2, 3), 2)", false],
])("%s must be marked as working on arrays: %s", (formula, must) => expect(mayUseArrays(formula, isOurs)).toBe(must));

test("a sheet that no .xlsx file can hold is refused, not cut", () => {
  expect(() => xlsxBytes([{ plan: planOf(Array(1_048_577).fill([1])) }])).toThrow(/1,048,577 rows.*CSV/);
  expect(() => xlsxBytes([{ plan: planOf([["x".repeat(32_768)]]) }])).toThrow(/A1 of "Test"/);
});
