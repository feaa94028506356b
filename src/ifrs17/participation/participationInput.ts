// The tables of with-profit business: cohorts that share a fund, and the periods of a deposit.
import type { Argument } from "../../cells/argument";
import { AMOUNT, NOT_NEGATIVE, RATE, SHARE } from "../../cells/quantities";
import { names } from "../../cells/tables/layout";
import { Table } from "../../cells/tables/table";
import { plain, show } from "../../core/text";
import { FLOW_HINTS, FLOW_NAMES } from "../flowColumns";
import type { DepositPeriod } from "./depositRoll";
import type { Cohort } from "./mutualisation";

const COHORTS = {
  required: ["Cohort", "PVFCF", "CSM", "Marginal effect"],
  optional: ["Stand-alone PVFCF", "Weight"],
  defaults: { Weight: "the PVFCF" },
  aliases: { "Stand-alone PVFCF": ["Stand-alone"] },
  usualNames: { Cohort: names("Annual cohort, Issue year, Group"), PVFCF: names("BEL, Best estimate") },
  hints: { "Stand-alone PVFCF": names("stand-alone"), Weight: names("weight, share, driver, key") },
  shares: ["Weight"],
  id: "Cohort",
} as const;

export function readCohorts(argument: Argument): Cohort[] {
  const table = new Table(argument, COHORTS);
  const seen = new Set<string>();
  return table.rows.map((row, at) => {
    const name = row.text("Cohort");
    if (seen.has(plain(name))) row.refuse(`${show(name)} stands twice.`, "Cohort");
    seen.add(plain(name));
    const year = row.cell("Cohort");
    const yearAbove = table.rows[at - 1]?.cell("Cohort");
    if (typeof year === "number" && typeof yearAbove === "number" && year < yearAbove)
      row.refuse(`${year} stands below ${yearAbove}: list the oldest cohort first.`, "Cohort");
    const pvfcf = row.number("PVFCF", AMOUNT);
    // No cohort is younger than the last, so its weight is never used.
    if (pvfcf < 0 && !table.has("Weight") && at < table.rows.length - 1)
      row.refuse(`${show(pvfcf)} is negative, so effects cannot be shared by it. Add a Weight column.`, "PVFCF");
    return {
      name,
      pvfcf,
      csm: row.optionalNumber("CSM", AMOUNT, 0),
      marginalEffect: row.optionalNumber("Marginal effect", AMOUNT, 0),
      standAlone: row.optionalNumber("Stand-alone PVFCF", AMOUNT),
      weight: table.has("Weight") ? row.optionalNumber("Weight", NOT_NEGATIVE, 0) : pvfcf,
    };
  });
}

const DEPOSIT_PERIODS = {
  required: ["Rate"],
  inOrder: true,
  optional: ["Premiums", "Expected exits", "Exit variance", "Expected return", "Actual return", "Assumption changes"],
  defaults: { Premiums: "0", "Expected exits": "0", "Exit variance": "0", "Assumption changes": "0" },
  usualNames: {
    Rate: names("Discount rate"),
    Premiums: FLOW_NAMES.Premiums,
    "Expected exits": names("Expected exit rate"),
  },
  hints: {
    Premiums: [...FLOW_HINTS.Premiums, "deposit"],
    "Expected exits": names("exit, lapse, surrender, withdrawal"),
    "Exit variance": names("variance, actual exit, actual lapse"),
    "Expected return": names("return, credited, yield"),
    "Assumption changes": names("assumption, change"),
  },
  shares: ["Expected exits", "Exit variance"],
} as const;

export function readDepositPeriods(argument: Argument): DepositPeriod[] {
  const table = new Table(argument, DEPOSIT_PERIODS);
  if (table.has("Expected return") !== table.has("Actual return"))
    argument.refuse("give both Expected return and Actual return, or neither.");
  return table.rows.map((row) => {
    const hasReturns = row.has("Expected return") || row.has("Actual return");
    const credited = (header: "Expected return" | "Actual return"): number =>
      hasReturns ? row.number(header, RATE) : row.optionalNumber(header, RATE, 0);
    const period = {
      rate: row.number("Rate", RATE),
      premiums: row.optionalNumber("Premiums", NOT_NEGATIVE, 0),
      expectedExits: row.optionalNumber("Expected exits", SHARE, 0),
      exitVariance: row.optionalNumber("Exit variance", { ...SHARE, min: -1 }, 0),
      expectedReturn: credited("Expected return"),
      actualReturn: credited("Actual return"),
      assumptionChanges: row.optionalNumber("Assumption changes", AMOUNT, 0),
    };
    const exits = period.expectedExits + period.exitVariance;
    if (exits > 1) row.refuse(`with Expected exits it comes to ${show(exits)}, more than all.`, "Exit variance");
    return period;
  });
}
