// Every job, with its template and parameters spoilt at random: it must give finite figures, or a message about the input.
import fc from "fast-check";
import { JOBS } from "../../jobs";
import { runSheets } from "../../src/batch/runSheets";
import { toCell } from "../../src/cells/cell";
import { InputError } from "../../src/core/errors";
import { run, sampleCells } from "../support/jobs";
import { spoilt } from "../support/junk";

const numRuns = Number(process.env.RUNS ?? 60);
const asGrid = (cells) => (Array.isArray(cells) ? cells : [[cells]]).map((row) => [row].flat().map(toCell));

function expectPlainWords(message) {
  // Such words in a message are a fault of ours showing through.
  expect(message.replace(/"[^"]*"/g, "")).not.toMatch(/\[object|NaN|Infinity|: undefined|undefined[.,]/);
}

test.each(JOBS.filter((job) => !job.sheets))("the job $id survives junk", async (job) => {
  const samples = await sampleCells(job);
  const names = job.parameters.map(({ name }) => name);
  const given = [job.template, ...names.map((name) => (name in samples ? asGrid(samples[name]) : null))];
  let finished = 0;
  const property = fc.asyncProperty(spoilt(given, given.length), async ([table, ...others]) => {
    const parameters = Object.fromEntries(
      names.flatMap((name, at) => (others[at] ? [[name, asGrid(others[at])]] : [])),
    );
    try {
      const result = await run(job.id, asGrid(table ?? null), parameters);
      expect(result.rows.flat().filter((cell) => typeof cell !== "string" && !Number.isFinite(cell))).toEqual([]);
      for (const { cause } of result.rejected) expectPlainWords(cause);
      runSheets(result);
      finished++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expectPlainWords(error.message);
    }
  });
  await fc.assert(property, { numRuns, endOnFailure: true });
  expect(finished).toBeGreaterThan(0);
});
