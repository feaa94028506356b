// How the workbench calculates the formulas of an Excel without spills.
import type { Univer } from "@univerjs/core";
import {
  ArrayValueObject,
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  IFormulaRuntimeService,
  NumberValueObject,
  PrefixNodeFactory,
} from "@univerjs/engine-formula";
import type { BaseAstNode, BaseReferenceObject, BaseValueObject, FunctionVariantType } from "@univerjs/engine-formula";
import { FIXED_ARRAY } from "./xlsx/oldFormulas";

/** SINGLE(x) is how a file stores @x: of a range, the cell in the formula's own row or column; of an array, the first. */
export class Single extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;

  constructor() {
    super("SINGLE");
  }

  override calculate(given: FunctionVariantType): FunctionVariantType {
    if (given instanceof ArrayValueObject) return given.getFirstCell();
    if (!given.isReferenceObject()) return given;
    const range = given as BaseReferenceObject;
    const cell = intersection(range, this.row, this.column);
    if (!cell) return ErrorValueObject.create(ErrorType.VALUE);
    const [row, column] = cell;
    return this.createReferenceObject(range, { startRow: row, endRow: row, startColumn: column, endColumn: column });
  }
}

function intersection(range: BaseReferenceObject, ownRow: number, ownColumn: number): [number, number] | undefined {
  const { startRow, endRow, startColumn, endColumn } = range.getRangePosition();
  const row = startRow === endRow ? startRow : ownRow;
  const column = startColumn === endColumn ? startColumn : ownColumn;
  const isWithin = row >= startRow && row <= endRow && column >= startColumn && column <= endColumn;
  return isWithin ? [row, column] : undefined;
}

/** Univer does not export its kinds of node. */
const FUNCTION_NODE = 4;

/** The private parts of Univer's "@". Its version is pinned, and the tests of old formulas fail if they change. */
interface AtOperator {
  _handlerAT(given: FunctionVariantType): FunctionVariantType;
  _getReferencedCell(range: BaseReferenceObject, row: number, column: number): BaseValueObject;
  /** All that the formula depends on through this operator. If null, that is whatever its operand depends on. */
  _referenceRanges: unknown;
}

/** Univer's "@" fails on A1:A1 and on a block of cells, and loses sight of what a name's formula depends on. */
export function mendAtOperator(univer: Univer): void {
  const running = univer.__getInjector().get(IFormulaRuntimeService);
  const factory = univer.__getInjector().get(PrefixNodeFactory);
  const create = factory.checkAndCreateNodeType.bind(factory);
  factory.checkAndCreateNodeType = (token) => {
    const node = create(token);
    if (node?.getToken() !== "@") return node;
    const operator = node as unknown as AtOperator;
    operator._handlerAT = (given) => {
      if (given instanceof ArrayValueObject) return given.getFirstCell();
      if (!given.isReferenceObject()) return given;
      const range = given as BaseReferenceObject;
      const cell = intersection(range, running.currentRow, running.currentColumn);
      if (!cell) return ErrorValueObject.create(ErrorType.VALUE);
      const value = operator._getReferencedCell(range, ...cell);
      if (callsFunction(node)) operator._referenceRanges = null;
      // A formula shows an empty cell as 0.
      const isWholeFormula = !node.getParent()?.getParent();
      return value.isNull() && isWholeFormula ? NumberValueObject.create(0) : value;
    };
    return node;
  };
}

function callsFunction(node: BaseAstNode): boolean {
  return node.nodeType === FUNCTION_NODE || node.getChildren().some(callsFunction);
}

/** A formula entered with Ctrl+Shift+Enter. It repeats a single row or column, and has #N/A where its result runs out. */
export class FixedArray extends BaseFunction {
  override minParams = 3;
  override maxParams = 3;

  constructor() {
    super(FIXED_ARRAY);
  }

  override calculate(result: BaseValueObject, rows: BaseValueObject, columns: BaseValueObject): BaseValueObject {
    const size = { rowCount: Number(rows.getValue()), columnCount: Number(columns.getValue()) };
    const isSize = (count: number): boolean => Number.isInteger(count) && count > 0;
    if (!isSize(size.rowCount) || !isSize(size.columnCount)) return ErrorValueObject.create(ErrorType.VALUE);
    const calculateValueList = Array.from({ length: size.rowCount }, (_, row) =>
      Array.from({ length: size.columnCount }, (_, column) => valueAt(result, row, column)),
    );
    return ArrayValueObject.create({ calculateValueList, ...size, unitId: "", sheetId: "", row: -1, column: -1 });
  }
}

function valueAt(result: BaseValueObject, ownRow: number, ownColumn: number): BaseValueObject {
  if (!(result instanceof ArrayValueObject)) return result;
  const row = result.getRowCount() > 1 ? ownRow : 0;
  const column = result.getColumnCount() > 1 ? ownColumn : 0;
  if (row >= result.getRowCount() || column >= result.getColumnCount()) return ErrorValueObject.create(ErrorType.NA);
  const value = result.get(row, column);
  return !value || value.isNull() ? NumberValueObject.create(0) : value;
}
