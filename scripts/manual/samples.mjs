// Calculates each function's samples, and learns from its readers which columns each of its tables has.
import { load, watch } from "./engine.mjs";

/** Given for an argument whose sample is no table, so that its reader says what it expects. */
const ANY_TABLE = [
  ["Heading", "Other heading", "Last heading"],
  [1, 1, 1],
];

/** What the readers of the current call have looked for in each grid: a table's `layout`, or a list's `settings`. */
let sought = [];
watch("src/cells/tables/headers", "findHeader", (grid, layout) => sought.push({ grid, layout }));
watch("src/cells/tables/headers", "hasHeaders", ({ grid }, layout) => sought.push({ grid, layout }));
watch("src/cells/tables/columns", "findColumns", ({ name }, layout) => sought.push({ name, layout }));
watch("src/cells/settings", "readSettings", ({ name }, settings) => sought.push({ name, settings }));
const { MAPPING_HEADERS } = load("src/cells/tables/mapping/mapping");
watch("src/cells/tables/mapping/linesInput", "readLines", ({ name }) =>
  sought.push({ name, layout: { required: [], optional: MAPPING_HEADERS } }),
);

const { columnsOf } = load("src/cells/tables/layout");
const { FUNCTIONS } = load("functions");
const { Evaluator } = load("functions/formulas/evaluate");
const { ParsedFormula } = load("functions/formulas/syntax");
const { InputError } = load("src/core/errors");

/** Each function's signature and help, with `samples`, and with `layout` or `settings` on the parameters that have one. */
export async function withSamples({ functions }, help) {
  const all = [];
  for (const signature of functions) {
    const samples = [];
    for (const formula of help[signature.id].formulas) samples.push(await calculate(formula));
    const [{ args, sought }] = samples;
    const parameters = [];
    for (const [at, parameter] of signature.parameters.entries()) {
      // A repeating parameter takes another function's arguments.
      const shape = parameter.repeating
        ? undefined
        : (shapeOf(parameter, args[at], sought) ??
          shapeOf(parameter, ANY_TABLE, await tryTable(signature.id, args, at)));
      parameters.push({ ...parameter, ...shape });
    }
    all.push({ ...signature, ...help[signature.id], parameters, samples });
  }
  return all;
}

/** A reader may narrow its layout to the columns at hand. The widest that it tried has all that the table may have. */
function shapeOf(parameter, grid, sought) {
  const read = sought.find(({ name }) => name === parameter.name);
  if (read?.settings) return { settings: read.settings };
  const tried = sought.filter((each) => each.layout && grid && each.grid === grid).map(({ layout }) => layout);
  const used = read ? columnsOf(read.layout) : [];
  const [layout] = [read?.layout ?? [], tried]
    .flat()
    .filter((each) => used.every((header) => columnsOf(each).includes(header)))
    .sort((a, b) => columnsOf(b).length - columnsOf(a).length);
  return layout && { layout };
}

async function calculate(text) {
  const formula = new ParsedFormula(text);
  const evaluator = new Evaluator(formula);
  // The arguments come first, so that the tables of a call within them are not taken for this one's.
  const args = [];
  for (const node of formula.root.arguments) args.push(node && (await evaluator.operand(node)).grid);
  sought = [];
  const { result } = await evaluator.call(formula.root);
  return { formula: text, args, result, sought };
}

async function tryTable(id, args, at) {
  sought = [];
  try {
    await FUNCTIONS[id](...Object.assign([...args], { [at]: ANY_TABLE }));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return sought;
}
