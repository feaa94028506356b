import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ExcelJS from "exceljs";
import { call } from "../support/call";
import { check, packed, provisio, storedBook, tableXml, unpacked } from "../support/storedBook";

// At 99.5%, RA_VAR is its first argument times the root of its third.
const ra = (amount, years = 4) => `_xldudf_RA_VAR(${amount},0.995,${years})`;
const having = ({ rows }, status) => rows.filter(({ Status }) => Status === status);
const cellsOf = (run, status) => having(run, status).map(({ Cell }) => Cell);
const notesOf = (run, status) => having(run, status).map(({ Cell, Note }) => `${Cell} ${Note}`);

const INPUTS = { A1: "Line", B1: "VaR", A2: "Motor", B2: 10, A3: "Home", B3: 20, A4: "Total", B4: 30 };
const RESULTS = {
  A1: { f: ra("Own"), v: 40, spill: "A1" },
  A2: { f: ra("Amount"), v: 20 },
  B1: { f: ra("Lines[VaR]"), v: 20, spill: "B1:B2" },
  B2: 40,
  C1: { f: ra("_xlfn.ANCHORARRAY(B1)"), v: 40, spill: "C1:C2" },
  C2: 80,
  D1: { f: ra("'My inputs'!$B2"), v: 20, shared: 0 },
  D2: { f: "", v: 40, shared: 0 },
  E1: { f: `IF(A1>0,ROUND(${ra(1, 2)},2),"none")`, v: 1.41 },
  E2: { f: `IFERROR(${ra(1, -2)},"refused")`, v: "refused" },
  E3: { f: ra('VLOOKUP("home",Lines[],2,FALSE)'), v: 40 },
  E4: { f: `_xlfn.LET(_xlpm.x,5,_xlpm.x+${ra("_xlpm.x")})`, v: 15 },
  E5: { f: "2*SUM(Adjustments)", v: 120 },
  E6: { f: `IF(A1>0,1,BESSELJ(${ra(1)},1))`, v: 1 },
  E7: { f: `_xlfn.SINGLE(${ra("Lines[VaR]")})`, v: 20 },
  F1: { f: "1+1", v: 2 },
};
const client = (inputs = {}, results = {}) =>
  storedBook(
    {
      "My inputs": { ...INPUTS, C3: { f: ra("Lines[[#This Row],[VaR]]"), v: 40 }, ...inputs },
      Results: { ...RESULTS, ...results },
    },
    {
      names: {
        Amount: "'My inputs'!$B$2",
        Own: "1",
        "Own@1": "'My inputs'!$B$3",
        Adjustments: "Inner",
        Inner: ra("Lines[VaR]"),
      },
      related: { table: tableXml("Lines", "A1:B4", ["Line", "VaR"]) },
    },
  );

test("follows names, tables, shared formulas, spills and our calls inside Excel's", () => {
  const run = check(client());
  expect(run.stdout).toBe("14 Provisio formulas, with 16 cells of results, and 1 other formula: all agree.\n");
  expect(run.status).toBe(0);
});

test("a changed input is found in each formula that reads it, and in no other", () => {
  const run = check(client({ B2: 11 }));
  expect(run.status).toBe(2);
  expect(cellsOf(run, "Differs")).toEqual(["B1", "D1", "A2", "E5", "E7"]);
  expect(having(run, "Differs")[0]).toMatchObject({ Sheet: "Results", Function: "RA_VAR", Stored: 20 });
  expect(having(run, "Differs")[0].Calculated).toBeCloseTo(22, 9);
  expect(run.stdout).toContain("Differs: Results!B1 RA_VAR: stored 20, calculated 22");
});

