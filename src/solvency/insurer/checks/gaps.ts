// Warnings of what may have been left out: runs, provisions and catastrophes that the business would be expected to have.
import { pluck, sum } from "../../../core/arrays";
import { listed } from "../../../core/text";
import { isSecuritisation } from "../../../law/creditQuality";
import type { SegmentName } from "../../../law/parameters/segments";
import { isUnitLinked } from "../../../pricing/funds/holding";
import { creditExposure } from "../../../pricing/positions/position";
import type { Position } from "../../../pricing/positions/position";
import { isReinsured, PERILS } from "../../underwriting/catastropheEvents";
import { LAPSE_STRESSES, MEDICAL_STRESSES } from "../../underwriting/lifeRisk";
import { LIFE_LINES, MARKET_RUNS } from "../../underwriting/runs";
import type { Group, Line, MarketRun, RunName } from "../../underwriting/runs";
import { isSegment, kindOfLine } from "../liabilities";
import type { Stated } from "../statement";
import { reinsurersOf } from "../steps/bestEstimates";
import type { Valuation } from "../valuation";
import { someOf } from "./words";

const REMEDY = "If it changes nothing, give a run that repeats Base.";

export function gaps(stated: Stated, valuation: Valuation): string[] {
  return [
    ...absentStresses(stated, valuation),
    ...absentFeeRuns(stated),
    ...absentBonusRuns(stated),
    ...absentProvisions(stated),
    ...absentCatastrophes(stated),
    ...absentCessions(stated),
  ];
}

function groupsOf({ groups }: Stated, line: Line): Group[] {
  return groups.filter((group) => group.line === line);
}

/** Of each list, one will do. */
function expectedStresses(line: Line): (readonly RunName[])[] {
  const catastrophe: RunName[] = line === "SLT health" ? ["Disability", ...MEDICAL_STRESSES] : ["CAT"];
  return [["Mortality", "Longevity"], ...LAPSE_STRESSES.map((stress) => [stress]), ["Expenses"], catastrophe];
}

function* absentStresses(stated: Stated, { riskMargin }: Valuation): Iterable<string> {
  for (const line of LIFE_LINES) {
    const groups = groupsOf(stated, line);
    if (!groups.length) continue;
    const isGiven = (run: RunName): boolean => groups.some(({ runs }) => runs.has(run));
    for (const absent of expectedStresses(line).filter((runs) => !runs.some(isGiven)))
      yield `liabilities: no group of ${line} has the run ${listed(absent)}, so that risk is taken as nil. ${REMEDY}`;
    if (!riskMargin.byLine.get(line)?.standAlone)
      yield `liabilities: no stress raises the provisions of ${line}, so its charge is 0. A run holds the whole amounts, not their change from Base.`;
  }
}

const BEARS: Partial<Record<MarketRun, (position: Position) => boolean>> = {
  "Equity type 1": ({ equityClass }) => equityClass === "equity1",
  "Equity type 2": ({ equityClass }) => equityClass !== undefined && equityClass !== "equity1",
  Property: ({ type }) => type === "property",
  Spread: (position) => creditExposure(position) !== 0 && !isSecuritisation(position.sector),
};

/** The fees that are lost when the units fall belong in the SCR (EIOPA Q&A 1894). */
function* absentFeeRuns(stated: Stated): Iterable<string> {
  const backing = stated.assets.holdings.filter(isUnitLinked);
  for (const [run, bears] of Object.entries(BEARS)) {
    const exposed = backing.find(({ position }) => bears(position));
    if (exposed && !groupsOf(stated, "Unit-linked").some(({ runs }) => runs.has(run as MarketRun)))
      yield `liabilities: no Unit-linked group has the run ${run}, though the unit-linked asset ${exposed.position.id} bears that risk. The fees that would be lost are missing from the SCR.`;
  }
}

