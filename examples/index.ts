import { BANK_EXAMPLES } from "./banking";
import { CLAIMS_EXAMPLES } from "./claims";
import { CURVE_EXAMPLES } from "./curves";
import { IFRS17_EXAMPLES } from "./ifrs17";
import { RISK_ADJUSTMENT_EXAMPLES } from "./ifrs17/riskAdjustment";
import { VARIABLE_FEE_EXAMPLES } from "./ifrs17/variableFee";
import type { Example } from "./kit/example";
import { MARKETS_EXAMPLES } from "./markets";
import { PRICING_EXAMPLES } from "./pricing";
import { SOLVENCY_EXAMPLES } from "./solvency";
import { CAPITAL_EXAMPLES } from "./solvency/capital";
import { MARKET_SCR_EXAMPLES } from "./solvency/market";
import type { Task } from "./tasks";
import { TRAINING_EXAMPLES } from "./training";

/** By subject, in the order in which they are best read. */
export const EXAMPLES_BY_SUBJECT: Readonly<Record<string, readonly Example[]>> = {
  Curves: CURVE_EXAMPLES,
  "Solvency II: provisions": SOLVENCY_EXAMPLES,
  Pricing: PRICING_EXAMPLES,
  "Solvency II: market risk": MARKET_SCR_EXAMPLES,
  "Solvency II: the ratio": CAPITAL_EXAMPLES,
  "IFRS 17: risk adjustment": RISK_ADJUSTMENT_EXAMPLES,
  "IFRS 17: measurement": IFRS17_EXAMPLES,
  "IFRS 17: variable fee": VARIABLE_FEE_EXAMPLES,
  Claims: CLAIMS_EXAMPLES,
  Banks: BANK_EXAMPLES,
  Markets: MARKETS_EXAMPLES,
  Exercises: TRAINING_EXAMPLES,
};

export const EXAMPLES: readonly Example[] = Object.values(EXAMPLES_BY_SUBJECT).flat();

export function examplesFor({ examples }: Task): Example[] {
  return examples.flatMap((wanted) =>
    EXAMPLES.filter(({ id }) => (wanted.endsWith("-") ? id.startsWith(wanted) : id === wanted)),
  );
}
