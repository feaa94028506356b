// Settings of a workbook, or of the Excel that saved it, under which a difference proves nothing.
import type { Cell } from "../../src/cells/cell";
import type { OpenedBook } from "../../src/files/xlsx/reading/readBook";
import type { Difference } from "../../audit/differences";

/** Why Excel might store these values for this formula all the same, if it might. */
export type Doubts = (formula: string, differences: readonly Difference[]) => string | undefined;

const READS_DATES = /\b(DATE\w*|YEAR\w*|MONTH|DAY|EDATE|EOMONTH|TEXT|VALUE)\(/i;
/** Excel's usual "maximum change", at which it stops iterating. */
const LAST_ITERATION = 0.001;

export function doubtsOn({ unread, countsFrom1904 }: OpenedBook): Doubts {
  return (formula, differences) => {
    if (unread.has("precision as displayed"))
      return "It differs, but the workbook rounds each result as it is displayed, which is not followed.";
    if (unread.has("iterative calculation") && differences.every(isWithinAnIteration))
      return "It differs by less than 0.001, which the workbook's iterative calculation may leave.";
    if (countsFrom1904 && READS_DATES.test(formula))
      return "It differs, but Excel's functions are not followed for dates that count from 1904.";
    if (/&|\b(TEXT|CONCAT)\w*\(/i.test(formula) && differences.every(isInSeparatorsOnly))
      return "Its text differs only in the separators of numbers, which depend on Excel's language.";
    return undefined;
  };
}

function isWithinAnIteration({ stored, calculated }: Difference): boolean {
  return typeof stored === "number" && typeof calculated === "number" && Math.abs(stored - calculated) < LAST_ITERATION;
}

function isInSeparatorsOnly({ stored, calculated }: Difference): boolean {
  const alike = (cell?: Cell): string => String(cell).replace(/(?<=\d)[.,'\s](?=\d)/g, ".");
  return typeof stored === "string" && typeof calculated === "string" && alike(stored) === alike(calculated);
}
