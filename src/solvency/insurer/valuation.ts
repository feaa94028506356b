// An insurer's balance sheet, capital requirements and solvency ratio. Every analysis is this function on another insurer.
import type { Mcr } from "../capital/mcr";
import type { Insurer } from "./insurer";
import { balanceSheet, deferredTax, withDeferredTax } from "./steps/balanceSheet";
import type { BalanceSheet, DeferredTax } from "./steps/balanceSheet";
import { bestEstimates } from "./steps/bestEstimates";
import type { BestEstimates } from "./steps/bestEstimates";
import { counterpartyDefault } from "./steps/counterpartyDefault";
import type { CounterpartyDefault } from "./steps/counterpartyDefault";
import { eligibleFunds } from "./steps/eligibleFunds";
import type { EligibleFunds } from "./steps/eligibleFunds";
import { marketRisk } from "./steps/marketRisk";
import type { MarketRisk } from "./steps/marketRisk";
import { minimumRequirement } from "./steps/minimumRequirement";
import { riskMarginOf } from "./steps/referenceUndertaking";
import type { InsurerRiskMargin } from "./steps/referenceUndertaking";
import { solvencyRequirement } from "./steps/solvencyRequirement";
import type { SolvencyRequirement } from "./steps/solvencyRequirement";
import { underwritingRisk } from "./steps/underwritingRisk";
import type { UnderwritingRisk } from "./steps/underwritingRisk";

/** Each step's result, with the inputs that were derived for it. */
export interface Valuation {
  insurer: Insurer;
  provisions: BestEstimates;
  underwriting: UnderwritingRisk;
  market: MarketRisk;
  counterparty: CounterpartyDefault;
  riskMargin: InsurerRiskMargin;
  balanceSheet: BalanceSheet;
  tax: DeferredTax;
  scr: SolvencyRequirement;
  mcr: Mcr;
  ownFunds: EligibleFunds;
}

export function valuationOf(insurer: Insurer): Valuation {
  const provisions = bestEstimates(insurer, "with the VA");
  const underwriting = underwritingRisk(insurer, provisions, "going concern");
  const market = marketRisk(insurer, provisions);
  const counterparty = counterpartyDefault(insurer, provisions, underwriting, market);
  const riskMargin = riskMarginOf(insurer);
  const beforeTax = balanceSheet(insurer, provisions, riskMargin);
  const tax = deferredTax(insurer, beforeTax);
  const scr = solvencyRequirement(insurer, { provisions, underwriting, market, counterparty: counterparty.risk, tax });
  const mcr = minimumRequirement(insurer, provisions, scr.total.scr);
  const afterTax = withDeferredTax(beforeTax, tax);
  const ownFunds = eligibleFunds(insurer, afterTax, scr.total.scr, mcr.mcr);
  return {
    insurer,
    provisions,
    underwriting,
    market,
    counterparty,
    riskMargin,
    balanceSheet: afterTax,
    tax,
    scr,
    mcr,
    ownFunds,
  };
}

/** What every analysis shows of a valuation. */
export interface Solvency {
  /** Eligible for the SCR. */
  ownFunds: number;
  scr: number;
  ratio: number;
}

export function solvencyOf({ ownFunds }: Valuation): Solvency {
  const { eligibleForScr, scr, scrRatio } = ownFunds.result.amounts;
  return { ownFunds: eligibleForScr, scr, ratio: scrRatio };
}
