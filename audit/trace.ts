// How one cell got its value: its formula's calls to our functions, worked out again from the workbook's cells.
import type { AstExpression, CallExpression } from "@borgar/fx";
import { Evaluator } from "../functions/formulas/evaluate";
import type { EvaluatedCall } from "../functions/formulas/operand";
import { calleeOf, ParsedFormula, referencesIn } from "../functions/formulas/syntax";
import { explain } from "../functions/kit/explain";
import { notesOf, replayOf } from "../functions/kit/gate";
import type { Cell, Grid } from "../src/cells/cell";
import { messageOf } from "../src/core/errors";
import { textsOf } from "../src/core/notes";
import type { Origin } from "../src/core/steps";
import { show } from "../src/core/text";
import { stepRows } from "../src/sheets/explanation";
import type { StepRow } from "../src/sheets/explanation";
import type { SheetRange } from "../src/sheets/plan";
import { stepsBehind } from "../src/sheets/precedents";
import type { Signature } from "../functions/kit/signature";
import { firstCell } from "../src/sheets/workbook";
import type { Workbook } from "../src/sheets/workbook";
import { agree, blankWarnings, resultOf, withBlanksAsZero } from "./blanks";
import type { Replays } from "./blanks";
import { WorkbookReferences } from "./references";
import { withoutArgument } from "./reviewSheet";

export interface Trace {
  cell: SheetRange;
  value: Cell;
  /** Where the formula stands: the cell itself, or the first cell of its spill. */
  anchor: SheetRange;
  formula?: string;
  /** The cells that the formula refers to outside our calls. */
  precedents: Precedent[];
  /** Each before those within it. */
  calls: TracedCall[];
  /** About empty cells among the arguments. */
  warnings: string[];
  problem?: string;
}

export interface Precedent {
  text: string;
  range: SheetRange;
}

export interface TracedCall {
  name: string;
  args: { name: string; text: string; value: string; precedents: Precedent[] }[];
  /** Absent where there is a `problem`. */
  evaluated?: EvaluatedCall;
  steps: StepRow[];
  /** For one cell of a table or a list: just the steps that lead to it. */
  stepsToCell?: StepRow[];
  problem?: string;
}

const VALUES_SHOWN = 4;

/** The unconfirmed and the overridden values of the law that the traced calls used. */
export function lawUsedIn({ calls }: Trace): Record<"unconfirmed" | "overrides", string[]> {
  const notes = calls.flatMap(({ evaluated }) => notesOf(evaluated?.result ?? []));
  return {
    unconfirmed: textsOf(notes, "Unconfirmed").map(withoutArgument),
    overrides: textsOf(notes, "Overridden").map(withoutArgument),
  };
}

export async function traceCell(
  workbook: Workbook,
  signatures: readonly Signature[],
  cell: SheetRange,
): Promise<Trace> {
  const anchor = firstCell((await workbook.spillOf(cell)) ?? cell);
  const [[value]] = await workbook.values(cell);
  const [[text]] = await workbook.formulas(anchor);
  const trace: Trace = { cell, value, anchor, formula: text ?? undefined, precedents: [], calls: [], warnings: [] };
  if (!text) return trace;
  try {
    const formula = new ParsedFormula(text);
    const replays = {
      asEmpty: new Evaluator(formula, new WorkbookReferences(workbook, anchor)),
      asZero: new Evaluator(formula, new WorkbookReferences(withBlanksAsZero(workbook), anchor)),
    };
    const position = { row: cell.top - anchor.top, column: cell.left - anchor.left };
    const warnings: string[] = [];
    for (const call of formula.ourCalls()) warnings.push(...(await blankWarnings(replays, call, signatures)));
    const asZero = await showsBlanksAsZero(formula, replays, position, value);
    if (asZero)
      warnings.unshift("The cell shows the result with its empty cells taken as 0, and so do the steps below.");
    const tracer = new Tracer(formula, asZero ? replays.asZero : replays.asEmpty, signatures);
    return { ...trace, warnings, ...(await tracer.trace(position, value)) };
  } catch (error) {
    return { ...trace, problem: messageOf(error) };
  }
}

