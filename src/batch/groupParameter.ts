// A job's parameter that is a table may hold each group's own rows, under a Group column.
import type { Argument } from "../cells/argument";
import { isBlank, isBlankOrZero } from "../cells/cell";
import type { Cell } from "../cells/cell";
import { findHeader } from "../cells/tables/headers";
import { namingOf } from "../cells/tables/layout";
import type { TableLayout } from "../cells/tables/layout";
import { groupBy } from "../core/arrays";
import { folded, show } from "../core/text";

/** A parameter's cells for one group: none, if it has a Group column that lacks the group. */
type GroupParameter = (group: string) => Cell[][];

/** `layout` says what the Group column may be called. A row without a group continues the one above. */
export function byGroup(parameter: Argument, layout: TableLayout<string>, groups: readonly string[]): GroupParameter {
  const grid = parameter.grid as Cell[][];
  const { row: headerRow, texts } = findHeader(grid);
  const column = texts.findIndex((text) => namingOf(text, layout)?.header === "Group");
  if (column < 0) return () => grid;
  const known = new Set(groups.map(folded));
  let group: string | undefined;
  const rows = groupBy(
    grid.slice(headerRow + 1).filter((row) => !row.every(isBlankOrZero)),
    (row) => {
      if (!isBlank(row[column])) group = folded(String(row[column]));
      if (group === undefined) parameter.refuse("its first row has no Group.");
      if (!known.has(group))
        parameter.refuse(`it has rows for ${show(row[column])}, which is not a group of the input.`);
      return group;
    },
  );
  const withoutGroup = (row: readonly Cell[]): Cell[] => row.filter((_, at) => at !== column);
  return (name) => {
    const own = rows.get(folded(name));
    if (own) return [texts, ...own].map(withoutGroup);
    parameter.warn(`it has no rows for the group ${show(name)}.`);
    return [];
  };
}
