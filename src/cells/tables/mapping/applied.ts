// What a mapping did to a table, in words, for the workings and for a job's record.
import { counted, listed, show } from "../../../core/text";
import type { MappedTable } from "./mappedTable";
import { EVERY_OTHER, leavesRowOut, LEFT_OUT } from "./mapping";
import type { MappingLine } from "./mapping";

/** A sentence for each line that was applied. */
export function appliedLines({ mapping, applied }: MappedTable): string[] {
  const ofHeaders = mapping.headers.flatMap(({ header, line, scale, values }) => {
    const times = scale === undefined ? "" : `, times ${show(scale)}`;
    const whole = line.column === LEFT_OUT ? "is not read" : `is ${line.column}${times}`;
    const ofValues = [...values.values()].flatMap((each) => {
      const rows = applied.rowsByLine.get(each);
      return rows ? `${valueLine(each)} (${counted(rows, "row")}).` : [];
    });
    return [`"${header}" ${whole}.`, ...ofValues];
  });
  const constants = mapping.columns.flatMap(({ name, constant }) =>
    constant ? `${name} is ${show(constant.means ?? null)} in every row.` : [],
  );
  return [...ofHeaders, ...constants];
}

function valueLine(line: MappingLine): string {
  const { header, value, means, scale, of } = line;
  const subject = `Under "${header}", ${value === EVERY_OTHER ? "every other value" : `"${value}"`}`;
  if (leavesRowOut(line)) return `${subject} leaves the row out`;
  const replaced = means === undefined ? "stays" : `means ${show(means)}`;
  return `${subject} ${replaced}${of.length ? `, with ${listed(of, "and")} times ${show(scale ?? 1)}` : ""}`;
}
