// A projection's rows are read many at a time from a large file. That must give what reading each row alone gives.
import fc from "fast-check";
import { requestOf, runJob } from "../../jobs";
import { CsvCursor } from "../../src/files/csvReader/csvCursor";
import { chooseSheet, openStreamed } from "../../src/files/readFile";

const GROUPS = ["A", "B", "C", "D"];
const MONTHS = 40;
const HEADERS = ["Group", "Run", "Date", "Paid", "Premiums", "Claims", "Coverage units"];
const [GROUP, RUN, DATE, PAID, PREMIUMS, CLAIMS, UNITS] = HEADERS.keys();
const GIVEN = {
  groups: [
    ["Group", "Locked date", "Discount units"],
    ...GROUPS.map((name, at) => [name, "2025-12-31", at % 2 ? "yes" : "no"]),
  ],
  curves: [
    ["Date", "Zero"],
    ["2025-12-31", 0.01],
    ["2026-09-30", 0.02],
    ["2026-12-31", 0.03],
  ],
  opening: [["Group", "CSM"], ...GROUPS.map((name) => [name, 5e6])],
  start: [["2026-09-30"]],
  end: [["2026-12-31"]],
};
const monthEnd = (month) => new Date(Date.UTC(2026, 10 + month, 0)).toISOString().slice(0, 10);

const projections = () =>
  GROUPS.flatMap((group, at) =>
    ["opening", "closing"].flatMap((run) =>
      Array.from({ length: MONTHS }, (_, month) => [
        group,
        run === "closing" && month < 3 ? "actual" : run,
        monthEnd(month),
        "",
        (1200 - 29.37 * month + at).toFixed(2),
        (700 + ((month * 37 + run.length) % 11) / 8).toFixed(4),
        String(MONTHS - month),
      ]),
    ),
  );

const DIALECTS = {
  plain: { delimiter: ",", end: "\n", cell: (text) => text },
  quoted: { delimiter: ",", end: "\r\n", cell: (text) => `"${text.replaceAll('"', '""')}"` },
  German: {
    delimiter: ";",
    end: "\r\n",
    cell: (text) => text.replace(/^(\d{4})-(\d\d)-(\d\d)$/, "$3.$2.$1").replace(/^(-?\d+)\.(\d+)$/, "$1,$2"),
  },
};

function fileOf(table, dialect = "plain", order = [...table[0].keys()]) {
  const { delimiter, end, cell } = DIALECTS[dialect];
  const line = (row) => [...order.map((at) => row[at]), ...row.slice(order.length)].map(cell).join(delimiter);
  return Buffer.from(table.map(line).join(end) + end);
}

/** Each column that the mapping reads has another name, one is in thousands and negative, and one stands for two. */
const MAPPING = [
  ["Header", "Column", "Scale", "Value", "Means", "Of"],
  ["COHORT", "Group"],
  ["BASIS", "Run"],
  ["BASIS", "", "", "opening", "opening"],
  ["BASIS", "", "", "actual", "actual"],
  ["BASIS", "", 1.1, "closing", "closing", "Claims"],
  ["BASIS", "", "", "test", "#"],
  ["T", "Date"],
  ["SETTLED", "Paid"],
  ["PREM", "Premiums", 1000],
  ["DEATH", "Claims", 900],
  ["IF", "Coverage units"],
  ["SURR", "Claims", -100],
  ["RESERVE", "#"],
];
const exported = (rows) => [
  ["COHORT", "BASIS", "T", "SETTLED", "PREM", "DEATH", "IF", "SURR", "RESERVE"],
  ...rows.map((row, at) => [...row, `-${at % 50}.25`, `${5000 - at}.5`]),
];

async function outcome(open, { view = "summary", ...more }) {
  const given = { ...GIVEN, view: [[view]] };
  try {
    const file = open();
    const typed = Object.fromEntries(Object.keys(given).map((name) => [name, name]));
    const order = { job: "close", source: "Test", table: chooseSheet(file), notes: file.notes, typed, ...more };
    const { rows, rejected, record } = await runJob(await requestOf(order, (name) => ({ grid: given[name] })));
    return { rows, rejected, record: record.filter(([label]) => !/^(Time|SHA)/.test(label)) };
  } catch (error) {
    if (error.name !== "InputError") throw error;
    return error.message;
  }
}

const asShipped = CsvCursor.prototype.readSeries;
const readSeries = jest.spyOn(CsvCursor.prototype, "readSeries");

