// The tables that say more about the groups: opening, amounts, covers and earlier.
import type { Argument } from "../../cells/argument";
import { AMOUNT, SHARE } from "../../cells/quantities";
import type { TableLayout } from "../../cells/tables/layout";
import type { Row } from "../../cells/tables/row";
import { Table } from "../../cells/tables/table";
import { sum } from "../../core/arrays";
import { isoDate } from "../../core/dates";
import { folded, plain, show } from "../../core/text";
import type { ContractBook, Given, Group } from "./book";
import { COVERS, EARLIER, GIVEN_AMOUNTS, OPENING, refuseUnknownAmounts } from "./closeColumns";
import { AMOUNTS, CARRIED, keysOf, MOVEMENTS } from "./figures";

export const NOT_IN_GROUPS = "is not in groups. Add it there, or check its spelling.";

function eachRow(
  argument: Argument,
  layout: TableLayout<string>,
  book: ContractBook,
  read: (row: Row<string>, group: Group) => void,
): void {
  if (argument.isOmitted) return;
  const table = new Table(argument, layout);
  refuseUnknownAmounts(table);
  const titles = argument.grid.slice(0, table.headerRow).flat();
  if (titles.some((cell) => String(cell).startsWith("INCOMPLETE")))
    argument.warn("it comes from a close that held groups back. Check that no group lacks its figures.");
  const [key] = layout.required;
  for (const row of table.rows) {
    const name = row.text(key);
    book.heldBack.attempt(name, () =>
      read(row, book.groups.get(folded(name)) ?? row.refuse(`the group ${show(name)} ${NOT_IN_GROUPS}`)),
    );
  }
}

/** The columns that the table has. `foreign` says, of those that this group may not fill, what rules them out. */
function readFigures<Name extends string>(
  row: Row<string>,
  labels: Readonly<Record<Name, string>>,
  foreign: Partial<Record<NoInfer<Name>, string | false>>,
): Given<Record<Name, number>> {
  const values: Partial<Record<Name, number>> = {};
  for (const name of keysOf(labels).filter((each) => row.table.has(labels[each]))) {
    const value = row.optionalNumber(labels[name], AMOUNT, 0);
    if (value && foreign[name]) row.refuse(`${show(value)} has no place in a group ${foreign[name]}.`, labels[name]);
    values[name] = value;
  }
  return { values, row: row.index };
}

export function readOpening(argument: Argument, book: ContractBook): void {
  eachRow(argument, OPENING, book, (row, group) => {
    if (group.opening) row.refuse(`the group ${show(group.name)} stands twice.`);
    const date = row.has("Date") ? reportingDate(row.date("Date")) : book.start;
    if (date !== book.start)
      row.refuse(`the balances are of ${isoDate(date)}, but the period starts from ${isoDate(book.start)}.`, "Date");
    const isPaa = group.model === "PAA";
    const underModel = `under the ${group.model}`;
    group.opening = readFigures(row, CARRIED, {
      pvfcf: isPaa && underModel,
      riskAdjustment: isPaa && underModel,
      csm: isPaa && underModel,
      unearnedPremiums: !isPaa && underModel,
      accumulatedOci: group.ociOption === "none" && "without an OCI option",
    });
  });
}

/** As the start of a period, a month's first day means the day before. */
export function reportingDate(date: number): number {
  return isoDate(date).endsWith("-01") ? date - 1 : date;
}

export function readGivenAmounts(argument: Argument, book: ContractBook): void {
  eachRow(argument, GIVEN_AMOUNTS, book, (row, group) => {
    if (group.amounts) row.refuse(`the group ${show(group.name)} stands twice.`);
    const { model, held, ociOption } = group;
    const underModel = `under the ${model}`;
    group.amounts = readFigures(row, AMOUNTS, {
      raNew: model === "PAA" && underModel,
      raRelease: model === "PAA" && underModel,
      raFinance: model !== "GMM" && underModel,
      premiumExperience: model === "PAA" && underModel,
      underlyingReturn: model !== "VFA" && underModel,
      mitigated: model !== "VFA" && underModel,
      nonPerformance: (model !== "GMM" && underModel) || (!held && "that is issued"),
      oci: ociOption !== "supplied" && `whose OCI option is ${ociOption}`,
    });
  });
}

export function readCovers(argument: Argument, book: ContractBook): void {
  const shares = new Map<Group, number[]>();
  eachRow(argument, COVERS, book, (row, group) => {
    if (!group.held) row.refuse(`${show(group.name)} is not Held, so it has no Share of other groups.`, "Held group");
    const covered = row.text("Group");
    const issued = book.groups.get(folded(covered));
    if (!issued && !book.heldBack.has(covered)) row.refuse(`${show(covered)} ${NOT_IN_GROUPS}`, "Group");
    if (issued?.held) row.refuse(`${show(covered)} is Held. A Share is of an issued group.`, "Group");
    if (group.covers.some((cover) => folded(cover.covered) === folded(covered)))
      argument.warn(`${show(group.name)} covers ${show(covered)} in several rows, whose shares are added.`);
    const share = row.optionalNumber("Share", SHARE, 0);
    group.covers.push({ covered, share, row: row.index });
    if (issued) shares.set(issued, [...(shares.get(issued) ?? []), share]);
  });
  for (const [{ name }, own] of shares)
    if (sum(own) > 1 + 1e-9) argument.warn(`the shares of ${show(name)} add up to more than 100%.`);
}

const LINES = new Map(keysOf(MOVEMENTS).map((line) => [plain(MOVEMENTS[line]), line]));

export function readEarlier(argument: Argument, book: ContractBook): void {
  eachRow(argument, EARLIER, book, (row, group) => {
    const amount = row.optionalNumber("Amount", AMOUNT, 0);
    const label = row.text("Line");
    const line = LINES.get(plain(label));
    if (!line) {
      if (amount) row.refuse(`${show(label)} is not a line of the movements view.`, "Line");
      return;
    }
    if (amount && group.earlier.some((each) => each.line === line && each.amount))
      argument.warn("a group has a line twice, and both are added. The last close's movements hold the whole year.");
    group.earlier.push({ line, amount, row: row.index });
  });
}
