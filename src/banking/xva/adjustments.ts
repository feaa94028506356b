// Each valuation adjustment from a profile. A row stands for the period that ends at its time.
import { sum } from "../../core/arrays";
import { column, firstThen } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { explainCurve } from "../../curves/curve";
import type { Curve } from "../../curves/curve";

export interface Profile {
  /** Rising, in years. */
  times: readonly number[];
  curve: Curve;
  /** The counterparty's default intensity up to each maturity from the one before; the last continues. */
  hazards?: { maturities: readonly number[]; rates: readonly number[] } | number;
  /** The chance that the bank survives to the horizon. Shareholders bear an adjustment only then. */
  survival: number;
}

/** What is charged in each period, undiscounted. */
export interface Charge {
  label: string;
  formula: string;
  amounts: readonly number[];
  /** It falls due if the counterparty defaults in the period; otherwise it is a yearly amount while it survives. */
  onDefault?: boolean;
}

interface Adjustment {
  profile: Profile;
  charge: Charge;
  alive: number[];
  weights: number[];
  discounts: number[];
  value: number;
}

export function adjustment(profile: Profile, charge: Charge): Adjustment {
  const { times, curve, hazards = 0, survival } = profile;
  const alive = times.map((time) =>
    Math.exp(-(typeof hazards === "number" ? hazards * time : integrated(hazards, time))),
  );
  const weights = times.map((time, at) =>
    charge.onDefault ? (alive[at - 1] ?? 1) - alive[at] : (time - (times[at - 1] ?? 0)) * alive[at],
  );
  const discounts = times.map((time) => curve.discount(time));
  const value = survival * sum(charge.amounts.map((amount, at) => amount * weights[at] * discounts[at]));
  return { profile, charge, alive, weights, discounts, value };
}

function integrated({ maturities, rates }: Exclude<Profile["hazards"], number | undefined>, time: number): number {
  return sum(rates.map((rate, at) => (rate - (rates[at - 1] ?? 0)) * Math.max(time - (maturities[at - 1] ?? 0), 0)));
}

export function explainAdjustment(w: Workings, name: string, reference: string, adjusted: Adjustment): void {
  const { profile, charge, alive, weights, discounts, value } = adjusted;
  const { hazards, curve } = profile;
  const discount = explainCurve(w, "curve", curve);
  if (typeof hazards === "object") {
    w.table("Steps of the hazard rate", [
      column("from", "From", "hazard.maturity[i-1]", [0, ...hazards.maturities.slice(0, -1)]),
      column(
        "rise",
        "Rise",
        "hazard.hazard[i] - hazard.hazard[i-1]",
        hazards.rates.map((rate, at) => rate - (hazards.rates[at - 1] ?? 0)),
      ),
    ]);
  }
  const time = "profile.time[i]";
  const exponent =
    typeof hazards === "object" ? `SUMPRODUCT(rise * (${time} > from) * (${time} - from))` : `hazard * ${time}`;
  const length = `(${time} - profile.time[i-1])`;
  w.table("Period by period", [
    ...(hazards === undefined ? [] : [column("alive", "Counterparty's survival", `EXP(-${exponent})`, alive)]),
    charge.onDefault
      ? column("weight", "Chance of default", firstThen("1 - alive[i]", "alive[i-1] - alive[i]"), weights)
      : column("weight", "Years charged", hazards === undefined ? length : `${length} * alive[i]`, weights),
    column("amount", charge.label, charge.formula, charge.amounts),
    column("discount", "Discount", discount(time), discounts),
  ]);
  w.step("adjustment", name, "survival * SUMPRODUCT(weight, amount, discount)", value, `Castagna (2019), ${reference}`);
}