test.each([
  ["a changed spill cell", { C2: 80.000001 }, ["C2"]],
  ["a spill cell that is text", { C2: "80" }, ["C2"]],
  ["a spill that was longer", { C1: { ...RESULTS.C1, spill: "C1:C3" }, C3: 0 }, ["C3"]],
  ["a spill that was shorter", { C1: { ...RESULTS.C1, spill: "C1" } }, ["C2"]],
  ["a formula left at #NAME?", { A2: { ...RESULTS.A2, v: "#NAME?" } }, ["A2"]],
  ["a result that is now refused", { A2: { f: ra(1, -2), v: 3 } }, ["A2"]],
  ["a changed cell of a shared formula", { D2: { ...RESULTS.D2, v: 20 } }, ["D2"]],
])("%s is found", (_, results, cells) => {
  const run = check(client({}, results));
  expect([run.status, cellsOf(run, "Differs")]).toEqual([2, cells]);
});

test("a cell that could not be checked never agrees, even inside IFERROR", () => {
  const cells = {
    A1: { f: `IFERROR(BESSELJ(${ra(1)},1),0)`, v: 0 },
    A2: { f: `IFERROR(${ra("[1]Other!A1")},0)`, v: 0 },
    A3: { f: ra(1) },
    A4: { f: `IFERROR(${ra("B1")},0)`, v: 0 },
    A5: { f: "Twice(1)", v: 2 },
    A7: { f: `${ra(1)}+`, v: 2 },
    A8: { f: `TODAY()*0+${ra(1)}`, v: 2 },
    B1: { f: "1+1" },
  };
  const run = check(storedBook({ Data: cells }, { names: { Twice: `_xlfn.LAMBDA(_xlpm.x,${ra("_xlpm.x")})` } }));
  expect([run.status, having(run, "Agrees")]).toEqual([2, []]);
  const causes = [
    /BESSELJ/,
    /another workbook/,
    /no result for it/,
    /no result for Data!B1/,
    /Twice/,
    /cannot be read/,
    /TODAY/,
  ];
  expect(notesOf(run, "Not checked")).toEqual(causes.map((cause) => expect.stringMatching(cause)));
});

test("gives Review's warnings, which do not change the exit status", () => {
  const [[before]] = call("RM_COC", [100, 50], 0.02, "2016");
  const [[overridden]] = call("RM_COC", [100, 50], 0.02, [
    ["Regime", 2027],
    ["Risk margin lambda", 1],
  ]);
  const cells = {
    A1: { f: '_xldudf_RM_COC({100;50},0.02,"2016")', v: before },
    A2: { f: "_xldudf_RM_COC({100;50},0.02,C1:D2)", v: overridden },
    A3: { f: `${ra("B9")}+COUNT(B9)`, v: 0 },
    A4: { f: ra(1, -2), v: "#VALUE!" },
    A5: { f: "_xldudf_OTHER_PRICE(1)", v: 5 },
    C1: "Regime",
    D1: 2027,
    C2: "Risk margin lambda",
    D2: 1,
  };
  const run = check(storedBook({ Data: cells }, { settings: '<workbookPr date1904="1"/>' }));
  expect(run.status).toBe(0);
  for (const warning of [
    /Regimes are mixed/,
    /from 1904/,
    /OTHER_PRICE/,
    /A3 .*taken as 0/,
    /A3 var_995: it is required, but empty/,
    /A4 .*#VALUE! years/,
  ])
    expect(notesOf(run, "Warning")).toContainEqual(expect.stringMatching(warning));
  expect(notesOf(run, "Overridden")).toEqual([expect.stringMatching(/^A2 Risk margin lambda = 1/)]);
});

test("says so where there is nothing to check", () => {
  expect(check(storedBook({ Data: { A1: 1 } })).stdout).toMatch(/no formula that uses Provisio/);
});

function withFlippedDigit() {
  const bytes = Buffer.from(packed(unpacked(client()), { level: 0 }));
  bytes[bytes.indexOf("<v>30<") + 3] ^= 1;
  return bytes;
}

function declaredAsHuge() {
  const bytes = Buffer.from(client());
  bytes.writeUInt32LE(300e6, bytes.indexOf("PK\x01\x02") + 24);
  return bytes;
}

