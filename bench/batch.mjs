import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { seeded } from "./addIn.mjs";

const PERIODS = 40;
const REPORT_MEMORY = "./bench/peakMemory.mjs";

/** The seconds and peak megabytes of the command, from file to file. */
function measure(folder, rows) {
  const random = seeded();
  const line = (_, at) =>
    `G${Math.floor(at / PERIODS)},${(at % PERIODS) + 1},${at % PERIODS ? "" : (random() * 1e6).toFixed(2)},0.0125,${Math.ceil(random() * 500)},${((random() - 0.5) * 1e4).toFixed(2)}`;
  writeFileSync(
    join(folder, "in.csv"),
    ["Group,Period,Opening,Rate,Coverage units,Changes", ...Array.from({ length: rows }, line)].join("\n"),
  );
  const start = performance.now();
  const args = [
    "--import",
    REPORT_MEMORY,
    "lib/provisio.js",
    "run",
    "csm",
    join(folder, "in.csv"),
    "--out",
    join(folder, "out.csv"),
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0 || !stderr.includes(`Rows written: ${rows}\n`)) throw new Error(stderr);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stdout) / 1000 };
}

export function batch() {
  const folder = mkdtempSync(join(tmpdir(), "provisio-"));
  const [tenth, whole] = [100_000, 1_000_000].map((rows) => measure(folder, rows));
  rmSync(folder, { recursive: true });
  const [time, memory] = [whole.seconds / tenth.seconds, whole.megabytes / tenth.megabytes];
  return [
    {
      work: "csm job, 1,000,000 rows from file to file",
      measured: `${whole.seconds.toFixed(1)} s, ${whole.megabytes.toFixed(0)} MB`,
      target: "15 s, 1,500 MB",
      met: whole.seconds < 15 && whole.megabytes < 1500,
    },
    {
      work: "The same, against a tenth of the rows",
      measured: `${time.toFixed(1)} times the time, ${memory.toFixed(1)} the memory`,
      target: "12 times",
      met: time <= 12 && memory <= 12,
    },
  ];
}
