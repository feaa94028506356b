// Excel's Data Tables and Goal Seek do not work with an add-in's functions. This job stands in for both.
import type { Operand } from "../functions/formulas/operand";
import { notesOf } from "../functions/kit/gate";
import { rowNumber } from "../src/batch/groups";
import type { AnyRow } from "../src/batch/groups";
import type { Job, Rejection } from "../src/batch/job";
import type { Argument } from "../src/cells/argument";
import { isBlank } from "../src/cells/cell";
import type { Cell } from "../src/cells/cell";
import { parseNumberText } from "../src/cells/numberText";
import { AMOUNT } from "../src/cells/quantities";
import { Table } from "../src/cells/tables/table";
import { InputError } from "../src/core/errors";
import type { Note, Value } from "../src/core/steps";
import { counted, plain, show } from "../src/core/text";
import { decimals } from "../src/sheets/looks";

const MOST_CASES = 100_000;
const CASES_CHARTED = 60;
const BISECTIONS = 60;

type Case = Map<string, { cell: Cell; row?: AnyRow }>;

export const SENSITIVITY_JOB: Job = {
  id: "sensitivity",
  title: "Sensitivity",
  description:
    "A formula over every combination of inputs, or solved for a target. Each column's header is a name in the formula, and its cells the values to try.",
  parameters: [
    {
      name: "formula",
      required: true,
      help: "A formula that gives one value. INDEX picks one from a table.",
      sample: "=RA_VAR(150, confidence, years)",
    },
    { name: "solve", help: "To seek a target: the name in the formula to solve for. It has no column." },
    { name: "target", help: "The value that the formula should give." },
    { name: "low", help: "The least value to try." },
    { name: "high", help: "The greatest value to try." },
  ],
  formats: { Result: decimals(6) },
  template: [
    ["confidence", "years"],
    [0.7, 5],
    [0.8, 10],
    [0.9, null],
  ],
  async run({ table, parameters, report, note }) {
    // Loaded here, so that the other jobs start without Excel's own functions.
    const { Evaluator } = await import(/* webpackMode: "eager" */ "../functions/formulas/evaluate");
    const { constantOperand } = await import(/* webpackMode: "eager" */ "../functions/formulas/operand");
    const { ParsedFormula, referencesIn } = await import(/* webpackMode: "eager" */ "../functions/formulas/syntax");
    const formula = new ParsedFormula(parameters.formula.text());
    const unknown = parameters.solve.isOmitted ? undefined : parameters.solve.text();
    const seek = unknown === undefined ? [] : ["target", "low", "high"].map((name) => parameters[name].number(AMOUNT));
    const used = new Map(referencesIn(formula.root).map(({ value }) => [plain(value), value]));
    if (unknown && !used.delete(plain(unknown)))
      parameters.solve.refuse(`${show(unknown)} is not a name in the formula.`);
    const names = [...used.values()];
    const cases = combinations(names.length ? new Table<string>(table, { required: names }).rows : [], names, table);

    async function valueOf(inputs: Case): Promise<Value> {
      const resolve = async (name: string): Promise<Operand> =>
        constantOperand(name, [[inputs.get(plain(name))?.cell ?? null]]);
      const operand = await new Evaluator(formula, { resolve }).operand(formula.root);
      for (const each of notesWithin(operand)) note(each);
      const { grid } = operand;
      const [[value]] = grid;
      if (grid.length > 1 || grid[0].length > 1)
        throw new InputError("formula: it gives a table. Pick one value from it with INDEX.");
      if (typeof value === "string" || Number.isFinite(value)) return value as Value;
      throw new InputError("formula: it gives no number for these inputs.");
    }
    const rows: Value[][] = [];
    const rejected: Rejection[] = [];
    for (const [done, inputs] of cases.entries()) {
      const cells = [...inputs.values()].map(({ cell }) => (typeof cell === "number" ? cell : String(cell)));
      try {
        const at = async (x: number): Promise<number> =>
          Number(await valueOf(new Map(inputs).set(plain(unknown ?? ""), { cell: x })));
        rows.push([...cells, unknown ? await bisect(at, seek) : await valueOf(inputs)]);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const blamed = inputs.get(plain(error.message.split(":")[0])) ?? [...inputs.values()][0];
        rejected.push({
          row: blamed?.row ? rowNumber(blamed.row) : table.firstRow,
          cause: `With ${names.map((name, at) => `${name} = ${cells[at]}`).join(", ")}: ${error.message}`,
        });
      }
      report((done + 1) / cases.length);
    }
    const last = unknown ?? "Result";
    const charted = rows.slice(0, CASES_CHARTED).map((row) => [row.slice(0, -1).join(", "), row[names.length]]);
    return {
      headers: [...names, last],
      rows,
      rejected,
      summary: { title: "The first cases", chart: "column", headers: [names.join(", "), last], rows: charted },
    };
  },
};

/** The notes of every call that gave a value, however deeply it is nested. */
function notesWithin(operand: Operand | null): Note[] {
  return (operand?.calls ?? []).flatMap(({ result, args }) => [...notesOf(result), ...args.flatMap(notesWithin)]);
}

function combinations(rows: readonly AnyRow[], names: readonly string[], table: Argument): Case[] {
  let cases: Case[] = [new Map()];
  for (const name of names) {
    const values = rows.filter((row) => !isBlank(row.cell(name))).map((row) => ({ row, cell: asValue(row, name) }));
    if (!values.length) table.refuse(`the column ${name} is empty.`);
    if (cases.length * values.length > MOST_CASES)
      table.refuse(`there are more than ${counted(MOST_CASES, "combination")}. Try fewer values.`);
    cases = cases.flatMap((earlier) => values.map((value) => new Map(earlier).set(plain(name), value)));
  }
  return cases;
}

/** A file's numbers arrive as text, and arithmetic in the formula needs them as numbers. Words are left to the function. */
function asValue(row: AnyRow, name: string): Cell {
  const cell = row.cell(name);
  const unit = typeof cell === "string" ? parseNumberText(cell)?.unit : undefined;
  return unit && unit !== "time" ? row.number(name, AMOUNT) : cell;
}

async function bisect(valueAt: (x: number) => Promise<number>, [target, least, most]: number[]): Promise<number> {
  let low = least;
  let high = most;
  const atLow = await valueAt(low);
  const atHigh = await valueAt(high);
  if (!((atLow - target) * (atHigh - target) <= 0)) {
    throw new InputError(
      `target: between low and high the formula runs from ${show(atLow)} to ${show(atHigh)}, and so misses ${show(target)}.`,
    );
  }
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (((await valueAt(middle)) - target) * (atLow - target) > 0) low = middle;
    else high = middle;
  }
  if (Math.abs((await valueAt(high)) - target) > 1e-7 * Math.abs(atHigh - atLow))
    throw new InputError(`target: the formula jumps past it at ${show(high)}.`);
  return high;
}
