// What turns the digits of a plain number into its value.
const ZERO = 48;
/** So many digits fit 32 bits, and are added up while they are scanned. */
export const SCANNED_DIGITS = 9;
/** A whole number of this many digits is exact in a double, so one division gives the nearest double to the text. */
export const EXACT_DIGITS = 15;
export const MOST_DIGITS = 40;
export const POWERS_OF_TEN = Float64Array.from({ length: MOST_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** As one whole number, without the decimal mark. */
export function digitsBetween(bytes: Uint8Array, start: number, end: number): number {
  let digits = 0;
  for (let at = start; at < end; at++) if (bytes[at] >= ZERO) digits = digits * 10 + (bytes[at] - ZERO);
  return digits;
}
