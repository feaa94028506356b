import { confirmed } from "../regime";
import type { ParameterDefinition } from "../regime";

export const VOLATILITY_ADJUSTMENT = {
  applicationRatio: {
    label: "VA general application ratio",
    bounds: { min: 0, max: 1, fraction: true },
    provisions: { 2016: confirmed(0.65, "Directive Art. 77d(3)"), 2027: confirmed(0.85, "Directive Art. 77d(3)") },
  },
} satisfies Record<string, ParameterDefinition>;
