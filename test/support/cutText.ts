// Measures a sheet's cells in the browser, in a font that is wider than any that Excel or the workbench asks for.
const WIDE_FONT = "DejaVu Sans";

/** The cells of a workbench sheet that would show as #### or lose part of their text. */
export function cutCells(page, sheetName, font = WIDE_FONT) {
  return page.evaluate(measure, [sheetName, font]);
}

/** Runs in the page. */
async function measure([name, family]) {
  const PADDING = 5;
  const context = document.createElement("canvas").getContext("2d");
  const sheet = globalThis.workbook.book.getSheetByName(name).getSheet();
  const used = await globalThis.workbook.usedRange(name);
  const [rows, columns] = [used.top + used.rows, used.left + used.columns];
  const values = await globalThis.workbook.values({ sheet: name, top: 0, left: 0, rows, columns });
  const widthOf = (from, to) =>
    Array.from({ length: to - from + 1 }, (_, at) => sheet.getColumnWidth(from + at)).reduce((a, b) => a + b) - PADDING;
  const isEmpty = (row, column) => (values[row][column] ?? "") === "";
  const faults = [];
  for (const [row, cells] of values.entries()) {
    for (const [column, value] of cells.entries()) {
      if (isEmpty(row, column) || !sheet.getRowVisible(row)) continue;
      const shown = String(sheet.getCell(row, column)?.v ?? value);
      const style = sheet.getComposedCellStyle(row, column);
      context.font = `${style.bl ? "bold" : ""} ${style.fs ?? 11}pt "${family}"`;
      const size = context.measureText(shown);
      let last = sheet.getMergedCell(row, column)?.endColumn ?? column;
      let fits;
      if (typeof value === "number") fits = size.width <= widthOf(column, last);
      else if (style.tb === 3) {
        let [lines, line] = [1, ""];
        for (const word of shown.split(" ")) {
          const longer = line ? `${line} ${word}` : word;
          const overflows = context.measureText(longer).width > widthOf(column, last);
          [lines, line] = line && overflows ? [lines + 1, word] : [lines, longer];
        }
        fits = lines * (size.fontBoundingBoxAscent + size.fontBoundingBoxDescent) <= sheet.getRowHeight(row);
      } else {
        // Text runs on over empty neighbours, to the left if it is set right.
        let first = column;
        while (style.ht === 3 && first > 0 && isEmpty(row, first - 1)) first--;
        while (style.ht !== 3 && last + 1 < sheet.getColumnCount() && isEmpty(row, last + 1)) last++;
        fits = size.width <= widthOf(first, last);
      }
      if (!fits) faults.push(`${name}, row ${row + 1}, column ${column + 1}: ${shown.slice(0, 50)}`);
    }
  }
  return faults;
}
