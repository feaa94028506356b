// Non-life and health catastrophe risk: how the events' losses add up. DR Art. 119-135 and 160-163.
import { groupBy, largest, pluck, sum, sumOfSquares } from "../../core/arrays";
import { aggregate } from "../../law/correlation";
import type { LegalMatrix } from "../../law/correlation";
import { LIABILITY_CORRELATION } from "../../law/parameters/catastrophe";
import { UNDERWRITING_MATRICES } from "../../law/parameters/underwriting";
import type { Regime } from "../../law/regime";
import { ACCIDENTS, byEvent, catastropheEvent, SINGLE_RISKS } from "./catastropheEvents";
import type { CatastropheEvent, CatastropheRiskName, Exposure } from "./catastropheEvents";

export const CATASTROPHE_ROWS = [
  "Natural",
  "NP property",
  "Motor",
  "Marine",
  "Aviation",
  "Fire",
  "Liability",
  "Credit",
  "Man-made",
  "Other",
  "SCR non-life CAT",
  "Mass accident",
  "Accident concentration",
  "Pandemic",
  "SCR health CAT",
] as const;

export type CatastropheRow = (typeof CATASTROPHE_ROWS)[number];
/** Of reinsurance. */
export type Side = "before" | "after";
/** By row of the result, and by each risk that has an exposure. */
type CatastropheCharges = Record<CatastropheRow, number> & Partial<Record<CatastropheRiskName, number>>;

export interface CatastropheRisk extends Record<Side, CatastropheCharges> {
  events: CatastropheEvent[];
}

/** `euro` is one euro in the unit of the amounts. Only Motor needs it. */
export function catastropheRisk(exposures: readonly Exposure[], regime: Regime, euro = NaN): CatastropheRisk {
  const events = byEvent(exposures).map((struck) => catastropheEvent(struck, regime, euro));
  return { events, before: chargesOf(events, "before", regime), after: chargesOf(events, "after", regime) };
}

/** How the events of one risk make its charge. */
export function ruleOf(risk: CatastropheRiskName): "largest" | "two largest" | "independent" | "sum" {
  if (SINGLE_RISKS.some((single) => single === risk)) return "largest";
  if (ACCIDENTS.some((accident) => accident === risk)) return "independent";
  return risk === "Credit default" ? "two largest" : "sum";
}

const RULES: Record<ReturnType<typeof ruleOf>, (losses: number[]) => number> = {
  largest,
  "two largest": (losses) => sum(losses.sort((a, b) => b - a).slice(0, 2)),
  independent: (losses) => Math.sqrt(sumOfSquares(losses)),
  sum,
};

function chargesOf(events: readonly CatastropheEvent[], side: Side, regime: Regime): CatastropheCharges {
  const charges: Record<string, number> = Object.fromEntries(CATASTROPHE_ROWS.map((row) => [row, 0]));
  for (const [risk, own] of groupBy(events, (event) => event.risk))
    charges[risk] = RULES[ruleOf(risk)](pluck(own, side));
  const of = (name: string): number => charges[name] ?? 0;
  const correlated = (matrix: LegalMatrix<string>): number =>
    aggregate(matrix.risks.map(of), matrix.among(matrix.risks, regime));
  charges.Natural = correlated(UNDERWRITING_MATRICES["natural CAT"].matrix);
  charges.Marine = Math.hypot(of("Vessel"), of("Platform"));
  charges.Liability = correlated(LIABILITY_CORRELATION);
  charges.Credit = Math.hypot(of("Credit default"), of("Credit recession"));
  charges["Man-made"] = correlated(UNDERWRITING_MATRICES["man-made CAT"].matrix);
  charges.Other = Math.hypot(of("Other 1") + of("Other 2"), of("Other 3"), of("Other 4"), of("Other 5"));
  charges["SCR non-life CAT"] = correlated(UNDERWRITING_MATRICES["non-life CAT"].matrix);
  charges["SCR health CAT"] = correlated(UNDERWRITING_MATRICES["health CAT"].matrix);
  return charges as CatastropheCharges;
}

/** What a table of exposures calls the terms of reinsurance. */
export const TERM_HEADERS = {
  quotaShare: "Quota share",
  retention: "Retention",
  cover: "Cover",
  reinstatement: "Reinstatement",
} as const;
