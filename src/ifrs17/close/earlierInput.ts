// The movements of this year's previous close (B137).
import type { Argument } from "../../cells/argument";
import { AMOUNT } from "../../cells/quantities";
import type { Row } from "../../cells/tables/row";
import { isoDate } from "../../core/dates";
import { plain, show } from "../../core/text";
import { reportingDate } from "./balancesInput";
import { hasEarlierAmounts } from "./book";
import type { ContractBook, EarlierClose, EarlierDate, Group } from "./book";
import { EARLIER } from "./closeColumns";
import { keysOf, MOVEMENTS } from "./figures";
import { monthsAt } from "./flows/datedCurve";
import { eachGroupRow, groupTable, hasAmount, titlesOf } from "./groupRowsInput";
import { isFilled } from "./groupsInput";
import { spanIn } from "./packFormatInput";

const LINES = new Map(keysOf(MOVEMENTS).map((line) => [plain(MOVEMENTS[line]), line]));
/** A year of 53 weeks is still one year. */
const LONGEST_YEAR_IN_MONTHS = 12.5;
/** Two columns of one amount may have been rounded differently, to whole units or to six digits. */
const ROUNDING = 0.5;
const ROUNDING_SHARE = 1e-5;

export function readEarlier(argument: Argument, book: ContractBook): void {
  const table = groupTable(argument, EARLIER);
  if (!table) return;
  const rows: Row<string>[] = [];
  eachGroupRow(table, book, ["Amount", "Translated"], (row, group) => {
    readLine(row, group);
    rows.push(row);
  });
  if (![...book.groups.values()].some(hasEarlierAmounts)) return;
  const titled = spanIn(titlesOf(table));
  book.earlier = { from: dateUnder("From", rows, titled.from), to: dateUnder("To", rows, titled.to) };
  const fault = book.interim === "period" ? faultOfPeriod(book.earlier, book) : faultOfYear(book.earlier, book);
  if (fault) argument.refuse(fault);
}

function readLine(row: Row<string>, group: Group): void {
  const amount = row.optionalNumber("Amount", AMOUNT, 0);
  const label = row.text("Line");
  const line = LINES.get(plain(label));
  if (!line) {
    if (amount) row.refuse(`${show(label)} is not a line of the movements view.`, "Line");
    return;
  }
  if (amount && group.earlier.some((each) => each.line === line && each.amount))
    row.table.argument.warn(
      "a group has a line twice, and both are added. The last close's movements hold the whole year.",
    );
  if (group.isForeign && !isFilled(row, "Translated") && hasAmount(row, "Amount"))
    row.refuse(
      `${show(group.name)} is in ${group.currency}, so it needs Translated amounts. Give the dated movements of a close with rates.`,
    );
  const translated = row.optionalNumber("Translated", AMOUNT, 0);
  if (!group.isForeign && translated && Math.abs(translated - amount) > ROUNDING + ROUNDING_SHARE * Math.abs(amount))
    row.refuse(
      `${show(group.name)} was translated at the last close, but is now in the functional currency. Give its Currency and the rates, as then.`,
      "Translated",
    );
  group.earlier.push({ line, amount, translated: group.isForeign ? translated : amount, row: row.index });
}

/** The one date of a column or, failing that, the one in a pack's subtitle. */
function dateUnder(header: string, rows: readonly Row<string>[], titled?: number): EarlierDate | undefined {
  const dated = rows.filter((row) => row.has(header) && row.cell(header) !== "0");
  if (!dated.length) return titled === undefined ? undefined : { date: reportingDate(titled) };
  const [first] = dated;
  const date = reportingDate(first.date(header));
  const other = dated.find(
    (row) => row.cell(header) !== first.cell(header) && reportingDate(row.date(header)) !== date,
  );
  other?.refuse(`it differs from the ${isoDate(date)} above. Give the movements of one close.`, header);
  return { date, row: first.index };
}

function faultOfPeriod({ from, to }: EarlierClose, { start, end }: ContractBook): string | undefined {
  if (to && to.date !== start)
    return `its movements run to ${isoDate(to.date)}, but start is ${isoDate(start)}. Give those of the close at start.`;
  if (from && from.date >= start)
    return `its movements run from ${isoDate(from.date)}, which is not before start, ${isoDate(start)}. If the inputs run from the last year-end, set interim to year to date.`;
  const first = from ? monthsAt(from.date) : monthsAt(start) - 1;
  if (monthsAt(end) - first <= LONGEST_YEAR_IN_MONTHS) return undefined;
  const span = from ? `from ${isoDate(from.date)}` : `from before start, ${isoDate(start)},`;
  return `with it the report would run ${span} to ${isoDate(end)}, which is more than a year. Leave it out of a year's first close.`;
}

function faultOfYear({ from, to }: EarlierClose, { start, end }: ContractBook): string | undefined {
  if (from && from.date !== start)
    return `its movements run from ${isoDate(from.date)}, but the year to date runs from start, ${isoDate(start)}.`;
  if (to && (to.date <= start || to.date >= end))
    return `its movements run to ${isoDate(to.date)}, which must lie between start, ${isoDate(start)}, and end, ${isoDate(end)}.`;
  return undefined;
}
