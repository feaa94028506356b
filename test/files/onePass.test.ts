// A job that reads its rows once starts from a large file's first rows, and must end as it would on the whole file.
import fc from "fast-check";
import { JOBS, requestOf, runJob } from "../../jobs";
import { nextRow } from "../../src/cells/tables/cursor";
import { Table } from "../../src/cells/tables/table";
import { chooseSheet, openFile, openStreamed } from "../../src/files/readFile";

const HEADER = "Group;Run;Date;Premiums;Claims;Coverage units;Tax;Currency";
const USUAL = "A;new;01.12.2026;1,500;;1;;EUR";
const SETTLING = "A;new;31.12.2026;2,5;;1;;EUR";
const TOTAL = "Total;;;4681;;3120;;";
const NO_TOTAL = "Total;;;99999;;99999;;";
const GIVEN = { groups: [["Group"], ["A"]], curves: [["0%"]], start: [["2026-09-30"]], end: [["2026-12-31"]] };
const bytesOf = (lines) => Buffer.from(lines.join("\n"), "latin1");

/** Counts how often a place is read that lies past the first rows and what the dialect is told from. */
function watched(bytes, place = 60_000) {
  const source = {
    size: bytes.length,
    passes: 0,
    read(offset, wanted) {
      const length = Math.min(wanted, 999);
      if (offset <= place && place < offset + length) source.passes++;
      return bytes.subarray(offset, offset + length);
    },
  };
  return source;
}

async function outcome(open, more = {}) {
  try {
    const file = open();
    const typed = Object.fromEntries(Object.keys(GIVEN).map((name) => [name, name]));
    const order = { job: "close", source: "Test", table: chooseSheet(file), notes: file.notes, typed, ...more };
    const { rows, rejected, record } = await runJob(await requestOf(order, (name) => ({ grid: GIVEN[name] })));
    return { rows, rejected, record: record.filter(([label]) => !/^(Time|SHA)/.test(label)) };
  } catch (error) {
    if (error.name !== "InputError") throw error;
    return error.message;
  }
}

const fromFirstRows = (source) => () => openStreamed("in.csv", source, undefined, { largestWhole: 0, firstRows: 150 });
const book = (...last) => [HEADER, ...Array(120).fill(USUAL), SETTLING, ...Array(2999).fill(USUAL), ...last];

test.each([
  ["only fills a column that is read", ["A;new;30.11.2026;;7,25;1;;EUR"], 1, /"Rows read",3121/],
  ["is a total", [TOTAL, ";;;;;;;", ""], 1, /Row 3122 is the total/],
  ["has too many fields", [`${USUAL};5`], 1, /Row 3122 has 9 fields/],
  ["leaves a quotation mark open", [`"${USUAL}`], 1, /Row 3122 has a quotation mark/],
  ["has no group", [USUAL.slice(1)], 1, /row 3122: it has no Group/],
  ["has another decimal mark", ["A;new;31.12.2026;2.5;;1;;EUR"], 2, /ambiguous/],
  ["has another order of dates", ["A;new;12.31.2026;2,5;;1;;EUR"], 2, /01.12.2026/],
  ["has an amount that is not read", ["A;new;31.12.2026;2,5;;1;9;EUR"], 1, /would be lost/],
  ["has another currency", ["A;new;31.12.2026;2,5;;1;;USD"], 1, /several values/],
  ["is in another encoding", ["\xc4;new;31.12.2026;2,5;;1;;EUR"], 3, /Windows-1252/],
  ["is labelled as a total, but is none", [NO_TOTAL], 2, /"name":"Total"/],
  ["is so labelled, and stands twice", [NO_TOTAL, USUAL, NO_TOTAL], 2, /"name":"Total"/],
  ["is a total far above the end", [TOTAL, ...Array(2500).fill(";;;;;;;")], 3, /Row 3122 is the total/],
])("a late row that %s", async (_, last, passes, expected) => {
  const bytes = bytesOf(book(...last));
  const source = watched(bytes);
  const result = await outcome(fromFirstRows(source));
  expect(result).toEqual(await outcome(() => openFile("in.csv", bytes)));
  expect(JSON.stringify(result)).toMatch(expected);
  expect(source.passes).toBe(passes);
});

test("a refusal from the first rows does not stand if a later row settles the doubt, and a renamed header holds", async () => {
  const bytes = bytesOf([HEADER.replace("Group", "Unit"), ...Array(400).fill(USUAL), SETTLING]);
  const result = await outcome(fromFirstRows(watched(bytes)), { mapping: { Group: "Unit" } });
  expect(result).toEqual(await outcome(() => openFile("in.csv", bytes), { mapping: { Group: "Unit" } }));
  expect([result.rows.length > 0, result.rejected]).toEqual([true, []]);
});

test("any late rows give what the whole file gives", async () => {
  const row = fc.tuple(
    fc.constantFrom("A", "A", "A", "B", '"A"'),
    fc.constantFrom("new", "new", ""),
    fc.constantFrom("01.12.2026", "31.12.2026", "12.31.2026", "2026-12-01", ""),
    fc.constantFrom("1,500", "1.500", "2,5", "2.5", "300", "-3", ""),
    fc.constantFrom("", "7"),
    fc.constantFrom("1", "200"),
    fc.constantFrom("", "", "0", "9"),
    fc.constantFrom("EUR", "EUR", "", "USD"),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(row, { maxLength: 3 }), async (late) => {
      const bytes = bytesOf([HEADER, ...Array(200).fill(USUAL), ...late.map((cells) => cells.join(";"))]);
      expect(await outcome(fromFirstRows(watched(bytes)))).toEqual(await outcome(() => openFile("in.csv", bytes)));
    }),
    { numRuns: 40 },
  );
});

test("each file of a parameter is streamed in one pass, in its own dialect and without its total", async () => {
  const layout = { required: ["Name", "Amount"], id: "Name" };
  function totalOf({ table, rows }) {
    const sample = new Table(table, layout);
    let total = 0;
    for (const cursor = rows(); nextRow(cursor, sample, sample.columns.get("Name"));)
      total += Number(cursor.cell(sample.columns.get("Amount")).replace(",", "."));
    return [table.name, total];
  }
  const parameters = [{ name: "more", range: true, files: "several", streams: true, layout }];
  const run = ({ tables }) => ({ headers: ["File", "Total"], rows: tables.more.map(totalOf), rejected: [] });
  JOBS.push({ id: "sums", streams: true, readsOnce: true, parameters, run });
  const large = watched(
    bytesOf(["Amount;Name", ...Array(40_000).fill(`2,5;${"Long".repeat(6)}`), "100000;Total"]),
    900_000,
  );
  const more = {
    grid: [],
    sources: [{ name: "large.csv", source: large }],
    files: [{ name: "small.csv", bytes: bytesOf(["Name,Amount", "A,1", "B,2"]) }],
  };
  const order = { job: "sums", source: "Test", table: { name: "in", grid: [] }, typed: { more: "Files" } };
  const { rows, record } = await runJob(await requestOf(order, () => more));
  JOBS.pop();
  expect(Object.fromEntries(rows)).toEqual({ "large.csv": 100_000, "small.csv": 3 });
  expect(record).toContainEqual(["Note", "large.csv: Row 40002 is the total of the rows above, and was left out."]);
  expect(large.passes).toBe(1);
});
