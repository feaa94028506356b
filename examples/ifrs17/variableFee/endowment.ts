// The contract of the four variable-fee cases in L. Bianchi, IFRS 17. Le basi (2021).

export const COURSE = "L. Bianchi, IFRS 17. Le basi, 2021.";

interface CaseInputs {
  product: Record<string, number>;
  /** Years 1 to 5. */
  years: Record<string, (number | null)[]>;
}

const CASE_1: CaseInputs = {
  product: {
    Premium: 100_000,
    Loading: 0.04,
    "Acquisition cost": 0.011,
    Term: 5,
    Guarantee: 0,
    "Management fee": 0.011,
    "Expense rate": 0.0045,
    "Other expense rate": 0.0005,
    "Maturity penalty": 0.001,
    "Mortality fee rate": 0.0008,
    "First-order loading": 0.25,
    "RA mortality factor": 0.6,
    "RA lapse factor": 0.4,
    "RA expense factor": 0.1,
    "CU risk weight": 0.995,
    "CU reserve weight": 0.005,
    "Tax rate": 0.3082,
    "Actual mortality ratio": 1,
    "Restate opening": 0,
  },
  years: {
    "Death benefit pct": [0.25, 0.23, 0.21, 0.19, 0.17],
    "Mortality rate": [0.002, 0.0025, 0.003, 0.0035, 0.004],
    "Surrender penalty": [0.03, 0.025, 0.022, 0.02, null],
    "Lapse rate": [0.05, 0.055, 0.06, 0.065, null],
    "Asset yield": [0.013, 0.014, 0.016, 0.018, 0.02],
    "Risk-free": [-0.002, -0.001, 0.001, 0.003, 0.005],
    "Liquidity premium": [0.015, 0.015, 0.015, 0.015, 0.015],
  },
};

const CASE_2: CaseInputs = { ...CASE_1, product: { ...CASE_1.product, Guarantee: 0.005 } };

const CASE_3: CaseInputs = {
  ...CASE_2,
  years: {
    ...CASE_2.years,
    "Asset yield": [0.023, 0.024, 0.026, 0.028, 0.03],
    "Liquidity premium": [0.005, 0.005, 0.005, 0.005, 0.005],
  },
};

const CASE_4: CaseInputs = {
  ...CASE_3,
  product: { ...CASE_3.product, "Actual mortality ratio": 2 / 3, "Restate opening": 1 },
};

export const CASE_INPUTS = { 1: CASE_1, 2: CASE_2, 3: CASE_3, 4: CASE_4 };
