// One run of the job: the insurer as it was read and checked, and each analysis of it, worked out when first asked for.
import type { JobInput } from "../../src/batch/job";
import { sum } from "../../src/core/arrays";
import { InputError } from "../../src/core/errors";
import type { Note } from "../../src/core/steps";
import { show } from "../../src/core/text";
import type { OpenedFile } from "../../src/files/readFile";
import { regimeReportingTo } from "../../src/law/regimeInput";
import {
  MOST_VALUATIONS_IN_A_SEARCH,
  reverseStress,
  solvencyAfter,
  STANDARD_SCENARIOS,
} from "../../src/solvency/insurer/analyses/sensitivities";
import type { ReverseStress } from "../../src/solvency/insurer/analyses/sensitivities";
import { surprises } from "../../src/solvency/insurer/analyses/surprises";
import type { Sensitivity } from "../../src/solvency/insurer/analyses/surprises";
import { bridgeStages, movementStages } from "../../src/solvency/insurer/analyses/walks";
import type { Stage } from "../../src/solvency/insurer/analyses/walks";
import { largeChanges } from "../../src/solvency/insurer/checks/changes";
import { withoutQuotes } from "../../src/solvency/insurer/checks/doubts";
import { refuseUnitsInRuns } from "../../src/solvency/insurer/checks/inconsistencies";
import { faultsUnder } from "../../src/solvency/insurer/checks/omissions";
import { notesOn } from "../../src/solvency/insurer/checks/notes";
import { NO_VA } from "../../src/solvency/insurer/curves/rates";
import { policiesUsed } from "../../src/solvency/insurer/policies";
import { readQuarter } from "../../src/solvency/insurer/reading/quarterInput";
import { Faults } from "../../src/solvency/insurer/reading/sheetsInput";
import { insurerAt } from "../../src/solvency/insurer/revaluation/insurerAt";
import type { Scenario } from "../../src/solvency/insurer/revaluation/moves";
import { rulesOf } from "../../src/solvency/insurer/rules";
import type { Regimes, RegimeYear, Rules } from "../../src/solvency/insurer/rules";
import type { Statement } from "../../src/solvency/insurer/statement";
import { solvencyOf, valuationOf } from "../../src/solvency/insurer/valuation";
import type { Solvency, Valuation } from "../../src/solvency/insurer/valuation";
import { eiopaCurves, insurerSheets } from "./files";
import { templateLeftovers } from "./template/leftovers";
import { illustrativeCurves, isIllustrative } from "./template/market";

export type NamedSolvency = Solvency & { name: string };

/** A quarter that has been read, valued under the run's regime, and found to have no fault. */
interface CheckedQuarter extends Statement {
  valuation: Valuation;
  /** Of all its sheets, with their headers. */
  rowsRead: number;
}

export class QuarterEnd {
  readonly year: RegimeYear;
  readonly regimes: Regimes;
  readonly rules: Rules;
  readonly current: CheckedQuarter;
  readonly previous?: CheckedQuarter;
  /** Called after each valuation of an analysis, with how many it stands for. */
  onValued: (count: number) => void = () => undefined;
  private isRevalued = false;
  private readonly known = new Map<string, unknown>();

  /** With `needsBoth`, what stands in the way of the other regime is a fault too. */
  constructor(
    private readonly input: JobInput,
    needsBoth: boolean,
  ) {
    const { parameters, files, book } = input;
    this.year = parameters.regime.choice<RegimeYear>({ 2016: [], 2027: [] });
    this.regimes = {
      2016: regimeReportingTo(parameters.regime, "2016"),
      2027: regimeReportingTo(parameters.regime, "2027"),
    };
    this.rules = rulesOf(this.regimes[this.year]);
    for (const name of ["curves", "previous", "previous_curves"]) {
      const typed = parameters[name].grid[0]?.[0];
      if (typed && (name === "previous" || !isIllustrative(parameters[name])))
        throw new InputError(`${name}: there is no file or folder ${show(typed)}.`);
    }
    if (
      Boolean(files.previous.length) !==
      (files.previous_curves.length > 0 || isIllustrative(parameters.previous_curves))
    )
      throw new InputError(
        "Give previous and previous_curves together: the last quarter's insurer, and EIOPA's workbook of its date.",
      );
    this.current = this.read(book, "curves", needsBoth ? [this.year, this.otherYear] : [this.year], input.note);
    if (files.previous.length) this.previous = this.readPrevious();
  }

  get otherYear(): RegimeYear {
    return this.year === "2016" ? "2027" : "2016";
  }

  /** Why the insurer cannot be valued under the other regime, and so has no bridge. */
  get obstacleToBridge(): string | undefined {
    return faultsUnder(this.otherYear, this.current.stated)[0];
  }

  withoutVa(): Valuation {
    const { quarter, valuation } = this.current;
    if (!quarter.vas.isUsed) return valuation;
    return this.once("without VA", () => valuationOf(insurerAt({ ...quarter, vas: NO_VA }, this.rules)));
  }

