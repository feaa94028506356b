// Every parameter of the law. "Directive" is 2009/138/EC and "DR" is Delegated Regulation (EU) 2015/35, each as amended.
import type { ParameterDefinition } from "../regime";
import { CAPITAL_PARAMETERS } from "./capital";
import { CATASTROPHE_PARAMETERS } from "./catastrophe";
import { COUNTERPARTY_PARAMETERS } from "./counterparty";
import { MEASURE_PARAMETERS } from "./measures";
import { MODULE_PARAMETERS } from "./modules";
import { SEGMENT_PARAMETERS } from "./segments";
import { UNDERWRITING_PARAMETERS } from "./underwriting";

export const PARAMETERS: readonly ParameterDefinition[] = [
  ...MEASURE_PARAMETERS,
  ...MODULE_PARAMETERS,
  ...COUNTERPARTY_PARAMETERS,
  ...SEGMENT_PARAMETERS,
  ...UNDERWRITING_PARAMETERS,
  ...CAPITAL_PARAMETERS,
  ...CATASTROPHE_PARAMETERS,
];
