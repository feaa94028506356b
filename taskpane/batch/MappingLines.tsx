import { useEffect, useState } from "react";
import type { ReactElement } from "react";
import type { Job } from "../../src/batch/job";
import { LEFT_OUT } from "../../src/cells/tables/mapping/mapping";
import type { MappingLine } from "../../src/cells/tables/mapping/mapping";
import { messageOf } from "../../src/core/errors";
import { counted, listed } from "../../src/core/text";
import type { SourceTable } from "../../src/files/sourceTable";
import type { Workbook } from "../../src/sheets/workbook";
import { viewOf } from "./mappingSheet";
import type { MappingView } from "./mappingSheet";

interface MappingLinesProps {
  workbook: Workbook;
  sheet: string;
  job: Job;
  /** The first rows of the input. */
  top: SourceTable;
}

/** What a mapping's sheet says, and whether it suits the input. It follows the sheet as the user edits that. */
export function MappingLines({ workbook, sheet, job, top }: MappingLinesProps): ReactElement {
  const [{ lines, fault }, setView] = useState<MappingView>({ lines: [] });
  useEffect(() => {
    let latest = 0;
    function refresh(): void {
      const turn = ++latest;
      void viewOf(workbook, sheet, job, top)
        .catch((error: unknown): MappingView => ({ lines: [], fault: messageOf(error) }))
        .then((view) => turn === latest && setView(view));
    }
    refresh();
    const stop = workbook.watchSelection(refresh);
    return () => {
      latest++;
      stop();
    };
  }, [workbook, sheet, job, top]);
  return (
    <>
      {fault && <p className="flagged">{fault}</p>}
      <details className="folded">
        <summary>{counted(lines.length, "line")} in the mapping</summary>
        <ul className="steps">
          {lines.map(({ table, line }) => (
            <li key={line.at}>
              <span>{[table, line.header || "Every row", line.value].filter(Boolean).join(": ")}</span>
              <b>{inWords(line)}</b>
            </li>
          ))}
        </ul>
      </details>
    </>
  );
}

function inWords({ column, value, means, scale, of }: MappingLine): string {
  const meaning = value ? (means ?? "as it is") : [column || "undecided", means].filter(Boolean).join(" = ");
  const shown = meaning === LEFT_OUT ? "left out" : String(meaning);
  if (scale === undefined) return shown;
  return of.length ? `${shown}, ${listed(of, "and")} × ${scale}` : `${shown} × ${scale}`;
}
