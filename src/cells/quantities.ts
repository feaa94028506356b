import { LIMITS } from "../core/limits";

/** What a number stands for, and so which values and spellings it may have. */
export interface Quantity {
  /** Inclusive bounds. */
  min?: number;
  max?: number;
  /** Exclusive bounds. */
  above?: number;
  below?: number;
  whole?: boolean;
  oneOf?: readonly number[];
  /** A decimal fraction, so that a value out of bounds looks like a percentage or basis points. */
  fraction?: boolean;
  /** In years; "10Y" and "6M" are understood. */
  time?: boolean;
  /** A price in percent of par: "98.5%" is 98.5, and 0 is an empty cell. */
  ofPar?: boolean;
  /** The number 0 is refused as a likely empty cell. Typed as text it is a true zero. */
  zeroIsSuspect?: boolean;
  /** A bare number above 0.2 may be in percent. It is warned of, and from this size on it must be typed with %. */
  doubtful?: { refusedFrom: number };
}

/** Past it a double no longer holds whole currency units. */
export const LARGEST_AMOUNT = 1e15;

export const AMOUNT: Quantity = { min: -LARGEST_AMOUNT, max: LARGEST_AMOUNT };
export const NOT_NEGATIVE: Quantity = { min: 0, max: LARGEST_AMOUNT };
export const POSITIVE: Quantity = { above: 0, max: LARGEST_AMOUNT };
export const COUNT: Quantity = { min: 1, max: LIMITS.inputCells, whole: true };

/** An interest rate or a spread. */
export const RATE: Quantity = { above: -1, below: 1, fraction: true, doubtful: { refusedFrom: 1 } };
/** A contract's own rate, which is far more often 0.5% than 50%. */
export const COUPON: Quantity = { ...RATE, doubtful: { refusedFrom: 0.2 } };
/** An issuer's spread, which passes 100% in distress. */
export const SPREAD: Quantity = { ...RATE, below: 1000 };
/** A market quote or a UFR. */
export const QUOTE: Quantity = { ...RATE, zeroIsSuspect: true };
/** A credit risk adjustment or a volatility adjustment. */
export const ADJUSTMENT: Quantity = { min: -0.05, max: 0.05, fraction: true };
export const SHARE: Quantity = { min: 0, max: 1, fraction: true };
export const CORRELATION: Quantity = { min: -1, max: 1, fraction: true };
export const CONFIDENCE: Quantity = { min: 0.5, below: 1, fraction: true };

export const TIME: Quantity = { min: 0, max: LIMITS.curveYears, time: true };
export const MATURITY: Quantity = { above: 0, max: LIMITS.curveYears, time: true };
/** Years still to run. */
export const TERM: Quantity = { ...TIME, zeroIsSuspect: true };
/** Coupons a year; 0 stands for zero rates. */
export const COUPON_FREQUENCY: Quantity = { oneOf: [0, 1, 2, 4, 12, 13] };
/** The unit to which amounts are rounded: 0.01, 1, 1000. */
export const ROUNDING_STEP: Quantity = { min: 1e-9, max: LARGEST_AMOUNT };
