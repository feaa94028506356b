import { cellAt } from "../../src/core/notation";
import { SERIES_COLOURS } from "../../src/sheets/looks";
import { rangeAddress } from "../../src/sheets/plan";
import type { ChartPlan } from "../../src/sheets/plan";
import { rangeOn } from "./ranges";

const CHART_TYPES = {
  line: "XYScatterLinesNoMarkers",
  column: "ColumnClustered",
  stackedColumn: "ColumnStacked",
  waterfall: "ColumnStacked",
  tornado: "BarClustered",
} as const;

export async function addCharts(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  plans: readonly ChartPlan[],
): Promise<void> {
  const charts = plans.map(({ type, series }) =>
    sheet.charts.add(CHART_TYPES[type], rangeOn(sheet, series[0].values), "Columns"),
  );
  sheet.load("name");
  const guessed = charts.map((chart) => chart.series.load("items/name"));
  await context.sync();
  for (const [at, chart] of charts.entries()) {
    // Excel guesses series from cells that may not have calculated yet, so its own are replaced.
    for (const series of [...guessed[at].items].reverse()) series.delete();
    draw(chart, sheet, plans[at]);
  }
  await context.sync();
  for (const [at, chart] of charts.entries()) await labelBars(context, chart, sheet, plans[at]);
}

/** An unseen line runs along the bars' tops, and each of its points is labelled with the cell of that bar's amount. */
async function labelBars(
  context: Excel.RequestContext,
  chart: Excel.Chart,
  sheet: Excel.Worksheet,
  { series, barLabels }: ChartPlan,
): Promise<void> {
  if (!barLabels) return;
  const { amounts, heights } = barLabels;
  chart.series.add("Top").setValues(rangeOn(sheet, heights));
  await context.sync();
  try {
    // A series has no id, so after each sync it must be found again.
    const line = chart.series.getItemAt(series.length);
    line.chartType = "Line";
    line.format.line.lineStyle = "None";
    line.hasDataLabels = true;
    line.dataLabels.position = "Top";
    for (let bar = 0; bar < amounts.rows; bar++) {
      const cell = { sheet: sheet.name, ...cellAt(amounts.top + bar, amounts.left) };
      line.points.getItemAt(bar).dataLabel.formula = `=${rangeAddress(cell, "$")}`;
    }
    await context.sync();
  } catch {
    // Where Excel cannot link a label to a cell, it would show the height in place of the amount.
    chart.series.getItemAt(series.length).delete();
    await context.sync();
  }
}

function draw(chart: Excel.Chart, sheet: Excel.Worksheet, plan: ChartPlan): void {
  for (const [at, { name, values, colour = SERIES_COLOURS[at % SERIES_COLOURS.length] }] of plan.series.entries()) {
    const series = chart.series.add(name);
    series.setValues(rangeOn(sheet, values));
    series.setXAxisValues(rangeOn(sheet, plan.x));
    if (colour === null) series.format.fill.clear();
    else if (plan.type === "line") series.format.line.color = colour;
    else series.format.fill.setSolidColor(colour);
    if (plan.type === "waterfall" || plan.type === "tornado") series.gapWidth = 50;
    if (plan.type === "tornado") {
      series.hasDataLabels = true;
      series.dataLabels.position = "OutsideEnd";
    }
  }
  const { top, left, rows, columns } = plan.area;
  const { categoryAxis, valueAxis } = chart.axes;
  chart.setPosition(rangeOn(sheet, cellAt(top, left)), rangeOn(sheet, cellAt(top + rows - 1, left + columns - 1)));
  chart.plotVisibleOnly = false;
  chart.title.text = plan.title;
  chart.legend.position = "Bottom";
  chart.legend.visible = plan.series.length > 1 && plan.type !== "waterfall";
  categoryAxis.tickLabelPosition = "Low";
  if (plan.type === "tornado") categoryAxis.reversePlotOrder = true;
  if (plan.type === "waterfall") categoryAxis.textOrientation = 0;
  if (plan.type === "waterfall" || plan.type === "tornado") categoryAxis.tickLabelSpacing = 1;
  if (plan.barLabels) valueAxis.majorGridlines.visible = false;
  if (plan.xTitle) categoryAxis.title.text = plan.xTitle;
  if (plan.xFormat) categoryAxis.numberFormat = plan.xFormat;
  if (plan.yFormat) valueAxis.numberFormat = plan.yFormat;
}
