// The workbook that `provisio examples` writes. It takes ten seconds, so one run's suites share it.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { provisio } from "./storedBook";

export async function examplesFile() {
  const folder = join(process.env.PROVISIO_SCRATCH, "examples");
  const [file, failure] = ["examples.xlsx", "failure.txt"].map((name) => join(folder, name));
  // Only the suite that makes the folder is told its name.
  if (mkdirSync(folder, { recursive: true })) {
    const { status, stderr } = provisio("examples", "--out", file);
    if (status !== 0) writeFileSync(failure, stderr);
  }
  while (!existsSync(file) && !existsSync(failure)) await setTimeout(100);
  if (existsSync(failure)) throw new Error(readFileSync(failure, "utf8"));
  return readFileSync(file);
}
