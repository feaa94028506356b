// From the valuation to the margin and the statements. Variances and reversals are positive for a gain.
import type * as Steps from "./accountsSteps";
import type { Assumptions } from "./assumptions";
import type { PolicyValues } from "./policy";
import type { Lines } from "./steps";
import { Timeline } from "./timeline";
import type { Line } from "./timeline";
import type { Valuation } from "./valuation";

type Variances = Lines<typeof Steps.VARIANCES>;
type Investments = Lines<typeof Steps.INVESTMENTS>;
type Coverage = Lines<typeof Steps.COVERAGE>;
type Margin = Lines<typeof Steps.MARGIN>;
type Income = Lines<typeof Steps.INCOME>;
type Balance = Lines<typeof Steps.BALANCE>;
type Traditional = Lines<typeof Steps.TRADITIONAL>;

export type Accounts = Variances & Investments & Coverage & Margin & Income & Balance & Traditional;

interface Books extends Assumptions {
  policy: PolicyValues;
  /** With the deaths expected in year 1, and with those that occurred. */
  expected: Valuation;
  actual: Valuation;
}

export function accounts(books: Books): Accounts {
  const drivers = { ...variances(books), ...investments(books), ...coverage(books) };
  const margins = margin(books, drivers);
  const position = balance(books, drivers, margins);
  return {
    ...drivers,
    ...margins,
    ...income(books, drivers, margins),
    ...position,
    ...traditional(books, drivers, position),
  };
}

/** Only year 1 can differ from what was expected. */
function variances({ product, policy, expected, actual }: Books): Variances {
  const time = new Timeline(product.term);
  const inYear1 = (amount: number): Line => time.yearly((t) => (t === 1 ? amount : 0));
  const saved = (line: keyof Valuation): number => expected[line][1] - actual[line][1];
  const depositPaid = saved("benefits") - saved("capitalAtRisk");
  const deposit = depositPaid + saved("deposit");
  const variableFee = (actual.pvfcf[0] - expected.pvfcf[0]) * policy.discountRate[1];
  return {
    evClaims: inYear1(saved("capitalAtRisk")),
    evDepositPaid: inYear1(depositPaid),
    evDepositReserve: inYear1(saved("deposit")),
    evDeposit: inYear1(deposit),
    evBelInsurance: inYear1(saved("belInsurance")),
    evEpifp: inYear1(saved("epifp")),
    evVariableFee: inYear1(variableFee),
    evOther: inYear1(deposit + saved("belInsurance") + variableFee),
  };
}

/** Nothing is distributed, so profits stay among the assets. */
function investments({ product, years, policy, actual }: Books): Investments {
  const time = new Timeline(product.term);
  const assets = time.roll(-policy.consideration[0], (opening, t) => {
    const outgo = actual.benefits[t] + actual.expenses[t] + actual.otherExpenses[t];
    return opening + opening * years[t - 1].assetYield - outgo;
  });
  const investmentIncome = time.yearly((t) => assets[t - 1] * years[t - 1].assetYield);
  const underlyingReturn = time.yearly(
    (t) => actual.underlyingItems[t - 1] * Math.max(years[t - 1].assetYield, product.guarantee),
  );
  const pvfcfInterest = time.yearly(
    (t) => (actual.pvfcf[t - 1] - policy.consideration[t - 1]) * policy.discountRate[t],
  );
  return {
    assets,
    investmentIncome,
    otherAssets: time.each((t) => assets[t] - actual.underlyingItems[t]),
    underlyingReturn,
    otherAssetReturn: time.yearly((t) => investmentIncome[t] - underlyingReturn[t]),
    pvfcfInterest,
    variableFee: time.yearly((t) => underlyingReturn[t] - pvfcfInterest[t]),
  };
}

function coverage({ product, actual: { cuAggregate } }: Books): Coverage {
  const time = new Timeline(product.term);
  const coverageUnits = time.each((t) => cuAggregate[t] / cuAggregate[0]);
  const dac = time.each((t) => product.premium * product.acquisitionCost * coverageUnits[t]);
  return {
    coverageUnits,
    kept: time.yearly((t) => (cuAggregate[t - 1] === 0 ? 0 : cuAggregate[t] / cuAggregate[t - 1])),
    dac,
    dacAmortisation: time.yearly((t) => dac[t - 1] - dac[t]),
  };
}

/**
 * One signed margin takes the variable fee and runs off with the coverage units. Where the opening is restated, the
 * balance sheet follows the restated margin, while the income statement keeps the loss that was first recognised.
 */
