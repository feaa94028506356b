// Page layout came with ExcelApi 1.9.
import { cellAt } from "../../src/core/notation";
import { footerCode, PAGE_NUMBER, printSettings } from "../../src/sheets/print";
import type { PrintLayout } from "../../src/sheets/print";
import { rangeOn } from "./ranges";

const POINTS_PER_INCH = 72;

export function setPrintLayout(sheet: Excel.Worksheet, layout: PrintLayout): void {
  const { orientation, paper, scale, margins, area, titleRows, titleColumns, pageBreaks, footer } =
    printSettings(layout);
  const page = sheet.pageLayout;
  page.orientation = orientation === "portrait" ? "Portrait" : "Landscape";
  page.paperSize = paper;
  // A height of 0 stands for as many pages as it takes.
  page.zoom =
    typeof scale === "number" ? { scale } : { horizontalFitToPages: 1, verticalFitToPages: scale === "page" ? 1 : 0 };
  for (const side of ["left", "right", "top", "bottom"] as const)
    page[`${side}Margin`] = margins[side] * POINTS_PER_INCH;
  if (area) page.setPrintArea(rangeOn(sheet, area));
  if (titleRows)
    page.setPrintTitleRows(rangeOn(sheet, { ...cellAt(titleRows.first, 0), rows: titleRows.count }).getEntireRow());
  if (titleColumns) {
    const cells = { ...cellAt(0, titleColumns.first), columns: titleColumns.count };
    page.setPrintTitleColumns(rangeOn(sheet, cells).getEntireColumn());
  }
  for (const row of pageBreaks) sheet.horizontalPageBreaks.add(rangeOn(sheet, cellAt(row, 0)));
  if (footer === undefined) return;
  page.headersFooters.defaultForAllPages.set({ leftFooter: footerCode(footer), rightFooter: PAGE_NUMBER });
}
