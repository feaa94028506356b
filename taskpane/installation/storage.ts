// That what the pane writes comes back as it was written.
import { counted } from "../../src/core/text";
import { compared, failed, passed } from "./finding";
import type { Finding } from "./finding";
import type { Trial } from "./trial";

const TEXTS = ["=1+1", "+39 02", "-x", "@SUM(A1)", "007", "2024-12-31", "5%", "TRUE", "'quoted'", "Zürich, € 5, ω"];

export async function checkText(trial: Trial): Promise<Finding[]> {
  const sheet = await trial.addSheet({ cells: [TEXTS] });
  const shown = await trial.values({ sheet, top: 0, left: 0, rows: 1, columns: TEXTS.length });
  const detail = "Text such as =1+1, 007 or 2024-12-31 does not become a formula, a number or a date.";
  return [{ check: "Text stays text", ...compared(shown, [TEXTS], detail) }];
}

/** About 6 MB, which is more than Excel on the web takes in one request. */
const LARGE = { rows: 10_000, columns: 10, textLength: 420 };
/** Excel keeps 15 digits. */
const LAST_DIGIT = 1e-14;

export async function checkLargeWrite(trial: Trial): Promise<Finding[]> {
  const { rows, columns, textLength } = LARGE;
  const cells = Array.from({ length: rows }, (_, row) => [
    ...Array.from({ length: columns - 1 }, (_, column) => (row * columns + column + 1) / 7),
    `Row ${row + 1} `.padEnd(textLength, "x"),
  ]);
  const sheet = await trial.addSheet({ cells });
  const shown = await trial.values({ sheet, top: 0, left: 0, rows: rows + 1, columns });
  const detail = `${counted(rows * columns, "cell")}, about 6 MB, were written and read back.`;
  return [{ check: "A large write", ...compared(shown, cells, detail, LAST_DIGIT) }];
}

export async function checkSettings(trial: Trial): Promise<Finding[]> {
  const check = "Saved settings";
  // Saved runs are JSON, and each save replaces the last.
  for (const text of [JSON.stringify(TEXTS), JSON.stringify(Array(1000).fill(TEXTS))]) {
    const kept = await trial.saveSetting(text);
    if (kept === text) continue;
    const found = kept === undefined ? "nothing" : `a different text, of ${counted(kept.length, "character")},`;
    return [{ check, ...failed(`A text of ${counted(text.length, "character")} was saved, but ${found} came back.`) }];
  }
  return [{ check, ...passed("A setting was saved, replaced by one of about 100 kB, and read back each time.") }];
}
