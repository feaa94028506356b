import { inFigures } from "../core/text";
import { digitsOf } from "./looks";

// Pixels at 11 points in DejaVu Sans. It stands in where Arial and Calibri are missing, and is wider than either.
const PADDING = 10;
const BOLD = 1.14;
const WIDTHS: [characters: RegExp, pixels: number][] = [
  [/[ijl'IJ]/, 4.3],
  [/[ .,:;|/]/, 4.9],
  [/[ftr()[\]!-]/, 5.8],
  [/[cszFLP"]/, 8.2],
  [/[mW%@—…]/, 14.5],
  [/[wM+=<>^#−×]/, 12.4],
  [/[A-Z&]/, 10.9],
];
const OTHER = 9.35;

/** The width of a cell that holds this text on one line. */
export function textWidth(text: string, bold = false): number {
  let width = 0;
  for (const character of text.slice(0, 2000))
    width += WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER;
  return width * (bold ? BOLD : 1) + PADDING;
}

/** The same for a number in a format, which may be set in bold as a total. In a narrower cell it would show as ####. */
export function numberWidth(value: number, format: string): number {
  if (!/^[#0]/.test(format) || format.includes("E")) return textWidth(format.replace(/\w/g, "0"), true);
  return textWidth(numberText(value, format), true);
}

/** A number with the decimals, separators and percent sign of a format. */
export function numberText(value: number, format: string): string {
  const isPercent = format.includes("%");
  const digits = digitsOf(format) - (isPercent ? 2 : 0);
  const shown = { minimumFractionDigits: digits, maximumFractionDigits: digits, useGrouping: format.includes(",") };
  return inFigures(value, { style: isPercent ? "percent" : "decimal", ...shown });
}
