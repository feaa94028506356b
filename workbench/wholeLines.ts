import { ICommandService, RANGE_TYPE } from "@univerjs/core";
import type { IRange, Univer } from "@univerjs/core";
import { RemoveColByRangeCommand, RemoveRowByRangeCommand } from "@univerjs/sheets";

const REMOVES = new Map([
  [RemoveColByRangeCommand.id, RANGE_TYPE.COLUMN],
  [RemoveRowByRangeCommand.id, RANGE_TYPE.ROW],
]);

/** Unless Univer is told that a deleted column is a whole one, SUM(C:C) stays as it is, and sums its neighbour. */
export function deleteWholeLines(univer: Univer): void {
  const commands = univer.__getInjector().get(ICommandService);
  commands.beforeCommandExecuted(({ id, params }) => {
    const rangeType = REMOVES.get(id);
    const removal = params as { range: IRange } | undefined;
    if (rangeType && removal) removal.range = { ...removal.range, rangeType };
  });
}