/** Checks that both ways agree to the last digit, and returns the result with the number of rows that came in series. */
async function bothWays(bytes, more = {}, firstRows = 150, partSize = 4000) {
  const source = { size: bytes.length, read: (at, size) => bytes.subarray(at, at + Math.min(size, partSize)) };
  const open = () => openStreamed("in.csv", source, undefined, { largestWhole: 0, firstRows });
  readSeries.mockReturnValue(0);
  const rowByRow = await outcome(open, more);
  readSeries.mockReset().mockImplementation(asShipped);
  expect(await outcome(open, more)).toEqual(rowByRow);
  return { result: rowByRow, inSeries: readSeries.mock.results.reduce((count, { value }) => count + value, 0) };
}

const WITH_MAPPING = { mappingTable: { name: "mapping", grid: MAPPING } };
const HALF = GROUPS.length * MONTHS;

test.each(Object.keys(DIALECTS))(
  "most rows of a %s file come in series, with a mapping or without",
  async (dialect) => {
    for (const [table, more] of [[[HEADERS, ...projections()]], [exported(projections()), WITH_MAPPING]]) {
      const { result, inSeries } = await bothWays(fileOf(table, dialect), more);
      expect([result.rows.length, result.rejected]).toEqual([GROUPS.length, []]);
      expect(inSeries).toBeGreaterThan(HALF);
    }
  },
);

test("coverage units fall into the same bands of paragraph 109", async () => {
  const { result } = await bothWays(fileOf([HEADERS, ...projections()]), { view: "109" });
  expect(result.rows.flat().filter((cell) => cell > 0).length).toBeGreaterThan(3);
});

test.each([150, Infinity])("a last row of totals is still found, with %d rows read beforehand", async (firstRows) => {
  const rows = projections();
  const totalOf = (column) => rows.reduce((total, row) => total + Number(row[column]), 0).toFixed(2);
  const total = ["Total", "", "", "", ...[PREMIUMS, CLAIMS, UNITS].map(totalOf)];
  const { result, inSeries } = await bothWays(fileOf([HEADERS, ...rows, total]), {}, firstRows);
  expect(result.record).toContainEqual(["Note", "Row 322 is the total of the rows above, and was left out."]);
  expect(inSeries).toBeGreaterThan(HALF);
});

test.each([
  ["negative coverage units", UNITS, "-1", /row 302 .*coverage units cannot be negative/],
  ["an amount that its Scale makes too large", PREMIUMS, "9000000000000", /row 302 .*must be at most/],
  ["a day that has passed", DATE, monthEnd(1), /row 302 .*the closing run holds what is paid after/],
])("a row with %s is refused, under its own number", async (_, column, cell, cause) => {
  const rows = projections();
  rows[300][column] = cell;
  const { result } = await bothWays(fileOf(exported(rows)), WITH_MAPPING);
  expect(result.rejected).toMatchObject([{ row: 302, cause: expect.stringMatching(cause), group: { rows: 80 } }]);
});

test("whatever is changed in some rows, and wherever the columns stand", async () => {
  const numbers = ["", "0", "-0", "-", "-7.5", "1.500", "1,5", "12.", ".5", "1e3", "1 200", "NA", "007", "5%", "3.1.2"];
  const long = ["1234567890.12", "0.1234567890123456", "123456789012345", "1".repeat(300)];
  const change = fc.oneof(
    fc.tuple(fc.constantFrom(PREMIUMS, CLAIMS, UNITS), fc.constantFrom(...numbers, ...long)),
    fc.tuple(fc.constant(GROUP), fc.constantFrom("A", "E", "", "Total")),
    fc.tuple(fc.constant(RUN), fc.constantFrom("opening", "new", "revised", "test", "")),
    fc.tuple(fc.constantFrom(DATE, PAID), fc.constantFrom("", "2027-02-15", "2027-02-30", "2028-03", monthEnd(30))),
    fc.tuple(fc.constant(HEADERS.length + 2), fc.constantFrom("", "9")),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(2 * HALF - 1), fc.integer({ min: 1, max: 3 }), change), { maxLength: 3 }),
      fc.constantFrom(...Object.keys(DIALECTS)),
      fc.shuffledSubarray([...HEADERS.keys()], { minLength: HEADERS.length }),
      fc.boolean(),
      fc.integer({ min: 100, max: 5000 }),
      async (changes, dialect, order, isMapped, partSize) => {
        const [headers, ...rows] = isMapped ? exported(projections()) : [HEADERS, ...projections()];
        for (const [first, count, [column, cell]] of changes)
          for (const row of rows.slice(first, first + count)) row[Math.min(column, row.length)] = cell;
        await bothWays(fileOf([headers, ...rows], dialect, order), isMapped ? WITH_MAPPING : {}, 150, partSize);
      },
    ),
    { numRuns: 60 },
  );
});
