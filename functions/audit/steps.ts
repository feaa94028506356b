import { toCell } from "../../src/cells/cell";
import { toText } from "../../src/cells/values";
import { InputError } from "../../src/core/errors";
import { counted, oneTypoApart, show } from "../../src/core/text";
import { STEP_HEADERS, stepRows } from "../../src/sheets/explanation";
import { explain } from "../kit/explain";
import { letOut } from "../kit/output";
import { CALCULATIONS, invoke } from "../kit/registry";

/**
 * The workings of any Provisio function, as a table: Step, Formula, Value, Reference. For a function that returns one value, the last row is that value.
 * @customfunction
 * @param function_name The function's name in quotes, such as "RA_VAR".
 * @param args Its arguments, in its own order.
 * @example =AUDIT_STEPS("RA_VAR", 150, 0.75, 10)
 */
export async function AUDIT_STEPS(function_name: any, args: any[][][]): Promise<any[][]> {
  const typed = toText(toCell(function_name), { describe: () => "function_name" });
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
  const { workings } = await explain(await invoke(calculation, given));
  return letOut({ grid: [[...STEP_HEADERS], ...stepRows(workings)] });
}
