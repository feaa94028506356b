// Works out one operator or function of Excel's, and says how an audit sheet can follow each cell of the result.
import { isErrorText } from "../../src/cells/cell";
import type { Cell, Grid } from "../../src/cells/cell";
import { sum } from "../../src/core/arrays";
import { InputError } from "../../src/core/errors";
import type { Origin } from "../../src/core/steps";
import { show } from "../../src/core/text";
import type { SheetRange } from "../../src/sheets/plan";
import { CannotFollow, ErrorValue, GivesError, giveUp, Unsure } from "./failures";
import { Given, gridOf, isOperand, MANY, within } from "./given";
import type { Attempt, ExcelFunction, Rearranged } from "./given";
import { endOf, evened } from "./openEnds";
import type { Locate, Operand } from "./operand";

interface Application {
  /** As it was typed. */
  text: string;
  attempts: readonly Attempt[];
  /** Writes it again with these arguments. */
  write(parts: string[]): string;
}

type Outcome = ReturnType<ExcelFunction["calculate"]>;

/** COUNTIF(A:A, A:A) reads each cell once for every other. Past this, that would take minutes. */
const MOST_READINGS = 1e9;

export function apply({ takes: [least, most], calculate }: ExcelFunction, application: Application): Operand {
  const { text } = application;
  try {
    const attempts = evened(application.attempts);
    if (attempts.length < least || attempts.length > most) throw new Unsure("it has the wrong number of arguments");
    const given = new Given(attempts);
    const { outcome, failure } = overEachCell(calculate, given);
    const grid = cellsOf(outcome, given);
    const end = endOf(grid, attempts, (longer) => {
      const again = new Given(longer);
      return cellsOf(overEachCell(calculate, again).outcome, again);
    });
    const isOneError = grid.length * grid[0].length === 1 && isErrorText(grid[0][0]);
    if (isOneError) throw failure ?? new GivesError(String(grid[0][0]), `${show(text)} gives ${grid[0][0]}.`);
    return { ...operandOf(grid, outcome, given, { ...application, attempts }), ...end };
  } catch (error) {
    throw error instanceof Unsure ? new CannotFollow(`${show(text)} cannot be followed: ${error.message}.`) : error;
  }
}

function overEachCell(calculate: ExcelFunction["calculate"], given: Given): { outcome: Outcome; failure?: GivesError } {
  let failure: GivesError | undefined;
  function outcomeAt(position: Origin): Outcome {
    given.position = position;
    try {
      const outcome = calculate(given);
      return typeof outcome === "number" && !Number.isFinite(outcome) ? "#NUM!" : outcome;
    } catch (error) {
      if (!(error instanceof ErrorValue)) throw error;
      failure = error.origin;
      return error.code;
    }
  }
  let outcome = outcomeAt({ row: 0, column: 0 });
  // The function's own reading shows which arguments mean one value, so the shape can grow along the way.
  for (let size = 1; size < given.rows * given.columns;) {
    size = given.rows * given.columns;
    if (size * cellsTakenWhole(given) > MOST_READINGS) giveUp("it has too many cells");
    outcome = gridOf(given.rows, given.columns, (position) => cellsOf(outcomeAt(position), given)[0][0]);
  }
  return { outcome, failure };
}

function cellsTakenWhole({ whole, attempts }: Given): number {
  const operands = [...whole].map((at) => attempts[at]).filter(isOperand);
  return sum(operands.map(({ grid }) => grid.length * grid[0].length));
}

function cellsOf(outcome: Outcome, given: Given): Grid {
  if (!isRearranged(outcome)) return typeof outcome === "object" && outcome ? outcome : [[outcome]];
  const grid = given.grid(outcome.argument);
  return gridOf(outcome.rows, outcome.columns, (cell) => {
    const { row, column } = outcome.source(cell);
    return grid[row][column];
  });
}

