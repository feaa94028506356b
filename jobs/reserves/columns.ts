import { names } from "../../src/cells/tables/layout";
import type { TableLayout } from "../../src/cells/tables/layout";
import { SETTING_LABELS } from "../../src/claims/settingsInput";
import { TRANSACTIONS } from "../../src/claims/triangle/transactionColumns";

/** One of the functions' tables, with the rows of every segment. */
export function withSegment(layout: TableLayout<string>): TableLayout<string> {
  const optional = layout.optional?.filter((header) => header !== "Segment");
  return { ...layout, required: ["Segment", ...layout.required], optional, id: "Segment" };
}

export const SEGMENT_TRANSACTIONS = withSegment(TRANSACTIONS);

export const SEGMENTS: TableLayout<string> = {
  strict: true,
  required: ["Segment"],
  optional: [...SETTING_LABELS, "Group", "Curve", "Solvency loading"],
  shares: names("Expenses, Confidence, Solvency loading"),
  id: "Segment",
};

export const FLOW_HEADERS = ["Group", "Run", "Type", "Date", "Paid", "Amount"];

export const OPENING_FLOWS: TableLayout<string> = { strict: true, required: FLOW_HEADERS, id: "Group" };
