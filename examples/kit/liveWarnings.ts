// Where an example hands a table of inputs to a function, the user may paste a table of their own over it.
// The row above the first result then shows what the function warns of, such as a column that it passed over.
import { cellAt } from "../../src/core/notation";
import type { SheetBuilder } from "../../src/sheets/builder";
import type { BlockWriter } from "./blocks";
import type { Block, Example } from "./example";

/** Sizes the row for three lines, which hold the columns' names, the remedies and the first defaults. */
const ROOM = "A warning about a column. ".repeat(13);

interface Call {
  name: string;
  args: string[];
}

export function writeLiveWarnings(
  sheet: SheetBuilder,
  writer: BlockWriter,
  { layout }: Example,
  rowsAboveBands: readonly number[],
): void {
  const calls = writer.formulas.flatMap(({ formula }) => callsIn(formula));
  const tables = layout.flat(2).flatMap((block) => ownTableIn(block) ?? []);
  const readers: Call[] = [];
  for (const table of tables) {
    const reader = [...readers, ...calls].find(({ args }) => args.includes(table));
    if (reader && !readers.includes(reader)) readers.push(reader);
  }
  if (!readers.length) return;
  const firstResult = Math.min(...writer.formulas.map(({ top }) => top));
  const row = rowsAboveBands.findLast((above) => above < firstResult) ?? 0;
  // An error that one call hands to the next must not hide the first one's reason.
  const warnings = readers.map(({ name, args }) => `IFERROR(AUDIT_WARNINGS("${name}", ${args.join(", ")}), "")`);
  // The text only sizes the row: the formula takes its place.
  sheet.paragraph(row, ROOM, "flagged");
  writer.places.set("liveWarnings", { ...cellAt(row, 0), single: true });
  // A call that is repeated down a column stands here as in its first row.
  writer.formulas.push({ top: row, left: 0, formula: `TRIM(${warnings.join(' & " " & ')})`, i: 1 });
}

/** The name of a table, with its header row, that holds inputs or is mapped from them. */
function ownTableIn(block: Block): string | undefined {
  if ("formula" in block) return block.formula.startsWith("TABLE_MAP(") ? block.name : undefined;
  // Two columns are read by their places, whatever their headers.
  if (!("columns" in block) || block.columns.length <= 2) return undefined;
  return block.columns.some((column) => "input" in column) ? block.name : undefined;
}

/** The calls in a formula, the inner ones first, of functions with an underscore in their names, as only ours have. */
function callsIn(formula: string): Call[] {
  const calls: Call[] = [];
  const open: (Call & { from: number })[] = [];
  for (const { 0: token, index } of formula.matchAll(/"[^"]*"|\{[^}]*\}|\[[^\]]*\]|[\w.]*\(|[,)]/g)) {
    if (token.endsWith("(")) open.push({ name: token.slice(0, -1), args: [], from: index + token.length });
    const call = open.at(-1);
    if (!call || (token !== "," && token !== ")")) continue;
    call.args.push(formula.slice(call.from, index).trim());
    call.from = index + 1;
    if (token === ")") calls.push(...open.splice(-1));
  }
  return calls.filter(({ name }) => name.includes("_"));
}
