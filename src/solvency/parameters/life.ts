import { LegalMatrix } from "../correlation";
import { confirmed, unconfirmed } from "../regime";

const ARTICLE = "DR Art. 136(3)";

export const LIFE_RISKS = {
  Mortality: [],
  Longevity: [],
  Disability: ["Morbidity", "Disability-morbidity"],
  Lapse: ["Lapses"],
  Expenses: ["Expense", "Life expense"],
  Revision: [],
  CAT: ["Catastrophe", "Life catastrophe", "Life CAT"],
} as const;

export type LifeRisk = keyof typeof LIFE_RISKS;

// prettier-ignore
export const LIFE_CORRELATION = new LegalMatrix<LifeRisk>("Life", {
  Mortality:  [],
  Longevity:  [-0.25],
  Disability: [ 0.25, 0   ],
  Lapse:      [ 0,    0.25, 0   ],
  Expenses:   [ 0.25, 0.25, 0.5,  0.5 ],
  Revision:   [ 0,    0.25, 0,    0,    0.5 ],
  CAT:        [ 0.25, 0,    0.25, 0.25, 0.25, 0],
}, (value) => ({ 2016: confirmed(value, ARTICLE), 2027: unconfirmed(value, ARTICLE) }));

export const LIFE_PARAMETERS = LIFE_CORRELATION.parameters;
