import ExcelJS from "exceljs";
import fc from "fast-check";
import { importEiopa } from "../../jobs/eiopa";
import { runJob } from "../../jobs";
import { InputError } from "../../src/core/errors";
import { csvLine } from "../../src/files/csv";
import { chooseSheet, openFile } from "../../src/files/readFile";

const read = (bytes, encoding) => chooseSheet(openFile("in", Buffer.from(bytes), encoding));
const releases = async (bytes) =>
  (await runJob({ job: "csm", source: "", table: read(bytes), parameters: {} })).rows.map((row) => [row[0], row[6]]);

async function xlsx(sheets) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) book.addWorksheet(name).addRows(rows);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

const PLAIN = "Group,Period,Opening,Rate,Coverage units,Changes\nSté €,1,1500,0,1,-1000.5\n";
const EUROPEAN =
  "Quarter-end run\r\n\r\nGROUP;Period;Opening;Rate;Coverage units;Changes\r\n;;;;;\r\nSté €;1;1.500;0%;1;(1.000,50)\r\n";

test.each([
  ["UTF-8", PLAIN],
  ["UTF-16 with tabs", Buffer.from(`\ufeff${PLAIN.replaceAll(",", "\t")}`, "utf16le")],
  ["Windows-1252", Buffer.from(PLAIN.replace("€", "\x80"), "latin1")],
  ["a title, semicolons, decimal commas and brackets", EUROPEAN],
  ["thousands in quotes, and a declared separator", `sep=,\n${PLAIN.replace("1500", '"1,500"')}`],
])("a file in %s is read", async (_, content) => expect(await releases(content)).toEqual([["Sté €", 499.5]]));

test.each([
  [PLAIN.replace("-1000.5", "-1000,5"), /Row 2 has 7 fields, but the header has 6/],
  [PLAIN.replace("Sté", '"Sté'), /quotation mark/],
  [Buffer.from([0xc3, 0xf0, 0xf3, 0xef, 0xef, 0xe0]), /encoding cannot be told/],
  ["", /It is empty/],
])("what cannot be read surely is refused: %#", (content, message) => expect(() => read(content)).toThrow(message));

test("an encoding can be named", () =>
  expect(read([0xc3, 0xf0, 0xf3, 0xef, 0xef, 0xe0], "windows-1251").grid).toEqual([["Группа"]]));

test("in an .xlsx, errors and uncalculated formulas are not blanks", async () => {
  const row = [
    1.5,
    "a & b",
    { richText: [{ text: "ri" }, { text: "ch" }] },
    true,
    null,
    { error: "#DIV/0!" },
    { formula: "1+1" },
    { formula: "1+1", result: 2 },
  ];
  expect(read(await xlsx({ Empty: [], Data: [[], row] })).grid[1]).toEqual([
    1.5,
    "a & b",
    "rich",
    true,
    null,
    "#DIV/0!",
    "#UNCALCULATED!",
    2,
  ]);
});

test("a spoilt file gives a table or a message", async () => {
  for (const original of [
    await xlsx({
      Data: [
        ["Group", 1],
        ["A", 2],
      ],
    }),
    Buffer.from(EUROPEAN),
  ]) {
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(original.length - 1), fc.nat(255)), { maxLength: 4 }),
        fc.nat(30),
        (changes, cut) => {
          const bytes = Uint8Array.from(original).slice(0, original.length - (cut > 20 ? cut : 0));
          for (const [at, byte] of changes) bytes[at] = byte;
          try {
            return Array.isArray(read(bytes).grid);
          } catch (error) {
            return error instanceof InputError;
          }
        },
      ),
    );
  }
});

test("text that looks like a formula stays text in a CSV file", () => {
  expect(csvLine(["=1+1", "-x", "@a", 'a,"b"', -5])).toBe(`'=1+1,'-x,'@a,"a,""b""",-5\n`);
});

test("EIOPA's workbook: the euro's first year at the end of 2024, with the shocks that EIOPA publishes", async () => {
  const sheet = (va, rate) => [
    [],
    [null, "Main menu", "Euro"],
    [null, null, "EUR_31_12_2024_SWP_LLP_20_EXT_40_UFR_3.30"],
    ...Object.entries({ Coupon_freq: 1, LLP: 20, Convergence: 40, UFR: 3.3, alpha: 0.115684, CRA: 10, VA: va }).map(
      (pair) => [null, ...pair],
    ),
    [null, 1, rate],
  ];
  const file = openFile(
    "rates",
    await xlsx({ RFR_spot_no_VA: sheet(null, 0.02236), RFR_spot_with_VA: sheet(23, 0.02466) }),
  );
  const { rows, record } = importEiopa(file, "eur");
  expect(rows).toEqual([[1, 0.02236, 0.03801, 0.00559, 0.02466, 0.04031, 0.00789]]);
  expect(Object.fromEntries(record)).toMatchObject({
    Date: "2024-12-31",
    UFR: 0.033,
    CRA: 0.001,
    VA: 0.0023,
    "Convergence point": 60,
  });
  expect(() => importEiopa(file, "Narnia")).toThrow(/Use Euro/);
});
