import { names } from "../cells/tables/layout";
import type { TableLayout } from "../cells/tables/layout";

const ORIGIN_NAMES = names("Accident year, AY");

export const SELECTIONS: TableLayout<string> = {
  strict: true,
  required: ["Age", "Factor"],
  unused: names("Links, Average, To ultimate, Sigma, Error"),
  dropZeroRows: true,
};

export const EXCLUSIONS: TableLayout<string> = {
  strict: true,
  required: [],
  optional: ["Origin", "Age", "Date"],
  usualNames: { Origin: ORIGIN_NAMES },
  dropZeroRows: true,
};

export const ORIGINS: TableLayout<string> = {
  strict: true,
  required: ["Origin"],
  optional: ["Premium", "Loss ratio", "Method", "Ultimate"],
  usualNames: { Origin: ORIGIN_NAMES, Premium: ["Earned premium"], "Loss ratio": names("Expected loss ratio, ELR") },
  unused: names("Latest, To ultimate, Reserve, Present value, Mack error, One-year error"),
  shares: ["Loss ratio"],
  dropZeroRows: true,
  id: "Origin",
};

export const METHOD_WORDS = {
  "chain ladder": ["CL"],
  BF: ["Bornhuetter-Ferguson"],
  "Cape Cod": [],
  given: [],
};
