import { future, valueOf, yearly } from "./steps";
import type { Stage } from "./steps";

// prettier-ignore
export const DECREMENTS = {
  deathRate: ["Death rate", yearly("years.mortalityRate * IF(year = 1, mortalityRatio, 1)")],
  exitRate: ["Exit rate", yearly("IF(year < product.term, years.lapseRate, 1)")],
  penalty: ["Exit penalty", yearly("IF(year < product.term, years.surrenderPenalty, product.maturityPenalty)")],
  inForce: ["In force", ["1", "inForce[i-1] * (1 - deathRate) * (1 - exitRate)"]],
  deaths: ["Deaths", "inForce[i-1] * deathRate"],
  exits: ["Exits", "inForce[i-1] * (1 - deathRate) * exitRate"],
  underlyingItems: ["Underlying items", "account * inForce", "IFRS 17.B101"],
} as const satisfies Stage;

export const BENEFITS = {
  deathBenefit: ["Death benefit", "deaths * sumAssured * (1 + years.deathBenefitPct)"],
  surrenderBenefit: ["Surrender benefit", "exits * account * (1 - penalty)"],
  benefits: ["Benefits", "deathBenefit + surrenderBenefit", "IFRS 17.B65"],
  deathBenefitGuaranteed: ["Death benefit guaranteed", "deathBenefit / bonusIndex"],
  deathBenefitDiscretionary: ["Death benefit discretionary", "deathBenefit - deathBenefitGuaranteed"],
  surrenderBenefitGuaranteed: ["Surrender benefit guaranteed", "surrenderBenefit / bonusIndex"],
  surrenderBenefitDiscretionary: ["Surrender benefit discretionary", "surrenderBenefit - surrenderBenefitGuaranteed"],
  benefitsGuaranteed: ["Benefits guaranteed", "benefits / bonusIndex"],
  benefitsDiscretionary: ["Benefits discretionary", "benefits - benefitsGuaranteed"],
} as const satisfies Stage;

export const CHARGES = {
  capitalAtRisk: ["Capital at risk", "deathBenefit - deaths * account"],
  penaltyIncome: ["Penalty income", "exits * account * penalty"],
  expenses: ["Expenses", "product.expenseRate * underlyingItems[i-1]", "IFRS 17.B65"],
  otherExpenses: ["Other expenses", "product.otherExpenseRate * underlyingItems[i-1]", "IFRS 17.B66(d)"],
  feeIncome: ["Fee income", "feeRate * underlyingItems[i-1]"],
  mortalityFee: ["Mortality fee", "MIN(product.mortalityFeeRate, feeRate) * underlyingItems[i-1]"],
  guaranteedCashFlow: ["Guaranteed cash flow", "consideration + benefitsGuaranteed + expenses"],
} as const satisfies Stage;

export const BEST_ESTIMATE = {
  guaranteedCashFlowPv: ["Guaranteed cash flow PV", "guaranteedCashFlow * discountFactor"],
  discretionaryPv: ["Discretionary PV", "benefitsDiscretionary * discountFactor"],
  pvfcfGuaranteed: ["PVFCF guaranteed", `${valueOf("guaranteedCashFlow")} + consideration`],
  pvfcfFdb: ["PVFCF FDB", valueOf("benefitsDiscretionary")],
  pvfcf: ["PVFCF", "pvfcfGuaranteed + pvfcfFdb", "IFRS 17.33, 36"],
} as const satisfies Stage;

export const COMPONENTS = {
  deathPv: ["Death PV", "capitalAtRisk * discountFactor"],
  expensesPv: ["Expenses PV", "expenses * discountFactor"],
  feePv: ["Fee PV", "feeIncome * discountFactor"],
  belDeath: ["BEL death", valueOf("capitalAtRisk")],
  belExpenses: ["BEL expenses", valueOf("expenses")],
  belInsurance: ["BEL insurance", "belDeath + belExpenses"],
  epifp: ["EPIFP", `-${valueOf("feeIncome")}`],
  deposit: ["Deposit", "pvfcf - consideration - belInsurance - epifp", "IFRS 17.85"],
} as const satisfies Stage;

export const RISK_ADJUSTMENT = {
  raMortality: ["RA mortality", `product.raMortalityFactor * ${future("capitalAtRisk")}`],
  raLapse: ["RA lapse", `product.raLapseFactor * ${future("penaltyIncome")}`],
  raExpense: ["RA expense", `product.raExpenseFactor * ${future("expenses")}`],
  riskAdjustment: ["Risk adjustment", "raMortality + raLapse + raExpense", "IFRS 17.37"],
  fulfilmentCashFlows: ["Fulfilment cash flows", "pvfcf + riskAdjustment", "IFRS 17.32(a)"],
} as const satisfies Stage;

// prettier-ignore
export const RESERVES = {
  futureMortalityFees: ["Future mortality fees", future("mortalityFee")],
  netPremiumReserve: ["Net premium reserve", "policyReserve * bonusIndex * inForce - futureMortalityFees"],
  localReserve: ["Local reserve", ["netPremiumReserve - account", "netPremiumReserve"]],
  cuRisk: ["Coverage by risk", `${future("capitalAtRisk")} + ${future("expenses")}`],
  cuReserves: ["Coverage by reserves", "SUM(netPremiumReserve[i:n])"],
  cuAggregate: ["Coverage remaining", "product.cuRiskWeight * cuRisk + product.cuReserveWeight * cuReserves", "IFRS 17.B119(a)"],
} as const satisfies Stage;
