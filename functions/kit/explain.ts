import type { Grid } from "../../src/cells/cell";
import type { Result } from "../../src/cells/results";
import { InputError } from "../../src/core/errors";
import type { Block, Origin, Step, Value } from "../../src/core/steps";
import { Workings } from "../../src/core/workings";
import type { Explanation, ResultCell } from "../../src/sheets/explanation";
import { replayOf } from "./gate";
import type { Replay } from "./gate";

const MOST_SPILLED_CELLS = 1000;

/** The workings behind what a worksheet function returned; with `only`, behind that one cell of a spill. */
export async function explain(result: Value[][], only?: Origin): Promise<Explanation> {
  const replay = replayOf(result);
  if (!replay) throw new InputError("This function has no workings of its own.");
  const workings = new Workings();
  workings.notes = replay.notes.all();
  if (!replay.spills || only || cellCount(result) === 1) {
    return { workings, result: await explainCell(replay, only ?? { row: 0, column: 0 }, workings) };
  }
  if (cellCount(result) > MOST_SPILLED_CELLS) {
    throw new InputError(`Workings cover at most ${MOST_SPILLED_CELLS} values at once. Give a shorter range.`);
  }
  const cells = result.map((row) => row.map((value): ResultCell => ({ value })));
  for (const [row, values] of result.entries()) {
    for (const [column, value] of values.entries()) {
      const label = [result.length > 1 && `row ${row + 1}`, values.length > 1 && `column ${column + 1}`];
      workings.beginCase(label.filter(Boolean).join(", "));
      if (value === "") continue;
      [[cells[row][column]]] = await explainCell(replay, { row, column }, workings);
    }
  }
  return { workings, result: cells };
}

async function explainCell(replay: Replay, cell: Origin, workings: Workings): Promise<ResultCell[][]> {
  const inputs: (() => Block)[] = [];
  const outcome = await replay.run(cell, (describe) => inputs.push(describe));
  for (const describe of inputs) workings.input(describe());
  outcome.explain(workings);
  const { result } = outcome;
  return linked(typeof result === "object" ? result : { form: "values", grid: [[result]] }, workings.steps);
}

/** Finds the step behind each cell: the last one that is labelled as its column or item is. */
function linked({ form, grid }: Result, steps: readonly Step[]): ResultCell[][] {
  const labelled = (label: Value, shape: Step["shape"]): Step | undefined =>
    steps.findLast(
      (step) =>
        step.label === String(label) && step.shape === shape && step.rows === (shape === "value" ? 1 : grid.length - 1),
    );
  const columns = form === "table" ? grid[0].map((header) => labelled(header, "column")) : [];
  function sourceOf(row: number, column: number): { step?: Step; index: number; name: Value } {
    if (form === "table") return { step: columns[column], index: row - 1, name: grid[0][column] };
    if (form === "list") return { step: labelled(grid[row][0], "value"), index: 0, name: grid[row][0] };
    return { step: steps.at(-1), index: row * grid[row].length + column, name: "the result" };
  }

  return grid.map((values, row) =>
    values.map((value, column): ResultCell => {
      const isHeading = (form === "table" && row === 0) || (form === "list" && column === 0);
      if (isHeading) return { value, heading: true };
      const { step, index, name } = sourceOf(row, column);
      if (step?.values?.[index] === value) return { value, step, index };
      // A column of text needs no step, though an input may have the same label.
      if (typeof value === "string" && (!step || step.role === "input")) return { value };
      throw new Error(`The workings do not end in ${name}: they give ${step?.values?.[index]}, not ${value}`);
    }),
  );
}

function cellCount(grid: Grid): number {
  return grid.length * grid[0].length;
}
