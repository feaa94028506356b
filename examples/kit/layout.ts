import { areaOf, withAddresses } from "../../src/core/notation";
import type { Area } from "../../src/core/notation";
import { SheetBuilder } from "../../src/sheets/builder";
import type { SheetPlan } from "../../src/sheets/plan";
import { BlockWriter } from "./blocks";
import type { Check, Expected } from "./blocks";
import type { Block, Chart, Example } from "./example";

const CHART_ROWS = 17;
// In pixels: a chart takes what is left of a laptop's screen beside the pane, within bounds.
const SCREEN_WIDTH = 960;
const CHART_WIDTH = { least: 330, most: 580 };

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
  for (const band of example.layout) {
    const top = row + 1;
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

  for (const { top, left, formula, i } of writer.formulas) {
    sheet.put(top, left, { formula: `=${withAddresses(formula, writer.find, i)}` });
  }
  for (let column = 0; column < writer.columnsUsed; column++) sheet.widen(column, example.columnWidth ?? 0);
  const chartWidth = (left: number): number =>
    Math.min(Math.max(SCREEN_WIDTH - sheet.offsetOf(left), CHART_WIDTH.least), CHART_WIDTH.most);
  const chartPlans = charts.map(([{ chart, x, series, ...labels }, top, left]) => ({
    ...labels,
    type: chart,
    area: { top, left, rows: CHART_ROWS, columns: sheet.columnsSpanning(left, chartWidth(left)) },
    x: areaOf(x, writer.find),
    series: Object.entries(series).map(([name, values]) => ({ name, values: areaOf(values, writer.find) })),
  }));
  const checks = writer.checks.map((check) => check());
  return { plan: { ...sheet.finish(), charts: chartPlans }, places: writer.places, checks, spills: writer.spills };
}