function* absentBonusRuns({ groups, assets }: Stated): Iterable<string> {
  const withBonuses = groups.filter(({ runs }) =>
    [...runs.values()].some(({ discretionary }) => discretionary.some(Boolean)),
  );
  const own = assets.holdings.filter((holding) => !isUnitLinked(holding));
  const borne = MARKET_RUNS.filter((run) => !BEARS[run] || own.some(({ position }) => BEARS[run]?.(position)));
  for (const run of borne) {
    const lacking = withBonuses.filter(({ runs }) => !runs.has(run)).map(({ name }) => name);
    if (lacking.length)
      yield `liabilities: there is no run ${run} for ${someOf(lacking)}, whose Discretionary benefits therefore do not respond to that shock.`;
  }
  for (const { name, runs } of withBonuses) {
    const bare = [...runs].filter(([, { discretionary }]) => !discretionary.some(Boolean)).map(([run]) => run);
    if (bare.length)
      yield `liabilities: ${name} has no Discretionary benefits under ${listed(bare)}, so they are taken to be cut in full there.`;
  }
}

function earningLines({ volumes }: Stated): Line[] {
  return volumes.filter(({ grossEarned }) => grossEarned > 0).map(({ line }) => line);
}

function* absentProvisions(stated: Stated): Iterable<string> {
  const lines = earningLines(stated);
  for (const line of lines) {
    const groups = groupsOf(stated, line);
    const absent = isSegment(line)
      ? ["claims", "premium"].filter((kind) => !groups.some(({ provision }) => provision === kind))
      : [];
    if (!groups.length) yield `liabilities: ${line} has Gross earned premiums, but no group.`;
    else if (absent.length) yield `liabilities: ${line} has Gross earned premiums, but no ${absent[0]} provision.`;
  }
  if (lines.some(isSegment) && lines.some((line) => kindOfLine(line) === "life"))
    yield "volumes: both life and non-life lines have Gross earned premiums. A composite insurer needs two reference undertakings and notional MCRs, and the job has one of each.";
}

/** A segment that gives this share of its premiums to reinsurers should expect something back. */
const MATERIAL_CESSION = 0.1;

function* absentCessions(stated: Stated): Iterable<string> {
  const cedes = stated.groups.some(({ runs }) => runs.get("Base")?.ceded.some(Boolean));
  const ceding = stated.volumes.filter(
    ({ segment, grossEarned }) =>
      segment && sum(pluck(segment.rows, "lastPremium")) < (1 - MATERIAL_CESSION) * grossEarned,
  );
  if (ceding.length && !cedes)
    yield `liabilities: there are no Ceded flows, though the Last premium of ${someOf(pluck(ceding, "line"))} is well below the gross. Nothing is taken to be recoverable.`;
  const reinsurers = reinsurersOf(stated).filter(({ share }) => share);
  if (reinsurers.length && !cedes && !ceding.length && !stated.catastrophes.some(isReinsured))
    yield `liabilities: there are no Ceded flows, though counterparties names the reinsurer ${reinsurers[0].name}. Nothing is taken to be recoverable.`;
}

/** Of each list, one will do. A risk with numbers, such as Liability 4, is found by its first word. */
const CATASTROPHES: Partial<Record<SegmentName, (readonly string[])[]>> = {
  "Motor liability": [["Motor"]],
  Marine: [["Vessel", "Platform", "Aviation", "Other 1"]],
  Fire: [["Fire"], PERILS],
  "General liability": [["Liability"]],
  Credit: [["Credit"]],
  Miscellaneous: [["Other 3"]],
  "NP property": [["NP property"]],
};
const HEALTH_CATASTROPHES = [["Mass accident", "Accident concentration", "Pandemic"]];

function* absentCatastrophes(stated: Stated): Iterable<string> {
  const isGiven = (name: string): boolean => stated.catastrophes.some(({ risk }) => risk.startsWith(name));
  for (const line of earningLines(stated)) {
    const expected = kindOfLine(line).endsWith("health") ? HEALTH_CATASTROPHES : CATASTROPHES[line as SegmentName];
    for (const absent of expected?.filter((risks) => !risks.some(isGiven)) ?? [])
      yield `catastrophe: ${line} has Gross earned premiums, but there is no exposure for ${listed(absent)}, so that risk is taken as nil.`;
  }
}
