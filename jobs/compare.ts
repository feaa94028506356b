import { rowNumber, settled } from "../src/batch/groups";
import type { AnyRow } from "../src/batch/groups";
import type { Job, Rejection } from "../src/batch/job";
import type { Argument } from "../src/cells/argument";
import { isBlank } from "../src/cells/cell";
import { parseNumberText } from "../src/cells/numberText";
import { NOT_NEGATIVE } from "../src/cells/quantities";
import { Table } from "../src/cells/table";
import type { Value } from "../src/core/steps";
import { plain, show } from "../src/core/text";
import { likelyHeaderRow } from "../src/files/sourceTable";
import { FORMATS } from "../src/sheets/looks";

const USUAL_KEYS = ["group", "book", "id", "currency", "date", "valuation", "period", "year", "maturity"];
const STATUSES = ["changed", "added", "removed"];

export const COMPARE_JOB: Job = {
  id: "compare",
  title: "Comparison",
  description:
    "Tells whether a table is a duplicate of an earlier run or submission, or a revision of it, and lists every figure that differs.",
  parameters: [
    {
      name: "earlier",
      help: "The earlier table, with its header row.",
      range: true,
      sample: '={"ID","Best estimate","SCR";"Life",9653,820;"Health",1200,140;"Motor",800,210}',
    },
    {
      name: "keys",
      help: "The headers that identify a row, with commas between. By default Group, ID, Period and the like, or else the first.",
    },
    { name: "tolerance", help: "The largest difference between numbers that is no change. By default none." },
  ],
  template: [
    ["ID", "Best estimate", "SCR"],
    ["Life", 9581, 820],
    ["Health", 1200, 140],
    ["Home", 450, 95],
  ],
  formats: { Before: undefined, After: undefined, Change: undefined, Figures: FORMATS.whole },
  run({ table, parameters: { earlier, keys: typed, tolerance } }) {
    const [before, after] = [earlier, table].map(headersOf);
    const usual = after.filter((header) => USUAL_KEYS.includes(plain(header)));
    const keys = typed.isOmitted
      ? usual.length
        ? usual
        : after.slice(0, 1)
      : typed
          .text()
          .split(",")
          .map((key) => key.trim());
    const all = [
      ...new Map([...keys, ...after, ...before].reverse().map((header) => [plain(header), header])).values(),
    ].reverse();
    const figures = all.filter((header) => !keys.includes(header));
    const rejected: Rejection[] = [];
    const [old, now] = [earlier, table].map((side) => byKey(side, keys, figures, rejected));
    const room = tolerance.optionalNumber(NOT_NEGATIVE, 0);
    const rows: Value[][] = [];
    for (const key of new Set([...now.keys(), ...old.keys()])) {
      if (old.get(key) === null || now.get(key) === null) continue;
      for (const header of figures) {
        const [was, is] = [old, now].map((side) => valueIn(side.get(key), header));
        const change = typeof was === "number" && typeof is === "number" ? is - was : "";
        if (change === "" ? was !== is : Math.abs(change) > room)
          rows.push([was === "" ? "added" : is === "" ? "removed" : "changed", key, header, was, is, change]);
      }
    }
    const shared = [...now.keys()].some((key) => old.has(key));
    const verdict = rows.length ? (shared ? "revision" : "unrelated") : rejected.length ? "undecided" : "duplicate";
    const counts = STATUSES.map((status) => [status, rows.filter(([each]) => each === status).length]);
    return {
      headers: ["Verdict", "Status", "Key", "Column", "Before", "After", "Change"],
      rows: (rows.length ? rows : [["", "", "", "", "", ""]]).map((row) => [verdict, ...row]),
      rejected,
      summary: { title: `Verdict: ${verdict}`, chart: "column", headers: ["Status", "Figures"], rows: counts },
    };
  },
};

function headersOf(side: Argument): string[] {
  const headers = (side.grid[likelyHeaderRow(side.grid)] ?? [])
    .filter((cell) => !isBlank(cell))
    .map((cell) => String(cell).trim());
  return headers.length > 1 ? headers : side.refuse("give a table with a header row.");
}

/** Null for a key that stands twice, and so cannot be matched. */
function byKey(side: Argument, keys: string[], figures: string[], rejected: Rejection[]): Map<string, AnyRow | null> {
  const own = headersOf(side).map(plain);
  const rows = new Map<string, AnyRow | null>();
  for (const row of new Table<string>(side, {
    required: keys,
    optional: figures.filter((header) => own.includes(plain(header))),
  }).rows) {
    const key = keys.map((header) => String(row.cell(header) ?? "").trim()).join(" / ");
    if (rows.has(key))
      rejected.push({
        row: rowNumber(row),
        cause: `${row.place().describe()}: the key ${show(key)} stands twice. Name more keys.`,
      });
    rows.set(key, rows.has(key) ? null : row);
  }
  return rows;
}

/** Numbers are compared as numbers, however each file spells them. */
function valueIn(row: AnyRow | null | undefined, header: string): Value {
  const cell = row ? settled(row, header) : null;
  const readings = typeof cell === "string" ? [...new Set(Object.values(parseNumberText(cell)?.readings ?? {}))] : [];
  return typeof cell === "number" ? cell : readings.length === 1 ? readings[0] : String(cell ?? "").trim();
}
