import { isBlank } from "../cells/cell";
import { MODELS } from "../cells/csmRoll";
import { AMOUNT, NOT_NEGATIVE, RATE } from "../cells/quantities";
import type { Row } from "../cells/row";
import { Table } from "../cells/table";
import { InputError } from "../core/errors";
import { show } from "../core/text";
import { CSM_COLUMNS, rollCsm } from "../ifrs17/csmRoll";
import type { CsmRollInput } from "../ifrs17/csmRoll";
import { inPeriodOrder, periodOf } from "./periods";
import type { Job, JobResult } from "./job";

export const CSM_TABLE = {
  required: ["Group", "Period", "Opening", "Rate", "Coverage units"],
  optional: ["Remaining units", "Changes", "Model"],
  id: "Group",
} as const;

type Header = (typeof CSM_TABLE)["required" | "optional"][number];
type CsmRow = Row<Header>;

/** Every group's roll-forward. One bad row holds its whole group back, since each period depends on the others. */
export const csmJob: Job = (input, report) => {
  const groups = byGroup(new Table<Header>(input, CSM_TABLE).rows);
  const fields = Object.values(CSM_COLUMNS);
  const result: JobResult = { headers: ["Group", "Period", ...Object.keys(CSM_COLUMNS)], rows: [], rejected: [] };
  let done = 0;
  for (const [group, unordered] of groups) {
    try {
      unordered[0].text("Group");
      const rows = inPeriodOrder(unordered);
      for (const [at, period] of rollCsm(readGroup(rows)).entries()) {
        const amounts = fields.map((field) => period[field]);
        if (!amounts.every(Number.isFinite)) rows[at].refuse("the margin grows too large to calculate.");
        result.rows.push([group, periodOf(rows[at]), ...amounts]);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      while (result.rows.at(-1)?.[0] === group) result.rows.pop();
      const cause = `Group ${show(group)} is held back. ${error.message}`;
      for (const { at } of unordered) result.rejected.push({ row: input.firstRow + at, cause });
    }
    report(++done / groups.size);
  }
  result.rejected.sort((a, b) => a.row - b.row);
  return result;
};

/** A row with neither a group nor an opening balance continues the group above it, as in a pivot table. */
function byGroup(rows: readonly CsmRow[]): Map<string, CsmRow[]> {
  const groups = new Map<string, CsmRow[]>();
  let name = "";
  for (const row of rows) {
    if (!isBlank(row.cell("Group")) || row.has("Opening")) name = String(row.cell("Group") ?? "").trim();
    const group = groups.get(name);
    if (group) group.push(row);
    else groups.set(name, [row]);
  }
  return groups;
}

function readGroup(rows: readonly CsmRow[]): CsmRollInput {
  const [first, ...later] = rows;
  const opening = first.number("Opening", AMOUNT);
  const model = first.choice("Model", MODELS, "general");
  for (const row of later) {
    if (row.optionalNumber("Opening", AMOUNT, opening) !== opening)
      row.refuse("only a group's first period has one.", "Opening");
    if (row.choice("Model", MODELS, model) !== model) row.refuse(`the group's first period says ${model}.`, "Model");
  }
  // A locked-in rate may be given once, in the first period.
  const oneRate = later.every((row) => isBlank(row.cell("Rate")));
  const hasRemaining = rows.some((row) => !isBlank(row.cell("Remaining units")));
  const remaining = (row: CsmRow): number =>
    row === rows.at(-1)
      ? row.optionalNumber("Remaining units", NOT_NEGATIVE, 0)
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
