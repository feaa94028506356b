// Which page of the manual explains each part of the pane. A page is named as its file in docs/, without ".md".
import { EXAMPLES_BY_SUBJECT } from "../examples";
import type { Example } from "../examples/kit/example";

export const TAB_PAGES: Readonly<Record<string, string>> = {
  Examples: "training",
  Functions: "inputs",
  Batch: "batch",
  Trace: "audit",
  Review: "audit",
};

/** By the job's id. */
const JOB_PAGES: Readonly<Record<string, string | undefined>> = {
  close: "close",
  reserves: "reserves",
  solvency: "solvency",
  "market-scr": "market-scr",
};

/** The page on batch runs describes the jobs that have no page of their own. */
export function pageOfJob(id: string): string {
  return JOB_PAGES[id] ?? "batch";
}

const SUBJECT_PAGES: Readonly<Record<string, string>> = {
  Curves: "curves",
  "Solvency II: provisions": "solvency-2027",
  Pricing: "pricing",
  "Solvency II: market risk": "market-scr",
  "Solvency II: the ratio": "solvency-ratio",
  "IFRS 17: risk adjustment": "risk-adjustment",
  "IFRS 17: measurement": "ifrs17",
  "IFRS 17: variable fee": "variable-fee",
  Claims: "claims",
  Banks: "frtb",
  Markets: "markets",
  Exercises: "training",
};

/** By the example's id, where its page is not its subject's. */
export const EXAMPLE_PAGES: Readonly<Record<string, string | undefined>> = {
  "asset-list": "asset-list",
  "custodian-list": "asset-list",
  "filed-returns": "filed-assets",
  "life-risk": "underwriting",
  "catastrophe-risk": "underwriting",
  "quarterly-close": "close",
  "model-export": "mappings",
  "xva-bank-value": "xva",
  "xva-new-trade": "xva",
};

export function pageOfExample(example: Example): string | undefined {
  const subject = Object.keys(SUBJECT_PAGES).find((each) => EXAMPLES_BY_SUBJECT[each]?.includes(example));
  return EXAMPLE_PAGES[example.id] ?? (subject && SUBJECT_PAGES[subject]);
}
