// Proves that workings are the calculation: LibreOffice calculates each audit sheet, as written and with each input changed.
import { FUNCTIONS } from "../../functions";
import { audited } from "../../functions/formulas/audited";
import { evaluateFormula } from "../../functions/formulas/evaluate";
import { explain } from "../../functions/kit/explain";
import { replayOf } from "../../functions/kit/gate";
import { largest } from "../../src/core/arrays";
import { InputError } from "../../src/core/errors";
import { AGREES, auditSheet } from "../../src/sheets/auditSheet";
import { recalculated } from "./libreoffice";

const TOLERANCE = 1e-9;
/** LibreOffice's time to open a book grows with the square of its sheets. */
const SHEETS_IN_A_BOOK = 220;

/** Ways to change an input, tried until the function accepts one. */
const CHANGES = [
  (value, date) => (date ? value + 3 : value ? value * 1.03 : 0.001),
  (value) => value * 0.97,
  (value) => value + 1,
  (value) => value * 2,
];

const stepsOf = ({ inputs, parts }) => [...inputs, ...parts].flatMap((part) => part.steps ?? []);

export function auditSuite(formulas) {
  const cases = new Map();
  const books = [];

  beforeAll(async () => {
    const sheets = [];
    for (const formula of formulas) {
      try {
        const call = await evaluateFormula(formula);
        const original = await audited(call);
        const written = auditSheet(original);
        const variants = await changedInputs(call, original, written);
        for (const each of [written, ...variants])
          each.index = sheets.push({ plan: { ...each.plan, name: `S${sheets.length}`, formats: [] } }) - 1;
        cases.set(formula, { call, written, variants });
      } catch (error) {
        cases.set(formula, { error });
      }
    }
    for (let first = 0; first < sheets.length; first += SHEETS_IN_A_BOOK)
      books.push(await recalculated(sheets.slice(first, first + SHEETS_IN_A_BOOK)));
  }, 900_000);

  test.each(formulas.map((formula) => [formula.slice(0, 110), formula]))("%s", (_, formula) => {
    const { error, call, written, variants } = cases.get(formula);
    if (error) throw error;
    const read = ({ index }, area) => books[Math.floor(index / SHEETS_IN_A_BOOK)](`S${index}`, area);
    const result = written.names.get("Result");
    const wrongSteps = [...written.places].flatMap(([step, area]) =>
      step.values ? mismatch(`step ${step.name}`, read(written, area), Array.from(step.values), 1) : [],
    );
    expect(wrongSteps).toEqual([]);
    expect(mismatch("Result", read(written, result), call.result.flat())).toEqual([]);
    expect(read(written, written.verdict)).toEqual([AGREES]);
    expect(
      variants.flatMap((each) =>
        mismatch(`Result after changing ${each.input}`, read(each, result), each.result.flat()),
      ),
    ).toEqual([]);
    // A calculation with a number to change must have been tried with one changed.
    expect(variants.length > 0).toBe(
      call.args.every((arg) => !arg?.calls.length) && liveInputs([...written.places.keys()]).length > 0,
    );
  });
}

function liveInputs(steps) {
  return steps.filter(
    ({ role, fixed, origins, values }) =>
      role === "input" && !fixed && origins.some((origin, at) => origin && typeof values[at] === "number"),
  );
}

/** For each input, the sheet as written with that input changed. Solved and summarised values are renewed, as an auditor would. */
async function changedInputs(call, original, written) {
  if (original.inner.length) return [];
  const before = stepsOf(original.explanation.workings);
  const variants = [];
  for (const input of liveInputs(before)) {
    const result = await resultAfterChanging(call, input);
    if (!result) continue;
    const after = stepsOf((await explain(result)).workings);
    const cells = written.plan.cells.map((row) => [...row]);
    for (const step of before.filter(
      ({ role, fixed }) => ["solved", "summary"].includes(role) || (role === "input" && !fixed),
    )) {
      const twins = (steps) => steps.filter(({ name, role }) => name === step.name && role === step.role);
      const values = twins(after)[twins(before).indexOf(step)]?.values ?? [];
      const { top, left, columns } = written.places.get(step);
      for (let at = 0; at < Math.min(values.length, step.values.length); at++) {
        if (typeof values[at] === "number") cells[top + Math.floor(at / columns)][left + (at % columns)] = values[at];
      }
    }
    variants.push({ input: input.name, result, plan: { ...written.plan, cells } });
  }
  return variants;
}

async function resultAfterChanging(call, { argument, origins, values, date, shape, rows }) {
  for (const change of CHANGES) {
    const grids = call.args.map((arg) => arg?.grid.map((row) => [...row]) ?? null);
    const grid = grids[replayOf(call.result).names.indexOf(argument)];
    for (const [at, origin] of origins.entries()) {
      const isDiagonal = shape === "matrix" && at % (rows + 1) === 0 && values[at] === 1;
      if (origin && typeof values[at] === "number" && !isDiagonal && grid[origin.row])
        grid[origin.row][origin.column] = change(values[at], date);
    }
    try {
      return await FUNCTIONS[call.name](...grids);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return undefined;
}

/**
 * Relative to the value, or to `share` of the largest beside it (or of 1) if that is more. Intermediate steps get the
 * whole of the largest: the small coefficients of a linear system carry the rounding of the large ones.
 */
function mismatch(what, actual, expected, share = 0.001) {
  if (actual.length !== expected.length)
    return [`${what}: ${actual.length} cells on the sheet, ${expected.length} from the engine`];
  const floor = Math.max(largest(expected.map((value) => Math.abs(value) || 0)), 1) * share;
  const at = expected.findIndex((value, index) =>
    typeof value === "number"
      ? !(
          typeof actual[index] !== "string" &&
          Math.abs(actual[index] - value) <= TOLERANCE * Math.max(Math.abs(value), floor)
        )
      : actual[index] !== value,
  );
  return at < 0
    ? []
    : [
        `${what}, cell ${at + 1}: ${JSON.stringify(actual[at])} on the sheet, ${JSON.stringify(expected[at])} from the engine`,
      ];
}
