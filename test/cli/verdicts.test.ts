// `check` gives Excel's verdict, or none. Each stored value is worked out by hand from Excel's rule.
import fc from "fast-check";
import { checkBook, passes } from "../../cli/check/checkBook";
import { linesOf } from "../../cli/check/report";
import { calculateBook } from "../../cli/examples/calculate";
import { isOurs } from "../../functions/formulas/syntax";
import { planBook } from "../../src/files/xlsx/planBook";
import { readBook } from "../../src/files/xlsx/reading/readBook";
import { planOf } from "../support/plans";
import { storedBook } from "../support/storedBook";

// At 99.5% over four years, RA_VAR doubles its first argument.
const twice = (amount) => `_xldudf_RA_VAR(${amount},0.995,4)`;
const DATA = { A1: 1, A2: 2, A3: 9, B1: 100, B2: 200, B3: 300, C1: "2025-12-31" };
const LONGER = { A1: 3, A2: 2, A3: 1, A6: 7 };
const NAMES = { Premium: "Data!$B$1:$B$3", Weights: "{1,2,3}" };

async function checked(cells, { settings, change } = {}) {
  const bytes = storedBook({ Sheet: cells, Data: DATA, Longer: LONGER }, { names: NAMES, settings });
  const book = readBook("book.xlsx", bytes, { isOurs, datesAsStored: true });
  change?.(book);
  const check = await checkBook(book, []);
  return { check, text: linesOf(check).join("\n") };
}

async function statusOf(cells, options) {
  const { check } = await checked(cells, options);
  return check.formulas[0].verdict.status;
}

test.each([
  ["MAX(Premium*0.1,15)", 20],
  ["SUM(Premium)", 600],
  ["SUM(Weights*2)", 12],
  ["SUM(ROW(A3:A5))", 3],
  ["SUMPRODUCT(Premium*Data!A1:A3)", 3200],
  ["SUM(IF(Data!A1:A3>1,Premium))", 600],
  ["INDEX(Data!A1:B3,0,2)+0", 200],
  ["VLOOKUP(Data!A:A,Data!A1:B3,2,FALSE)", 200],
  ["IFERROR(Data!B3:B4+0,7)", 7],
])("in row 2 of an old formula, %s is %s", async (part, value) => {
  expect(await statusOf({ E2: { f: twice(part), v: 2 * value } })).toBe("Agrees");
  expect(await statusOf({ E2: { f: twice(part), v: 2 * value + 1 } })).toBe("Differs");
});

test("an old formula that holds an array formula's value differs, and says why", async () => {
  const { text } = await checked({ E2: { f: twice("MAX(Premium*0.1,15)"), v: 60 } });
  expect(text).toMatch(/stored 60, calculated 40\n.*takes one cell of a range/);
});

test("a whole column has an empty cell for a row below its values", async () =>
  expect(await statusOf({ E50: { f: twice("Data!B:B+1"), v: 2 } })).toBe("Agrees"));

test("an array formula of a fixed size keeps it", async () => {
  const { text } = await checked({
    ...{ A1: { f: twice("Premium"), v: 200, array: "A1:A4" }, A2: 400, A3: 600, A4: "#N/A" },
    ...{ B1: { f: "ROW()", v: 1, array: "B1:B2" }, B2: 2 },
  });
  expect(text).toMatch(/all agree/);
  const book = planBook([
    { plan: planOf([[{ formula: "={1;2;3}", array: { top: 0, left: 0, rows: 2, columns: 1 } }]]) },
  ]);
  await calculateBook(book);
  expect(book.sheets[0].values).toEqual([[1], [2]]);
});

test.each([
  ["SUMPRODUCT(Data!B:B,Longer!A:A)", 1000],
  ["SUMPRODUCT((Longer!A:A>1)*Data!B:B)", 300],
  ['SUMIFS(Data!B:B,Longer!A:A,"<3")', 500],
  ["_xlfn.XLOOKUP(1,Longer!A:A,Data!B:B)", 300],
  ["SUM(_xlfn._xlws.FILTER(Data!B:B,Longer!A:A=2))", 200],
  ["SUM(_xlfn.TOCOL(Longer!A:A,1))", 13],
  ["AVERAGE(IF(Data!A1:A4<5,Data!B1:B4))", 100],
  ["COUNT(IFERROR(Data!B1:B4,1))", 4],
  ["AVERAGE(IF(TRUE,Data!B1:B4))", 200],
  ['LEN(TEXT(Data!C1,"yyyymmdd"))', 8],
  ["Data!C1-DATE(2025,12,1)", 30],
  ["COUNTIF(Data!C1:C2,DATE(2025,12,31))", 1],
  ["IFERROR(IRR({100,20}),5)", 5],
])("%s is %s", async (part, value) =>
  expect(await statusOf({ E1: { f: twice(part), v: 2 * value, spill: "E1" } })).toBe("Agrees"),
);

