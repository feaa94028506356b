// The fulfilment cash flows of a group through successive estimates. Present values are net outflows.
import { groupBy, largest, oneTo, pluck } from "../../core/arrays";
import type { Curve } from "../../curves/curve";

/** Premiums and acquisition costs fall at a period's start, the rest at its end. */
export interface Amounts {
  premiums: number;
  claims: number;
  expenses: number;
  acquisition: number;
  /** Part of the claims. */
  investmentComponent: number;
  /** Released in the period. */
  riskAdjustment: number;
  coverageUnits: number;
}

/** When an estimate was made (at the end of period `valuation`; 0 is recognition), and of which period. */
export interface Dated {
  valuation: number;
  period: number;
}

export type Estimate = Dated & Amounts;

/** The curve at the end of period `valuation`, with maturities from then. It stands until the next. */
export interface CurrentCurve {
  valuation: number;
  curve: Curve;
  /** The rows of its table that hold its points, from 0. */
  rows: readonly number[];
}

export interface GroupInput {
  /** Each replaces the earlier estimate of its period. */
  projections: readonly Estimate[];
  /** Each adds to the estimate of its period, from the start of the period after its valuation. */
  newBusiness: readonly Estimate[];
  /** Locked in at recognition. */
  curve: Curve;
  /** By rising valuation. Before the first, rates are the locked-in forwards. */
  currentCurves: readonly CurrentCurve[];
  /** The effect of current rates goes to other comprehensive income (IFRS 17.88(b)). */
  oci: boolean;
  periodsPerYear: number;
}

const NOTHING: Amounts = {
  premiums: 0,
  claims: 0,
  expenses: 0,
  acquisition: 0,
  investmentComponent: 0,
  riskAdjustment: 0,
  coverageUnits: 0,
};
const FIELDS = Object.keys(NOTHING) as (keyof Amounts)[];

/** What lies after a date, valued then at locked-in rates. */
interface Outlook {
  pv: number;
  /** Of claims and expenses, without investment components. */
  servicePv: number;
  ra: number;
  units: number;
  acquisition: number;
  /** The last period with coverage; 0 if none is left. */
  lastCovered: number;
}

const RUN_OFF: Outlook = { pv: 0, servicePv: 0, ra: 0, units: 0, acquisition: 0, lastCovered: 0 };

export interface FulfilmentPeriod {
  period: number;
  /** Locked in, for this period alone. */
  rate: number;
  /** Of the contracts recognised at the period's start; in period 1, the whole group. */
  newPv: number;
  newRa: number;
  /** At the start, new contracts included; and at the end. */
  opening: Outlook;
  closing: Outlook;
  expected: Amounts;
  actual: Amounts;
  /** The unwinding of the discount, at the locked-in rate (87(a)). */
  pvInterest: number;
  /** Changes for future service, adverse positive. The first includes the variances of B96(a) and (c). */
  pvChange: number;
  raChange: number;
  /** At current rates. */
  pvfcf: number;
  /** Current less locked-in present value, and its movement in the period. */
  rateGap: number;
  rateEffect: number;
}

/** Claims and expenses without the investment component, which is neither revenue nor expense (IFRS 17.85). */
export function serviceCost({ claims, investmentComponent, expenses }: Amounts): number {
  return claims - investmentComponent + expenses;
}

export function byValuation<Row extends { valuation: number }>(rows: readonly Row[]): Map<number, Row[]> {
  return groupBy(rows, (row) => row.valuation);
}

export function rollFulfilment(input: GroupInput): FulfilmentPeriod[] {
  const { projections, newBusiness, curve, periodsPerYear } = input;
  const last = largest(pluck([...projections, ...newBusiness], "period"));
  const [revisions, joiners] = [projections, newBusiness].map(byValuation);
  // These three are indexed by period, from 1.
  const rates = [0, ...oneTo(last)].map((t) =>
    t ? Math.expm1(curve.exponent(t / periodsPerYear) - curve.exponent((t - 1) / periodsPerYear)) : 0,
  );
  const standing = rates.map(() => NOTHING);
  const outlooks = rates.map(() => RUN_OFF);
  const revalue = (from: number): void => {
    for (let t = last; t > from; t--) outlooks[t - 1] = stepBack(outlooks[t], standing[t], rates[t], t);
  };
  const currentValue = currentValuer(input, standing);

  let earlierGap = 0;
  return oneTo(last).map((period) => {
    const before = outlooks[period - 1];
    const joining = [...((period === 1 && revisions.get(0)) || []), ...(joiners.get(period - 1) ?? [])];
    for (const row of joining) standing[row.period] = added(standing[row.period], row);
    if (joining.length) revalue(period - 1);
    const opening = outlooks[period - 1];
    const expected = standing[period];
    const foreseen = outlooks[period];

    for (const row of revisions.get(period) ?? []) standing[row.period] = row;
    if (revisions.has(period)) revalue(period);
    const closing = outlooks[period];
    const actual = standing[period];
    const variance = (field: keyof Amounts): number => actual[field] - expected[field];
    const pvfcf = currentValue(period) ?? closing.pv;
    const rateGap = pvfcf - closing.pv;
    const rateEffect = rateGap - earlierGap;
    earlierGap = rateGap;
    return {
      period,
      rate: rates[period],
      newPv: opening.pv - before.pv,
      newRa: opening.ra - before.ra,
      opening,
      closing,
      expected,
      actual,
      pvInterest: (opening.pv + expected.premiums - expected.acquisition) * rates[period],
      pvChange:
        closing.pv - foreseen.pv - variance("premiums") + variance("acquisition") + variance("investmentComponent"),
      raChange: closing.ra - foreseen.ra,
      pvfcf,
      rateGap,
      rateEffect,
    };
  });
}

function stepBack(later: Outlook, amounts: Amounts, rate: number, period: number): Outlook {
  return {
    pv: (later.pv + amounts.claims + amounts.expenses) / (1 + rate) + amounts.acquisition - amounts.premiums,
    servicePv: (later.servicePv + serviceCost(amounts)) / (1 + rate),
    ra: later.ra + amounts.riskAdjustment,
    units: later.units + amounts.coverageUnits,
    acquisition: later.acquisition + amounts.acquisition,
    lastCovered: later.lastCovered || (amounts.coverageUnits > 0 ? period : 0),
  };
}

function added(a: Amounts, b: Amounts): Amounts {
  const total = { ...a };
  for (const field of FIELDS) total[field] += b[field];
  return total;
}

/** Discount factors 0, 1, … `periods` periods ahead. */
export function discountFactors(curve: Curve, periods: number, periodsPerYear: number): number[] {
  return [0, ...oneTo(periods)].map((ahead) => curve.discount(ahead / periodsPerYear));
}

/** Values what stands after a period on the current curve, if there is one yet. Periods must come in order. */
function currentValuer(input: GroupInput, standing: readonly Amounts[]): (period: number) => number | undefined {
  const curves = new Map(input.currentCurves.map(({ valuation, curve }) => [valuation, curve]));
  let factors: number[] | undefined;
  return (period) => {
    const curve = curves.get(period);
    if (curve) factors = discountFactors(curve, standing.length - 1 - period, input.periodsPerYear);
    if (!factors) return undefined;
    let value = 0;
    for (let ahead = 1; period + ahead < standing.length; ahead++) {
      const { premiums, acquisition, claims, expenses } = standing[period + ahead];
      value += (acquisition - premiums) * factors[ahead - 1] + (claims + expenses) * factors[ahead];
    }
    return value;
  };
}
