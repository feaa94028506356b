// Checks on a table of runs as a whole: each amount must count once, in its group, with the sign that its name gives.
import { groupBy, sum } from "../../core/arrays";
import { plain, show } from "../../core/text";
import { INCOME, OUTGO } from "./flowTypes";
import { PRESENT_VALUE_NAMES } from "./runColumns";
import type { FlowType } from "./flowTypes";
import type { GroupTotals } from "./runGroupsInput";
import type { Group } from "./runs";
import type { RunTable } from "./runTableInput";

const SUBTOTALS = [
  ["Outflows", OUTGO],
  ["Inflows", INCOME],
] as const;
// Enough for a sum of rounded figures.
const TOLERANCE = 1e-6;

/** Gives whether the table has parts in place of Amount. */
export function checkFlowTypes({ table }: RunTable, groups: readonly GroupTotals[]): boolean {
  const { argument } = table;
  const isUsed = (type: FlowType): boolean => groups.some(({ byType }) => byType.has(type));
  const totalOf = (type: FlowType): number => sum(groups.map(({ byType }) => byType.get(type) ?? 0));
  const parts = [...OUTGO, ...INCOME].filter(isUsed);
  if (parts.length && isUsed("Amount"))
    argument.refuse(
      `it has both Amount and ${parts[0]}, which is a part of it and would count twice. Give Amount, or its parts.`,
    );
  for (const part of parts) {
    if (totalOf(part) < 0)
      argument.refuse(
        `the total of ${part} is negative. Give outgo and income as positive amounts: their names give the sign.`,
      );
    const odd = groups.find(({ byType }) => (byType.get(part) ?? 0) < 0);
    if (odd) argument.warn(`the total of ${part} is negative in the group ${show(odd.name)}. Check its sign.`);
  }
  for (const [subtotal, kinds] of SUBTOTALS) {
    const others = sum(kinds.filter((kind) => kind !== subtotal).map(totalOf));
    if (Math.abs(totalOf(subtotal) / others - 1) < TOLERANCE)
      argument.warn(
        `${subtotal} equal the sum of the other parts of their kind, and are added to them. If they are a total, leave them out.`,
      );
  }
  return !isUsed("Amount");
}

/** A best estimate for each year is a run-off, and no cash flow. */
export function doubtDiscountedFlows({ table }: RunTable, groups: readonly Group[]): void {
  const { argument, headerRow, columns } = table;
  const header = argument.cell(headerRow, columns.get("Amount") ?? -1);
  const isDiscounted = PRESENT_VALUE_NAMES.some((name) => plain(name) === plain(String(header)));
  if (isDiscounted && groups.some(({ times }) => times?.some(Boolean)))
    argument.warn(
      `${show(header)} has times, so it is discounted as cash flows. If it is discounted already, leave the times out.`,
    );
}

/** A mistyped name takes rows from its group's runs, which then differ from Base by those rows. */
export function doubtLikeNames({ table }: RunTable, groups: readonly Group[]): void {
  const lettersOf = ({ name }: Group): string => `${plain(name)} ${name.match(/\d+/g)?.join() ?? ""}`;
  for (const [first, second] of groupBy(groups, lettersOf).values()) {
    if (second)
      table.argument.warn(
        `${show(first.name)} and ${show(second.name)} are taken for two groups. If they are one, spell them alike.`,
      );
  }
}
