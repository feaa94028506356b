// A book as the close takes it. Dates are serial numbers, and paragraph numbers are those of IFRS 17.
import { pluck } from "../../core/arrays";
import { InputError } from "../../core/errors";
import { counted, folded, listed, show } from "../../core/text";
import type { CarriedPolicies } from "./carried";
import type { Amounts, Carried, Movements } from "./figures";
import type { CurveHistory, DatedCurve } from "./flows/datedCurve";
import type { Ledger } from "./flows/ledger";

export interface Period {
  /** The previous reporting date. */
  start: number;
  end: number;
}

/** A group's model and accounting policies. */
export interface Policies {
  name: string;
  model: "GMM" | "VFA" | "PAA";
  held: boolean;
  portfolio: string;
  /** As `groups` names it, or "" for the functional currency. All its inputs and figures are in this. */
  currency: string;
  /** Its figures are translated for the reports. */
  isForeign: boolean;
  /** When the period's new contracts were recognised: at start, or later. */
  recognised: number;
  curves: CurveHistory;
  /** Only the general model and an accreting LRC have one. */
  locked?: DatedCurve;
  ociOption: "none" | "locked" | "supplied";
  amortisation: "time" | "units" | "expense";
  discountUnits: boolean;
  accreteLrc: boolean;
  undiscountedLic: boolean;
  /** Whether premiums and acquisition of a month, quarter or year fall on its first day or its last. */
  premiumTiming: "advance" | "arrears";
}

/** Figures that a table gave, and their place among its rows. */
export interface Given<Figures> {
  values: Partial<Figures>;
  row: number;
}

export interface Cover {
  /** The name of the issued group. */
  covered: string;
  share: number;
  row: number;
}

/** Functional currency for one unit of another, and its place among the rows of `rates`. */
export interface Rate {
  rate: number;
  /** From the period's start to this rate's date. */
  average?: number;
  row: number;
}

export interface ExchangeRates {
  /** Its name, or "" if it has none. */
  functional: string;
  /** By folded currency, and then by date. */
  dated: Map<string, Map<number, Rate>>;
}

/** The rates of one foreign group. */
export interface Translation {
  start: Rate;
  end: Rate;
  average: number;
  /** Where a view begins that adds or deducts the group's earlier movements. */
  earlier: Rate;
}

/** With its row of `earlier`, unless a pack's subtitle gave it. */
export interface EarlierDate {
  date: number;
  row?: number;
}

/** The span of the earlier movements, as far as it is known. */
export interface EarlierClose {
  from?: EarlierDate;
  to?: EarlierDate;
}

export interface Group extends Policies {
  ledger: Ledger;
  /** In the signs of the closing view. A balance whose column is absent is left out. */
  opening?: Given<Carried>;
  carried?: CarriedPolicies;
  amounts?: Given<Amounts>;
  translation?: Translation;
  /** Of reinsurance held. */
  covers: Cover[];
  /** The lines of this year's previous close. */
  earlier: { line: keyof Movements; amount: number; translated: number; row: number }[];
}

export interface ContractBook extends Period {
  /** By folded name, in the order given. */
  groups: Map<string, Group>;
  /** Some group has an actual or a closing run. Otherwise the outturn is what was expected. */
  hasOutturn: boolean;
  interim: "period" | "year to date";
  /** Without it, flows cannot be timed by an index. */
  step?: ProjectionStep;
  /** Present if the earlier movements hold any amount. */
  earlier?: EarlierClose;
  rates?: ExchangeRates;
  /** What 1 stands for, such as 1,000, where the flows have a column that says so. */
  scale?: number;
  /** The folded names of groups that open without a balance, and have left `groups`. Their rows are passed over. */
  runOff: Set<string>;
  heldBack: HeldBack;
}

/** The groups that cannot be closed. A job goes on without them; a formula stops at the first. */
export class HeldBack {
  /** By folded name. `row` is the row of flows at fault, if one is. */
  readonly faults = new Map<string, { name: string; cause: string; row?: number }>();

  constructor(private readonly goesOn: boolean) {}

  has(name: string): boolean {
    return this.faults.size > 0 && this.faults.has(folded(name));
  }

  add(name: string, error: unknown, row?: number): void {
    if (!this.goesOn || !(error instanceof InputError)) throw error;
    if (!this.has(name)) this.faults.set(folded(name), { name, cause: error.message, row });
  }

  /** Does some work for a group, unless it is held back already. */
  attempt(name: string, work: () => void): void {
    try {
      if (!this.has(name)) work();
    } catch (error) {
      this.add(name, error);
    }
  }
}

export function refuseGroup(argument: string, { name }: Pick<Policies, "name">, cause: string): never {
  throw new InputError(`${argument}, group ${show(name)}: ${cause}`);
}

export interface ProjectionStep {
  months: number;
  /** The index of the first step after the valuation date: 1 or 0. */
  first: number;
}

export function hasEarlierAmounts({ earlier }: Group): boolean {
  return earlier.some(({ amount, translated }) => amount || translated);
}

const GROUPS_NAMED = 5;

export function someNames(groups: readonly Group[]): string {
  const others = groups.length > GROUPS_NAMED ? [counted(groups.length - GROUPS_NAMED, "other")] : [];
  return listed([...pluck(groups.slice(0, GROUPS_NAMED), "name"), ...others], "and");
}
