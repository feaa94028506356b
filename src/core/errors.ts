/** Input that cannot be calculated on. The message is for the user: it names the place, the value and the cause. */
export class InputError extends Error {
  override name = "InputError";
}

/** The text to show a user for anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
