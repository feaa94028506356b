// What a file says of a sheet and Univer has no place for. It lives in the sheet's own data, beside its charts.
import type { FWorksheet } from "@univerjs/sheets/facade";
import { cellAt } from "../src/core/notation";
import type { Area } from "../src/core/notation";
import type { BookSheet } from "../src/files/xlsx/book";
import type { PrintLayout, Span } from "../src/sheets/print";
import { hexOf } from "./univerStyle";

type Settings = Pick<BookSheet, "print" | "isVeryHidden" | "tabColour">;

export function settingsOf(sheet: FWorksheet): Settings {
  const { print, isVeryHidden }: Settings = sheet.getSheet().getCustomMetadata() ?? {};
  return { print, isVeryHidden, tabColour: hexOf({ rgb: sheet.getTabColor() }) };
}

/** The layout once rows or columns are inserted or removed. `follow` says where that leaves an area. */
export function movedLayout(print: PrintLayout, follow: (area: Area) => Area): PrintLayout {
  function movedRows({ first, count }: Span): Span {
    const { top, rows } = follow({ ...cellAt(first, 0), rows: count });
    return { first: top, count: rows };
  }
  function movedColumns({ first, count }: Span): Span {
    const { left, columns } = follow({ ...cellAt(0, first), columns: count });
    return { first: left, count: columns };
  }
  return {
    ...print,
    area: print.area && follow(print.area),
    titleRows: print.titleRows && movedRows(print.titleRows),
    titleColumns: print.titleColumns && movedColumns(print.titleColumns),
    pageBreaks: print.pageBreaks?.map((row) => follow(cellAt(row, 0)).top),
  };
}
