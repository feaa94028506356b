import type { Example } from "../kit/example";
import { CLAIM_PAYMENTS } from "./payments";
import { MACK, ONE_YEAR_ERROR } from "./published";
import { YOUR_TRIANGLE } from "./yourTriangle";

export const CLAIMS_EXAMPLES: readonly Example[] = [YOUR_TRIANGLE, CLAIM_PAYMENTS, MACK, ONE_YEAR_ERROR];
