// Every function, with its samples spoilt at random: it must give a finite grid, or a message about the input.
import fc from "fast-check";
import { FUNCTIONS } from "../../functions";
import { evaluateFormula } from "../../functions/formulas/evaluate";
import { explain } from "../../functions/kit/explain";
import { CALCULATIONS } from "../../functions/kit/registry";
import { InputError } from "../../src/core/errors";
import { HELP } from "../support/built";
import { JUNK_CELL, spoilt } from "../support/junk";

const numRuns = Number(process.env.RUNS ?? 150);

async function expectSound(name, args, withWorkings) {
  try {
    const grid = await FUNCTIONS[name](...args);
    expect(grid.flat().filter((cell) => typeof cell !== "string" && !Number.isFinite(cell))).toEqual([]);
    if (withWorkings) await explain(grid);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Such words in a message are a fault of ours showing through.
    expect(error.message.replace(/"[^"]*"/g, "")).not.toMatch(/\[object|NaN|Infinity|: undefined|undefined[.,]/);
  }
}

test.each(Object.keys(CALCULATIONS))("%s survives junk, and so do its workings", async (name) => {
  const samples = [];
  for (const formula of HELP[name].formulas)
    samples.push((await evaluateFormula(formula)).args.map((arg) => arg?.grid ?? null));
  let run = 0;
  const spoiltArguments = fc.constantFrom(...samples).chain((args) => spoilt(args, FUNCTIONS[name].length));
  await fc.assert(
    fc.asyncProperty(spoiltArguments, (args) => expectSound(name, args, run++ % 3 === 0)),
    { numRuns, endOnFailure: true },
  );
});

test("AUDIT_STEPS survives junk", async () => {
  const name = fc.oneof(JUNK_CELL, fc.constantFrom("RA_VAR", "constructor", "__proto__", "AUDIT_STEPS"));
  await fc.assert(
    fc.asyncProperty(name, spoilt([[[150]], [[0.75]], [[10]]], 5), (...args) => expectSound("AUDIT_STEPS", args)),
    { numRuns },
  );
});
