import type { FRange, FWorksheet } from "@univerjs/sheets/facade";
import type { Inspector, ShownChart } from "../src/sheets/inspector";
import type { SheetRange } from "../src/sheets/plan";
import { overlap } from "../src/sheets/workbook";
import type { CellMessages } from "./univerFunctions";
import { fromUniverRule, rulesOf } from "./univerRules";

/** Without a page, as in most tests, a sheet has no number formats, conditional formats or charts to show. */
export function workbenchInspector(sheetCalled: (name: string) => FWorksheet, messages?: CellMessages): Inspector {
  const hasPage = typeof document !== "undefined";
  const rangeOf = ({ sheet, top, left }: SheetRange): FRange => sheetCalled(sheet).getRange(top, left);
  return {
    environment: async () => ({
      host: "The Provisio workbench",
      platform: hasPage ? `A browser on ${navigator.platform}` : "No browser",
      language: hasPage ? `English, in a browser set to ${navigator.language}` : "English",
      decimalSeparator: ".",
      calculatesAutomatically: true,
    }),
    shownText: async (cell) => (hasPage ? rangeOf(cell).getDisplayValue() : undefined),
    shownFill: async (cell) => (hasPage ? rangeOf(cell).getBackground() : undefined),
    errorMessage: async ({ sheet, top, left }) =>
      messages && (messages.get(sheetCalled(sheet).getSheetId(), top, left) ?? ""),
    // A browser draws nothing in a tab that is out of sight.
    charts: async () => (hasPage && !document.hidden ? drawnCharts() : undefined),
    colourRules: async (cell) =>
      rulesOf(sheetCalled(cell.sheet))
        ?.flatMap((rule) => fromUniverRule(rule) ?? [])
        .filter(({ areas }) => areas.some((area) => overlap(cell, area)))
        .map(({ formulas, style }) => ({ formula: formulas[0], fill: style.fill ?? "" })),
  };
}

async function drawnCharts(): Promise<ShownChart[]> {
  const { Chart } = await import("chart.js");
  const canvases = [...document.querySelectorAll<HTMLCanvasElement>(".charts canvas")];
  return canvases
    .flatMap((canvas) => Chart.getChart(canvas) ?? [])
    .map(({ options, data }) => ({
      title: [options.plugins?.title?.text].flat().join(" "),
      series: data.datasets.map(({ label = "", data: points }) => ({
        name: label,
        values: points.map((point) => (typeof point === "number" ? point : (point as { y: number }).y)),
      })),
    }));
}
