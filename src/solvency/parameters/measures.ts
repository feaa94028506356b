import type { ParameterDefinition } from "../regime";
import { SMITH_WILSON } from "./smithWilson";
import { VOLATILITY_ADJUSTMENT } from "./volatilityAdjustment";

/** The parameters that bear on interest rates and technical provisions. */
export const MEASURE_PARAMETERS: ParameterDefinition[] = [SMITH_WILSON, VOLATILITY_ADJUSTMENT].flatMap(Object.values);
