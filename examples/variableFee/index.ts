import type { Example } from "../kit/example";

export const VARIABLE_FEE_EXAMPLES: Example[] = [];
