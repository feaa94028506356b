// The values on a waterfall's and a tornado's bars: in a file, in Excel's object model and in the workbench.
import { xlsxBytes } from "../../cli/xlsx";
import { isOurs } from "../../functions/formulas/syntax";
import { readBook } from "../../src/files/xlsx/reading/readBook";
import { SheetBuilder } from "../../src/sheets/builder";
import { writeWaterfall } from "../../src/sheets/waterfall";
import { barLabelsOf, wrappedTick } from "../../workbench/chartLabels";
import { excel } from "../support/jobs";
import { unpacked } from "../support/storedBook";

const column = (left) => ({ top: 0, left, rows: 4, columns: 1 });
const AREA = { top: 12, left: 0, rows: 10, columns: 5 };
// The second bar crosses 0.
const AMOUNTS = [1000, -1500, 200, -300];

function chartedPlan() {
  const sheet = new SheetBuilder("Bars");
  for (const [row, amount] of AMOUNTS.entries()) [`Bar ${row}`, amount].forEach((cell, at) => sheet.put(row, at, cell));
  const bars = writeWaterfall(sheet, 5, { labels: column(0), amounts: AMOUNTS, totals: [1, 4], format: "#,##0" });
  const series = ["Down", "Up"].map((name) => ({ name, values: column(1), colour: "#14709B" }));
  const tornado = { type: "tornado", title: "Moves", area: AREA, x: column(0), series, yFormat: "0.0" };
  return { ...sheet.finish(), charts: [{ ...bars, title: "Steps", area: AREA }, tornado] };
}

test("a file has each bar's amount as text, level labels, and both charts as they were", () => {
  const plan = chartedPlan();
  const bytes = xlsxBytes([{ plan }]);
  const waterfall = unpacked(bytes)["xl/charts/chart1.xml"];
  expect(waterfall).toMatch(/dlblRangeCache.*>1,000<.*>-1,500<.*>200<.*>-300</);
  expect(waterfall).toMatch(/<c:catAx>.*rot="0".*<\/c:catAx>/);
  expect(readBook("book.xlsx", bytes, { isOurs }).sheets[0].charts).toEqual(plan.charts);
});

test("Excel links each label to its amount's cell, and lays a tornado on its side", async () => {
  const { host, workbook } = excel();
  const [waterfall, tornado] = host.workbook.Worksheets.GetItem(await workbook.addSheet(chartedPlan())).Charts.Items;
  const line = waterfall.Series.Items.at(-1);
  expect(line.ChartType).toBe("Line");
  expect(line.labelled.map(({ DataLabel }) => DataLabel.Formula)).toEqual(
    [8, 9, 10, 11].map((row) => `=Bars!$A$${row}`),
  );
  expect(waterfall.Axes.CategoryAxis.TextOrientation).toBe(0);
  expect([tornado.type, tornado.Axes.CategoryAxis.ReversePlotOrder]).toEqual(["BarClustered", true]);
  expect(tornado.Series.Items.map(({ HasDataLabels }) => HasDataLabels)).toEqual([true, true]);
});

test("the workbench writes each amount at the top of its bar", () => {
  const { cells, charts } = chartedPlan();
  const numbers = ({ top, left, rows }) => cells.slice(top, top + rows).map((row) => row[left]);
  const labels = barLabelsOf(charts[0], numbers).map(({ text, level }) => `${text} at ${level}`);
  expect(labels).toEqual(["1,000 at 1000", "-1,500 at 1000", "200 at -300", "-300 at 0"]);
  expect(barLabelsOf(charts[1], () => [NaN, -2])).toMatchObject(
    [0, 1].map((series) => ({ series, bar: 1, text: "-2.0" })),
  );
});

test("and wraps a label to its column", () => {
  const labels = ["Changes in the estimates", "Diversification"];
  const ctx = { save() {}, restore() {}, measureText: (text) => ({ width: 6 * text.length }) };
  const scale = { chart: { ctx, width: 180 }, getLabels: () => labels, getLabelForValue: (at) => labels[at] };
  expect(wrappedTick.call(scale, 0)).toEqual(["Changes in", "the", "estimates"]);
  expect(wrappedTick.call(scale, 1)).toEqual(["Diversif-", "ication"]);
});
