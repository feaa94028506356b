import { ASSET_SPREAD_TABLES, UNRATED_SECURITISATION, UNRATED_STS_SENIOR } from "./parameters/assetsSpread";
import { SPREAD_TABLES } from "./parameters/spread";
import type { SpreadTable } from "./parameters/spread";

/**
 * `government` is an EEA state in its own currency, and `sovereign` any other in its own. `regional` is a region or town
 * listed in Regulation 2015/2011, and `other regional` any other in the EEA. `mortgage` meets DR Art. 191.
 * `borrowing` is owed, not held.
 */
export type CreditSector =
  | "corporate"
  | "government"
  | "sovereign"
  | "covered"
  | "supranational"
  | "regional"
  | "other regional"
  | "mortgage"
  | "borrowing"
  | keyof typeof ASSET_SPREAD_TABLES;

/** The credit quality step, 0 to 6, of an exposure that has none. */
export const UNRATED = 7;

export interface Credit {
  sector: CreditSector;
  step: number;
}

/** From spread and concentration risk (DR Art. 176(1), 180(2), 187(3)). */
export function isExempt(sector: string): boolean {
  const isPublic = sector === "government" || sector === "supranational" || sector === "regional";
  return isPublic || sector === "mortgage" || sector === "borrowing";
}

const SECURITISATIONS = new Set<CreditSector>([
  "STS senior",
  "STS non-senior",
  "securitisation senior",
  "securitisation",
  "resecuritisation",
]);

export function isSecuritisation(sector: CreditSector): boolean {
  return sector !== "corporate" && SECURITISATIONS.has(sector);
}

/** The sovereign tables start here: better steps bear no charge. An unlisted region counts as this step (Art. 180(3a)). */
const FIRST_SOVEREIGN_STEP = 2;
/** Unrated infrastructure debt counts as this step (Art. 180(13), (16)). */
const UNRATED_INFRASTRUCTURE_STEP = 3;

/** Undefined for an exposure that bears no spread charge. */
export function tableOf({ sector, step }: Credit): SpreadTable | undefined {
  const isRated = step !== UNRATED;
  const corporate = isRated ? atStep(SPREAD_TABLES.corporate, step) : SPREAD_TABLES.unrated[0];
  switch (sector) {
    case "corporate":
      return corporate;
    case "covered":
      return SPREAD_TABLES.covered[step] ?? corporate;
    case "sovereign":
      return isRated ? atStep(SPREAD_TABLES.sovereign, step - FIRST_SOVEREIGN_STEP) : corporate;
    case "other regional":
      return SPREAD_TABLES.sovereign[0];
    case "infrastructure":
    case "infrastructure corporate":
      return ASSET_SPREAD_TABLES[sector][isRated ? step : UNRATED_INFRASTRUCTURE_STEP] ?? corporate;
    case "STS senior":
      return isRated ? atStep(ASSET_SPREAD_TABLES[sector], step) : UNRATED_STS_SENIOR;
    case "STS non-senior":
      return atStep(ASSET_SPREAD_TABLES[sector], step);
    case "securitisation senior":
    case "securitisation":
    case "resecuritisation":
      return ASSET_SPREAD_TABLES[sector][step] ?? UNRATED_SECURITISATION;
    default:
      return undefined;
  }
}

/** The last table serves all worse steps. */
function atStep(tables: SpreadTable[], at: number): SpreadTable | undefined {
  return tables[Math.min(at, tables.length - 1)];
}
