import type { Example } from "../kit/example";
import { EURO_CURVE } from "./euroCurve";
import { PERMANENT_VA } from "./permanentVa";

export const SOLVENCY_EXAMPLES: Example[] = [EURO_CURVE, PERMANENT_VA];
