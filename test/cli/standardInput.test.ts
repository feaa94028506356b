import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../support/built";

const run = (input, ...args) =>
  spawnSync(process.execPath, [join(ROOT, "lib/provisio.js"), "run", ...args], { input, encoding: "utf8" });
const CLOSE = ["--curves", "0%", "--start", "2026-09-30", "--end", "2026-12-31"];

test("- is standard input, and a long one is streamed", () => {
  const row = `A,new,2026-12-01,2,1,${"x".repeat(2000)}\n`;
  const flows = `Group,Run,Date,Premiums,Coverage units,# Note\n${row.repeat(10_000)}`;
  const { stdout, stderr } = run(flows, "close", "-", "--groups", '={"Group";"A"}', ...CLOSE);
  expect(stderr).toMatch(/SHA-256 of standard input: \w{64}/);
  const [headers, figures] = stdout.split("\n").map((line) => line.split(","));
  expect(figures[headers.indexOf("Profit")]).toBe("20000");
});

test("only one table can come from it", () => {
  const { status, stderr } = run("Group,Run\nA,new\n", "close", "-", "--groups", "-", ...CLOSE);
  expect([status, stderr]).toEqual([1, expect.stringContaining("Only one table can come from standard input")]);
});
