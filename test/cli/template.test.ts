import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../support/built";

const cwd = mkdtempSync(join(tmpdir(), "provisio-"));
afterAll(() => rmSync(cwd, { recursive: true }));
const provisio = (...args) =>
  spawnSync(process.execPath, [join(ROOT, "lib/provisio.js"), ...args], { cwd, encoding: "utf8" });

test.each(["life", "non-life"])(
  "a %s insurer runs by the command that is printed with it",
  (kind) => {
    const { stderr } = provisio("template", "solvency", "--kind", kind, "--out", `${kind}.xlsx`);
    const printed = /To run it: provisio (.*)/.exec(stderr)[1].replaceAll("'", "").split(" ");
    expect(provisio(...printed)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("Warning: The curves are illustrative"),
    });
  },
  120_000,
);

test.each([
  ["exists already", "solvency", "--out", "mine.xlsx"],
  ["name its file", "solvency"],
  ["must end in .xlsx", "solvency", "--out", "new.csv"],
  ["Use life or non-life", "solvency", "--kind", "health", "--out", "new.xlsx"],
  ["is printed", "csm", "--out", "new.xlsx"],
])("refused, with nothing written: %s", (cause, ...args) => {
  writeFileSync(join(cwd, "mine.xlsx"), "A week's work");
  const before = readdirSync(cwd);
  expect(provisio("template", ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  expect([readdirSync(cwd), readFileSync(join(cwd, "mine.xlsx"), "utf8")]).toEqual([before, "A week's work"]);
});
