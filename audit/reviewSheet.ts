import { address } from "../src/core/notation";
import { counted, listed } from "../src/core/text";
import { COMPARISON_WORDS } from "../src/law/comparison";
import { SheetBuilder } from "../src/sheets/builder";
import type { SheetPlan } from "../src/sheets/plan";
import { UNKNOWN_REGIME } from "./inspect";
import { cellsBy } from "./review";
import type { ReviewedCell } from "./review";

const HEADERS = ["Sheet", "Cell", "Functions", "Regime", "Error or warning", "Formula", "Unconfirmed", "Overridden"];
const HEADER_ROW = 3;

/** The warning to give, if the cells use more than one regime. Sheets that say they compare regimes do not count. */
export function mixedRegimes(cells: readonly ReviewedCell[]): string | undefined {
  const ordinary = cells.filter(({ isComparison }) => !isComparison);
  const used = [...cellsBy(ordinary, ({ regimes }) => regimes)].filter(([regime]) => regime !== UNKNOWN_REGIME);
  if (used.length < 2) return undefined;
  const counts = used.map(([regime, users]) => `${regime} in ${counted(users.length, "cell")}`);
  return `Regimes are mixed: ${listed(counts, "and")}. Check which is meant, or type “${COMPARISON_WORDS}” in a cell of a sheet that does.`;
}

/** Each unconfirmed or overridden value once, with the number of cells that used it. */
export function valuesUsed(cells: readonly ReviewedCell[], kind: "unconfirmed" | "overrides"): string[] {
  const users = cellsBy(cells, (cell) => cell[kind]);
  return [...users].map(([text, { length }]) => `${withoutArgument(text)} In ${counted(length, "cell")}.`);
}

/** A note starts with its argument's name, which says nothing in a list of the law's values. */
export function withoutArgument(note: string): string {
  return note.replace(/^regime: /, "");
}

export function reviewSheet(cells: readonly ReviewedCell[]): SheetPlan {
  const sheet = new SheetBuilder("Review");
  const errors = cells.filter(({ error }) => error).length;
  sheet.put(0, 0, "Cells that use Provisio", "title");
  sheet.put(1, 0, `${counted(cells.length, "formula")}, ${errors} with an error, when this sheet was written.`, "note");
  sheet.put(2, 0, mixedRegimes(cells) ?? null, "warning");
  for (const [column, header] of HEADERS.entries()) sheet.header(HEADER_ROW, column, header, { ofLabels: true });
  for (const [at, reviewed] of cells.entries()) {
    const { cell, functions, regimes, error, cause, warnings, formula, unconfirmed, overrides } = reviewed;
    const row = HEADER_ROW + 1 + at;
    const texts = [
      cell.sheet,
      address(cell),
      functions.join(", "),
      regimes.join(", "),
      [error, cause, ...warnings].filter(Boolean).join(" "),
    ];
    for (const [column, text] of texts.entries()) sheet.label(row, column, text);
    sheet.put(row, texts.length, formula);
    for (const [offset, values] of [unconfirmed, overrides].entries())
      if (values.length) sheet.put(row, texts.length + 1 + offset, values.map(withoutArgument).join(" "), "flagged");
  }
  return { ...sheet.finish(), frozenRows: HEADER_ROW + 1 };
}
