// A group's cash flows as sums, so that any number of rows can be taken in any order.
import { sum } from "../../../core/arrays";
import type { Period, Policies } from "../book";
import { Account } from "./account";
import type { FutureFlows, Measure } from "./account";
import { locksEachClaim, timingOf, unitBasis, valuationsOf } from "./bases";
import type { Run, Timing } from "./bases";
import { monthsAt } from "./datedCurve";
import type { DatedCurve } from "./datedCurve";
import { TYPES, UNITS } from "./flowTypes";
import type { FlowType, SuppliedValue } from "./flowTypes";

/** A place in `TYPES`, and whether its amounts are added (1) or taken away (−1). */
interface SignedType {
  type: number;
  sign: number;
}

export class Ledger {
  /** The runs that have a row, if only of zeros. */
  readonly runs = new Set<Run>();
  /** Absent in a group that supplies none. */
  supplied: Partial<Record<Run, SuppliedValue>> | undefined = undefined;
  private readonly accounts: Account[] = [];
  private readonly locksEachClaim: boolean;
  // A row's amounts share their dates, so the last flow's account is kept, with its factors.
  private account?: Account;
  private date = 0;
  private paid = 0;

  constructor(
    private readonly group: Policies,
    private readonly period: Period,
  ) {
    this.locksEachClaim = locksEachClaim(group);
  }

  /** `type` is a place in `TYPES`. */
  add(run: Run, type: number, date: number, paid: number, amount: number): void {
    let { account } = this;
    if (!account || paid !== this.paid || date !== this.date || run !== account.run)
      account = this.turnTo(run, date, paid);
    account.add(type, amount);
    if (type === UNITS && account.timing === "future") account.addToBand(date, amount);
  }

  /** Several amounts that are paid on the day on which they are incurred. */
  addEach(run: Run, types: readonly number[], date: number, amounts: Float64Array): void {
    this.turnTo(run, date, date).addEach(types, amounts, date);
  }

  /** More flows of the same run as the last, which must have been in the future too. */
  addFuture(types: readonly number[], flows: FutureFlows): void {
    this.account?.addFuture(types, flows);
  }

  sum(runs: readonly Run[], timings: readonly Timing[], type: FlowType, measure: Measure): number {
    return this.signedSum(runs, timings, [{ type: TYPES.indexOf(type), sign: 1 }], measure);
  }

  signedSum(runs: readonly Run[], timings: readonly Timing[], types: readonly SignedType[], measure: Measure): number {
    const accounts: Account[] = [];
    for (let at = 0; at < this.accounts.length; at++) {
      const account = this.accounts[at];
      if (runs.includes(account.run) && timings.includes(account.timing)) accounts.push(account);
    }
    let total = 0;
    for (let place = 0; place < types.length && accounts.length; place++) {
      let ofType = 0;
      for (let at = 0; at < accounts.length; at++) ofType += accounts[at].sum(types[place].type, measure);
      total += types[place].sign * ofType;
    }
    return total;
  }

  unitsInBand(runs: readonly Run[], band: number): number {
    return sum(this.accounts.map((account) => (runs.includes(account.run) ? account.unitsInBand(band) : 0)));
  }

  /** The last date after the period with coverage units, or 0. */
  lastCover(runs: readonly Run[]): number {
    return Math.max(0, ...this.accounts.map(({ run, lastCover }) => (runs.includes(run) ? lastCover : 0)));
  }

  private turnTo(run: Run, date: number, paid: number): Account {
    const timing = timingOf(this.period, date, paid);
    const claimCurve = this.locksEachClaim && timing !== "future" ? this.group.curves.currentOn(date) : undefined;
    let { account } = this;
    if (account?.run !== run || account.timing !== timing || account.claimCurve !== claimCurve)
      account = this.accountFor({ run, timing, date }, claimCurve);
    account.turnTo(paid);
    this.date = date;
    this.paid = paid;
    return (this.account = account);
  }

  private accountFor(flow: { run: Run; timing: Timing; date: number }, claimCurve?: DatedCurve): Account {
    const { group, accounts } = this;
    const { run, timing } = flow;
    const known = accounts.find((each) => each.run === run && each.timing === timing && each.claimCurve === claimCurve);
    if (known) return known;
    const account = new Account(
      run,
      timing,
      claimCurve,
      valuationsOf(group, this.period, flow),
      unitBasis(group),
      monthsAt(this.period.end),
    );
    accounts.push(account);
    return account;
  }
}
