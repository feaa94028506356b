import { InputError } from "../../src/core/errors";

/** Part of a formula is beyond what we work out ourselves. The formula itself may be quite right. */
export class CannotFollow extends InputError {}

/** Part of a formula was worked out, and gives an error in a spreadsheet. */
export class GivesError extends InputError {
  constructor(
    /** Such as "#N/A". */
    readonly code: string,
    message = `It gives ${code}.`,
  ) {
    super(message);
  }
}

/** Ends the working out of one cell of a result. It is no `Error`, since a range may hold many thousands. */
export class ErrorValue {
  constructor(
    readonly code: string,
    readonly origin?: GivesError,
  ) {}
}

export function fail(code: "#VALUE!" | "#N/A" | "#NUM!" | "#DIV/0!" | "#REF!" | "#CALC!"): never {
  throw new ErrorValue(code);
}

/** Where Excel's answer depends on what we cannot know, or on a case that we have not written. */
export function giveUp(cause: string): never {
  throw new Unsure(cause);
}

export const EMPTY_END = "it depends on the empty cells of a whole column or row";

export class Unsure extends Error {}
