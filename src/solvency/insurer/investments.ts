// The insurer's assets: each as it is held, and what it stands for after look-through.
import { sum } from "../../core/arrays";
import type { Curve } from "../../curves/curve";
import { isSecuritisation } from "../../law/creditQuality";
import { valueOf } from "../../pricing/funds/holding";
import type { Holding } from "../../pricing/funds/holding";
import { FAMILIES, isDerivative } from "../../pricing/positions/position";
import type { Position } from "../../pricing/positions/position";

/** The positions that bear default risk in place of spread risk (DR Art. 189). */
export type CounterpartyKind = "cash" | "mortgage" | "derivative";

export interface PositionCounterparty {
  kind: CounterpartyKind;
  name: string;
  step: number;
}

export interface InsurerHolding extends Holding {
  /** Debt of a state, a region or a supranational, whether or not it is exempt. */
  isPublic: boolean;
  counterparty?: PositionCounterparty;
}

/** One row of the asset lists. */
export interface Investment {
  /** As it was read. Its value today is that of its `holdings`. */
  position: Position;
  /** The last two characters of its CIC. */
  category?: string;
  isPublic: boolean;
  /** The row of S.02.01 that the insurer named. */
  balanceRow?: string;
  /** Itself, or the rows of a fund. */
  holdings: readonly InsurerHolding[];
}

export interface PricedAssets {
  investments: readonly Investment[];
  /** Those of all the investments. */
  holdings: readonly InsurerHolding[];
  /** The basic curves that they were priced on, for each currency in which something moves with rates. */
  curves: ReadonlyMap<string, Curve>;
  /** The names that a CDS may be on. */
  references: ReadonlySet<string>;
}

export function valueOfInvestment({ holdings }: Investment): number {
  return sum(holdings.map(valueOf));
}

export function holdingsIn(investments: readonly Investment[]): InsurerHolding[] {
  const all: InsurerHolding[] = [];
  for (const { holdings } of investments) for (const holding of holdings) all.push(holding);
  return all;
}

/** Its row of S.02.01: the one named, or else the first that applies. */
export function balanceRowOf(investment: Investment, value: number): string {
  const { position, category, balanceRow } = investment;
  if (balanceRow) return balanceRow;
  if (position.isUnitLinked) return "R0220";
  if (isDerivative(position)) return value < 0 ? "R0790" : "R0190";
  if (value < 0) return "R0800";
  return (category && rowOfCategory(category)) || rowOfType(investment);
}

const ROWS_BY_CIC: Record<string, string | undefined> = {
  75: "R0350",
  86: "R0240",
  93: "R0060",
  95: "R0060",
  96: "R0060",
};

function rowOfCategory(category: string): string | undefined {
  return category.startsWith("5") ? "R0160" : ROWS_BY_CIC[category];
}

const ROWS_BY_TYPE: Partial<Record<Position["type"], string>> = {
  property: "R0080",
  "strategic equity": "R0090",
  fund: "R0180",
  other: "R0210",
  cash: "R0410",
  deposit: "R0200",
  mortgage: "R0250",
  loan: "R0260",
};

function rowOfType({ position, isPublic }: Investment): string {
  const { type, equityClass, sector } = position;
  const row = ROWS_BY_TYPE[type];
  if (row) return row;
  if (FAMILIES[type] === "share") return equityClass === "equity1" ? "R0110" : "R0120";
  if (isPublic) return "R0140";
  if (type === "cln" || type === "eln") return "R0160";
  return isSecuritisation(sector) ? "R0170" : "R0150";
}
