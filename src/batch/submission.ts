import type { Argument } from "../cells/argument";
import { isBlank } from "../cells/cell";
import { parseNumberText } from "../cells/numberText";
import type { Value } from "../core/steps";
import { show } from "../core/text";
import { likelyHeaderRow } from "../files/sourceTable";
import type { Rejection } from "./job";
import { meaningOf } from "./meaning";

/** A header without case or spaces. Its signs stay: "Shock +1%" is not "Shock -1%". */
export function columnName(header: string): string {
  return header.toLowerCase().replace(/[\s_]/g, "");
}

export interface KeyedRow {
  at: number;
  /** Its key as it is written. */
  label: string;
}

/** One side of a comparison: a table with any headers, of which every column counts. */
export class Submission {
  readonly columns = new Map<string, { header: string; column: number }>();
  private readonly headerRow: number;

  constructor(private readonly argument: Argument) {
    const { grid } = argument;
    this.headerRow = likelyHeaderRow(grid);
    const headers = grid[this.headerRow] ?? [];
    if (headers.filter((cell) => !isBlank(cell)).length < 2) argument.refuse("give a table with a header row.");
    for (const [column, cell] of headers.entries()) {
      const header = isBlank(cell) ? `Column ${column + 1}` : String(cell).trim();
      if (this.columns.has(columnName(header))) argument.refuse(`the header ${show(header)} stands twice.`);
      this.columns.set(columnName(header), { header, column });
    }
  }

  /** Null for a key that stands twice, and so cannot be matched. */
  byKey(keys: readonly string[], rejected: Rejection[]): Map<string, KeyedRow | null> {
    const { argument } = this;
    const columns = keys.map(
      (key) => this.columns.get(key)?.column ?? argument.refuse(`there is no column ${show(key)}.`),
    );
    const rows = new Map<string, KeyedRow | null>();
    for (let at = this.headerRow + 1; at < argument.grid.length; at++) {
      if (argument.grid[at].every(isBlank)) continue;
      const key = JSON.stringify(
        columns.map((column) => meaningOf(argument.cell(at, column), argument.place(at, column))),
      );
      const label = columns.map((column) => String(argument.cell(at, column) ?? "").trim()).join(" / ");
      if (rows.has(key)) {
        const cause = `${argument.place(at).describe()}: the key ${show(label)} stands twice. Name more keys.`;
        rejected.push({ row: argument.firstRow + at, cause });
      }
      rows.set(key, rows.has(key) ? null : { at, label });
    }
    return rows;
  }

  /** What is compared, and what is shown: a date stays as it is written. */
  figure(row: KeyedRow | undefined, name: string): { value: Value; shown: Value } {
    const column = this.columns.get(name)?.column;
    if (!row || column === undefined) return { value: "", shown: "" };
    const cell = this.argument.cell(row.at, column);
    const value = meaningOf(cell, this.argument.place(row.at, column));
    return { value, shown: typeof cell === "string" && !parseNumberText(cell) ? cell.trim() : value };
  }
}
