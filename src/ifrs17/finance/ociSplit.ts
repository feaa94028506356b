// Insurance finance expenses between profit or loss and other comprehensive income (IFRS 17.88-90, B129-B134).
import { largest, oneTo, pluck } from "../../core/arrays";
import { InputError } from "../../core/errors";
import { findRoot } from "../../core/roots";
import { byValuation } from "../generalModel/fulfilment";
import type { Dated } from "../generalModel/fulfilment";

export type OciMethod = "locked-in" | "effective yield" | "crediting rate" | "book yield";

/** A payment at the end of its period, and the rate credited to policyholders in that period. */
export interface Payment extends Dated {
  amount: number;
  crediting: number;
}

/** At the end of a period, after its payment. Profit or loss follows the book value. */
export interface Values {
  paid: number;
  /** The later payments at current rates. */
  current: number;
  /** The same at the rates of the systematic allocation (88(b)). */
  book: number;
}

/** How the book value accretes from a valuation on: by `factor` × (1 + the crediting rate). */
export interface Reset {
  valuation: number;
  factor: number;
  /** For the later periods, as then estimated. */
  payments: Payment[];
}

export interface OciPeriod extends Values {
  period: number;
  financeExpenses: number;
  ociExpenses: number;
  total: number;
  accumulatedOci: number;
}

export const OCI_COLUMNS = {
  Period: "period",
  "Finance expenses": "financeExpenses",
  "OCI expenses": "ociExpenses",
  Total: "total",
  "Accumulated OCI": "accumulatedOci",
  "Current value": "current",
  "Book value": "book",
} as const satisfies Record<string, keyof OciPeriod>;

/** `values` and the result are for periods 0 to n. */
export function splitFinance(values: readonly Values[]): OciPeriod[] {
  return values.map(({ paid, current, book }, period) => {
    const earlier = values[period - 1];
    const total = earlier ? current + paid - earlier.current : 0;
    const financeExpenses = earlier ? book + paid - earlier.book : 0;
    return {
      period,
      paid,
      current,
      book,
      financeExpenses,
      ociExpenses: total - financeExpenses,
      total,
      accumulatedOci: current - book,
    };
  });
}

/** The discount factor of each of a run of payments, at `factor` × (1 + its crediting rate) a period. */
export function discountsOf(payments: readonly Payment[], factor: number): number[] {
  let discount = 1;
  return payments.map(({ crediting }) => (discount /= factor * (1 + crediting)));
}

export function valueAt(payments: readonly Payment[], factor: number): number {
  let value = 0;
  for (let at = payments.length - 1; at >= 0; at--)
    value = (value + payments[at].amount) / (factor * (1 + payments[at].crediting));
  return value;
}

const FACTOR_RANGE = [0.5, 2] as const;
/** Valuations × periods: each valuation solves for a yield over the periods that remain. */
const MOST_WORK = 400_000;

/** `rates` are per period, at valuations 0, 1, …; the last stands. The crediting rates are 0 but under that method. */
export function valuePayments(
  estimates: readonly Payment[],
  rates: readonly number[],
  isLockedIn: boolean,
): { values: Values[]; resets: Reset[] } {
  const last = largest(pluck(estimates, "period"));
  const revisions = byValuation(estimates);
  if (!isLockedIn && revisions.size * last > MOST_WORK)
    throw new InputError(
      `amounts: ${revisions.size} valuations of ${last} periods are too many yields to solve for. Use longer periods.`,
    );
  const standing = [0, ...oneTo(last)].map((period): Payment => ({ valuation: 0, period, amount: 0, crediting: 0 }));
  const resets: Reset[] = [];
  let book = 0;
  const values = [0, ...oneTo(last)].map((period) => {
    const { crediting } = standing[period];
    for (const row of revisions.get(period) ?? []) standing[row.period] = row;
    const payments = standing.slice(period + 1);
    const valueOn = (rate: number): number =>
      payments.reduceRight((later, { amount }) => (later + amount) / (1 + rate), 0);
    const paid = standing[period].amount;
    const isOver = !payments.some(({ amount }) => amount > 0);
    if (isLockedIn || isOver || !period) book = valueOn(rates[0]);
    else book = book * (resets.at(-1)?.factor ?? 0) * (1 + crediting) - paid;
    if (!isLockedIn && !isOver && revisions.has(period))
      resets.push({ valuation: period, factor: solveFactor(payments, book, period), payments });
    return { paid, current: valueOn(rates[Math.min(period, rates.length - 1)]), book };
  });
  return { values, resets };
}

function solveFactor(payments: readonly Payment[], book: number, valuation: number): number {
  // Logarithms keep a long run of payments within reach of the secant steps.
  const factor = findRoot(
    (trial) => Math.log(Math.min(valueAt(payments, trial) / book, Number.MAX_VALUE)),
    ...FACTOR_RANGE,
  );
  if (factor !== undefined) return factor;
  throw new InputError(
    `amounts: at valuation ${valuation}, no yield from −50% to 100% a period turns the book value into the payments that remain.`,
  );
}
