import { createHash } from "node:crypto";
import { jobNamed } from "../../jobs";
import { draftMapping, runBatch } from "../../library";
import { JobMapping } from "../../src/batch/jobMapping";
import { csvLine } from "../../src/files/csv";
import { call } from "../support/call";

const gridOf = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.trim().split(","));
const fileOf = (name, grid) => ({ name, content: new TextEncoder().encode(grid.map(csvLine).join("")) });
const recorded = ({ record }, label) => record.filter(([each]) => each === label).map(([, value]) => value);

const MAPPING = gridOf(`
  Header,Column,Scale,Value,Means,Of,Table
  COHORT,Group,,,,,
  WHEN,Date,,,,,
  VAR,Type,,PREM,Premiums,,
  VAR,,-1,DTH,Claims,Amount,
  VAR,,,POLS,Coverage units,,
  VAR,,,MEMO,#,,
  GROSS_K,Amount,1000,,,,
  RIDER,Amount,,,,,
  ,Run,,,new,,
  COHORT,Group,,,,,groups
  LOB,Portfolio,,,,,groups`);
const HEADER = ["COHORT", "WHEN", "VAR", "GROSS_K", "RIDER"];
const EXPORT = [
  ["T", "2026-01-01", "PREM", 0.9, 25],
  ["T", "2026-12-31", "DTH", -0.25, ""],
  ["T", "2026-12-31", "MEMO", "none", ""],
  ["T", "2026-12-31", "POLS", "", 2],
  ["T", "2027-12-31", "DTH", -0.5, -10],
  ["T", "2027-12-31", "POLS", "", 1],
];
const FLOWS = [
  ["T", "new", "2026-01-01", "Premiums", 925],
  ["T", "new", "2026-12-31", "Claims", 250],
  ["T", "new", "2026-12-31", "Coverage units", 2],
  ["T", "new", "2027-12-31", "Claims", 510],
  ["T", "new", "2027-12-31", "Coverage units", 1],
];
const TERMS = { curves: 0.05, start: "2025-12-31", end: "2026-12-31" };
const COHORTS = gridOf("COHORT,LOB\nT,Life");
const times = (count, rows) => Array.from({ length: count }, () => rows).flat();

const closed = (table, mapping = MAPPING) => runBatch("close", table, { ...TERMS, groups: COHORTS }, { mapping });
const closedPlain = (rows) =>
  runBatch("close", [["Group", "Run", "Date", "Type", "Amount"], ...rows], {
    ...TERMS,
    groups: gridOf("Group,Portfolio\nT,Life"),
  });

test("an export and its table of groups close as the plain tables do, and the record says how", async () => {
  const file = fileOf("mapping.csv", MAPPING);
  const run = await closed([["Run 12"], HEADER, ...EXPORT], file);
  expect(run.rows).toEqual((await closedPlain(FLOWS)).rows);
  expect(recorded(run, "SHA-256 of the mapping")).toEqual([createHash("sha256").update(file.content).digest("hex")]);
  expect([...recorded(run, "Rows read"), ...recorded(run, "Rows left out by the mapping")]).toEqual([6, 1]);
  expect(recorded(run, "Mapped")).toEqual(
    expect.arrayContaining([
      'table: Under "VAR", "DTH" means "Claims", with Amount times -1 (2 rows).',
      'groups: "LOB" is Portfolio.',
    ]),
  );
});

describe("a file that is streamed", () => {
  const COPIES = 9000;
  const rows = times(COPIES, EXPORT);
  const large = (...parts) => {
    const file = fileOf("export.csv", parts.flat());
    expect(file.content.length).toBeGreaterThan(1_000_000);
    return file;
  };

  test("closes as the plain table does, even if its first rows are all left out", async () => {
    const run = await closed(large([HEADER], times(25_000, [EXPORT[2]]), rows));
    expect(run.rows).toEqual((await closedPlain(times(COPIES, FLOWS))).rows);
    expect(recorded(run, "Rows left out by the mapping")).toEqual([25_000 + COPIES]);
  });

  test.each([
    [["T", "2027-12-31", "TAX", 1, ""], 'row 54002, VAR: the mapping has no line for the value "TAX"'],
    [["T", "2027-12-31", "DTH", "tbc", ""], 'row 54002, GROSS_K: "tbc" is not a number'],
  ])("stops at a fault in its last row: %j", async (row, cause) => {
    await expect(closed(large([HEADER], rows, [row]))).rejects.toThrow(cause);
  });

  test("stops at a column without a line that is first filled there", async () => {
    const wider = rows.map((row) => [...row, ""]);
    await expect(closed(large([[...HEADER, "FEE"]], wider, [[...EXPORT[0], 3]]))).rejects.toThrow('no line for "FEE"');
  });
});

