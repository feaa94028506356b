// A table of runs as the workings show it: whatever its shape, one row for each group, run and time.
import type { Argument } from "../../cells/argument";
import { pluck } from "../../core/arrays";
import type { Block, Origin, Step } from "../../core/steps";
import { camelCase } from "../../core/text";
import { FLOW_TYPES, TIME_COLUMNS } from "./flowTypes";
import type { FlowType, TimeColumn } from "./flowTypes";
import { isStress } from "./runs";
import type { Group } from "./runs";
import { readRuns } from "./runsInput";
import type { Entry } from "./runsInput";

interface ReadRow extends Pick<Entry, "row" | "group" | "run" | "time"> {
  amounts: Partial<Record<FlowType, Entry>>;
}

/** The workings know the columns as `runs.group`, `runs.year`, `runs.claims` and so on. Market runs are left out. */
export function readRunsWithRows(argument: Argument): { groups: Group[]; rows: ReadRow[] } {
  const rows: ReadRow[] = [];
  function keep(entry: Entry): void {
    const { row, group, run, time, type } = entry;
    if (run !== "Base" && !isStress(run)) return;
    const last = rows.at(-1);
    const belongs = last?.row === row && last.group === group && last.run === run && last.time === time;
    if (belongs && !last.amounts[type]) last.amounts[type] = entry;
    else rows.push({ row, group, run, time, amounts: { [type]: entry } });
  }
  const groups = readRuns(argument, undefined, argument.call.record && keep);
  argument.call.record?.(() => inputsOf(argument, rows));
  return { groups, rows };
}

function inputsOf(argument: Argument, rows: readonly ReadRow[]): Block {
  function originOf({ row }: ReadRow, header: string, value: number): Origin | undefined {
    const at = row.table.columns.get(header);
    return at === undefined ? undefined : argument.origin(row.at, at, value);
  }
  function input(label: string, cellOf: (row: ReadRow) => { header: string; value: number } | undefined): Step[] {
    const cells = rows.map(cellOf);
    if (!cells.some((cell) => cell?.value)) return [];
    const values = cells.map((cell) => cell?.value ?? 0);
    const origins = cells.map((cell, at) => cell && originOf(rows[at], cell.header, cell.value));
    return [argument.input(values, origins, camelCase(label), label)];
  }
  const timeUnder = (header: TimeColumn): Step[] =>
    input(header, ({ time }) => (time?.header === header ? { header, value: time.given } : undefined));
  return {
    title: argument.name,
    steps: [
      argument.input(pluck(rows, "group"), [], "group", "Group"),
      argument.input(pluck(rows, "run"), [], "run", "Run"),
      ...TIME_COLUMNS.flatMap(timeUnder),
      ...FLOW_TYPES.flatMap((type) => input(type, ({ amounts }) => amounts[type])),
    ],
  };
}
