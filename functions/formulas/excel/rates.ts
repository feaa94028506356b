// Present values, and the rates that make them zero.
import { sum } from "../../../src/core/arrays";
import { findRoot } from "../../../src/core/roots";
import { fail, giveUp } from "../failures";
import { MANY, ofNumbers, unlessError } from "../given";
import type { ExcelFunction, Given } from "../given";

interface CashFlow {
  amount: number;
  /** In periods of the rate. */
  time: number;
}

const USUAL_GUESS = 0.1;
/** Excel gives #NUM! after this many steps from its guess. */
const EXCEL_STEPS = 20;
/** A lone root this near the guess is taken to be found, whatever the method. */
const NEAR_GUESS = 0.15;
/** Roots are sought from about −99% to 15,000%, in steps of half a percent. */
const RATES = Array.from({ length: 2001 }, (_, step) => Math.expm1((step - 1000.5) / 200));
const FEW_RATES = RATES.filter((_, step) => step % 100 === 0);
const MOST_PERIODS = 10_000;

const periodic = (amounts: number[], first = 0): CashFlow[] =>
  amounts.map((amount, at) => ({ amount, time: first + at }));

function presentValue(flows: readonly CashFlow[], rate: number): number {
  return sum(flows.map(({ amount, time }) => amount / (1 + rate) ** time));
}

/** Microsoft does not publish Excel's search, so a rate is given only where it is the only one, and within reach. */
function rateOfReturn(flows: readonly CashFlow[], guess: number): number {
  if (!flows.some(({ amount }) => amount > 0) || !flows.some(({ amount }) => amount < 0)) fail("#NUM!");
  if (guess <= -1) giveUp("its guess is not above -100%");
  const value = (rate: number): number => presentValue(flows, rate);
  const roots = rootsOf(value, changesSignOnce(flows) ? FEW_RATES : RATES);
  if (roots.length > 1) giveUp("its cash flows have several rates of return, of which Excel may give any");
  const [root] = roots;
  const isInReach = Math.abs(root - guess) <= NEAR_GUESS || Math.abs(root - byNewton(value, guess)) < 1e-7;
  return isInReach ? root : giveUp("Excel may find no rate from its guess");
}

/** Then there is only one rate, by Descartes' rule of signs. */
function changesSignOnce(flows: readonly CashFlow[]): boolean {
  const inOrder = flows.filter(({ amount }) => amount).sort((a, b) => a.time - b.time);
  return inOrder.filter(({ amount }, at) => at > 0 && amount * inOrder[at - 1].amount < 0).length === 1;
}

function rootsOf(value: (rate: number) => number, rates: readonly number[]): number[] {
  const points = rates.map((rate) => ({ rate, value: value(rate) })).filter((point) => Number.isFinite(point.value));
  return points.slice(1).flatMap((high, at) => {
    const low = points[at];
    return low.value < 0 === high.value < 0 ? [] : (findRoot(value, low.rate, high.rate) ?? []);
  });
}

function byNewton(value: (rate: number) => number, guess: number): number {
  const NUDGE = 1e-7;
  let rate = guess;
  for (let step = 0; step < EXCEL_STEPS; step++) rate -= (value(rate) * NUDGE) / (value(rate + NUDGE) - value(rate));
  return rate;
}

/** The amounts at `at` and their dates after them, in years of 365 days from the first. */
function dated(given: Given, at: number): CashFlow[] {
  const [amounts, dates] = [at, at + 1].map((each) =>
    given
      .grid(each)
      .flat()
      .map((cell) => (typeof unlessError(cell) === "number" ? Number(cell) : giveUp("it has text or empty cells"))),
  );
  if (amounts.length !== dates.length) fail("#NUM!");
  const days = dates.map((date) => Math.trunc(date) - Math.trunc(dates[0]));
  if (days.some((day) => day < 0)) giveUp("a date lies before its first");
  return amounts.map((amount, row) => ({ amount, time: days[row] / 365 }));
}

function datedValue(given: Given): number {
  const rate = given.number(0);
  return rate > 0 ? presentValue(dated(given, 1), rate) : giveUp("Excel may refuse a rate that is not above 0");
}

function datedReturn(given: Given): number {
  const flows = dated(given, 0);
  if (!flows[0].amount) giveUp("its first amount is 0, for which Excel gives no true rate");
  return rateOfReturn(flows, guessAt(given, 2));
}

function guessAt(given: Given, at: number): number {
  return given.has(at) ? given.number(at) : USUAL_GUESS;
}

function annuityRate(
  periods: number,
  payment: number,
  present: number,
  future = 0,
  timing = 0,
  guess = USUAL_GUESS,
): number {
  if (!Number.isInteger(periods) || periods < 1 || periods > MOST_PERIODS)
    giveUp("its periods are not a whole number from 1 to 10,000");
  const payments = periodic(Array<number>(periods).fill(payment), timing ? 0 : 1);
  return rateOfReturn([{ amount: present, time: 0 }, ...payments, { amount: future, time: periods }], guess);
}

function netPresentValue(given: Given): number {
  const rate = given.number(0);
  return rate === -1 ? fail("#DIV/0!") : presentValue(periodic(given.numbers(1), 1), rate);
}

export const RATES_OF_RETURN: Record<string, ExcelFunction> = {
  NPV: { takes: [2, MANY], calculate: netPresentValue },
  XNPV: { takes: [3, 3], calculate: datedValue },
  IRR: { takes: [1, 2], calculate: (given) => rateOfReturn(periodic(given.numbersOf(0)), guessAt(given, 1)) },
  XIRR: { takes: [2, 3], calculate: datedReturn },
  RATE: ofNumbers(3, 6, annuityRate),
};
