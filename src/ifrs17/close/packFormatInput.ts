// What the next close reads in the subtitles of a reporting pack. A pack that names no format is of format 1.
import type { Argument } from "../../cells/argument";
import { isoDate, toSerial } from "../../core/dates";

const PACK_FORMAT = 2;
const TITLE_ROWS = 3;
const ISO_DATE = String.raw`(\d{4}-\d\d-\d\d)`;
const SPAN = new RegExp(String.raw`^(?:From ${ISO_DATE}|The year) to ${ISO_DATE}\.`);

export const FORMAT_IN_WORDS = `Pack format ${PACK_FORMAT}.`;

export function packFormatOf({ grid }: Argument): number {
  const named = grid.slice(0, TITLE_ROWS).map(([title]) => /Pack format (\d+)\.$/.exec(String(title)));
  return Number(named.find(Boolean)?.[1] ?? 1);
}

export function refuseLaterPack(argument: Argument): void {
  const format = packFormatOf(argument);
  if (format > PACK_FORMAT)
    argument.refuse(`the pack is of format ${format}, from a later release of Provisio. Use that release.`);
}

export function spanInWords(from: number | undefined, to: number): string {
  return `${from === undefined ? "The year" : `From ${isoDate(from)}`} to ${isoDate(to)}.`;
}

export function spanIn(titles: readonly string[]): { from?: number; to?: number } {
  const [, from, to] = titles.map((title) => SPAN.exec(title)).find(Boolean) ?? [];
  return { from: dateOf(from), to: dateOf(to) };
}

function dateOf(text: string | undefined): number | undefined {
  if (!text) return undefined;
  const [year, month, day] = text.split("-").map(Number);
  return toSerial({ year, month, day });
}
