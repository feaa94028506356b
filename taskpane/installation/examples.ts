// Examples against their published figures, which owe nothing to Provisio or to this machine's arithmetic.
import { EXAMPLES } from "../../examples";
import { exampleSheet } from "../../examples/kit/layout";
import type { ExampleSheet } from "../../examples/kit/layout";
import { isErrorText } from "../../src/cells/cell";
import type { Grid } from "../../src/cells/cell";
import { address, cellAt } from "../../src/core/notation";
import { counted } from "../../src/core/text";
import type { Example } from "../../examples/kit/example";
import { described, failed, notChecked, passed } from "./finding";
import type { Finding, Outcome } from "./finding";
import type { Trial } from "./trial";

const IDS = ["euro-curve", "ra-by-confidence", "csm-roll-forward", "mack"];
export const CHECKED_EXAMPLES = EXAMPLES.filter(({ id }) => IDS.includes(id));

export async function checkExample(trial: Trial, example: Example): Promise<Finding[]> {
  const { plan, checks } = exampleSheet(example);
  const sheet = await trial.addSheet(plan);
  // A figure in which the source has slipped is meant to differ.
  const figures = checks.filter(({ isSlip }) => !isSlip);
  return trial.settled(async () => {
    const used = (await trial.workbook.usedRange(sheet)) ?? cellAt(0, 0);
    const all = { sheet, top: 0, left: 0, rows: used.top + used.rows, columns: used.left + used.columns };
    return [{ check: `Example: ${example.title}`, ...outcomeOf(await trial.values(all), figures) }];
  });
}

function outcomeOf(shown: Grid, figures: ExampleSheet["checks"]): Outcome {
  for (const [top, row] of shown.entries()) {
    const left = row.findIndex(isErrorText);
    if (left >= 0) return failed(`${address(cellAt(top, left))} shows ${row[left]}.`);
  }
  for (const { what, cell, printed, tolerance } of figures) {
    const found = shown[cell.top]?.[cell.left];
    const agrees = typeof found === "number" && Math.abs(found - printed) <= tolerance;
    if (!agrees) return failed(`${what}: ${printed} is published, but ${address(cell)} has ${described(found)}.`);
  }
  if (!figures.length) return notChecked("It has no published figures.");
  return passed(`It reproduces ${counted(figures.length, "published figure")}, and no cell shows an error.`);
}
