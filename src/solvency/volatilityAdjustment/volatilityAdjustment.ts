// The whole VA under both regimes. It is published in whole basis points, so the arithmetic is decimal.
import { Decimal, roundTo, roundToFormula } from "../../core/rounding";
import type { Workings } from "../../core/workings";
import { VOLATILITY_ADJUSTMENT } from "../../law/parameters/volatilityAdjustment";
import type { Regime } from "../../law/regime";

const BASIS_POINT = 0.0001;
const COUNTRY = "Directive Art. 77d(4)";
const { applicationRatio, countryMultiple, countryThreshold, omegaStart, omegaWidth } = VOLATILITY_ADJUSTMENT;

interface VaInput {
  /** Risk-corrected spreads, as decimals. */
  rcs: number;
  /** The credit spread sensitivity ratio, from 0 to 1. */
  cssr: number;
  /** `debtShare` is that of the country's insurers as a whole. */
  country?: { rcs: number; debtShare: number };
  /** The undertaking-specific adjustment, which rules out the macro part. */
  adjustment?: number;
  /** Replaces the regime's general application ratio. */
  gar?: number;
  regime: Regime;
}

interface AmendedVa {
  permanent: number;
  /** The country's adjustment factor, from 0 to 1, which phases in the macro part (Directive Art. 77d(4)). */
  omega: number;
  macro: number;
  /** Rounded to a whole basis point. */
  total: number;
}

/** The VA from 30 January 2027 (Directive Art. 77d). */
export function amendedVa({ rcs, cssr, country, adjustment, gar, regime }: VaInput): AmendedVa {
  const scale = new Decimal(gar ?? regime.value(applicationRatio)).times(cssr);
  const permanent = scale.times(rcs).times(adjustment ?? 1);
  let omega = new Decimal(0);
  let macro = new Decimal(0);
  if (country && adjustment === undefined) {
    omega = new Decimal(country.rcs)
      .times(country.debtShare)
      .minus(regime.value(omegaStart))
      .div(regime.value(omegaWidth))
      .clamp(0, 1);
    macro = scale.times(excess(country.rcs, rcs, regime)).times(omega);
  }
  return {
    permanent: permanent.toNumber(),
    omega: omega.toNumber(),
    macro: macro.toNumber(),
    total: roundTo(permanent.plus(macro), BASIS_POINT),
  };
}

export function explainMacroVa(w: Workings, { gar, regime }: VaInput, { omega, macro }: AmendedVa): void {
  if (gar === undefined && !w.has("gar")) w.parameter("gar", regime.parameter(applicationRatio));
  for (const [name, definition] of Object.entries({ countryMultiple, omegaStart, omegaWidth }))
    w.parameter(name, regime.parameter(definition));
  w.step("omega", "ω", "MIN(MAX((rcs_country * debt_share - omegaStart) / omegaWidth, 0), 1)", omega, COUNTRY);
  w.step(
    "macro",
    "Macro volatility adjustment",
    "gar * cssr * MAX(rcs_country - countryMultiple * rcs_currency, 0) * omega",
    macro,
    COUNTRY,
  );
}

export function explainAmendedVa(w: Workings, input: VaInput, va: AmendedVa): void {
  const adjusted = input.adjustment !== undefined;
  const hasMacro = input.country && input.adjustment === undefined;
  w.parameter("gar", input.regime.parameter(applicationRatio));
  const reference = adjusted ? "Directive Art. 77d(1c), which rules out the macro part" : "Directive Art. 77d(3)";
  w.step(
    "permanent",
    "Permanent volatility adjustment",
    `gar * cssr * rcs_currency${adjusted ? " * adjustment" : ""}`,
    va.permanent,
    reference,
  );
  if (hasMacro) explainMacroVa(w, input, va);
  w.step(
    "va",
    "Volatility adjustment, in whole basis points",
    roundToFormula(hasMacro ? "permanent + macro" : "permanent", String(BASIS_POINT)),
    va.total,
  );
}

interface VaInForce {
  addOn: number;
  total: number;
}

/** The VA until 29 January 2027. The threshold tests the country's own spread, not its excess. */
export function vaInForce(rcs: number, country: number, regime: Regime): VaInForce {
  const addOn = country > regime.value(countryThreshold) ? excess(country, rcs, regime) : new Decimal(0);
  return {
    addOn: addOn.toNumber(),
    total: roundTo(addOn.plus(rcs).times(regime.value(applicationRatio)), BASIS_POINT),
  };
}

export function explainVaInForce(w: Workings, regime: Regime, { addOn, total }: VaInForce): void {
  for (const [name, definition] of Object.entries({ gar: applicationRatio, countryMultiple, countryThreshold }))
    w.parameter(name, regime.parameter(definition));
  w.step(
    "addOn",
    "Country add-on",
    "IF(rcs_country > countryThreshold, MAX(rcs_country - countryMultiple * rcs_currency, 0), 0)",
    addOn,
    COUNTRY,
  );
  w.step(
    "va",
    "Volatility adjustment, in whole basis points",
    roundToFormula("gar * (rcs_currency + addOn)", String(BASIS_POINT)),
    total,
    "Directive Art. 77d(3)",
  );
}

function excess(country: number, currency: number, regime: Regime): Decimal {
  return Decimal.max(new Decimal(country).minus(new Decimal(currency).times(regime.value(countryMultiple))), 0);
}

/** The credit spread sensitivity ratio (DR Art. 51a). */
export function sensitivityRatio(assets: number, liabilities: number): number {
  return liabilities <= 0 ? 1 : Math.min(Math.max(assets / liabilities, 0), 1);
}

/** The share of the currency's spread that an undertaking with a lower one of its own may use (Directive Art. 77d(1c)). */
export function undertakingAdjustment(own: number, currency: number, regime: Regime): number {
  return Math.min(own / currency, regime.value(VOLATILITY_ADJUSTMENT.adjustmentCap));
}
