// What an actuary decides about a triangle.

export interface ClaimsSettings {
  /** Undefined where the user has not said. */
  isIncremental?: boolean;
  /** How many of the newest links to average at each age. */
  lastLinks: number;
  /** The factor after the last age, the years over which it is paid, and its σ and standard error. */
  tail: { factor: number; years: number; sigma: number; error: number };
  /** Claims handling, as a share of future payments. */
  expenses: number;
  confidence?: number;
  bookedRiskAdjustment?: number;
  /** Without them, the outcome is lognormal. */
  simulations?: number;
  seed: number;
}

export type Method = "chain ladder" | "BF" | "Cape Cod" | "given";

/** What is known of an origin apart from its claims. An amount that was not given is 0. */
export interface Prior {
  method: Method;
  /** Earned so far. */
  premium: number;
  lossRatio: number;
  ultimate: number;
}

export interface Assumptions {
  settings: ClaimsSettings;
  /** By age. */
  selections: (number | undefined)[];
  /** By origin, the places of the ages whose links are left out. */
  exclusions: ReadonlySet<number>[];
  /** By origin. */
  priors: Prior[];
}
