// The job's file, in one pass: payments in any order, or triangles under one header.
import type { JobInput } from "../../src/batch/job";
import { Argument } from "../../src/cells/argument";
import { isBlankOrZero } from "../../src/cells/cell";
import type { Cell, Grid } from "../../src/cells/cell";
import type { Cursor } from "../../src/cells/tables/cursor";
import { findHeader } from "../../src/cells/tables/headers";
import { namingOf } from "../../src/cells/tables/layout";
import { ScatteredMeanings } from "../../src/cells/tables/scattered";
import { refuse, toText } from "../../src/cells/values";
import { ageIn } from "../../src/claims/triangle/axesInput";
import { PaidClaims } from "../../src/claims/triangle/paidClaims";
import { readCalendar, TransactionsReader } from "../../src/claims/triangle/transactionsInput";
import type { PaymentsRead } from "../../src/claims/triangle/transactionsInput";
import { LARGEST_TRIANGLE, paidAfter } from "../../src/claims/triangle/triangle";
import type { Triangle } from "../../src/claims/triangle/triangle";
import { readTriangle, triangleOfPayments } from "../../src/claims/triangle/triangleInput";
import { isoDate, monthOf } from "../../src/core/dates";
import { InputError } from "../../src/core/errors";
import { counted, folded, listed } from "../../src/core/text";
import type { Period } from "../../src/ifrs17/close/book";
import { SEGMENT_TRANSACTIONS } from "./columns";

/** A segment's triangle, and what each origin paid in the period. */
interface SegmentClaims {
  triangle: Triangle;
  paidInPeriod: number[];
}

/** What the file has for one segment. */
export interface FiledSegment {
  name: string;
  /** As the file numbers it: the first, or the one at fault. */
  row: number;
  rows: number;
  /** It throws what was wrong with the segment's rows. */
  claims(isIncremental?: boolean): SegmentClaims;
}

/** How one kind of file takes a segment's rows. */
interface Collector<Kept> {
  begin(): Kept;
  add(kept: Kept): void;
  claims(kept: Kept, isIncremental?: boolean): SegmentClaims;
}

const MOST_SEGMENTS = 10_000;

function headerOf(grid: Grid): { row: number; texts: string[]; columnOf(header: string): number } {
  const { row, texts } = findHeader(grid, SEGMENT_TRANSACTIONS);
  const headers = texts.map((text) => namingOf(text, SEGMENT_TRANSACTIONS)?.header);
  return { row, texts, columnOf: (header) => headers.indexOf(header) };
}

export function holdsTriangles(grid: Grid): boolean {
  const { texts, columnOf } = headerOf(grid);
  return columnOf("Payment date") < 0 && texts.some(ageIn);
}

/** By folded name. */
export function readClaimsFile(input: JobInput, period: Period): Map<string, FiledSegment> {
  const table = input.table.strictly();
  const cursor = input.rows(input.report);
  const { origin_period: originPeriod, development_period: stepPeriod } = input.parameters;
  if (holdsTriangles(table.grid)) {
    for (const unused of [originPeriod, stepPeriod].filter(({ isOmitted }) => !isOmitted))
      unused.note("Passed over", "triangles have their own periods.");
    return bySegment(table, cursor, triangleCollector(table, cursor, period));
  }
  const calendar = readCalendar(period.end, originPeriod, stepPeriod);
  const reader = new TransactionsReader(table, cursor, calendar, { layout: SEGMENT_TRANSACTIONS, start: period.start });
  const all: PaymentsRead[] = [];
  const segments = bySegment<PaymentsRead>(table, cursor, {
    begin: () => all[all.push({ paid: new PaidClaims(calendar), labels: new Map() }) - 1],
    add: (read) => reader.addTo(read),
    claims: ({ paid }) => ({ triangle: triangleOfPayments(table, paid), paidInPeriod: paid.recentPayments() }),
  });
  reader.noteLaterRows();
  const currencies = new Set(all.flatMap(({ labels }) => labels.get("Currency")?.toUpperCase() || []));
  if (currencies.size > 1)
    table.warn(`its segments are in ${listed([...currencies], "and")}, which groups and totals add up unconverted.`);
  return segments;
}

function bySegment<Kept>(table: Argument, cursor: Cursor, collector: Collector<Kept>): Map<string, FiledSegment> {
  const { row: headerRow, columnOf } = headerOf(table.grid);
  const column = columnOf("Segment");
  if (column < 0) table.refuse("there is no column Segment. Name each row's segment in one.");
  const segments = new Map<string, FiledSegment & { kept: Kept; fault?: InputError }>();
  const names = new ScatteredMeanings(cursor, column, (cell) => {
    if (isBlankOrZero(cell)) return null;
    const name = toText(cell, table.place(cursor.at, column));
    const known = segments.get(folded(name));
    if (known) return known;
    if (segments.size >= MOST_SEGMENTS) table.refuse(`it has more than ${counted(MOST_SEGMENTS, "segment")}.`);
    const segment = {
      name,
      row: table.firstRow + cursor.at,
      rows: 0,
      kept: collector.begin(),
      fault: undefined as InputError | undefined,
      claims(isIncremental?: boolean): SegmentClaims {
        if (segment.fault) throw segment.fault;
        return collector.claims(segment.kept, isIncremental);
      },
    };
    segments.set(folded(name), segment);
    return segment;
  });
  while (cursor.next()) {
    if (cursor.at <= headerRow) continue;
    const segment = names.here();
    if (!segment && cursor.cells().every(isBlankOrZero)) continue;
    if (!segment) refuse(table.place(cursor.at), "it has no Segment, so some triangle would lack its amounts.");
    segment.rows++;
    if (segment.fault) continue;
    try {
      collector.add(segment.kept);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      segment.fault = error;
      segment.row = table.firstRow + cursor.at;
    }
  }
  return segments;
}

function triangleCollector(table: Argument, cursor: Cursor, { start, end }: Period): Collector<Cell[][]> {
  const { row: headerRow, columnOf } = headerOf(table.grid);
  const headers = table.grid[headerRow];
  const segmentColumn = columnOf("Segment");
  const withoutSegment = (cells: readonly Cell[]): Cell[] =>
    [...headers.keys()].filter((column) => column !== segmentColumn).map((column) => cells[column] ?? null);
  return {
    begin: () => [withoutSegment(headers)],
    add(rows) {
      if (rows.length > LARGEST_TRIANGLE) table.refuse(`a triangle has at most ${LARGEST_TRIANGLE} origins.`);
      rows.push(withoutSegment(cursor.cells()));
    },
    claims(rows, isIncremental) {
      const cells = Object.assign(new Argument("triangle", rows, table.call), { usualMark: table.decimalMark() });
      const triangle = readTriangle(cells, end, isIncremental);
      if ((monthOf(end) - monthOf(start)) % triangle.step !== 0)
        cells.refuse(
          `it has no diagonal at start, ${isoDate(start)}, so the period's payments are not known. Give transactions, or a triangle with shorter steps.`,
        );
      return { triangle, paidInPeriod: paidAfter(start, triangle) };
    },
  };
}
