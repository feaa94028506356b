// A workbook from another writer, with the looks and settings that are easily lost.
import ExcelJS from "exceljs";

const THIN = { style: "thin", color: { argb: "FF112233" } };

/** Down column A. */
export const STYLES = [
  { alignment: { horizontal: "left", indent: 2 } },
  { alignment: { horizontal: "right", indent: 1 } },
  ...[45, 90, -30, -90, "vertical"].map((textRotation) => ({ alignment: { textRotation } })),
  { alignment: { shrinkToFit: true } },
  ...["double", "singleAccounting", "doubleAccounting"].map((underline) => ({ font: { underline } })),
  ...["superscript", "subscript"].map((vertAlign) => ({ font: { vertAlign } })),
  { border: { diagonal: { ...THIN, up: true, down: false } } },
  { border: { diagonal: { ...THIN, up: false, down: true } } },
];

export const PAGE = {
  orientation: "portrait",
  paperSize: 5,
  scale: 80,
  printArea: "A1:C12",
  printTitlesRow: "1:2",
  printTitlesColumn: "A:B",
};

/** `change` is given the first sheet, and the workbook. */
export async function styledBook(change = () => {}) {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet("Data", { pageSetup: PAGE, properties: { tabColor: { argb: "FFC00000" } } });
  book.addWorksheet("Hidden", { state: "hidden" });
  book.addWorksheet("Keys", { state: "veryHidden" });
  for (const [at, style] of STYLES.entries()) Object.assign(sheet.getCell(at + 1, 1), { value: "Text", ...style });
  change(sheet, book);
  return new Uint8Array(await book.xlsx.writeBuffer());
}
