import fc from "fast-check";
import { IFunctionService } from "@univerjs/engine-formula";
import { UNCALCULATED } from "../../src/cells/cell";
import { storedBook } from "../support/storedBook";
import { typingBench } from "../support/typing";

let bench;
beforeEach(() => (bench = typingBench()));
afterEach(() => bench.close());

const HEIGHT = 4;
const COLUMNS = [..."BCDEFGHI"];
const link = fc.record({
  from: fc.nat(),
  other: fc.nat(),
  row: fc.integer({ min: 2, max: HEIGHT }),
  grows: fc.boolean(),
});

/** Spill k reads the input or earlier spills, never by their first cells. Some change their size, down to one cell. */
function chainOf(links, columns, input) {
  const formulas = {};
  const spills = [];
  for (const [k, { from, other, row, grows }] of links.entries()) {
    const [a, b] = [Math.max(k - 1 - (from % 2), 0), other % Math.max(k, 1)];
    const text = k ? `${columns[a]}${row}+SUM(${columns[b]}2:${columns[b]}${HEIGHT})` : "A1";
    const sum = k ? (spills[a][row - 1] ?? 0) + spills[b].slice(1).reduce((x, y) => x + y, 0) : input;
    formulas[`${columns[k]}1`] = `=MOD(${text},7)+SEQUENCE(${grows ? `1+MOD(${text},${HEIGHT})` : HEIGHT})`;
    const height = grows ? 1 + (sum % HEIGHT) : HEIGHT;
    spills.push(Array.from({ length: HEIGHT }, (_, i) => (i < height ? (sum % 7) + i + 1 : null)));
  }
  return { formulas, spills };
}

test("any chain of spills, in any order on the sheet, is right after each edit", async () => {
  const places = fc.shuffledSubarray(COLUMNS, { minLength: COLUMNS.length });
  const links = fc.array(link, { minLength: 3, maxLength: COLUMNS.length, size: "max" });
  const inputs = fc.array(fc.nat(30), { minLength: 3, maxLength: 3 });
  const property = fc.asyncProperty(links, places, inputs, async (links, columns, inputs) => {
    await bench.open(storedBook({ Data: { A1: 0 } }));
    for (const [at, input] of inputs.entries()) {
      const { formulas, spills } = chainOf(links, columns, input);
      await bench.type({ A1: input, ...(at === 0 && { ...formulas, K1: `=SUM(B2:I${HEIGHT})` }) });
      expect(spills.map((_, k) => bench.read(`${columns[k]}1:${columns[k]}${HEIGHT}`))).toEqual(spills);
      expect(bench.read("K1")).toEqual([spills.flatMap((spill) => spill.slice(1)).reduce((x, y) => x + y, 0)]);
      expect(bench.workbook.calculation.unsettled).toBeUndefined();
    }
  });
  await fc.assert(property, { numRuns: 15 });
});

test("a long chain of spills, each above the last, is right on opening", async () => {
  const cells = { C1: 1 };
  for (let k = 0; k < 20; k++) {
    const f = `${k < 19 ? `A${2 * k + 4}` : "C1"}*{1;2}`;
    cells[`A${2 * k + 1}`] = { f, v: 0, spill: `A${2 * k + 1}:A${2 * k + 2}` };
  }
  await bench.open(storedBook({ Data: cells }));
  expect(bench.read("A2")).toEqual([2 ** 20]);
  expect(bench.workbook.calculation.unsettled).toBeUndefined();
});

test.each(["BCD", "BDC", "CBD", "CDB", "DBC", "DCB"])(
  "a difference that stays 0 is read as 0 (%s)",
  async ([x, y, z]) => {
    await bench.type({ A1: 1, [`${x}1`]: "=A1*{1;1}", [`${y}1`]: `=(A1-${x}2)*{1;1}`, [`${z}1`]: `=${y}2+100` });
    await bench.type({ A1: 5 });
    expect(bench.read(`${z}1`)).toEqual([100]);
  },
);

