// A waterfall as stacked columns on an unseen base, which Excel, LibreOffice and the workbench all draw alike.
import { sum } from "../core/arrays";
import { address, cellAt } from "../core/notation";
import type { Area } from "../core/notation";
import type { SheetBuilder } from "./builder";
import { WATERFALL_COLOURS } from "./looks";
import type { ChartPlan, Content } from "./plan";

interface Waterfall {
  /** One column of labels. */
  labels: Area;
  /** The column of amounts, for a chart that follows it; or the amounts themselves. */
  amounts: Area | readonly number[];
  /** The rows, from 1, that are balances. The others are movements. */
  totals: readonly number[];
  format: string;
  /** Hides the rows that hold the bars' sizes. Nothing else may stand in those rows. */
  hidesBars?: boolean;
}

const { total: TOTAL, rise: RISE, fall: FALL } = WATERFALL_COLOURS;
/** A bar that crosses 0 is drawn in two parts, since a stack keeps its signs apart. */
const SERIES: [name: string, colour: string | null][] = [
  ["Base", null],
  ["Balance", TOTAL],
  ["Rise", RISE],
  ["Fall", FALL],
  ["Rise below 0", RISE],
  ["Fall below 0", FALL],
];

/** What a chart needs of the bars. */
type WaterfallBars = Pick<ChartPlan, "type" | "x" | "series" | "barLabels">;

/** Writes the bars' sizes from `top` down, in two more rows than there are labels. */
export function writeWaterfall(
  sheet: SheetBuilder,
  top: number,
  { labels, amounts, totals, format, hidesBars }: Waterfall,
): WaterfallBars {
  const isLive = "top" in amounts;
  sheet.put(top, 0, "The bars of the waterfall", "note");
  for (const [column, name] of [isLive ? "Level" : "Amount", ...SERIES.map(([each]) => each), "Top"].entries()) {
    if (hidesBars) sheet.put(top + 1, column, name);
    else sheet.header(top + 1, column, name);
  }
  let level = 0;
  for (let row = 0; row < labels.rows; row++) {
    const isTotal = totals.includes(row + 1);
    let cells: Content[];
    if (isLive) {
      const [start, end] = [top + 1 + row, top + 2 + row].map((at) => address(cellAt(at, 0)));
      cells = barFormulas(row ? start : "0", end, address(cellAt(amounts.top + row, amounts.left)), isTotal);
    } else {
      cells = barValues(level, amounts[row], isTotal);
      level = isTotal ? amounts[row] : level + amounts[row];
    }
    for (const [column, content] of cells.entries()) sheet.put(top + 2 + row, column, content);
  }
  const bars = { top: top + 2, left: 0, rows: labels.rows, columns: SERIES.length + 2 };
  sheet.format(bars, "note", format);
  // No level or bar is larger than all amounts together.
  const reach = isLive ? 0 : sum(amounts.map(Math.abs));
  if (hidesBars) sheet.hideRows(top, labels.rows + 2);
  else for (let column = 0; column < bars.columns; column++) sheet.fitNumber(column, -reach, format);
  const columnAt = (left: number): Area => ({ ...bars, left, columns: 1 });
  const series = SERIES.map(([name, colour], at) => ({ name, colour, values: columnAt(at + 1) }));
  const barLabels = { amounts: isLive ? amounts : columnAt(0), heights: columnAt(bars.columns - 1), format };
  return { type: "waterfall", x: labels, series, barLabels };
}

/** The amount, its size in each series, and the top of its bar. */
function barValues(start: number, amount: number, isTotal: boolean): number[] {
  if (isTotal) return [amount, 0, amount, 0, 0, 0, 0, Math.max(amount, 0)];
  const end = start + amount;
  const base = Math.max(Math.min(start, end), 0) + Math.min(Math.max(start, end), 0);
  const above = Math.max(end, 0) - Math.max(start, 0);
  const below = Math.min(end, 0) - Math.min(start, 0);
  const parts = [Math.max(above, 0), Math.max(-above, 0), Math.min(-below, 0), Math.min(below, 0)];
  return [amount, base, 0, ...parts, Math.max(start, end)];
}

/** The same, but first the level after the bar. */
function barFormulas(start: string, end: string, amount: string, isTotal: boolean): Content[] {
  const formula = (text: string): Content => ({ formula: `=${text}` });
  if (isTotal) return [formula(amount), 0, formula(amount), 0, 0, 0, 0, formula(`MAX(${amount}, 0)`)];
  const above = `(MAX(${end}, 0) - MAX(${start}, 0))`;
  const below = `(MIN(${end}, 0) - MIN(${start}, 0))`;
  return [
    formula(`${start} + ${amount}`),
    formula(`MAX(MIN(${start}, ${end}), 0) + MIN(MAX(${start}, ${end}), 0)`),
    0,
    ...[`MAX(${above}, 0)`, `MAX(-${above}, 0)`, `MIN(-${below}, 0)`, `MIN(${below}, 0)`].map(formula),
    formula(`MAX(${start}, ${end})`),
  ];
}
