import { pluck, sum } from "../../core/arrays";
import type { Workings } from "../../core/workings";
import type { Zone } from "./attribution";
import { INTERNAL_MODEL, SIMPLIFIED } from "./parameters";

/** Charges under the standardised approach (SA) are for the desks named, taken together. */
export type Charges = Record<
  | "IMCC"
  | "SES"
  | "Mean IMCC"
  | "Mean SES"
  | "Multiplier"
  | "DRC"
  | "SA green and amber"
  | "SA other desks"
  | "SA all desks",
  number
>;

export interface Desk {
  zone: Zone | "out of scope";
  /** The desk's own standardised charge. */
  standardised: number;
}

/** `basel` always applies the cap and the add-on; `article` only when a desk is amber, as Deloitte's article of 2019 reads it. */
type Interpretation = "basel" | "article";

interface MarketRiskCapital {
  reading: Interpretation;
  withoutDefault: number;
  amber: number;
  inScope: number;
  share: number;
  limited: number;
  items: Record<"Internal model" | "Surcharge" | "Other desks" | "Cap" | "Add-on" | "Capital" | "RWA", number>;
}

export function marketRiskCapital(
  charges: Charges,
  desks: readonly Desk[],
  reading: Interpretation,
): MarketRiskCapital {
  const withoutDefault = Math.max(
    charges.IMCC + charges.SES,
    charges.Multiplier * charges["Mean IMCC"] + charges["Mean SES"],
  );
  const model = withoutDefault + charges.DRC;
  const inZone = (wanted: Zone): Desk[] => desks.filter(({ zone }) => zone === wanted);
  const amber = sum(pluck(inZone("amber"), "standardised"));
  const inScope = amber + sum(pluck(inZone("green"), "standardised"));
  const share = inScope && (INTERNAL_MODEL.surchargeShare.value * amber) / inScope;
  const surcharge = share * Math.max(0, charges["SA green and amber"] - model);
  const limited = Number(reading === "basel" || inZone("amber").length > 0);
  const uncapped = model + surcharge + charges["SA other desks"];
  const cap = limited * Math.min(0, charges["SA all desks"] - uncapped);
  const addOn = limited * Math.max(0, model - charges["SA green and amber"]);
  const capital = uncapped + cap + addOn;
  const items = {
    "Internal model": model,
    Surcharge: surcharge,
    "Other desks": charges["SA other desks"],
    Cap: cap,
    "Add-on": addOn,
    Capital: capital,
    RWA: INTERNAL_MODEL.rwaFactor.value * capital,
  };
  return { reading, withoutDefault, amber, inScope, share, limited, items };
}

export function explainMarketRiskCapital(w: Workings, capital: MarketRiskCapital): void {
  const { items } = capital;
  const { surchargeShare, rwaFactor } = INTERNAL_MODEL;
  const inZone = (zone: Zone): string => `SUMIF(desks.zone, "${zone}", desks.sa)`;
  w.parameters({ surchargeShare, rwaFactor });
  const larger = "MAX(charges.imcc + charges.ses, charges.multiplier * charges.meanImcc + charges.meanSes)";
  w.step("withoutDefault", "Without default risk", larger, capital.withoutDefault, "MAR33.41");
  w.step("model", "Internal model", "withoutDefault + charges.drc", items["Internal model"], "MAR33.43");
  w.step("amber", "SA of the amber desks, one by one", inZone("amber"), capital.amber);
  w.step("inScope", "SA of the green and amber desks, one by one", `amber + ${inZone("green")}`, capital.inScope);
  w.step(
    "share",
    "Share of the gap to the SA",
    "IF(inScope > 0, surchargeShare * amber / inScope, 0)",
    capital.share,
    "MAR33.45",
  );
  w.step("surcharge", "Surcharge", "share * MAX(0, charges.saGreenAndAmber - model)", items.Surcharge, "MAR33.45");
  w.step("others", "Other desks", "charges.saOtherDesks", items["Other desks"], "MAR33.40");
  const applies = capital.reading === "basel" ? "1" : 'IF(COUNTIF(desks.zone, "amber") > 0, 1, 0)';
  w.step("limited", "1 if the cap and the add-on apply", applies, capital.limited);
  w.step("cap", "Cap", "limited * MIN(0, charges.saAllDesks - model - surcharge - others)", items.Cap, "MAR33.43");
  w.step("addOn", "Add-on", "limited * MAX(0, model - charges.saGreenAndAmber)", items["Add-on"], "MAR33.43");
  w.step("capital", "Capital", "model + surcharge + others + cap + addOn", items.Capital, "MAR33.43");
  w.step("rwa", "RWA", "rwaFactor * capital", items.RWA, "MAR33.46");
}

type RiskClass = keyof typeof SIMPLIFIED;

export function simplifiedCapital(charges: Record<RiskClass, number>): number {
  return sum((Object.keys(SIMPLIFIED) as RiskClass[]).map((name) => SIMPLIFIED[name].value * charges[name]));
}

export function explainSimplifiedCapital(w: Workings, capital: number): void {
  for (const [name, scalar] of Object.entries(SIMPLIFIED)) w.parameter(`${name}Scalar`, scalar);
  const terms = Object.keys(SIMPLIFIED).map((name) => `${name}Scalar * ${name}`);
  w.step("capital", "Capital", terms.join(" + "), capital, "MAR40.2");
}
