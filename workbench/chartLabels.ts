// The values on a chart's bars, and the labels below them.
import type { Plugin, Scale } from "chart.js";
import type { Area } from "../src/core/notation";
import { FORMATS } from "../src/sheets/looks";
import type { ChartPlan } from "../src/sheets/plan";
import { numberText } from "../src/sheets/textWidth";

export interface BarLabel {
  series: number;
  bar: number;
  /** Where it stands on the axis of values. */
  level: number;
  text: string;
}

const FONT = "11px Arial, sans-serif";
/** A word may reach this far beyond its column, since its neighbours seldom fill theirs. */
const OVERHANG = 1.25;
// In pixels.
const GAP = 4;
/** About what the axis of values takes of a chart's width. */
const AXIS_WIDTH = 60;

/** `numbers` gives NaN for a cell that holds none, and that bar has no label. */
export function barLabelsOf(plan: ChartPlan, numbers: (area: Area) => number[]): BarLabel[] {
  const { type, series, barLabels, yFormat = FORMATS.amount } = plan;
  const labelsOf = (at: number, amounts: number[], levels: number[], format: string): BarLabel[] =>
    amounts.flatMap((amount, bar) =>
      Number.isNaN(amount + levels[bar])
        ? []
        : { series: at, bar, level: levels[bar], text: numberText(amount, format) },
    );
  if (barLabels) return labelsOf(0, numbers(barLabels.amounts), numbers(barLabels.heights), barLabels.format);
  if (type !== "tornado") return [];
  return series.flatMap(({ values }, at) => labelsOf(at, numbers(values), numbers(values), yFormat));
}

/** Writes each above its column, or beyond the end of its level bar. */
export function barLabelWriter(labels: () => readonly BarLabel[], colour: string): Plugin {
  return {
    id: "barLabels",
    afterDatasetsDraw(chart) {
      const { ctx: canvas, scales, options } = chart;
      canvas.save();
      canvas.font = FONT;
      canvas.fillStyle = colour;
      for (const { series, bar, level, text } of labels()) {
        const { x, y } = chart.getDatasetMeta(series).data[bar];
        if (options.indexAxis === "y") {
          Object.assign(canvas, { textAlign: level < 0 ? "right" : "left", textBaseline: "middle" });
          canvas.fillText(text, x + (level < 0 ? -GAP : GAP), y);
        } else {
          Object.assign(canvas, { textAlign: "center", textBaseline: "bottom" });
          canvas.fillText(text, x, scales.y.getPixelForValue(level) - GAP / 2, scales.x.width / scales.x.ticks.length);
        }
      }
      canvas.restore();
    },
  };
}

/** A column's label, in lines as wide as the column. */
export function wrappedTick(this: Scale, bar: number): string[] {
  const { ctx: canvas, width } = this.chart;
  const room = (width - AXIS_WIDTH) / this.getLabels().length;
  const columnsOf = (text: string): number => canvas.measureText(text).width / room;
  function broken(word: string): string[] {
    if (word.length < 6 || columnsOf(word) <= OVERHANG) return [word];
    const half = Math.ceil(word.length / 2);
    return [`${word.slice(0, half)}-`, word.slice(half)];
  }
  canvas.save();
  canvas.font = FONT;
  const lines: string[] = [];
  for (const word of this.getLabelForValue(bar).split(" ").flatMap(broken)) {
    const last = lines.length - 1;
    if (last >= 0 && columnsOf(`${lines[last]} ${word}`) <= 1) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  canvas.restore();
  return lines;
}
