import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import ExcelJS from "exceljs";

/** Has LibreOffice calculate an ExcelJS workbook from scratch, and returns it with the results. */
export async function recalculated(workbook) {
  const folder = await mkdtemp(join(tmpdir(), "provisio-"));
  try {
    await workbook.xlsx.writeFile(join(folder, "book.xlsx"));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    const args = [
      profile,
      "--headless",
      "--convert-to",
      "xlsx",
      "--outdir",
      join(folder, "out"),
      join(folder, "book.xlsx"),
    ];
    await promisify(execFile)(process.env.PROVISIO_SOFFICE, args);
    return await new ExcelJS.Workbook().xlsx.readFile(join(folder, "out", "book.xlsx"));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** The values of an area, row by row. An empty cell is "", and an error its text. */
export function valuesIn(sheet, { top, left, rows, columns }) {
  return Array.from({ length: rows * columns }, (_, at) => {
    const cell = sheet.getCell(top + Math.floor(at / columns) + 1, left + (at % columns) + 1);
    const value = cell.formula ? cell.result : cell.value;
    // ExcelJS reads a date format as a date.
    return value instanceof Date ? Math.round(value.getTime() / 86_400_000) + 25_569 : (value?.error ?? value ?? "");
  });
}