test.each([
  [2 ** -28, 0, "Agrees"],
  [2 ** -28, -(2 ** -28), "Agrees"],
  [0.0001, 0, "Differs"],
])("a reconciliation that is out by %s, stored as %s: %s", async (gap, v, status) => {
  for (const f of [`${twice(1e7)}-B1`, `SUM(${twice(1e7)},-B1)`])
    expect(await statusOf({ A1: { f, v }, B1: 2e7 + gap })).toBe(status);
});

test("a formula under _xludf. is checked", async () => {
  const f = "_xludf.RA_VAR(10,0.995,4)";
  expect([await statusOf({ A1: { f, v: 20 } }), await statusOf({ A1: { f, v: 21 } })]).toEqual(["Agrees", "Differs"]);
});

test("SUBTOTAL leaves out other subtotals, and hidden rows where that is certain", async () => {
  const cells = (number, v) => ({
    A1: 1,
    A2: { f: "SUBTOTAL(9,A1)", v: 1 },
    A3: 4,
    B1: { f: twice(`SUBTOTAL(${number},A1:A3)`), v },
  });
  const hidden = { change: (book) => book.sheets[0].rows.set(2, { isHidden: true }) };
  expect(await statusOf(cells(9, 10))).toBe("Agrees");
  expect(await statusOf(cells(109, 2), hidden)).toBe("Agrees");
  expect(await statusOf(cells(9, 10), hidden)).toBe("Not checked");
});

test.each([
  ['<calcPr fullPrecision="0"/>', twice("1/3"), 0.67],
  ['<calcPr iterate="1"/>', twice("1/3"), 0.6666],
  ['<workbookPr date1904="1"/>', twice("YEAR(44000)"), 4048],
  ["", `${twice("0.75")}&" m"`, "1,5 m"],
])("a difference that a setting may explain is no verdict: %s %s", async (settings, f, v) =>
  expect(await statusOf({ A1: { f, v } }, { settings })).toBe("Not checked"),
);

test("a formula that cannot be followed is named, and then not all are said to agree", async () => {
  const { check, text } = await checked({ A1: { f: "TODAY()", v: 5 }, B1: { f: twice("A1"), v: 10 } });
  expect(passes(check)).toBe(true);
  expect(text).toMatch(/^Taken as stored: Sheet!A1: "TODAY\(\)"/);
  expect(text).not.toMatch(/all agree/);
});

test("a chain of spills agrees only if no link is stale, before or after our formula", () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 0, max: 5 }), fc.integer({ min: 0, max: 6 }), async (ours, stale) => {
      // Each spill doubles the second cell of the one before. From the stale one on, they follow an older input.
      const cells = { A2: 3 };
      for (const [at, column] of [..."BCDEFG"].entries()) {
        const before = `${"ABCDEF"[at]}2`;
        const v = (at < stale ? 3 : 5) * 2 ** at;
        const f = at === ours ? twice(`${before}*{0.5;1}`) : `${before}*{1;2}`;
        Object.assign(cells, { [`${column}1`]: { f, v, spill: `${column}1:${column}2` }, [`${column}2`]: 2 * v });
      }
      const { check, text } = await checked(cells);
      expect([passes(check), text.includes("all agree")]).toEqual([stale === 6, stale === 6]);
    }),
    { numRuns: 30 },
  ));

test("IRR gives the rate at which an investment was priced, or no verdict", () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: -4, max: 24 }),
      fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 1, maxLength: 40 }),
      fc.constantFrom(0.1, -0.99, -0.5, 3, 1e9),
      async (percent, returns, guess) => {
        const price = returns.reduce((all, amount, at) => all + amount / (1 + percent / 100) ** (at + 1), 0);
        const f = twice(`1+IRR({${-price},${returns}},${guess})`);
        const status = await statusOf({ A1: { f, v: 2 + percent / 50 } });
        expect(guess === 0.1 ? ["Agrees"] : ["Agrees", "Not checked"]).toContain(status);
      },
    ),
    { numRuns: 40 },
  ));
