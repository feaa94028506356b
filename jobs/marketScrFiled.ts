// The sheets and files in which the market SCR job finds S.06.02 and S.08.01.
import type { InputSheets, JobInput } from "../src/batch/job";
import type { Argument } from "../src/cells/argument";
import { hasHeaders } from "../src/cells/tables/headers";
import { totalRowOf } from "../src/cells/tables/totalRow";
import { InputError } from "../src/core/errors";
import { show } from "../src/core/text";
import type { OpenedFile } from "../src/files/readFile";
import { toArgument } from "../src/files/sourceTable";
import type { SourceTable } from "../src/files/sourceTable";
import { LIST_OF_ASSETS } from "../src/pricing/filed/filedColumns";
import { filedKindOf, templateNamed, unreadTemplateOf } from "../src/pricing/filed/filedHeadersInput";
import { holdWhole } from "../src/pricing/filed/filedPositionsInput";
import { readFiledTables } from "../src/pricing/filed/filedTablesInput";
import { POSITIONS } from "../src/pricing/positions/positionColumns";
import { isTpt } from "../src/pricing/tpt/tptInput";

const templateOf = (sheet: SourceTable): ReturnType<typeof templateNamed> => templateNamed(filedKindOf(sheet));

/**
 * Every sheet of the two returns. Where there is no S.06.02, one asset list may stand beside S.08.01.
 * A sheet that is `mapped` is such a list, whatever its headers.
 */
export function filedSheets(
  sheets: readonly SourceTable[],
  named?: SourceTable,
  mapped?: SourceTable,
): InputSheets | undefined {
  const isFiled = (sheet: SourceTable): boolean => templateOf(sheet) !== undefined;
  const filed = sheets.filter((sheet) => sheet !== mapped && isFiled(sheet));
  if (!filed.length || (named && !isFiled(named))) return undefined;
  const assets = filed.filter((sheet) => templateOf(sheet) === LIST_OF_ASSETS);
  const lists = sheets.filter((sheet) => !filedKindOf(sheet) && (isTpt(sheet.grid) || hasHeaders(sheet, POSITIONS)));
  const table = mapped ?? named ?? assets[0] ?? (lists.length > 1 ? undefined : (lists[0] ?? filed[0]));
  if (!table) return undefined;
  const isRival = (sheet: SourceTable): boolean =>
    mapped ? assets.includes(sheet) : named !== undefined && areRivals(sheet, named);
  const otherSheets = filed.filter((sheet) => sheet !== table && !isRival(sheet));
  const unread = sheets.filter((sheet) => sheet !== table && !otherSheets.includes(sheet));
  if (!named) refuseUnreadReturns(unread, filed);
  return { table, otherSheets, notes: unread.flatMap((sheet) => noteOn(sheet, lists.includes(sheet))) };
}

/** Without its sheet of derivatives, the rest of a return would give an SCR that lacks them. */
function refuseUnreadReturns(unread: readonly SourceTable[], filed: readonly SourceTable[]): void {
  for (const sheet of unread) {
    const template = unreadTemplateOf(sheet);
    if (template && !filed.some((other) => filedKindOf(other) === template))
      throw new InputError(
        `The sheet ${show(sheet.name)} seems to hold ${template}, but no header of it is known. Put a row with the columns' codes, C0040 and so on, under its labels. If it is not to be read, start its name with #.`,
      );
  }
}

/** Two sheets of one return, of which one has all of it, are two dates or two insurers. */
function areRivals(sheet: SourceTable, named: SourceTable): boolean {
  const [own, other] = [named, sheet].map((each) => readFiledTables(toArgument(each), []));
  const shared = own.map(({ template }) => template).filter((each) => other.some(({ template }) => template === each));
  return shared.some((template) => holdWhole(own, template) || holdWhole(other, template));
}

function noteOn(sheet: SourceTable, isList: boolean): string[] {
  const kind = isList ? "a list of positions" : filedKindOf(sheet);
  return kind ? [`The sheet ${show(sheet.name)}, which holds ${kind}, was passed over.`] : [];
}

export function filedTables({ otherSheets, parameters, files, note }: JobInput): Argument[] {
  const given = files.filed.flatMap((file) => {
    const tables = filedIn(file);
    for (const text of file.notes) note({ kind: "Read as", text: `${file.name}: ${text}` });
    return tables;
  });
  const withoutTotals = [...otherSheets, ...given].map((table) => {
    const total = totalRowOf(table.grid);
    if (total !== undefined) note({ kind: "Passed over", text: `${table.name}: a last row of totals.` });
    return toArgument({ ...table, grid: table.grid.slice(0, total) }, note);
  });
  return [...withoutTotals, parameters.filed];
}

/** If no sheet holds a return, the first is read, so that its reader says what it lacks. */
function filedIn({ name, sheets }: OpenedFile): SourceTable[] {
  const all = [...sheets.values()].map((read) => read());
  const filed = all.filter(templateOf);
  if (filed.length) refuseUnreadReturns(all, filed);
  return (filed.length ? filed : all.slice(0, 1)).map((sheet) => ({
    ...sheet,
    name: sheet.name === name ? name : `${name}, sheet ${sheet.name}`,
  }));
}
