// The sheet `liabilities`: the runs, as groups of dated cash flows.
import type { Argument } from "../../../cells/argument";
import { largest } from "../../../core/arrays";
import { listed, show } from "../../../core/text";
import { MEDICAL_STRESSES } from "../../underwriting/lifeRisk";
import { isStress } from "../../underwriting/runs";
import type { Flows, Group, Line, RunName } from "../../underwriting/runs";
import { readRuns } from "../../underwriting/runsInput";
import type { Entry } from "../../underwriting/runsInput";
import type { Calendar } from "../../underwriting/runTimesInput";
import { someOf } from "../checks/words";
import { hasCurves, lastYearOf } from "../curves/rates";
import type { Rates } from "../curves/rates";
import type { RiskFreeCurves } from "../curves/riskFreeCurves";
import { isSegment, runBeside } from "../liabilities";
import type { LiabilityGroup, OtherRun } from "../liabilities";
import type { Faults } from "./sheetsInput";

/** Every group that cannot be valued is a fault. */
export function readLiabilities(
  sheet: Argument,
  calendar: Calendar,
  faultOf: (group: Group) => string | undefined,
  faults: Faults,
): Group[] {
  const repeats = new RepeatedRuns();
  const groups = readRuns(sheet, calendar, (entry) => repeats.add(entry));
  if (repeats.groups.size)
    sheet.warn(
      `in ${someOf([...repeats.groups])}, the first amount of a run comes again for the same time. Rows add up, so a run that stands twice counts twice.`,
    );
  for (const fault of groups.flatMap((group) => faultOf(group) ?? [])) faults.add(fault);
  // A place leads back to every cell of the sheet, which may be large.
  return groups.map((group) => ({ ...group, place: placeCalled(group.place.describe()) }));
}

function placeCalled(description: string): Group["place"] {
  return { describe: () => description };
}

/** Finds the runs that were pasted twice, by their first amount. */
class RepeatedRuns {
  readonly groups = new Set<string>();
  private readonly firsts = new Map<string, Partial<Record<RunName, Entry>>>();

  add(entry: Entry): void {
    const { group, run, value, type, time } = entry;
    let runs = this.firsts.get(group);
    if (!runs) this.firsts.set(group, (runs = {}));
    const first = (runs[run] ??= entry);
    if (first.value === value && first !== entry && first.type === type && first.time?.years === time?.years)
      this.groups.add(group);
  }
}

/** What stands in the way of valuing a group, with its place. */
export function faultOfGroup(group: Group, rates: Rates | undefined, reporting: string): string | undefined {
  const cause = faultOfTraits(group) ?? (rates && faultOfCurves(group, rates, reporting));
  return cause && `${group.place.describe()}: the group ${show(group.name)} ${cause}`;
}

function faultOfTraits({ line, times, duration, runs }: Group): string | undefined {
  if (!line) return "has no Line.";
  if (!times && duration === undefined)
    return "has present values, which need its Duration to respond to interest rates.";
  const stresses = [...runs.keys()].filter(isStress);
  if (isSegment(line)) {
    if (stresses.length)
      return `is of the segment ${line}, whose risk comes from its volumes. It cannot have the run ${listed(stresses)}.`;
    return undefined;
  }
  if (!stresses.length)
    return "has no stress, so its underwriting risk would be nil. Give its runs under the stresses.";
  if (line === "SLT health" && runs.has("CAT"))
    return "is SLT health, whose catastrophe risk is given in the sheet catastrophe. Remove its run CAT.";
  const medical = MEDICAL_STRESSES.find((stress) => runs.has(stress));
  return medical && line !== "SLT health" ? `has the run ${medical}, which is for SLT health only.` : undefined;
}

function faultOfCurves({ currency, times, duration = 0 }: Group, rates: Rates, reporting: string): string | undefined {
  const code = currency ?? reporting;
  if (!hasCurves(rates, code))
    return `is in ${code}, for which there are no curves. Give them in the sheet more curves.`;
  const last = largest(times ?? [duration]);
  const end = lastYearOf(rates, code);
  return last > end ? `runs ${show(last)} years, but the curves of ${code} end at ${show(end)}.` : undefined;
}

/** The groups have no faults. `runsCurves` are those that the insurer's model used, which present values need. */
export function toLiabilityGroups(
  groups: readonly Group[],
  reporting: string,
  runsCurves: RiskFreeCurves,
): LiabilityGroup[] {
  // Groups with the same times share one list of them, and so their discount factors.
  const sharedTimes = new Map<string, readonly number[]>();
  return groups.map((group) => {
    const { name, line, provision, currency = reporting, region, duration = 0 } = group;
    const { times = [duration] } = group;
    const key = times.join();
    if (!sharedTimes.has(key)) sharedTimes.set(key, times);
    const runs = new Map(group.runs);
    if (!group.times)
      for (const [run, values] of runs) runs.set(run, asPayment(values, run, duration, runsCurves, currency));
    const base = runs.get("Base") as Flows;
    runs.delete("Base");
    return {
      name,
      line: line as Line,
      provision,
      currency,
      region,
      times: sharedTimes.get(key) ?? times,
      base,
      runs: new Map([...runs].map(([run, flows]) => [run as OtherRun, runBeside(base, flows)])),
    };
  });
}

const CURVE_OF_RUN: Partial<Record<RunName, "up" | "down">> = { "Interest up": "up", "Interest down": "down" };

/** The payment at `years` that has these present values, on the curve that the run was made on. */
function asPayment(values: Flows, run: RunName, years: number, curves: RiskFreeCurves, currency: string): Flows {
  const discount = curves.forProvisions(currency)[CURVE_OF_RUN[run] ?? "zero"].discount(years);
  const grown = ([value]: number[]): number[] => [value / discount];
  return { amount: grown(values.amount), discretionary: grown(values.discretionary), ceded: grown(values.ceded) };
}
