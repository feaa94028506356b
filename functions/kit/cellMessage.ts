import { InputError, messageOf } from "../../src/core/errors";

/** Excel for Mac cuts a message near 255 characters. */
const LONGEST_MESSAGE = 250;
const MORE = "… The Trace tab has the rest.";

/** The message for a cell's error. The place and the cause come first, so it is the remedy that may be cut. */
export function cellMessage(error: unknown): string {
  const message =
    error instanceof InputError ? error.message : `A fault in Provisio, not in your input: ${messageOf(error)}`;
  if (message.length <= LONGEST_MESSAGE) return message;
  return message.slice(0, LONGEST_MESSAGE - MORE.length).replace(/[\s,.:;]+\S*$/, "") + MORE;
}
