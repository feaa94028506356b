// The result on an audit sheet, and its check against the add-in's.
import { largest } from "../core/arrays";
import { address, cellAt } from "../core/notation";
import type { Area } from "../core/notation";
import { asOneStep } from "./auditCases";
import { fitStep, numberFormatFor } from "./auditLooks";
import type { StepWriter } from "./auditSteps";
import type { SheetBuilder } from "./builder";
import type { ResultCell } from "./explanation";

/** Each cell refers to its step, wherever that comes to lie. */
export function writeResult(sheet: SheetBuilder, writer: StepWriter, result: ResultCell[][]): Area {
  const area = writeGrid(sheet, writer, result);
  writer.oncePlaced(() => {
    for (const [row, cells] of result.entries()) {
      for (const [column, { step, index = 0 }] of cells.entries()) {
        if (step) sheet.put(area.top + row, area.left + column, { formula: `=${writer.cellOf(step, index)}` });
      }
    }
  });
  return area;
}

/** The add-in's own result, and below it each cell's relative difference. Returns those differences. */
export function writeCheck(
  sheet: SheetBuilder,
  writer: StepWriter,
  result: ResultCell[][],
  ours: Area,
  liveCall?: string,
): Area {
  writer.heading(
    "Check against the add-in",
    liveCall
      ? "This is the only cell of the sheet that calls the add-in."
      : "These are the add-in's values when the sheet was written.",
  );
  const theirs = writeGrid(sheet, writer, result);
  if (liveCall) {
    for (const [row, cells] of result.entries())
      cells.forEach((_, column) => sheet.put(theirs.top + row, theirs.left + column, null));
    sheet.put(theirs.top, theirs.left, { formula: `=${liveCall}` });
  }
  // Against this floor, a value that should be 0 is not faulted for the rounding noise of the large ones around it.
  const floor = (largest(result.flat().map(({ value }) => Math.abs(Number(value)) || 0)) / 1000 || 1)
    .toExponential(0)
    .toUpperCase();
  // A cell for each difference: one formula over a wide row would pass Excel's 8,192 characters and 255 arguments.
  sheet.put(writer.row++, 0, "Relative difference", "note");
  const differences = { ...theirs, top: writer.row };
  for (const [row, cells] of result.entries()) {
    for (const [column, { step, value }] of cells.entries()) {
      if (!step) continue;
      const [a, b] = [ours, theirs].map((area) => address(cellAt(area.top + row, area.left + column)));
      const formula =
        typeof value === "number" ? `=ABS(${a} - ${b}) / MAX(ABS(${b}), ${floor})` : `=IF(${a} & "" = ${b} & "", 0, 1)`;
      sheet.put(differences.top + row, differences.left + column, { formula });
    }
  }
  sheet.format(differences, "note", "0.0E+00");
  return differences;
}

function writeGrid(sheet: SheetBuilder, writer: StepWriter, result: ResultCell[][]): Area {
  const isTable = result[0].every(({ heading }) => heading);
  const isList = !isTable && result[0][0].heading;
  const area = { top: writer.row, left: isList ? 0 : 1, rows: result.length, columns: result[0].length };
  // The values of a spill are steps of their own, but share a format.
  const steps = result.flat().map(({ step }) => step);
  const spilled =
    !isTable && !isList && steps.every((step) => !step || step.shape === "value") && steps.some(Boolean)
      ? asOneStep(steps)
      : undefined;
  for (const [row, cells] of result.entries()) {
    for (const [column, cell] of cells.entries()) {
      const top = area.top + row;
      const left = area.left + column;
      // A header may be a number, such as a year.
      if (isTable && row === 0) sheet.header(top, left, String(cell.value), { written: false });
      if (cell.heading && !isTable) sheet.label(top, left, String(cell.value));
      else sheet.put(top, left, cell.value);
      if (!cell.step || (isTable && row > 1)) continue;
      const step = spilled ?? cell.step;
      sheet.format({ top, left, rows: isTable ? area.rows - 1 : 1, columns: 1 }, "right", numberFormatFor(step));
      fitStep(sheet, left, step);
    }
  }
  if (!isTable && !isList)
    sheet.label(area.top, 0, result.flat().find(({ step }) => step)?.step?.label ?? "", "strong");
  writer.row += area.rows;
  return area;
}
