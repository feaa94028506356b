import { incrementsOf } from "../../core/arrays";
import { column } from "../../core/steps";
import type { Workings } from "../../core/workings";

interface ReleaseInput {
  opening: number;
  /** The remaining term at the start of the year. */
  years: number;
  /** At each reporting date: the time since the start of the year, the risk adjustment, and the interest to date. */
  times: readonly number[];
  balances: readonly number[];
  forwards: readonly number[];
}

/** Each is positive where it adds to income or to the CSM. */
type RiskRelease = Record<keyof typeof FORMULAS, readonly number[]>;

const FORMULAS = {
  Time: ["time", "periods.time[i]"],
  Unwinding: ["unwinding", "opening_ra * periods.forward[i]", "IFRS 17.81"],
  "Release YTD": ["release", "opening_ra * SQRT(time[i] / years)"],
  "Income YTD": ["incomeToDate", "release[i] - unwinding[i]", "IFRS 17.B124(b)"],
  "CSM YTD": ["csmToDate", "opening_ra - periods.ra[i] - incomeToDate[i]", "IFRS 17.44(c), B96(d)"],
  Income: ["income", "incomeToDate[i] - incomeToDate[i-1]"],
  CSM: ["csm", "csmToDate[i] - csmToDate[i-1]"],
} as const;

/** Splits the fall in the risk adjustment: the VaR of the time that has passed is income, and the rest is future service. */
export function riskRelease({ opening, years, times, balances, forwards }: ReleaseInput): RiskRelease {
  const unwinding = forwards.map((forward) => opening * forward);
  const release = times.map((time) => opening * Math.sqrt(time / years));
  const income = release.map((amount, at) => amount - unwinding[at]);
  const csm = balances.map((balance, at) => opening - balance - income[at]);
  return {
    Time: times,
    Unwinding: unwinding,
    "Release YTD": release,
    "Income YTD": income,
    "CSM YTD": csm,
    Income: incrementsOf(income),
    CSM: incrementsOf(csm),
  };
}

export function explainRiskRelease(w: Workings, release: RiskRelease): void {
  const headers = Object.keys(FORMULAS) as (keyof RiskRelease)[];
  w.table(
    "The movement of the risk adjustment",
    headers.map((header) => {
      const [name, formula, reference] = FORMULAS[header];
      return column(name, header, formula, release[header], reference);
    }),
  );
}
