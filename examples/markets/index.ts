import type { Example } from "../kit/example";

export const MARKETS_EXAMPLES: Example[] = [];
