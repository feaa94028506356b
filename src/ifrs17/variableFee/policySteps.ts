import { future, yearly } from "./steps";
import type { Stage } from "./steps";

// prettier-ignore
export const POLICY_VALUES = {
  year: ["Year", yearly("year[i-1] + 1")],
  consideration: ["Consideration", ["-product.premium * (1 - product.acquisitionCost)", "0"]],
  discountRate: ["Discount rate", yearly("years.riskFree + years.liquidityPremium"), "IFRS 17.B80"],
  discountFactor: ["Discount factor", ["1", "discountFactor[i-1] / (1 + discountRate)"]],
  feeRate: ["Fee rate", yearly("MIN(product.managementFee, MAX(0, years.assetYield - product.guarantee))")],
  bonusRate: ["Bonus rate", yearly("MAX(0, years.assetYield - product.guarantee - product.managementFee) / (1 + product.guarantee)")],
  bonusIndex: ["Bonus index", ["1", "bonusIndex[i-1] * (1 + bonusRate)"]],
  sumAssuredGuaranteed: ["Sum assured guaranteed", "product.premium * (1 - product.loading) * (1 + product.guarantee) ^ product.term"],
  sumAssured: ["Sum assured", "sumAssuredGuaranteed * bonusIndex"],
  bonusAdded: ["Bonus added", yearly("sumAssured - sumAssured[i-1]")],
  account: ["Policy account", "product.premium * (1 - product.loading) * (1 + product.guarantee) ^ year * bonusIndex"],
} as const satisfies Stage;

// prettier-ignore
export const PRICING = {
  firstOrderQ: ["First-order mortality", yearly("years.mortalityRate * (1 + product.firstOrderLoading)")],
  firstOrderInForce: ["First-order in force", ["1", "firstOrderInForce[i-1] * (1 - firstOrderQ)"]],
  firstOrderBenefit: ["First-order benefit", yearly("firstOrderInForce[i-1] * sumAssuredGuaranteed * (firstOrderQ * (1 + years.deathBenefitPct) + IF(year = product.term, 1 - firstOrderQ, 0))")],
  firstOrderBenefitPv: ["First-order benefit PV", "firstOrderBenefit / (1 + product.guarantee) ^ year"],
  policyReserve: ["Reserve per policy", `IF(year = product.term, 0, ${future("firstOrderBenefitPv")} * (1 + product.guarantee) ^ year / firstOrderInForce)`],
} as const satisfies Stage;
