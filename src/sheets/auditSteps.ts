import { address, cellAt, withAddresses } from "../core/notation";
import type { Area, Placement } from "../core/notation";
import { formulaOf } from "../core/steps";
import type { Block, Origin, Section, Step } from "../core/steps";
import { asOneStep } from "./auditCases";
import type { CaseTable } from "./auditCases";
import { fitStep, lookOf, numberFormatFor } from "./auditLooks";
import type { SheetBuilder } from "./builder";
import { definition, labelIn, remarks } from "./explanation";
import type { Content } from "./plan";

export type Link = (step: Step, cell: Origin) => string | undefined;

const LABEL_WIDTH = 290;
const MOST_DEFINITIONS = 4;
const FIXED = "Fixed: to change it, write a new audit sheet";

/** Writes steps one below the other: labels in column A, values from column B, and the formula in words beside or above. */
export class StepWriter {
  row = 0;
  readonly places = new Map<Step, Placement>();
  private last: "heading" | "value" | "grid" = "heading";

  /** The result stands above its steps, so formulas wait until every step has its place. */
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly sheet: SheetBuilder) {}

  oncePlaced(write: () => void): void {
    this.waiting.push(write);
  }

  finish(): void {
    for (const write of this.waiting.splice(0)) write();
  }

  heading(heading: string, text?: string): void {
    this.row++;
    this.sheet.put(this.row++, 0, heading, "heading");
    if (text) this.sheet.paragraph(this.row++, text, "note");
    this.last = "heading";
  }

  /** Returns the first column. Below the table stands what each column is. */
  cases({ labels, columns }: CaseTable, link: Link): Area {
    const { sheet } = this;
    const top = this.row + 1;
    sheet.header(this.row, 0, "", { ofLabels: true });
    for (const [row, label] of labels.entries()) sheet.put(top + row, 0, label);
    for (const [at, column] of columns.entries()) {
      const whole = asOneStep(column);
      const left = at + 1;
      sheet.header(this.row, left, whole.label);
      this.dress(whole, { top, left, rows: labels.length, columns: 1 });
      for (const [row, step] of column.entries()) if (step) this.caseValue(step, cellAt(top + row, left), link);
    }
    this.row = top + labels.length + 1;
    for (const whole of columns.map(asOneStep)) {
      if (whole.role !== "input" || whole.fixed) this.describe({ steps: [whole] }, whole, 1);
    }
    this.last = "grid";
    return { top, left: 1, rows: labels.length, columns: 1 };
  }

  /** A step that several rows share is worked out in the first. */
  private caseValue(step: Step, cell: Area, link: Link): void {
    const first = this.places.get(step);
    if (first) {
      this.sheet.put(cell.top, cell.left, { formula: `=${address(first)}` });
      if (step.role === "input") this.sheet.format(cell, "repeated");
      return;
    }
    this.places.set(step, { ...cell, single: true });
    this.oncePlaced(() => this.values(step, link));
  }

  /** Leaves out the steps that stand in a table of cases, and a heading with nothing below it. */
  parts(all: readonly (Block | Section)[], link?: Link): void {
    const parts = all.filter((part) => "heading" in part || !this.places.has(part.steps[0]));
    for (const [at, part] of parts.entries()) {
      if ("steps" in part) this.block(part, link);
      else if (part.text || (parts[at + 1] && "steps" in parts[at + 1])) this.heading(part.heading, part.text);
    }
  }

  private block(block: Block, link?: Link): void {
    const isValue = block.steps[0].shape === "value";
    if (this.last === "grid" || (this.last === "value" && !isValue)) this.row++;
    if (isValue) this.describe(block, block.steps[0]);
    else this.gridHeadings(block);
    const top = isValue ? this.row - 1 : this.row;
    let left = 1;
    for (const step of block.steps) {
      this.places.set(step, { top, left, rows: step.rows, columns: step.columns, single: isValue });
      left += step.columns;
    }
    for (const step of block.steps) {
      this.dress(step, this.placeOf(step));
      this.oncePlaced(() => this.values(step, link));
    }
    this.row = top + block.steps[0].rows;
    this.last = isValue ? "value" : "grid";
  }

  /** The address of one of a step's values. */
  cellOf(step: Step, index: number): string {
    const { top, left, columns } = this.placeOf(step);
    return address(cellAt(top + Math.floor(index / columns), left + (index % columns)));
  }

  /** The cells that hold each argument. */
  inputAreas(inputs: readonly Block[]): Map<string, Area> {
    const areas = new Map<string, Area>();
    for (const step of inputs.flatMap(({ steps }) => steps)) {
      const place = this.placeOf(step);
      areas.set(step.argument ?? "", enclosing(areas.get(step.argument ?? "") ?? place, place));
    }
    return areas;
  }

  /** One line: the label, and from `column` the formula and its article. */
  private describe(block: Block, step: Step, column = step.shape === "value" ? 2 : 1): void {
    const definitions = new Map<string, number>();
    for (let row = step.rows; row >= 1; row--) definitions.set(definition(step, row), row);
    const byRow = [...definitions].sort((a, b) => a[1] - b[1]).slice(0, MOST_DEFINITIONS);
    const isFixed =
      step.role === "input" && (step.fixed || (step.shape === "value" && typeof step.values?.[0] === "string"));
    const notes = [remarks(step, step.shape === "value" ? 0 : undefined), isFixed && FIXED].filter(Boolean).join(". ");
    this.sheet.longLabel(
      this.row,
      0,
      labelIn(block, step.label),
      LABEL_WIDTH,
      step.shape === "value" ? undefined : "note",
    );
    for (const [at, [text, row]] of byRow.entries()) {
      const from = definitions.size > 1 ? `Row ${row}${at || definitions.size > 2 ? " and others like it" : ""}: ` : "";
      const words =
        step.role === "input" && step.name === step.label
          ? notes
          : `${from}${text}${notes && !at ? `   [${notes}]` : ""}`;
      const look = /^[A-Z]{5}/.test(step.flag ?? "") ? "flagged" : "note";
      if (words) this.sheet.paragraph(this.row, ` ${words}`, look, column);
      this.row++;
    }
  }

  private gridHeadings(block: Block): void {
    const { sheet } = this;
    const [first] = block.steps;
    if (block.title) sheet.put(this.row++, 0, labelIn(block, block.title), "strong");
    const isAllFixed = block.steps.length > 1 && block.steps.every(({ fixed }) => fixed);
    const isPlainInput = (step: Step): boolean => step.role === "input" && (isAllFixed || !step.fixed) && !step.flag;
    if (isAllFixed) sheet.put(this.row++, 0, FIXED, "note");
    for (const step of block.steps) if (first.shape === "matrix" || !isPlainInput(step)) this.describe(block, step);
    const name = (at: number): string => block.rowLabels?.[at] ?? String(at + 1);
    const headers =
      first.shape === "column"
        ? block.steps.map(({ label }) => label)
        : Array.from(
            { length: first.columns },
            (_, at) =>
              block.columnLabels?.[at] || (first.rows === first.columns && block.rowLabels?.[at]) || `j = ${at + 1}`,
          );
    sheet.header(this.row, 0, block.rowLabels ? "" : "i", { ofLabels: true });
    for (const [at, header] of headers.entries()) sheet.header(this.row, at + 1, header);
    this.row++;
    for (let at = 0; at < first.rows; at++) {
      if (block.rowLabels) sheet.longLabel(this.row + at, 0, name(at), LABEL_WIDTH);
      else sheet.put(this.row + at, 0, at + 1);
    }
    sheet.format({ top: this.row, left: 0, rows: first.rows, columns: 1 }, "left");
  }

  private values(step: Step, link?: Link): void {
    const place = this.placeOf(step);
    const find = (name: string): Placement => this.placeOf(step.uses?.get(name) ?? step);
    function content(row: number, column: number): Content {
      const formula = formulaOf(step, row + 1);
      if (!formula) return givenValue(step, row * step.columns + column, link);
      const ownCell = step.arrayCells ? cellAt(place.top + row, place.left + column) : undefined;
      return { formula: `=${withAddresses(formula, find, row + 1, column + 1)}`, array: step.array ? place : ownCell };
    }
    for (let row = 0; row < (step.array ? 1 : step.rows); row++) {
      for (let column = 0; column < (step.array ? 1 : step.columns); column++) {
        this.sheet.put(place.top + row, place.left + column, content(row, column));
      }
    }
  }

  private dress(step: Step, area: Area): void {
    for (let column = area.left; column < area.left + area.columns; column++) fitStep(this.sheet, column, step);
    this.sheet.format(area, "right", numberFormatFor(step));
    this.sheet.format(area, lookOf(step));
  }

  private placeOf(step: Step): Placement {
    const place = this.places.get(step);
    if (!place) throw new Error(`The step "${step.label}" is not on the sheet yet`);
    return place;
  }
}

function enclosing(a: Area, b: Area): Area {
  const top = Math.min(a.top, b.top);
  const left = Math.min(a.left, b.left);
  const rows = Math.max(a.top + a.rows, b.top + b.rows) - top;
  const columns = Math.max(a.left + a.columns, b.left + b.columns) - left;
  return { top, left, rows, columns };
}

/** A number that was read as it stands links to its cell. */
function givenValue(step: Step, index: number, link?: Link): Content {
  const value = step.values?.[index] ?? "";
  const origin = step.origins?.[index];
  const isLinkable = origin && origin.typed === undefined && typeof value === "number" && !step.fixed;
  const linked = isLinkable && link?.(step, origin);
  if (linked) return { formula: `=${linked}` };
  return value === "" ? null : value;
}
