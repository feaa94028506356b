import type { Example } from "../kit/example";

export const XVA_EXAMPLES: Example[] = [];
