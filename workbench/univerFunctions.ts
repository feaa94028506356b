import type { Univer } from "@univerjs/core";
import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import type { BaseValueObject } from "@univerjs/engine-formula";
import type { Cell } from "../src/cells/cell";
import { messageOf } from "../src/core/errors";
import type { Value } from "../src/core/steps";
import { counted } from "../src/core/text";
import type { Signature } from "../functions/kit/signature";
import { CellError } from "./customFunctions";
import type { Implementation } from "./customFunctions";
import { readExcelNotation } from "./excelNotation";
import { MOST_ARGUMENTS } from "./formulaFaults";
import type { Arity } from "./formulaFaults";
import { FixedArray, mendAtOperator, Single } from "./oldFunctions";
import { SpillReference } from "./spillReference";

/** Univer's error cells carry no text, so each function's last message is kept by cell. */
export class CellMessages {
  private readonly messages = new Map<string, string>();

  get(sheetId: string, row: number, column: number): string | undefined {
    return this.messages.get(`${sheetId}:${row}:${column}`);
  }

  recorder(sheetId: string, row: number, column: number): (message?: string) => void {
    const key = `${sheetId}:${row}:${column}`;
    return (message) => void (message ? this.messages.set(key, message) : this.messages.delete(key));
  }
}

/** Gives Univer our functions and their help. */
export function registerFunctions(
  univer: Univer,
  signatures: readonly Signature[],
  implementations: ReadonlyMap<string, Implementation>,
): CellMessages {
  const messages = new CellMessages();
  const injector = univer.__getInjector();
  const executors = signatures.map((signature) => new AddInFunction(signature, implementations, messages));
  injector
    .get(IFunctionService)
    .registerExecutors(...executors, new SpillReference(univer), new Single(), new FixedArray());
  // Our own functions say in their cell what is wrong with their arguments.
  readExcelNotation(univer, (name) => (implementations.has(name) ? undefined : arityOf(univer, name)));
  mendAtOperator(univer);
  if (!injector.has(IDescriptionService)) return messages;
  injector.get(IDescriptionService).registerDescriptions(
    signatures.map(({ id, description, parameters }) => ({
      functionName: id,
      functionType: FunctionType.User,
      abstract: description,
      description,
      functionParameter: parameters.map(({ name, description: detail, optional, repeating }) => ({
        name,
        detail,
        example: name,
        require: optional ? 0 : 1,
        repeat: repeating ? 1 : 0,
      })),
    })),
  );
  return messages;
}

/** Of a name in capitals. */
export function arityOf(univer: Univer, name: string): Arity | undefined {
  const executor = univer.__getInjector().get(IFunctionService).getExecutor(name);
  if (!executor) return undefined;
  const { minParams, maxParams } = executor;
  if (executor instanceof AddInFunction) return [minParams, executor.mostArguments];
  return minParams < 0 ? undefined : [minParams, maxParams < 0 ? MOST_ARGUMENTS : maxParams];
}

/** Passes arguments as Excel does. Univer's own `registerFunction` would turn blanks into 0 and text into numbers. */
class AddInFunction extends BaseFunction {
  readonly mostArguments: number;

  constructor(
    private readonly signature: Signature,
    private readonly implementations: ReadonlyMap<string, Implementation>,
    private readonly messages: CellMessages,
  ) {
    super(signature.id);
    const { parameters } = signature;
    this.minParams = parameters.findLastIndex(({ optional, repeating }) => !optional && !repeating) + 1;
    // Univer enforces the count, with a bare #N/A, only where both ends are set.
    this.mostArguments = parameters.at(-1)?.repeating ? MOST_ARGUMENTS : parameters.length;
  }

  override isAsync(): boolean {
    return true;
  }

  /** A rate that goes in must not lend its % format to an amount that comes out. */
  override isArgumentsIgnoreNumberPattern(): boolean {
    return true;
  }

  /** Nothing may be thrown from here: one exception stops all of Univer's calculation. */
  override calculate(...given: BaseValueObject[]): BaseValueObject | AsyncObject {
    const record = this.messages.recorder(this.subUnitId ?? "", this.row, this.column);
    const succeed = (result: unknown): BaseValueObject => (record(), toValueObject(result as Value[][]));
    const fail = (error: unknown): BaseValueObject => {
      record(`${this.signature.id}: ${error instanceof CellError ? error.message : messageOf(error)}`);
      return ErrorValueObject.create(ErrorType.VALUE);
    };
    try {
      // As in Excel, an error among the arguments passes through without a call.
      const error = given.flatMap((each) => cellsOf(each).flat()).find((cell) => cell?.isError());
      if (error) {
        if (!given.includes(error)) record();
        return error;
      }
      const result = this.implementations.get(this.signature.id)?.(...this.asExcelPasses(given));
      return result instanceof Promise ? new AsyncObject(result.then(succeed).catch(fail)) : succeed(result);
    } catch (error) {
      return fail(error);
    }
  }

  private asExcelPasses(given: readonly BaseValueObject[]): unknown[] {
    const { parameters } = this.signature;
    if (given.length > this.mostArguments) {
      throw new Error(`it takes ${counted(parameters.length, "argument")}, not ${given.length}.`);
    }
    const grids = given.map((each) => (each.isNull() ? null : cellsOf(each).map((row) => row.map(toCell))));
    return parameters.map(({ repeating, dimensionality }, at) => {
      if (repeating) return grids.slice(at);
      return (dimensionality === "matrix" ? grids[at] : grids[at]?.[0][0]) ?? null;
    });
  }
}

function cellsOf(argument: BaseValueObject): (BaseValueObject | undefined)[][] {
  if (!(argument instanceof ArrayValueObject)) return [[argument]];
  return Array.from({ length: argument.getRowCount() }, (_, row) =>
    Array.from({ length: argument.getColumnCount() }, (_, column) => argument.get(row, column) ?? undefined),
  );
}

function toCell(cell: BaseValueObject | undefined): Cell {
  return !cell || cell.isNull() ? null : cell.getValue();
}

function toValueObject(grid: Value[][]): BaseValueObject {
  const cells = grid.map((row) =>
    row.map((value) => (typeof value === "number" ? NumberValueObject.create(value) : StringValueObject.create(value))),
  );
  const size = { rowCount: cells.length, columnCount: cells[0].length };
  if (size.rowCount * size.columnCount === 1) return cells[0][0];
  return ArrayValueObject.create({ calculateValueList: cells, ...size, unitId: "", sheetId: "", row: -1, column: -1 });
}
