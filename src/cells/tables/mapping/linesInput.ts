// A mapping's range as lines, each of which makes sense by itself.
import { folded, listed, show } from "../../../core/text";
import type { Argument } from "../../argument";
import { isBlankOrZero } from "../../cell";
import type { Cell } from "../../cell";
import { AMOUNT } from "../../quantities";
import { refuse, toNumber, toText } from "../../values";
import type { Place } from "../../values";
import { isNote, names } from "../layout";
import { LEFT_OUT, MAPPING_HEADERS } from "./mapping";
import type { MappingHeader, MappingLine } from "./mapping";

interface MappingColumns {
  headerRow: number;
  columns: Map<MappingHeader, number>;
}

export function mappingColumnsOf(argument: Argument): MappingColumns {
  const { grid } = argument;
  const holds = (row: readonly Cell[], header: string): boolean => row.some((cell) => folded(String(cell)) === header);
  const headerRow = grid.findIndex((row) => holds(row, "header") && holds(row, "column"));
  if (headerRow < 0)
    argument.refuse("a mapping needs a header row with Header (the table's name for a column) and Column (ours).");
  const columns = new Map<MappingHeader, number>();
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  for (let column = 0; column < width; column++) {
    const cell = argument.cell(headerRow, column);
    const text = isBlankOrZero(cell) ? "" : String(cell).trim();
    const header = MAPPING_HEADERS.find((each) => folded(each) === folded(text));
    if (header && columns.has(header)) argument.refuse(`the header ${header} stands twice.`);
    if (header) columns.set(header, column);
    if (header || isNote(text)) continue;
    if (!text && grid.slice(headerRow).every((row) => isBlankOrZero(row[column]))) continue;
    const name = text ? `the header ${show(text)}` : `column ${column + 1}, which has no header,`;
    argument.refuse(`${name} is none of ${listed(MAPPING_HEADERS)}. If it holds notes, start its header with #.`);
  }
  return { headerRow, columns };
}

/** Each line, with what it has under Table. Rows that hold only notes are no lines. */
export function readLines(argument: Argument): { table: string; line: MappingLine }[] {
  const { headerRow, columns } = mappingColumnsOf(argument);
  const saying = MAPPING_HEADERS.filter((header) => header !== "Table");
  const lines = [...argument.grid.keys()].slice(headerRow + 1).flatMap((at) => {
    const cellOf = (header: MappingHeader): Cell => withoutApostrophe(argument.cell(at, columns.get(header) ?? -1));
    const placeOf = (header: MappingHeader): Place => argument.place(at, columns.get(header));
    const textOf = (header: MappingHeader): string =>
      isBlankOrZero(cellOf(header)) ? "" : toText(cellOf(header), placeOf(header));
    if (saying.every((header) => isBlankOrZero(cellOf(header)))) return [];
    // An error such as #N/A may be a value to replace.
    const value = isBlankOrZero(cellOf("Value")) ? "" : String(cellOf("Value")).trim();
    const means = cellOf("Means");
    const isValueZero = cellOf("Value") === 0 && textOf("Header") !== "" && textOf("Means") !== "";
    const line: MappingLine = {
      at,
      header: textOf("Header"),
      column: textOf("Column"),
      scale: textOf("Scale") ? toNumber(cellOf("Scale"), AMOUNT, placeOf("Scale")) : undefined,
      value: isValueZero ? "0" : value,
      means: typeof means === "number" && means !== 0 ? means : textOf("Means") || undefined,
      of: names(textOf("Of")).filter(Boolean),
      mark: argument.decimalMark(),
    };
    const fault = faultOf(line);
    if (fault) refuse(argument.place(at), fault);
    return { table: textOf("Table"), line };
  });
  if (!lines.length) argument.refuse("there are no lines below the header.");
  return lines;
}

/** A CSV file that we write has one before text that a spreadsheet would take for a formula. */
function withoutApostrophe(cell: Cell): Cell {
  return typeof cell === "string" ? cell.replace(/^'(?=\s*[=+\-@])/, "") : cell;
}

function faultOf({ header, column, scale, value, means, of }: MappingLine): string | undefined {
  if (scale === 0) return "a Scale of 0 would lose every amount. To leave something out, write #.";
  if (column !== LEFT_OUT && isNote(column))
    return `${show(column)} is no Column. To leave a header out, write # alone.`;
  if (value && !header) return `the Value ${show(value)} needs the Header under which it stands.`;
  if (of.length && !value) return `Of names ${listed(of, "and")}, but the line has no Value to choose the rows.`;
  if (of.length && scale === undefined) return `Of names ${listed(of, "and")}, but the line has no Scale.`;
  if (value && scale !== undefined && !of.length)
    return `the Scale for ${show(value)} needs Of, to name the columns that it multiplies.`;
  if (header && !value && means !== undefined) return `Means has ${show(means)}, but the line has no Value to replace.`;
  if (header) return undefined;
  if (!column || column === LEFT_OUT || means === undefined || means === LEFT_OUT)
    return 'a line with no Header needs a Column, and its one value under Means. For a zero, enter the text "0".';
  return scale === undefined ? undefined : `${column} has one value in every row, so it takes no Scale.`;
}
