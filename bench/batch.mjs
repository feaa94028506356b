// Jobs from file to file, beside pandas scripts that give the same figures.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { END, START, writeCloseBook, writeCsmBook, writeFlowVariants } from "./books.mjs";
import { pythonWith } from "./peer.mjs";

const GROUPS = 1600;
const CSM_ROWS = 1_000_000;
const REPEATS = 7;
/** Runs a script, and prints its process's peak memory as `peakMemory.cjs` does. */
const WITH_PEAK_MEMORY = `
import os, re, runpy, sys
sys.argv.pop(0)
runpy.run_path(sys.argv[0])
print(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1] if os.path.exists("/proc/self/status") else "NaN")`;

function measured(program, args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stdout) / 1000 };
}

export const provisio = (...args) =>
  measured(process.execPath, ["--require", "./bench/peakMemory.cjs", "lib/provisio.js", "run", ...args]);
export const pandas = (script, ...args) =>
  measured(pythonWith("pandas", "python3-pandas"), ["-c", WITH_PEAK_MEMORY, `bench/${script}`, ...args]);

/** The programs in turn, and of each the run with the median time. */
export function inTurn(...programs) {
  const rounds = Array.from({ length: REPEATS }, () => programs.map((run) => run()));
  return programs.map((_, at) => rounds.map((round) => round[at]).sort((a, b) => a.seconds - b.seconds)[REPEATS >> 1]);
}

/** Each of the peer's columns must be ours, to a ten-thousandth of a currency unit. */
export function checkAgreement(ourFile, theirFile) {
  const [ours, theirs] = [ourFile, theirFile].map((file) => readFileSync(file, "utf8").trim().split(/\r?\n/));
  if (ours.length !== theirs.length) throw new Error(`We wrote ${ours.length} lines, and pandas ${theirs.length}.`);
  const places = theirs[0].split(",").map((header) => ours[0].split(",").indexOf(header));
  for (let row = 1; row < ours.length; row++) {
    const own = ours[row].split(",");
    const agrees = (cell, at) => cell === own[places[at]] || Math.abs(cell - own[places[at]]) < 1e-4;
    if (!theirs[row].split(",").every(agrees)) throw new Error(`pandas disagrees:\n${ours[row]}\n${theirs[row]}`);
  }
}

const shown = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;

export function againstPandas(work, [ours, theirs], megabytes, times = 1) {
  const ratio = theirs.seconds / ours.seconds;
  return {
    work,
    measured: `${shown(ours)}; pandas ${shown(theirs)}; ${ratio.toFixed(2)} times as fast`,
    target: `${times === 1 ? "No slower than" : `${times} times as fast as`} pandas, under ${megabytes} MB`,
    met: ratio >= times && ours.megabytes < megabytes,
  };
}

function againstPlain(work, variant, plain) {
  const ratio = variant.seconds / plain.seconds;
  return {
    work,
    measured: `${shown(variant)}; ${ratio.toFixed(2)} times as long`,
    target: "At most 1.3 times as long, under 250 MB",
    met: ratio <= 1.3 && variant.megabytes < 250,
  };
}

export function inFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "provisio-"));
  try {
    return work(folder, join(folder, "ours.csv"), join(folder, "theirs.csv"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const close = () =>
  inFolder((folder, ours, theirs) => {
    function closing({ flows, ...tables }) {
      const flags = Object.entries({ start: START, end: END, out: ours, ...tables });
      return provisio("close", flows, ...flags.flatMap(([name, value]) => [`--${name}`, value]));
    }
    const book = writeCloseBook(folder, GROUPS);
    const { withTotal, exported, mapping } = writeFlowVariants(book.flows);
    const outs = [ours, join(folder, "ofTotal.csv"), join(folder, "ofExport.csv")];
    const [plain, peer, totalled, mapped] = inTurn(
      () => closing(book),
      () => pandas("close.py", book.flows, book.groups, book.curves, book.opening, START, END, theirs),
      () => closing({ ...book, flows: withTotal, out: outs[1] }),
      () => closing({ ...book, flows: exported, mapping, out: outs[2] }),
    );
    for (const out of outs) checkAgreement(out, theirs);
    const moreRows = closing(writeCloseBook(folder, GROUPS, 10));
    const moreGroups = closing(writeCloseBook(folder, 10 * GROUPS));
    return [
      againstPandas("close job: 1,600 groups, 600 months, two runs (1.9 million rows)", [plain, peer], 250, 1.5),
      againstPlain("The same with a last row of totals", totalled, plain),
      againstPlain("The same as a model's export, through a mapping", mapped, plain),
      {
        work: "The same groups in ten times the rows",
        measured: shown(moreRows),
        target: "The same memory, within a quarter",
        met: moreRows.megabytes < 1.25 * plain.megabytes,
      },
      {
        work: "Ten times the groups, each of which keeps its sums",
        measured: shown(moreGroups),
        target: "Under 400 MB",
        met: moreGroups.megabytes < 400,
      },
    ];
  });

const csm = () =>
  inFolder((folder, ours, theirs) => {
    const input = join(folder, "in.csv");
    writeCsmBook(input, CSM_ROWS);
    const both = inTurn(
      () => provisio("csm", input, "--out", ours),
      () => pandas("csm.py", input, theirs),
    );
    checkAgreement(ours, theirs);
    return [againstPandas("csm job: 1,000,000 rows", both, 400)];
  });

export const batch = () => [...close(), ...csm()];
