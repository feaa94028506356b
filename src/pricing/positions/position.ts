import { folded, plain } from "../../core/text";
import { isExempt, tableOf } from "../../law/creditQuality";
import type { Credit } from "../../law/creditQuality";
import type { Model, Payment } from "../derivatives/model";
import type { Fallback } from "../fallback/fallback";
import type { PricedDebt } from "./debt";

/** What each type of position is. A `share` is shocked as equity. */
export const FAMILIES = {
  fixed: "debt",
  floater: "debt",
  zero: "debt",
  callable: "debt",
  perpetual: "debt",
  "index-linked": "debt",
  loan: "debt",
  deposit: "debt",
  mortgage: "debt",
  convertible: "debt",
  cln: "debt",
  eln: "debt",
  equity: "share",
  "equity type 1": "share",
  "equity type 2": "share",
  "long-term equity": "share",
  "strategic equity": "share",
  fund: "share",
  other: "share",
  property: "property",
  cash: "cash",
  swap: "derivative",
  "fx forward": "derivative",
  "equity future": "derivative",
  "bond future": "derivative",
  "equity option": "derivative",
  swaption: "derivative",
  cds: "derivative",
} as const;

export type PositionType = keyof typeof FAMILIES;

/** The classes whose losses are added up apart (DR Art. 168). */
export const EQUITY_CLASSES = ["equity1", "equity2", "infrastructure", "infrastructureCorporate"] as const;
export type EquityClass = (typeof EQUITY_CLASSES)[number];

/** Debt that is shocked by a modified duration that was given, rather than repriced. */
export interface Durations {
  rate: number;
  spread: number;
  spreadFrom: "Spread duration" | "Duration" | "Maturity" | "terms";
  /** Its terms, where they give its value or its spread duration. */
  terms?: PricedDebt;
}

/** A derivative or short position whose gains do not count in full (DR Art. 209). */
export interface HedgeLimit {
  /** Of a gain. */
  share: number;
  /** The column whose date gives the share. Without one, the row is no hedge. */
  until?: "Maturity" | "Start";
  /** The code that the legs of one contract share. */
  contract?: string;
}

export interface Position extends Credit {
  id: string;
  type: PositionType;
  issuer: string;
  /** The issuer's group, or else the issuer. */
  group: string;
  currency: string;
  /** With accrued interest. In the reporting currency; in a fund, in the unit of its table. */
  value: number;
  /** The argument that holds its row, and its place among the rows there, from 0. */
  table: string;
  index: number;
  isUnitLinked: boolean;
  /** What was taken on trust, from `ASSUMED`. */
  assumptions: readonly string[];
  /** A serial number, for debt and derivatives that have one. */
  maturity?: number;
  equityClass?: EquityClass;
  debt?: PricedDebt;
  durations?: Durations;
  model?: Model;
  /** What a derivative is written on, as its row has it. */
  notional?: number;
  /** An option is shocked as this multiple of its underlying, and a convertible's equity part as that of its value. */
  delta?: number;
  /** The other leg of a forward. */
  counterLeg?: Payment & { currency: string };
  hedge?: HedgeLimit;
  /** A swap's coupon is the rate that gives its value. */
  hasImpliedCoupon?: boolean;
  /** Loans to many people, who are no single name. */
  isPooled?: boolean;
  /** A fund whose equity is held for the long term. */
  isLongTerm?: boolean;
  /** Where the row could not be treated by the rules. */
  fallback?: Fallback;
  /** For the workings: the formulas that stand in place of its row's cells, by their names. */
  formulas?: Readonly<Record<string, string | undefined>>;
  /** Where the value is not the row's Market value, for a position without `debt`. */
  valueFrom?: "model" | "Notional" | "nothing";
}

export function isDerivative({ type }: Position): boolean {
  return FAMILIES[type] === "derivative";
}

/** Whether a duration, a delta or an assumed spread stands in for repricing. */
export function isBySensitivity({ type, durations, delta, model }: Position): boolean {
  const hasAssumedSpread = model?.kind === "cds" && model.source === "assumed";
  return type === "bond future" || durations !== undefined || delta !== undefined || hasAssumedSpread;
}

/** Of the whole position: a hybrid's is its bond part's, weighted. A derivative has none of its own. */
export function modifiedDuration({ debt, durations }: Position): number {
  return debt ? (debt.rateDuration * debt.bondPart) / debt.dirty : (durations?.rate ?? 0);
}

export function spreadDuration({ debt, durations }: Position): number {
  return debt?.spreadDuration ?? durations?.spread ?? 0;
}

/** The value that bears a spread charge: a hybrid's bond part. */
export function creditExposure(position: Position): number {
  const { debt, durations, value } = position;
  if (!(debt || durations) || !tableOf(position)) return 0;
  return debt ? (debt.notional * debt.bondPart) / 100 : value;
}

/** For a position without a `model`. */
export function riskFactors(position: Position, isForeign: boolean): string {
  const { type, debt, sector, equityClass } = position;
  if (position.isUnitLinked) return "none";
  const factors = [
    debt && "interest",
    debt && tableOf(position) && "spread",
    debt?.reference && "reference name",
    equityClass && "equity",
    type === "property" && "property",
    isForeign && "currency",
    type !== "cash" && !isExempt(sector) && "concentration",
  ];
  return factors.filter(Boolean).join(", ") || "none";
}

/** Punctuation tells no names apart, unless it splits a number: Via Roma 1-3 is not Via Roma 13. */
const BETWEEN_DIGITS = /(\d)\W+(?=\d)/g;

/** The form in which issuers' names are compared. */
export function nameKey(name: string): string {
  return plain(name.replace(BETWEEN_DIGITS, "$1to")) || name;
}

/** The form in which IDs are compared. Supervisory reports put the kind of code before an ISIN. */
export function idKey(id: string): string {
  return folded(id).replace(/^isin\//, "");
}
