import { changedResults, changesSheet } from "../../workbench/xlsx/open";
import { storedBook } from "../support/storedBook";
import { typingBench } from "../support/typing";

let bench;
beforeEach(() => (bench = typingBench()));
afterEach(() => bench.close());

const AMOUNTS = { A1: 100, A2: 200, A3: 300, F1: 1 };
const names = { Premium: "Data!$A$1:$A$3", Rate: "Data!$F$1", Moving: "OFFSET(Data!$A$1,Data!$F$1-1,0,3)" };
const kinds = () =>
  bench.saved().sheets[0].formulas.map(({ text, array, spills }) => ({ text, array, spills: spills || undefined }));

// Each stands in C2, beside 200. The second value is for F1 = 2.
test.each([
  ["MAX(Premium*0.1,15)", 20, 20],
  ["-Premium*Rate", -200, -400],
  ["A:A+1", 201, 201],
  ["$A$1:A1*2", 200, 200],
  ["Other!A1:D2", 5, 5],
  ["G1:G3", 0, 0],
  ["A5:A6", "#VALUE!", "#VALUE!"],
  ["Moving", 200, 200],
  ["SUM(Premium)/Premium", 3, 3],
  ["SUM(A1:A3*2)", 400, 400],
  ["SUMPRODUCT(Premium*2)", 1200, 1200],
  ["SUMIFS(Premium,Premium,Premium)", 200, 200],
  ["SUM(OFFSET(A1,0,0,F1))", 100, 300],
  ["INDEX(Premium,F1)", 100, 200],
  ["OFFSET(A1,F1,0)+1", 201, 301],
  ["MMULT(A1:A3,F1)", 100, 200],
  ["F1*{7;8}", 7, 14],
  ["SUM(F1*({7;8}))", 15, 30],
  ["_xldudf_RA_VAR(Premium,0.995,4*F1*F1)", 200, 400],
])("the old formula %s gives %s, follows edits and moves, and is saved as it came", async (f, first, second) => {
  await bench.open(storedBook({ Data: { ...AMOUNTS, C2: { f, v: 0 } }, Other: { C1: 4, C2: 5, D2: 5 } }, { names }));
  expect(bench.read("C2:C3")).toEqual([first, null]);
  await bench.type({ F1: 2 });
  expect(bench.read("C2")).toEqual([second]);
  expect(kinds()).toEqual([{ text: f.replace("_xldudf_", "") }]);
  bench.sheet().insertColumns(0, 1);
  await bench.type({ G1: 1 });
  expect(bench.read("D2:D3")).toEqual([first, null]);
  bench.sheet().deleteColumns(0, 1);
  await bench.type({ F1: 2 });
  expect(kinds()).toEqual([{ text: f.replace("_xldudf_", "") }]);
});

test("named columns that feed each other row by row are no circle", async () => {
  const closing = { f: "Opening*2", v: 0 };
  const cells = { A1: 1, B1: closing, A2: { f: "B1", v: 0 }, B2: closing, A3: { f: "B2", v: 0 }, B3: closing };
  await bench.open(storedBook({ Data: cells }, { names: { Opening: "Data!$A$1:$A$3" } }));
  await bench.type({ A1: 5 });
  expect([bench.read("B1:B3"), bench.workbook.calculation.unsettled]).toEqual([[10, 20, 40], undefined]);
});

test("an old formula follows inserted rows", async () => {
  await bench.open(storedBook({ Data: { ...AMOUNTS, C2: { f: "A1:A3+Premium", v: 400 } } }, { names }));
  bench.sheet().insertRows(0, 2);
  await bench.type({ A4: 7 });
  expect([bench.read("C4"), kinds()]).toEqual([[14], [{ text: "A3:A5+Premium" }]]);
});

test("a typed formula works on whole ranges, and is saved so", async () => {
  await bench.open(storedBook({ Data: AMOUNTS }, { names }));
  await bench.type({ C1: "=MAX(Premium*0.1,15)", C2: "=SUM(Premium*2)+@Premium", C3: "=RA_VAR(1,0.995,4)" });
  expect(bench.read("C1:C3")).toEqual([30, 1400, 2]);
  expect(kinds().map(({ spills }) => spills)).toEqual([true, true, true]);
  await bench.open(bench.saved().bytes);
  expect(bench.read("C1:C3")).toEqual([30, 1400, 2]);
});

test.each([
  ["A1:A3*2", "C1:C2", [200, null, 400, null, null, null]],
  ["A1:A3*2", "C1", [200, null, null, null, null, null]],
  ["A1:A2*2", "C1:D3", [200, 200, 400, 400, "#N/A", "#N/A"]],
  ["SUM(A1:A3*2)", "C1:D1", [1200, 1200, null, null, null, null]],
  ["TRANSPOSE(A1:A3)", "C1:D1", [100, 200, null, null, null, null]],
])("the array formula %s keeps to %s", async (f, array, values) => {
  const bytes = storedBook({ Data: { ...AMOUNTS, C1: { f, v: 0, array } } });
  const { book } = await bench.open(bytes);
  expect(bench.read("C1:D3")).toEqual(values);
  expect(kinds()).toEqual([{ text: f, array: book.sheets[0].formulas[0].array }]);
  expect(await bench.workbook.formulas({ sheet: "Data", top: 0, left: 2, rows: 1, columns: 1 })).toEqual([[`=${f}`]]);
});

test("every cell that opening changes can be listed", async () => {
  const cells = { ...AMOUNTS, B1: { f: "A1:A3+1", v: 101, spill: "B1:B2" }, B2: 0, C1: { f: "A1", v: 5 } };
  const { book } = await bench.open(storedBook({ Data: cells }));
  const sheet = await bench.workbook.addSheet(changesSheet("book.xlsx", await changedResults(book, bench.workbook)));
  expect(await bench.workbook.values({ sheet, top: 4, left: 0, rows: 4, columns: 4 })).toEqual([
    ["Data", "B2", 0, 201],
    ["Data", "B3", null, 301],
    ["Data", "C1", 5, 100],
    [null, null, null, null],
  ]);
});
