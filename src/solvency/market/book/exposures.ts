// What a holding adds to the concentration sub-module.
import { isUnitLinked, valueOf } from "../../../pricing/funds/holding";
import type { Holding } from "../../../pricing/funds/holding";
import { isDerivative } from "../../../pricing/positions/position";
import type { Exposure } from "../concentration";

/** Cash, mortgages and derivatives belong to counterparty default risk (DR Art. 184(2)). */
export function isInAssetBase(holding: Holding): boolean {
  const { position } = holding;
  return position.type !== "cash" && position.type !== "mortgage" && !isDerivative(position) && !isUnitLinked(holding);
}

/** A credit-linked note is an exposure to two names. A fund without rows is a name of its own (EIOPA Q&A 3461). */
export function exposuresOf(holding: Holding): Exposure[] {
  if (!isInAssetBase(holding) || holding.position.isPooled) return [];
  const { id, type, issuer, group, sector, step, debt, hedge } = holding.position;
  // A short position nets only as far as its gain counts.
  const value = valueOf(holding) * (hedge?.share ?? 1);
  if (type === "property") return [{ issuer, id, value, sector: "property", step }];
  const own = { issuer: type === "fund" ? id : group, id, value, sector, step };
  if (!debt?.reference) return [own];
  const { name, group: referenceGroup = name, sector: referenceSector, step: referenceStep } = debt.reference;
  return [own, { issuer: referenceGroup, value, sector: referenceSector, step: referenceStep }];
}
