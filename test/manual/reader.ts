// Follows a page of the manual from top to bottom, as its reader would. docs/building.md gives the convention.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { marked } from "marked";
import { ROOT } from "../support/built";
import { checkFlags, runCommand } from "./commands";
import { agrees, hasFigure, isFigure, missingLines, missingRows } from "./figures";
import { Sheet } from "./sheet";

const FORMULA = /^(?:([A-Z]\d+): +)?(=.*?)(?: +→ +(.*))?$/;
const COMMAND = /(^|\| *|npx |^\$ )provisio /;
/** These take minutes or never end, and have suites of their own. */
const SLOW = /^provisio (examples|serve|check examples\.xlsx)\b/;

/** What is wrong with the page. */
export async function faultsOf(markdown) {
  const reader = new Reader();
  try {
    await reader.read(marked.lexer(markdown));
    return reader.faults;
  } finally {
    rmSync(reader.folder, { recursive: true });
  }
}

const plain = ({ text }) => text.replace(/\*\*|`/g, "");

class Reader {
  folder = mkdtempSync(join(tmpdir(), "provisio-manual-"));
  sheet = new Sheet();
  saved = new Set();
  faults = [];
  /** One for each command or formula of the last block. */
  results = [];
  prose = "";

  constructor() {
    mkdirSync(join(this.folder, "node_modules"));
    symlinkSync(ROOT, join(this.folder, "node_modules/provisio"), "junction");
  }

  async read(tokens) {
    let previous;
    for (const token of tokens.filter(({ type }) => type !== "space")) {
      if (token.type === "code") await this.block(token);
      else if (token.type === "table") await this.table(token, previous?.hasRun);
      else if (token.type === "codespan") await this.inline(token.text);
      else if (token.type === "strong" && isFigure(token.text)) await this.figure(token.text);
      else await this.read(token.items ?? token.tokens ?? []);
      previous = token;
    }
  }

  /** `check` throws, or returns its complaint. */
  async attempt(subject, check) {
    const fault = await (async () => check())().catch((error) => error.message);
    if (fault) this.faults.push(`${subject}: ${fault}`);
  }

  async block(token) {
    const [, mark = "", ...needed] = (token.lang ?? "").split(" ");
    if (mark.includes(".")) return this.save(mark, token.text);
    const lines = token.text.replace(/\\\n\s*|\n +(?=\S)/g, (gap) => (mark === "output" ? gap : " ")).split("\n");
    if (mark === "output") {
      const printed = this.results.map((result) => result.printed).join("\n");
      for (const line of missingLines(lines.filter(Boolean), printed))
        this.faults.push(`${line}: not printed. It printed ${printed.slice(0, 2000)}`);
      return;
    }
    const isProgram = (line) => line.startsWith("node ") && this.saved.has(line.split(" ")[1]);
    const steps = lines.filter((line) => FORMULA.test(line) || COMMAND.test(line) || isProgram(line));
    if (steps.length) this.results = [];
    token.hasRun = steps.length > 0;
    for (const line of steps)
      await this.attempt(line, () => {
        if (FORMULA.test(line)) return this.formula(line);
        const lacksFile = mark === "needs" && needed.some((file) => line.includes(file));
        if (lacksFile || SLOW.test(line)) return checkFlags(line);
        this.results.push(runCommand(line, this.folder));
      });
  }

  save(name, text) {
    // GitHub does not show the name that follows the fence.
    if (!this.prose.includes(name.split("/").at(-1)))
      this.faults.push(`${name}: the text above does not name this file`);
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), `${text}\n`);
    this.saved.add(name);
  }

  async formula(line) {
    const [, address, formula, shown] = FORMULA.exec(line);
    const grid = await this.sheet.enter(formula, address);
    this.results.push({ printed: grid.map((row) => row.join(" ")).join("\n"), grids: () => [grid] });
    const isAsShown = shown
      ? shown.split("; ").every((text, at) => agrees(text, grid.flat()[at]))
      : !/^#/.test(grid[0][0]);
    if (!isAsShown) return `it gives ${grid.flat().slice(0, 12).join("; ")}`;
  }

  async inline(text) {
    this.prose += ` ${text}`;
    if (text.startsWith("provisio ")) await this.attempt(text, () => checkFlags(text));
    const hasOnlyConstants =
      /^=[A-Z_\d.]+\(.*\)$/.test(text) && !/[a-z…]|\b[A-Z]\$?\d/.test(text.replace(/".*?"/g, ""));
    if (hasOnlyConstants) await this.attempt(text, () => this.formula(text));
  }

  async table({ header, rows }, isResult) {
    const table = { headers: header.map(plain), rows: rows.map((row) => row.map(plain)) };
    const [corner, ...letters] = table.headers;
    if (!corner && letters.every((letter) => /^[A-Z]$/.test(letter)))
      return this.attempt("The table of inputs", () => this.sheet.type(table));
    if (!isResult) return this.read(rows.flat().flatMap((cell) => cell.tokens));
    const results = this.results.map((result) => result.grids());
    for (const row of missingRows(table, results)) {
      const near = results.flat(2).filter((cells) => cells.some((cell) => agrees(row[0], cell)));
      this.faults.push(`${row.join(" | ")}: not in the result, which has ${JSON.stringify(near).slice(0, 600)}`);
    }
  }

  figure(text) {
    const inText = this.results.map(({ printed }) => printed.match(/-?\d+(,\d{3})*(\.\d+)?%?/g) ?? []);
    const isFound = () => hasFigure(text, inText) || this.results.some(({ grids }) => hasFigure(text, grids()));
    return this.attempt(text, () => !isFound() && "no result of the block above is this figure");
  }
}
