import * as audit from "./audit";
import { CALCULATIONS } from "./kit/registry";
import type { WorksheetFunction } from "./kit/registry";

/** Every worksheet function, by name. */
export const FUNCTIONS: Readonly<Record<string, WorksheetFunction>> = { ...CALCULATIONS, ...audit };
