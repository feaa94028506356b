import type { Example } from "../kit/example";
import { CSM_ROLL_FORWARD } from "./csmRollForward";

export const IFRS17_EXAMPLES: Example[] = [CSM_ROLL_FORWARD];
