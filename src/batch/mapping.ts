import { findHeaderRow } from "../cells/headers";
import type { TableLayout } from "../cells/headers";
import { InputError } from "../core/errors";
import { listed, oneTypoApart, plain, show } from "../core/text";
import { headingCount, likelyHeaderRow, toArgument } from "../files/sourceTable";
import type { SourceTable } from "../files/sourceTable";

/** For each of a job's columns, the header that it has in the input; "" for none. */
export type Mapping = Record<string, string>;

/** The input's headers, and how they were understood. */
export function suggestMapping(
  source: SourceTable,
  layout: TableLayout<string>,
): { headers: string[]; mapping: Mapping } {
  const headers = (source.grid[headerRowOf(source, layout)] ?? []).map((cell) => String(cell ?? "").trim());
  const match = (header: string): string => {
    const spellings = [header, ...(layout.aliases?.[header] ?? [])].map(plain);
    const isTypo = (each: string): boolean => spellings[0].length >= 5 && oneTypoApart(plain(each), spellings[0]);
    return headers.find((each) => spellings.includes(plain(each))) ?? headers.find(isTypo) ?? "";
  };
  return {
    headers: headers.filter(Boolean),
    mapping: Object.fromEntries(
      [...layout.required, ...(layout.optional ?? [])].map((header) => [header, match(header)]),
    ),
  };
}

/** The table with the job's own headers in place of the user's. With `complete`, no other column is read. */
export function withMapping(
  source: SourceTable,
  layout: TableLayout<string>,
  mapping: Mapping,
  complete: boolean,
): SourceTable {
  const at = headerRowOf(source, layout);
  const given = source.grid[at] ?? [];
  const known = [...layout.required, ...(layout.optional ?? [])];
  const headers = given.map((cell) => (complete ? null : cell));
  for (const [wanted, theirs] of Object.entries(mapping).filter(([, header]) => header)) {
    const header = known.find((each) => plain(each) === plain(wanted));
    const columns = given.flatMap((cell, column) => (plain(String(cell ?? "")) === plain(theirs) ? column : []));
    if (!header) throw new InputError(`The job has no column ${show(wanted)}. It has ${listed(known, "and")}.`);
    if (columns.length !== 1)
      throw new InputError(`${source.name} has ${columns.length ? "more than one" : "no"} column ${show(theirs)}.`);
    if (complete && headers[columns[0]])
      throw new InputError(`The column ${show(theirs)} is chosen for both ${headers[columns[0]]} and ${header}.`);
    headers[columns[0]] = header;
  }
  return { ...source, grid: source.grid.map((row, index) => (index === at ? headers : row)) };
}

function headerRowOf(source: SourceTable, layout: TableLayout<string>): number {
  const [byName, byWords] = [findHeaderRow(toArgument(source), layout), likelyHeaderRow(source.grid)];
  return 2 * headingCount(source.grid[byName] ?? []) > headingCount(source.grid[byWords] ?? []) ? byName : byWords;
}
