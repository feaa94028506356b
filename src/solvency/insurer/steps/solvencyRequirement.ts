// Step 8: from the modules to the SCR.
import { sum } from "../../../core/arrays";
import { InputError } from "../../../core/errors";
import { operationalRisk } from "../../capital/operational";
import type { Lines, OperationalRisk, OperationalVolumes } from "../../capital/operational";
import { totalScr } from "../../capital/totalScr";
import type { ScrParts, TotalScr } from "../../capital/totalScr";
import type { DefaultRisk } from "../../counterparty/defaultRisk";
import type { Line } from "../../underwriting/runs";
import type { Insurer, LineVolumes } from "../insurer";
import { isSegment } from "../liabilities";
import type { DeferredTax } from "./balanceSheet";
import { totalsOf } from "./bestEstimates";
import type { BestEstimates } from "./bestEstimates";
import type { GrossAndNet, MarketRisk } from "./marketRisk";
import type { UnderwritingRisk } from "./underwritingRisk";

export interface SolvencyRequirement {
  /** The list of SCR_OPERATIONAL, and its result. */
  volumes: OperationalVolumes;
  operational: OperationalRisk;
  /** The list of SCR_TOTAL, and its result. */
  parts: ScrParts;
  total: TotalScr;
  /** The same on the net modules: its rows up to the basic SCR are the net column of S.25.01. */
  net: TotalScr;
}

interface InsuranceRisks {
  provisions: BestEstimates;
  underwriting: UnderwritingRisk;
  counterparty: DefaultRisk;
}

/** What only a going concern has. */
type Extras = Pick<ScrParts, "intangibleAssets" | "taxRate" | "justifiedTax" | "addOn">;

export function solvencyRequirement(
  insurer: Insurer,
  { market, tax, ...risks }: InsuranceRisks & { market: MarketRisk; tax: DeferredTax },
): SolvencyRequirement {
  const { taxRate, addOn } = insurer.settings;
  const extras = {
    intangibleAssets: insurer.other.balanceRows.get("R0030") ?? 0,
    taxRate,
    justifiedTax: tax.justified,
    addOn,
  };
  const result = requirement(insurer, risks, { gross: market.gross.scr.total, net: market.net.scr.total }, extras);
  if (!(result.total.scr > 0))
    throw new InputError("The SCR is 0, so there is no ratio. Check the assets, runs and volumes.");
  return result;
}

/** The reference undertaking has no market risk, and no tax to absorb a loss (DR Art. 38(1)). */
export function referenceRequirement(insurer: Insurer, risks: InsuranceRisks): SolvencyRequirement {
  return requirement(
    insurer,
    risks,
    { gross: 0, net: 0 },
    { intangibleAssets: 0, taxRate: 0, justifiedTax: 0, addOn: 0 },
  );
}

function requirement(
  insurer: Insurer,
  { provisions, underwriting, counterparty }: InsuranceRisks,
  market: GrossAndNet<number>,
  extras: Extras,
): SolvencyRequirement {
  const regime = insurer.rules.Other;
  const modules = (basis: "gross" | "net"): number[] => {
    const { life, health, nonLife } = underwriting.modules[basis];
    return [market[basis], counterparty.scr, life, health, nonLife];
  };
  const discretionaryBenefits = Math.max(totalsOf(provisions).discretionary, 0);
  const basic = { ...extras, net: modules("gross"), netBscr: 0, operational: 0, discretionaryBenefits };
  const net = totalScr({ ...basic, gross: modules("net"), net: modules("net") }, regime);
  const { bscr } = totalScr({ ...basic, gross: modules("gross") }, regime);
  const volumes = operationalVolumes(insurer, provisions);
  const operational = operationalRisk(volumes, bscr, regime);
  // A net module or a net basic SCR of 0 would be read as absent.
  const netBscr = Math.max(net.bscr, Number.MIN_VALUE);
  const parts = { ...basic, gross: modules("gross"), net: [0, 0, 0, 0, 0], netBscr, operational: operational.scr };
  return { volumes, operational, parts, total: totalScr(parts, regime), net };
}

function operationalVolumes({ business }: Insurer, provisions: BestEstimates): OperationalVolumes {
  const byLines = (totalOf: (isChosen: (line: Line) => boolean) => number): Lines => ({
    life: totalOf((line) => !isSegment(line)),
    unitLinked: totalOf((line) => line === "Unit-linked"),
    nonLife: totalOf(isSegment),
  });
  const volume = (amountOf: (volumes: LineVolumes) => number): Lines =>
    byLines((isChosen) => sum(business.volumes.filter(({ line }) => isChosen(line)).map(amountOf)));
  return {
    premium: volume(({ grossEarned }) => grossEarned),
    priorPremium: volume(({ grossPrior }) => grossPrior),
    provisions: byLines((isChosen) => totalsOf(provisions, isChosen).bestEstimate),
    unitLinkedExpenses: volume(({ expenses }) => expenses).unitLinked,
  };
}
