// Calls worksheet functions as a sheet would: a bare value is one cell, and a flat array is a column.
import { FUNCTIONS } from "../../functions";
import { InputError } from "../../src/core/errors";

const toRange = (arg) =>
  arg === null || arg === undefined ? null : Array.isArray(arg) ? arg.map((row) => [row].flat()) : [[arg]];

export const call = (name, ...args) => FUNCTIONS[name](...args.map(toRange));

export const value = (name, ...args) => call(name, ...args)[0][0];

export const steps = (name, ...args) => FUNCTIONS.AUDIT_STEPS(name, args.map(toRange));

/** A table's columns by header. */
export const columns = ([headers, ...rows]) =>
  Object.fromEntries(headers.map((header, at) => [header, rows.map((row) => row[at])]));

/** A list's values by label. */
export const items = (grid) => Object.fromEntries(grid);

/** The message with which the call is refused. Any other outcome fails the test. */
export function refusal(name, ...args) {
  let result;
  try {
    result = call(name, ...args);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error(`${name} gave ${JSON.stringify(result).slice(0, 200)} instead of refusing`);
}

/** Numbers, or arrays of them, to within an absolute tolerance. */
export function expectClose(actual, expected, tolerance) {
  const [got, wanted] = [[actual].flat(2), [expected].flat(2)];
  const near = (number, at) => typeof number === "number" && Math.abs(number - wanted[at]) <= tolerance;
  expect(got.map((number, at) => (near(number, at) ? wanted[at] : number))).toEqual(wanted);
}
