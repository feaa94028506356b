// What SCR_LIFE asks of its runs, and the table that it gives.
import type { Argument } from "../../cells/argument";
import { table } from "../../cells/results";
import type { Result } from "../../cells/results";
import { refuse } from "../../cells/values";
import { counted, listed, show } from "../../core/text";
import type { Curve } from "../../curves/curve";
import { readCurve } from "../../curves/curveInput";
import { lifeRiskRows, MEDICAL_STRESSES } from "./lifeRisk";
import type { LifeRisk } from "./lifeRisk";
import { isLifeLine, MARKET_RUNS, STRESSES } from "./runs";
import type { Group, RunName, Stress } from "./runs";
import { readRunsWithRows } from "./runRowsInput";
import type { RunRow } from "./runsSteps";

interface LifeRuns {
  groups: Group[];
  /** Absent where nothing needs discounting. */
  curve?: Curve;
  /** For the workings, and otherwise empty. */
  rows: RunRow[];
}

export function readLifeRuns(runs: Argument, curve: Argument): LifeRuns {
  const { groups, rows } = readRunsWithRows(runs);
  checkLifeGroups(runs, groups);
  noteAbsentStresses(runs, groups);
  if (groups.some(({ times }) => times?.some(Boolean))) {
    if (curve.isOmitted)
      curve.refuse('the runs are cash flows, so a curve is needed. For no discounting, enter the text "0%".');
    return { groups, rows, curve: readCurve(curve) };
  }
  if (!curve.isOmitted) curve.warn("it is not used, since the runs have no times and so are taken as present values.");
  return { groups, rows };
}

const MOST_NAMED = 5;

function noteAbsentStresses(argument: Argument, groups: readonly Group[]): void {
  const given = STRESSES.filter((stress) => groups.some(({ runs }) => runs.has(stress)));
  const isHealth = groups.some(isHealthGroup);
  const foreign: readonly Stress[] = isHealth ? ["CAT"] : MEDICAL_STRESSES;
  const absent = STRESSES.filter((stress) => !given.includes(stress) && !foreign.includes(stress));
  const gaps = groups.flatMap(({ name, runs }) => {
    const lacking = given.filter((stress) => !runs.has(stress));
    return lacking.length ? `${show(name)} has no ${listed(lacking)}.` : [];
  });
  const sentences = [
    ...(absent.length ? [`No group has ${listed(absent)}.`] : []),
    ...gaps.slice(0, MOST_NAMED),
    ...(gaps.length > MOST_NAMED ? [`Runs are absent in ${counted(gaps.length - MOST_NAMED, "more group")}.`] : []),
  ];
  if (sentences.length) argument.note("Assumed", `a run that is absent equals Base. ${sentences.join(" ")}`);
}

function isHealthGroup({ line, runs }: Group): boolean {
  return line === "SLT health" || MEDICAL_STRESSES.some((stress) => runs.has(stress));
}

/** The groups must be of one module and one currency. */
function checkLifeGroups(argument: Argument, groups: readonly Group[]): void {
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
  const health = groups.find(isHealthGroup);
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
