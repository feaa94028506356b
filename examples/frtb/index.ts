import type { Example } from "../kit/example";

export const FRTB_EXAMPLES: Example[] = [];
