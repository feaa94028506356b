// A check as a table, and as lines for the terminal.
import { UNCALCULATED } from "../../src/cells/cell";
import type { Cell, Grid } from "../../src/cells/cell";
import { address } from "../../src/core/notation";
import type { Area } from "../../src/core/notation";
import type { Value } from "../../src/core/steps";
import { counted, listed, show } from "../../src/core/text";
import { SheetBuilder } from "../../src/sheets/builder";
import { rangeAddress } from "../../src/sheets/plan";
import type { SheetPlan } from "../../src/sheets/plan";
import { cellsBy } from "../../audit/review";
import { withoutArgument } from "../../audit/reviewSheet";
import { passes } from "./checkBook";
import type { Check, CheckedFormula } from "./checkBook";
import type { Verdict } from "./formulaCheck";

export const HEADERS = ["Status", "Sheet", "Cell", "Function", "Stored", "Calculated", "Note", "Formula"];
const NOTES = { warnings: "Warning", overrides: "Overridden", unconfirmed: "Unconfirmed" } as const;
const NOTE_KINDS = Object.keys(NOTES) as (keyof typeof NOTES)[];
/** In the terminal. A file has them all. */
const SHOWN = { differencesOfAFormula: 20, cellsOfANote: 3, otherFormulas: 20 };
/** The status of a formula that does not use Provisio, and was not checked. */
const AS_STORED = "Taken as stored";

/** It says "all agree" only if every formula of the workbook was calculated again, and none is stale. */
function summaryOf(check: Check): string {
  const { formulas, others } = check;
  const cells = formulas.reduce((all, { range }) => all + range.rows * range.columns, 0);
  const ours = `${counted(formulas.length, "Provisio formula")}, with ${counted(cells, "cell")} of results`;
  const otherCount = others.agreeing + others.differing.length + others.takenAsStored.length;
  const rest = counted(otherCount, "other formula");
  if (formulas.length && passes(check) && !others.takenAsStored.length)
    return otherCount ? `${ours}, and ${rest}: all agree.` : `${ours}: all agree.`;
  const count = (status: Verdict["status"]): number =>
    formulas.filter(({ verdict }) => verdict.status === status).length;
  const ofOurs = tally({ Agrees: count("Agrees"), Differs: count("Differs"), "Not checked": count("Not checked") });
  const first = formulas.length ? `${ours}. ${ofOurs}` : "The workbook has no formula that uses Provisio.";
  const ofRest = tally({
    Agrees: others.agreeing,
    Differs: others.differing.length,
    [AS_STORED]: others.takenAsStored.length,
  });
  return otherCount ? `${first} ${rest}. ${ofRest}` : first;
}

function tally(counts: Record<string, number>): string {
  return Object.entries(counts)
    .map(([status, count]) => `${status}: ${count.toLocaleString("en-GB")}.`)
    .join(" ");
}

/** What needs attention comes first. A formula that agrees has one row, whatever its size. */
export function rowsOf({ formulas, others, warnings }: Check): Value[][] {
  const having = (status: Verdict["status"]): Value[][] =>
    formulas.filter(({ verdict }) => verdict.status === status).flatMap(verdictRows);
  const notes = NOTE_KINDS.flatMap((kind) =>
    formulas.flatMap((each) =>
      each[kind].map((text) => row(NOTES[kind], each, each.cell, ["", "", withoutArgument(text)])),
    ),
  );
  const general = warnings.map((text) => ["Warning", "", "", "", "", "", text, ""]);
  const differing = [...having("Differs"), ...others.differing.flatMap(verdictRows)];
  const asStored = others.takenAsStored.flatMap(verdictRows).map(([, ...details]) => [AS_STORED, ...details]);
  return [...differing, ...having("Not checked"), ...asStored, ...general, ...notes, ...having("Agrees")];
}

function row(status: string, checked: CheckedFormula, cells: Area, details: Value[]): Value[] {
  return [status, checked.cell.sheet, address(cells), checked.functions.join(", "), ...details, checked.formula];
}

function verdictRows(checked: CheckedFormula): Value[][] {
  const { verdict, range } = checked;
  if (verdict.status === "Differs") {
    return verdict.differences.map(({ cell, stored, calculated }) =>
      row(verdict.status, checked, cell, [
        valueOf(stored),
        valueOf(calculated),
        verdict.cause ?? kindsOf(stored, calculated),
      ]),
    );
  }
  const whole = (grid: Grid): Value => {
    const cells = grid.length * grid[0].length;
    return cells > 1 && grid[0][0] !== UNCALCULATED ? counted(cells, "cell") : valueOf(grid[0][0]);
  };
  const details = verdict.status === "Agrees" ? [whole(verdict.result), ""] : ["", verdict.cause];
  return [row(verdict.status, checked, range, [whole(verdict.stored), ...details])];
}

