// The charts of the first page. Their figures stand in hidden rows, and in full on later sheets.
import { groupBy } from "../../../src/core/arrays";
import type { Area } from "../../../src/core/notation";
import type { SheetBuilder } from "../../../src/sheets/builder";
import { decimals, FORMATS, SERIES_COLOURS, WATERFALL_COLOURS } from "../../../src/sheets/looks";
import type { ChartPlan } from "../../../src/sheets/plan";
import { writeWaterfall } from "../../../src/sheets/waterfall";
import type { TotalScr } from "../../../src/solvency/capital/totalScr";
import { STANDARD_SCENARIOS } from "../../../src/solvency/insurer/analyses/sensitivities";
import type { NamedSolvency } from "../quarterEnd";

type Chart = Omit<ChartPlan, "area">;
type Bar = [label: string, amount: number, isTotal?: boolean];

/** Ratios are charted in per cent, so that their changes are percentage points. */
const POINTS = decimals(1);
/** In percentage points: a smaller change would show as 0.0. */
const LEAST_CHANGE = 0.05;

export class OverviewCharts {
  /** The figures are written from `row` down. */
  constructor(
    private readonly sheet: SheetBuilder,
    private row: number,
  ) {}

  /** A module or adjustment that the insurer does not have is left out. */
  scr(total: TotalScr, year: string, format: string): Chart {
    const bars: Bar[] = [
      ["Market", total.market],
      ["Default", total.counterparty],
      ["Life", total.life],
      ["Health", total.health],
      ["Non-life", total.nonLife],
      ["Diversification", total.diversification],
      ["Intangibles", total.intangible],
      ["Basic SCR", total.bscr, true],
      ["Operational", total.operational],
      ["Bonuses cut", total.provisionsAdjustment],
      ["Deferred tax", total.taxAdjustment],
      ["Add-on", total.addOn],
      ["SCR", total.scr, true],
    ];
    const present = bars.filter(([, amount]) => Math.abs(amount) > 1e-9 * total.scr);
    const chart = this.waterfall(`The SCR by module, under the ${year} rules`, present, format);
    // A rise in the SCR is no good news.
    const { rise, fall } = WATERFALL_COLOURS;
    const swapped = { [rise]: SERIES_COLOURS[1], [fall]: rise };
    const series = chart.series.map((each) => ({
      ...each,
      colour: each.colour && (swapped[each.colour] ?? each.colour),
    }));
    return { ...chart, series };
  }

  /** From the first row's ratio to the last's. */
  walk(title: string, steps: readonly NamedSolvency[], [start, end]: [string, string]): Chart {
    const percents = steps.map(({ ratio }) => 100 * ratio);
    const changes = steps.slice(1).map(({ name }, at): Bar => [name, percents[at + 1] - percents[at]]);
    // A change too small to see would be written as -0.0.
    const shown = changes.map(([name, change]): Bar => [name, visible(change)]);
    return this.waterfall(
      title,
      [[start, percents[0], true], ...shown, [end, percents[steps.length - 1], true]],
      POINTS,
    );
  }

  /** The standard moves, with the widest swing first. None if no move changes the ratio. */
  tornado([base, ...moved]: readonly NamedSolvency[]): Chart | undefined {
    const pairs = groupBy(moved.slice(0, STANDARD_SCENARIOS.length), ({ name }) => name.replace(/ (down|up) /, " "));
    const swing = (changes: number[]): number => Math.max(0, ...changes) - Math.min(0, ...changes);
    const rows = [...pairs]
      .map(([name, pair]) => ({ name, changes: pair.map(({ ratio }) => visible(100 * (ratio - base.ratio))) }))
      .filter(({ changes }) => swing(changes))
      .sort((a, b) => swing(b.changes) - swing(a.changes));
    if (!rows.length) return undefined;
    const x = this.hidden(
      rows.map(({ name, changes }) => [name, ...changes]),
      POINTS,
    );
    const series = [
      { name: "If it falls", values: { ...x, left: 1 }, colour: SERIES_COLOURS[1] },
      { name: "If it rises", values: { ...x, left: 2 }, colour: SERIES_COLOURS[0] },
    ];
    return {
      type: "tornado",
      title: "Sensitivities: the change in the SCR ratio, in points",
      x,
      series,
      yFormat: POINTS,
    };
  }

  private waterfall(title: string, bars: readonly Bar[], format: string): Chart {
    const labels = this.hidden(
      bars.map(([label]) => [label]),
      format,
    );
    const amounts = bars.map(([, amount]) => amount);
    const totals = bars.flatMap(([, , isTotal], at) => (isTotal ? at + 1 : []));
    const drawn = writeWaterfall(this.sheet, this.row, { labels, amounts, totals, format, hidesBars: true });
    this.row += bars.length + 2;
    return { ...drawn, title, yFormat: format === POINTS ? FORMATS.whole : format };
  }

  /** Returns the cells of the labels. */
  private hidden(rows: readonly (string | number)[][], format: string): Area {
    const labels = { top: this.row, left: 0, rows: rows.length, columns: 1 };
    for (const [at, cells] of rows.entries()) cells.forEach((cell, left) => this.sheet.put(this.row + at, left, cell));
    this.sheet.format({ ...labels, columns: rows[0].length }, undefined, format);
    this.sheet.hideRows(this.row, rows.length);
    this.row += rows.length;
    return labels;
  }
}

function visible(change: number): number {
  return Math.abs(change) < LEAST_CHANGE ? 0 : change;
}
