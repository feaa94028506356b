// Every function's samples, entered as the Functions tab enters them, against what the pane works out without the host.
import { evaluateFormula } from "../../functions/formulas/evaluate";
import { pause } from "../../functions/kit/pace";
import type { Grid } from "../../src/cells/cell";
import { InputError, messageOf } from "../../src/core/errors";
import { cellAt } from "../../src/core/notation";
import { counted } from "../../src/core/text";
import type { FunctionHelp } from "../catalogue";
import { compared, failed, notChecked, passed } from "./finding";
import type { Finding, Outcome } from "./finding";
import type { Trial } from "./trial";

interface Sample {
  id: string;
  formula: string;
  expected: Grid;
  /** Its first row on the sheet. An empty row follows its last. */
  top: number;
  /** Why there is nothing to compare. */
  fault?: string;
}

export async function checkSamples(trial: Trial, catalogue: readonly FunctionHelp[]): Promise<Finding[]> {
  const samples: Sample[] = [];
  let rows = 0;
  for (const { id, formulas } of catalogue) {
    for (const formula of formulas) {
      const sample = { id, formula, top: rows, ...(await expectedOf(formula)) };
      samples.push(sample);
      rows += sample.expected.length + 1;
    }
    await pause();
    trial.signal?.throwIfAborted();
  }
  const columns = Math.max(...samples.map(({ expected }) => expected[0].length)) + 1;
  // A last row of text makes the workbench's sheet large enough for every result.
  const end = Array<string>(columns).fill("End");
  const sheet = await trial.addSheet({ cells: [...Array.from({ length: rows }, () => []), end] });
  for (const sample of samples) {
    trial.signal?.throwIfAborted();
    await trial.workbook.enterFormula({ sheet, ...cellAt(sample.top, 0) }, sample.formula).catch((error: unknown) => {
      if (error instanceof InputError) throw error;
      sample.fault = `The host would not take the formula: ${messageOf(error)}`;
    });
  }
  return trial.settled(async () => {
    const shown = await trial.values({ sheet, top: 0, left: 0, rows, columns });
    return catalogue.map(({ id }) => {
      const own = samples.filter((sample) => sample.id === id);
      return { check: id, ...outcomeOf(own, shown) };
    });
  });
}

async function expectedOf(formula: string): Promise<Pick<Sample, "expected" | "fault">> {
  try {
    return { expected: (await evaluateFormula(formula)).result };
  } catch (error) {
    return { expected: [[null]], fault: `The pane could not work it out: ${messageOf(error)}` };
  }
}

function outcomeOf(samples: readonly Sample[], shown: Grid): Outcome {
  if (!samples.length) return notChecked("It has no sample.");
  for (const { formula, expected, top, fault } of samples) {
    if (fault) return failed(`${fault} The formula was ${formula}`);
    const { verdict, detail } = compared(shown.slice(top, top + expected.length + 1), expected, "");
    if (verdict === "Failed") return failed(`${detail} The formula was ${formula}`);
  }
  const cells = samples.flatMap(({ expected }) => expected.flat());
  return passed(`${counted(cells.length, "cell")} as expected, from ${counted(samples.length, "sample")}.`);
}
