// The flows of one close, from any number of tables: those that name their runs, those of one run, and the last close's.
import { sum } from "../../../core/arrays";
import { InputError } from "../../../core/errors";
import { counted, listed } from "../../../core/text";
import { refuseGroup } from "../book";
import type { ContractBook } from "../book";
import { warnOfUnopenedClaims } from "../gapsInput";
import { denominationOf } from "./denominationInput";
import { FlowsReader } from "./flowsInput";
import type { FlowsReading, FlowTable, GroupRows } from "./flowsInput";

export const LAST_CLOSE: FlowTable["only"] = { run: "closing", as: "opening" };

/** For each table, the rows that it has of each name under Group. */
type RowsByGroup = ReadonlyMap<string, GroupRows>[];

export function readFlowTables(
  tables: readonly FlowTable[],
  book: ContractBook,
  keep?: FlowsReading["keep"],
): RowsByGroup {
  const reading = { book, denomination: denominationOf(book), keep };
  const previous = tables.filter(({ only }) => only === LAST_CLOSE);
  const own = tables.filter(({ only }) => only !== LAST_CLOSE).map((table) => readTable(table, reading));
  const all = previous.length ? [...own, ...readPrevious(previous, reading)] : own;
  book.scale = reading.denomination.scale?.meaning;
  warnOfUnopenedClaims(tables[0].table, book);
  return all;
}

function readTable(source: FlowTable, reading: FlowsReading): RowsByGroup[number] {
  const { table, only } = source;
  const reader = new FlowsReader(source, reading);
  reader.readAll();
  if (only && only !== LAST_CLOSE && !rowsIn(reader.rowsOf))
    table.refuse(`it is given as the ${only.run} run, but has no rows of that run, nor any without a Run.`);
  if (only && reader.rowsOfOtherRuns)
    table.note("Passed over", `${counted(reader.rowsOfOtherRuns, "row")} of runs other than ${only.run}.`);
  return reader.rowsOf;
}

function readPrevious(tables: readonly FlowTable[], reading: FlowsReading): RowsByGroup {
  const { groups, heldBack } = reading.book;
  const opened = [...groups].filter(([, { ledger }]) => ledger.runs.has("opening"));
  const read = tables.map((table) => readTable(table, reading));
  if (!read.some(rowsIn)) {
    const names = listed(
      tables.map(({ table }) => table.name),
      "and",
    );
    throw new InputError(
      `${names}: there are no closing rows, nor any without a Run, to be this close's opening run. As previous, give the flows of the last close.`,
    );
  }
  for (const [key, group] of opened)
    heldBack.attempt(group.name, () => {
      if (read.some((rowsOf) => rowsOf.get(key)?.count))
        refuseGroup("previous", group, "it has an opening run in flows too, which would count twice. Give one.");
    });
  return read;
}

function rowsIn(rowsOf: RowsByGroup[number]): number {
  return sum([...rowsOf.values()].map(({ count }) => count));
}
