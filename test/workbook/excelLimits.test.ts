// Where Excel is reported to differ from what its documentation suggests. The host stands in for it.
import { audited } from "../../functions/formulas/audited";
import { evaluateFormula } from "../../functions/formulas/evaluate";
import { withoutPrefixes } from "../../functions/formulas/syntax";
import { cellMessage } from "../../functions/kit/cellMessage";
import { pause } from "../../functions/kit/pace";
import { countedAsPending } from "../../functions/kit/pending";
import { InputError } from "../../src/core/errors";
import { cellAt } from "../../src/core/notation";
import { auditSheet } from "../../src/sheets/auditSheet";
import { SIGNALS } from "../../src/sheets/looks";
import { isStuck, reviewWorkbook } from "../../audit/review";
import { traceCell } from "../../audit/trace";
import { copyForReaders } from "../../taskpane/audit/valuesCopy";
import { SIGNATURES } from "../support/built";
import { excel } from "../support/jobs";
import { planOf } from "../support/plans";

let host, workbook, sheet;
const A1 = { sheet: "Sheet1", ...cellAt(0, 0) };

beforeEach(() => {
  ({ host, workbook } = excel());
  sheet = host.workbook.Worksheets.GetItem("Sheet1");
});

test("the audit sheet of a row of 360 values is within Excel's limits on a formula", async () => {
  const times = Array.from({ length: 360 }, (_, month) => (month + 1) / 4);
  const call = await evaluateFormula(`=CURVE_DISCOUNT({${times}}, 0.02)`);
  await expect(workbook.addSheet(auditSheet(await audited(call)).plan)).resolves.toBe("Audit CURVE_DISCOUNT");
  await expect(workbook.enterFormula(A1, `=MAX(${times})`)).rejects.toThrow();
});

test("Trace replays an empty cell as 0 where the sheet did, and names the empty argument", async () => {
  sheet.cells[0] = [{ formula: "=CURVE_PV({100;100}, C1)", value: 200 }];
  const { problem, warnings, calls } = await traceCell(workbook, SIGNATURES, A1);
  expect([problem, calls[0].problem]).toEqual([undefined, undefined]);
  expect(warnings).toEqual([
    expect.stringMatching(/empty cells taken as 0/),
    expect.stringMatching(/^curve: it is required, but empty/),
  ]);
});

test("Review names empty cells that would change a result", async () => {
  sheet.cells = [[{ formula: "=INDEX(CSM_ROLL(100, B1:B2, {1;1}), 3, 6)", value: 55 }, { value: 0.1 }]];
  expect((await reviewWorkbook(workbook, SIGNATURES))[0].warnings).toEqual([
    expect.stringMatching(/^rate: its empty cells change the result/),
  ]);
});

test("no values are copied while a call of ours is pending, and Excel's own state is warned of", async () => {
  sheet.cells[0] = [{ value: 1 }];
  let answer;
  const pending = countedAsPending(new Promise((resolve) => (answer = resolve)));
  await expect(copyForReaders(workbook)).rejects.toThrow(/still calculating/);
  answer();
  await pending;
  host.workbook.Application.CalculationState = "Pending";
  expect(await copyForReaders(workbook)).toMatch(/may be out of date/);
});

test("a pause needs no timer", async () => {
  const timer = jest.spyOn(globalThis, "setTimeout");
  await pause();
  expect(timer).not.toHaveBeenCalled();
  timer.mockRestore();
});

test("names and errors come in the user's language", async () => {
  host.workbook.Names.Add("UFR", "=0,033", { Type: "Double", Value: 0.033 });
  host.workbook.Names.Add("Quotes", "=BEREICH.VERSCHIEBEN(Sheet1!$B$1;0;0;3)", {
    GetRange: () => sheet.GetRangeByIndexes(0, 1, 3, 1),
  });
  expect([await workbook.definedName("UFR", "Sheet1"), await workbook.definedName("Quotes", "Sheet1")]).toEqual([
    "=0.033",
    "=Sheet1!$B$1:$B$3",
  ]);
  sheet.cells[0] = ["#NOME?", "#NV", "#¡REF!"].map((value) => ({ formula: "=RA_VAR(1, 0.75, 1)", value }));
  expect((await reviewWorkbook(workbook, SIGNATURES)).map(({ error }) => error)).toEqual(["#NAME?", "#N/A", "#ERROR!"]);
});

test("a cell's message has its cause first, within 250 characters", () => {
  const message = cellMessage(new InputError(`rates, row 4: it is wrong. ${"Do this. ".repeat(50)}`));
  expect([message.length <= 250, message]).toEqual([
    true,
    expect.stringMatching(/^rates, row 4: it is wrong.*Trace tab has the rest/),
  ]);
});

test("the path of an add-in's file is stripped from our calls only", () => {
  const formula = `='C:\\Add-ins\\Provisio.xlam'!RA_VAR('My inputs'!A1, 0.75, 1) & "'x.xlam'!RA_VAR(" & Other.xlam!Theirs(1)`;
  expect(withoutPrefixes(formula)).toBe(`=RA_VAR('My inputs'!A1, 0.75, 1) & "'x.xlam'!RA_VAR(" & Other.xlam!Theirs(1)`);
  expect(isStuck({ formula })).toBe(true);
});

test("a figure is coloured by the word in another cell", async () => {
  const highlights = [{ area: cellAt(0, 0), wordsIn: cellAt(0, 1), word: "high", signal: "red" }];
  const name = await workbook.addSheet({ ...planOf([[2, "high"]]), highlights });
  const [{ type, Custom }] = host.workbook.Worksheets.GetItem(name).conditionalFormats;
  expect([type, Custom.Rule.Formula, Custom.Format.Fill.Color]).toEqual(["Custom", '=B1="high"', SIGNALS.red.fill]);
});

test("a highlight is a conditional format on the word", async () => {
  const highlights = [{ area: cellAt(0, 0), word: "red", signal: "red" }];
  const name = await workbook.addSheet({ ...planOf([["red"]]), highlights });
  const [{ type, CellValue }] = host.workbook.Worksheets.GetItem(name).conditionalFormats;
  expect([type, { ...CellValue.Rule }, CellValue.Format.Fill.Color]).toEqual([
    "CellValue",
    { operator: "EqualTo", formula1: '="red"' },
    SIGNALS.red.fill,
  ]);
});
