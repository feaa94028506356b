import type { Univer } from "@univerjs/core";
import { ArrayValueObject, IFormulaRuntimeService, IFunctionService } from "@univerjs/engine-formula";
import type { BaseFunction, BaseValueObject } from "@univerjs/engine-formula";

const VOLATILE = ["RAND", "RANDBETWEEN", "RANDARRAY", "NOW"];

/** Gives each call of RAND and its like one value for all the passes of a calculation, which could not otherwise end. */
export class VolatileValues {
  private readonly drawn = new Map<string, ReturnType<BaseFunction["calculate"]>>();
  private readonly held = new Set<BaseFunction>();
  private cell = "";
  /** So far, in that cell's formula. */
  private calls = 0;

  constructor(private readonly univer: Univer) {
    const running = univer.__getInjector().get(IFormulaRuntimeService);
    const setCurrent = running.setCurrent.bind(running);
    running.setCurrent = (row, column, rowCount, columnCount, sheetId, unitId) => {
      this.cell = `${sheetId} ${row} ${column}`;
      this.calls = 0;
      setCurrent(row, column, rowCount, columnCount, sheetId, unitId);
    };
  }

  drawAfresh(): void {
    this.drawn.clear();
    // Univer has its functions only once a workbook is open.
    for (const name of VOLATILE) {
      const executor = this.univer.__getInjector().get(IFunctionService).getExecutor(name);
      if (executor && !this.held.has(executor)) this.hold(executor);
    }
  }

  private hold(executor: BaseFunction): void {
    const calculate = executor.calculate.bind(executor);
    executor.calculate = (...given: BaseValueObject[]) => {
      const values = given.map((each) => (each instanceof ArrayValueObject ? each.toValue() : each.getValue()));
      const call = JSON.stringify([this.cell, this.calls++, executor.name, values]);
      const result = this.drawn.get(call) ?? calculate(...given);
      this.drawn.set(call, result);
      return result;
    };
    this.held.add(executor);
  }
}
