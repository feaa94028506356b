// Univer orders formulas by the first cell of each spill alone, so one that reads a spill's other cells may run before
// the spill does. Whatever reads a spilled cell that has changed is therefore calculated again, until none changes.
import { ICommandService } from "@univerjs/core";
import type { IUnitRange, Univer } from "@univerjs/core";
import {
  FormulaExecutedStateType,
  ICalculateFormulaService,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";
import type { ISetFormulaCalculationNotificationMutation as PassEnd } from "@univerjs/engine-formula";
import { messageOf } from "../src/core/errors";
import { SpillWatch } from "./spillWatch";
import type { CellPlace } from "./spillWatch";
import { VolatileValues } from "./volatileValues";

/** Why the results cannot be relied on: formulas that depend on themselves, or an error of the spreadsheet's own. */
interface Unsettled {
  circular: CellPlace[];
  failure?: string;
}

interface PassStart {
  dirtyRanges?: IUnitRange[];
  forceCalculation?: boolean;
}

/** Without a circle, a change passes each spill once. These allow for a spill that is blocked and freed on the way. */
const SPARE_PASSES = 4;

export class Calculation {
  isRunning = false;
  /** As the last calculation left it. */
  unsettled?: Unsettled;
  /** Called when a calculation starts, and when it ends. */
  onChange?: () => void;

  private readonly commands: ICommandService;
  private readonly spills: SpillWatch;
  private readonly volatile: VolatileValues;
  private passes = 0;
  /** How many ranges the next pass was asked to look at again. */
  private requested = 0;
  private readonly changedSpills = new Set<string>();
  private failure?: string;
  private waitingForStart: (() => void)[] = [];
  private waitingForEnd: (() => void)[] = [];

  constructor(univer: Univer) {
    const injector = univer.__getInjector();
    this.commands = injector.get(ICommandService);
    this.spills = new SpillWatch(univer);
    this.volatile = new VolatileValues(univer);
    this.commands.beforeCommandExecuted(({ id, params }) => {
      if (id === SetFormulaCalculationStartMutation.id) this.startPass(params as PassStart);
    });
    this.commands.onCommandExecuted(({ id, params }) => {
      if (id === SetFormulaCalculationNotificationMutation.id) this.endPass(params as PassEnd);
    });
    this.surviveFailures(injector.get(ICalculateFormulaService));
  }

  /** Waits until every edit so far has had its effect. With `afresh`, every formula is calculated again first. */
  settled({ afresh = false } = {}): Promise<void> {
    return new Promise((resolve) => {
      this.waitingForStart.push(resolve);
      this.request({ forceCalculation: afresh });
    });
  }

  private request(pass: PassStart): void {
    void this.commands.executeCommand(SetTriggerFormulaCalculationStartMutation.id, pass, { onlyLocal: true });
  }

  private startPass(pass: PassStart): void {
    // A pass that failed has left any formula undone.
    if (this.failure) pass.forceCalculation = true;
    this.failure = undefined;
    const { dirtyRanges = [], forceCalculation } = pass;
    // An edit that arrives meanwhile has its own way to go along the chain.
    if (!this.isRunning || forceCalculation || dirtyRanges.length > this.requested) this.passes = 0;
    this.waitingForEnd.push(...this.waitingForStart.splice(0));
    if (this.isRunning) return;
    this.isRunning = true;
    this.volatile.drawAfresh();
    this.onChange?.();
  }

  private endPass({ functionsExecutedState: state, circularReferences = [] }: PassEnd): void {
    // Univer starts again a pass that an edit has stopped.
    if (state === undefined || state === FormulaExecutedStateType.STOP_EXECUTION) return;
    const { anchors, dirtyRanges } = this.spills.takeChanges();
    for (const anchor of anchors) this.changedSpills.add(JSON.stringify(anchor));
    this.requested = dirtyRanges.length;
    if (!dirtyRanges.length || this.failure) return this.finish(circularReferences);
    if (++this.passes <= this.changedSpills.size + SPARE_PASSES) return this.request({ dirtyRanges });
    // Univer finds no circle that passes through a spilled cell. The next calculation will try this one again.
    this.spills.putBack(dirtyRanges);
    this.finish([...circularReferences, ...anchors]);
  }

  private finish(circular: CellPlace[]): void {
    const { failure } = this;
    this.unsettled = circular.length || failure ? { circular, failure } : undefined;
    this.isRunning = false;
    this.changedSpills.clear();
    this.onChange?.();
    for (const resolve of this.waitingForEnd.splice(0)) resolve();
  }

  /** After an exception, Univer would wait for ever for the pass to end, and calculate nothing more. */
  private surviveFailures(service: ICalculateFormulaService): void {
    const execute = service.execute.bind(service);
    service.execute = (config) =>
      execute(config).catch((error: unknown) => {
        this.failure = messageOf(error);
        const end = { functionsExecutedState: FormulaExecutedStateType.NOT_EXECUTED };
        void this.commands.executeCommand(SetFormulaCalculationNotificationMutation.id, end, { onlyLocal: true });
      });
  }
}
