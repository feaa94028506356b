// Runs the manual's command lines with the built command. No shell is used, so that they run alike on every system.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openFile } from "../../src/files/readFile";
import { ROOT } from "../support/built";

const COMMAND = join(ROOT, "lib/provisio.js");
const node = (args, cwd) => spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: 1e8 });

export function wordsOf(line) {
  const words = line.match(/#.*|(?:'[^']*'|"[^"]*"|[^\s'"])+/g).filter((word) => !word.startsWith("#"));
  const unsafe = words.find((word) => /[|;&(){}$*<]/.test(word.replace(/'[^']*'|"[^"$]*"/g, "")));
  if (unsafe) throw new Error(`A shell would not pass on ${unsafe} as it is`);
  return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, "$1$2"));
}

/** What a line prints and writes, as text and as grids. It must exit with 0, or as its comment says: "exits with 2". */
export function runCommand(line, folder) {
  const [program, ...words] = wordsOf(line);
  const redirected = words.includes(">") ? words.splice(words.indexOf(">"))[1] : undefined;
  const { status, stdout, stderr } = node(program === "node" ? words : [COMMAND, ...words], folder);
  if (status !== Number(/#.*exits with (\d)/.exec(line)?.[1] ?? 0))
    throw new Error(`It exits with ${status}: ${stderr}`);
  if (redirected) writeFileSync(join(folder, redirected), stdout);
  const out = words.includes("--out") ? words[words.indexOf("--out") + 1] : "";
  const isWritten = /\.(csv|xlsx)$/.test(out) && existsSync(join(folder, out));
  return {
    printed: `${stdout}\n${stderr}`,
    grids: () => [
      ...(isWritten ? sheetsOf(out, readFileSync(join(folder, out))) : []),
      ...(stdout.includes(",") && program !== "node" ? sheetsOf("printed.csv", Buffer.from(stdout)) : []),
    ],
  };
}

function sheetsOf(name, bytes) {
  const file = openFile(name, bytes);
  return [...file.sheets.values()].map((read) => read().grid);
}

const helps = new Map();

/** For a line that is not run: its command must exist, and have each of its flags. */
export function checkFlags(line) {
  const words = line.split(/\s+/).slice(1);
  const command = words.slice(0, words[0] === "run" ? 2 : 1).filter((word) => /^[a-z]/.test(word));
  const name = ["provisio", ...command].join(" ");
  if (!helps.has(name)) helps.set(name, node([COMMAND, ...command, "--help"]).stdout);
  const help = helps.get(name);
  if (!help.startsWith(`Usage: ${name} `)) throw new Error(`There is no command ${name}`);
  const unknown = words.filter((word) => word.startsWith("--") && !help.split(/[\s,]+/).includes(word));
  if (unknown.length) throw new Error(`${name} has no ${unknown.join(", ")}`);
}
