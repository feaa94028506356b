// A sheet of the template that was never filled in would put invented figures into a real insurer's ratio.
import type { Argument } from "../../../src/cells/argument";
import { isBlank } from "../../../src/cells/cell";
import { listed } from "../../../src/core/text";
import type { Content, SheetPlan } from "../../../src/sheets/plan";
import type { InsurerSheets } from "../../../src/solvency/insurer/reading/sheetsInput";
import { INSURER_TEMPLATES } from ".";
import { SHEET_NOTES } from "./notes";

/** The sheets of amounts. Once one of them has been changed, so should the others be. */
const OF_AMOUNTS = ["assets", "liabilities", "volumes", "counterparties", "catastrophe", "other"];

/** A warning, if some of these sheets are the user's own and others are as the template wrote them. */
export function* templateLeftovers(sheets: InsurerSheets): Iterable<string> {
  const given = Object.values(sheets).flat();
  const titled = given.filter(
    ({ name, grid }) => OF_AMOUNTS.includes(name) && grid[0]?.[0] === SHEET_NOTES[name].title,
  );
  if (!titled.length) return;
  for (const template of Object.values(INSURER_TEMPLATES)) {
    const invented = template().filter(({ name, cells }) => OF_AMOUNTS.includes(name) && cells.flat().some(isNumber));
    const left = invented.filter((plan) => titled.some((sheet) => isAsWritten(sheet, plan))).map(({ name }) => name);
    if (left.length && left.length < invented.length)
      yield `${listed(left, "and")}: the rows are still the template's, which are invented. Replace them with your own.`;
  }
}

function isNumber(cell: Content | undefined): boolean {
  return typeof cell === "number";
}

function isAsWritten({ name, grid }: Argument, plan: SheetPlan): boolean {
  if (name !== plan.name || grid.length > 2 * plan.cells.length) return false;
  const filled = (rows: readonly (readonly (Content | undefined)[])[]): string =>
    JSON.stringify(rows.flat().filter((cell) => typeof cell !== "object" && !isBlank(cell)));
  return filled(grid) === filled(plan.cells);
}
