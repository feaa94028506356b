import type { Example } from "../../kit/example";
import { CATASTROPHE_RISK } from "../underwriting/catastrophe";
import { LIFE_RISK } from "../underwriting/life";
import { NON_LIFE_INSURER } from "./nonLife";
import { PUBLISHED_TEMPLATES } from "./published";
import { SOLVENCY_RATIO } from "./ratio";

export const CAPITAL_EXAMPLES: Example[] = [
  SOLVENCY_RATIO,
  PUBLISHED_TEMPLATES,
  NON_LIFE_INSURER,
  LIFE_RISK,
  CATASTROPHE_RISK,
];
