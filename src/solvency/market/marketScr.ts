import { sum } from "../../core/arrays";
import { column } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { aggregate, aggregateFormula } from "../../law/correlation";
import { MARKET_CORRELATION, MARKET_RISKS } from "../../law/parameters/market";
import type { MarketRisk } from "../../law/parameters/market";
import type { Regime } from "../../law/regime";

export type MarketCharges = Record<"Interest up" | "Interest down" | Exclude<MarketRisk, "Interest">, number>;

export interface MarketScr {
  direction: "up" | "down";
  /** In the order of `MARKET_RISKS`. */
  amounts: number[];
  correlation: number[][];
  total: number;
}

export type InterestCharges = Record<MarketScr["direction"], number>;

/**
 * The scenario whose charge is greater net of the loss absorption by technical provisions (DR Art. 165(2)); failing
 * that, gross. A tie takes the more prudent correlations.
 */
export function interestDirection(gross: InterestCharges, net = gross): MarketScr["direction"] {
  const { up, down } = net.up === net.down ? gross : net;
  return up > down ? "up" : "down";
}

/** The `direction` of interest rates chooses their charge and the correlations (DR Art. 164). */
export function marketScr(
  charges: MarketCharges,
  regime: Regime,
  direction = interestDirection({ up: charges["Interest up"], down: charges["Interest down"] }),
): MarketScr {
  const amounts = MARKET_RISKS.map((risk) => charges[risk === "Interest" ? (`Interest ${direction}` as const) : risk]);
  const correlation = MARKET_CORRELATION[direction].among(MARKET_RISKS, regime);
  return { direction, amounts, correlation, total: aggregate(amounts, correlation) };
}

export function marketItems({ amounts, total }: MarketScr): [string, number][] {
  return [
    ...MARKET_RISKS.map((risk, at): [string, number] => [risk, amounts[at]]),
    ["Diversification", total - sum(amounts)],
    ["SCR market", total],
  ];
}

/** `chargeOf` gives the formula for each charge, and `net` those for the net interest charges. Leaves `modules`, `marketMatrix` and `scr`. */
export function explainMarketScr(
  w: Workings,
  chargeOf: (label: keyof MarketCharges) => string,
  { amounts, correlation, total }: MarketScr,
  regime: Regime,
  net?: Record<MarketScr["direction"], string>,
): void {
  const up = chargeOf("Interest up");
  const down = chargeOf("Interest down");
  const isUp = net ? `IF(${net.up} = ${net.down}, ${up} > ${down}, ${net.up} > ${net.down})` : `${up} > ${down}`;
  const interest = net ? `IF(${isUp}, ${up}, ${down})` : `MAX(${up}, ${down})`;
  w.section("Aggregation");
  for (const direction of ["up", "down"] as const)
    MARKET_CORRELATION[direction].explain(w, `${direction}Matrix`, MARKET_RISKS, regime);
  const size = { rows: amounts.length, columns: amounts.length };
  w.matrix(
    "marketMatrix",
    "The correlations that apply",
    { ...size, values: correlation.flat(), formula: `IF(${isUp}, upMatrix[i,j], downMatrix[i,j])` },
    MARKET_RISKS,
  );
  for (const [at, risk] of MARKET_RISKS.entries())
    w.step(`module${at + 1}`, risk, risk === "Interest" ? interest : chargeOf(risk), amounts[at]);
  w.table("Together", [column("modules", "Charge", (row) => `module${row}`, amounts)], MARKET_RISKS);
  w.step("scr", "SCR market", aggregateFormula("modules", "marketMatrix"), total, "DR Art. 164");
  w.step("diversification", "Diversification", "scr - SUM(modules)", total - sum(amounts));
}

/** What one more unit of each amount adds to the aggregate. Times the amounts, these are Euler's shares, which add up to it. */
export function marginalRates(amounts: readonly number[], correlation: readonly (readonly number[])[]): number[] {
  const total = aggregate(amounts, correlation);
  return correlation.map((row) => (total ? sum(row.map((each, at) => each * amounts[at])) / total : 0));
}

export function marginalFormula(amounts: string, correlation: string, total: string): string {
  return `IF(${total} > 0, INDEX(MMULT(${correlation}, ${amounts}), i, 1) / ${total}, 0)`;
}
