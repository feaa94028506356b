// A single-premium with-profit endowment, as modelled in L. Bianchi, IFRS 17. Le basi (2021).

/** Rates and factors are decimals. */
export interface Product {
  premium: number;
  /** Shares of the premium. */
  loading: number;
  acquisitionCost: number;
  /** In whole years. */
  term: number;
  /** The guaranteed yearly return, which is also the pricing rate. */
  guarantee: number;
  /** Yearly, on the opening underlying items. Other expenses are outside the fulfilment cash flows. */
  managementFee: number;
  expenseRate: number;
  otherExpenseRate: number;
  maturityPenalty: number;
  /** The part of the management fee that pays for the death cover. */
  mortalityFeeRate: number;
  /** The pricing basis's loading on mortality. */
  firstOrderLoading: number;
  /** On the undiscounted future capital at risk, penalties and expenses. */
  raMortalityFactor: number;
  raLapseFactor: number;
  raExpenseFactor: number;
  /** The weights of insurance risk and of reserves in the coverage units. */
  cuRiskWeight: number;
  cuReserveWeight: number;
  taxRate: number;
  /** Actual over expected deaths in year 1. */
  actualMortalityRatio: number;
  /** 1 recomputes time 0 with the actual deaths; 0 lets it stand. */
  restateOpening: number;
}

/** One policy year. The lapse rate and surrender penalty of the last are not used. */
export interface YearAssumptions {
  /** Paid on death on top of the sum assured, as a share of it. */
  deathBenefitPct: number;
  mortalityRate: number;
  surrenderPenalty: number;
  lapseRate: number;
  assetYield: number;
  /** One-year forward rates. */
  riskFree: number;
  liquidityPremium: number;
}

export interface Assumptions {
  product: Product;
  /** Years 1 to the term. */
  years: readonly YearAssumptions[];
}
