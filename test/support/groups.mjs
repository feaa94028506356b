// Jest loads the code afresh for each file of tests, and the engine then optimises it afresh. In a whole run, the files
// of folders that use the same code are therefore loaded as one suite. A file in no such group runs by itself.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/setup.mjs";

export const GROUPS_FOLDER = ".cache/groups";

/** Folders of test/. The slowest group stands first, and is started first. */
const GROUPS = {
  workbench: ["browser/workbench"],
  libreoffice: ["libreoffice"],
  spreadsheet: ["examples", "workbook", "workbench"],
  jobs: ["batch", "ifrs17", "insurer", "solvency"],
  functions: [
    "banking",
    "cells",
    "claims",
    "core",
    "curves",
    "formulas",
    "functions",
    "markets",
    "pricing",
    "robustness",
  ],
  files: ["files"],
  command: ["cli"],
  pages: ["browser/pages"],
  manual: ["manual"],
};

export const GROUPED_FOLDERS = Object.values(GROUPS).flatMap((folders) => folders.map((folder) => `test/${folder}`));

/** Writes a suite for each group, without the files under the folders `leftOut`. */
export function writeGroups(leftOut) {
  rmSync(join(ROOT, GROUPS_FOLDER), { recursive: true, force: true });
  mkdirSync(join(ROOT, GROUPS_FOLDER), { recursive: true });
  for (const [at, [name, folders]] of Object.entries(GROUPS).entries()) {
    const files = folders.flatMap(testsIn).filter((file) => !leftOut.some((folder) => file.startsWith(`${folder}/`)));
    if (files.length) writeFileSync(join(ROOT, GROUPS_FOLDER, `${at + 1}-${name}.test.ts`), suiteOf(files));
  }
}

function testsIn(folder) {
  const names = readdirSync(join(ROOT, "test", folder), { recursive: true });
  return names
    .filter((name) => name.endsWith(".test.ts"))
    .map((name) => `test/${folder}/${name.replaceAll("\\", "/")}`)
    .sort();
}

function suiteOf(files) {
  // Loaded outside any one file, it keeps its browser open for them all.
  const browser = files[0].startsWith("test/browser/") ? ['require("../../test/support/site");'] : [];
  return [...browser, ...files.map((file) => `describe("${file}", () => void require("../../${file}"));`)].join("\n");
}