test("readers follow a spill that is blocked, freed and cleared", async () => {
  await bench.type({ C1: "=SEQUENCE(3)", B1: "=C2*{1;10}", A1: "=B2*{1;10}", E1: "=A2+1" });
  expect(bench.read("E1")).toEqual([201]);
  await bench.type({ C3: "mine" });
  expect(bench.read("E1")).toEqual([1]);
  await bench.type({ C3: null });
  expect(bench.read("E1")).toEqual([201]);
  await bench.type({ C1: null });
  expect(bench.read("E1")).toEqual([1]);
});

test("A1# is the whole spill, wherever inserted rows move it", async () => {
  await bench.type({ E1: 3, B2: "=SEQUENCE(E1)", A1: "=SUM(B2#)" });
  expect(bench.read("A1")).toEqual([6]);
  bench.sheet().insertRows(1, 2);
  await bench.type({ E1: 4 });
  expect([bench.read("A1"), bench.saved().sheets[0].formulas[0].text]).toEqual([[10], "SUM(ANCHORARRAY(B4))"]);
});

test("readers follow a chain that inserted rows have moved", async () => {
  await bench.type({ D1: 1, C2: "=D1*{1;2}", B2: "=C3*{1;2}", A2: "=B3*{1;2}", E1: "=A3" });
  bench.sheet().insertRows(1, 1);
  await bench.type({ D1: 3 });
  expect(bench.read("E1")).toEqual([24]);
});

test("a spill takes the room that another gives up", async () => {
  await bench.type({ E1: 3, B1: "=SEQUENCE(E1)" });
  await bench.type({ A3: "={7,8,9}", E2: "=C3*2" });
  expect(bench.read("A3")).toEqual(["#SPILL!"]);
  await bench.type({ E1: 2 });
  expect(bench.read("E2")).toEqual([18]);
});

test("random numbers settle, agree with their readers, and are drawn again at the next edit", async () => {
  await bench.type({ D1: "=RAND()-RAND()", C1: "=D1*{1;2}", B1: "=C2*{1;2}", A1: "=B2+0*SUM(OFFSET(D1,0,0))" });
  const [[draw], [last]] = [bench.read("D1"), bench.read("A1")];
  expect([draw === 0, bench.workbook.calculation.unsettled]).toEqual([false, undefined]);
  expect(last).toBeCloseTo(4 * draw, 10);
  await bench.type({ F1: 1 });
  expect(bench.read("D1")).not.toEqual([draw]);
});

test.each([
  ["spilled cells", { A1: "=(B2+1)*{1;1}", B1: "=(A2+1)*{1;1}" }],
  ["plain cells", { A1: "=B1+1", B1: "=A1+1" }],
])("a circle through %s is said, and no result is saved until it is broken", async (_, cells) => {
  await bench.type({ ...cells, D1: "=A1*2", D2: 7 });
  expect(bench.workbook.calculation.unsettled.circular).not.toEqual([]);
  await bench.type({ F9: 1 });
  const { sheets, warnings } = bench.saved();
  expect(warnings.join()).toMatch(/no results.*circular reference.*Sheet1![AB]1/);
  expect([sheets[0].values[0][3], sheets[0].values[1][3], sheets[0].formulas.length]).toEqual([UNCALCULATED, 7, 3]);
  await bench.type({ B1: 1 });
  expect(bench.saved().warnings).toEqual([]);
  expect(bench.saved().sheets[0].values[0][3]).toBe(2 * bench.read("A1")[0]);
});

test("an exception in the spreadsheet is said, and calculation goes on once its formula is gone", async () => {
  await bench.type({ A1: 1 });
  bench.univer.__getInjector().get(IFunctionService).getExecutor("SIGN").calculate = () => {
    throw new Error("Out of order");
  };
  await bench.type({ B1: "=SIGN(A1)", C1: "=A1+1" });
  expect(bench.workbook.calculation.unsettled.failure).toBe("Out of order");
  await bench.type({ B1: null });
  expect([bench.read("C1"), bench.workbook.calculation.unsettled]).toEqual([[2], undefined]);
});

test("sums of whole columns and rows follow their cells when others are deleted", async () => {
  await bench.type({ C5: 1, D5: 20, C6: 300, A1: "=SUM(C:C)", A2: "=SUM(5:5)" });
  bench.sheet().deleteColumns(1, 1);
  bench.sheet().deleteRows(2, 1);
  await bench.type({ B4: 2 });
  expect(bench.read("A1:A2")).toEqual([302, 22]);
});
