// Step 5: the risk margin, which is the cost of the capital that another undertaking would need to run the
// obligations off (DR Art. 37-39).
import { largest, sum, zeros } from "../../../core/arrays";
import { InputError } from "../../../core/errors";
import type { Curve } from "../../../curves/curve";
import { defaultRisk } from "../../counterparty/defaultRisk";
import { riskMargin } from "../../riskMargin";
import type { RiskMargin } from "../../riskMargin";
import type { Line } from "../../underwriting/runs";
import type { Counterparty, Insurer } from "../insurer";
import { discountFactors } from "../liabilities";
import type { LiabilityGroup } from "../liabilities";
import { bestEstimates } from "./bestEstimates";
import type { BestEstimates } from "./bestEstimates";
import { namedExposure, reinsurerExposures } from "./counterpartyDefault";
import type { CounterpartyDefault } from "./counterpartyDefault";
import { referenceRequirement } from "./solvencyRequirement";
import type { SolvencyRequirement } from "./solvencyRequirement";
import { linesOf, standAloneCharge, underwritingRisk } from "./underwritingRisk";
import type { UnderwritingRisk } from "./underwritingRisk";

export interface InsurerRiskMargin {
  /** The reference undertaking's. */
  provisions: BestEstimates;
  underwriting: UnderwritingRisk;
  counterparty: CounterpartyDefault;
  scr: SolvencyRequirement;
  /** For years 0, 1, …: the driver, and the SCR in proportion to it. */
  driver: readonly number[];
  futureScr: number[];
  curve: Curve;
  margin: RiskMargin;
  byLine: Map<Line, Record<"standAlone" | "margin", number>>;
}

export function riskMarginOf(insurer: Insurer): InsurerRiskMargin {
  const { rules } = insurer;
  // It applies no VA (EIOPA Q&A 2350), and writes nothing new (Q&A 2144).
  const provisions = bestEstimates(insurer, "without the VA");
  const underwriting = underwritingRisk(insurer, provisions, "run-off");
  const exposures = [
    ...reinsurerExposures(insurer, provisions, underwriting),
    ...insurer.counterparties.filter(goesWithObligations).map(namedExposure),
  ];
  const counterparty = { exposures, risk: defaultRisk(exposures, rules.Other) };
  const scr = referenceRequirement(insurer, { provisions, underwriting, counterparty: counterparty.risk });

  const curve = insurer.curves.basic(insurer.reporting).zero;
  const driver = insurer.driver ?? outstandingFlows(insurer.groups, curve);
  if (!(driver[0] > 0))
    throw new InputError(
      "liabilities: no cash flow falls after today, so the risk margin has no run-off. Give the sheet driver.",
    );
  const futureScr = driver.map((amount) => (scr.total.scr * amount) / driver[0]);
  const margin = riskMargin(futureScr, curve, rules["Risk margin"]);

  const lines = linesOf(insurer);
  const charges = lines.map((line) => standAloneCharge(line, underwriting, rules.Other));
  const shareOf = (charge: number): number => (sum(charges) ? charge / sum(charges) : 1 / lines.length);
  const byLine = new Map(
    lines.map((line, at) => [line, { standAlone: charges[at], margin: margin.total * shareOf(charges[at]) }]),
  );
  return { provisions, underwriting, counterparty, scr, driver, futureScr, curve, margin, byLine };
}

/** Deposits with cedants, and receivables other than those of trade (DR Art. 38(1)(i)(iii)). */
function goesWithObligations({ exposure: { type }, balanceRow }: Counterparty): boolean {
  return type === "deposit" || (type.startsWith("receivable") && balanceRow !== "R0380");
}

/** At each year's start, the value of every later net cash flow, without its sign. */
function outstandingFlows(groups: readonly LiabilityGroup[], curve: Curve): number[] {
  const byYear = zeros(Math.ceil(Math.max(largest(groups.map(({ times }) => largest(times))), 1)));
  for (const { times, base } of groups) {
    const factors = discountFactors(curve, times);
    for (let at = 0; at < times.length; at++)
      if (times[at] > 0) byYear[Math.ceil(times[at]) - 1] += Math.abs(base.amount[at] - base.ceded[at]) * factors[at];
  }
  return byYear.map((_, year) => sum(byYear.slice(year)) / curve.discount(year));
}