test("a rejected row has its number in the user's table", async () => {
  const table = gridOf("Title\nG,P,O,R,U\nmemo,1,1,1,1\nA,1,100,2,1\nB,1,100,2,tbc");
  const mapping = gridOf(
    "Header,Column,Scale,Value,Means\nG,Group,,*\nG,,,memo,#\nP,Period\nO,Opening\nR,Rate,0.01\nU,Coverage units",
  );
  const { rows, rejected } = await runBatch("csm", table, {}, { mapping });
  expect(rows[0].slice(0, 4)).toEqual(["A", 1, 100, 2]);
  expect(rejected.map(({ row }) => row)).toEqual([5]);
});

test.each([
  [["FEE", "Fees", "", "", "", "", ""], 'the job has no column "Fees"'],
  [["FEE", "Line", "", "", "", "", "groups"], 'groups has no column "Line"'],
  [["FEE", "Group", "", "", "", "", "gropus"], 'the job has no table "gropus"'],
])("a name that the job does not have is refused: %j", async (line, cause) => {
  await expect(closed([HEADER, ...EXPORT], [...MAPPING, line])).rejects.toThrow(cause);
});

test("a total is left out before its label is, and the decimal mark outlives the cells that showed it", () => {
  const lines = gridOf("Header,Column,Scale,Table\nName,#,,assets\nKurs,Price,2,assets\nWert,Value,,assets");
  const mapping = new JobMapping({ parameters: [], sheets: { assets: undefined } }, { name: "mapping", grid: lines });
  const grid = [
    ["Name", "Kurs", "Wert"],
    ["a", "1,5", "1.200"],
    ["b", "2,5", "1.300"],
    ["Summe", "", "2.500"],
  ];
  expect(mapping.apply({ name: "Assets", grid }, "Assets")).toMatchObject({
    grid: [
      ["Price", "Value"],
      [3, "1.200"],
      [5, "1.300"],
    ],
    usualMark: ",",
  });
});

test("strict refuses a column that a run otherwise passes over", async () => {
  const table = gridOf("Group,Period,Opening,Rate,Coverage units,Owner\nA,1,100,2%,1,Finance");
  expect((await runBatch("csm", table)).rows).toHaveLength(1);
  await expect(runBatch("csm", table, {}, { strict: true })).rejects.toThrow("Owner");
});

describe("a draft", () => {
  const table = gridOf("Bestand\nISIN,Nominal (k),Coupon %,Price %,Art,+/-\nB1,5,3.5,101,Anleihe,1\nB2,7,4,99,Aktie,1");

  test("has guesses, a Scale for each unit, and the values asked for", () => {
    expect(
      draftMapping("market-scr", table, ["art"])
        .slice(1, 9)
        .map((line) => line.slice(0, 4)),
    ).toEqual([
      ["ISIN", "ID", "", ""],
      ["Nominal (k)", "Notional", 1000, ""],
      ["Coupon %", "Coupon", 0.01, ""],
      ["Price %", "Price", "", ""],
      ["Art", "", "", ""],
      ["Art", "", "", "Anleihe"],
      ["Art", "", "", "Aktie"],
      ["+/-", "", "", ""],
    ]);
  });

  test("is refused until each header is decided, and is read back from its CSV", () => {
    const draft = gridOf(
      draftMapping("market-scr", table)
        .map((line) => csvLine(line.slice(0, 7)))
        .join(""),
    );
    expect(() => call("TABLE_MAP", table, draft)).toThrow('"Art" and "+/-"');
    const decided = draft.map(([header, column, ...rest]) => [header, header && (column || "#"), ...rest]);
    expect(call("TABLE_MAP", table, decided)[1]).toEqual(["B1", 5000, 0.035, "101"]);
  });

  test.each(["csm", "close", "market-scr", "curves"])("of the template of %s needs no decision", (id) => {
    const draft = draftMapping(id, jobNamed(id).template);
    expect(draft.filter(([header, column]) => header && !column)).toEqual([]);
  });
});
