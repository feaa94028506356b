// The job `solvency` as a whole process, from reading the files to writing the result.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FUNDS, POSITIONS, ROWS_OF_RUNS, writeCurves, writeInsurer } from "./solvencyInsurer.mjs";

const DATE = "2025-12-31";

function measured(insurer, curves, out) {
  const args = ["run", "solvency", insurer, "--curves", curves, "--regime", "2027", "--out", out];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--require", "./bench/peakMemory.cjs", "lib/provisio.js", ...args],
    { encoding: "utf8" },
  );
  if (status !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stdout) / 1024 };
}

export function solvency() {
  const folder = mkdtempSync(join(tmpdir(), "provisio-solvency-"));
  try {
    const curves = join(folder, "curves.xlsx");
    writeCurves(curves, DATE);
    const [usual, large] = [1, 10].map((size) => {
      const insurer = join(folder, `insurer ${size}`);
      writeInsurer(insurer, DATE, size);
      return {
        summary: measured(insurer, curves, join(folder, "summary.csv")),
        pack: measured(insurer, curves, join(folder, "pack.xlsx")),
      };
    });
    return report(usual, large);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function report(usual, large) {
  const { summary, pack } = usual;
  const size = `${POSITIONS.toLocaleString("en-GB")} positions, ${FUNDS} funds and ${ROWS_OF_RUNS.toLocaleString("en-GB")} rows of runs`;
  const tenTimes = ["summary", "pack"].map((result) => {
    const multiple = large[result].seconds / usual[result].seconds;
    return {
      work: `The ${result} at ten times the size`,
      measured: `${multiple.toFixed(1)} times as long`,
      target: "12 times",
      met: multiple <= 12,
    };
  });
  return [
    {
      work: `An insurer's summary: ${size}`,
      measured: `${summary.seconds.toFixed(1)} s`,
      target: "4 s",
      met: summary.seconds < 4,
    },
    {
      work: "Its pack, with five scenarios and their reverse stresses",
      measured: `${pack.seconds.toFixed(1)} s, ${pack.megabytes.toFixed(0)} MB`,
      target: "30 s, 500 MB",
      met: pack.seconds < 30 && pack.megabytes < 500,
    },
    ...tenTimes,
  ];
}
