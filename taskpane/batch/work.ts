import { eiopaCurrencies, importEiopa } from "../../jobs/eiopa";
import type { RunRequest } from "../../jobs/request";
import { runJob } from "../../jobs";
import type { Run } from "../../src/batch/runSheets";
import { sheetWithJoined } from "../../src/files/joinedSheet";
import type { JoinedSheet } from "../../src/files/joinedSheet";
import { openFile, openStreamed } from "../../src/files/readFile";
import type { FileContent } from "../../src/files/readFile";
import type { SourceTable } from "../../src/files/sourceTable";
import type { Progress } from "../../src/sheets/workbook";
import { sourceOf, withLiveSources } from "./blobSource";

interface Requests {
  run: RunRequest;
  /** A job's input. Of a large text file, only a sample comes back. */
  read: FileContent | (Omit<FileContent, "bytes"> & { blob: Blob });
  /** A parameter's table, from the sheet of this name if there are several. */
  table: FileContent & { sheet: string; joined?: JoinedSheet };
  currencies: FileContent;
  eiopa: FileContent & { currency: string };
}

interface Results {
  run: Run;
  read: { tables: SourceTable[]; notes: string[] };
  table: SourceTable;
  currencies: string[];
  eiopa: Run;
}

export type Work = { [Kind in keyof Requests]: { kind: Kind; request: Requests[Kind] } }[keyof Requests];

/** Does work somewhere: in a worker, or for tests in place. */
export type Performer = <Kind extends keyof Requests>(
  kind: Kind,
  request: Requests[Kind],
  progress: Progress,
) => Promise<Results[Kind]>;

export async function perform(
  { kind, request }: Work,
  report?: (share: number) => void,
): Promise<Results[keyof Results]> {
  if (kind === "run") return runJob(withLiveSources(request), report);
  if (kind === "read") {
    const { sheets, notes } = openStreamed(request.name, sourceOf(request), request.encoding);
    return { tables: [...sheets.values()].map((read) => read()).filter(({ grid }) => grid.length), notes };
  }
  const file = openFile(request.name, request.bytes, request.encoding);
  if (kind === "table") return sheetWithJoined(file, request.sheet, request.joined);
  return kind === "eiopa" ? importEiopa(file, request.currency) : eiopaCurrencies(file);
}
