import type { Cell } from "../../src/cells/cell";
import { areaOf, cellAt } from "../../src/core/notation";
import type { Area, Placement } from "../../src/core/notation";
import { camelCase } from "../../src/core/text";
import type { SheetBuilder } from "../../src/sheets/builder";
import { digitsOf, FORMATS } from "../../src/sheets/looks";
import type { Answers, Column, Comparison, Items, Spilled, Table } from "./example";
import { NOT_ANSWERED } from "./exercise";

export interface Check {
  what: string;
  cell: Area;
  printed: number;
  tolerance: number;
  /** The source is wrong here. */
  isSlip: boolean;
}

export interface Expected {
  area: Area;
  headers?: (string | number)[];
  labels?: string[];
}

/** All dates are equally wide. */
const ANY_DATE = 45_000;

type Size = [rows: number, columns: number];

/** Puts an example's blocks on the sheet. Formulas wait in `formulas` until every name has its place. */
export class BlockWriter {
  readonly places = new Map<string, Placement>();
  readonly formulas: { top: number; left: number; formula: string; i?: number }[] = [];
  readonly checks: (() => Check)[] = [];
  readonly spills: Expected[] = [];
  /** Explanations still to be written below the blocks they belong to. */
  readonly slips: string[] = [];

  columnsUsed = 0;

  constructor(private readonly sheet: SheetBuilder) {}

  readonly find = (name: string): Placement => {
    const place = this.places.get(name);
    if (!place) throw new Error(`The example has nothing called ${name}`);
    return place;
  };

  write(block: Items | Table | Spilled | Answers, top: number, left: number): Size {
    this.sheet.put(top, left, block.title, "heading");
    const [rows, columns] = this.body(block, top + 1, left);
    this.columnsUsed = Math.max(this.columnsUsed, left + columns);
    return [rows + 1, columns];
  }

  private body(block: Items | Table | Spilled | Answers, top: number, left: number): Size {
    if ("items" in block) return this.items(block, top, left);
    if ("questions" in block) return this.answers(block, top);
    return "columns" in block ? this.table(block, top, left) : this.spilled(block, top, left);
  }

  private items({ name, items }: Items, top: number, left: number): Size {
    const { sheet } = this;
    const compares = items.some(({ printed }) => printed !== undefined);
    const first = compares ? top + 1 : top;
    if (compares)
      ["", "Calculated", "Published", "Difference"].forEach((header, at) => sheet.header(top, left + at, header));
    this.name(name, { top: first, left, rows: items.length, columns: 2 });
    for (const [at, item] of items.entries()) {
      const [row, format = FORMATS.amount] = [first + at, item.format];
      const own = item.name ?? `cell${row}x${left}`;
      this.name(own, cellAt(row, left + 1), true);
      sheet.label(row, left, item.label);
      if (item.formula) this.formulas.push({ top: row, left: left + 1, formula: item.formula });
      else sheet.put(row, left + 1, item.value ?? null, "input");
      if (typeof item.value === "string") sheet.fit(left + 1, item.value);
      if (typeof item.value === "number") sheet.fitNumber(left + 1, item.value, format);
      sheet.format(cellAt(row, left + 1), "right", format);
      if (item.total) sheet.format({ top: row, left, rows: 1, columns: 2 }, "total");
      if (item.printed !== undefined) this.compare(item.label, own, item.printed, cellAt(row, left + 2), format, item);
    }
    return [first - top + items.length, compares ? 4 : 2];
  }

  private table({ title, name, columns, rows: wanted, totals = [] }: Table, top: number, left: number): Size {
    const rows = wanted ?? Math.max(...columns.map(lengthOf));
    let at = left;
    for (const [index, column] of columns.entries()) {
      // Text keeps to the left only until the first column of numbers, which it would touch.
      const isLeft = columns.slice(0, index + 1).every(holdsText);
      this.column(title, column, { top: top + 1, left: at, rows, columns: 1 }, isLeft);
      at += "printed" in column ? 2 : 1;
    }
    for (const row of totals) this.sheet.format({ top: top + row, left, rows: 1, columns: at - left }, "total");
    this.name(name, { top, left, rows: rows + 1, columns: at - left });
    return [rows + 1, at - left];
  }

  private column(title: string, column: Column, area: Area, isLeft: boolean): void {
    const { sheet } = this;
    const { top, left } = area;
    const format = column.format ?? FORMATS.amount;
    const cells = cellsOf(column);
    this.name(column.name, area);
    sheet.header(top - 1, left, column.header, { ofLabels: isLeft });
    sheet.format(area, isLeft ? "left" : "right", holdsText(column) ? undefined : format);
    if ("input" in column) sheet.format(area, "input");
    for (const [row, cell] of cells.entries()) {
      if (typeof cell === "string") sheet.label(top + row, left, cell);
      else sheet.put(top + row, left, cell);
      if (typeof cell === "number") sheet.fitNumber(left, cell, format);
    }
    if ("spill" in column) this.formulas.push({ top, left, formula: column.spill });
    for (let row = 0; "formula" in column && row < area.rows; row++) {
      const formula = typeof column.formula === "string" ? column.formula : column.formula[row];
      if (formula) this.formulas.push({ top: top + row, left, formula, i: row + 1 });
    }
    if (!("printed" in column)) return;
    sheet.header(top - 1, left + 1, "Difference");
    for (const [row, printed] of column.printed.entries()) {
      const comparison = { ...column, slip: column.slipRows?.includes(row + 1) === false ? undefined : column.slip };
      const what = `${title}, ${column.of}, row ${row + 1}`;
      const of = `${column.of}[${row + 1}]`;
      if (printed !== null) this.compare(what, of, printed, cellAt(top + row, left), format, comparison);
    }
  }

