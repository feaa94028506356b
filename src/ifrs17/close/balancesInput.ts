// The tables that say more about the groups: opening, amounts and covers.
import type { Argument } from "../../cells/argument";
import { POSITIVE, SHARE } from "../../cells/quantities";
import type { Row } from "../../cells/tables/row";
import { sum } from "../../core/arrays";
import { isoDate } from "../../core/dates";
import { folded, show } from "../../core/text";
import type { ContractBook, Group } from "./book";
import { changedPolicies, LOCKED_FACTOR, POLICY_WORDS } from "./carried";
import type { CarriedPolicies, Policy } from "./carried";
import { COVERS, GIVEN_AMOUNTS, OPENING } from "./closeColumns";
import { AMOUNTS, BALANCES, CARRIED, keysOf } from "./figures";
import { eachGroupRow, groupTable, hasAmount, NOT_IN_GROUPS, readFigures } from "./groupRowsInput";
import { isFilled, POLICY_CHOICES } from "./groupsInput";

/** Under another of these the opening balances would mean something else. */
const FIXED_FOR_LIFE: readonly Policy[] = ["Model", "Held", "Currency"];

export function readOpening(argument: Argument, book: ContractBook): void {
  const table = groupTable(argument, OPENING);
  findRunOff(table?.rows ?? [], book);
  eachGroupRow(table, book, Object.values(BALANCES), (row, group) => {
    if (group.opening) row.refuse(`the group ${show(group.name)} stands twice.`);
    group.carried = readCarried(row);
    refuseChangedPolicy(row, group);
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

function findRunOff(rows: readonly Row<string>[], book: ContractBook): void {
  for (const row of rows) {
    const name = row.text("Group");
    if (book.groups.has(folded(name))) continue;
    book.heldBack.attempt(name, () => {
      if (!Object.values(BALANCES).some((balance) => hasAmount(row, balance))) book.runOff.add(folded(name));
    });
  }
}

function readCarried(row: Row<string>): CarriedPolicies | undefined {
  const words: CarriedPolicies["words"] = {};
  for (const policy of keysOf(POLICY_WORDS).filter((each) => isFilled(row, each)))
    words[policy] = policy === "Currency" ? row.text(policy) : row.choice(policy, POLICY_CHOICES[policy]);
  const lockedFactor = isFilled(row, LOCKED_FACTOR) ? row.number(LOCKED_FACTOR, POSITIVE) : undefined;
  return lockedFactor || keysOf(words).length ? { words, lockedFactor } : undefined;
}

function refuseChangedPolicy(row: Row<string>, group: Group): void {
  const policy = group.carried && changedPolicies(group).find((each) => FIXED_FOR_LIFE.includes(each));
  if (policy)
    row.refuse(
      `it was ${show(row.cell(policy))} at the last close, but groups has ${show(POLICY_WORDS[policy](group))}. A group keeps this for life.`,
      policy,
    );
}

/** As the start of a period, a month's first day means the day before. */
export function reportingDate(date: number): number {
  return isoDate(date).endsWith("-01") ? date - 1 : date;
}

export function readGivenAmounts(argument: Argument, book: ContractBook): void {
  eachGroupRow(groupTable(argument, GIVEN_AMOUNTS), book, Object.values(AMOUNTS), (row, group) => {
    if (group.amounts) row.refuse(`the group ${show(group.name)} stands twice.`);
    const { model, held, ociOption } = group;
    const underModel = `under the ${model}`;
    group.amounts = readFigures(row, AMOUNTS, {
      raNew: model === "PAA" && underModel,
      raRelease: model === "PAA" && underModel,
      raFinance: model !== "GMM" && underModel,
      premiumExperience: model === "PAA" && underModel,
      underlyingReturn: model !== "VFA" && underModel,
      underlyingOpening: model !== "VFA" && underModel,
      underlyingClosing: model !== "VFA" && underModel,
      underlyingCash: model !== "VFA" && underModel,
      mitigated: model !== "VFA" && underModel,
      nonPerformance: (model !== "GMM" && underModel) || (!held && "that is issued"),
      oci: ociOption !== "supplied" && `whose OCI option is ${ociOption}`,
    });
  });
}

export function readCovers(argument: Argument, book: ContractBook): void {
  const shares = new Map<Group, number[]>();
  eachGroupRow(groupTable(argument, COVERS), book, [], (row, group) => {
    if (!group.held) row.refuse(`${show(group.name)} is not Held, so it has no Share of other groups.`, "Held group");
    const covered = row.text("Group");
    if (book.runOff.has(folded(covered))) return;
    const issued = book.groups.get(folded(covered));
    if (!issued && !book.heldBack.has(covered)) row.refuse(`${show(covered)} ${NOT_IN_GROUPS}`, "Group");
    if (issued?.held) row.refuse(`${show(covered)} is Held. A Share is of an issued group.`, "Group");
    if (issued && folded(currencyOf(issued)) !== folded(currencyOf(group)))
      row.refuse(
        `${show(group.name)} is in ${currencyOf(group)} and ${show(covered)} in ${currencyOf(issued)}. A cover needs both in one currency.`,
      );
    if (group.covers.some((cover) => folded(cover.covered) === folded(covered)))
      argument.warn(`${show(group.name)} covers ${show(covered)} in several rows, whose shares are added.`);
    const share = row.optionalNumber("Share", SHARE, 0);
    group.covers.push({ covered, share, row: row.index });
    if (issued) shares.set(issued, [...(shares.get(issued) ?? []), share]);
  });
  for (const [{ name }, own] of shares)
    if (sum(own) > 1 + 1e-9) argument.warn(`the shares of ${show(name)} add up to more than 100%.`);
}

function currencyOf({ currency, isForeign }: Group): string {
  return isForeign ? currency : "the functional currency";
}
