// Every sum of cash flows that the close needs. The engine and the workings both read these definitions.
import type { Group } from "../book";
import { CSM_BANDS, forEachKey, keysOf } from "../figures";
import { TIMINGS, unitBasis } from "./bases";
import type { Basis, Run, Timing } from "./bases";
import { TYPES } from "./flowTypes";
import type { FlowType } from "./flowTypes";
import { timeValuesOf } from "./timeValues";
import type { TimeValues } from "./timeValues";

/** Types, with their signs. The type Claims includes investment components. */
export const KINDS = {
  premiums: { Premiums: 1 },
  acquisition: { Acquisition: 1 },
  deposits: { "Investment component": 1 },
  risk: { "Risk adjustment": 1 },
  units: { "Coverage units": 1 },
  claims: { Claims: 1, Expenses: 1, "Investment component": -1 },
  benefits: { Claims: 1, "Investment component": -1 },
  outflows: { Claims: 1, Expenses: 1 },
  net: { Claims: 1, Expenses: 1, Acquisition: 1, Premiums: -1 },
  netExceptClaims: { "Investment component": 1, Acquisition: 1, Premiums: -1 },
} satisfies Record<string, Partial<Record<FlowType, number>>>;

export const SPANS = {
  all: TIMINGS,
  past: ["past, paid", "past, unpaid"],
  period: ["period, paid", "period, unpaid"],
  future: ["future"],
  notPast: ["period, paid", "period, unpaid", "future"],
  paid: ["past, paid", "period, paid"],
  unpaid: ["past, unpaid", "period, unpaid", "future"],
  pastUnpaid: ["past, unpaid"],
  periodUnpaid: ["period, unpaid"],
  incurredUnpaid: ["past, unpaid", "period, unpaid"],
} satisfies Record<string, readonly Timing[]>;

/** `reEstimated` is the revised run if there is one, and otherwise the outturn. */
type Runs = "opening" | "new" | "expected" | "outturn" | "reEstimated";

export interface Total {
  runs: Runs;
  span: keyof typeof SPANS;
  kind: keyof typeof KINDS;
  basis: Basis | "amount" | "units";
}

const of = (runs: Runs, span: Total["span"], kind: Total["kind"], basis: Total["basis"]): Total => ({
  runs,
  span,
  kind,
  basis,
});

