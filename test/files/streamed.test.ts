// A file that is streamed must be read as it would be whole: the same cells, results, notes and refusals.
import fc from "fast-check";
import { requestOf, runJob } from "../../jobs";
import { GroupedRows } from "../../src/batch/groupedRows";
import { GridCursor, Meanings } from "../../src/cells/tables/cursor";
import { Table } from "../../src/cells/tables/table";
import { toNumber } from "../../src/cells/values";
import { oneTo } from "../../src/core/arrays";
import { cursorOver } from "../../src/files/csvReader/csvFile";
import { chooseSheet, openFile, openStreamed, wholeTable } from "../../src/files/readFile";
import { toArgument } from "../../src/files/sourceTable";

const utf8 = (text) => new TextEncoder().encode(text);
/** Gives at most `step` bytes at a time, so that rows and characters are cut everywhere. */
const inSteps = (bytes, step) => ({
  size: bytes.length,
  read: (offset, length) => bytes.slice(offset, offset + Math.min(length, offset ? step : Math.max(step, 4))),
});
const streamed = (bytes, step = 61, encoding = undefined) =>
  openStreamed("in.csv", inSteps(bytes, step), encoding, { largestWhole: 0 });
const whole = (bytes, encoding = undefined) => openFile("in.csv", bytes, encoding);

async function outcome(work) {
  try {
    return await work();
  } catch (error) {
    if (error.name !== "InputError") throw error;
    return error.message;
  }
}

test("any text gives the same cells, or the same refusal", async () => {
  const pieces = [
    ",",
    ",",
    ";",
    "\n",
    "\n",
    "\r\n",
    "\r",
    '"',
    '""',
    '"a,\r\nb"',
    '"x" ',
    " ",
    "Name",
    "é",
    "€",
    "1.5",
    "\u001a",
  ];
  const start = fc.constantFrom("", "\ufeff", "sep=;\r\n", "A,B,C\n", `Aa,Bb,Cc\n${"1,2,3\n".repeat(115)}`);
  const texts = fc.tuple(start, fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 14 }));
  await fc.assert(
    fc.asyncProperty(texts, fc.integer({ min: 1, max: 9 }), async ([top, rest], step) => {
      const bytes = utf8(top + rest.join(""));
      // An empty text has no row, or one that is blank.
      const cellsOf = (open) =>
        outcome(() => wholeTable(chooseSheet(open())).grid.filter((row, at) => at || row.join()));
      expect(await cellsOf(() => streamed(bytes, step))).toEqual(await cellsOf(() => whole(bytes)));
    }),
    { numRuns: 500 },
  );
});

test("a plain number is the double that the readers would give", () => {
  const digits = (maxLength) => fc.stringMatching(new RegExp(`^[0-9]{0,${maxLength}}$`));
  const text = fc.tuple(fc.constantFrom("", "-"), digits(12), fc.constantFrom("", ".", ","), digits(8));
  fc.assert(
    fc.property(text, fc.constantFrom("", '"'), (parts, quote) => {
      const cell = parts.join("");
      const cursor = cursorOver(chooseSheet(streamed(utf8(`Name;Amount\nA;${quote}${cell}${quote}`))).streamed);
      const read = new Float64Array(1);
      while (cursor.next()) cursor.plainNumbers([1], read);
      if (cell && !Number.isNaN(read[0])) expect(read[0]).toBe(toNumber(cell, {}, { describe: () => cell }));
      if (/^-?\d+([.,]\d\d)?$/.test(cell)) expect(read[0]).not.toBeNaN();
    }),
    { numRuns: 1000 },
  );
});

test("a field is known by its key exactly when its text is the same", () => {
  const name = fc.array(fc.constantFrom("a", "b", "é"), { maxLength: 9 }).map((letters) => letters.join(""));
  fc.assert(
    fc.property(name, name, name, (start, one, other) => {
      const text = `Name;Amount\n${start}${one};1\n${start}${other};22`;
      const cursor = cursorOver(chooseSheet(streamed(utf8(text), 7)).streamed);
      while (cursor.at < 1) cursor.next();
      const key = cursor.keyOf(0);
      expect(cursor.holds(0, key)).toBe(true);
      cursor.next();
      expect(cursor.holds(0, key)).toBe(one === other);
    }),
    { numRuns: 1000 },
  );
});

test("a column's meanings are those of its cells, whichever rows are asked about or refused", () => {
  const row = fc.tuple(fc.constantFrom("Group 1", "Group 11", "Group 2", '"Group 1"', "Bad", ""), fc.boolean());
  function read(cell) {
    if (cell === "Bad") throw new Error(cell);
    return cell;
  }
  fc.assert(
    fc.property(fc.array(row, { maxLength: 30 }), (rows) => {
      const text = ["Name;Amount", ...rows.map(([name]) => `${name};1234567`)].join("\n");
      const cursor = cursorOver(chooseSheet(streamed(utf8(text), 200)).streamed);
      const meanings = new Meanings(cursor, 0, read);
      cursor.next();
      for (const [name, isAsked] of rows) {
        cursor.next();
        if (isAsked && name === "Bad") expect(() => meanings.here()).toThrow("Bad");
        else if (isAsked) expect(meanings.here()).toBe(name.replaceAll('"', ""));
      }
    }),
  );
});

