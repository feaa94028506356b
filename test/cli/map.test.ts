import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../support/built";

const cwd = mkdtempSync(join(tmpdir(), "provisio-"));
afterAll(() => rmSync(cwd, { recursive: true }));
const provisio = (...args) =>
  spawnSync(process.execPath, [join(ROOT, "lib/provisio.js"), ...args], { cwd, encoding: "utf8" });
const save = (name, text) => writeFileSync(join(cwd, name), text);

test("from a draft to a result: 200 at 5% is 210, of which a third is released", () => {
  save("in.csv", "Lauf 7\nGröße;Period;Opening (k);Rate %;Coverage units\nA;1;0,2;5;1\nA;2;;5;2\n");
  const draft = provisio("map", "csm", "in.csv");
  expect(draft).toMatchObject({ status: 0, stderr: expect.stringContaining('"Größe"') });
  save("mapping.csv", draft.stdout);
  const run = (...flags) => provisio("run", "csm", "in.csv", "--mapping", "mapping.csv", ...flags);
  expect(run()).toMatchObject({ status: 1, stderr: expect.stringContaining('no Column is given for "Größe"') });

  const finished = draft.stdout.replace("Größe,", "Größe,Group");
  save("mapping.csv", finished);
  expect(run()).toMatchObject({ status: 0, stdout: expect.stringContaining("\nA,1,200,10,0,0,70,140,") });
  expect(run("--map", "Group=Größe").stderr).toContain("Give either a mapping");
  expect(run("--out", "mapping.csv").status).toBe(1);
  expect(readFileSync(join(cwd, "mapping.csv"), "utf8")).toBe(finished);
});
