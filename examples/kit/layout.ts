import { areaOf, withAddresses } from "../../src/core/notation";
import type { Area } from "../../src/core/notation";
import { SheetBuilder } from "../../src/sheets/builder";
import { FORMATS } from "../../src/sheets/looks";
import type { ChartPlan, Highlight, SheetPlan } from "../../src/sheets/plan";
import { writeWaterfall } from "../../src/sheets/waterfall";
import { BlockWriter } from "./blocks";
import type { Check, Expected } from "./blocks";
import type { Block, Chart, Example } from "./example";
import { writeLiveWarnings } from "./liveWarnings";

const CHART_ROWS = 17;
// In pixels: a chart takes what is left of a laptop's screen beside the pane, within bounds.
const SCREEN_WIDTH = 960;
const CHART_WIDTH = { least: 330, comfortable: 420, most: 580 };

export interface ExampleSheet {
  plan: SheetPlan;
  /** Where each name lies. */
  places: ReadonlyMap<string, Area>;
  /** The published figures, each with the cell that should reproduce it. */
  checks: Check[];
  /** What each spilled table or list should have for headers or labels. */
  spills: Expected[];
}

/** Lays an example out as a sheet. */
export function exampleSheet(example: Example): ExampleSheet {
  const sheet = new SheetBuilder(example.sheet);
  const writer = new BlockWriter(sheet);
  const charts: [Chart, top: number, left: number][] = [];

  /** Returns the rows and columns taken. */
  function place(block: Block, top: number, left: number): [rows: number, columns: number] {
    if (!("chart" in block)) return writer.write(block, top, left);
    charts.push([block, top, left]);
    return [CHART_ROWS, 0];
  }

  sheet.put(0, 0, example.title, "title");
  let row = 1;
  for (const text of [example.summary, ...example.notes.map((note) => `• ${note}`)]) sheet.paragraph(row++, text);
  sheet.paragraph(
    row++,
    `Source: ${example.source} Blue on yellow marks an input: change one and the rest follows.`,
    "note",
  );
  const rowsAboveBands: number[] = [];
  for (const band of example.layout) {
    const top = row + 1;
    rowsAboveBands.push(row);
    let left = 0;
    for (const side of [band].flat()) {
      let [bottom, width] = [top, 0];
      for (const block of [side].flat()) {
        const [rows, columns] = place(block, bottom, left);
        [bottom, width] = [bottom + rows + 1, Math.max(width, columns)];
      }
      [row, left] = [Math.max(row, bottom - 1), left + width + 1];
    }
    for (const slip of writer.slips.splice(0)) sheet.paragraph(row++, slip, "marked");
  }

  writeLiveWarnings(sheet, writer, example, rowsAboveBands);
  for (const { top, left, formula, i } of writer.formulas) {
    sheet.put(top, left, { formula: `=${withAddresses(formula, writer.find, i)}` });
  }
  for (let column = 0; column < writer.columnsUsed; column++) sheet.widen(column, example.columnWidth ?? 0);
  const chartWidth = (left: number): number =>
    Math.min(Math.max(SCREEN_WIDTH - sheet.offsetOf(left), CHART_WIDTH.least), CHART_WIDTH.most);
  function dataOf({ chart, x, series, totals, yFormat }: Chart): Pick<ChartPlan, "type" | "x" | "series"> {
    const labels = areaOf(x, writer.find);
    const plotted = Object.entries(series).map(([name, values]) => ({ name, values: areaOf(values, writer.find) }));
    if (chart !== "waterfall") return { type: chart, x: labels, series: plotted };
    const waterfall = { labels, amounts: plotted[0].values, totals: totals ?? [1, labels.rows] };
    const top = row + 1;
    row = top + labels.rows + 2;
    return writeWaterfall(sheet, top, { ...waterfall, format: yFormat ?? FORMATS.amount });
  }
  const chartPlans = charts.map(([chart, top, afterGap]): ChartPlan => {
    const { title, xTitle, xFormat, yFormat } = chart;
    // A waterfall's bars can widen columns, so they come before the chart is measured.
    const data = dataOf(chart);
    // Where room is short, the chart also takes the empty column before it.
    const left = afterGap > 0 && chartWidth(afterGap) < CHART_WIDTH.comfortable ? afterGap - 1 : afterGap;
    const area = { top, left, rows: CHART_ROWS, columns: sheet.columnsSpanning(left, chartWidth(left)) };
    return { title, xTitle, xFormat, yFormat, area, ...data };
  });
  const checks = writer.checks.map((check) => check());
  const plan = { ...sheet.finish(), charts: chartPlans, highlights: highlightsOf(example, writer) };
  return { plan, places: writer.places, checks, spills: writer.spills };
}

function highlightsOf({ highlights = {}, colouredBy = {} }: Example, writer: BlockWriter): Highlight[] {
  return Object.entries(highlights).flatMap(([name, colours]) =>
    Object.entries(colours).map(([word, signal]) => ({
      area: areaOf(name, writer.find),
      word,
      signal,
      wordsIn: name in colouredBy ? areaOf(colouredBy[name], writer.find) : undefined,
    })),
  );
}
