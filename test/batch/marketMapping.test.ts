// The market SCR job on an insurer's own files: mappings of its funds, curves and returns, and what it must not pass in silence.
import { notesOf } from "../../functions/kit/gate";
import { jobNamed } from "../../jobs";
import { draftMapping, runBatch } from "../../library";
import { csvLine } from "../../src/files/csv";
import { mappingSheet, readMappingSheet } from "../../taskpane/batch/mappingSheet";
import { perform } from "../../taskpane/batch/work";
import { CURVES, DATE, tableOf } from "../support/assets";
import { call, items } from "../support/call";
import { excel } from "../support/jobs";
import { rawXlsx } from "../support/rawXlsx";

const SETTINGS = { valuation_date: DATE, regime: 2016, curves: CURVES, symmetric_adj: "0%" };
const gridOf = (text) => text.split("\n").map((line) => line.trim().split(","));
const fileOf = (name, grid) => ({ name, content: new TextEncoder().encode(grid.map(csvLine).join("")) });
const bookOf = (sheets) => ({ name: "book.xlsx", content: rawXlsx(sheets) });
const scr = (table, more = {}, options = {}) => runBatch("market-scr", table, { ...SETTINGS, ...more }, options);
const linesOf = ({ record }, label) => record.flatMap(([own, text]) => (own === label ? text : [])).join("\n");

const SHARE = { C0040: "E", C0170: 1000, C0280: "EUR", C0290: "DE31" };
const FUTURE = { C0040: "H", C0131: 400, C0140: "Seller", C0240: 0, C0370: "EUR", C0380: "DEA1" };
const FUNDS = tableOf({ ID: "F1", Type: "fund", "Market value": 400 }, { ID: "F2", Type: "fund", "Market value": 100 });

