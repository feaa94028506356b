import type { Workings } from "../../core/workings";
import { fieldSteps } from "../fieldSteps";

interface UnitsInput {
  /** The quantity of benefits in each period, for each contract in force. */
  insurance: readonly number[];
  investment?: readonly number[];
  /** What a unit of investment service counts for, against one of insurance. */
  weight: number;
  inForce?: readonly number[];
  /** For each period; 0 leaves units undiscounted. */
  rate: number;
}

interface Units {
  provided: number;
  remaining: number;
}

/** For each period, the sum of the later ones, discounted to its end. */
export function laterSums(amounts: readonly number[], rate = 0): number[] {
  const later = amounts.map(() => 0);
  for (let at = amounts.length - 2; at >= 0; at--) later[at] = (later[at + 1] + amounts[at + 1]) / (1 + rate);
  return later;
}

export function coverageUnits({ insurance, investment, weight, inForce, rate }: UnitsInput): Units[] {
  const provided = insurance.map((benefit, at) => (benefit + weight * (investment?.[at] ?? 0)) * (inForce?.[at] ?? 1));
  return laterSums(provided, rate).map((remaining, at) => ({ provided: provided[at], remaining }));
}

export function explainCoverageUnits(w: Workings, input: UnitsInput, units: readonly Units[]): void {
  const shown = fieldSteps(units);
  const benefits = input.investment ? "(benefits[i] + weight * investment[i])" : "benefits[i]";
  w.table("Coverage units", [
    shown("provided", "Provided", benefits + (input.inForce ? " * in_force[i]" : ""), "B119(a)"),
    shown("remaining", "Remaining", "(provided[i+1] + remaining[i+1]) / (1 + rate)", "B119(b)"),
  ]);
}
