import { evaluateFormula } from "../functions/formulas/evaluate";
import type { Value } from "../src/core/steps";

/** The cells that a formula of constants and nested calls gives, such as "=RA_VAR(150, 0.75, 10)". */
export async function calculate(formula: string): Promise<Value[][]> {
  return (await evaluateFormula(formula)).result;
}
