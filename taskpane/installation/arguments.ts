// How arguments reach a function. Hosts differ here, and Microsoft documents little of it.
import { evaluateFormula } from "../../functions/formulas/evaluate";
import type { Cell } from "../../src/cells/cell";
import { cellAt } from "../../src/core/notation";
import { compared, notChecked, passed } from "./finding";
import type { Finding, Outcome } from "./finding";
import type { Trial } from "./trial";

/**
 * Each can be done by hand. At 99.5%, RA_VAR is the one-year amount times the root of the years.
 * VA_PERMANENT is the product of its two arguments and 85%, or 65% under the regime of 2016.
 */
const CALLS: [check: string, formula: string, expected: number][] = [
  ["Optional arguments left out", "=VA_PERMANENT(0.01, 0.5)", 0.00425],
  ["A skipped argument keeps its place", "=VA_PERMANENT(0.01, 0.5, , 2016)", 0.00325],
  [
    "A skipped argument in workings",
    '=LET(steps, AUDIT_STEPS("VA_PERMANENT", 0.01, 0.5, , 2016), INDEX(steps, ROWS(steps), 3))',
    0.00325,
  ],
  ["Text with a decimal comma", '=VA_PERMANENT("0,4%", 0.5)', 0.0017],
  ["One function inside another", "=RA_VAR(RA_VAR(150, 0.995, 4), 0.995, 9)", 900],
];

export async function checkArguments(trial: Trial): Promise<Finding[]> {
  const sheet = await trial.addSheet({ cells: CALLS.map(([, formula]) => [{ formula }]) });
  return trial.settled(async () => {
    const shown = await trial.values({ sheet, ...cellAt(0, 0), rows: CALLS.length });
    return CALLS.map(([check, formula, expected], at) => ({
      check,
      ...compared([shown[at]], [[expected]], `${formula} gives ${expected}.`),
    }));
  });
}

export async function checkEmptyCells(trial: Trial): Promise<Finding[]> {
  const { result: curve } = await evaluateFormula("=SW_ZERO(7, {1;2;10;20}, {0.02;0.022;0.026;0.027}, 0.033)");
  const sheet = await trial.addSheet({
    cells: [
      [1, 0.02, 1, 0.02, { formula: "=SW_ZERO(7, A1:A8, B1:B8, 0.033)" }],
      [2, 0.022, 2, 0.022, { formula: "=SW_ZERO(7, C1:C5, D1:D5, 0.033)" }],
      [10, 0.026, 5, null, { formula: "=VA_PERMANENT(0.01, 0.5, D3)" }],
      [20, 0.027, 10, 0.026, { formula: "=VA_PERMANENT(D3, 0.5)" }],
      [null, null, 20, 0.027],
    ],
  });
  return trial.settled(async () => {
    const [[belowTable], [amongQuotes], [optional], [required]] = await trial.values({
      sheet,
      ...cellAt(0, 4),
      rows: 4,
    });
    const ofOptional = compared([[optional]], [[0.00425]], "The default applies.");
    const ofTable = compared([[belowTable]], curve, "They are left out of the curve.");
    // A refusal is safe, but says nothing about the empty cell if the whole table is refused too.
    const isRefused = amongQuotes === "#VALUE!" && ofTable.verdict === "Passed";
    const ofQuotes = isRefused
      ? passed("It is refused with #VALUE!, and so is not taken for a rate of 0.")
      : compared([[amongQuotes]], curve, "The curve is fitted without it.");
    return [
      { check: "Empty rows below a table", ...ofTable },
      { check: "An empty cell among quotes", ...ofQuotes },
      { check: "An empty optional argument", ...ofOptional },
      { check: "An empty required argument", ...ofEmptyRequired(required, ofOptional) },
    ];
  });
}

function ofEmptyRequired(found: Cell, ofSoundCall: Outcome): Outcome {
  if (ofSoundCall.verdict !== "Passed") return notChecked("The same function failed on sound input.");
  if (found !== 0) return compared([[found]], [["#VALUE!"]], "The call is refused.");
  const detail =
    "This host passes an empty cell as 0, so a function cannot tell a forgotten input from a zero. " +
    "Review the workbook in the pane to find such cells.";
  return { verdict: "Warning", detail };
}
