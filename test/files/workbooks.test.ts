import { zipSync } from "fflate";
import { importEiopa } from "../../jobs/eiopa";
import { runJob } from "../../jobs";
import { chooseSheet, openFile } from "../../src/files/readFile";
import { rawXlsx } from "../support/rawXlsx";

const read = (rows, options) => chooseSheet(openFile("in.xlsx", rawXlsx({ Data: rows }, options)));
const roll = (table) => runJob({ job: "csm", source: "", table, parameters: {} });
const CSM = ["Group", "Period", "Opening", "Rate", "Coverage units", "Changes"];

test("text is read however it is stored, from parts of any name", () => {
  const row = [
    '<c t="inlineStr"><is><t><![CDATA[P&C]]></t></is></c>',
    '<c t="inlineStr"><v>200</v><is><t>200</t></is></c>',
    '<c t="s"><v>0</v></c>',
    "&#x1F600; _x005F_x000D_",
  ];
  expect(read([row], { strings: "<si><t>Coverage_x000D_\nunits</t></si>" }).grid).toEqual([
    ["P&C", "200", "Coverage\r\nunits", "😀 _x000D_"],
  ]);
});

test("a formula stored as 0 by a program that cannot calculate is refused; a calculated 0 is not", async () => {
  const rows = [CSM, ["A", 1, 200, 0, 1, "<c><f>30*2</f><v>0</v></c>"]];
  const { rejected } = await roll(read(rows, { settings: '<calcPr fullCalcOnLoad="1"/>' }));
  expect(rejected[0].cause).toMatch(/Changes: its formula was never calculated/);
  expect((await roll(read(rows))).rejected).toEqual([]);
});

test("a cell merged over rows stands in each, unless it is an amount that adds up", async () => {
  const rows = [CSM, ["A", 1, 100, 0.1, 1, 5], [null, 2, null, null, 1, null]];
  const merging = (...ranges) => ({ afterData: ranges.map((range) => `<mergeCell ref="${range}"/>`).join("") });
  expect(read(rows, merging("A2:A3", "D2:D3")).grid[2]).toEqual(["A", 2, null, 0.1, 1, null]);
  await expect(roll(read(rows, merging("F2:F3")))).rejects.toThrow(/row 2: Changes is merged over 2 rows/);
});

test("a merged header in two rows", async () => {
  const rows = [
    ["Group", "Period", "Opening", "Rate", "Units", null],
    [null, null, null, "%", "provided", "remaining"],
    ["A", 1, 100, 10, 1, 3],
  ];
  const afterData = ["A1:A2", "B1:B2", "C1:C2", "E1:F1"].map((range) => `<mergeCell ref="${range}"/>`).join("");
  expect((await roll(read(rows, { afterData }))).rows[0][6]).toBe(110 / 4);
});

test("dates from 1904 are 1,462 days later than their numbers", () =>
  expect(read([['<c s="1"><v>44195</v></c>', 44195]], { settings: '<workbookPr date1904="1"/>' }).grid).toEqual([
    [45657, 44195],
  ]));

describe("EIOPA's workbook", () => {
  const NAMES = ["Euro", "Austria", "Australia", "United Kingdom", "Liechtenstein", "Switzerland"];
  function workbook(codeOf, alpha = "alpha") {
    const labelled = Object.entries({
      Coupon_freq: 1,
      LLP: 20,
      Convergence: 40,
      UFR: 4.2,
      [alpha]: 0.12,
      CRA: 10,
      VA: 0,
      1: 0.01,
    });
    const [[, rate], ...parameters] = labelled;
    const sheet = [
      ["Main menu", ...NAMES],
      [null, ...["EU", "AT", "AU", "UK", "LI", "CH"].map(codeOf)],
      ...[...parameters, [1, rate]].map(([label, figure]) => [label, ...NAMES.map(() => figure)]),
    ];
    return rawXlsx({ Main_Menu: [["2023-05-31"]], RFR_spot_no_VA: sheet, RFR_spot_with_VA: sheet });
  }
  const recordOf = (bytes, currency) => Object.fromEntries(importEiopa(openFile("rates", bytes), currency).record);
  const dated = workbook((code) => `${code}_31_12_2014_SWP`, "alpha_fit");

  test("the layouts of 2014 and of May 2023, and the month's zip", () => {
    expect(recordOf(dated, "EUR")).toMatchObject({ Alpha: 0.12, Date: "2014-12-31" });
    expect(
      recordOf(
        workbook((code) => `${code}_SWP_LLP_20`),
        "Euro",
      ).Date,
    ).toBe("2023-05-31");
    expect(
      recordOf(
        zipSync({ "EIOPA_RFR_20141231_PD_Cod.xlsx": dated, "EIOPA_RFR_20141231_Term_Structures.xlsx": dated }),
        "Euro",
      ).Curve,
    ).toBe("Euro");
  });

  test("a country by its name or code, never by a prefix", () => {
    const curves = ["AUT", "AUS", "AUD", "at", "GBP", "CHF"].map((code) => recordOf(dated, code).Curve);
    expect(curves).toEqual(["Austria", "Australia", "Australia", "Austria", "United Kingdom", "Switzerland"]);
    expect(() => recordOf(dated, "ATS")).toThrow(/"ATS" is not in/);
  });
});