export const TOTALS = {
  runLicPv: of("opening", "past", "net", "first"),
  runLicPvLocked: of("opening", "past", "net", "lockedFirst"),
  runLicRa: of("opening", "past", "risk", "amount"),
  runPvfcf: of("opening", "notPast", "net", "first"),
  runPvfcfLocked: of("opening", "notPast", "net", "lockedFirst"),
  runRiskAdjustment: of("opening", "notPast", "risk", "amount"),

  newRunPremiums: of("new", "all", "premiums", "first"),
  newRunAcquisition: of("new", "all", "acquisition", "first"),
  newRunOutflows: of("new", "all", "outflows", "first"),
  newRunRisk: of("new", "all", "risk", "amount"),

  claimsAheadLocked: of("expected", "notPast", "claims", "lockedFirst"),
  claimsAheadCurrent: of("expected", "notPast", "claims", "first"),
  expectedPastNet: of("expected", "past", "net", "periodEnd"),
  expectedPeriodClaims: of("expected", "period", "claims", "periodEnd"),
  expectedPeriodOther: of("expected", "period", "netExceptClaims", "periodEnd"),
  expectedPeriodRisk: of("expected", "period", "risk", "amount"),
  expectedPeriodUnits: of("expected", "period", "units", "units"),
  expectedFutureClaims: of("expected", "future", "claims", "locked"),
  expectedFutureNet: of("expected", "future", "net", "locked"),

  paidPremiums: of("outturn", "paid", "premiums", "amount"),
  paidPremiumsGrown: of("outturn", "paid", "premiums", "locked"),
  paidAcquisition: of("outturn", "paid", "acquisition", "amount"),
  paidAcquisitionGrown: of("outturn", "paid", "acquisition", "locked"),
  paidOutflows: of("outturn", "paid", "outflows", "amount"),
  pastNet: of("outturn", "past", "net", "periodEnd"),
  pastRisk: of("outturn", "pastUnpaid", "risk", "amount"),
  periodClaims: of("outturn", "period", "claims", "periodEnd"),
  periodDeposits: of("outturn", "period", "deposits", "periodEnd"),
  periodOther: of("outturn", "period", "netExceptClaims", "periodEnd"),
  periodRisk: of("outturn", "periodUnpaid", "risk", "amount"),
  periodUnits: of("outturn", "period", "units", "units"),
  unpaidIncurred: of("outturn", "incurredUnpaid", "net", "current"),
  unpaidIncurredLocked: of("outturn", "incurredUnpaid", "net", "ociLocked"),

  futureNet: of("outturn", "future", "net", "current"),
  futureNetLocked: of("outturn", "future", "net", "locked"),
  futureNetReEstimated: of("reEstimated", "future", "net", "locked"),
  futureClaims: of("outturn", "future", "claims", "amount"),
  futureOutflows: of("outturn", "future", "outflows", "amount"),
  futureAcquisition: of("outturn", "future", "acquisition", "amount"),
  futureAcquisitionLocked: of("outturn", "future", "acquisition", "locked"),
  futurePremiumsLocked: of("outturn", "future", "premiums", "locked"),
  futureDepositsLocked: of("outturn", "future", "deposits", "locked"),
  futureRisk: of("outturn", "future", "risk", "amount"),
  futureUnits: of("outturn", "future", "units", "units"),

  // For what reinsurance recovers of a loss.
  newRunNet: of("new", "all", "net", "periodEnd"),
  futureClaimsValue: of("outturn", "future", "claims", "current"),
  futureBenefits: of("outturn", "future", "benefits", "current"),
  futureBenefitsLocked: of("reEstimated", "future", "benefits", "locked"),
  expectedFutureBenefits: of("expected", "future", "benefits", "current"),
  expectedFutureBenefitsLocked: of("expected", "future", "benefits", "locked"),
};

export type Sums = Record<keyof typeof TOTALS, number>;

export interface Totals extends Sums, TimeValues {
  /** Future units in each band of paragraph 109. */
  unitsByBand: number[];
  /** The last date with future units, or 0. */
  lastCover: number;
}

export function runsOf(runs: Runs, { ledger }: Group, hasOutturn: boolean): Run[] {
  if (runs === "opening" || runs === "new") return [runs];
  if (runs === "reEstimated" && ledger.runs.has("revised")) return ["revised"];
  return runs === "expected" || !hasOutturn ? ["opening", "new"] : ["actual", "closing"];
}

/** Each kind's types, with their signs. */
const SIGNED_TYPES = forEachKey(KINDS, (kind) => {
  const signs: Partial<Record<FlowType, number>> = KINDS[kind];
  return keysOf(signs).map((type) => ({ type: TYPES.indexOf(type), sign: signs[type] ?? 0 }));
});

export function sumOf({ runs, span, kind, basis }: Total, group: Group, hasOutturn: boolean): number {
  const measure = basis === "units" ? unitBasis(group) : basis;
  return group.ledger.signedSum(runsOf(runs, group, hasOutturn), SPANS[span], SIGNED_TYPES[kind], measure);
}

export function totalsOf(group: Group, hasOutturn: boolean): Totals {
  const { ledger } = group;
  const outturn = runsOf("outturn", group, hasOutturn);
  const sums = forEachKey(TOTALS, (name) => sumOf(TOTALS[name], group, hasOutturn));
  return Object.assign(sums, timeValuesOf(group, sums, hasOutturn), {
    unitsByBand: keysOf(CSM_BANDS).map((_, band) => ledger.unitsInBand(outturn, band)),
    lastCover: ledger.lastCover(outturn),
  });
}

/** Where claims are all investment component, no more than this share of them is left by rounding. */
export const ROUNDING = 1e-12;

export function hasFutureClaims({ futureClaims, futureOutflows }: Totals): boolean {
  return Math.abs(futureClaims) > ROUNDING * Math.abs(futureOutflows);
}
