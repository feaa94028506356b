import { oneTo, sum } from "../core/arrays";
import { InputError } from "../core/errors";
import { findRoot } from "../core/roots";
import { column, firstThen } from "../core/steps";
import { show } from "../core/text";
import type { Workings } from "../core/workings";
import type { Curve } from "../curves/curve";

/** The market's convention for senior debt. */
export const STANDARD_LGD = 0.6;
const HIGHEST_HAZARD = 50;

/** A constant hazard rate from each time to the next; the last continues. */
interface Hazards {
  ends: readonly number[];
  rates: readonly number[];
}

export function survival({ ends, rates }: Hazards, t: number): number {
  let exponent = 0;
  for (let at = 0, start = 0; at < rates.length && start < t; start = ends[at++]) {
    exponent += rates[at] * ((at < rates.length - 1 ? Math.min(t, ends[at]) : t) - start);
  }
  return Math.exp(-exponent);
}

/** Premium dates are quarterly, back from maturity. */
function premiumTimes(years: number): number[] {
  const count = Math.max(Math.ceil(4 * years - 1e-9), 1);
  return oneTo(count).map((at) => years - (count - at) / 4);
}

/** Each quarter's value of protection on 1 of loss, and of a premium of 1 a year. Default falls mid-quarter, and pays the accrued premium. */
function legs(
  years: number,
  hazards: Hazards,
  curve: Curve,
): { protection: number[]; premium: number[]; alive: number[] } {
  const times = premiumTimes(years);
  const alive = times.map((t) => survival(hazards, t));
  const protection = times.map(
    (t, at) => ((alive[at - 1] ?? 1) - alive[at]) * curve.discount(((times[at - 1] ?? 0) + t) / 2),
  );
  const premium = times.map(
    (t, at) => (t - (times[at - 1] ?? 0)) * (alive[at] * curve.discount(t) + protection[at] / 2),
  );
  return { protection, premium, alive };
}

function fairSpread(years: number, hazards: Hazards, curve: Curve, lgd: number): number {
  const { protection, premium } = legs(years, hazards, curve);
  return (lgd * sum(protection)) / sum(premium);
}

/** The hazard rates that price CDS of rising maturities at their spreads. */
export function bootstrapHazards(
  ends: readonly number[],
  spreads: readonly number[],
  curve: Curve,
  lgd: number,
): Hazards {
  const rates: number[] = [];
  for (const [at, years] of ends.entries()) {
    const miss = (rate: number): number =>
      fairSpread(years, { ends, rates: [...rates, rate] }, curve, lgd) - spreads[at];
    // The credit triangle, spread / LGD, is close: a bracket around it saves most of the search.
    const guess = spreads[at] / lgd;
    const rate = findRoot(miss, 0.9 * guess, 1.1 * guess) ?? findRoot(miss, 0, HIGHEST_HAZARD);
    if (rate === undefined)
      throw new InputError(
        `spread: no hazard rate of 0 or more gives a CDS spread of ${show(spreads[at])} at ${show(years)} years.`,
      );
    rates.push(rate);
  }
  return { ends, rates };
}

export function flatHazard(spread: number, years: number, curve: Curve, lgd = STANDARD_LGD): number {
  return bootstrapHazards([years], [spread], curve, lgd).rates[0];
}

/** To the seller of protection on 1, for a yearly `premium`, at a constant hazard rate. */
export function cdsValue(premium: number, years: number, hazard: number, curve: Curve): number {
  const values = legs(years, { ends: [years], rates: [hazard] }, curve);
  return premium * sum(values.premium) - STANDARD_LGD * sum(values.protection);
}

/** The fair spread at which that value is `value`, if there is one. */
export function spreadAtValue(value: number, premium: number, years: number, curve: Curve): number | undefined {
  const hazard = findRoot((rate) => cdsValue(premium, years, rate, curve) - value, 0, HIGHEST_HAZARD);
  return hazard === undefined ? undefined : fairSpread(years, { ends: [years], rates: [hazard] }, curve, STANDARD_LGD);
}

interface CdsFormulas {
  name: string;
  years: string;
  lgd: string;
  survival(time: string): string;
  discount(time: string): string;
}

/** Shows that solved hazard rates give the quoted spread. */
export function explainFairSpread(
  w: Workings,
  { name, ...of }: CdsFormulas,
  years: number,
  hazards: Hazards,
  curve: Curve,
  lgd: number,
): void {
  const { protection, premium, alive } = legs(years, hazards, curve);
  const t = `${name}.t`;
  const q = `${name}.alive`;
  const defaulted = (before: string): string => `(${before} - ${q}[i]) * ${of.discount(`(${t}[i-1] + ${t}[i]) / 2`)}`;
  w.table(`A CDS of ${show(Number(years.toFixed(2)))} years`, [
    column(t, "Premium date", `${of.years} - (${alive.length} - i) / 4`, premiumTimes(years)),
    column(q, "Chance of survival", of.survival(`${t}[i]`), alive),
    column(`${name}.protection`, "Protection", firstThen(defaulted("1"), defaulted(`${q}[i-1]`)), protection),
    column(
      `${name}.premium`,
      "Premium of 1",
      `(${t}[i] - ${t}[i-1]) * (${q}[i] * ${of.discount(`${t}[i]`)} + ${name}.protection[i] / 2)`,
      premium,
    ),
  ]);
  w.step(
    `${name}.fair`,
    "Its fair spread, which is solved to equal the quote",
    `${of.lgd} * SUM(${name}.protection) / SUM(${name}.premium)`,
    fairSpread(years, hazards, curve, lgd),
  );
}

/** Leaves `name` as the solved rate of `flatHazard`, with its check. */
export function explainFlatHazard(
  w: Workings,
  label: string,
  of: Omit<CdsFormulas, "survival">,
  hazard: number,
  years: number,
  curve: Curve,
  lgd = STANDARD_LGD,
): void {
  w.solved(of.name, label, hazard);
  explainFairSpread(
    w,
    { ...of, survival: (t) => `EXP(-${of.name} * ${t})` },
    years,
    { ends: [years], rates: [hazard] },
    curve,
    lgd,
  );
}
