// What a sheet shows besides its values: number formats, conditional formats and charts.
import { cellAt } from "../../src/core/notation";
import type { Area } from "../../src/core/notation";
import type { ShownChart } from "../../src/sheets/inspector";
import { percent, SIGNALS } from "../../src/sheets/looks";
import type { ChartPlan, SheetRange } from "../../src/sheets/plan";
import { compared, described, failed, notChecked, passed } from "./finding";
import type { Finding, Outcome } from "./finding";
import type { Trial } from "./trial";

const CANNOT_TELL = "This host does not let an add-in read it.";
const isGreen = (fill: string): boolean => fill.toUpperCase() === SIGNALS.green.fill;

export async function checkFormats(trial: Trial): Promise<Finding[]> {
  const sheet = await trial.addSheet({
    cells: [["Green", 0.0325], ["Other"]],
    formats: [{ area: cellAt(0, 1), numberFormat: percent(2) }],
    highlights: [{ area: { ...cellAt(0, 0), rows: 2 }, word: "Green", signal: "green" }],
  });
  const at = (top: number, left: number): SheetRange => ({ sheet, ...cellAt(top, left) });
  return trial.settled(async () => [
    { check: "A number format", ...(await ofNumberFormat(trial, at(0, 1))) },
    { check: "A conditional format is stored", ...(await ofRule(trial, at(0, 0))) },
    { check: "A conditional format is shown", ...(await ofColours(trial, at(0, 0), at(1, 0))) },
  ]);
}

async function ofNumberFormat({ inspector }: Trial, cell: SheetRange): Promise<Outcome> {
  const text = await inspector.shownText(cell);
  if (text === undefined) return notChecked(CANNOT_TELL);
  const isRight = /^3[.,]25\s?%$|^%3[.,]25$/.test(text);
  return isRight ? passed(`0.0325 is shown as ${text}.`) : failed(`Expected 3.25%, but found ${described(text)}.`);
}

async function ofRule({ inspector }: Trial, cell: SheetRange): Promise<Outcome> {
  const rules = await inspector.colourRules(cell);
  if (!rules) return notChecked(CANNOT_TELL);
  const isStored = rules.some(({ formula, fill }) => formula.includes('"Green"') && isGreen(fill));
  if (isStored) return passed("The host reports the rule and its colour.");
  return failed(`Expected a rule that fills “Green” with ${SIGNALS.green.fill}, but found ${JSON.stringify(rules)}.`);
}

async function ofColours({ inspector }: Trial, matching: SheetRange, other: SheetRange): Promise<Outcome> {
  const fill = await inspector.shownFill(matching);
  const otherFill = await inspector.shownFill(other);
  if (fill === undefined || otherFill === undefined)
    return notChecked(`${CANNOT_TELL} Insert the traffic light of a trading desk, and look at its zones.`);
  if (!isGreen(fill)) return failed(`Expected the colour ${SIGNALS.green.fill}, but found ${fill}.`);
  if (isGreen(otherFill)) return failed("A cell that does not meet the rule is coloured too.");
  return passed("The cell that meets the rule is green, and the next is not.");
}

const column = (left: number): Area => ({ top: 0, left, rows: 3, columns: 1 });

const CHARTS = (["line", "column"] as const).map((type, at): ChartPlan => ({
  type,
  title: `A ${type} chart`,
  area: { top: 4, left: at * 5, rows: 14, columns: 5 },
  x: column(0),
  series: [
    { name: "Input", values: column(1) },
    { name: "Result", values: column(2) },
  ],
}));

export async function checkCharts(trial: Trial): Promise<Finding[]> {
  const cells = [
    [1, 100, { formula: "=RA_VAR(B1:B3, 0.995, 4)" }],
    [2, 200],
    [3, 300],
  ];
  const sheet = await trial.addSheet({ cells, charts: CHARTS });
  const plot = (inputs: number[], claim: string): Promise<Finding[]> =>
    trial.settled(async () => {
      const shown = await trial.inspector.charts(sheet);
      return CHARTS.map(({ title }) => ({ check: `${title} ${claim}`, ...ofChart(shown, title, inputs) }));
    });
  const first = await plot([100, 200, 300], "plots its cells");
  await trial.workbook.enterFormula({ sheet, ...cellAt(1, 1) }, "=250");
  return [...first, ...(await plot([100, 250, 300], "follows a change"))];
}

function ofChart(shown: ShownChart[] | undefined, title: string, inputs: number[]): Outcome {
  if (!shown) return notChecked("The host could not say what it has drawn.");
  const chart = shown.find((each) => each.title === title);
  if (!chart) return failed("The sheet has no chart with this title.");
  const results = inputs.map((input) => 2 * input);
  const series = chart.series.map(({ name, values }) => [name, ...values]);
  const expected = [
    ["Input", ...inputs],
    ["Result", ...results],
  ];
  return compared(series, expected, `It has both series, and the results ${results.join(", ")}.`);
}
