import { INCOMPLETE } from "../cells/tables/incompleteRow";
import { sum } from "../core/arrays";
import { counted } from "../core/text";
import type { Rejection, ResultTable } from "./job";

const areGroups = (rejected: readonly Rejection[]): boolean => rejected[0]?.group !== undefined;

export function rejectedRowCount(rejected: readonly Rejection[]): number {
  return sum(rejected.map(({ group }) => group?.rows ?? 1));
}

/** "3 rows rejected", "1 group held back" */
export function rejectedInWords(rejected: readonly Rejection[], rowsOf = ""): string {
  const { length } = rejected;
  return areGroups(rejected) ? `${counted(length, "group")} held back` : `${counted(length, "row")}${rowsOf} rejected`;
}

/** What such a run says: on each sheet, of the rows "of the input"; in its record; and below a CSV file's totals. */
export function incompleteWarning(rejected: readonly Rejection[], rowsOf = " of the input"): string {
  return `${INCOMPLETE}${rejectedInWords(rejected, rowsOf)}, and left out of every figure.`;
}

export function rejectionLine({ row, cause, group }: Rejection): string {
  return group ? `Held back ${group.name}: ${cause}` : `Rejected row ${row}: ${cause}`;
}

export function rejectionTable(rejected: readonly Rejection[]): ResultTable {
  if (!areGroups(rejected)) return { headers: ["Row", "Cause"], rows: rejected.map(({ row, cause }) => [row, cause]) };
  return { headers: ["Group", "Cause"], rows: rejected.map(({ group, cause }) => [group?.name ?? "", cause]) };
}
