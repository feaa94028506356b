export const ARTICLE = "S. Dell'Acqua, IFRS17 Risk Adjustment: calculation and release, FinRiskAlert, June 2022.";

/** The confidence levels of its tables. */
export const LEVELS = [0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 0.995];

/** Its risk adjustment at each of those levels, for a one-year VaR of 150 and a term of ten years. */
export const PRINTED_ADJUSTMENTS = [23, 47, 71, 97, 124, 155, 191, 236, 303, 474];
