import { digitsOf } from "./looks";

// Pixels at 11 points in Arial, which is wider than Excel's own fonts.
const PADDING = 12;
const BOLD = 1.09;
const WIDTHS: [characters: RegExp, pixels: number][] = [
  [/[ijl'|]/, 3.4],
  [/[ ftI.,:;!/[\]]/, 4.2],
  [/[r()"-]/, 5],
  [/[mwMW%]/, 12.6],
  [/[A-Z]/, 10.3],
];
const OTHER = 8.1;

/** The width of a cell that holds this text on one line. */
export function textWidth(text: string, bold = false): number {
  let width = 0;
  for (const character of text.slice(0, 2000))
    width += WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER;
  return width * (bold ? BOLD : 1) + PADDING;
}

/** The same for a number in a format. In a narrower cell it would show as ####. */
export function numberWidth(value: number, format: string): number {
  if (!/^[#0]/.test(format) || format.includes("E")) return textWidth(format.replace(/\w/g, "0"));
  const isPercent = format.includes("%");
  const digits = digitsOf(format) - (isPercent ? 2 : 0);
  const shown = { minimumFractionDigits: digits, maximumFractionDigits: digits, useGrouping: format.includes(",") };
  return textWidth(value.toLocaleString("en-GB", { style: isPercent ? "percent" : "decimal", ...shown }));
}
