import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Title,
} from "chart.js";
import type { ChartConfiguration, ChartData } from "chart.js";
import type { Cell } from "../src/cells/cell";
import { isSerial } from "../src/cells/dateText";
import { oneTo } from "../src/core/arrays";
import { isoDate, monthOf, startOfMonth } from "../src/core/dates";
import type { Area } from "../src/core/notation";
import { digitsOf, FORMATS, SERIES_COLOURS } from "../src/sheets/looks";
import type { ChartPlan } from "../src/sheets/plan";
import { barLabelsOf, barLabelWriter, wrappedTick } from "./chartLabels";
import type { BarLabel } from "./chartLabels";

Chart.register(
  BarController,
  BarElement,
  CategoryScale,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Title,
);

/** One chart of a sheet, as an element of the page. */
export class SheetChart {
  readonly element = document.createElement("figure");
  private readonly canvas = document.createElement("canvas");
  private readonly chart: Chart;
  private barLabels: BarLabel[] = [];

  constructor(
    private readonly plan: ChartPlan,
    parent: HTMLElement,
  ) {
    this.canvas.setAttribute("role", "img");
    parent.appendChild(this.element).append(this.canvas);
    const { color } = getComputedStyle(this.element);
    const plugins = [barLabelWriter(() => this.barLabels, color)];
    this.chart = new Chart(this.canvas, { ...configuration(plan, color), plugins });
  }

  /** Draws the cells' present values. An error or an empty cell leaves a gap. */
  update(read: (area: Area) => Cell[]): void {
    const { type, title, x, xFormat, series } = this.plan;
    const numbers = (area: Area): number[] => read(area).map((cell) => (typeof cell === "number" ? cell : NaN));
    const xs = numbers(x);
    const datasets = series.map(({ name, values, colour: own }, at) => {
      const colour = own === null ? "transparent" : (own ?? SERIES_COLOURS[at % SERIES_COLOURS.length]);
      const data = type === "line" ? numbers(values).map((y, row) => ({ x: xs[row], y })) : numbers(values);
      return {
        label: name,
        data,
        borderColor: colour,
        backgroundColor: colour,
        borderWidth: type === "line" ? 2 : 0,
        pointRadius: 0,
      };
    });
    const labels = type === "line" ? undefined : read(x).map((cell) => formatted(cell, xFormat));
    this.chart.data = { labels, datasets } as ChartData;
    this.barLabels = barLabelsOf(this.plan, numbers);
    this.chart.update();
    const ends = series.map(({ name, values }) => {
      const cells = read(values);
      return `${name} from ${formatted(cells[0], this.plan.yFormat)} to ${formatted(cells[cells.length - 1], this.plan.yFormat)}`;
    });
    const bars = this.barLabels.map(({ bar, text }) => `${labels?.[bar]} ${text}`);
    this.canvas.setAttribute("aria-label", `${title}: ${(this.plan.barLabels ? bars : ends).join("; ")}`);
  }

  remove(): void {
    this.chart.destroy();
    this.element.remove();
  }
}

function configuration(
  { type, title, xTitle, xFormat, yFormat, series }: ChartPlan,
  color: string,
): ChartConfiguration {
  const axis = (format?: string): object => ({
    stacked: type === "stackedColumn" || type === "waterfall",
    grid: { color: "#8884" },
    ticks: {
      color,
      ...(format && { callback: (value: number) => formatted(value, format) }),
    },
  });
  const x =
    type === "line"
      ? {
          ...axis(xFormat),
          type: "linear" as const,
          ...(xFormat === FORMATS.date && { bounds: "data", afterBuildTicks: tickMonths }),
        }
      : axis();
  const wrapped = { color, autoSkip: false, maxRotation: 0, font: { size: 11 }, callback: wrappedTick };
  const labelled = { ...axis(), grid: { display: false } };
  // The grace leaves room for the values beyond the bars' ends.
  const scales = {
    waterfall: { x: { ...labelled, ticks: wrapped }, y: { ...axis(yFormat), grid: { display: false }, grace: "14%" } },
    tornado: { x: { ...axis(yFormat), grace: "10%" }, y: { ...labelled, ticks: { color, autoSkip: false } } },
  };
  const axes = type === "waterfall" || type === "tornado" ? scales[type] : { x, y: axis(yFormat) };
  return {
    type: type === "line" ? "line" : "bar",
    data: { datasets: [] },
    options: {
      animation: false,
      indexAxis: type === "tornado" ? "y" : "x",
      maintainAspectRatio: false,
      events: [],
      plugins: {
        title: { display: true, text: title, color, font: { size: 14 } },
        legend: {
          display: series.length > 1 && type !== "waterfall",
          position: "bottom",
          labels: { color, boxWidth: 14, boxHeight: 8 },
        },
      },
      scales: { ...axes, x: { ...axes.x, title: { display: Boolean(xTitle), text: xTitle, color } } },
    },
  } as ChartConfiguration;
}

const MOST_DATE_TICKS = 6;

/** Puts a date axis's ticks on the first days of months, quarters or years. */
function tickMonths(scale: { min: number; max: number; ticks: { value: number }[] }): void {
  if (!isSerial(scale.min) || !isSerial(scale.max)) return;
  const first = monthOf(scale.min - 1) + 1;
  const last = monthOf(scale.max);
  const step = [1, 3, 6, 12, 24, 60, 120].find((months) => last - first < months * MOST_DATE_TICKS);
  if (!step || last <= first) return;
  const months = oneTo(last - first + 1).map((month) => first + month - 1);
  scale.ticks = months.filter((month) => month % step === 0).map((month) => ({ value: startOfMonth(month) }));
}

function formatted(cell: Cell, format?: string): string {
  if (typeof cell !== "number" || !format || format === FORMATS.count) return String(cell ?? "");
  if (format === FORMATS.date) return isoDate(cell);
  const isPercent = format.includes("%");
  const digits = digitsOf(format) - (isPercent ? 2 : 0);
  // Two more digits are allowed, so that close ticks on an axis do not all read the same.
  const shown = { minimumFractionDigits: digits, maximumFractionDigits: digits + 2 };
  return cell.toLocaleString("en-GB", { style: isPercent ? "percent" : "decimal", ...shown });
}