  /** Base, the standard set, and the insurer's own scenarios. */
  sensitivities(): Sensitivity[] {
    const { quarter, stated, valuation } = this.current;
    const after = ({ name, moves }: Scenario): Sensitivity => ({
      ...this.valued(name, () => solvencyAfter(quarter, this.rules, moves)),
      moves,
    });
    return this.once("sensitivities", () => [
      { name: "Base", moves: {}, ...solvencyOf(valuation) },
      ...[...STANDARD_SCENARIOS, ...stated.scenarios].map(after),
    ]);
  }

  /** Why some of the sensitivities go the way that they do. */
  onSensitivities(): string[] {
    const [base, ...moved] = this.sensitivities();
    return [...surprises(base, moved)];
  }

  get targetRatio(): number {
    return this.current.stated.settings["Target ratio"] ?? 1;
  }

  reverse(): (ReverseStress & { name: string })[] {
    return this.once("reverse", () => this.current.stated.scenarios.map((scenario) => this.searched(scenario)));
  }

  /** Its first and last rows are the two regimes. */
  bridge(): NamedSolvency[] {
    const { quarter, stated } = this.current;
    for (const text of withoutQuotes(stated)) this.input.note({ kind: "Warning", text });
    return this.once("bridge", () => this.walk(bridgeStages(quarter, this.regimes)));
  }

  movement(): NamedSolvency[] {
    const { previous, current, rules } = this;
    if (!previous)
      throw new InputError(
        "The movement needs previous and previous_curves: the last quarter's insurer, and EIOPA's workbook of its date.",
      );
    return this.once("movement", () => this.walk(movementStages(previous.quarter, current.quarter, rules)));
  }

  /** Ask for them after the analyses. */
  policies(): string[] {
    return policiesUsed(this.current.stated, this.current.valuation, this.isRevalued);
  }

  private searched({ name, moves }: Scenario): ReverseStress & { name: string } {
    const { quarter, valuation } = this.current;
    let count = 0;
    const stress = reverseStress(moves, this.targetRatio, solvencyOf(valuation), (multiplied) => {
      count++;
      this.onValued(1);
      return solvencyAfter(quarter, this.rules, multiplied);
    });
    this.onValued(MOST_VALUATIONS_IN_A_SEARCH - count);
    this.isRevalued = true;
    if (!stress.found)
      this.input.note({ kind: "Assumed", text: `scenarios, ${name}: it has no reverse stress. ${stress.reason}` });
    return { name, ...stress };
  }

  private walk(stages: readonly Stage[]): NamedSolvency[] {
    return stages.map(({ name, quarter, rules }) => this.valued(name, () => solvencyAfter(quarter, rules)));
  }

  private valued(name: string, solvency: () => Solvency): NamedSolvency {
    const result = { name, ...prefixed(`${name}: `, solvency) };
    this.isRevalued = true;
    this.onValued(1);
    return result;
  }

  private read(
    book: readonly OpenedFile[],
    curves: string,
    years: RegimeYear[],
    note: JobInput["note"],
  ): CheckedQuarter {
    const { mapping, files, parameters } = this.input;
    const faults = new Faults();
    const published = isIllustrative(parameters[curves])
      ? illustrativeCurves(note)
      : eiopaCurves(curves, files[curves]);
    const sheets = insurerSheets(book, { mapping, note, faults, whose: curves === "curves" ? "" : "previous " });
    const { stated, quarter } = readQuarter({ sheets, published, regimes: this.regimes, years, faults });
    const valuation = valuationOf(insurerAt(quarter, this.rules));
    refuseUnitsInRuns(valuation.provisions);
    for (const text of templateLeftovers(sheets)) note({ kind: "Warning", text });
    for (const each of notesOn(stated, valuation)) note(each);
    return {
      stated,
      quarter,
      valuation,
      rowsRead: sum(
        Object.values(sheets)
          .flat()
          .map(({ rows }) => rows),
      ),
    };
  }

  private readPrevious(): CheckedQuarter {
    const { files, note } = this.input;
    const prefix = "In the previous quarter, ";
    const noteOfPrevious = (each: Note): void => note({ ...each, text: prefix + each.text });
    const previous = prefixed("previous: ", () =>
      this.read(files.previous, "previous_curves", [this.year], noteOfPrevious),
    );
    const [then, now] = [previous.quarter, this.current.quarter];
    if (then.reporting !== now.reporting)
      throw new InputError(
        `previous: its reporting Currency is ${then.reporting}, but this quarter's is ${now.reporting}. A movement needs one.`,
      );
    if (then.assets.date > now.assets.date)
      throw new InputError("previous: its Valuation date is after this quarter's. Give them the other way round.");
    for (const text of largeChanges(previous.valuation, this.current.valuation)) note({ kind: "Warning", text });
    return previous;
  }

  private once<Result>(key: string, workOut: () => Result): Result {
    if (!this.known.has(key)) this.known.set(key, workOut());
    return this.known.get(key) as Result;
  }
}

function prefixed<Result>(prefix: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(prefix + error.message) : error;
  }
}