describe("a mapping of the job's own files", () => {
  const mapping = gridOf(`Header,Column,Scale,Value,Means,Table
    Fonds,Fund,,,,funds
    Nr,ID,,,,funds
    Art,Type,,Aktie,equity,funds
    Art,,,Haus,property,funds
    Wert,Market value,1000,,,funds`);
  const german = fileOf("f1.csv", gridOf("Fonds,Nr,Art,Wert\nF1,X,Aktie,3\nF1,Y,Haus,1"));
  const own = { Fund: "F2", ID: "Z", Type: "property", "Market value": 5 };

  test("maps the funds that it fits, and reads the others as they stand, strictly", async () => {
    const result = await scr(FUNDS, { funds: { files: [german, fileOf("f2.csv", tableOf(own))] } }, { mapping });
    expect(items(result.rows).Equity).toBeCloseTo(0.39 * 300, 9);
    expect(items(result.rows).Property).toBeCloseTo(0.25 * 200, 9);
    expect(linesOf(result, "Read as")).toMatch(/f2\.csv lacks some of the mapping's headers/);
    const levied = fileOf("f2.csv", tableOf({ ...own, Levy: 1 }));
    await expect(scr(FUNDS, { funds: { files: [german, levied] } }, { mapping })).rejects.toThrow(/"Levy" is filled/);
    await expect(scr(FUNDS, { funds: { files: [levied] } }, { mapping })).rejects.toThrow(/there is no column "Fonds"/);
  });

  test("scales curves in percent", async () => {
    const curves = fileOf("k.csv", gridOf("Jahre,Basis,Hoch,Tief\n1,2,3,1\n30,2,3,1"));
    const lines = "Header,Column,Scale,Table\nJahre,Maturity,,curves\nBasis,Zero,0.01,curves";
    const inPercent = gridOf(`${lines}\nHoch,Up,0.01,curves\nTief,Down,0.01,curves`);
    const bond = tableOf({ ID: "B", Type: "fixed", "Market value": 100, Duration: 5 });
    const { rows } = await scr(bond, { curves }, { mapping: inPercent });
    expect(items(rows)["Interest up"]).toBeCloseTo(100 * (1 - (1.02 / 1.03) ** (5 * 1.02)), 9);
  });

  test("turns a list of contracts in thousands into S.08.01", async () => {
    const filed = fileOf("d.csv", gridOf("Nr,Nominal,Seite,Wert,Code\nH,0.4,Verkauf,0,DEA1"));
    const toCodes = gridOf(`Header,Column,Scale,Value,Means,Table
      Nr,C0040,,,,filed
      Nominal,C0131,1000,,,filed
      Seite,C0140,,Verkauf,Seller,filed
      Wert,C0240,1000,,,filed
      Code,C0380,,,,filed`);
    const { rows } = await scr(tableOf(SHARE), { filed }, { mapping: toCodes });
    expect(items(rows).Equity).toBeCloseTo(0.39 * 600, 9);
  });
});

describe("a mapped asset list", () => {
  const mappingFor = (value, scale = "") =>
    gridOf(`Header,Column,Scale\nNr,ID\nArt,Type\n${value},Market value,${scale}`);
  const listWith = (value) => tableOf({ Nr: "E", Art: "equity", [value]: 1000 });

  test("keeps its Scale when the pane opens a mapping with decimal commas, and writes it to a sheet", async () => {
    const bytes = new TextEncoder().encode("Header;Column;Scale\nNr;ID;\nArt;Type;\nWert;Market value;0,001");
    const opened = await perform({ kind: "table", request: { name: "m.csv", bytes, sheet: "Mapping" } });
    const { workbook } = excel();
    const sheet = await workbook.addSheet(mappingSheet(jobNamed("market-scr"), opened.grid));
    const { grid } = await readMappingSheet(workbook, sheet);
    expect(items((await scr(listWith("Wert"), {}, { mapping: grid })).rows)["Market value"]).toBe(1);
  });

  test("is read with the sheet of S.08.01 beside it", async () => {
    const book = bookOf({ Depot: listWith("Wert"), Derivatives: tableOf(FUTURE) });
    expect(items((await scr(book, {}, { mapping: mappingFor("Wert") })).rows).Equity).toBeCloseTo(0.39 * 600, 9);
  });

  test.each([
    ["Wert (USD)", "", true],
    ["Wert (kUSD)", "1000", true],
    ["Wert (USD)", "0.9", false],
    ["Wert (TEUR)", "1000", false],
  ])("under %s, times %s, is doubted as foreign: %s", async (value, scale, isDoubted) => {
    const result = await scr(listWith(value), {}, { mapping: mappingFor(value, scale) });
    expect(/amounts in USD, but they are taken to be in EUR/.test(linesOf(result, "Warning"))).toBe(isDoubted);
  });
});

test("a second name for a column is refused by a strict run, and warned of by any other, unless it repeats the first", async () => {
  const bond = (Rating) =>
    tableOf({ ID: "B", Type: "fixed", "Market value": 9, Duration: 5, Rating, "Credit rating": "BB" });
  for (const rating of ["", "A"]) {
    await expect(scr(bond(rating), {}, { strict: true })).rejects.toThrow(/"Credit rating" is filled, but not read/);
    expect(linesOf(await scr(bond(rating)), "Warning")).toMatch(/differs from the column that is read as Rating/);
  }
  expect(items((await scr(bond("bb"), {}, { strict: true })).rows).Spread).toBeCloseTo(9 * 0.225, 9);
});

test.each([
  [46022, "31.12.2025", true],
  ["DEATH OUTGO", "DEATH_OUTGO", true],
  ["1.50", "1.5", true],
  ["A-", "A", false],
  [-1, "1", false],
])("%s falls to * beside a line for %s, with a warning: %s", (cell, value, isDoubted) => {
  const mapping = [...gridOf("Header,Column,Value,Means\nKey,Key,*,"), ["Key", "", value, "#"]];
  const warnings = JSON.stringify(notesOf(call("TABLE_MAP", [["Key"], [cell]], mapping)));
  expect(/takes the line for \*/.test(warnings)).toBe(isDoubted);
});

test("a draft finds a header of codes, and points out a second name", async () => {
  const coded = await draftMapping("market-scr", gridOf("V001,V002,V003\nBond,100,Bank\nShare,200,Beta"));
  expect(coded.slice(1, 4).map(([header]) => header)).toEqual(["V001", "V002", "V003"]);
  const twice = await draftMapping("market-scr", gridOf("ID,Market value,Market value (EUR)\nA,1,2"));
  expect(twice[3].at(-1)).toMatch(/may be the Market value instead/);
});

describe("the filed returns", () => {
  const withContract = (contract, more = {}, options = {}) =>
    scr(tableOf(SHARE), { filed: tableOf({ ...FUTURE, ...contract }), ...more }, options);

  test("a sheet that is called S.08.01, but cannot be read, stops the run", async () => {
    const german = tableOf({ "ID-Code des Derivats": "H", Nennwert: 400, Wert: 3 });
    await expect(scr(bookOf({ Assets: tableOf(SHARE), "S.08.01": german }))).rejects.toThrow(/seems to hold S\.08\.01/);
    const { rows } = await scr(bookOf({ Assets: tableOf(SHARE), "# S.08.01": german, "S.06.02 totals": german }));
    expect(items(rows).Equity).toBe(390);
  });

  test("a forward that says Seller, but is taken as bought, is warned of", async () => {
    const forward = { C0370: "USD", C0380: "XTE2", C0390: "EUR 0.9", C0430: "2026-06-30" };
    const warningsOf = async (C0140) =>
      linesOf(await withContract({ ...forward, C0140 }, { fx_rates: [["USD", 0.9]] }), "Warning");
    expect(await warningsOf("Seller")).toMatch(/says Seller, but is taken to receive USD/);
    expect(await warningsOf("")).toBe("");
  });

  test("the record states each exchange rate, and doubts one that is upside down", async () => {
    const atRate = (rate) => withContract({ C0370: "SEK" }, { fx_rates: [["SEK", rate]] });
    expect(linesOf(await atRate(11), "Warning")).toMatch(/1 SEK = 11 EUR is unlikely/);
    const right = await atRate(0.09);
    expect([linesOf(right, "Warning"), linesOf(right, "Read as")]).toEqual(["", expect.stringMatching(/1 SEK = 0.09/)]);
  });

  test("a slip in a column that is added to S.08.01 is not passed as one of the return's own", async () => {
    await expect(withContract({ "Hedge staus": "no" }, {}, { strict: true })).rejects.toThrow(/"Hedge staus"/);
  });

  test("a position that an asset list has too is warned of", async () => {
    const list = tableOf({ ID: "E", Type: "equity", "Market value": 1000 });
    expect(linesOf(await scr(list, { filed: tableOf(SHARE) }), "Warning")).toMatch(/such as "E", and both count/);
  });

  test.each([
    ["DE64", /If it is STS/, 0.375],
    ["XT84", /Type mortgage/, 0.027],
    ["DE52", /derivative in it is not shocked/, 0.027],
  ])("what the CIC %s leaves open is stated with the charge", async (C0290, assumption, factor) => {
    const result = await scr(tableOf({ ...SHARE, C0290, C0340: "CQS 0", C0360: 3 }));
    expect(items(result.rows).Spread).toBeCloseTo(1000 * factor, 9);
    expect(linesOf(result, "Assumed")).toMatch(assumption);
  });

  test("a perpetual bond with a short duration is said to be taken as fixed", async () => {
    const result = await scr(tableOf({ ...SHARE, C0290: "DE25", C0360: 0.2, C0390: "9999-12-31" }));
    expect(linesOf(result, "Assumed")).toMatch(/is taken not to float.* E: market value 1,000/);
  });
});

test("a sheet of a fund's rows that lacks the column Fund is not dropped in silence", async () => {
  const row = { ID: "Z", Type: "property", "Market value": 5 };
  const result = await scr(FUNDS, {
    funds: { files: [bookOf({ One: tableOf({ Fund: "F1", ...row }), Two: tableOf(row) })] },
  });
  expect(linesOf(result, "Warning")).toMatch(/the sheet "Two" has no column Fund/);
});
