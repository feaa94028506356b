import { EXAMPLES } from "../../examples";
import { exampleSheet } from "../../examples/kit/layout";
import { isFormula } from "../../src/sheets/plan";
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { startExcel } from "../support/excelHost";
import { HostError } from "../support/excelObjects";
import { planOf } from "../support/plans";

let host, workbook;
beforeEach(() => {
  host = startExcel();
  workbook = new ExcelWorkbook();
});

const doubles = (rows, columns) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => Math.sin(i * columns + j + 1)));
const whole = (sheet, cells) => ({ sheet, top: 0, left: 0, rows: cells.length, columns: cells[0].length });

test("the host refuses a request above 5 MB, as Excel on the web does", async () => {
  const cells = doubles(30_000, 10);
  const atOnce = Excel.run(async (context) => {
    context.workbook.worksheets.getItem("Sheet1").getRangeByIndexes(0, 0, 30_000, 10).formulas = cells;
    await context.sync();
  });
  await expect(atOnce).rejects.toMatchObject({ code: "RequestPayloadSizeLimitExceeded" });
});

test("a table of over 5 MB goes out and comes back in blocks under 4 MB", async () => {
  const cells = doubles(30_000, 10);
  const shares = [];
  const sheet = await workbook.addSheet(planOf(cells), { report: (share) => shares.push(share) });
  expect(JSON.stringify(await workbook.values(whole(sheet, cells)))).toBe(JSON.stringify(cells));
  expect(host.largestPayload).toBeLessThan(4_000_000);
  expect([shares.length > 1, shares.at(-1)]).toEqual([true, 1]);
});

test("long texts are read in smaller blocks", async () => {
  const cells = Array.from({ length: 4000 }, (_, row) => [`${row} ${"é".repeat(1000)}`]);
  const sheet = await workbook.addSheet(planOf(cells));
  expect(JSON.stringify(await workbook.values(whole(sheet, cells)))).toBe(JSON.stringify(cells));
});

test("cancelling half way removes the sheet", async () => {
  const stop = new AbortController();
  await expect(
    workbook.addSheet(planOf(doubles(30_000, 10)), { signal: stop.signal, report: () => stop.abort() }),
  ).rejects.toBeDefined();
  expect(await workbook.sheetNames()).toEqual(["Sheet1"]);
});

test("a cell that is being edited gives advice, leaves no sheet, and does not block later work", async () => {
  let requests = 0;
  host.beforeRequest = () => {
    if (++requests === 3) throw new HostError("InvalidOperationInCellEditMode");
  };
  await expect(workbook.addSheet(planOf([[1]]))).rejects.toThrow(/A cell is being edited/);
  expect(await workbook.sheetNames()).toEqual(["Sheet1"]);
});

test("calls made together take turns", async () => {
  const names = await Promise.all([1, 2, 3].map((number) => workbook.addSheet(planOf([[number]], "Run"))));
  expect(names).toEqual(["Run", "Run (2)", "Run (3)"]);
});

test.each(EXAMPLES)("$id is inserted with its formulas, formats and charts", async (example) => {
  const { plan } = exampleSheet(example);
  const sheet = host.workbook.Worksheets.GetItem(await workbook.addSheet(plan));
  const formulas = (cells, read) => Array.from(cells, (row = []) => row.flatMap((cell) => read(cell) ?? [])).flat();
  expect(formulas(sheet.cells, (cell) => cell.formula)).toEqual(
    formulas(plan.cells, (cell) => (isFormula(cell) ? cell.formula : undefined)),
  );
  expect(sheet.formatted.some(({ format }) => format.Fill.Color === "#FFF9E0")).toBe(true);
  const areaOf = (range) => ({
    top: range.RowIndex,
    left: range.ColumnIndex,
    rows: range.RowCount,
    columns: range.ColumnCount,
  });
  const drawn = sheet.Charts.Items.map(({ Title, Series }) => [
    Title.Text,
    // The unseen line that carries a waterfall's labels is no series of the plan.
    Series.Items.filter(({ HasDataLabels, Name }) => !(Name === "Top" && HasDataLabels === true)).map(
      ({ Name, values, x }) => [Name, areaOf(values), areaOf(x)],
    ),
  ]);
  expect(drawn).toEqual(
    plan.charts.map(({ title, series, x }) => [title, series.map(({ name, values }) => [name, values, x])]),
  );
});
