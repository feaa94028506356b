import type { Argument } from "../cells/argument";
import { CONFIDENCE, NOT_NEGATIVE } from "../cells/quantities";
import { readSettings } from "../cells/settings";
import { YES_OR_NO } from "../cells/values";
import type { ClaimsSettings } from "./assumptions";

const NOT_SAID = "not said";

const SETTINGS = {
  Incremental: { choices: YES_OR_NO, fallback: NOT_SAID },
  Last: { quantity: { min: 1, whole: true }, fallback: 0 },
  Tail: { quantity: { min: 0.5, max: 1e6 }, fallback: 1 },
  "Tail years": { quantity: { min: 1, max: 100, whole: true }, fallback: 1 },
  "Tail sigma": { quantity: NOT_NEGATIVE, fallback: 0 },
  "Tail error": { quantity: NOT_NEGATIVE, fallback: 0 },
  Expenses: { quantity: { min: 0, below: 1, fraction: true }, fallback: 0 },
  Confidence: { quantity: CONFIDENCE, fallback: 0 },
  "Risk adjustment": { quantity: NOT_NEGATIVE, fallback: 0 },
  Simulations: { quantity: { min: 1000, max: 100_000, whole: true }, fallback: 0 },
  Seed: { quantity: { min: 0, max: 2 ** 32 - 1, whole: true }, fallback: 1 },
};

export const SETTING_LABELS = Object.keys(SETTINGS);

/** The workings know each as `settings.tailYears` and so on. */
export function readClaimsSettings(argument: Argument): ClaimsSettings {
  const given = readSettings(argument, SETTINGS);
  return {
    isIncremental: String(given.Incremental) === NOT_SAID ? undefined : given.Incremental === "yes",
    lastLinks: given.Last || Infinity,
    tail: { factor: given.Tail, years: given["Tail years"], sigma: given["Tail sigma"], error: given["Tail error"] },
    expenses: given.Expenses,
    confidence: given.Confidence || undefined,
    bookedRiskAdjustment: given["Risk adjustment"] || undefined,
    simulations: given.Simulations || undefined,
    seed: given.Seed,
  };
}
