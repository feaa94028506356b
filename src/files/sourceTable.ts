import { Argument } from "../cells/argument";
import type { Call } from "../cells/argument";
import type { Grid } from "../cells/cell";
import type { DecimalMark } from "../cells/numberText";
import { refuseIncomplete } from "../cells/tables/incompleteRow";
import type { Area } from "../core/notation";
import type { StreamedCsv } from "./csvReader/readCsv";

/** A table as it was found in a sheet or a file. */
export interface SourceTable {
  /** The sheet's name, for messages. */
  name: string;
  /** Of a streamed file, only a sample. */
  grid: Grid;
  streamed?: StreamedCsv;
  /** The number of its first row there. */
  firstRow?: number;
  usualMark?: DecimalMark;
  /** Cells that are merged over several rows. */
  merged?: Area[];
  /** Its reader refuses every filled column that it does not know. */
  strict?: boolean;
}

/** `note` takes what the readers pass over or doubt. */
export function toArgument(
  { name, grid, firstRow = 1, usualMark, merged, strict }: SourceTable,
  note?: Call["note"],
): Argument {
  const argument = new Argument(name, grid, { positionIn: () => ({ row: 0, column: 0 }), note, strict });
  Object.assign(argument, { firstRow, usualMark, merged });
  refuseIncomplete(argument);
  return argument;
}
