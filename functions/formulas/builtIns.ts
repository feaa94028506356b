// The arithmetic, and the few functions of Excel's own, that can be followed inside an argument of ours.
import { isErrorText } from "../../src/cells/cell";
import { largest, sum } from "../../src/core/arrays";
import { toSerial } from "../../src/core/dates";
import { InputError } from "../../src/core/errors";
import { LIMITS } from "../../src/core/limits";
import { roundTo } from "../../src/core/rounding";
import type { Origin } from "../../src/core/steps";
import type { Operand } from "./operand";

type Calculate = (...numbers: number[]) => number;
type Write = (parts: string[]) => string;
type BuiltIn = (operands: Operand[], write: Write) => Operand;

const ARGUMENTS_OF_A_FUNCTION = 255;

export const OPERATORS: Readonly<Record<string, BuiltIn | undefined>> = {
  "+": cellByCell((a, b) => a + b),
  "-": cellByCell((a, b) => a - b),
  "*": cellByCell((a, b) => a * b),
  "/": cellByCell((a, b) => a / b),
  "^": cellByCell((a, b) => a ** b),
};

export const EXCEL_FUNCTIONS: Readonly<Record<string, BuiltIn | undefined>> = {
  SUM: overAll(sum),
  AVERAGE: overAll((numbers) => sum(numbers) / numbers.length),
  MIN: overAll((numbers) => (numbers.length ? -largest(numbers.map((number) => -number)) : 0)),
  MAX: overAll((numbers) => (numbers.length ? largest(numbers) : 0)),
  ABS: cellByCell(Math.abs),
  SQRT: cellByCell(Math.sqrt),
  ROUND: cellByCell((number, digits) => roundTo(number, Number(`1e${-Math.trunc(digits)}`))),
  DATE: cellByCell((year, month, day) => toSerial({ year: year < 1900 ? year + 1900 : year, month, day })),
  INDEX: index,
  TRANSPOSE: (operands, write) => {
    const { grid } = operands[0];
    return rearranged(operands, write, [grid[0].length, grid.length], ({ row, column }) => ({
      row: column,
      column: row,
    }));
  },
};

/** A single row or column is repeated, as in Excel's array formulas. */
function cellByCell(calculate: Calculate): BuiltIn {
  return (operands, write) => {
    if (operands.length !== calculate.length) throw new InputError("it has the wrong number of arguments");
    const within = ({ grid }: Operand, { row, column }: Origin): Origin => ({
      row: grid.length > 1 ? row : 0,
      column: grid[0].length > 1 ? column : 0,
    });
    const numberAt = (operand: Operand, cell: Origin): number => {
      const { row, column } = within(operand, cell);
      const value = operand.grid[row]?.[column];
      if (typeof value === "number" || value === null) return value ?? 0;
      throw new InputError("it needs numbers, in ranges of one size");
    };
    const size = [
      largest(operands.map(({ grid }) => grid.length)),
      largest(operands.map(({ grid }) => grid[0].length)),
    ];
    return {
      ...derived(operands, write),
      grid: gridOf(size, (cell) => calculate(...operands.map((operand) => numberAt(operand, cell)))),
      link(cell, locate) {
        const links = operands.map((operand) => operand.link(within(operand, cell), locate));
        return links.some(Boolean)
          ? write(links.map((link, at) => link ?? `(${numberAt(operands[at], cell)})`))
          : undefined;
      },
    };
  };
}

/** Text and empty cells are passed over, as Excel does in a range. */
function overAll(calculate: (numbers: number[]) => number): BuiltIn {
  return (operands, write) => {
    const cells = operands.flatMap(({ grid }) => grid.flat());
    if (cells.some(isErrorText)) throw new InputError("one of its cells is an error");
    if (
      operands.some(({ grid, range }) => !range && grid.length * grid[0].length === 1 && typeof grid[0][0] !== "number")
    ) {
      throw new InputError("it needs numbers");
    }
    return {
      ...derived(operands, write),
      grid: [[calculate(cells.filter((cell) => typeof cell === "number"))]],
      link(_, locate) {
        const parts = operands.flatMap(({ grid, range, portable, link }) =>
          range
            ? portable
            : grid.flatMap((values, row) =>
                values.flatMap((value, column) =>
                  typeof value === "number" ? (link({ row, column }, locate) ?? String(value)) : [],
                ),
              ),
        );
        if (parts.length > ARGUMENTS_OF_A_FUNCTION)
          throw new InputError(`Put ${write(["…"])} in a cell of its own, to audit this formula.`);
        return write(parts);
      },
    };
  };
}

/** Position 0 takes a whole row or column. */
function index(operands: Operand[], write: Write): Operand {
  const [{ grid }, ...positions] = operands;
  const [first, second = 0] = positions.map(({ grid: [[position], ...more] }) =>
    more.length ? NaN : Math.trunc(Number(position)),
  );
  const [row, column] = positions.length === 1 && grid.length === 1 ? [1, first] : [first, second];
  if (!(row >= 0 && row <= grid.length && column >= 0 && column <= grid[0].length && positions.length <= 2)) {
    throw new InputError("its position is not one cell's number within the range");
  }
  const size = [row ? 1 : grid.length, column ? 1 : grid[0].length];
  const picked = rearranged(operands, write, size, (cell) => ({
    row: row ? row - 1 : cell.row,
    column: column ? column - 1 : cell.column,
  }));
  // Where the position is in a cell, the audit sheet must follow that cell too.
  const follows = operands[0].range && positions.some(({ range }) => range) && !picked.calls.length;
  return follows
    ? { ...picked, link: (cell) => `INDEX(${picked.portable}, ${cell.row + 1}, ${cell.column + 1})` }
    : picked;
}

function rearranged(operands: Operand[], write: Write, size: number[], source: (cell: Origin) => Origin): Operand {
  const [{ grid, link }] = operands;
  return {
    ...derived(operands, write),
    grid: gridOf(size, (cell) => grid[source(cell).row][source(cell).column]),
    link: (cell, locate) => link(source(cell), locate),
  };
}

function derived(operands: Operand[], write: Write): Pick<Operand, "portable" | "calls"> {
  return { portable: write(operands.map(({ portable }) => portable)), calls: operands.flatMap(({ calls }) => calls) };
}

function gridOf<Content>([rows, columns]: number[], content: (cell: Origin) => Content): Content[][] {
  if (rows * columns > LIMITS.inputCells) throw new InputError("it has too many cells");
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => content({ row, column })),
  );
}
