// The whole check on both hosts, and what it leaves when it is stopped.
import packageJson from "../../package.json";
import { checkInstallation, partsFor } from "../../taskpane/installation/checkInstallation";
import { HELP, SIGNATURES } from "../support/built";
import { calculatingExcel } from "../support/excelCalculating";
import { HostError } from "../support/excelObjects";
import { inPlace } from "../support/jobs";
import { planOf } from "../support/plans";
import { headlessWorkbench } from "../support/univer";

const PARTS = partsFor(
  SIGNATURES.map((signature) => ({ ...signature, ...HELP[signature.id] })),
  inPlace,
);
const only = (...subjects) => PARTS.filter(([subject]) => subjects.includes(subject));
const PATIENCE = { idleLooks: 100, looks: 5000, pauseMs: 10 };

const HOSTS = {
  Excel: {
    start: calculatingExcel,
    facts: { Host: "Excel 16.0.1.2", Platform: "Windows", Language: "de-DE" },
    cannotTell: /^The error's message$|format is shown/,
    unchecked: 2,
  },
  Univer: {
    start: headlessWorkbench,
    facts: { Host: "The Provisio workbench", Platform: "No browser" },
    cannotTell: /format|chart/,
    unchecked: 7,
  },
};

let host, workbook, close, before;
// The user's sheet has the very name that the check wishes for its own.
const MINE = { sheet: "Provisio temporary", top: 0, left: 0, rows: 1, columns: 2 };

async function open(start) {
  ({ host, workbook, close } = start());
  await workbook.addSheet(planOf([["Secret", 42]], MINE.sheet));
  await workbook.saveSetting("mine", "kept");
  await workbook.select(MINE);
  before = await state();
}
afterEach(() => close());

const state = async () => ({
  sheets: await workbook.sheetNames(),
  cells: await workbook.values(MINE),
  settings: host ? [...host.workbook.Settings.items.keys()] : workbook.book.getWorkbook().getCustomMetadata(),
});
const run = (parts, signal) =>
  checkInstallation(workbook, parts, () => (signal?.throwIfAborted(), { signal }), PATIENCE);

describe.each(Object.keys(HOSTS))("on %s", (name) => {
  const { start, facts, cannotTell, unchecked } = HOSTS[name];
  beforeEach(() => open(start));

  test("all passes but what the host cannot tell, and only the record is left", async () => {
    const notice = await run(PARTS);
    const { sheet } = await workbook.selection();
    const used = await workbook.usedRange(sheet);
    const rows = await workbook.values(used);
    const findings = rows.slice(rows.findIndex(([label]) => label === "Check") + 1);
    const others = findings.filter(([, verdict]) => verdict !== "Passed");
    expect(others.filter(([check, verdict]) => verdict !== "Not checked" || !cannotTell.test(check))).toEqual([]);
    expect(others).toHaveLength(unchecked);
    expect(findings.map(([check]) => check)).toEqual(expect.arrayContaining(SIGNATURES.map(({ id }) => id)));
    expect(findings.filter(([check]) => check.startsWith("Example"))).toHaveLength(4);
    expect(Object.fromEntries(rows)).toMatchObject({ ...facts, Release: `Provisio ${packageJson.version}` });
    expect(sheet).toBe(`Installation ${Object.fromEntries(rows).Checked.slice(0, 10)}`);
    expect(notice).toEqual({ intent: "success", text: expect.stringContaining(`${unchecked} could not be checked`) });
    expect((await workbook.formulas(used)).flat().filter(Boolean)).toEqual([]);
    expect(JSON.stringify(rows)).not.toContain("Secret");
    expect(await state()).toEqual({ ...before, sheets: [...before.sheets, sheet] });
  });

  test.each(["addSheet", "enterFormula", "copyAsValues", "saveSetting"])(
    "cancelled just after %s, it leaves the workbook and the selection as they were",
    async (method) => {
      const controller = new AbortController();
      const original = workbook[method].bind(workbook);
      workbook[method] = (...args) => original(...args).finally(() => controller.abort());
      await expect(run(only("recalculation", "saved settings"), controller.signal)).rejects.toMatchObject({
        name: "AbortError",
      });
      expect(await state()).toEqual(before);
      expect(await workbook.selection()).toEqual(MINE);
    },
  );
});

describe("when Excel is in the way", () => {
  beforeEach(() => open(calculatingExcel));

  test("an error of the host is a failure, and the check goes on", async () => {
    workbook.spillOf = () => Promise.reject(new HostError("GeneralException"));
    const { intent, text } = await run(only("spills", "text"));
    expect([intent, text]).toEqual([
      "error",
      expect.stringMatching(/2 passed and 1 failed.*\n- Checking spills: .*GeneralException/),
    ]);
    expect((await state()).sheets).toEqual([...before.sheets, expect.stringMatching(/^Installation/)]);
  });

  test("a cell that is being edited stops it with advice, and is no failure of the installation", async () => {
    host.beforeRequest = () => {
      if (!host.workbook.Settings.items.has("provisio.installationcheck")) return;
      host.beforeRequest = () => {};
      throw new HostError("InvalidOperationInCellEditMode");
    };
    await expect(run(only("saved settings"))).rejects.toThrow(/A cell is being edited/);
    expect(await state()).toEqual(before);
  });

  test("manual calculation is refused, and not switched", async () => {
    host.workbook.Application.CalculationMode = "Manual";
    await expect(run(PARTS)).rejects.toThrow(/Calculation is set to Manual/);
    expect([await state(), host.workbook.Application.CalculationMode]).toEqual([before, "Manual"]);
  });

  test("what cannot be removed is named, after a cancel too", async () => {
    const controller = new AbortController();
    workbook.deleteSheet = workbook.deleteSetting = async () => {};
    expect((await run(only("text", "saved settings"))).text).toMatch(
      /Nothing is left behind: .*the sheet .* and the setting/,
    );
    workbook.deleteSheet = async () => controller.abort();
    expect((await run(only("text"), controller.signal)).text).toMatch(/was stopped. It could not remove the sheet/);
  });

  test("if no sheet can be added, the pane still lists the failures", async () => {
    workbook.addSheet = () => Promise.reject(new Error("Out of memory."));
    expect((await run(only("text"))).text).toMatch(/could not be written: Out of memory.\n- Checking text/);
  });
});
