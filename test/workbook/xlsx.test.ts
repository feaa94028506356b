// The workbench's opening and saving of .xlsx, without its user interface.
import { isOurs } from "../../functions/formulas/syntax";
import { readBook } from "../../src/files/xlsx/reading/readBook";
import { openBook } from "../../workbench/openBook";
import { fromUniverRule, toUniverRule } from "../../workbench/univerRules";
import { changedResults, changesNotice, prepareBook } from "../../workbench/xlsx/open";
import { toXlsx } from "../../workbench/xlsx/save";
import { storedBook, tableXml } from "../support/storedBook";
import { headlessWorkbench } from "../support/univer";

let bench;
beforeEach(() => (bench = headlessWorkbench()));
afterEach(() => bench.close());

async function open(bytes) {
  const { book, losses } = await prepareBook("book.xlsx", bytes, bench.workbook);
  openBook(bench.api, book);
  await bench.workbook.calculated();
  const changes = await changedResults(book, bench.workbook);
  return { losses, changes: changes.length ? changesNotice(changes) : undefined };
}
const saved = () => readBook("saved.xlsx", toXlsx(bench.workbook).bytes, { isOurs });
const column = async (left, rows) =>
  (await bench.workbook.values({ sheet: "Data", top: 0, left, rows, columns: 1 })).flat();

async function change(address, value) {
  bench.workbook.book.getSheetByName("Data").getRange(address).setValue(value);
  await bench.workbook.calculated();
}

test("a spill reference follows its spill as it grows and shrinks", async () => {
  const cells = {
    A1: 2,
    A2: 1,
    B1: { f: "_xlfn.SEQUENCE(A1)", v: 1, spill: "B1:B2" },
    B2: 2,
    C1: { f: "A2*SUM(_xlfn.ANCHORARRAY(B1))", v: 3, spill: "C1" },
    C2: { f: "ROWS(_xlfn.ANCHORARRAY(B1))", v: 2, spill: "C2" },
  };
  expect(await open(storedBook({ Data: cells }))).toEqual({ losses: [], changes: undefined });
  await change("A1", 4);
  expect(await column(2, 2)).toEqual([10, 4]);
  await change("A2", 2);
  expect(await column(2, 2)).toEqual([20, 4]);
  await change("A1", 1);
  expect(await column(2, 2)).toEqual([2, 1]);
  await change("A2", 3);
  expect(await column(2, 2)).toEqual([3, 1]);
});

test("names, tables and shared formulas calculate, and are saved", async () => {
  const cells = {
    ...{ A1: "VaR", A2: 10, A3: 20, A4: 30 },
    B1: { f: "_xldudf_RA_VAR(Lines[VaR],Level,Years)", v: 20, spill: "B1:B2" },
    B2: 40,
    C2: { f: "Lines[[#This Row],[VaR]]+A2", v: 20, shared: 0 },
    C3: { f: "", v: 40, shared: 0 },
    D1: { f: "SUM(A2:A3*A2:A3)", v: 500, array: "D1" },
    D2: { f: "_xlfn.LET(_xlpm.x,2,_xlpm.x*Years)", v: 8 },
  };
  const names = { Level: "0.995", Years: "1", "Years@0": "Other!$A$1" };
  const related = { table: tableXml("Lines", "A1:A4", ["VaR"]) };
  const opened = await open(storedBook({ Data: cells, Other: { A1: 4 } }, { names, related }));
  expect(opened).toEqual({ losses: [expect.stringMatching(/^tables/)], changes: undefined });
  const book = saved();
  expect(book.names).toContainEqual({ name: "Years", formula: "Other!$A$1", sheet: "Data" });
  expect(book.sheets[0].formulas.filter(({ spills }) => spills).map(({ text, array }) => [text, array.rows])).toEqual([
    ["RA_VAR(Data!$A$2:$A$3,Level,Years)", 2],
    ["LET(x,2,x*Years)", 1],
  ]);
  expect(await open(toXlsx(bench.workbook).bytes)).toEqual({ losses: [], changes: undefined });
});

test("a formula that reaches outside, or is unknown, is named and keeps its stored value", async () => {
  const formulas = [
    '_xlfn.IMAGE("logo.png")',
    "[1]Other!A1",
    "'[1]My sheet'!A1",
    "[1]!Rate",
    "App|Topic!Item",
    "MyMacro(1)",
    "Far",
    "Beside",
  ];
  const cells = Object.fromEntries(formulas.map((f, at) => [`A${at + 1}`, { f, v: at }]));
  const { losses } = await open(
    storedBook({ Data: cells }, { names: { Far: "Linked", Linked: "[1]Other!$A$1", Beside: "Data!B1" } }),
  );
  expect(losses.join()).toMatch(/names that it cannot calculate: Linked, Beside and Far.*8 formulas.*Data!A1.*IMAGE/);
  expect(await column(0, 8)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  expect(saved().sheets[0].formulas).toEqual([]);
});

test("text stays text, and an error an error", async () => {
  const texts = ["=1+1", "007", "TRUE", "5%", "2024-12-31", "'quoted"];
  await open(
    storedBook({ Data: { ...Object.fromEntries(texts.map((text, at) => [`A${at + 1}`, text])), B1: "#N/A" } }),
  );
  const [{ values, formulas, errors }] = saved().sheets;
  expect([values.map(([first]) => first), formulas, errors]).toEqual([texts, [], new Set(["B1"])]);
});

test("a result that is not the stored one is reported", async () => {
  const { changes } = await open(storedBook({ Data: { A1: { f: "_xldudf_RA_VAR(10,0.995,4)", v: 21 } } }));
  expect(changes).toMatch(/1 cell gave another result.*Data!A1 had 21, and now has 20/);
});

test("a blocked spill does not take the cells that block it", async () => {
  await open(storedBook({ Data: { A1: { f: "_xlfn.SEQUENCE(3)", v: "#VALUE!", spill: "A1" }, A2: "mine" } }));
  expect(saved().sheets[0]).toMatchObject({ values: [["#VALUE!"], ["mine"]], formulas: [{ array: { rows: 1 } }] });
});

test.each([
  ["equal", ['"a ""b"""']],
  ["between", ["1", "2.5"]],
  [undefined, ["$A1>B$2"]],
])("a conditional format (%s %s) comes back from Univer's form as it was", (operator, formulas) => {
  const areas = [{ top: 1, left: 1, rows: 2, columns: 1 }];
  const format = { areas, operator, formulas, style: { fill: "#FFE9B0" }, stopsIfTrue: false };
  expect(fromUniverRule(toUniverRule(format))).toEqual(format);
});
