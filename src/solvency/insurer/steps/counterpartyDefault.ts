// Step 4: counterparty default risk, on the insurer's counterparties as the positions and the provisions complete them.
import { groupBy, sum } from "../../../core/arrays";
import { UNRATED } from "../../../law/creditQuality";
import { isUnitLinked, valueOf } from "../../../pricing/funds/holding";
import { nameKey } from "../../../pricing/positions/position";
import { defaultRisk } from "../../counterparty/defaultRisk";
import type { DefaultRisk } from "../../counterparty/defaultRisk";
import { isType2 } from "../../counterparty/exposure";
import type { Exposure } from "../../counterparty/exposure";
import type { Counterparty, Insurer } from "../insurer";
import type { InsurerHolding, PositionCounterparty, PricedAssets } from "../investments";
import { isReinsurer, reinsurersOf, totalsOf } from "./bestEstimates";
import type { BestEstimates } from "./bestEstimates";
import type { MarketRisk } from "./marketRisk";
import { grossTotal, withoutReinsurance } from "./underwritingRisk";
import type { UnderwritingRisk } from "./underwritingRisk";

export interface CounterpartyDefault {
  /** The table of SCR_DEFAULT. Here a type 2 exposure has its name too. */
  exposures: Exposure[];
  risk: DefaultRisk;
}

export function counterpartyDefault(
  insurer: Insurer,
  provisions: BestEstimates,
  underwriting: UnderwritingRisk,
  market: MarketRisk,
): CounterpartyDefault {
  const asListed = insurer.counterparties.filter((counterparty) => !counterparty.kind && !isReinsurer(counterparty));
  const exposures = [
    ...positionExposures(insurer, market),
    ...reinsurerExposures(insurer, provisions, underwriting),
    ...asListed.map(namedExposure),
  ];
  return { exposures, risk: defaultRisk(exposures, insurer.rules.Other) };
}

export function namedExposure({ exposure, name }: Counterparty): Exposure {
  return isType2(exposure.type) ? { ...exposure, name } : exposure;
}

/** A reinsurer owes its debts and its share of the recoverables, and takes that share off the SCR (DR Art. 107). */
export function reinsurerExposures(
  insurer: Insurer,
  provisions: BestEstimates,
  underwriting: UnderwritingRisk,
): Exposure[] {
  const reinsurers = reinsurersOf(insurer);
  if (!reinsurers.length) return [];
  const { recoverables } = totalsOf(provisions);
  const relief = Math.max(
    grossTotal(withoutReinsurance(insurer, provisions, underwriting)) - grossTotal(underwriting),
    0,
  );
  return reinsurers.map(({ exposure, share, given }) => ({
    ...exposure,
    value: exposure.value + share * recoverables,
    mitigation: given.has("mitigation") ? exposure.mitigation : share * relief,
  }));
}

function keyOf({ kind, name }: { kind?: string; name: string }): string {
  return `${kind} ${nameKey(name)}`;
}

/** The key of the positions that a row of `counterparties` completes: those of its own name, or else of its group's. */
export function keyOfRow({ kind, name, exposure }: Counterparty, held: ReadonlyMap<string, unknown>): string {
  const own = keyOf({ kind, name });
  return held.has(own) ? own : keyOf({ kind, name: exposure.name || name });
}

type AtCounterparty = InsurerHolding & { counterparty: PositionCounterparty };

/** By `keyOf`. An overdraft is no exposure, and the policyholders bear the risk on unit-linked assets. */
export function holdingsByCounterparty(assets: PricedAssets): Map<string, AtCounterparty[]> {
  const exposed = assets.holdings.filter((holding): holding is AtCounterparty => {
    if (!holding.counterparty || isUnitLinked(holding)) return false;
    return holding.counterparty.kind !== "cash" || valueOf(holding) > 0;
  });
  return groupBy(exposed, ({ counterparty }) => keyOf(counterparty));
}

/** One exposure for each name and kind. The cells that the insurer has filled for it prevail. */
function positionExposures(insurer: Insurer, market: MarketRisk): Exposure[] {
  const held = holdingsByCounterparty(insurer.assets);
  const rows = new Map(insurer.counterparties.filter(({ kind }) => kind).map((row) => [keyOfRow(row, held), row]));
  // Default risk adds up a name's cash and derivatives, so each name keeps one spelling.
  const spellings = new Map<string, string>();
  return [...held].map(([key, holdings]) => {
    const { kind, name } = holdings[0].counterparty;
    if (!spellings.has(nameKey(name))) spellings.set(nameKey(name), name);
    const row = rows.get(key);
    const isMitigating = kind === "derivative" && !row?.given.has("mitigation");
    const derived: Exposure = {
      type: kind,
      name: spellings.get(nameKey(name)) ?? name,
      value: sum(holdings.map(valueOf)),
      mitigation: isMitigating ? Math.max(market.grossWithout(holdings) - market.gross.scr.total, 0) : 0,
      collateral: 0,
      isFullCollateral: false,
      guarantee: 0,
      step: holdings.find(({ counterparty }) => counterparty.step !== UNRATED)?.counterparty.step ?? UNRATED,
      sector: "bank",
    };
    const filled = [...(row?.given ?? [])].map((part) => [part, row?.exposure[part]]);
    return { ...derived, ...(Object.fromEntries(filled) as Partial<Exposure>) };
  });
}
