import type { Example } from "../kit/example";
import { OWN_THERMOMETER, PRINTED_THERMOMETER } from "./thermometer";
import { TURBULENCE_INDEX, TURBULENCE_TABLES } from "./turbulence";

export const MARKETS_EXAMPLES: readonly Example[] = [
  TURBULENCE_TABLES,
  TURBULENCE_INDEX,
  PRINTED_THERMOMETER,
  OWN_THERMOMETER,
];
