import { largest } from "../../core/arrays";
import { ascending, countBelow, countUpTo, covariance } from "../../core/statistics";
import { column } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { ATTRIBUTION } from "./parameters";

export type Zone = "green" | "amber" | "red";

/** The P&L attribution test of one desk. Each array has a value for each day. */
interface Attribution {
  decimals: number;
  rounded: number[][];
  ranks: [hypothetical: number[], riskTheoretical: number[]];
  /** The difference between the two counts of days at or below this day's P&L of each kind. */
  gaps: [atHypothetical: number[], atRiskTheoretical: number[]];
  spearman: number;
  /** In days. */
  largestGap: number;
  ks: number;
  zone: Zone;
}

// A metric that lies on a threshold must not be pushed over it by binary rounding.
const DIGITS = 9;
// Nor may it split a tie: 0.1 + 0.2 and 0.3 are one P&L.
const SIGNIFICANT = 12;
const settled = (value: number): number => Number(value.toFixed(DIGITS));

export function attribution(hypothetical: readonly number[], riskTheoretical: readonly number[]): Attribution {
  const given = [hypothetical, riskTheoretical];
  const decimals = SIGNIFICANT - Math.ceil(Math.log10(largest(given.flat().map(Math.abs))));
  const both = given.map((profits) => profits.map((profit) => Math.round(profit * 10 ** decimals) / 10 ** decimals));
  const sorted = both.map(ascending);
  const [first, second] = both.map((profits, at) =>
    profits.map((profit) => (countBelow(sorted[at], profit) + countUpTo(sorted[at], profit) + 1) / 2),
  );
  const gaps = both.map((profits) =>
    profits.map((profit) => Math.abs(countUpTo(sorted[0], profit) - countUpTo(sorted[1], profit))),
  );
  const spearman = covariance(first, second) / Math.sqrt(covariance(first, first) * covariance(second, second));
  const largestGap = largest(gaps.flat());
  const days = hypothetical.length;
  const { greenSpearman, greenKs, redSpearman, redKs } = ATTRIBUTION;
  const isRed = settled(spearman) < redSpearman.value || largestGap > settled(redKs.value * days);
  const isGreen = settled(spearman) > greenSpearman.value && largestGap < settled(greenKs.value * days);
  const unlessRed = isGreen ? "green" : "amber";
  const zone = isRed ? "red" : unlessRed;
  return {
    decimals,
    rounded: both,
    ranks: [first, second],
    gaps: [gaps[0], gaps[1]],
    spearman,
    largestGap,
    ks: largestGap / days,
    zone,
  };
}

export function explainAttribution(
  w: Workings,
  { decimals, rounded, ranks, gaps, spearman, largestGap, ks, zone }: Attribution,
): void {
  w.constant("decimals", `Decimals that keep ${SIGNIFICANT} digits, so that binary rounding splits no tie`, decimals);
  const gapAt = (profit: string): string => `ABS(SUMPRODUCT((hpl <= ${profit}) - (rtpl <= ${profit})))`;
  const rankOf = (name: string): string => `(SUMPRODUCT((${name} < ${name}[i]) + (${name} <= ${name}[i])) + 1) / 2`;
  w.table("Ranks, with ties at their average, and the gaps between the two distributions in days", [
    column("hpl", "Hypothetical", "ROUND(hypothetical[i], decimals)", rounded[0]),
    column("rtpl", "Risk-theoretical", "ROUND(risk_theoretical[i], decimals)", rounded[1]),
    column("rankH", "Rank, hypothetical", rankOf("hpl"), ranks[0], "MAR32.36"),
    column("rankR", "Rank, risk-theoretical", rankOf("rtpl"), ranks[1], "MAR32.37"),
    column("gapH", "Gap at the hypothetical P&L", gapAt("hpl[i]"), gaps[0], "MAR32.39"),
    column("gapR", "Gap at the risk-theoretical P&L", gapAt("rtpl[i]"), gaps[1], "MAR32.40"),
  ]);
  w.step("days", "Days", "COUNT(hypothetical)", ranks[0].length, "MAR32.35 asks for the latest 250");
  w.step("spearman", "Spearman", "CORREL(rankH, rankR)", spearman, "MAR32.38");
  w.step("gap", "Largest gap in days", "MAX(gapH, gapR)", largestGap);
  w.step("ks", "KS", "gap / days", ks, "MAR32.41");
  w.parameters(ATTRIBUTION);
  const red = `OR(ROUND(spearman, ${DIGITS}) < redSpearman, gap > ROUND(redKs * days, ${DIGITS}))`;
  const green = `AND(ROUND(spearman, ${DIGITS}) > greenSpearman, gap < ROUND(greenKs * days, ${DIGITS}))`;
  w.step("zone", "Zone", `IF(${red}, "red", IF(${green}, "green", "amber"))`, zone, "MAR32.42");
}