  private spilled(block: Spilled, top: number, left: number): Size {
    const { sheet } = this;
    const isTable = "headers" in block;
    const area = isTable
      ? { top, left, rows: block.rows + 1, columns: block.headers.length }
      : { top, left, rows: block.labels.length, columns: 2 };
    this.name(block.name, area);
    this.formulas.push({ top, left, formula: block.formula });
    this.spills.push(isTable ? { area, headers: block.headers } : { area, labels: block.labels });
    for (const [at, heading] of (isTable ? block.headers : block.labels).entries()) {
      const word = String(heading);
      if (typeof heading === "number") sheet.format(cellAt(top, left + at), undefined, FORMATS.count);
      const part = isTable
        ? { top: top + 1, left: left + at, rows: block.rows, columns: 1 }
        : cellAt(top + at, left + 1);
      const format = block.formats?.[word] ?? block.format;
      const isText = typeof format !== "string";
      this.name(`${block.name}.${camelCase(word)}`, part, !isTable);
      sheet.format(part, isText && isTable ? "left" : "right", isText ? undefined : format);
      if (isText) sheet.fit(part.left, format.text);
      if (format === FORMATS.date) sheet.fitNumber(part.left, ANY_DATE, format);
      if (isTable) sheet.header(top, left + at, word, { written: false, ofLabels: isText });
      else sheet.fit(left, word);
      if (!isTable && block.totals?.includes(word)) sheet.format({ top: top + at, left, rows: 1, columns: 2 }, "total");
    }
    if (!isTable) this.name(`${block.name}.labels`, { ...area, columns: 1 });
    if (!isTable) this.name(`${block.name}.values`, { ...area, left: left + 1, columns: 1 });
    return [area.rows, area.columns];
  }

  /** Three rows for each question: its text, the answer with its mark, and the hint. */
  private answers({ name, questions }: Answers, top: number): Size {
    const { sheet } = this;
    const answerColumn = 1;
    const markColumn = 2;
    const rows = 3 * questions.length;
    this.name(name, { top, left: markColumn, rows, columns: 1 });
    for (const [at, question] of questions.entries()) {
      const row = top + 3 * at + 1;
      sheet.paragraph(row - 1, `${at + 1}. ${question.text}`, "strong");
      sheet.label(row, 0, question.label);
      sheet.put(row, answerColumn, null, "input");
      sheet.format(cellAt(row, answerColumn), "right", question.format);
      sheet.format(cellAt(row, markColumn), "right");
      sheet.format(cellAt(row, markColumn), "note");
      sheet.fit(markColumn, NOT_ANSWERED);
      // The text only sizes the row: the formula takes its place.
      sheet.paragraph(row + 1, question.hint.longest, "flagged");
      this.name(question.name, cellAt(row, answerColumn), true);
      this.name(`${question.name}.mark`, cellAt(row, markColumn), true);
      this.name(`${question.name}.hint`, cellAt(row + 1, 0), true);
      this.formulas.push({ top: row, left: markColumn, formula: question.mark });
      this.formulas.push({ top: row + 1, left: 0, formula: question.hint.formula });
    }
    return [rows, markColumn + 1];
  }

  /** The published figure in `cell`, and to its right the difference, to the digits shown. */
  private compare(
    what: string,
    of: string,
    printed: number,
    cell: Area,
    format: string,
    { tolerance, slip }: Comparison,
  ): void {
    const { top, left } = cell;
    const digits = digitsOf(format);
    this.name(`cell${top}x${left}`, cell);
    this.sheet.put(top, left, printed);
    this.formulas.push({ top, left: left + 1, formula: `ROUND(${of} - cell${top}x${left}[1], ${digits})` });
    this.sheet.format({ ...cell, columns: 2 }, slip ? "marked" : "printed", format);
    if (slip && !this.slips.includes(slip)) this.slips.push(slip);
    const room = tolerance ?? 0.501 * 10 ** -digits;
    this.checks.push(() => ({
      what,
      cell: areaOf(of, this.find),
      printed,
      tolerance: room,
      isSlip: slip !== undefined,
    }));
  }

  private name(name: string | undefined, area: Area, single = false): void {
    if (name === undefined) return;
    if (this.places.has(name)) throw new Error(`The example has two things called ${name}`);
    this.places.set(name, { ...area, single });
  }
}

function cellsOf(column: Column): Cell[] {
  if ("input" in column) return column.input;
  return "values" in column ? column.values : [];
}

function holdsText(column: Column): boolean {
  if ("formula" in column) return column.isText ?? false;
  const kinds = new Set(cellsOf(column).map((cell) => typeof cell));
  return kinds.has("string") && !kinds.has("number");
}

function lengthOf(column: Column): number {
  if ("formula" in column) return typeof column.formula === "string" ? 0 : column.formula.length;
  return ("printed" in column ? column.printed : cellsOf(column)).length;
}
