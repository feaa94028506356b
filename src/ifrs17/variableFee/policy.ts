// What does not depend on how many policies remain: rates, the values of one policy, and its price.
import type { Assumptions } from "./assumptions";
import type { POLICY_VALUES, PRICING } from "./policySteps";
import type { Lines } from "./steps";
import { Timeline } from "./timeline";

export type PolicyValues = Lines<typeof POLICY_VALUES>;
export type Pricing = Lines<typeof PRICING>;

export function policyValues({ product, years }: Assumptions): PolicyValues {
  const { premium, term, guarantee, managementFee } = product;
  const time = new Timeline(term);
  const netPremium = premium * (1 - product.loading);
  const discountRate = time.yearly((t) => years[t - 1].riskFree + years[t - 1].liquidityPremium);
  // The guarantee is served first, then the fee; what is left of the yield is the bonus.
  const excess = time.yearly((t) => years[t - 1].assetYield - guarantee);
  const bonusRate = time.yearly((t) => Math.max(0, excess[t] - managementFee) / (1 + guarantee));
  const bonusIndex = time.roll(1, (index, t) => index * (1 + bonusRate[t]));
  const sumAssuredGuaranteed = time.each(() => netPremium * (1 + guarantee) ** term);
  const sumAssured = time.each((t) => sumAssuredGuaranteed[t] * bonusIndex[t]);
  return {
    year: time.each((t) => t),
    consideration: time.roll(-premium * (1 - product.acquisitionCost), () => 0),
    discountRate,
    discountFactor: time.roll(1, (factor, t) => factor / (1 + discountRate[t])),
    feeRate: time.yearly((t) => Math.min(managementFee, Math.max(0, excess[t]))),
    bonusRate,
    bonusIndex,
    sumAssuredGuaranteed,
    sumAssured,
    bonusAdded: time.yearly((t) => sumAssured[t] - sumAssured[t - 1]),
    account: time.each((t) => netPremium * (1 + guarantee) ** t * bonusIndex[t]),
  };
}

/** The first-order basis: loaded mortality, no lapses and no penalty, at the guaranteed rate. */
export function pricing({ product, years }: Assumptions, { sumAssuredGuaranteed }: PolicyValues): Pricing {
  const { term, guarantee } = product;
  const time = new Timeline(term);
  const firstOrderQ = time.yearly((t) => years[t - 1].mortalityRate * (1 + product.firstOrderLoading));
  const firstOrderInForce = time.roll(1, (alive, t) => alive * (1 - firstOrderQ[t]));
  const firstOrderBenefit = time.yearly((t) => {
    const onDeath = firstOrderQ[t] * (1 + years[t - 1].deathBenefitPct);
    const atMaturity = t === term ? 1 - firstOrderQ[t] : 0;
    return firstOrderInForce[t - 1] * sumAssuredGuaranteed[t] * (onDeath + atMaturity);
  });
  const firstOrderBenefitPv = time.yearly((t) => firstOrderBenefit[t] / (1 + guarantee) ** t);
  const future = time.future(firstOrderBenefitPv);
  const policyReserve = time.each((t) => (t === term ? 0 : (future[t] * (1 + guarantee) ** t) / firstOrderInForce[t]));
  return { firstOrderQ, firstOrderInForce, firstOrderBenefit, firstOrderBenefitPv, policyReserve };
}
