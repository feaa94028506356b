// A job's columns under the user's own headers, as --map and a saved run of version 1 give them.
import type { Grid } from "../cells/cell";
import { findHeader } from "../cells/tables/headers";
import { columnsOf, isNote, namingOf } from "../cells/tables/layout";
import type { TableLayout } from "../cells/tables/layout";
import { splitUnit } from "../cells/units";
import { InputError } from "../core/errors";
import { listed, plain, show } from "../core/text";
import type { SourceTable } from "../files/sourceTable";

/** For each of a job's columns, the header that it has in the input; "" for none. */
export type Mapping = Record<string, string>;

/** The columns that are sure to be read, and have no unit in their header. */
export function plainColumnsOf(grid: Grid, layout?: TableLayout<string>): number[] {
  if (!layout) return [];
  const namings = findHeader(grid, layout).texts.map((text) => namingOf(text, layout));
  const isAlone = (header: string): boolean => namings.filter((naming) => naming?.header === header).length === 1;
  return namings.flatMap((naming, column) => (naming && !naming.unit && isAlone(naming.header) ? column : []));
}

/**
 * The table with the job's own headers in place of the user's. A header that is mapped away, or is to be passed over,
 * becomes a note. The others stay, so that one that may matter is still refused.
 */
export function withMapping(
  source: SourceTable,
  layout: TableLayout<string>,
  mapping: Mapping,
  passOver: readonly string[] = [],
): SourceTable {
  const { row: headerRow, texts } = findHeader(source.grid, layout);
  const chosen = chosenColumns(source.name, texts, layout, mapping);
  const decided = new Map(Object.entries(mapping).map(([header, theirs]) => [plain(header), theirs]));
  // A second column of amounts stays in sight, unless the user chose to read none.
  const isOverruled = (header: string): boolean =>
    decided.get(plain(header)) === "" ||
    (decided.has(plain(header)) && !(layout.neverIgnored && layout.summed?.includes(header)));
  const unknown = passOver.find((header) => !texts.some((text) => plain(text) === plain(header)));
  if (unknown) throw new InputError(`${source.name} has no column ${show(unknown)}.`);
  const headers = texts.map((text, column) => {
    const header = chosen.get(column);
    if (header) return renamed(text, header, layout);
    const known = namingOf(text, layout)?.header;
    const isLeftOut =
      passOver.some((each) => plain(each) === plain(text)) || (known !== undefined && isOverruled(known));
    return isLeftOut && text && !isNote(text) ? `# ${text}` : text;
  });
  // The upper row of a header in two rows is in these already, and must not be joined to them again.
  const above = source.grid.slice(0, headerRow).map((row) => row.map(() => null));
  return { ...source, grid: [...above, headers, ...source.grid.slice(headerRow + 1)] };
}

/** The job's header for each column that the mapping names. */
function chosenColumns(
  source: string,
  texts: readonly string[],
  layout: TableLayout<string>,
  mapping: Mapping,
): Map<number, string> {
  const known = columnsOf(layout);
  const chosen = new Map<number, string>();
  const withHeader = (isSame: (text: string) => boolean): number[] =>
    [...texts.keys()].filter((at) => isSame(texts[at]));
  for (const [wanted, theirs] of Object.entries(mapping).filter(([, header]) => header)) {
    const header = known.find((each) => plain(each) === plain(wanted));
    if (!header) throw new InputError(`The job has no column ${show(wanted)}. It has ${listed(known, "and")}.`);
    const exact = withHeader((text) => text === theirs);
    const columns = exact.length ? exact : withHeader((text) => plain(text) === plain(theirs));
    if (columns.length !== 1)
      throw new InputError(`${source} has ${columns.length ? "more than one" : "no"} column ${show(theirs)}.`);
    if (chosen.has(columns[0]))
      throw new InputError(`The column ${show(theirs)} is chosen for both ${chosen.get(columns[0])} and ${header}.`);
    chosen.set(columns[0], header);
  }
  return chosen;
}

/** The user's header keeps its unit. */
function renamed(text: string, header: string, layout: TableLayout<string>): string {
  if (namingOf(text, layout)?.header === header) return text;
  const { name, unit } = splitUnit(text);
  return name && unit ? `${header} (${unit.text})` : header;
}
