// The sheet `volumes`: one or more rows for each line of business.
import type { Argument } from "../../../cells/argument";
import { NOT_NEGATIVE } from "../../../cells/quantities";
import { names } from "../../../cells/tables/layout";
import type { Row } from "../../../cells/tables/row";
import { Table } from "../../../cells/tables/table";
import { groupBy, sum } from "../../../core/arrays";
import { listed } from "../../../core/text";
import { readSegment } from "../../underwriting/premiumReserveInput";
import type { Line } from "../../underwriting/runs";
import { LINE_WORDS } from "../../underwriting/runColumns";
import { SEGMENT_LAYOUT } from "../../underwriting/segmentColumns";
import type { SegmentColumn } from "../../underwriting/segmentColumns";
import type { LineVolumes } from "../insurer";
import { isSegment } from "../liabilities";
import { hasOnlyHeaders } from "./sheetsInput";
import type { Faults } from "./sheetsInput";

const OF_EVERY_LINE = ["Gross earned", "Gross prior"] as const;
const OF_SEGMENTS = ["Premium", "Last premium", "Written", "Existing premium"] as const;
const OPTIONAL_OF_SEGMENTS = SEGMENT_LAYOUT.optional.filter((header) => header !== "Last premium");
const COLUMNS = [...OF_EVERY_LINE, "Capital at risk", "Expenses", ...OF_SEGMENTS, ...OPTIONAL_OF_SEGMENTS] as const;

type Column = "Segment" | (typeof COLUMNS)[number];

export const VOLUMES_LAYOUT = {
  strict: true,
  required: ["Segment"],
  optional: COLUMNS,
  aliases: { Segment: ["Line"] },
  usualNames: {
    ...SEGMENT_LAYOUT.usualNames,
    Written: names("Net written premium, Net written premiums"),
    "Gross earned": names("Gross earned premium, Gross earned premiums"),
  },
  shares: ["Reserve factor"],
  summed: [...OF_EVERY_LINE, ...OF_SEGMENTS, "Capital at risk", "Expenses"],
  id: "Segment",
} as const;

export function readVolumes(argument: Argument, faults: Faults): LineVolumes[] {
  if (hasOnlyHeaders(argument, VOLUMES_LAYOUT)) return [];
  const { rows } = new Table<Column>(argument, VOLUMES_LAYOUT);
  const byLine = groupBy(rows, (row) => row.read("Segment", LINE_WORDS.read));
  return [...byLine].map(([line, own]) => {
    checkColumns(line, own, faults);
    return readLine(line, own);
  });
}

function neededBy(line: Line): Column[] {
  if (isSegment(line)) return [...OF_EVERY_LINE, ...OF_SEGMENTS];
  return [...OF_EVERY_LINE, "Capital at risk", ...(line === "Unit-linked" ? (["Expenses"] as const) : [])];
}

function checkColumns(line: Line, rows: readonly Row<Column>[], faults: Faults): void {
  const { argument } = rows[0].table;
  const needed = neededBy(line);
  const lacking = needed.filter((header) => rows.every((row) => row.isEmpty(header)));
  if (lacking.length)
    faults.add(`${rows[0].place().describe()}: it needs ${listed(lacking, "and")}. For none, enter 0.`);
  const partial = needed.filter((header) => !lacking.includes(header) && rows.some((row) => row.isEmpty(header)));
  if (partial.length) argument.warn(`a row of ${line} has no ${listed(partial)}, which counts as 0 there.`);
  const used: readonly Column[] = isSegment(line) ? [...needed, ...OPTIONAL_OF_SEGMENTS] : needed;
  const unused = COLUMNS.filter(
    (header) => !used.includes(header) && rows.some((row) => row.has(header) && row.cell(header) !== "0"),
  );
  if (unused.length) argument.warn(`${line} has no use for ${listed(unused)}, which is not read.`);
  const cellsOf = (row: Row<Column>): string => JSON.stringify(COLUMNS.map((header) => row.cell(header)));
  if (new Set(rows.map(cellsOf)).size < rows.length) argument.warn(`a row of ${line} stands twice, and counts twice.`);
}

function readLine(line: Line, rows: readonly Row<Column>[]): LineVolumes {
  const needed = neededBy(line);
  const amounts = (header: Column): number[] =>
    rows.map((row) => (needed.includes(header) ? row.optionalNumber(header, NOT_NEGATIVE, 0) : 0));
  return {
    line,
    grossEarned: sum(amounts("Gross earned")),
    grossPrior: sum(amounts("Gross prior")),
    capitalAtRisk: sum(amounts("Capital at risk")),
    expenses: sum(amounts("Expenses")),
    written: sum(amounts("Written")),
    existingPremiums: amounts("Existing premium"),
    // The table has no column Reserve, so each row's is 0.
    segment: isSegment(line) ? readSegment(line, rows as unknown as Row<SegmentColumn>[]) : undefined,
  };
}
