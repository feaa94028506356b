import { sum } from "../../core/arrays";
import { plain, show } from "../../core/text";
import type { Argument } from "../argument";
import { isBlankOrZero } from "../cell";
import type { Cell, Grid } from "../cell";
import { DECIMAL_MARKS, parseNumberText } from "../numberText";
import type { DecimalMark } from "../numberText";
import { refuse } from "../values";

const TOTAL =
  /^(grand|sub)?(totals?|totale|totaal|sum|summe|somme|somma|gesamt(ergebnis|summe)?)(all|general|assets|portfolio|groups|books)?$/;
// Enough for a sum of rounded figures.
const TOLERANCE = 1e-4;
// Closer, since every run of rows is tried.
const SUBTOTAL_TOLERANCE = 1e-7;
/** Short positions can bring a running sum back, but seldom from this many times the total. */
const LARGEST_OVERSHOOT = 10;
const LABEL_COLUMNS = 3;

/**
 * The place of a last row that is labelled as a total, and in which at least half of the figures add up the rows above.
 * Read as data, it would count everything twice. The label alone is no proof: an issuer or a book may be called Total.
 */
export function totalRowOf(grid: Grid): number | undefined {
  const last = grid.findLastIndex((row) => !row.every(isBlankOrZero));
  const row = grid[last] ?? [];
  const isLabel = (cell: Cell, column: number): boolean => isTotalLabel(cell) && cell !== grid[last - 1]?.[column];
  if (!row.some(isLabel)) return undefined;
  const addsUp = (column: number, mark: DecimalMark): boolean => {
    const numbers = grid.slice(0, last).flatMap((cells) => numberIn(cells[column], mark) || []);
    return numbers.length > 1 && Math.abs(sum(numbers) / numberIn(row[column], mark) - 1) < TOLERANCE;
  };
  const figures = [...row.keys()].filter((column) => numberIn(row[column], ".") || numberIn(row[column], ","));
  const sums = figures.filter((column) => addsUp(column, ".") || addsUp(column, ","));
  return sums.length && 2 * sums.length >= figures.length ? last : undefined;
}

export function isTotalLabel(cell: Cell): boolean {
  return typeof cell === "string" && TOTAL.test(plain(cell));
}

/** "Total equities", "Bonds total". */
const SUBTOTAL = /^(sub|sous)?[ -]?total\b|\b(sub)?total$|^(zwischen)?summe\b/i;
const NO_COMPANY = /sub-? ?total|sous|summe/i;

/**
 * A row within a list that is labelled as a total, and whose amount adds up the rows just above it.
 * The oil company's bond may do so by chance, so one that is filled in like any other row gets only a warning.
 */
export function doubtSubtotals(argument: Argument, headerRow: number, amountColumns: readonly number[]): void {
  const { grid } = argument;
  const filled = (at: number): number => grid[at].filter((cell) => !isBlankOrZero(cell)).length;
  for (let at = headerRow + 3; at < grid.length && amountColumns.length; at++) {
    const label = subtotalLabelIn(grid[at]);
    if (!label || label === grid[at - 1][grid[at].indexOf(label)]) continue;
    if (!amountColumns.some((column) => addsUpRowsAbove(grid, at, column))) continue;
    if (filled(at) < filled(at - 1) || NO_COMPANY.test(String(label)))
      refuse(argument.place(at), "it is a total of the rows above, which would count twice. Leave such rows out.");
    argument.warn(`${show(label)} has the sum of the rows above it. If it is their total, it counts them twice.`);
  }
}

/** It starts with s, t or z, or ends with l. That is quicker than the pattern. */
function mayBeSubtotal(text: string): boolean {
  if (text.length < "total".length) return false;
  const first = text.charCodeAt(0) | 0x20;
  return first === 0x73 || first === 0x74 || first === 0x7a || (text.charCodeAt(text.length - 1) | 0x20) === 0x6c;
}

function subtotalLabelIn(row: readonly Cell[]): string | undefined {
  for (let column = 0; column < LABEL_COLUMNS; column++) {
    const cell = row[column];
    if (typeof cell === "string" && mayBeSubtotal(cell) && SUBTOTAL.test(cell)) return cell;
  }
  return undefined;
}

function addsUpRowsAbove(grid: Grid, at: number, column: number): boolean {
  return DECIMAL_MARKS.some((mark) => {
    const total = numberIn(grid[at][column], mark);
    let above = numberIn(grid[at - 1][column], mark);
    for (let row = at - 2; row >= 0 && Math.abs(above) < LARGEST_OVERSHOOT * Math.abs(total); row--) {
      above += numberIn(grid[row][column], mark);
      if (Math.abs(above / total - 1) < SUBTOTAL_TOLERANCE && numberIn(grid[row][column], mark)) return true;
    }
    return false;
  });
}

/** 0 for a cell that is no number under that mark. */
export function numberIn(cell: Cell | undefined, mark: DecimalMark): number {
  return typeof cell === "number" ? cell : (typeof cell === "string" && parseNumberText(cell)?.readings[mark]) || 0;
}
