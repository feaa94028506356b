import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isOurs } from "../../functions/formulas/syntax";
import { isErrorText } from "../../src/cells/cell";
import { cellAt } from "../../src/core/notation";
import { readBook } from "../../src/files/xlsx/reading/readBook";
import { overlap } from "../../src/sheets/workbook";
import { examplesFile } from "../support/examplesFile";
import { converted } from "../support/libreoffice";
import { provisio } from "../support/storedBook";
import { faultsIn } from "../support/validator";

const folder = mkdtempSync(join(tmpdir(), "provisio-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** The book as it was written, and as LibreOffice saves it after opening it. */
async function throughLibreOffice(bytes) {
  return [bytes, await converted(bytes)].map((each) => readBook("examples.xlsx", each, { isOurs }));
}

const chartsIn = ({ sheets }) =>
  sheets.flatMap(({ charts }) => charts.map(({ title, x, series }) => [title, x, series.map(({ values }) => values)]));

/** The numbers that are not as they were written, by sheet, row and column. */
const lostNumbers = (written, shown) =>
  written.sheets.flatMap(({ values }, at) =>
    values.flatMap((cells, row) =>
      cells.flatMap((value, column) => {
        const isKept = Math.abs(shown.sheets[at].values[row]?.[column] - value) <= 1e-12 * Math.abs(value);
        return typeof value !== "number" || isKept ? [] : [[at, row, column]];
      }),
    ),
  );

test("LibreOffice shows every chart, and every stored number outside an array", async () => {
  const [written, shown] = await throughLibreOffice(await examplesFile());
  expect(chartsIn(written).length).toBeGreaterThan(10);
  expect(chartsIn(shown)).toEqual(chartsIn(written));
  const isInArray = ([at, row, column]) =>
    written.sheets[at].formulas.some(({ array }) => overlap({ sheet: "", ...cellAt(row, column) }, array));
  expect(lostNumbers(written, shown).filter((cell) => !isInArray(cell))).toEqual([]);
});

test("with --values, it shows every cell", async () => {
  const file = join(folder, "examples.xlsx");
  expect(provisio("examples", "--out", file, "--values").status).toBe(0);
  expect(await faultsIn(readFileSync(file))).toEqual([]);
  const [written, shown] = await throughLibreOffice(readFileSync(file));
  expect(lostNumbers(written, shown)).toEqual([]);
  expect(shown.sheets.flatMap(({ values }) => values.flat().filter(isErrorText))).toEqual([]);
});
