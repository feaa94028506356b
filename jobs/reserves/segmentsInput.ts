// The table of segments, and the rows that the other tables have for each.
import { Argument } from "../../src/cells/argument";
import { SHARE } from "../../src/cells/quantities";
import type { TableLayout } from "../../src/cells/tables/layout";
import type { Row } from "../../src/cells/tables/row";
import { Table } from "../../src/cells/tables/table";
import type { ClaimsSettings } from "../../src/claims/assumptions";
import { isGiven, optionalRows } from "../../src/claims/assumptionsInput";
import { readClaimsSettings, SETTING_LABELS } from "../../src/claims/settingsInput";
import { groupBy } from "../../src/core/arrays";
import { folded, show } from "../../src/core/text";
import { SEGMENTS, withSegment } from "./columns";

/** A part of the book that has one triangle. */
export interface Segment {
  name: string;
  /** Its IFRS 17 group, as the group's first segment spells it. */
  group: string;
  row: Row<string>;
}

/** By folded name, in the order given. */
export function readSegments(argument: Argument): Map<string, Segment> {
  const segments = new Map<string, Segment>();
  const groups = new Map<string, string>();
  for (const row of new Table(argument, SEGMENTS).rows) {
    const name = segmentOf(row);
    if (segments.has(folded(name))) row.refuse(`the segment ${show(name)} stands twice.`);
    const spelt = isGiven(row, "Group") ? row.text("Group") : name;
    const group = groups.get(folded(spelt)) ?? spelt;
    groups.set(folded(group), group);
    segments.set(folded(name), { name, group, row });
  }
  return segments;
}

export function settingsOf({ row }: Segment): ClaimsSettings {
  const { argument } = row.table;
  const items = SETTING_LABELS.filter((label) => isGiven(row, label)).map((label) => [label, row.cell(label)]);
  const list = new Argument(argument.name, items, argument.call);
  return readClaimsSettings(Object.assign(list, { usualMark: argument.decimalMark() }));
}

/** Solvency II's further expenses, as a share of future payments. */
export function solvencyLoadingOf({ row }: Segment): number {
  return row.optionalNumber("Solvency loading", { ...SHARE, below: 1 }, 0);
}

/** By folded name. A misspelt segment would lose its rows in silence, so each must be a known one. */
export function rowsBySegment(
  argument: Argument,
  layout: TableLayout<string>,
  isKnown: (key: string) => boolean,
): Map<string, Row<string>[]> {
  return groupBy(optionalRows(argument, withSegment(layout)), (row) => {
    const name = segmentOf(row);
    return isKnown(folded(name)) ? folded(name) : row.refuse(`${show(name)} is not a segment of this run.`);
  });
}

function segmentOf(row: Row<string>): string {
  return row.has("Segment") ? row.text("Segment") : row.refuse("it has no Segment.");
}
