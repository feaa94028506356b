// The views that add up groups: by portfolio, and the statement for the whole book.
import { groupBy } from "../../../core/arrays";
import { folded } from "../../../core/text";
import { NEW_CONTRACTS } from "../figures";
import { heldWord, linesOf, sides } from "./cells";
import type { Lines, Rows } from "./cells";
import { STATEMENT_LINES, totalOf, withBalances } from "./lines";
import type { Reconciliation } from "./lines";
import type { Reported } from "./reported";

function byPortfolio(groups: readonly Reported[], headers: string[], rowsOf: (own: Reported[]) => Rows["rows"]): Rows {
  const portfolios = [...groupBy(groups, ({ group }) => folded(group.portfolio)).values()];
  const rows = portfolios.flatMap((own) =>
    rowsOf(own).map((row) => [own[0].group.portfolio, ...row, heldWord(own[0])]),
  );
  return { headers: ["Portfolio", ...headers, "Held"], rows };
}

/** Paragraph 78. */
export function balance(groups: readonly Reported[]): Rows {
  return byPortfolio(groups, ["Asset", "Liability"], (own) => [sides(own, { liability: -1 })]);
}

export function analysis(groups: readonly Reported[], lines: Lines): Rows {
  return byPortfolio(groups, ["Line", "Amount"], (own) =>
    Object.entries(lines).map(([line, terms]) => [line, { groups: own, terms }]),
  );
}

export function reconciliation(groups: readonly Reported[], table: Reconciliation): Rows {
  const columns = Object.keys(table.closing);
  const lines = Object.entries(withBalances(table));
  return byPortfolio(groups, ["Line", ...columns, "Total"], (own) =>
    lines.map(([name, line]) => {
      const cells = [...columns.map((column) => line[column] ?? {}), totalOf(line)];
      return [name, ...cells.map((terms) => ({ groups: own, terms }))];
    }),
  );
}

/** Paragraph 107. */
export function newContracts(groups: readonly Reported[]): Rows {
  const isOnerous = ({ group, own }: Reported): boolean => !group.held && own.newLoss > 0;
  return byPortfolio(groups, ["Line", "Not onerous", "Onerous", "Total"], (own) => {
    const columns = [own.filter((each) => !isOnerous(each)), own.filter(isOnerous), own];
    return Object.entries(linesOf(NEW_CONTRACTS)).map(([line, terms]) => [
      line,
      ...columns.map((some) => ({ groups: some, terms })),
    ]);
  });
}

/** Paragraphs 80, 82 and 86. */
export function statement(groups: readonly Reported[]): Rows {
  const among = {
    issued: groups.filter(({ group }) => !group.held),
    held: groups.filter(({ group }) => group.held),
    all: groups,
  };
  const rows = Object.entries(STATEMENT_LINES).map(([line, [side, terms]]) => [line, { groups: among[side], terms }]);
  return { headers: ["Line", "Amount"], rows };
}
