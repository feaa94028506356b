import { pluck, sum } from "../../core/arrays";
import { InputError } from "../../core/errors";
import { column } from "../../core/steps";
import { show } from "../../core/text";
import type { Workings } from "../../core/workings";
import { RISK_CORRECTION } from "../../law/parameters/volatilityAdjustment";
import type { Regime } from "../../law/regime";

type Sector = keyof typeof RISK_CORRECTION;

/** Spreads as decimals. `pdCod` is the cost of default and downgrade, which only the 2016 rule uses. */
export interface Holding {
  sector: Sector;
  spread: number;
  ltas: number;
  pdCod: number;
}

/** The part of a spread that pays for risk, and so stays out of the VA (Directive Art. 77c(2), 77d(3); DR Art. 51). */
export function riskCorrection({ sector, spread, ltas, pdCod }: Holding, regime: Regime): number {
  const { ltasShare, first, second, third, cap } = RISK_CORRECTION[sector];
  if (!regime.amended) return Math.max(pdCod, regime.value(ltasShare) * ltas);
  const s = Math.max(spread, 0);
  const l = Math.max(ltas, 0);
  const layers =
    regime.value(first) * Math.min(s, l) +
    regime.value(second) * Math.max(Math.min(s - l, l), 0) +
    regime.value(third) * Math.max(s - 2 * l, 0);
  return regime.has(cap) ? Math.min(layers, regime.value(cap) * l) : layers;
}

/** Lays out a sector's parameters, and returns the formula for its correction. */
export function explainSector(
  w: Workings,
  sector: Sector,
  regime: Regime,
): (spread: string, ltas: string, pdCod: string) => string {
  for (const [name, definition] of Object.entries(RISK_CORRECTION[sector])) {
    if (regime.has(definition)) w.parameter(`${sector}.${name}`, regime.parameter(definition));
  }
  return (spread, ltas, pdCod) => {
    if (!regime.amended) return `MAX(${pdCod}, ${sector}.ltasShare * ${ltas})`;
    const s = `MAX(${spread}, 0)`;
    const l = `MAX(${ltas}, 0)`;
    const layers = `${sector}.first * MIN(${s}, ${l}) + ${sector}.second * MAX(MIN(${s} - ${l}, ${l}), 0) + ${sector}.third * MAX(${s} - 2 * ${l}, 0)`;
    return regime.has(RISK_CORRECTION[sector].cap) ? `MIN(${layers}, ${sector}.cap * ${l})` : layers;
  };
}

interface CorrectedSpread {
  weights: number[];
  corrections: number[];
  /** Each sector's weighted spread. */
  bySector: Map<Sector, number>;
  rcs: number;
}

/** Under 2016, weights are shares of all assets, and a sector's negative spread counts as 0 (DR Art. 50). From 2027 they are scaled to add up to 1. */
export function correctedSpread(holdings: readonly (Holding & { weight: number })[], regime: Regime): CorrectedSpread {
  const total = sum(pluck(holdings, "weight"));
  if (!total) throw new InputError("portfolio: every weight is 0.");
  if (!regime.amended && total > 1 + 1e-9) {
    throw new InputError(
      `portfolio: under 2016 the weights are shares of all assets, but they add up to ${show(total)}.`,
    );
  }
  const weights = holdings.map(({ weight }) => (regime.amended ? weight / total : weight));
  const corrections = holdings.map((holding) => riskCorrection(holding, regime));
  const bySector = new Map<Sector, number>();
  for (const [at, { sector, spread }] of holdings.entries())
    bySector.set(sector, (bySector.get(sector) ?? 0) + weights[at] * spread);
  if (!regime.amended) for (const [sector, spread] of bySector) bySector.set(sector, Math.max(spread, 0));
  return {
    weights,
    corrections,
    bySector,
    rcs: sum(bySector.values()) - sum(corrections.map((correction, at) => correction * weights[at])),
  };
}

export function explainCorrectedSpread(
  w: Workings,
  holdings: readonly Holding[],
  regime: Regime,
  { weights, corrections, bySector, rcs }: CorrectedSpread,
): void {
  const formulas = new Map([...bySector.keys()].map((sector) => [sector, explainSector(w, sector, regime)]));
  const correction = (row: number): string =>
    formulas.get(holdings[row - 1].sector)?.("portfolio.spread[i]", "portfolio.ltas[i]", "portfolio.pdCod[i]") ?? "";
  w.table("Row by row", [
    column(
      "weight",
      "Weight used",
      `portfolio.weight[i]${regime.amended ? " / SUM(portfolio.weight)" : ""}`,
      weights,
      "DR Art. 50",
    ),
    column("correction", "Risk correction", correction, corrections, "DR Art. 51"),
  ]);
  for (const [sector, spread] of bySector) {
    const weighted = `SUMPRODUCT((portfolio.sector = "${sector}") * weight * portfolio.spread)`;
    w.step(
      sector,
      `Weighted ${sector} spread`,
      regime.amended ? weighted : `MAX(${weighted}, 0)`,
      spread,
      "DR Art. 50",
    );
  }
  w.step(
    "rcs",
    "Risk-corrected spread",
    `${[...bySector.keys()].join(" + ")} - SUMPRODUCT(weight, correction)`,
    rcs,
    "Directive Art. 77d(3)",
  );
}
