import type { Cell, Grid } from "../cells/cell";
import { largest, sum } from "../core/arrays";
import { InputError } from "../core/errors";
import type { Area } from "../core/notation";
import type { Value } from "../core/steps";
import { counted } from "../core/text";
import { SheetBuilder } from "../sheets/builder";
import { decimals, FORMATS, percent } from "../sheets/looks";
import type { SheetPlan } from "../sheets/plan";
import { writeWaterfall } from "../sheets/waterfall";
import type { Job, JobResult, ResultTable } from "./job";
import { writeRecord } from "./recordSheet";
import { incompleteWarning, rejectionTable } from "./rejections";

/** A finished run: its results, and the record of what it was. */
export interface Run extends JobResult {
  title: string;
  formats?: Job["formats"];
  record: [label: string, value: Value][];
  /** Its own sheets have the record already. */
  showsRecord?: boolean;
}

/** Below a title and a header. */
export const MOST_SHEET_ROWS = 1_048_570;
const ROWS_TO_MEASURE = 2000;
const LONGEST_WORD = 30;
/** In pixels. */
const CAUSE_WIDTH = 720;
const CHART_ROWS = 17;

export function refuseLongResult(rows: number): void {
  if (rows > MOST_SHEET_ROWS)
    throw new InputError("There are more rows than a sheet holds. Write them to a CSV file from the command line.");
}

/**
 * The results, any rejected rows, and last the summary with its chart and the record. Where a job has its own sheets,
 * the record ends the first, and rejected rows are still the second.
 */
export function runSheets(run: Run): SheetPlan[] {
  refuseLongResult(run.rejected.length);
  const rejected = run.rejected.length ? [rejectedSheet(run)] : [];
  if (run.sheets)
    return [run.showsRecord ? run.sheets[0] : withRecord(run.sheets[0], run), ...rejected, ...run.sheets.slice(1)];
  refuseLongResult(run.rows.length);
  return [tableSheet("results", run, run), ...rejected, summarySheet(run)];
}

export function templateSheet({ id, template, formats }: Job): SheetPlan {
  return sampleSheet(`${id} input`, template, formats);
}

export function sampleSheet(name: string, [headers, ...rows]: Grid, formats?: Job["formats"]): SheetPlan {
  const sheet = new SheetBuilder(name);
  sheet.put(0, 0, "Illustrative rows: replace them with your own", "note");
  writeTable(sheet, 1, { headers: headers.map(String), rows }, (header) =>
    formats?.[header] === FORMATS.date ? FORMATS.date : undefined,
  );
  sheet.format({ top: 2, left: 0, rows: rows.length, columns: headers.length }, "input");
  return sheet.finish();
}

function begin(name: string, { title, rejected }: Run): SheetBuilder {
  const sheet = new SheetBuilder(`${title.slice(0, 18)} ${name}`);
  sheet.put(0, 0, `${title}: ${name}`, "title");
  if (rejected.length) sheet.put(1, 0, incompleteWarning(rejected), "warning");
  return sheet;
}

function tableSheet(name: string, table: ResultTable, run: Run): SheetPlan {
  const sheet = begin(name, run);
  writeTable(sheet, 2, table, formatter(run));
  return { ...sheet.finish(), frozenRows: 3 };
}

/** The first causes wrap, so that they can be read and printed. Nobody reads thousands. */
function rejectedSheet(run: Run): SheetPlan {
  const sheet = begin("rejected", run);
  const table = rejectionTable(run.rejected);
  writeTable(sheet, 2, table, formatter(run));
  for (const [at, [, cause]] of table.rows.slice(0, ROWS_TO_MEASURE).entries())
    sheet.longLabel(3 + at, 1, String(cause), CAUSE_WIDTH);
  sheet.print({ titleRows: { first: 0, count: 3 }, footer: `${run.title}: rejected` });
  return { ...sheet.finish(), frozenRows: 3 };
}

