// The first page, for the board. It holds only values, so it reads the same wherever it is opened.
import { sum } from "../../../src/core/arrays";
import { isoDate } from "../../../src/core/dates";
import { counted } from "../../../src/core/text";
import { ROW_HEIGHT, SheetBuilder } from "../../../src/sheets/builder";
import { decimals, percent } from "../../../src/sheets/looks";
import type { ChartPlan, SheetPlan } from "../../../src/sheets/plan";
import type { PrintLayout } from "../../../src/sheets/print";
import { numberText } from "../../../src/sheets/textWidth";
import type { OwnFunds } from "../../../src/solvency/capital/ownFunds";
import { insurerAt } from "../../../src/solvency/insurer/revaluation/insurerAt";
import { rulesOf } from "../../../src/solvency/insurer/rules";
import { valuationOf } from "../../../src/solvency/insurer/valuation";
import type { Valuation } from "../../../src/solvency/insurer/valuation";
import type { QuarterEnd } from "../quarterEnd";
import { ON_SENSITIVITIES } from "./analyses";
import { linesOf } from "./basis";
import type { RunRecord } from "./basis";
import { OverviewCharts } from "./overviewCharts";
import { INDENT, styleOf } from "./returnSheet";

// In pixels. The page's middle falls after the third column.
const WIDTHS = [150, 145, 145, 140, 100, 100, 100];
const HALF = 3;
/** With more above the charts than this, one page would print too small. */
const MOST_ABOVE_CHARTS = 680;
const ROWS = { scr: 15, walks: 15, tornado: 19 };

type KeyFigure = [label: string, meaning: string, amountOf: (amounts: OwnFunds["amounts"]) => number];

const KEY_FIGURES: KeyFigure[] = [
  ["SCR ratio", "Own funds over the SCR", ({ scrRatio }) => scrRatio],
  ["Own funds", "The capital that counts for the SCR", ({ eligibleForScr }) => eligibleForScr],
  ["SCR", "The capital for a 1-in-200-year loss", ({ scr }) => scr],
  ["Surplus", "Own funds less the SCR", ({ eligibleForScr, scr }) => eligibleForScr - scr],
  ["MCR", "The minimum capital requirement", ({ mcr }) => mcr],
  ["MCR ratio", "The capital that counts, over the MCR", ({ mcrRatio }) => mcrRatio],
];

export function overviewSheet(run: QuarterEnd, record: RunRecord): SheetPlan {
  const { insurer } = run.current.valuation;
  const sheet = new SheetBuilder("Overview", { column: 100, header: 110, paragraph: sum(WIDTHS) });
  WIDTHS.forEach((width, column) => sheet.widen(column, width));
  sheet.put(0, 0, `Solvency position at ${isoDate(insurer.date)}`, "title");
  sheet.paragraph(
    1,
    `Solvency II standard formula. Amounts are in ${insurer.reporting}, in the unit of the inputs. The rest of this pack is under the ${run.year} rules.`,
    "note",
  );
  let row = writeKeyFigures(sheet, run, 3);
  sheet.paragraph(row++, ...verdictOf(run));
  const chartsTop = writeWarnings(sheet, record, row + 1) + 1;

  const { charts, end } = chartsFrom(chartsTop, sheet, run);
  const notes = [...run.onSensitivities(), ON_SENSITIVITIES, "A move that leaves the ratio unchanged is not drawn."];
  sheet.paragraph(end, notes.join(" "), "note");
  const plan = sheet.finish();
  const above = sum(Array.from({ length: chartsTop }, (_, at) => plan.heights.get(at) ?? ROW_HEIGHT));
  const paging: PrintLayout = above > MOST_ABOVE_CHARTS ? { pageBreaks: [chartsTop] } : { scale: "page" };
  const area = { top: 0, left: 0, rows: end + 1, columns: WIDTHS.length };
  return { ...plan, charts, print: { orientation: "portrait", area, footer: styleOf(run).footer, ...paging } };
}