/** Whether only the replay with zeros gives what the cell shows. */
async function showsBlanksAsZero(formula: ParsedFormula, replays: Replays, at: Origin, shown: Cell): Promise<boolean> {
  const [call] = formula.ourCalls();
  if (!call) return false;
  async function explainsCell(evaluator: Evaluator): Promise<boolean> {
    const result = await resultOf(evaluator, call);
    if (!result) return shown === "#VALUE!";
    return call === formula.root ? agree(result[at.row]?.[at.column], shown) : shown !== "#VALUE!";
  }
  return !(await explainsCell(replays.asEmpty)) && explainsCell(replays.asZero);
}

class Tracer {
  constructor(
    private readonly formula: ParsedFormula,
    private readonly evaluator: Evaluator,
    private readonly signatures: readonly Signature[],
  ) {}

  /** `position` is the cell's place in the formula's result, and `shown` what the sheet has there. */
  async trace(position: Origin, shown: Cell): Promise<Pick<Trace, "precedents" | "calls" | "problem">> {
    const { root } = this.formula;
    const nodes = this.formula.ourCalls();
    const calls: TracedCall[] = [];
    for (const node of nodes) calls.push(await this.call(node, node === root ? position : undefined));
    const inCalls = new Set(nodes.flatMap(referencesIn));
    const precedents = await this.precedents(referencesIn(root).filter((reference) => !inCalls.has(reference)));
    const result = nodes[0] === root ? calls[0].evaluated?.result[position.row]?.[position.column] : undefined;
    if (result === undefined || agree(result, shown)) return { precedents, calls };
    const problem = `The cell shows ${show(shown)}, but its inputs now give ${show(result)}. Recalculate the workbook, or see the Review tab.`;
    return { precedents, calls, problem };
  }

  private async call(node: CallExpression, position?: Origin): Promise<TracedCall> {
    const name = calleeOf(node);
    const parameters = this.signatures.find(({ id }) => id === name)?.parameters ?? [];
    const call: TracedCall = { name, args: [], steps: [] };
    for (const [at, argument] of node.arguments.entries()) {
      if (!argument) continue;
      call.args.push({
        name: parameters[at]?.name ?? `argument ${at + 1}`,
        text: this.formula.textOf(argument),
        value: await this.evaluator.operand(argument).then(
          ({ grid }) => summary(grid),
          () => "not followed",
        ),
        precedents: await this.precedents(referencesIn(argument)),
      });
    }
    try {
      const evaluated = await this.evaluator.call(node);
      const spills = replayOf(evaluated.result)?.spills;
      const { workings, result } = await explain(evaluated.result, spills ? position : undefined);
      const { step, index = 0 } = (position && !spills && result[position.row]?.[position.column]) || {};
      const stepsToCell = step && stepRows(workings, stepsBehind(step, Math.floor(index / step.columns)));
      return { ...call, evaluated, steps: stepRows(workings), stepsToCell };
    } catch (error) {
      return { ...call, problem: messageOf(error) };
    }
  }

  /** A reference that cannot be followed is left out here; the call that needs it says why. */
  private async precedents(references: readonly AstExpression[]): Promise<Precedent[]> {
    const found = new Map<string, Precedent>();
    for (const reference of references) {
      const text = this.formula.textOf(reference);
      const range = await this.evaluator.operand(reference).then(
        (operand) => operand.range,
        () => undefined,
      );
      if (range) found.set(text, { text, range });
    }
    return [...found.values()];
  }
}

function summary(grid: Grid): string {
  const cells = grid.flat();
  if (cells.length === 1) return show(cells[0]);
  const first = cells.slice(0, VALUES_SHOWN).map((cell) => (cell === null ? "empty" : show(cell)));
  return `${grid.length} × ${grid[0].length} cells: ${first.join("; ")}${cells.length > VALUES_SHOWN ? "; …" : ""}`;
}
