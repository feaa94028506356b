// Workings and examples write spreadsheet formulas with names in place of addresses:
//   rate                  the whole of what is called `rate`: one cell, a column or a matrix
//   closing[i-1]          its cell in the row above; i is the formula's own row, j its column, n the last, from 1
//   units[i+1:n]          a run of rows
//   wilson[i,j]           a matrix cell; wilson[i,1:n] is a row
//   i, j                  the row or column number itself
// Names start with a small letter, and spreadsheet functions are in capitals. A cell or run that lies outside
// its column counts as 0. A single value stands for any row.

/** A rectangle of cells, counted from 0. */
export interface Area {
  top: number;
  left: number;
  rows: number;
  columns: number;
}

/** Where a name lies on the sheet. */
export interface Placement extends Area {
  single: boolean;
}

const TEXT_OR_NAME = /"(?:[^"]|"")*"|(?<![\w.])([a-z]\w*(?:\.\w+)*)(?:\[([^\]]*)\])?/g;
const INDEX = /^(i|j|n|\d+)([+-]\d+)?$/;

export function namesIn(formula: string): string[] {
  return [...formula.matchAll(TEXT_OR_NAME)].map((match) => match[1]).filter((name) => name && !/^[ij]$/.test(name));
}

/** The formula for the cell in row `i` and column `j` of its block, with A1 addresses for names. */
export function withAddresses(formula: string, find: (name: string) => Placement, i = 1, j = 1): string {
  return formula.replace(TEXT_OR_NAME, (text, name?: string, indices?: string) => {
    if (!name) return text;
    if (name === "i" || name === "j") return String(name === "i" ? i : j);
    const whole = find(name);
    if (indices === undefined || whole.single) return address(whole, "$");
    const part = partOf(whole, indices, i, j);
    return part.rows < 1 || part.columns < 1 ? "0" : address(part);
  });
}

/** The names in that same formula, each with the cells of it that are used. */
export function partsIn(formula: string, find: (name: string) => Placement, i: number, j: number): [string, Area][] {
  return [...formula.matchAll(TEXT_OR_NAME)].flatMap(([, name, indices]): [string, Area][] => {
    if (!name || name === "i" || name === "j") return [];
    const whole = find(name);
    return [[name, indices === undefined || whole.single ? whole : partOf(whole, indices, i, j)]];
  });
}

/** The cells of one name, with or without an index. */
export function areaOf(reference: string, find: (name: string) => Placement): Area {
  const [name, indices = "1:n"] = reference.split(/[[\]]/);
  return partOf(find(name), indices, 1, 1);
}

function partOf(whole: Area, indices: string, i: number, j: number): Area {
  function span(index: string, n: number): [start: number, length: number] {
    const [from, to = from] = index.split(":").map((end) => {
      const [, base, offset = 0] = INDEX.exec(end.trim()) ?? [];
      if (!base) throw new Error(`Cannot read the index [${indices}]`);
      return ({ i, j, n }[base] ?? Number(base)) + Number(offset);
    });
    return [Math.max(from, 1) - 1, Math.min(to, n) - Math.max(from, 1) + 1];
  }

  const [rowIndex, columnIndex = "1:n"] = indices.split(",");
  const [top, rows] = span(rowIndex, whole.rows);
  const [left, columns] = span(columnIndex, whole.columns);
  return { top: whole.top + top, left: whole.left + left, rows, columns };
}

/** B3 or B3:D9; with `anchor` "$", $B$3:$D$9. */
export function address({ top, left, rows, columns }: Area, anchor: "$" | "" = ""): string {
  const cell = (row: number, column: number): string => `${anchor}${columnLetters(column)}${anchor}${row + 1}`;
  return rows * columns === 1 ? cell(top, left) : `${cell(top, left)}:${cell(top + rows - 1, left + columns - 1)}`;
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

export function cellAt(top: number, left: number): Area {
  return { top, left, rows: 1, columns: 1 };
}