function summarySheet(run: Run): SheetPlan {
  const sheet = begin("summary", run);
  if (!run.summary) return withRecord(sheet.finish(), run);
  writeFirstWarning(sheet, run);
  const { title, headers, rows, chart, charted = headers.slice(1), total } = run.summary;
  const top = CHART_ROWS + 4;
  const sums = headers.slice(1).map((_, at) => sum(rows.map((row) => Number(row[at + 1]))));
  const all = total ? [...rows, [run.rejected.length ? "Total, incomplete" : "Total", ...sums]] : rows;
  sheet.put(top - 1, 0, title, "heading");
  writeTable(sheet, top, { headers, rows: all }, formatter(run));
  if (total) sheet.format({ top: top + all.length, left: 0, rows: 1, columns: headers.length }, "total");
  const column = (left: number): Area => ({ top: top + 1, left, rows: rows.length, columns: 1 });
  const below = writeRecord(sheet, top + all.length + 2, run.record);
  const area = { top: 2, left: 0, rows: CHART_ROWS, columns: sheet.columnsSpanning(0, 720) };
  const yFormat = run.formats?.[charted[0]]?.includes("%") ? percent(1) : undefined;
  const series = charted.map((name) => ({ name, values: column(headers.indexOf(name)) }));
  const bridge = {
    labels: column(0),
    amounts: rows.map((row) => Number(row[1])),
    totals: [rows.length],
    format: FORMATS.whole,
  };
  const data =
    chart === "waterfall"
      ? writeWaterfall(sheet, below, bridge)
      : { type: chart, x: column(0), xTitle: headers[0], series };
  return { ...sheet.finish(), charts: rows.length ? [{ title, area, yFormat, ...data }] : [] };
}

/** The record is below the chart, and out of sight at first. */
function writeFirstWarning(sheet: SheetBuilder, { record, rejected }: Run): void {
  const [first, ...others] = record.filter(([label]) => label === "Warning").map(([, text]) => text);
  if (first === undefined) return;
  const sentences = [
    ...(rejected.length ? [incompleteWarning(rejected)] : []),
    `Warning. ${first}`,
    ...(others.length ? [`See ${counted(others.length, "further warning")} below.`] : []),
  ];
  sheet.paragraph(1, sentences.join(" "), "marked");
}

export function withRecord(plan: SheetPlan, { record }: { record: Readonly<Run["record"]> }): SheetPlan {
  const sheet = SheetBuilder.continuing(plan);
  writeRecord(sheet, plan.cells.length + 1, record);
  return sheet.finish();
}

type FormatOf = (header: string, sample: readonly Cell[]) => string | undefined;

/** An amount has two decimals, unless the column is of rates or shares, which would lose their digits. */
function formatter({ formats }: Run): FormatOf {
  return (header, sample) => {
    if (formats && header in formats) return formats[header];
    if (/^(Period|Year|Maturity|Row)$/.test(header)) return undefined;
    const size = largest(sample.map((cell) => Math.abs(Number(cell)) || 0));
    return size > 1e-6 && size < 1 ? decimals(6) : FORMATS.amount;
  };
}

export function writeTable(
  sheet: SheetBuilder,
  top: number,
  { headers, rows }: { headers: string[]; rows: Grid },
  formatOf: FormatOf,
): void {
  for (const [at, cells] of rows.entries()) cells.forEach((cell, column) => sheet.put(top + 1 + at, column, cell));
  // Text keeps to the left only until the first column of numbers, which it would touch.
  let isLeft = true;
  for (const [left, header] of headers.entries()) {
    const sample = rows.slice(0, ROWS_TO_MEASURE).map((row) => row[left]);
    const format = formatOf(header, sample);
    const isText = sample.every((cell) => typeof cell !== "number");
    isLeft &&= isText;
    const isProse = isText && sample.some((cell) => String(cell).length > LONGEST_WORD);
    sheet.header(top, left, header, { ofLabels: isLeft || isProse });
    sheet.format(
      { top: top + 1, left, rows: rows.length, columns: 1 },
      isLeft || isProse ? undefined : "right",
      isText ? undefined : format,
    );
    for (const text of new Set(sample)) if (typeof text === "string") sheet.fit(left, text);
    const size = largest(rows.map((row) => Math.abs(Number(row[left])) || 0));
    // A number without a format shows all its whole digits, and what decimals fit.
    if (!isText) sheet.fitNumber(left, -size, format ?? "0.00");
  }
}
