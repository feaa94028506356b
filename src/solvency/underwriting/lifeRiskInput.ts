// What SCR_LIFE asks of its runs, and the table that it gives.
import type { Argument } from "../../cells/argument";
import { table } from "../../cells/results";
import type { Result } from "../../cells/results";
import { refuse } from "../../cells/values";
import { listed, show } from "../../core/text";
import { lifeRiskRows, MEDICAL_STRESSES } from "./lifeRisk";
import type { LifeRisk } from "./lifeRisk";
import { isLifeLine, MARKET_RUNS, STRESSES } from "./runs";
import type { Group, RunName } from "./runs";

/** The groups must be of one module and one currency. */
export function checkLifeGroups(argument: Argument, groups: readonly Group[]): void {
  const isGiven = (run: RunName): boolean => groups.some(({ runs }) => runs.has(run));
  for (const { name, line, place } of groups) {
    if (line && !isLifeLine(line))
      refuse(
        place,
        `the group ${show(name)} is in the segment ${line}, which has no life stresses. Use SCR_PREMIUM_RESERVE.`,
      );
  }
  if (!STRESSES.some(isGiven))
    argument.refuse("there is no stress. Give a run such as Mortality or Mass lapse beside Base.");
  const currencies = new Set(groups.flatMap(({ currency }) => currency ?? []));
  if (currencies.size > 1)
    argument.refuse(
      `it has the currencies ${listed([...currencies], "and")}, but one curve serves one currency. Give present values, without Currency.`,
    );
  refuseMixedModules(groups);
  const market = MARKET_RUNS.filter(isGiven);
  if (market.length) argument.note("Passed over", `${listed(market, "and")}: market runs are no part of this module.`);
}

function refuseMixedModules(groups: readonly Group[]): void {
  const health = groups.find(
    ({ line, runs }) => line === "SLT health" || MEDICAL_STRESSES.some((stress) => runs.has(stress)),
  );
  if (!health) return;
  const why = `${show(health.name)} ${health.line === "SLT health" ? "is SLT health" : "has a medical stress, so this is SLT health"}`;
  for (const { line, runs, place } of groups) {
    if (line && line !== "SLT health")
      refuse(place, `${why}, which is another module than ${line}. Give each its own table.`);
    if (runs.has("CAT")) refuse(place, `${why}, which has no CAT stress. Use SCR_CATASTROPHE for health catastrophes.`);
  }
}

export function lifeRiskTable({ gross, net }: LifeRisk): Result {
  const rows = lifeRiskRows(gross);
  return table({
    Risk: rows.map(([label]) => label),
    Gross: rows.map(([, charge]) => charge),
    Net: lifeRiskRows(net).map(([, charge]) => charge),
  });
}
