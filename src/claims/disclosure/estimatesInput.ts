// The estimates of earlier year-ends, from a previous development table or part of one.
import type { Argument } from "../../cells/argument";
import { isBlankOrZero } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import { AMOUNT } from "../../cells/quantities";
import { INCOMPLETE } from "../../cells/tables/incompleteRow";
import { isNote } from "../../cells/tables/layout";
import { refuseUnknownColumns } from "../../cells/tables/passedOver";
import { refuse, toNumber } from "../../cells/values";
import { pluck } from "../../core/arrays";
import { isoDate } from "../../core/dates";
import { plain, show } from "../../core/text";
import { DEVELOPMENT_LINES, ESTIMATE_LINES, isEstimatedNow, YEARS_SHOWN, yearsShown } from "./development";
import type { PastEstimate } from "./development";

const YEAR = /^(19|20|21)\d\d$/;
const LINES = DEVELOPMENT_LINES.map(plain);

const textOf = (cell: Cell): string => (isBlankOrZero(cell) ? "" : String(cell).trim());

/** Those that the table at this date shows. The workings know them as `earlier`. */
export function readEstimates(argument: Argument, valuationDate: number): PastEstimate[] {
  if (argument.isOmitted) return [];
  const years = yearsShown(valuationDate);
  const given = estimatesIn(argument);
  const isPast = ({ year, yearsLater }: PastEstimate): boolean => year + yearsLater < years[YEARS_SHOWN - 1];
  if (given.some((each) => !isPast(each) && !isEstimatedNow(valuationDate, each.year, each.yearsLater)))
    argument.warn(`its estimates of year-ends after ${isoDate(valuationDate)} are left out.`);
  const shown = given.filter((each) => isPast(each) && each.year >= years[0]);
  if (shown.length)
    argument.call.record?.(() => {
      const cells = shown.map(({ row, column, amount }) => argument.origin(row, column, amount));
      const rowLabels = shown.map(({ year, yearsLater }) => `${year}, ${ESTIMATE_LINES[yearsLater]}`);
      return { steps: [argument.input(pluck(shown, "amount"), cells)], rowLabels };
    });
  return shown;
}

function estimatesIn(argument: Argument): (PastEstimate & { row: number; column: number })[] {
  const { grid } = argument;
  if (grid.some(([first]) => textOf(first).startsWith(INCOMPLETE)))
    argument.refuse("it comes from an incomplete run, so its estimates lack some segments. Complete that run first.");
  const isLineHeader = (cell: Cell): boolean => plain(textOf(cell)) === "line";
  const headerRow = grid.findIndex((row) => row.some(isLineHeader));
  if (headerRow < 0)
    argument.refuse("there is no column Line. Give an earlier result of CLAIMS_DEVELOPMENT, with its header row.");
  const headers = grid[headerRow].map(textOf);
  const lineColumn = grid[headerRow].findIndex(isLineHeader);
  const rows = [...grid.keys()].slice(headerRow + 1);
  const isFilled = (row: number, column: number): boolean => !/^0?$/.test(textOf(argument.cell(row, column)));
  const read = headers.flatMap((text, column) => (column === lineColumn || isNote(text) ? [] : { text, column }));
  const yearColumns = read.filter(({ text }) => YEAR.test(text));
  const unknown = read.filter(
    ({ text, column }) =>
      !YEAR.test(text) && !/^(earlier|total)$/i.test(text) && rows.some((row) => isFilled(row, column)),
  );
  if (unknown.length) refuseUnknownColumns(argument, unknown);
  const twice = yearColumns.find(({ text, column }) => headers.indexOf(text) < column);
  if (twice) argument.refuse(`the year ${twice.text} stands twice.`);
  const seen = new Set<number>();
  return rows.flatMap((row) => {
    const label = argument.cell(row, lineColumn);
    const line = LINES.indexOf(plain(textOf(label)));
    if (!read.some(({ column }) => isFilled(row, column))) return [];
    if (line < 0) refuse(argument.place(row), `${show(label)} is not a line such as "End of year" or "2 years later".`);
    if (seen.has(line)) refuse(argument.place(row), `${show(label)} stands twice.`);
    seen.add(line);
    if (line >= ESTIMATE_LINES.length) return [];
    return yearColumns.flatMap(({ text, column }) => {
      const amount = isFilled(row, column)
        ? toNumber(argument.cell(row, column), AMOUNT, argument.place(row, column))
        : 0;
      return amount ? { year: Number(text), yearsLater: line, amount, row, column } : [];
    });
  });
}
