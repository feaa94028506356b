import { toCell } from "../../src/cells/cell";
import { toText } from "../../src/cells/values";
import { InputError } from "../../src/core/errors";
import { counted, oneTypoApart, show } from "../../src/core/text";
import { CALCULATIONS, invoke } from "../kit/registry";
import type { WorksheetFunction } from "../kit/registry";

/** For the functions that take another's name and then its arguments: what makes that call. */
export function callNamed(functionName: unknown, args: unknown): () => ReturnType<WorksheetFunction> {
  const typed = toText(toCell(functionName), { describe: () => "function_name" });
  const name = typed.replace(/^=|\(\s*\)?$/g, "").toUpperCase();
  if (!Object.hasOwn(CALCULATIONS, name)) {
    const near = Object.keys(CALCULATIONS).find((known) => oneTypoApart(known, name));
    throw new InputError(
      `function_name: ${show(typed)} is not a function with workings.${near ? ` Did you mean ${near}?` : ""}`,
    );
  }
  const calculation = CALCULATIONS[name];
  const given: unknown[] = Array.isArray(args) ? args : [];
  if (given.length > calculation.length) {
    throw new InputError(`${name} takes ${counted(calculation.length, "argument")}, not ${given.length}.`);
  }
  return () => invoke(calculation, given);
}
