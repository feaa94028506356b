import * as banking from "../banking";
import * as curves from "../curves";
import * as ifrs17 from "../ifrs17";
import * as markets from "../markets";
import * as pricing from "../pricing";
import * as solvency from "../solvency";
import type { Value } from "../../src/core/steps";

export type WorksheetFunction = (...args: never[]) => Value[][] | Promise<Value[][]>;

/** Every worksheet function that has workings, by name. */
export const CALCULATIONS: Readonly<Record<string, WorksheetFunction>> = {
  ...curves,
  ...solvency,
  ...pricing,
  ...ifrs17,
  ...banking,
  ...markets,
};

/** Calls a function with arguments that its own readers will check. */
export function invoke(worksheetFunction: WorksheetFunction, args: readonly unknown[]): ReturnType<WorksheetFunction> {
  return worksheetFunction(...(args as never[]));
}
