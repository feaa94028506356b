// A worksheet function as Excel calls it: it may answer later, and its failure is a cell's error.
import { cellMessage } from "./cellMessage";
import { allowingPromise } from "./pace";
import { countedAsPending } from "./pending";
import type { WorksheetFunction } from "./registry";

/** Only #VALUE! and #N/A can carry a message. */
function toCellError(error: unknown): never {
  throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, cellMessage(error));
}

export function associate(id: string, worksheetFunction: WorksheetFunction): void {
  CustomFunctions.associate(id, (...args: never[]) => {
    try {
      const result = allowingPromise(() => worksheetFunction(...args));
      return result instanceof Promise ? countedAsPending(result).catch(toCellError) : result;
    } catch (error) {
      return toCellError(error);
    }
  });
}
