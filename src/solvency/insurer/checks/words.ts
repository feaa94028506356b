import { counted, listed } from "../../../core/text";

const MOST_NAMED = 5;

/** "A, B, C, D, E and 12 others" */
export function someOf(names: readonly string[]): string {
  const others = names.length > MOST_NAMED ? [counted(names.length - MOST_NAMED, "other")] : [];
  return listed([...names.slice(0, MOST_NAMED), ...others], "and");
}
