// The pack's first sheet: the statement, the notes, the exchange rates and the bridge of the CSM.
import { withRecord } from "../../src/batch/runSheets";
import { pluck } from "../../src/core/arrays";
import { isoDate } from "../../src/core/dates";
import type { Value } from "../../src/core/steps";
import { counted, folded } from "../../src/core/text";
import { doubtsInWords } from "../../src/ifrs17/close/doubts";
import type { ChartPlan, SheetPlan } from "../../src/sheets/plan";
import { decimals } from "../../src/sheets/looks";
import type { LookName } from "../../src/sheets/looks";
import { writeWaterfall } from "../../src/sheets/waterfall";
import type { Close } from "./pack";
import type { PackSheet } from "../../src/sheets/packSheet";
import { addedUp, sidesOf } from "./portfolioTotals";

const CHART_ROWS = 15;
// Together as wide as the record of the run, which is added below. The chart's hidden bars take eight columns.
const LABEL_PIXELS = 260;
const AMOUNT_PIXELS = 90;
const AMOUNT_COLUMNS = 7;
const RATE_DIGITS = 6;
/** The lines of table 101 that move the CSM, under names that fit below a bar. */
const BRIDGE = {
  Opening: "Opening",
  "New contracts": "New contracts",
  "Finance expenses": "Interest",
  "Estimates that adjust the CSM": "Changes in estimates",
  "CSM release": "Release",
  "Exchange differences": "Exchange",
  Closing: "Closing",
};

const STATEMENT_LOOKS: Record<string, LookName | undefined> = {
  "Insurance service result": "total",
  "Profit or loss": "total",
};

export function overviewSheet(sheet: PackSheet, close: Close): SheetPlan {
  sheet.widen(0, LABEL_PIXELS);
  for (let column = 1; column <= AMOUNT_COLUMNS; column++) sheet.widen(column, AMOUNT_PIXELS);
  sheet.heading("Result");
  sheet.table(["", "Amount"], close.tableOf("statement").rows, ([line]) => STATEMENT_LOOKS[line]);
  writeNotes(sheet, close);
  writeRates(sheet, close);
  const [side] = sidesOf(close.tableOf("101").rows);
  const chart = side && writeBridge(sheet, side.title, side.own);
  const plan = sheet.finish();
  // The record of the run is added below, on a page of its own.
  const pageBreaks = [...(plan.print?.pageBreaks ?? []), plan.cells.length + 1];
  return withRecord({ ...plan, charts: chart ? [chart] : [], print: { ...plan.print, pageBreaks } }, close);
}

function writeNotes(sheet: PackSheet, { closed }: Close): void {
  sheet.heading("Notes");
  const doubts = doubtsInWords(closed);
  for (const doubt of doubts) sheet.paragraph(sheet.row++, doubt, "flagged");
  if (!doubts.length) sheet.put(sheet.row++, 0, `${counted(closed.length, "group")} closed, and none has a note.`);
  sheet.row++;
}

function writeRates(sheet: PackSheet, { book, closed }: Close): void {
  const byCurrency = new Map<string, Value[]>();
  for (const { currency, translation } of pluck(closed, "group"))
    if (translation)
      byCurrency.set(folded(currency), [currency, translation.start.rate, translation.average, translation.end.rate]);
  if (!byCurrency.size) return;
  sheet.heading("Exchange rates of this close");
  const headers = ["For one unit of", isoDate(book.start), "Average", isoDate(book.end)];
  sheet.table(headers, [...byCurrency.values()], undefined, RATE_DIGITS);
}

function writeBridge(sheet: PackSheet, side: string, components: Value[][]): ChartPlan {
  const csm = new Map(addedUp(components).map(([line, , , amount]) => [line, Number(amount)]));
  const rows = Object.entries(BRIDGE)
    .filter(([line]) => csm.has(line))
    .map(([line, label]): [string, number] => [label, sheet.withoutNoise(csm.get(line) ?? 0)]);
  sheet.heading("Contractual service margin");
  const labels = { top: sheet.row + 1, left: 0, rows: rows.length, columns: 1 };
  sheet.table([side, "CSM"], rows, (row) => (row === rows.at(-1) ? "total" : undefined));
  const area = { top: sheet.row, left: 0, rows: CHART_ROWS, columns: 1 + AMOUNT_COLUMNS };
  const bars = writeWaterfall(sheet, sheet.row + CHART_ROWS, {
    labels,
    amounts: rows.map(([, amount]) => amount),
    totals: [1, rows.length],
    format: sheet.amountFormat,
    hidesBars: true,
  });
  return { ...bars, title: `CSM of ${side.toLowerCase()}`, area, yFormat: decimals(0) };
}
