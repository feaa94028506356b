import { requestOf, runJob } from "../../jobs";
import { runBatch } from "../../library";
import { runSheets } from "../../src/batch/runSheets";
import { isoDate } from "../../src/core/dates";
import { BytesInMemory } from "../../src/files/byteSource";
import { chooseSheet, openStreamed } from "../../src/files/readFile";
import { VIEWS } from "../../src/ifrs17/close/reports/views";
import { argumentsOf, randomBook } from "../ifrs17/randomBook";
import { call, columns, expectClose } from "../support/call";

const [FIRST, SECOND] = randomBook(11);
const close = (inputs, view) => call("IFRS_CLOSE", ...argumentsOf(inputs, view));
const INPUTS = { ...SECOND, opening: close(FIRST, "closing"), earlier: close(FIRST, "movements") };

/** With semicolons, decimal commas and the day first. */
function asCsv(grid) {
  const written = (cell, column) => {
    if (typeof cell !== "number") return cell;
    if (/Date|Paid/.test(grid[0][column])) return cell ? isoDate(cell).split("-").reverse().join(".") : "";
    return String(cell).replace(".", ",");
  };
  return new TextEncoder().encode(grid.map((row) => row.map(written).join(";")).join("\r\n"));
}

async function run({ flows, ...parameters }, forSheets = false) {
  const table = chooseSheet(openStreamed("flows.csv", new BytesInMemory(asCsv(flows)), undefined, 0));
  const typed = Object.fromEntries(Object.keys(parameters).map((name) => [name, name]));
  const cellsOf = (name) => ({ grid: Array.isArray(parameters[name]) ? parameters[name] : [[parameters[name]]] });
  return runJob(await requestOf({ job: "close", source: "Test", table, typed, forSheets }, cellsOf));
}

test.each(VIEWS)("the view %s of a streamed file is that of IFRS_CLOSE", async (view) => {
  const { headers, rows } = await run({ ...INPUTS, view });
  const dated = (row) => row.map((cell, at) => (cell && /^(Date|From|To)$/.test(headers[at]) ? isoDate(cell) : cell));
  const [top, ...expected] = close(INPUTS, view);
  expect([headers, ...rows]).toEqual([top, ...expected.map(dated)]);
});

test("a bad row holds back its group and the reinsurance of it, and no other", async () => {
  const bad = [
    ["Motor", "closing", "Claims", INPUTS.start, 0, 5],
    ["Marine", "closing", "Claims", INPUTS.end + 9, 0, 5],
  ];
  const { rows, rejected, record } = await run({ ...INPUTS, flows: [...INPUTS.flows, ...bad] });
  expect(rows).toEqual(
    close(INPUTS)
      .slice(1)
      .filter(([name]) => name !== "Motor" && name !== "Quota"),
  );
  expect(rejected.map(({ group, cause }) => `${group.name}: ${cause}`)).toEqual([
    expect.stringMatching(new RegExp(`^Motor: flows.csv, row ${INPUTS.flows.length + 1} .*closing run`)),
    expect.stringMatching(/^Marine: .*not in groups/),
    expect.stringMatching(/^Quota: .*covers "Motor", which is held back/),
  ]);
  const theirRows = INPUTS.flows.filter(([name]) => name === "Motor" || name === "Quota");
  expect(record).toContainEqual(["Rows rejected", theirRows.length + 2]);
});

test("the pack's totals are those of the groups, and it has a waterfall", async () => {
  const sheets = runSheets(await run(INPUTS, true));
  const cellsOf = (name) => sheets.find((sheet) => sheet.name === name).cells;
  expect(sheets[0].charts).toMatchObject([{ type: "waterfall" }]);
  const { CSM, Group } = columns(close(INPUTS));
  const issued = CSM.filter((_, at) => Group[at] !== "Treaty").reduce((a, b) => a + b);
  expectClose(cellsOf("Overview").find(([label]) => label === "Closing")[1], issued, 1e-8);
  expectClose(
    cellsOf("109 CSM release")
      .find(([label]) => label === "CSM")
      .at(-1),
    issued,
    1e-8,
  );
});

test("the pack's own sheets open the next quarter", async () => {
  const sheets = runSheets(await run(FIRST, true));
  const cellsOf = (name) =>
    sheets.find((sheet) => sheet.name === name).cells.map((row) => Array.from(row, (cell) => cell ?? null));
  const { rows } = await run({ ...INPUTS, opening: cellsOf("Closing"), earlier: cellsOf("Movements"), view: "100" });
  const figures = (grid) => grid.flat().filter(Number.isFinite);
  expectClose(figures(rows), figures(close(INPUTS, "100")), 1e-5);
});

test.each(["Term", "Linked", "Motor", "Treaty"])(
  "the audit sheet of %s ends in the run's own figures",
  async (audit) => {
    const { sheets, rows } = await run({ ...INPUTS, audit }, true);
    const checked = sheets.at(-1).cells.findLast((row) => row[1] === audit && typeof row[2] === "number");
    expect(checked.slice(1)).toEqual(rows.find(([name]) => name === audit));
  },
);

test("a program gives a file, and takes the rows as they come", async () => {
  const { flows, ...parameters } = INPUTS;
  const taken = [];
  const file = { name: "flows.csv", content: asCsv(flows) };
  const { rows } = await runBatch("close", file, parameters, { onRows: (part) => void taken.push(...part) });
  expect([rows, taken]).toEqual([[], close(INPUTS).slice(1)]);
});
