// The entry of functions.js: all that Excel needs before the first cell calculates.
import { InputError, messageOf } from "../src/core/errors";
import { FUNCTIONS } from ".";
import { allowingPromise } from "./kit/pace";
import { invoke } from "./kit/registry";

/** Only #VALUE! and #N/A can carry a message. */
function toCellError(error: unknown): never {
  const message =
    error instanceof InputError ? error.message : `A fault in Provisio, not in your input: ${messageOf(error)}`;
  throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}

for (const [id, worksheetFunction] of Object.entries(FUNCTIONS)) {
  CustomFunctions.associate(id, (...args: unknown[]) => {
    try {
      const result = allowingPromise(() => invoke(worksheetFunction, args));
      return result instanceof Promise ? result.catch(toCellError) : result;
    } catch (error) {
      return toCellError(error);
    }
  });
}
