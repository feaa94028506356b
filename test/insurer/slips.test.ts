// Each input is left out, doubled and put in another unit in turn. The job must refuse, warn, or keep its ratio.
import { eiopaSheets, LIFE_INSURER, NON_LIFE_INSURER, solvency, withSettings } from "../support/insurers";
import { slipsOf } from "../support/slips";

/** Those that move the ratio by half a point or more, with no word said. */
async function silentSlips(sheets, options, isTried = /./) {
  const base = await solvency(sheets, options);
  expect(base.warnings).toEqual([]);
  const silent = [];
  for (const [description, changed] of [...slipsOf(sheets)].filter(([each]) => isTried.test(each))) {
    const result = await solvency(changed, options).catch((error) => expect(error.name).toBe("InputError"));
    if (result && !result.warnings.length && Math.abs(result.of["SCR ratio"] - base.of["SCR ratio"]) >= 0.005)
      silent.push(description);
  }
  return silent;
}

test("a non-life insurer, with its ledger's total of assets and the previous quarter", async () => {
  const { R0070, R0410 } = (await solvency(NON_LIFE_INSURER, { view: "S.02.01" })).of;
  const sheets = withSettings(NON_LIFE_INSURER, { "Assets total": R0070.C0010 + R0410.C0010 });
  const previous = { previous: { sheets }, previous_curves: { sheets: eiopaSheets() } };
  // Without retentions, these are the exposures of an insurer that has less reinsurance.
  expect(await silentSlips(sheets, previous)).toEqual(["catastrophe, column Retention: left out"]);
}, 120_000);

test("a life insurer's settings, volumes and runs, with neither", async () => {
  const isTried = /^(settings|volumes|liabilities, (all|column|group|run \w+ (Base|Mass lapse|Equity)))/;
  // An insurer need not claim any tax on future profits, and the ratio is lower without it.
  expect(await silentSlips(LIFE_INSURER, {}, isTried)).toEqual(["settings, Future tax: left out"]);
}, 120_000);