function margin({ product, expected, actual }: Books, drivers: Variances & Investments & Coverage): Margin {
  const time = new Timeline(product.term);
  const { variableFee, evEpifp, evVariableFee, kept } = drivers;
  const restated = product.restateOpening === 1;
  const signed = time.roll(
    -actual.fulfilmentCashFlows[0],
    (opening, t) => (opening + variableFee[t] + (restated ? 0 : evEpifp[t])) * kept[t],
  );
  const reportedMargin = time.roll(-expected.fulfilmentCashFlows[0], (opening, t) => {
    if (!restated || signed[t] > 0) return signed[t];
    const keptAsExpected = t === 1 ? expected.cuAggregate[1] / expected.cuAggregate[0] : kept[t];
    return Math.min(0, (opening + variableFee[t] + evVariableFee[t]) * keptAsExpected + evEpifp[t] * kept[t]);
  });
  const beforeRelease = time.yearly((t) => reportedMargin[t - 1] + variableFee[t] + evEpifp[t]);
  const csm = time.each((t) => Math.max(0, signed[t]));
  const lossComponent = time.each((t) => Math.max(0, -signed[t]));
  return {
    margin: signed,
    reportedMargin,
    beforeRelease,
    csm,
    lossComponent,
    csmRelease: time.yearly((t) => Math.max(0, beforeRelease[t]) - csm[t]),
    lossReversal: time.yearly((t) => Math.min(0, beforeRelease[t]) - (t > 1 ? Math.min(0, reportedMargin[t - 1]) : 0)),
    csmReleaseGross: time.yearly((t) => csm[t - 1] + variableFee[t] - csm[t]),
    lossComponentChange: time.yearly((t) => lossComponent[t - 1] - lossComponent[t]),
  };
}

function income(books: Books, drivers: Variances & Investments & Coverage, margins: Margin): Income {
  const { product, policy, expected, actual } = books;
  const { dacAmortisation, investmentIncome, underlyingReturn: financeExpense } = drivers;
  const time = new Timeline(product.term);
  const serviceExpense = time.yearly((t) => actual.capitalAtRisk[t] + actual.expenses[t]);
  const expectedRelease = time.yearly((t) => serviceExpense[t] + drivers.evClaims[t]);
  const raRelease = time.yearly((t) => (t === 1 ? expected : actual).riskAdjustment[t - 1] - actual.riskAdjustment[t]);
  const revenue = time.yearly((t) => expectedRelease[t] + raRelease[t] + margins.csmRelease[t] + dacAmortisation[t]);
  const profit = time.yearly((t) => {
    const gains = revenue[t] + investmentIncome[t] + drivers.evOther[t] + margins.lossReversal[t];
    return gains - financeExpense[t] - serviceExpense[t] - actual.otherExpenses[t] - dacAmortisation[t];
  });
  return {
    serviceExpense,
    expectedRelease,
    raRelease,
    revenue,
    financeExpense,
    profit,
    cumulativeProfit: time.roll(0, (total, t) => total + profit[t]),
    profitability: time.value(profit, policy.discountFactor).map((value) => value / product.premium),
  };
}

/** At time 0 the liabilities and net assets stand before the premium is received. */
function balance({ product, actual }: Books, { assets }: Investments, { csm }: Margin): Balance {
  const time = new Timeline(product.term);
  const liabilities = time.each((t) => actual.fulfilmentCashFlows[t] + csm[t]);
  const netAssets = time.roll(-liabilities[0], (_, t) => assets[t] - liabilities[t]);
  return {
    liabilities,
    netAssets,
    netAssetsChange: time.yearly((t) => netAssets[t] - (t > 1 ? netAssets[t - 1] : 0)),
    deferredTax: time.each((t) => product.taxRate * (liabilities[t] - actual.localReserve[t])),
  };
}

function traditional(
  { product, actual }: Books,
  { investmentIncome }: Investments,
  { liabilities }: Balance,
): Traditional {
  const time = new Timeline(product.term);
  const premiumIncome = time.yearly((t) => (t === 1 ? product.premium : 0));
  const commissions = time.yearly((t) => premiumIncome[t] * product.acquisitionCost);
  const totalExpenses = time.yearly((t) => actual.expenses[t] + actual.otherExpenses[t]);
  const provisionsChange = time.yearly((t) => (t > 1 ? liabilities[t - 1] : 0) - liabilities[t]);
  const profitTraditional = time.yearly((t) => {
    const cash = premiumIncome[t] - commissions[t] - actual.benefits[t] - totalExpenses[t];
    return cash + investmentIncome[t] + provisionsChange[t];
  });
  return { premiumIncome, commissions, totalExpenses, provisionsChange, profitTraditional };
}
