import type { Example } from "../kit/example";
import { TWO_QUARTERS } from "./close/twoQuarters";
import { CSM_ROLL_FORWARD } from "./csmRollForward";
import { FINANCE_EXPENSES } from "./financeExpenses";
import { GENERAL_MODEL } from "./generalModel";
import { MODEL_EXPORT } from "./modelExport";
import { NEW_COHORT } from "./newCohort";
import { ONEROUS_CONTRACT } from "./onerousContract";
import { PREMIUM_ALLOCATION } from "./premiumAllocation";
import { REINSURANCE_HELD } from "./reinsuranceHeld";
import { TRANSITION } from "./transition";

export const IFRS17_EXAMPLES: Example[] = [
  ONEROUS_CONTRACT,
  CSM_ROLL_FORWARD,
  GENERAL_MODEL,
  MODEL_EXPORT,
  PREMIUM_ALLOCATION,
  REINSURANCE_HELD,
  TWO_QUARTERS,
  NEW_COHORT,
  FINANCE_EXPENSES,
  TRANSITION,
];
