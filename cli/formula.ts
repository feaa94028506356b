import { Evaluator } from "../functions/formulas/evaluate";
import { ParsedFormula } from "../functions/formulas/syntax";
import type { Grid } from "../src/cells/cell";

/** The result of a formula that is given for a parameter. */
export async function gridOf(typed: string): Promise<Grid> {
  const formula = new ParsedFormula(typed);
  return (await new Evaluator(formula).operand(formula.root)).grid;
}