test.each([
  ["cut short", client().slice(0, 900), /damaged or cut short/],
  ["a flipped digit", withFlippedDigit(), /damaged/],
  ["a sheet's XML cut short", packed({ ...unpacked(client()), "xl/1.xml": "<worksheet><sheetData>" }), /damaged/],
  ["a lost shared formula", client({}, { D1: 20 }), /D2 of "Results" has lost its formula/],
  ["a vast array", client({}, { G1: { f: "1", v: 1, array: "G1:XFD1048576" } }), /G1 of "Results" has no proper range/],
  ["encrypted", Buffer.from("d0cf11e0a1b11ae1", "hex"), /encrypted with a password/],
  ["oversized", declaredAsHuge(), /more than 200 MB/],
  ["CSV", Buffer.from("a,b\n1,2"), /not an .xlsx workbook/],
  ["empty", Buffer.alloc(0), /empty/],
])("a file that cannot be read exits with 1, and says why: %s", (_, bytes, cause) => {
  expect(check(bytes)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(cause) });
});

test("--out writes a workbook in which formulas are text, and never overwrites the input", async () => {
  const folder = mkdtempSync(join(tmpdir(), "provisio-"));
  const [book, link, report] = ["book", "link", "report"].map((name) => join(folder, `${name}.xlsx`));
  const bytes = Buffer.from(client({ B2: 11 }));
  writeFileSync(book, bytes);
  symlinkSync(book, link);
  expect(provisio("check", book, "--out", link)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/overwrite/),
  });
  expect(readFileSync(book)).toEqual(bytes);
  expect(provisio("check", book, "--out", report).status).toBe(2);
  const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(report)).worksheets;
  expect(sheet.getRow(6).values.slice(1, 6)).toEqual(["Differs", "Results", "B1", "RA_VAR", 20]);
  expect(sheet.getCell("H6").value).toBe("=RA_VAR(Lines[VaR],0.995,4)");
  rmSync(folder, { recursive: true });
});

test.each([
  ["ROWS(A:A)", 2],
  ["COLUMNS(1:1)", 3],
  ["COUNTBLANK(A:A)", 1],
  ['COUNTIF(A:A,"<>x")', 2],
  ["IFERROR(INDEX(A:A,900),7)", 7],
  ["_xlfn.TAKE(B:B,-1)", 5],
])("%s does not agree with what the filled cells alone would give", (part, filled) => {
  const run = check(storedBook({ Sheet: { A1: 1, B2: 5, C1: { f: ra(part), v: 2 * filled } } }));
  expect(notesOf(run, "Not checked")).toEqual([expect.stringContaining("whole column or row")]);
});

test("whole columns are followed where their empty end does not count", () => {
  const f = ra('COLUMNS(A:B)+COUNTIF(A:A,">0")+INDEX(B:B,2)');
  expect(check(storedBook({ Sheet: { A1: 1, B2: 5, C1: { f, v: 16 } } })).status).toBe(0);
});

test("a function that is passed by its name is not checked", () => {
  const run = check(storedBook({ Sheet: { A1: 1, B1: { f: "_xlfn.BYROW(A1,_xldudf_RA_VAR)", v: 1 } } }));
  expect(cellsOf(run, "Not checked")).toEqual(["B1"]);
  expect(run.status).toBe(2);
});

test("a reference to deleted cells is an error, with or without its sheet", () => {
  const cells = {
    A1: { f: `IFERROR(${ra("'My inputs'!#REF!")},1)`, v: 1 },
    A2: { f: `IFERROR(${ra("Lost")},1)`, v: 2 },
  };
  const run = check(storedBook({ Sheet: cells }, { names: { Lost: "Sheet!#REF!" } }));
  expect([cellsOf(run, "Agrees"), cellsOf(run, "Differs")]).toEqual([["A1"], ["A2"]]);
});

test("a number that is stored as text is said to be", () => {
  expect(check(client({}, { C2: "80" })).stdout).toContain("stored 80, calculated 80. The stored value is text.");
});
