import { listed, oneTypoApart, plain, show } from "../core/text";
import type { Argument } from "./argument";
import { isBlank } from "./cell";
import type { Cell } from "./cell";
import type { Choices } from "./values";

export interface TableLayout<Header extends string> {
  required: readonly Header[];
  optional?: readonly Header[];
  /** Other names that a column goes by. */
  aliases?: Partial<Choices<Header>>;
  /** The column whose value names a row in messages. */
  id?: NoInfer<Header>;
  /** Passes over rows of nothing but blanks and zeros, too: for quotes, prices and positions. */
  dropZeroRows?: boolean;
  /** The rows are periods in order, so a column that labels them must say the same. */
  inOrder?: boolean;
  /** More are refused before any is read. */
  mostRows?: number;
}

const MOST_TITLE_ROWS = 50;
const SHORTEST_CHECKED_FOR_TYPOS = 5;

/** Among the first rows, the one that names the most known columns. */
export function findHeaderRow<Header extends string>({ grid }: Argument, layout: TableLayout<Header>): number {
  const known = spellings(layout);
  const scores = grid
    .slice(0, MOST_TITLE_ROWS)
    .map((row) => new Set(row.flatMap((cell) => known.get(plainCell(cell)) ?? [])).size);
  return Math.max(0, scores.indexOf(Math.max(...scores)));
}

/** Whether some row near the top names every required column. */
export function hasHeaders<Header extends string>(argument: Argument, layout: TableLayout<Header>): boolean {
  const known = spellings(layout);
  const found = (argument.grid[findHeaderRow(argument, layout)] ?? []).map((cell) => known.get(plainCell(cell)));
  return layout.required.every((header) => found.includes(header));
}

/** The headers that the layout passes over. */
export function unreadHeaders<Header extends string>(argument: Argument, layout: TableLayout<Header>): string[] {
  const known = spellings(layout);
  const cells = argument.grid[findHeaderRow(argument, layout)] ?? [];
  return cells.filter((cell) => !isBlank(cell) && !known.has(plainCell(cell))).map(String);
}

/** Where each known column stands. A mistyped header is refused, since passing over it would lose a column silently. */
export function findColumns<Header extends string>(
  argument: Argument,
  cells: readonly Cell[],
  layout: TableLayout<Header>,
): Map<Header, number> {
  const known = spellings(layout);
  const columns = new Map<Header, number>();
  for (const [column, cell] of cells.entries()) {
    const header = known.get(plainCell(cell));
    if (header === undefined) continue;
    const earlier = columns.get(header);
    if (earlier !== undefined) argument.refuse(`columns ${earlier + 1} and ${column + 1} both stand for ${header}.`);
    columns.set(header, column);
  }
  const unknown = cells.filter((cell) => !known.has(plainCell(cell)));
  for (const [spelling, header] of known) {
    if (columns.has(header) || spelling.length < SHORTEST_CHECKED_FOR_TYPOS) continue;
    const typo = unknown.find((cell) => oneTypoApart(plainCell(cell), spelling));
    if (typo) argument.refuse(`the header ${show(typo)} is not known. Did you mean ${header}?`);
  }
  const missing = layout.required.filter((header) => !columns.has(header));
  if (missing.length) {
    argument.refuse(`there is no column ${listed(missing)}. The header row needs ${listed(layout.required, "and")}.`);
  }
  return columns;
}

function spellings<Header extends string>({
  required,
  optional = [],
  aliases,
}: TableLayout<Header>): Map<string, Header> {
  return new Map(
    [...required, ...optional].flatMap((header) =>
      [header, ...(aliases?.[header] ?? [])].map((spelling): [string, Header] => [plain(spelling), header]),
    ),
  );
}

function plainCell(cell: Cell): string {
  return typeof cell === "string" ? plain(cell) : "";
}
