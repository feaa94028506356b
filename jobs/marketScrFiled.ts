// The sheets and files in which the market SCR job finds S.06.02 and S.08.01.
import type { JobInput } from "../src/batch/job";
import type { Argument } from "../src/cells/argument";
import { totalRowOf } from "../src/cells/tables/totalRow";
import type { OpenedFile } from "../src/files/readFile";
import { toArgument } from "../src/files/sourceTable";
import type { SourceTable } from "../src/files/sourceTable";
import { filedKindOf, templateNamed } from "../src/pricing/filed/filedHeaders";

export function filedTables({ parameters, files, note }: JobInput): Argument[] {
  const given = files.filed.flatMap((file) => {
    const tables = filedIn(file);
    for (const text of file.notes) note({ kind: "Read as", text: `${file.name}: ${text}` });
    return tables;
  });
  const withoutTotals = given.map((table) => {
    const total = totalRowOf(table.grid);
    if (total !== undefined) note({ kind: "Passed over", text: `${table.name}: a last row of totals.` });
    return toArgument({ ...table, grid: table.grid.slice(0, total) }, note);
  });
  return [...withoutTotals, parameters.filed];
}

/** If no sheet holds a return, the first is read, so that its reader says what it lacks. */
function filedIn({ name, sheets }: OpenedFile): SourceTable[] {
  const all = [...sheets.values()].map((read) => read());
  const filed = all.filter((sheet) => templateNamed(filedKindOf(sheet)));
  return (filed.length ? filed : all.slice(0, 1)).map((sheet) => ({
    ...sheet,
    name: sheet.name === name ? name : `${name}, sheet ${sheet.name}`,
  }));
}
