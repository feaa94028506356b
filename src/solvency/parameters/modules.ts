import type { ParameterDefinition } from "../regime";
import { LIFE_PARAMETERS } from "./life";

/** The parameters of the standard formula's risk modules. */
export const MODULE_PARAMETERS: ParameterDefinition[] = [...LIFE_PARAMETERS];
