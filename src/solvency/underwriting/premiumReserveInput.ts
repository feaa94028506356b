// The table of SCR_PREMIUM_RESERVE.
import type { Argument } from "../../cells/argument";
import { AMOUNT, NOT_NEGATIVE } from "../../cells/quantities";
import type { Quantity } from "../../cells/quantities";
import { isNote } from "../../cells/tables/layout";
import type { Row } from "../../cells/tables/row";
import { Table } from "../../cells/tables/table";
import { YES_OR_NO } from "../../cells/values";
import { groupBy } from "../../core/arrays";
import { listed, show } from "../../core/text";
import { NP_ADJUSTED, SEGMENTS } from "../../law/parameters/segments";
import type { SegmentName } from "../../law/parameters/segments";
import type { Regime } from "../../law/regime";
import { Vocabulary } from "../wordsInput";
import { checkNetVolumes } from "./netVolumesInput";
import type { SegmentBusiness, VolumeRow } from "./premiumReserve";
import { SEGMENT_LAYOUT, SEGMENT_NAMES } from "./segmentColumns";
import type { SegmentColumn } from "./segmentColumns";

type SegmentRow = Row<SegmentColumn>;

const SEGMENT_WORDS = new Vocabulary("segment", SEGMENT_NAMES);
const REGION: Quantity = { min: 0, max: 18, whole: true };
const RESERVE_FACTOR: Quantity = { min: 0, max: 2, fraction: true };

export function readSegments(argument: Argument, regime: Regime): SegmentBusiness[] {
  const table = new Table(argument, SEGMENT_LAYOUT);
  checkNetVolumes(table, ["Premium", "Last premium", "Reserve"]);
  const groups = groupBy(table.rows, (row) => row.read("Segment", SEGMENT_WORDS.read));
  refuseMixture(groups);
  if (!table.has("Last premium")) checkWithoutLastPremium(table);
  const segments = [...groups].map(([name, rows]) => readSegment(name, rows));
  if (!regime.amended) {
    const unused = (["NP cover", "Reserve factor"] as const).filter((header) => table.has(header));
    if (unused.length) argument.note("Passed over", `${listed(unused, "and")}, which only the 2027 rules use.`);
    return segments.map((segment) => ({ ...segment, reserveFactor: undefined }));
  }
  const adjustable = NP_ADJUSTED.filter((name) => groups.has(name));
  if (adjustable.length && !table.has("NP cover"))
    argument.warn(`without a column NP cover, the premium risk of ${listed(adjustable, "and")} is not lowered to 80%.`);
  return segments;
}

function refuseMixture(groups: ReadonlyMap<SegmentName, SegmentRow[]>): void {
  const [first, ...others] = groups.keys();
  const other = others.find((name) => SEGMENTS[name].isHealth !== SEGMENTS[first].isHealth);
  if (!other) return;
  const [row] = groups.get(other) ?? [];
  row.refuse(`health and non-life are separate modules, but it stands with ${first}. Give each its own table.`);
}

/** Other tables pass over a column about a prior period. Here it may be the last twelve months' premium. */
function checkWithoutLastPremium({ argument, headerRow, columns }: Table<SegmentColumn>): void {
  const read = new Set(columns.values());
  const unread = argument.grid[headerRow].filter((_, column) => !read.has(column)).map(String);
  const prior = unread.find((text) => !isNote(text) && /prior|previous/i.test(text) && /prem|nep|earned/i.test(text));
  if (prior)
    argument.refuse(
      `the header ${show(prior)} may stand for Last premium. If it does, rename it. If it does not matter, start the header with #.`,
    );
  argument.note("Assumed", "without a Last premium, the last twelve months' premiums were no higher than the next.");
}

export function readSegment(name: SegmentName, rows: readonly SegmentRow[]): SegmentBusiness {
  const volumes = rows.map(readVolumes);
  if (volumes.some(({ region }) => region) && volumes.some(({ region }) => !region))
    rows[0].table.argument.warn(`a row of ${name} has no Region, so the segment is not diversified by region.`);
  return { name, rows: volumes, hasNpCover: readNpCover(rows), reserveFactor: readReserveFactor(rows) };
}

function readVolumes(row: SegmentRow): VolumeRow {
  // A net premium is never negative (EIOPA Q&A 2132).
  const premium = (header: SegmentColumn): number => row.optionalNumber(header, NOT_NEGATIVE, 0);
  return {
    index: row.index,
    region: row.optionalNumber("Region", REGION) || undefined,
    premium: premium("Premium"),
    lastPremium: premium("Last premium"),
    futureExisting: premium("Future existing"),
    futureShort: premium("Future short"),
    futureLong: premium("Future long"),
    reserve: row.optionalNumber("Reserve", AMOUNT, 0),
  };
}

/** It may stand on any row of the segment. A 0 from a text file is as empty as one from a sheet. */
function readNpCover(rows: readonly SegmentRow[]): boolean {
  const written = rows.filter((row) => row.has("NP cover") && row.cell("NP cover") !== "0");
  const answers = written.map((row) => row.choice("NP cover", YES_OR_NO));
  const other = written[answers.findIndex((answer) => answer !== answers[0])];
  other?.refuse("the segment has both yes and no, but its cover is one fact. Give one answer.", "NP cover");
  return answers[0] === "yes";
}

function readReserveFactor(rows: readonly SegmentRow[]): SegmentBusiness["reserveFactor"] {
  let factor: SegmentBusiness["reserveFactor"];
  for (const row of rows) {
    const value = row.optionalNumber("Reserve factor", RESERVE_FACTOR);
    if (!value) continue;
    if (factor && value !== factor.value)
      row.refuse(`${show(value)} differs from the segment's ${show(factor.value)}. Give one factor.`, "Reserve factor");
    if (value > 1) row.table.argument.warn("a Reserve factor is above 1, but a cover can only lower the risk.");
    factor ??= { value, index: row.index };
  }
  return factor;
}
