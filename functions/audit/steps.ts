import { InputError } from "../../src/core/errors";
import { textsOf } from "../../src/core/notes";
import { STEP_HEADERS, stepRows } from "../../src/sheets/explanation";
import { explain } from "../kit/explain";
import { notesOf } from "../kit/gate";
import { letOut } from "../kit/output";
import { callNamed } from "./named";

/**
 * The workings of any Provisio function, as a table: Step, Formula, Value, Reference. For a function that returns one value, the last row is that value.
 * @customfunction
 * @param function_name The function's name in quotes, such as "RA_VAR".
 * @param args Its arguments, in its own order.
 * @example =AUDIT_STEPS("RA_VAR", 150, 0.75, 10)
 */
export async function AUDIT_STEPS(function_name: any, args: any[][][]): Promise<any[][]> {
  const { workings } = await explain(await callNamed(function_name, args)());
  return letOut({ grid: [[...STEP_HEADERS], ...stepRows(workings)] });
}

/** Excel's cells hold 32,767 characters. */
const LONGEST_TEXT = 32_000;

/**
 * The warnings of any Provisio function about its input, such as a filled column that it passed over, as one text. It is empty if there are none. If the function refuses its input, it says why.
 * @customfunction
 * @param function_name The function's name in quotes, such as "GMM_ROLL".
 * @param args Its arguments, in its own order.
 * @example =AUDIT_WARNINGS("GMM_ROLL", {"Valuation","Period","Premiums","Claims","Funeral","Coverage units";0,1,1000,600,200,1}, 0.02)
 */
export async function AUDIT_WARNINGS(function_name: any, args: any[][][]): Promise<any[][]> {
  const calculate = callNamed(function_name, args);
  try {
    const warnings = textsOf(notesOf(await calculate()), "Warning").map((text) => `Warning. ${text}`);
    return [[warnings.join(" ").slice(0, LONGEST_TEXT)]];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [[`Refused. ${error.message}`]];
  }
}
