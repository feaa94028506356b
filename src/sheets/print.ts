// How a sheet is printed. Rows and columns count from 0.
import type { Area } from "../core/notation";

export interface PrintLayout {
  orientation?: "portrait" | "landscape";
  paper?: keyof typeof PAPER_CODES;
  /** Shrinks the sheet to one page's width, or to one page. A number is a percentage, from 10 to 400. */
  scale?: "width" | "page" | number;
  /** In inches. */
  margins?: Record<"left" | "right" | "top" | "bottom", number>;
  /** Without one, every cell and chart is printed. */
  area?: Area;
  /** Repeated at the top of each later page. */
  titleRows?: Span;
  /** Repeated at the left of each later page. */
  titleColumns?: Span;
  /** The rows that start a page. */
  pageBreaks?: number[];
  /** Plain text at the foot of each page, with the page's number on the right. */
  footer?: string;
}

export interface Span {
  first: number;
  count: number;
}

/** ECMA-376, part 1, 18.3.1.63. */
export const PAPER_CODES = { Letter: 1, Legal: 5, A3: 8, A4: 9, A5: 11 };
export const PAGE_NUMBER = "Page &P of &N";
/** Excel takes 255 characters for a whole footer, codes included. */
const LONGEST_FOOTER = 230;
/** Excel's own. */
const MOST_PAGE_BREAKS = 1023;

const USUAL = {
  orientation: "landscape",
  paper: "A4",
  scale: "width",
  margins: { left: 0.5, right: 0.5, top: 0.6, bottom: 0.6 },
} satisfies PrintLayout;

type PrintSettings = PrintLayout & Required<Pick<PrintLayout, keyof typeof USUAL | "pageBreaks">>;

/** A layout with its gaps filled, and its breaks in order. Past the most that Excel takes, pages break where they are full. */
export function printSettings(layout: PrintLayout = {}): PrintSettings {
  const { orientation = USUAL.orientation, paper = USUAL.paper, scale = USUAL.scale, margins = USUAL.margins } = layout;
  const breaks = [...new Set(layout.pageBreaks)].filter((row) => row > 0).sort((a, b) => a - b);
  return { ...layout, orientation, paper, scale, margins, pageBreaks: breaks.slice(0, MOST_PAGE_BREAKS) };
}

/** In a footer, "&" begins a code unless it is doubled. Text that is too long ends in an ellipsis. */
export function footerCode(text: string): string {
  const code = text.replaceAll("&", "&&");
  if (code.length <= LONGEST_FOOTER) return code;
  return `${code.slice(0, LONGEST_FOOTER - 1).replace(/(&+|\p{Surrogate})$/u, "")}…`;
}
