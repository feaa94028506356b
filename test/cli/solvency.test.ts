// The job `solvency` from the command line: a folder or a workbook, a mapping, and the previous quarter.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { csvLine } from "../../src/files/csv";
import { openFile } from "../../src/files/readFile";
import { ROOT } from "../support/built";
import { eiopaSheets, NON_LIFE_INSURER, solvency, without, withRows } from "../support/insurers";
import { rawXlsx } from "../support/rawXlsx";

const cwd = mkdtempSync(join(tmpdir(), "provisio-"));
afterAll(() => rmSync(cwd, { recursive: true }));
const provisio = (...args) =>
  spawnSync(process.execPath, [join(ROOT, "lib/provisio.js"), ...args], { cwd, encoding: "utf8" });
const run = (insurer, ...flags) =>
  provisio("run", "solvency", insurer, "--curves", "now/eiopa.xlsx", "--regime", "2016", ...flags);
const save = (name, content) => writeFileSync(join(cwd, name), content);
const csvOf = (grid) => grid.map((row) => csvLine(row.map((cell) => cell ?? ""))).join("");

function saveFolder(folder, sheets) {
  mkdirSync(join(cwd, folder));
  for (const [name, grid] of Object.entries(sheets)) save(`${folder}/${name}.csv`, csvOf(grid));
}

let expected;
beforeAll(async () => {
  const { headers, rows } = await solvency(NON_LIFE_INSURER);
  expected = csvOf([headers, ...rows]);
  saveFolder("now", NON_LIFE_INSURER);
  save("now/eiopa.xlsx", rawXlsx(eiopaSheets()));
  save("insurer.xlsx", rawXlsx(NON_LIFE_INSURER));
});

test("a folder, which may hold the curves too, and a workbook give what the library does", () => {
  expect(run("now")).toMatchObject({
    status: 0,
    stdout: expected,
    stderr: expect.stringContaining("SHA-256 of volumes.csv"),
  });
  expect(run("insurer.xlsx")).toMatchObject({ status: 0, stdout: expected });
});

test("a workbook has every view that the inputs allow", () => {
  expect(
    run("now", "--previous", "insurer.xlsx", "--previous-curves", "now/eiopa.xlsx", "--out", "pack.xlsx").status,
  ).toBe(0);
  const { sheets } = openFile("pack.xlsx", readFileSync(join(cwd, "pack.xlsx")));
  const text = [...sheets].flatMap(([name, read]) => [name, ...read().grid.flat()]).join("|");
  for (const part of ["S.02.01", "S.28.01", "Rates down 50 bp", "Storm", "Interest shocks", "Previous"])
    expect(text).toContain(part);
});

test("a fault leaves no result, and no input is overwritten", () => {
  saveFolder("short", without(NON_LIFE_INSURER, "other", "volumes"));
  const refused = run("short", "--out", "none.xlsx");
  expect(refused).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/no sheet volumes.*\n.*no sheet other/),
  });
  expect(existsSync(join(cwd, "none.xlsx"))).toBe(false);
  expect(run("now", "--out", "now/volumes.csv").stderr).toContain("would overwrite the input");
});

test("a mapping is drafted for each sheet, under its whole name", () => {
  const { assets } = withRows(NON_LIFE_INSURER, "assets", ({ Issuer, ...row }) => ({ ...row, WHO: Issuer }));
  saveFolder("export", { ...without(NON_LIFE_INSURER, "assets"), "assets held": assets });
  expect(run("export").stderr).toContain('"WHO"');
  const draft = provisio("map", "solvency", "export").stdout;
  expect(draft).toMatch(/^WHO,,.*assets held/m);
  save("mapping.csv", draft.replace("WHO,", "WHO,Issuer"));
  expect(run("export", "--mapping", "mapping.csv")).toMatchObject({ status: 0, stdout: expected });
  save("mapping.csv", "Header,Column\nWHO,Issuer");
  expect(run("export", "--mapping", "mapping.csv").stderr).toContain("each line needs its sheet's whole name");
});
