// The prudent fallback: what a run says of the rows that it could not treat by the rules.
import { InputError } from "../../core/errors";
import { scaleOf } from "../funds/holding";
import type { Holding } from "../funds/holding";

export interface Fallback {
  reason: "untreated" | "no curve";
  /** The refusal that it stands in for. */
  cause: string;
  /** Of the row's value, or of a derivative's notional. */
  size: number;
  isDerivative: boolean;
  /** The second of the two positions that a forward becomes. */
  isOtherLeg?: boolean;
}

export class NoCurves extends InputError {}

export function refuseWithoutCurves(currency: { describe(): string }, cause: string): never {
  throw new NoCurves(`${currency.describe()}: ${cause}`);
}

export const FALLBACK_LABELS = { untreated: "Fallback untreated", "no curve": "Fallback no curve" } as const;

/** Adds up what took the fallback. */
export class Fallbacks {
  readonly causes = new Set<string>();
  private readonly sizes = { untreated: 0, "no curve": 0 };

  add(holding: Holding): void {
    const { fallback } = holding.position;
    if (!fallback) return;
    this.sizes[fallback.reason] += Math.abs(scaleOf(holding)) * fallback.size;
    this.causes.add(fallback.cause);
  }

  items(): [string, number][] {
    return (["untreated", "no curve"] as const).map((reason) => [FALLBACK_LABELS[reason], this.sizes[reason]]);
  }
}
