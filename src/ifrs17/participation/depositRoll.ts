import { pluck } from "../../core/arrays";
import { column, firstThen } from "../../core/steps";
import type { Formula } from "../../core/steps";
import type { Workings } from "../../core/workings";

/** Rates are for the period. Premiums fall at its start and exits at its end. */
export interface DepositPeriod {
  /** The discount rate at the start of the period. */
  rate: number;
  premiums: number;
  /** Shares of the deposit: what was expected to leave, and the actual share less that. */
  expectedExits: number;
  exitVariance: number;
  /** The return credited to the policies. */
  expectedReturn: number;
  actualReturn: number;
  assumptionChanges: number;
}

/** Each movement is positive where it adds to the deposit, so a row adds up to its closing balance. */
type DepositMovement = Record<keyof typeof STEPS, number>;

const STEPS = {
  Period: ["period", "i"],
  Opening: ["start", firstThen("opening", "closing[i-1]")],
  Premiums: ["premiums", "periods.premiums[i]"],
  Unwinding: ["unwinding", "(start[i] + premiums[i]) * periods.rate[i]", "IFRS 17.87(a)"],
  "Expected repayments": [
    "repaid",
    "-(start[i] + premiums[i] + unwinding[i]) * periods.expectedExits[i]",
    "IFRS 17.85",
  ],
  "Experience variance": [
    "experience",
    "-(start[i] + premiums[i] + unwinding[i]) * periods.exitVariance[i]",
    "IFRS 17.B96(c)",
  ],
  "Financial variance": [
    "financial",
    "(start[i] + premiums[i] + unwinding[i] + repaid[i] + experience[i]) * ((1 + periods.actualReturn[i]) / (1 + periods.expectedReturn[i]) - 1)",
    "IFRS 17.87(b)",
  ],
  "Assumption changes": ["changes", "periods.assumptionChanges[i]", "IFRS 17.87(b)"],
  Closing: ["closing", "start[i] + premiums[i] + unwinding[i] + repaid[i] + experience[i] + financial[i] + changes[i]"],
} satisfies Record<string, [name: string, formula: Formula, reference?: string]>;

export const DEPOSIT_COLUMNS = Object.keys(STEPS) as (keyof DepositMovement)[];

/** Rolls the investment component of the liability forward: interest, then exits, then the return credited. */
export function rollDeposit(opening: number, periods: readonly DepositPeriod[]): DepositMovement[] {
  let closing = opening;
  return periods.map((period, at) => {
    const start = closing;
    const unwinding = (start + period.premiums) * period.rate;
    const accreted = start + period.premiums + unwinding;
    const repaid = -accreted * period.expectedExits;
    const experience = -accreted * period.exitVariance;
    const remaining = accreted + repaid + experience;
    const financial = remaining * ((1 + period.actualReturn) / (1 + period.expectedReturn) - 1);
    closing = remaining + financial + period.assumptionChanges;
    return {
      Period: at + 1,
      Opening: start,
      Premiums: period.premiums,
      Unwinding: unwinding,
      "Expected repayments": repaid,
      "Experience variance": experience,
      "Financial variance": financial,
      "Assumption changes": period.assumptionChanges,
      Closing: closing,
    };
  });
}

export function explainDepositRoll(w: Workings, movements: readonly DepositMovement[]): void {
  w.table(
    "The movement of the deposit",
    DEPOSIT_COLUMNS.map((header) => {
      const [name, formula, reference] = STEPS[header];
      return column(name, header, formula, pluck(movements, header), reference);
    }),
  );
}