function isRearranged(outcome: Outcome): outcome is Rearranged {
  return typeof outcome === "object" && outcome !== null && "source" in outcome;
}

function operandOf(grid: Grid, outcome: Outcome, given: Given, { attempts, write }: Application): Operand {
  const portable = write(attempts.map((attempt) => portableOf(attempt)));
  const calls = attempts.filter(isOperand).flatMap((operand) => operand.calls);
  const isOneResult = given.rows * given.columns === 1 && grid.length * grid[0].length > 1;
  function rewritten(cell: Origin, locate: Locate): string | undefined {
    const links = attempts.map((_, at) => linkOf(given, at, cell, locate, write));
    if (links.every(({ isConstant }) => isConstant)) return undefined;
    const parts = links.flatMap(({ parts }) => parts);
    if (parts.length > MANY) refuseToAudit(write);
    return isOneResult ? `INDEX(${write(parts)}, ${cell.row + 1}, ${cell.column + 1})` : write(parts);
  }
  if (!isRearranged(outcome)) return { grid, portable, calls, link: rewritten };
  const source = attempts[outcome.argument] as Operand;
  // Where a cell says what to pick, the audit sheet must follow that cell too.
  const isPickedByCells = attempts.some((attempt) => attempt !== source && isOperand(attempt) && attempt.range);
  const link: Operand["link"] =
    isPickedByCells && !source.calls.length ? rewritten : (cell, locate) => source.link(outcome.source(cell), locate);
  return { grid, portable, calls, link, lies: blockOf(source.range ?? source.lies, outcome) };
}

function blockOf(
  range: SheetRange | undefined,
  { isBlock, rows, columns, source }: Rearranged,
): SheetRange | undefined {
  if (!range || !isBlock) return undefined;
  const corner = source({ row: 0, column: 0 });
  return { sheet: range.sheet, top: range.top + corner.row, left: range.left + corner.column, rows, columns };
}

/** An argument that failed was not used, or was caught, and an error in its place gives the same result. */
function portableOf(attempt: Attempt): string {
  if (attempt instanceof Error) return attempt instanceof GivesError ? attempt.code : "#N/A";
  return attempt?.portable ?? "";
}

/** One argument as the audit sheet writes it, for one cell of the result. */
function linkOf(
  given: Given,
  at: number,
  cell: Origin,
  locate: Locate,
  write: Application["write"],
): { parts: string[]; isConstant: boolean } {
  const operand = given.attempts[at];
  if (!isOperand(operand)) return { parts: [portableOf(operand)], isConstant: true };
  const { grid, range, portable, calls } = operand;
  const place = given.whole.has(at) ? { row: 0, column: 0 } : within(grid, cell);
  const link = operand.link(place, locate);
  const isConstant = link === undefined;
  if (!given.whole.has(at)) return { parts: [link ?? literal(grid[place.row]?.[place.column])], isConstant };
  if (range || isConstant) return { parts: [portable], isConstant };
  if (given.listed.has(at)) {
    const parts = grid.flatMap((values, row) =>
      values.flatMap((value, column) =>
        typeof value === "number" ? (operand.link({ row, column }, locate) ?? String(value)) : [],
      ),
    );
    return { parts, isConstant };
  }
  if (!calls.length) return { parts: [portable], isConstant };
  // Only the audit sheet's check may call the add-in, and a call's result stands there as one block.
  if (grid !== calls[0].result) refuseToAudit(write);
  const last = operand.link({ row: grid.length - 1, column: grid[0].length - 1 }, locate);
  return { parts: [`${link}:${last}`], isConstant };
}

function refuseToAudit(write: Application["write"]): never {
  throw new InputError(`Put ${write(["…"])} in a cell of its own, to audit this formula.`);
}

function literal(value: Cell): string {
  if (typeof value === "string") return isErrorText(value) ? value : `"${value.replaceAll('"', '""')}"`;
  return typeof value === "boolean" ? show(value) : `(${value ?? 0})`;
}
