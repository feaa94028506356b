// The workbook of a run: an overview, which gains the record, and each view as a plain sheet that a later run can read.
import type { ResultTable } from "../../src/batch/job";
import { incompleteWarning } from "../../src/batch/rejections";
import { refuseLongResult, writeTable } from "../../src/batch/runSheets";
import { sum } from "../../src/core/arrays";
import { isoDate } from "../../src/core/dates";
import type { Area } from "../../src/core/notation";
import { SheetBuilder } from "../../src/sheets/builder";
import { decimals, FORMATS, percent } from "../../src/sheets/looks";
import type { SheetPlan } from "../../src/sheets/plan";
import { diversified, VIEW_NAMES, VIEWS } from "./views";
import type { Reserves } from "./views";

/** Of the sheets that a later run reads back. */
const FORMAT = 1;
const CHART_TOP = 3;
const CHART_ROWS = 15;
const FACTOR = decimals(4);

export const RESERVES_FORMATS: Record<string, string | undefined> = {
  ...Object.fromEntries(["Origin", "Age", "Links"].map((header) => [header, FORMATS.count])),
  ...Object.fromEntries(["Average", "Factor", "To ultimate", "Sigma", "Error"].map((header) => [header, FACTOR])),
  Confidence: percent(1),
  "Accident date": FORMATS.date,
  "Payment date": FORMATS.date,
};

const formatOf = (header: string): string => RESERVES_FORMATS[header] ?? FORMATS.amount;

export function reservesSheets(reserves: Reserves): SheetPlan[] {
  const warning = reserves.rejected.length ? incompleteWarning(reserves.rejected) : undefined;
  return [overview(reserves, warning), ...VIEW_NAMES.map((name) => viewSheet(name, VIEWS[name](reserves), warning))];
}

function overview({ segments, end }: Reserves, warning?: string): SheetPlan {
  const sheet = new SheetBuilder("Claims reserves");
  sheet.put(0, 0, `Claims reserves at ${isoDate(end)}`, "title");
  sheet.put(
    1,
    0,
    `The risk adjustment is after any diversification. Warnings head the record below. Format ${FORMAT}.`,
    "note",
  );
  if (warning) sheet.put(2, 0, warning, "warning");
  const headers = ["Segment", "Reserve", "Expenses", "Discounting", "Risk adjustment", "Liability"];
  const amounts = segments.map((segment) => {
    const { reserve, expenses, presentValue } = segment.risk;
    return [
      reserve,
      expenses,
      presentValue - reserve - expenses,
      diversified(segment),
      presentValue + diversified(segment),
    ];
  });
  const totals = headers.slice(1).map((_, at) => sum(amounts.map((row) => row[at])));
  const rows = [
    ...segments.map(({ name }, at) => [name, ...amounts[at]]),
    [warning ? "Total, incomplete" : "Total", ...totals],
  ];
  const top = CHART_TOP + CHART_ROWS + 1;
  writeTable(sheet, top, { headers, rows }, formatOf);
  sheet.format({ top: top + rows.length, left: 0, rows: 1, columns: headers.length }, "total");
  const column = (left: number): Area => ({ top: top + 1, left, rows: segments.length, columns: 1 });
  const series = ["Reserve", "Risk adjustment", "Liability"].map((name) => ({
    name,
    values: column(headers.indexOf(name)),
  }));
  const area = { top: CHART_TOP, left: 0, rows: CHART_ROWS, columns: headers.length };
  const chart = { title: "By segment", type: "column" as const, area, x: column(0), yFormat: FORMATS.whole, series };
  return { ...sheet.finish(), charts: segments.length ? [chart] : [] };
}

function viewSheet(name: string, table: ResultTable, warning?: string): SheetPlan {
  refuseLongResult(table.rows.length);
  const sheet = new SheetBuilder(name);
  const top = warning ? 1 : 0;
  if (warning) sheet.put(0, 0, warning, "warning");
  writeTable(sheet, top, table, formatOf);
  return { ...sheet.finish(), frozenRows: top + 1 };
}
