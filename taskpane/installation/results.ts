// How results come back: spills, errors and recalculation. At 99.5% over four years, RA_VAR doubles its first argument.
import { isErrorText } from "../../src/cells/cell";
import type { Cell } from "../../src/cells/cell";
import { address, cellAt } from "../../src/core/notation";
import { compared, described, failed, notChecked, passed } from "./finding";
import type { Finding, Outcome } from "./finding";
import type { Trial } from "./trial";

const DOUBLING = { formula: "=RA_VAR({100;200;300}, 0.995, 4)" };
const OTHER_ERRORS = /^#(NAME|VALUE|N\/A|BUSY|CALC|NUM|REF|DIV|GETTING)/;
const IN_THE_WAY = "In the way";

export async function checkSpills(trial: Trial): Promise<Finding[]> {
  const sheet = await trial.addSheet({
    cells: [
      [DOUBLING, { formula: "=SUM(A1#)" }, DOUBLING],
      [null, null, IN_THE_WAY],
    ],
  });
  return trial.settled(async () => {
    const shown = await trial.values({ sheet, top: 0, left: 0, rows: 4, columns: 3 });
    const spill = await trial.workbook.spillOf({ sheet, ...cellAt(1, 0) });
    const spilled = shown.map(([cell]) => [cell]);
    return [
      { check: "A result spills", ...compared(spilled, [[200], [400], [600]], "One formula fills three cells.") },
      {
        check: "The extent of a spill",
        ...compared([[spill ? address(spill) : "no spill"]], [["A1:A3"]], "The host reports it as A1:A3."),
      },
      {
        check: "A reference to a whole spill",
        ...compared([[shown[0][1]]], [[1200]], "=SUM(A1#) adds all its cells."),
      },
      { check: "A blocked spill", ...ofBlockedSpill(shown[0][2], shown[1][2]) },
    ];
  });
}

function ofBlockedSpill(result: Cell, obstacle: Cell): Outcome {
  // #SPILL! comes in the user's language, so it is known by not being one of the others.
  const isBlocked = isErrorText(result) && !OTHER_ERRORS.test(String(result));
  if (!isBlocked) return failed(`Expected #SPILL!, but found ${described(result)}.`);
  return compared([[obstacle]], [[IN_THE_WAY]], "It shows an error, and the cell in its way is kept.");
}

export async function checkErrors(trial: Trial): Promise<Finding[]> {
  const formulas = ["=RA_VAR(150, 75, 4)", '=AUDIT_WARNINGS("RA_VAR", 150, 75, 4)'];
  const sheet = await trial.addSheet({ cells: formulas.map((formula) => [{ formula }]) });
  const cell = { sheet, ...cellAt(0, 0) };
  return trial.settled(async () => {
    const [error, [cause]] = await trial.values({ ...cell, rows: 2 });
    const message = await trial.inspector.errorMessage(cell);
    const ofFlag =
      message === undefined
        ? notChecked(`This host does not let an add-in read it. Enter ${formulas[0]}, and open the error's flag.`)
        : ofMessage(message);
    return [
      { check: "Bad input is refused", ...compared([error], [["#VALUE!"]], `${formulas[0]} shows the error #VALUE!`) },
      { check: "The error's message", ...ofFlag },
      { check: "The message as a cell's text", ...ofMessage(cause) },
    ];
  });
}

function ofMessage(message: Cell): Outcome {
  if (String(message).includes("confidence: 75")) return passed("It names the argument and its value.");
  return failed(`Expected a message about a confidence of 75, but found ${message ? described(message) : "none"}.`);
}

export async function checkRecalculation(trial: Trial): Promise<Finding[]> {
  const sheet = await trial.addSheet({ cells: [[150, { formula: "=RA_VAR(A1, 0.995, 4)" }]] });
  const result = { sheet, ...cellAt(0, 1) };
  const shows = (check: string, expected: number, detail: string): Promise<Finding[]> =>
    trial.settled(async () => [{ check, ...compared(await trial.values(result), [[expected]], detail) }]);

  const first = await shows("A function reads a cell", 300, "=RA_VAR(A1, 0.995, 4) gives 300 for 150.");
  await trial.workbook.enterFormula({ sheet, ...cellAt(0, 0) }, "=200");
  const second = await shows("A result follows its input", 400, "It gives 400 once the cell is changed to 200.");
  const copy = { ...result, sheet: await trial.copyAsValues(sheet) };
  const [[formula]] = await trial.workbook.formulas(copy);
  const ofCopy = formula
    ? failed(`The copy still has the formula ${formula}.`)
    : compared(await trial.values(copy), [[400]], "The copy has the result, and no formula.");
  return [...first, ...second, { check: "A sheet copied as values", ...ofCopy }];
}
