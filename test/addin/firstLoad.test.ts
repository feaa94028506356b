import { spawnSync } from "node:child_process";
import { ROOT } from "../support/built";

test("Excel loads under 250 kB before its first cell has a value", () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["bench/run.mjs", "size"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect({ status, stderr, stdout }).toEqual({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(/\d kB \| 250 kB \|/),
  });
});
