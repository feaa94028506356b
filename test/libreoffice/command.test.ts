import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ExcelJS from "exceljs";
import { ROOT } from "../support/built";
import { call, expectClose } from "../support/call";
import { converted } from "../support/libreoffice";

const folder = mkdtempSync(join(tmpdir(), "provisio-"));
const file = join(folder, "audit.xlsx");
afterAll(() => rmSync(folder, { recursive: true }));

const audit = (formula) =>
  spawnSync(process.execPath, [join(ROOT, "lib/provisio.js"), "audit", formula, "--out", file], { encoding: "utf8" });
const named = (book, name) =>
  book.definedNames.getMatrix(name).map(({ address }) => book.worksheets[0].getCell(address));

test("provisio audit writes a workbook whose Result follows its in_ names, through a nested call", async () => {
  expect(audit("=RA_VAR(RA_VAR(150, 0.9, 4), {0.6;0.75}, 10)").status).toBe(0);
  const book = await new ExcelJS.Workbook().xlsx.readFile(file);
  expect(named(book, "in_confidence").map(({ value }) => value)).toEqual([0.6, 0.75]);
  named(book, "in_confidence")[1].value = 0.8;
  named(book, "in_years_2")[0].value = 9;
  const recalculated = await new ExcelJS.Workbook().xlsx.load(await converted(await book.xlsx.writeBuffer()));
  const results = named(recalculated, "Result").map(({ result }) => result);
  expectClose(results, call("RA_VAR", call("RA_VAR", 150, 0.9, 9), [0.6, 0.8], 10), 1e-9);
});

test.each([
  ["=RA_VAR(150, 75, 10)", /confidence: 75 must be below 1/],
  ["=RA_VAR(A1, 0.75, 10)", /A1 refers to a workbook/],
  ["=RA_VAR(150; 0,75; 10)", /English notation/],
  ["=RA_VRA(150, 0.75, 10)", /Did you mean RA_VAR/],
])("provisio audit refuses %s", (formula, message) => {
  expect(audit(formula)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});
