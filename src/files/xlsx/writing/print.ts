import { columnLetters } from "../../../core/notation";
import { rangeAddress, sheetPrefix } from "../../../sheets/plan";
import { footerCode, PAGE_NUMBER, PAPER_CODES, printSettings } from "../../../sheets/print";
import type { PrintLayout } from "../../../sheets/print";
import type { BookSheet, DefinedName } from "../book";
import { escaped, tag } from "./markup";

const LAST_COLUMN = 16_383;
/** In inches from the paper's edge. */
const HEADER_AND_FOOTER = { header: 0.3, footer: 0.3 };

/** The part of a print layout that stands in the sheet. */
export function pageXml(layout: PrintLayout | undefined): string {
  const { orientation, paper, scale, margins, pageBreaks, footer } = printSettings(layout);
  // A height of 0 stands for as many pages as it takes.
  const size = typeof scale === "number" ? { scale } : { fitToHeight: scale === "page" ? 1 : 0 };
  const breaks = pageBreaks.map((id) => tag("brk", { id, max: LAST_COLUMN, man: 1 }));
  return [
    tag("pageMargins", { ...margins, ...HEADER_AND_FOOTER }),
    tag("pageSetup", { paperSize: PAPER_CODES[paper], ...size, orientation }),
    footer === undefined ? "" : footerXml(footer),
    breaks.length ? tag("rowBreaks", { count: breaks.length, manualBreakCount: breaks.length }, breaks) : "",
  ].join("");
}

function footerXml(text: string): string {
  return tag("headerFooter", {}, tag("oddFooter", {}, escaped(`&L${footerCode(text)}&R${PAGE_NUMBER}`)));
}

/** The part that stands among the workbook's names. */
export function printNames({ name: sheet, print = {} }: BookSheet): DefinedName[] {
  const { area, titleRows: rows, titleColumns: columns } = print;
  const titles = [
    columns && `$${columnLetters(columns.first)}:$${columnLetters(columns.first + columns.count - 1)}`,
    rows && `$${rows.first + 1}:$${rows.first + rows.count}`,
  ].flatMap((lines) => (lines ? sheetPrefix(sheet) + lines : []));
  return [
    { name: "_xlnm.Print_Area", sheet, formula: area ? rangeAddress({ ...area, sheet }, "$") : "" },
    { name: "_xlnm.Print_Titles", sheet, formula: titles.join(",") },
  ].filter(({ formula }) => formula);
}
