// What a close takes and gives for each group, under the labels that tables use.
// Liabilities, expenses and gains in OCI are positive.

export const CARRIED = {
  pvfcf: "PVFCF",
  riskAdjustment: "Risk adjustment",
  csm: "CSM",
  lossComponent: "Loss component",
  unearnedPremiums: "Unearned premiums",
  deferredAcquisition: "Deferred acquisition",
  licPv: "LIC PV",
  licRa: "LIC RA",
  accumulatedOci: "Accumulated OCI",
} as const;

export const BALANCES = { ...CARRIED, lrc: "LRC", lic: "LIC", liability: "Liability" } as const;

export const NEW_CONTRACTS = {
  newPremiums: "New premiums",
  newAcquisition: "New acquisition",
  newOutflows: "New outflows",
  newRisk: "New risk",
  newCsm: "New CSM",
  newLoss: "New loss",
} as const;

export const MOVEMENTS = {
  ...NEW_CONTRACTS,
  expectedClaims: "Expected claims",
  riskRelease: "Risk release",
  csmRelease: "CSM release",
  premiumExperience: "Premium experience",
  premiumsEarned: "Premiums earned",
  amortisation: "Amortisation",
  lossRunOff: "Loss run-off",
  riskRunOff: "Risk run-off",
  incurredClaims: "Incurred claims",
  incurredRisk: "Incurred risk",
  investmentComponents: "Investment components",
  pastClaimsChange: "Past claims change",
  pastRiskChange: "Past risk change",
  estimatesToCsm: "Estimates to CSM",
  riskToCsm: "Risk to CSM",
  estimatesToLoss: "Estimates to loss",
  riskToLoss: "Risk to loss",
  nonPerformance: "Non-performance",
  lrcFinance: "LRC finance",
  riskFinance: "Risk finance",
  csmInterest: "CSM interest",
  lossFinance: "Loss finance",
  licFinance: "LIC finance",
  oci: "OCI",
  premiumsReceived: "Premiums received",
  acquisitionPaid: "Acquisition paid",
  claimsPaid: "Claims paid",
} as const;

/** When the closing CSM will be earned (109). */
export const CSM_BANDS = {
  csmYear1: "Year 1",
  csmYear2: "Year 2",
  csmYear3: "Year 3",
  csmYear4: "Year 4",
  csmYear5: "Year 5",
  csmYears6To10: "Years 6 to 10",
  csmLater: "Later",
} as const;
/** Where each band but the last ends, in months after the period's end. */
export const BAND_ENDS = [12, 24, 36, 48, 60, 120];

/** Their fair value at end (111). */
export const UNDERLYING = { underlyingItems: "Underlying items" } as const;

export const FIGURES = { ...BALANCES, ...MOVEMENTS, ...CSM_BANDS, ...UNDERLYING } as const;

/** A smaller amount is what rounding leaves of nothing. */
export const NEGLIGIBLE = 1e-6;

/** What cash flows cannot give. */
export const AMOUNTS = {
  raNew: "RA new",
  raRelease: "RA release",
  raClosing: "RA closing",
  licRaCurrent: "LIC RA current",
  licRaPast: "LIC RA past",
  raFinance: "RA finance",
  premiumExperience: "Premium experience",
  underlyingReturn: "Underlying return",
  underlyingOpening: "Underlying opening",
  underlyingClosing: "Underlying closing",
  underlyingCash: "Underlying cash",
  mitigated: "Mitigated",
  nonPerformance: "Non-performance",
  oci: "OCI",
} as const;

export type Carried = Record<keyof typeof CARRIED, number>;
export type Movements = Record<keyof typeof MOVEMENTS, number>;
export type Figures = Record<keyof typeof FIGURES, number>;
export type Amounts = Record<keyof typeof AMOUNTS, number>;

export function keysOf<Key extends string>(labels: Readonly<Partial<Record<Key, unknown>>>): Key[] {
  return Object.keys(labels) as Key[];
}

/** A value for each key of `labels`. */
export function forEachKey<Key extends string, Content>(
  labels: Readonly<Record<Key, unknown>>,
  valueOf: (key: Key) => Content,
): Record<Key, Content> {
  // A copy keeps the compact shape of `labels`. An object that grew key by key would take several times the memory.
  const values = { ...labels } as Record<Key, Content>;
  for (const key in labels) values[key] = valueOf(key);
  return values;
}
