import { confirmed, unconfirmed } from "../regime";
import type { ParameterDefinition } from "../regime";

const SHARE = { min: 0, max: 1, fraction: true };
const SPREAD = { min: 0, max: 0.1, fraction: true };
const MULTIPLE = { min: 0, max: 5, fraction: true };
const COUNTRY = "Directive Art. 77d(4)";

export const VOLATILITY_ADJUSTMENT = {
  applicationRatio: {
    label: "VA general application ratio",
    bounds: SHARE,
    provisions: { 2016: confirmed(0.65, "Directive Art. 77d(3)"), 2027: confirmed(0.85, "Directive Art. 77d(3)") },
  },
  countryMultiple: {
    label: "VA country multiple",
    bounds: MULTIPLE,
    provisions: { 2016: confirmed(2, COUNTRY), 2027: confirmed(1.3, COUNTRY) },
  },
  countryThreshold: { label: "VA country threshold", bounds: SPREAD, provisions: { 2016: confirmed(0.0085, COUNTRY) } },
  omegaStart: { label: "VA omega start", bounds: SPREAD, provisions: { 2027: confirmed(0.006, COUNTRY) } },
  omegaWidth: {
    label: "VA omega width",
    bounds: { ...SPREAD, min: 1e-6 },
    provisions: { 2027: confirmed(0.003, COUNTRY) },
  },
  adjustmentCap: {
    label: "VA undertaking adjustment cap",
    bounds: MULTIPLE,
    provisions: { 2027: confirmed(1.05, "Directive Art. 77d(1c)") },
  },
} satisfies Record<string, ParameterDefinition>;

/** The risk correction of one sector. From 2027: three falling shares of the spread, and a cap as a multiple of the LTAS. */
type SectorCorrection = Record<"ltasShare" | "first" | "second" | "third" | "cap", ParameterDefinition>;

type BySet = [final: number, opinion: number | null, option1: number, option2: number, option3: number];

function sector(
  name: string,
  ltasShare: number,
  values: Record<"first" | "second" | "third" | "cap", BySet>,
): SectorCorrection {
  const options = "Commission expert group, 2024";
  const row = (
    label: string,
    [final, opinion, option1, option2, option3]: BySet,
    bounds = SHARE,
  ): ParameterDefinition => ({
    label: `Risk correction ${name}, ${label}`,
    bounds,
    provisions: {
      2027: unconfirmed(final, "DR Art. 51"),
      EIOPA2020: opinion === null ? null : unconfirmed(opinion, "EIOPA's 2020 Opinion"),
      RC_OPTION1: unconfirmed(option1, options),
      RC_OPTION2: unconfirmed(option2, options),
      RC_OPTION3: unconfirmed(option3, options),
    },
  });
  return {
    ltasShare: {
      label: `Risk correction ${name}, least share of LTAS`,
      bounds: SHARE,
      provisions: { 2016: confirmed(ltasShare, "Directive Art. 77c(2)") },
    },
    first: row("up to LTAS", values.first),
    second: row("up to twice LTAS", values.second),
    third: row("above twice LTAS", values.third),
    cap: row("cap", values.cap, MULTIPLE),
  };
}

// Option 3's caps are as they were printed, though they look swapped.
export const RISK_CORRECTION = {
  government: sector("government", 0.3, {
    first: [0.3, 0.3, 0.3, 0.2, 0.3],
    second: [0.2, 0.2, 0.2, 0.15, 0.2],
    third: [0.15, 0.2, 0.15, 0.05, 0.15],
    cap: [0.65, null, 1.05, 0.4, 1.25],
  }),
  corporate: sector("corporate", 0.35, {
    first: [0.5, 0.5, 0.5, 0.3, 0.5],
    second: [0.4, 0.4, 0.4, 0.2, 0.4],
    third: [0.3, 0.4, 0.35, 0.1, 0.35],
    cap: [1.25, null, 1.95, 0.6, 0.65],
  }),
};
