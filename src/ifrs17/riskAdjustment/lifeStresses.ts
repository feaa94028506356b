import { normalQuantile } from "../../core/normal";
import { camelCase } from "../../core/text";
import type { Workings } from "../../core/workings";
import { LIFE_SHOCKS } from "../../law/parameters/life";
import type { Regime } from "../../law/regime";
import { explainQuantile, explainScrQuantile, SCR_CONFIDENCE } from "./valueAtRisk";

interface LifeStresses {
  quantile: number;
  scrQuantile: number;
  scaling: number;
  /** By risk. Sizes, without direction. */
  shocks: Record<string, number>;
}

// A catastrophe is far from normal, so its shock is prudently left at the legal level.
const UNSCALED = LIFE_SHOCKS.CAT;

/** The shocks with which to revalue the cash flows for a one-year VaR at a lower confidence level. */
export function lifeStresses(confidence: number, regime: Regime): LifeStresses {
  const quantile = normalQuantile(confidence);
  const scrQuantile = normalQuantile(SCR_CONFIDENCE.value);
  const scaling = quantile / scrQuantile;
  const shocks = Object.entries(LIFE_SHOCKS).map(([risk, shock]) => [
    risk,
    regime.value(shock) * (shock === UNSCALED ? 1 : scaling),
  ]);
  return { quantile, scrQuantile, scaling, shocks: Object.fromEntries(shocks) };
}

export function explainLifeStresses(w: Workings, regime: Regime, stresses: LifeStresses): void {
  explainScrQuantile(w, stresses.scrQuantile);
  explainQuantile(w, stresses.quantile);
  w.step("scaling", "Scaling", "quantile / scrQuantile", stresses.scaling);
  for (const [risk, shock] of Object.entries(LIFE_SHOCKS)) {
    const name = camelCase(risk);
    w.parameter(`${name}Shock`, regime.parameter(shock));
    w.step(name, risk, shock === UNSCALED ? `${name}Shock` : `scaling * ${name}Shock`, stresses.shocks[risk]);
  }
}