/** The text 100 and the number 100 look alike. */
function kindsOf(stored?: Cell, calculated?: Cell): string {
  const isText = (cell?: Cell): boolean => typeof cell === "string" && cell !== "" && !cell.startsWith("#");
  const isFigure = (cell?: Cell): boolean => typeof cell === "number" || typeof cell === "boolean";
  if (isText(stored) && isFigure(calculated)) return "The stored value is text.";
  return isText(calculated) && isFigure(stored) ? "The calculated value is text." : "";
}

function valueOf(cell: Cell | undefined): Value {
  if (cell === undefined) return "(outside the result)";
  if (cell === UNCALCULATED) return "(none)";
  if (cell === null || cell === "") return "(empty)";
  return typeof cell === "boolean" ? show(cell) : cell;
}

/** All but what agrees. */
export function linesOf(check: Check): string[] {
  const notes = NOTE_KINDS.flatMap((kind) =>
    [...cellsBy(check.formulas, (each) => each[kind])].map(([text, users]) => {
      const first = users.slice(0, SHOWN.cellsOfANote).map(({ cell }) => rangeAddress(cell));
      const more = users.length > first.length ? [counted(users.length - first.length, "other cell")] : [];
      return `${NOTES[kind]}: ${withoutArgument(text)} In ${listed([...first, ...more], "and")}.`;
    }),
  );
  const general = check.warnings.map((text) => `Warning: ${text}`);
  const lines = [
    ...check.formulas.flatMap((each) => verdictLines(each)),
    ...otherLines(check),
    ...general,
    ...notes,
    summaryOf(check),
  ];
  // A workbook's text must not steer the terminal.
  return lines.map((line) => line.replace(/\p{Control}/gu, " "));
}

function otherLines({ others }: Check): string[] {
  return [others.differing, others.takenAsStored].flatMap((formulas) => {
    const lines = formulas.slice(0, SHOWN.otherFormulas).flatMap((each) => verdictLines(each, AS_STORED));
    const unlisted = formulas.length - SHOWN.otherFormulas;
    return unlisted > 0 ? [...lines, `  and ${counted(unlisted, "more such formula")}, which --out lists`] : lines;
  });
}

function verdictLines({ verdict, cell: anchor, functions }: CheckedFormula, unchecked = "Not checked"): string[] {
  const place = (cell: Area): string =>
    `${rangeAddress({ ...cell, sheet: anchor.sheet })} ${functions.join(", ")}`.trimEnd();
  if (verdict.status === "Agrees") return [];
  if (verdict.status === "Not checked") return [`${unchecked}: ${place(anchor)}: ${verdict.cause}`];
  const { differences, cause } = verdict;
  const shown = (cell: Cell | undefined): Value => (typeof cell === "number" ? show(cell) : valueOf(cell));
  const lines = differences.slice(0, SHOWN.differencesOfAFormula).map(({ cell, stored, calculated }) => {
    const line = `Differs: ${place(cell)}: stored ${shown(stored)}, calculated ${shown(calculated)}`;
    return [line, kindsOf(stored, calculated)].filter(Boolean).join(". ");
  });
  const unlisted = differences.length - lines.length;
  if (unlisted) lines.push(`  and ${counted(unlisted, "more cell")} of that result, which --out lists`);
  return cause ? [...lines, `  because ${cause}`] : lines;
}

const HEADER_ROW = 4;
const WIDTHS = { functions: 220, value: 150, note: 400, formula: 700 };

/** `provenance` says what was checked, and by what. */
export function reportSheet(check: Check, provenance: string): SheetPlan {
  const sheet = new SheetBuilder("Check");
  const rows = rowsOf(check);
  sheet.put(0, 0, "Stored results against a new calculation", "title");
  sheet.put(1, 0, summaryOf(check), "strong");
  sheet.put(2, 0, provenance, "note");
  for (const [column, header] of HEADERS.entries())
    sheet.header(HEADER_ROW, column, header, { ofLabels: !/Stored|Calculated/.test(header) });
  for (const [at, [status, name, cell, functions, stored, calculated, note, formula]] of rows.entries()) {
    const top = HEADER_ROW + 1 + at;
    for (const [column, text] of [status, name, cell].entries()) sheet.label(top, column, String(text));
    sheet.longLabel(top, 3, String(functions), WIDTHS.functions);
    sheet.put(top, 4, stored === "" ? null : stored);
    sheet.put(top, 5, calculated === "" ? null : calculated);
    if (note) sheet.longLabel(top, 6, String(note), WIDTHS.note);
    if (formula) sheet.longLabel(top, 7, String(formula), WIDTHS.formula);
  }
  const body = { top: HEADER_ROW + 1, left: 0, rows: Math.max(rows.length, 1), columns: 1 };
  for (const column of [4, 5]) sheet.widen(column, WIDTHS.value);
  sheet.format({ ...body, left: 4, columns: 2 }, "right");
  const signals = { Agrees: "green", "Not checked": "amber", [AS_STORED]: "amber", Differs: "red" } as const;
  const highlights = Object.entries(signals).map(([word, signal]) => ({ area: body, word, signal }));
  return { ...sheet.finish(), frozenRows: HEADER_ROW + 1, highlights };
}
