import { AUDIT_STEPS } from "../functions/audit/steps";
import * as worksheet from "../functions/calculations";
import { evaluateFormula } from "../functions/formulas/evaluate";
import { invoke } from "../functions/kit/registry";
import type { Cell } from "../src/cells/cell";
import { InputError } from "../src/core/errors";
import type { Value } from "../src/core/steps";
import { show } from "../src/core/text";

type Functions = typeof worksheet;

/** The name of any worksheet function but the two that audit another. `workings` stands for those. */
export type FunctionName = keyof Functions;

/** One value, a column of values, or rows of them. `undefined` and `null` leave an argument out. */
export type Input = Cell | undefined | readonly Cell[] | readonly (readonly Cell[])[];

/** A function's arguments, with the names and the optional ones of its signature. */
export type Inputs<Name extends FunctionName> = AsInputs<Parameters<Functions[Name]>>;
type AsInputs<Signature extends unknown[]> = { [Place in keyof Signature]: Input };

/** Calls a worksheet function. It rejects with an `InputError` where a cell would show one. */
export async function call<Name extends FunctionName>(name: Name, ...args: Inputs<Name>): Promise<Value[][]> {
  if (!Object.hasOwn(worksheet, name)) throw new InputError(`There is no function ${show(name)}.`);
  return invoke(worksheet[name], args as Input[]);
}

/** The steps of that call: Step, Formula, Value, Reference. */
export function workings<Name extends FunctionName>(name: Name, ...args: Inputs<Name>): Promise<Value[][]> {
  return AUDIT_STEPS(name, args as Cell[][][]);
}

/** The cells that a formula of constants and nested calls gives, such as "=RA_VAR(150, 0.75, 10)". */
export async function calculate(formula: string): Promise<Value[][]> {
  return (await evaluateFormula(formula)).result;
}
