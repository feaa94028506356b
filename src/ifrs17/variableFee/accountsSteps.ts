// `expected.x` is the line x of the valuation as it was expected at the outset.
import { valueOf, yearly } from "./steps";
import type { Stage } from "./steps";

const inYear1 = (amount: string): string => `IF(year = 1, ${amount}, 0)`;
const saved = (line: string): string => inYear1(`expected.${line} - ${line}`);

export const VARIANCES = {
  evClaims: ["Claims variance", saved("capitalAtRisk")],
  evDepositPaid: ["Deposit paid variance", `${saved("benefits")} - evClaims`],
  evDepositReserve: ["Deposit reserve variance", saved("deposit")],
  evDeposit: ["Deposit variance", "evDepositPaid + evDepositReserve"],
  evBelInsurance: ["BEL insurance variance", saved("belInsurance")],
  evEpifp: ["EPIFP variance", saved("epifp"), "IFRS 17.45(c)"],
  evVariableFee: ["Variable fee variance", inYear1("(pvfcf[1] - expected.pvfcf[1]) * discountRate")],
  evOther: ["Other variances", "evDeposit + evBelInsurance + evVariableFee"],
} as const satisfies Stage;

// prettier-ignore
export const INVESTMENTS = {
  assets: ["Assets", ["-consideration", "assets[i-1] + investmentIncome - benefits - expenses - otherExpenses"]],
  investmentIncome: ["Investment income", yearly("assets[i-1] * years.assetYield")],
  otherAssets: ["Other assets", "assets - underlyingItems"],
  underlyingReturn: ["Underlying return", yearly("underlyingItems[i-1] * MAX(years.assetYield, product.guarantee)")],
  otherAssetReturn: ["Other asset return", "investmentIncome - underlyingReturn"],
  pvfcfInterest: ["PVFCF interest", yearly("(pvfcf[i-1] - consideration[i-1]) * discountRate")],
  variableFee: ["Variable fee", "underlyingReturn - pvfcfInterest", "IFRS 17.45(b), B112"],
} as const satisfies Stage;

export const COVERAGE = {
  coverageUnits: ["Coverage units", "cuAggregate / cuAggregate[1]", "IFRS 17.B119"],
  kept: ["Share carried forward", yearly("IF(cuAggregate[i-1] = 0, 0, cuAggregate / cuAggregate[i-1])")],
  dac: ["DAC", "product.premium * product.acquisitionCost * coverageUnits"],
  dacAmortisation: ["DAC amortisation", yearly("dac[i-1] - dac"), "IFRS 17.B125"],
} as const satisfies Stage;

const AS_FIRST_RECOGNISED =
  "(reportedMargin[i-1] + variableFee + evVariableFee) * IF(year = 1, expected.cuAggregate / expected.cuAggregate[1], kept) + evEpifp * kept";

// prettier-ignore
export const MARGIN = {
  margin: ["Margin", ["-fulfilmentCashFlows", "(margin[i-1] + variableFee + IF(product.restateOpening = 1, 0, evEpifp)) * kept"], "IFRS 17.38, 45"],
  reportedMargin: ["Margin in income", ["-expected.fulfilmentCashFlows", `IF(OR(product.restateOpening = 0, margin > 0), margin, MIN(0, ${AS_FIRST_RECOGNISED}))`]],
  beforeRelease: ["Margin before release", yearly("reportedMargin[i-1] + variableFee + evEpifp")],
  csm: ["CSM", "MAX(0, margin)", "IFRS 17.45"],
  lossComponent: ["Loss component", "MAX(0, -margin)", "IFRS 17.47, 49"],
  csmRelease: ["CSM release", yearly("MAX(0, beforeRelease) - csm"), "IFRS 17.45(e), B119"],
  lossReversal: ["Loss reversal", yearly("MIN(0, beforeRelease) - IF(year = 1, 0, MIN(0, reportedMargin[i-1]))"), "IFRS 17.48, 50(b)"],
  csmReleaseGross: ["CSM release gross", yearly("csm[i-1] + variableFee - csm")],
  lossComponentChange: ["Loss component change", yearly("lossComponent[i-1] - lossComponent")],
} as const satisfies Stage;

// prettier-ignore
export const INCOME = {
  serviceExpense: ["Service expense", "capitalAtRisk + expenses", "IFRS 17.84"],
  expectedRelease: ["Expected release", "serviceExpense + evClaims", "IFRS 17.B124(a)"],
  raRelease: ["RA release", yearly("IF(year = 1, expected.riskAdjustment[1], riskAdjustment[i-1]) - riskAdjustment"), "IFRS 17.B124(b)"],
  revenue: ["Revenue", "expectedRelease + raRelease + csmRelease + dacAmortisation", "IFRS 17.83"],
  financeExpense: ["Finance expense", "underlyingReturn", "IFRS 17.87, B111"],
  profit: ["Profit", "revenue + investmentIncome + evOther + lossReversal - financeExpense - serviceExpense - otherExpenses - dacAmortisation"],
  cumulativeProfit: ["Cumulative profit", "SUM(profit[1:i])"],
  profitability: ["Profitability", `${valueOf("profit")} / product.premium`],
} as const satisfies Stage;

export const BALANCE = {
  liabilities: ["Liabilities", "fulfilmentCashFlows + csm", "IFRS 17.40"],
  netAssets: ["Net assets", ["-liabilities", "assets - liabilities"]],
  netAssetsChange: ["Net assets change", yearly("netAssets - IF(year = 1, 0, netAssets[i-1])")],
  deferredTax: ["Deferred tax", "product.taxRate * (liabilities - localReserve)"],
} as const satisfies Stage;

// prettier-ignore
export const TRADITIONAL = {
  premiumIncome: ["Premium income", inYear1("product.premium")],
  commissions: ["Commissions", "premiumIncome * product.acquisitionCost"],
  totalExpenses: ["Total expenses", "expenses + otherExpenses"],
  provisionsChange: ["Provisions change", yearly("IF(year = 1, 0, liabilities[i-1]) - liabilities")],
  profitTraditional: ["Profit traditional", "premiumIncome - commissions - benefits - totalExpenses + investmentIncome + provisionsChange"],
} as const satisfies Stage;
