import { execFile } from "node:child_process";
import { mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { isOurs } from "../../functions/formulas/syntax";
import { forEachCell, resultArea } from "../../src/files/xlsx/book";
import { planBook } from "../../src/files/xlsx/planBook";
import { writeBook } from "../../src/files/xlsx/writing/writeBook";

const env = {
  ...process.env,
  // The other cores have suites of their own.
  MAX_CONCURRENCY: "1",
  // It takes and frees a gigabyte as it starts. On Linux, that is far quicker in large pages.
  GLIBC_TUNABLES: "glibc.malloc.hugetlb=1",
};

/** A profile takes time to make. It can serve only one LibreOffice at a time, so each worker has its own. */
const PROFILE = pathToFileURL(join(process.env.PROVISIO_SCRATCH, `office-${process.env.JEST_WORKER_ID}`));

/** Has LibreOffice open an .xlsx file's bytes, and returns the files that it saves in this format, by name. */
async function savedAs(bytes, format) {
  const folder = await mkdtemp(join(tmpdir(), "provisio-"));
  const [book, out] = ["book.xlsx", "out"].map((name) => join(folder, name));
  try {
    await writeFile(book, bytes);
    const args = [`-env:UserInstallation=${PROFILE}`, "--headless", "--convert-to", format, "--outdir", out, book];
    await promisify(execFile)(process.env.PROVISIO_SOFFICE, args, { env });
    const files = new Map();
    for (const name of await readdir(out)) files.set(parse(name).name, await readFile(join(out, name)));
    return files;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export async function converted(bytes, format = "xlsx") {
  return (await savedAs(bytes, format)).get("book");
}

/** A file for each sheet, in UTF-8, with text in quotation marks and numbers as they are shown. */
const EVERY_SHEET_AS_CSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,true,false,true,false,false,-1";
const ALL_DIGITS = "0.00000000000000E+000";

/** Has LibreOffice calculate a book's formulas. Returns what gives an area's values on a named sheet, row by row. */
export async function recalculatedBook(book) {
  // Otherwise a date or a percentage would be shown as such.
  const style = book.styles.push({ numberFormat: ALL_DIGITS }) - 1;
  for (const { formulas, styles } of book.sheets)
    for (const formula of formulas)
      forEachCell(resultArea(formula), (row, column) => ((styles[row] ??= [])[column] = style));
  // Saving the values alone takes half the time that saving a workbook does.
  const files = await savedAs(writeBook(book, isOurs), EVERY_SHEET_AS_CSV);
  const lines = new Map();
  return (sheet, { top, left, rows, columns }) => {
    if (!lines.has(sheet)) lines.set(sheet, String(files.get(`book-${sheet}`)).match(/(?:"[^"]*"|[^"\n]+)*\n/g));
    const own = Array.from({ length: rows }, (_, row) => valuesOf(lines.get(sheet)[top + row] ?? ""));
    return own.flatMap((values) => Array.from({ length: columns }, (_, column) => values[left + column] ?? ""));
  };
}

/** The same for the plans of sheets. */
export const recalculated = (sheets) => recalculatedBook(planBook(sheets, isOurs));

/** An empty cell is "", an error its text, and a truth value 1 or 0. */
function valuesOf(line) {
  return Array.from(line.matchAll(/((?:"[^"]*")+|[^,\r\n]*)(?:,|\r?\n)/g), ([, field]) => {
    if (field.startsWith('"')) return field.slice(1, -1).replaceAll('""', '"');
    return field && Number(field);
  });
}