async function ran(open, mapping) {
  const file = open();
  const order = { job: "csm", source: "", table: chooseSheet(file), notes: file.notes, typed: {}, mapping };
  const { rows, rejected, record, summary } = await runJob(await requestOf(order, () => undefined));
  return { rows, rejected, summary, record: record.filter(([label]) => !/^(SHA|Time)/.test(label)) };
}

const HEADER = "Group;Period;Opening;Rate;Coverage units";
/** Enough rows to leave the sample's head far behind, and then the ones that matter. */
const book = (header, usual, ...last) => [header, ...oneTo(200).map((at) => `G${at};${usual}`), ...last, ""].join("\n");
const western = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

test.each([
  ["a decimal comma settles 1,500", book(HEADER, "1;1,500;0;1", "Z;1;2,5;0;1"), /"G1",1,1.5,/],
  ["both marks leave it open", book(HEADER, "1;1,500;0;1", "Y;1;2,5;0;1", "Z;1;2.5;0;1"), /ambiguous/],
  ["a date settles the order", book(HEADER, "01/02/2026;9;0;1", "Z;31/01/2026;9;0;1"), /2026-02-01/],
  [
    "so does one among ISO dates",
    book(HEADER, "2026-01-31;9;0;1", "Y;01-02-2026;9;0;1", "Z;20-1-2026;9;0;1"),
    /2026-02-01/,
  ],
  [
    "a rate shows that a column is in percent",
    book(HEADER.replace("Rate", "Rate %"), "1;100;0.1;1", "Z;1;100;3;1"),
    /"G1",1,100,0.1,/,
  ],
  ["no rate does", book(HEADER.replace("Rate", "Rate %"), "1;100;0;1", "Z;1;100;0.1;1"), /read as decimals/],
  ["an unread column has an amount", book(`${HEADER};FX effect`, "1;9;0;1;0", "Z;1;9;0;1;7"), /amounts would be lost/],
  [
    "it has one with a currency",
    book(`${HEADER};FX effect`, "1;9;0;1;none", "Y;1;9;0;1;nil", "Z;1;9;0;1;EUR 7"),
    /would be lost/,
  ],
  ["a column without a header is filled", book(`${HEADER};`, "1;9;0;1;", "Z;1;9;0;1;x"), /column 6 is passed over/],
  ["a total", book(HEADER, "1;9;0;1", "Total;;1800;;200", ";;;;"), /Row 202 is the total/],
  ["a group called Total", book(HEADER, "1;9;0;1", "Total;1;9;0;1"), /"Total",1,9/],
  ["a row is too long", book(HEADER, "1;9;0;1", "Z;1;9;0;1;5"), /Row 202 has 6 fields/],
  ["a quotation mark is open", book(HEADER, "1;9;0;1", "Y;1;9;0;1;5", '"Z;1;9;0;1'), /Row 203 has a quotation mark/],
  ["a row is bad", book(`Title\n\n${HEADER}`, "1;9;0;1", "", "Z;1;9;0;tbc"), /row 205 \(Z\)/],
  ["an accent shows the encoding", western(book(HEADER, "1;9;0;1", "Zürich;1;9;0;1")), /Zürich.*Windows-1252/],
  [
    "the encoding cannot be told",
    western(book(HEADER, "1;9;0;1", '"Y"x', "\xc6\xe8\xe7\xed;1;9;0;1")),
    /cannot be told/,
  ],
  ["it is UTF-16", Buffer.from(`\ufeff${book(HEADER, "1;9;0;1", "Жизнь;1;9;0;1")}`, "utf16le"), /Жизнь/],
])("far down the file, %s", async (_, content, expected) => {
  const bytes = typeof content === "string" ? utf8(content) : content;
  const result = await outcome(() => ran(() => streamed(bytes)));
  expect(result).toEqual(await outcome(() => ran(() => whole(bytes))));
  expect(JSON.stringify(result)).toMatch(expected);
});

test("a header that the user has mapped holds for every row", async () => {
  const bytes = utf8(book(HEADER.replace("Group", "Cohort"), "1;9;0;1"));
  const result = await ran(() => streamed(bytes), { Group: "Cohort" });
  expect(result).toEqual(await ran(() => whole(bytes), { Group: "Cohort" }));
  expect(result.rows).toHaveLength(200);
});

test("groups come whole and in order, however they are mixed and however few rows may be held", () => {
  const names = fc.array(fc.constantFrom("A", "a", "B", "C", "D", "E"), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(names, fc.integer({ min: 1, max: 12 }), (column, mostRowsHeld) => {
      const grid = [["Group"], ...column.map((name) => [name])];
      const table = new Table(toArgument({ name: "in", grid }), { required: ["Group"], id: "Group" });
      const groups = [...new GroupedRows(table, () => new GridCursor(grid), { mostRowsHeld })];
      const keys = column.map((name) => name.toUpperCase());
      const rowsOf = (key) => oneTo(keys.length).filter((at) => keys[at - 1] === key);
      expect(groups.map((rows) => rows.map(({ at }) => at))).toEqual([...new Set(keys)].map(rowsOf));
    }),
  );
});
