import type { Example } from "../kit/example";

export const MARKET_SCR_EXAMPLES: Example[] = [];
