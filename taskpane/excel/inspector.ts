import type { Environment, Inspector, ShownChart } from "../../src/sheets/inspector";
import type { SheetRange } from "../../src/sheets/plan";
import { rangeOn } from "./ranges";

type Run = <Result>(batch: (context: Excel.RequestContext) => Promise<Result>) => Promise<Result>;

const PLATFORMS: Record<string, string | undefined> = { PC: "Windows", OfficeOnline: "The web" };

export function excelInspector(run: Run): Inspector {
  return {
    environment: () => run(environment),
    shownText: (cell) => run((context) => shownText(context, cell)),
    charts: (sheet) => run((context) => charts(context, sheet)),
    colourRules: (cell) => run((context) => colourRules(context, cell)),
    // ExcelApi 1.12 gives neither the message in an error's flag, nor the colour that a rule has given a cell.
    errorMessage: async () => undefined,
    shownFill: async () => undefined,
  };
}

async function environment(context: Excel.RequestContext): Promise<Environment> {
  const application = context.workbook.application.load("calculationMode, decimalSeparator");
  await context.sync();
  const { diagnostics, displayLanguage } = Office.context;
  return {
    host: `Excel ${diagnostics.version}`,
    platform: PLATFORMS[diagnostics.platform] ?? String(diagnostics.platform),
    language: displayLanguage,
    decimalSeparator: application.decimalSeparator,
    calculatesAutomatically: application.calculationMode !== "Manual",
  };
}

async function shownText(context: Excel.RequestContext, cell: SheetRange): Promise<string> {
  const range = rangeOn(context.workbook.worksheets.getItem(cell.sheet), cell).load("text");
  await context.sync();
  return range.text[0][0];
}

async function charts(context: Excel.RequestContext, sheet: string): Promise<ShownChart[]> {
  const all = context.workbook.worksheets.getItem(sheet).charts.load("items/chartType");
  await context.sync();
  const parts = all.items.map((chart) => ({
    chart,
    title: chart.title.load("text"),
    series: chart.series.load("items/name"),
  }));
  await context.sync();
  const asked = parts.map(({ chart, title, series }) => {
    const dimension = chart.chartType.startsWith("XYScatter") ? "YValues" : "Values";
    // A series has no id, so after each sync it must be found again.
    const plotted = series.items.map(({ name }, at) => ({
      name,
      texts: chart.series.getItemAt(at).getDimensionValues(dimension),
    }));
    return { title: title.text, plotted };
  });
  await context.sync();
  return asked.map(({ title, plotted }) => ({
    title,
    // The values come as text, which may have a decimal comma.
    series: plotted.map(({ name, texts }) => ({
      name,
      values: texts.value.map((text) => parseFloat(text.replace(",", "."))),
    })),
  }));
}

/** Of the rules that compare a cell's value. Asking another kind of rule for its comparison is an error. */
async function colourRules(context: Excel.RequestContext, cell: SheetRange): ReturnType<Inspector["colourRules"]> {
  const all = rangeOn(context.workbook.worksheets.getItem(cell.sheet), cell).conditionalFormats.load("items/type");
  await context.sync();
  const rules = all.items
    .filter(({ type }) => type === "CellValue")
    .map(({ cellValue }) => ({ comparison: cellValue.load("rule"), fill: cellValue.format.fill.load("color") }));
  await context.sync();
  return rules.map(({ comparison, fill }) => ({ formula: comparison.rule.formula1, fill: fill.color }));
}
