import { GroupedRows } from "../src/batch/groupedRows";
import { writeEachGroup } from "../src/batch/groups";
import type { AnyRow } from "../src/batch/groups";
import type { Job, Summary } from "../src/batch/job";
import { inPeriodOrder, periodOf } from "../src/batch/periods";
import { Totals } from "../src/batch/totals";
import { toPeriod } from "../src/cells/periods";
import { AMOUNT, NOT_NEGATIVE, RATE, ROUNDING_STEP } from "../src/cells/quantities";
import { findHeader } from "../src/cells/tables/headers";
import { names } from "../src/cells/tables/layout";
import { Table } from "../src/cells/tables/table";
import { PERIOD_NAMES } from "../src/cells/tables/timeNames";
import type { Value } from "../src/core/steps";
import { FLOW_NAMES, GROUP_NAMES, NOT_FLOWS } from "../src/ifrs17/flowColumns";
import { CSM_COLUMNS, rollCsm } from "../src/ifrs17/margin/csmRoll";
import type { CsmRollInput } from "../src/ifrs17/margin/csmRoll";
import { MODELS } from "../src/ifrs17/margin/csmRollInput";

const ADJUSTMENTS = names(
  "change, adjustment, variance, unlocking, experience, assumption, re-estimate, adj, chg, revision, true-up, future service, änderung, anpassung, ajustement, variation, variazioni, wijziging",
);

const LAYOUT = {
  required: ["Group", "Period", "Opening", "Rate", "Coverage units"],
  optional: ["Remaining units", "Changes", "Model"],
  defaults: { "Remaining units": "the units of the later periods", Changes: "0", Model: "general" },
  aliases: {
    "Coverage units": ["Provided", "Units provided"],
    "Remaining units": ["Remaining", "Units remaining"],
    Opening: ["Opening CSM"],
  },
  usualNames: {
    Group: GROUP_NAMES,
    Period: PERIOD_NAMES,
    Opening: names("CSM opening, Opening balance, CSM b/f, CSM BoP"),
    Rate: names("Locked-in rate, Accretion rate, Interest rate"),
    "Coverage units": [...FLOW_NAMES["Coverage units"], "Units"],
    "Remaining units": names("Future units, Remaining coverage units, Future coverage units"),
    Changes: names("Change, Changes in estimates, Changes for future service, Unlocking"),
    Model: names("Measurement model, Approach"),
  },
  hints: {
    "Remaining units": names("remaining, future unit, future cu, outstanding, unit left, rem unit, restlich, restante"),
    Changes: ADJUSTMENTS,
    Model: names("model, method, approach, vfa, reinsurance"),
  },
  telltales: { Model: /^(vfa|variable fee|reinsurance held)$/i },
  neverIgnored: [...ADJUSTMENTS, ...names("new business, nb csm, fx, exchange, opening loss")],
  harmless: [...NOT_FLOWS.filter((word) => word !== "… type"), ...names("version, point")],
  summed: ["Coverage units", "Changes"],
  shares: ["Coverage units", "Remaining units"],
  id: "Group",
};

const HEADERS = ["Group", "Period", ...Object.keys(CSM_COLUMNS)];
const FIELDS = Object.values(CSM_COLUMNS);
const SUMMED = ["Interest", "Changes", "Loss recognised", "Release", "Closing CSM", "Loss component"];

export const CSM_JOB: Job = {
  id: "csm",
  title: "CSM roll-forward",
  description:
    "CSM_ROLL for many groups, from a row for each group and period. Opening is on a group's first row. Rate is for one period, not for a year.",
  layout: LAYOUT,
  streams: true,
  parameters: [{ name: "round_to", help: "Rounds every movement to this unit, such as 0.01." }],
  template: [
    ["Group", "Period", "Opening", "Rate", "Coverage units", "Changes", "Model"],
    ["Term 2026", 1, 235, 0.05, 100, 0, "general"],
    ["Term 2026", 2, null, 0.05, 100, 68, null],
    ["Term 2026", 3, null, 0.05, 100, 0, null],
    ["Savings 2026", 1, 900, 0, 50, 40, "vfa"],
    ["Savings 2026", 2, null, 0, 30, -700, null],
    ["Savings 2026", 3, null, 0, 20, 250, null],
  ],
  async run(input) {
    const roundTo = input.parameters.round_to.optionalNumber(ROUNDING_STEP);
    const table = new Table<string>(input.table, LAYOUT);
    const groups = new GroupedRows(table, input.rows, { starts: (row) => row.has("Opening") });
    const totals = new Totals("Period", SUMMED);
    const isAnnual = /%\s?p\.?a/i.test(findHeader(input.table.grid, LAYOUT).texts[table.columns.get("Rate") ?? 0]);
    const rejected = await writeEachGroup(groups, input, (rows) => {
      if (isAnnual) refuseShortPeriods(rows);
      const part = { headers: HEADERS, rows: rollGroup(rows, roundTo) };
      totals.add(part);
      return part;
    });
    const summary: Summary = {
      ...totals.table(),
      title: "All groups, by period",
      chart: "column",
      charted: ["Release", "Closing CSM", "Loss component"],
    };
    return { headers: HEADERS, rows: [], rejected, summary };
  },
};

/** For a Rate whose header says that it is annual. */
function refuseShortPeriods(rows: readonly AnyRow[]): void {
  const periods = inPeriodOrder(rows).map((row) => toPeriod(periodOf(row), row.place("Period")));
  const isShort = periods.some((period, at) => {
    const months = period?.length ?? Number(period?.rank) - Number(periods[at - 1]?.rank);
    return period?.unit === "months" && Math.round(months) < 12;
  });
  if (isShort) rows[0].refuse("it is annual, but the periods are shorter. Give the rate for one period.", "Rate");
}

function rollGroup(unordered: readonly AnyRow[], roundTo?: number): Value[][] {
  const name = unordered[0].text("Group");
  const rows = inPeriodOrder(unordered);
  return rollCsm({ ...readGroup(rows), roundTo }).map((period, at) => {
    if (!Number.isFinite(period.margin.adjusted)) rows[at].refuse("the margin grows too large to calculate.");
    const result: Value[] = [name, periodOf(rows[at])];
    for (const field of FIELDS) result.push(period[field]);
    return result;
  });
}

function readGroup(rows: readonly AnyRow[]): CsmRollInput {
  const [first, ...later] = rows;
  const opening = first.number("Opening", AMOUNT);
  const model = first.choice("Model", MODELS, "general");
  for (const row of later) {
    if (![0, opening].includes(row.optionalNumber("Opening", AMOUNT) ?? 0))
      row.refuse("only a group's first period has one.", "Opening");
    if (row.choice("Model", MODELS, model) !== model) row.refuse(`the group's first period says ${model}.`, "Model");
  }
  // A locked-in rate may be given once, in the first period.
  const oneRate = later.every((row) => row.isEmpty("Rate"));
  const hasRemaining = rows.some((row) => !row.isEmpty("Remaining units"));
  const remaining = (row: AnyRow): number =>
    row === rows.at(-1)
      ? (row.optionalNumber("Remaining units", NOT_NEGATIVE) ?? 0)
      : row.number("Remaining units", NOT_NEGATIVE);
  return {
    opening,
    model,
    rates: rows.map((row) => (model === "vfa" ? 0 : (oneRate ? first : row).number("Rate", RATE))),
    units: {
      provided: rows.map((row) => row.number("Coverage units", NOT_NEGATIVE)),
      remaining: hasRemaining ? rows.map(remaining) : undefined,
    },
    changes: [rows.map((row) => row.optionalNumber("Changes", AMOUNT, 0))],
  };
}