/** Returns the first free row. */
function writeKeyFigures(sheet: SheetBuilder, run: QuarterEnd, top: number): number {
  const valuations = comparedValuations(run);
  const width = { left: 0, rows: 1, columns: WIDTHS.length };
  sheet.format({ ...width, top }, "header");
  for (const [at, [header]] of valuations.entries()) sheet.header(top, 1 + at, header);
  for (const [at, [label, meaning, amountOf]] of KEY_FIGURES.entries()) {
    const row = top + 1 + at;
    sheet.put(row, 0, label, at ? undefined : "title");
    sheet.put(row, 1 + valuations.length, INDENT + meaning, "note");
    for (const [column, [, valuation]] of valuations.entries())
      sheet.put(row, 1 + column, valuation ? amountOf(valuation.ownFunds.result.amounts) : "n/a", "right");
    const format = label.endsWith("ratio") ? percent(1) : decimals(styleOf(run).digits);
    sheet.format({ top: row, left: 1, rows: 1, columns: valuations.length }, at ? undefined : "keyFigure", format);
  }
  return top + KEY_FIGURES.length + 2;
}

function comparedValuations(run: QuarterEnd): [header: string, valuation?: Valuation][] {
  const { current, previous, year, otherYear, regimes } = run;
  const other = run.obstacleToBridge ? undefined : valuationOf(insurerAt(current.quarter, rulesOf(regimes[otherYear])));
  const compared = (["2016", "2027"] as const).map((each): [string, Valuation?] => [
    `${each} rules`,
    each === year ? current.valuation : other,
  ]);
  if (previous) compared.push([`Last quarter, ${year}\u00a0rules`, previous.valuation]);
  return compared;
}

/** Whether the requirements are covered, and the worst of the scenarios. */
function verdictOf(run: QuarterEnd): [text: string, look: "strong" | "warning"] {
  const { scrRatio, mcrRatio } = run.current.valuation.ownFunds.result.amounts;
  const uncovered = Object.entries({ SCR: scrRatio, MCR: mcrRatio }).flatMap(([name, ratio]) =>
    ratio < 1 ? name : [],
  );
  const cover = uncovered.length ? `do not cover the ${uncovered.join(" or the ")}` : "cover the SCR and the MCR";
  const worst = run.sensitivities().reduce((lowest, each) => (each.ratio < lowest.ratio ? each : lowest));
  const lowest =
    worst.ratio < scrRatio
      ? ` Of the moves tested, “${worst.name}” gives the lowest ratio: ${numberText(worst.ratio, percent(1))}.`
      : "";
  return [`Under the ${run.year} rules, own funds ${cover}.${lowest}`, uncovered.length ? "warning" : "strong"];
}

/** Returns the first free row. */
function writeWarnings(sheet: SheetBuilder, record: RunRecord, top: number): number {
  const warnings = linesOf(record, "Warning");
  let row = top;
  sheet.put(row++, 0, warnings.length ? counted(warnings.length, "warning") : "No warnings", "heading");
  for (const warning of warnings) sheet.paragraph(row++, `Warning: ${warning}`, "flagged");
  const unconfirmed = linesOf(record, "Unconfirmed").length;
  const values = unconfirmed ? `, ${counted(unconfirmed, "unconfirmed value")} of the law,` : "";
  sheet.paragraph(
    row++,
    `The sheet Basis lists the policies${values} and the assumptions that the figures rest on.`,
    "note",
  );
  return row;
}

/** `end` is the row below them. */
function chartsFrom(top: number, sheet: SheetBuilder, run: QuarterEnd): { charts: ChartPlan[]; end: number } {
  const { current, previous, year } = run;
  const draw = new OverviewCharts(sheet, top + sum(Object.values(ROWS)) + 2);
  const walks = [
    !run.obstacleToBridge &&
      draw.walk("The SCR ratio from the 2016 to the 2027 rules, %", run.bridge(), ["2016", "2027"]),
    previous && draw.walk("The SCR ratio since the previous quarter, %", run.movement(), ["Previous", "Now"]),
  ];
  const bands = [
    { rows: ROWS.scr, drawn: [draw.scr(current.valuation.scr.total, year, decimals(styleOf(run).digits))] },
    { rows: ROWS.walks, drawn: walks.flatMap((chart) => chart || []) },
    { rows: ROWS.tornado, drawn: [draw.tornado(run.sensitivities()) ?? []].flat() },
  ];
  const charts: ChartPlan[] = [];
  let end = top;
  for (const { rows, drawn } of bands.filter((band) => band.drawn.length)) {
    const edges = drawn.length > 1 ? [0, HALF, WIDTHS.length] : [0, WIDTHS.length];
    for (const [at, chart] of drawn.entries())
      charts.push({ ...chart, area: { top: end, left: edges[at], rows, columns: edges[at + 1] - edges[at] } });
    end += rows;
  }
  return { charts, end };
}
