// The template: it runs as it is written, and nothing invented reaches a user's ratio unnoticed.
import fc from "fast-check";
import { xlsxBytes } from "../../cli/xlsx";
import { INSURER_TEMPLATES } from "../../jobs/solvency/template";
import { LIFE_INSURER } from "../../jobs/solvency/template/life";
import { NON_LIFE_INSURER } from "../../jobs/solvency/template/nonLife";
import { draftMapping, runBatch } from "../../library/batch";
import { toCell } from "../../src/cells/cell";
import { InputError } from "../../src/core/errors";
import { openFile } from "../../src/files/readFile";
import { withSettings } from "../support/insurers";
import { spoilt } from "../support/junk";

const run = (insurer, regime = 2016, more = {}) =>
  runBatch("solvency", insurer, { curves: "illustrative", regime, ...more });
const warningsOf = ({ record }) => record.filter(([label]) => label === "Warning").map(([, text]) => text);
const ILLUSTRATIVE = expect.stringMatching(/^The curves are illustrative/);

describe.each([
  ["life", LIFE_INSURER, [expect.stringMatching(/Runs regime is 2016/)]],
  ["non-life", NON_LIFE_INSURER, []],
])("the %s template", (kind, bare, warningsOf2027) => {
  const file = { name: "insurer.xlsx", content: xlsxBytes(INSURER_TEMPLATES[kind]().map((plan) => ({ plan }))) };
  const sheets = Object.fromEntries(
    [...openFile(file.name, file.content).sheets].map(([name, read]) => [name, read().grid]),
  );

  test.each([2016, 2027])("gives under %i what its bare rows give, and a ratio that insurers have", async (regime) => {
    const result = await run(file, regime);
    expect(result.rows).toEqual((await run({ sheets: bare }, regime)).rows);
    expect(warningsOf(result)).toEqual([ILLUSTRATIVE, ...(regime === 2027 ? warningsOf2027 : [])]);
    const ratio = Object.fromEntries(result.rows)["SCR ratio"];
    expect(ratio).toBeGreaterThan(1.4);
    expect(ratio).toBeLessThan(2.6);
  });

  test("names the sheets that keep its rows once another has the user's", async () => {
    const volumes = sheets.volumes.map((row) => row.map((cell) => (cell === 3000 ? 3100 : cell)));
    const [, leftovers, ...others] = warningsOf(await run({ sheets: { ...sheets, volumes } }));
    expect(leftovers).toMatch(/^assets, liabilities, counterparties.* and other: the rows are still the template's/);
    expect(others).toEqual([]);
  });

  test("survives junk", async () => {
    const names = Object.keys(sheets).filter((name) => !name.startsWith("#"));
    const grids = names.map((name) => sheets[name]);
    let finished = 0;
    const property = fc.asyncProperty(spoilt(grids, grids.length), async (spoiltGrids) => {
      const given = spoiltGrids.flatMap((grid, at) => (grid ? [[names[at], grid.map((row) => row.map(toCell))]] : []));
      try {
        const { rows } = await run({ sheets: Object.fromEntries(given) }, 2027);
        expect(rows.filter(([, value]) => !Number.isFinite(value))).toEqual([]);
        finished++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message.replace(/"[^"]*"/g, "")).not.toMatch(/\[object|NaN|Infinity|: undefined|undefined[.,]/);
      }
    });
    await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 60), endOnFailure: true });
    expect(finished).toBeGreaterThan(0);
  });
});

test("the illustrative curves serve only the template's date, and either quarter is warned of them", async () => {
  const later = withSettings(NON_LIFE_INSURER, { "Valuation date": "2025-06-30" });
  await expect(run({ sheets: later })).rejects.toThrow(/2025-06-30, but the illustrative set has the curves of/);
  const previous = { previous: { sheets: NON_LIFE_INSURER }, previous_curves: "illustrative" };
  expect(warningsOf(await run({ sheets: NON_LIFE_INSURER }, 2016, previous))).toEqual([
    ILLUSTRATIVE,
    expect.stringMatching(/previous quarter, the curves are illustrative/i),
  ]);
});

test.each(["curves", "previous", "previous_curves"])("a word in place of a file is refused for %s", async (name) => {
  const result = run({ sheets: NON_LIFE_INSURER }, 2016, { [name]: "last quarter" });
  await expect(result).rejects.toThrow(`${name}: there is no file or folder "last quarter".`);
});

test("a mapping is drafted for the insurer's own tables, and not for a filed return", () => {
  const assets = [
    ["C0040", "C0090", "C0170"],
    ["ISIN/DE1", 2, 100],
  ];
  const [headers, ...lines] = draftMapping("solvency", { sheets: { assets, volumes: NON_LIFE_INSURER.volumes } });
  expect(new Set(lines.map((line) => line[headers.indexOf("Table")]))).toEqual(new Set(["volumes"]));
});
