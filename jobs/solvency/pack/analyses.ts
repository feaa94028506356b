// The tables behind the first page.
import type { ResultTable } from "../../../src/batch/job";
import { percent } from "../../../src/sheets/looks";
import type { SheetPlan } from "../../../src/sheets/plan";
import { numberText } from "../../../src/sheets/textWidth";
import type { QuarterEnd } from "../quarterEnd";
import type { ViewName } from "../views";
import { FACTOR, INDENT, RATIO, ReturnSheet } from "./returnSheet";

export type Views = ReadonlyMap<ViewName, ResultTable>;

export const ON_SENSITIVITIES =
  "The standard sensitivities are modelled on an EIOPA consultation and, unconfirmed, on the amended Art. 297. Check them against what you must disclose.";

const FORMATS = { "SCR ratio": RATIO, Change: RATIO, Multiple: FACTOR };
const SUMMARY_TOTALS = ["Excess of assets", "Basic SCR", "SCR", "SCR ratio"];

const BRIDGE_STEPS: Record<string, string | undefined> = {
  Curve: "The new extrapolation of long rates",
  VA: "The new volatility adjustment",
  "Risk margin": "A lower cost of capital, with decay",
  "Interest shocks": "The new shocks to rates",
  Correlation: "Of falling rates with spreads",
  Other: "All other changes: the 2027 rules",
};
const MOVEMENT_STEPS: Record<string, string | undefined> = {
  Rates: "The risk-free curves",
  VA: "The volatility adjustment",
  Assets: "Positions, prices and the date",
  Liabilities: "Runs and counterparties",
  Volumes: "Premiums, catastrophes and lapses",
  Other: "All other inputs: this quarter",
};

export function summarySheet(run: QuarterEnd, { headers, rows }: ResultTable): SheetPlan {
  const sheet = new ReturnSheet(
    run,
    "Summary",
    "Summary",
    "The main figures of the templates. The five modules are gross.",
  );
  sheet.heading(`Under the ${run.year} rules`);
  const table = sheet.columns({ headers, rows });
  for (const [at, [item]] of rows.entries()) {
    const name = String(item);
    sheet.markRow(
      table,
      at,
      SUMMARY_TOTALS.includes(name) ? "total" : undefined,
      name.endsWith("ratio") ? RATIO : undefined,
    );
  }
  return sheet.finish();
}

export function sensitivitiesSheet(run: QuarterEnd, views: Views): SheetPlan {
  const subtitle = `Each row is a whole valuation after that move. A change is in percentage points. ${ON_SENSITIVITIES}`;
  const sheet = new ReturnSheet(run, "Sensitivities", "Sensitivities and scenarios", subtitle);
  const [sensitivities, reverse] = [views.get("sensitivities"), views.get("reverse")];
  if (sensitivities) {
    sheet.heading("The ratio after each move");
    sheet.markRow(sheet.columns({ ...sensitivities, formats: FORMATS }), 0, "strong");
    for (const text of run.onSensitivities()) sheet.note(text);
  }
  if (reverse) {
    sheet.heading("Reverse stresses");
    sheet.note(
      `The multiple of each scenario that brings the ratio down to ${numberText(run.targetRatio, percent(1))}.`,
    );
    sheet.columns({ ...reverse, formats: FORMATS });
    for (const { name, ...stress } of run.reverse()) if (!stress.found) sheet.note(`${name}: ${stress.reason}`);
  }
  return sheet.finish();
}

/** None where the run has neither. */
export function walksSheet(run: QuarterEnd, views: Views): SheetPlan[] {
  const subtitle =
    "Each step is a whole valuation, and keeps the steps above it. Its change, in percentage points, depends on their order.";
  const sheet = new ReturnSheet(run, "Bridge and movement", "Why the ratio changes", subtitle);
  function write(title: string, view: ResultTable | undefined, steps: typeof BRIDGE_STEPS): void {
    if (!view) return;
    sheet.heading(title);
    const rows = view.rows.map((row) => [...row, INDENT + (steps[row[0]] ?? "")]);
    const table = sheet.columns({ headers: [...view.headers, "What changes"], rows, formats: FORMATS });
    sheet.markRow(table, rows.length - 1, "total");
  }
  write("The bridge from the 2016 to the 2027 rules", views.get("bridge"), BRIDGE_STEPS);
  write(`The movement since the previous quarter, under the ${run.year} rules`, views.get("movement"), MOVEMENT_STEPS);
  return views.has("bridge") || views.has("movement") ? [sheet.finish()] : [];
}
