// The job's views, each as a table.
import type { ResultTable } from "../../src/batch/job";
import { MOST_VALUATIONS_IN_A_SEARCH, STANDARD_SCENARIOS } from "../../src/solvency/insurer/analyses/sensitivities";
import { marketTemplate } from "../../src/solvency/insurer/templates/marketTemplate";
import { provisionsView, summaryView } from "../../src/solvency/insurer/templates/overviews";
import {
  balanceSheetTemplate,
  mcrTemplate,
  measuresTemplate,
  ownFundsTemplate,
  scrTemplate,
} from "../../src/solvency/insurer/templates/templates";
import type { NamedSolvency, QuarterEnd } from "./quarterEnd";

const SOLVENCY_HEADERS = ["Own funds", "SCR", "SCR ratio"];

export const VIEWS = {
  summary: ({ current }) => summaryView(current.valuation),
  provisions: ({ current }) => provisionsView(current.valuation),
  "S.02.01": ({ current }) => balanceSheetTemplate(current.valuation),
  "S.22.01": (run) => measuresTemplate(run.current.valuation, run.withoutVa()),
  "S.23.01": ({ current }) => ownFundsTemplate(current.valuation),
  "S.25.01": ({ current }) => scrTemplate(current.valuation),
  "S.26.01": ({ current }) => marketTemplate(current.valuation),
  "S.28.01": ({ current }) => mcrTemplate(current.valuation),
  sensitivities: (run) => withChanges("Scenario", run.sensitivities(), () => 0),
  reverse: reverseView,
  bridge: (run) => withChanges("Step", run.bridge(), rowAbove),
  movement: (run) => withChanges("Step", run.movement(), rowAbove),
} satisfies Record<string, (run: QuarterEnd) => ResultTable>;

export type ViewName = keyof typeof VIEWS;

function rowAbove(at: number): number {
  return Math.max(at - 1, 0);
}

/** `from` gives the row whose ratio a row's is compared with. */
function withChanges(header: string, rows: readonly NamedSolvency[], from: (at: number) => number): ResultTable {
  return {
    headers: [header, ...SOLVENCY_HEADERS, "Change"],
    rows: rows.map(({ name, ownFunds, scr, ratio }, at) => [name, ownFunds, scr, ratio, ratio - rows[from(at)].ratio]),
  };
}

function reverseView(run: QuarterEnd): ResultTable {
  const rows = run
    .reverse()
    .map(({ name, found }) =>
      found ? [name, found.multiple, found.ownFunds, found.scr, found.ratio] : [name, "", "", "", ""],
    );
  return { headers: ["Scenario", "Multiple", ...SOLVENCY_HEADERS], rows };
}

/** All that the inputs allow, for a workbook. */
export function possibleViews(run: QuarterEnd): ViewName[] {
  const isPossible: Partial<Record<ViewName, boolean>> = {
    reverse: run.current.stated.scenarios.length > 0,
    bridge: !run.obstacleToBridge,
    movement: run.previous !== undefined,
  };
  return (Object.keys(VIEWS) as ViewName[]).filter((view) => isPossible[view] ?? true);
}

const STAGES_IN_A_WALK = 7;

/** How many valuations a view takes beyond the first. */
export function workOf(view: ViewName, { current }: QuarterEnd): number {
  const { length } = current.stated.scenarios;
  if (view === "sensitivities") return STANDARD_SCENARIOS.length + length;
  if (view === "reverse") return MOST_VALUATIONS_IN_A_SEARCH * length;
  return view === "bridge" || view === "movement" ? STAGES_IN_A_WALK : 0;
}
