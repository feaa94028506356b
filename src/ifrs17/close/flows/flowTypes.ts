// What a flow may be.
import type { Run } from "./bases";

export const TYPES = [
  "Premiums",
  "Claims",
  "Expenses",
  "Acquisition",
  "Investment component",
  "Risk adjustment",
  "Coverage units",
] as const;
export type FlowType = (typeof TYPES)[number];
export const UNITS = TYPES.indexOf("Coverage units");

/** Values of a whole run, which are neither timed nor discounted. */
export const SUPPLIED = ["Time value", "Present value"] as const;
export const ALL_TYPES = [...TYPES, ...SUPPLIED] as const;

export interface SuppliedValue {
  type: (typeof SUPPLIED)[number];
  amount: number;
}

export interface Flow {
  run: Run;
  type: (typeof ALL_TYPES)[number];
  /** When it is incurred. */
  date: number;
  paid: number;
  amount: number;
}
