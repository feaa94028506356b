// Values each segment as the worksheet functions do, and holds back a group if any of its segments is refused.
import type { JobInput, Rejection } from "../../src/batch/job";
import type { Argument } from "../../src/cells/argument";
import { readCorrelation } from "../../src/cells/correlation";
import { EXCLUSIONS, ORIGINS, SELECTIONS } from "../../src/claims/assumptionColumns";
import { exclusionsIn, priorsIn, selectionsIn } from "../../src/claims/assumptionsInput";
import { project, totalPayments } from "../../src/claims/reserve/projection";
import type { Projection } from "../../src/claims/reserve/projection";
import { claimsRisk } from "../../src/claims/risk/risk";
import type { ClaimsRisk } from "../../src/claims/risk/risk";
import { endsMonth } from "../../src/claims/triangle/axesInput";
import type { Triangle } from "../../src/claims/triangle/triangle";
import { riskWarnings } from "../../src/claims/warnings";
import { groupBy, pluck, sum } from "../../src/core/arrays";
import { isoDate, monthOf } from "../../src/core/dates";
import { InputError } from "../../src/core/errors";
import { folded, show } from "../../src/core/text";
import type { Curve } from "../../src/curves/curve";
import { readCurve } from "../../src/curves/curveInput";
import type { Period } from "../../src/ifrs17/close/book";
import { readCurves } from "../../src/ifrs17/close/flows/curvesInput";
import { historyOf } from "../../src/ifrs17/close/groupsInput";
import { paced } from "../../functions/kit/pace";
import { readClaimsFile } from "./claimsFile";
import type { FiledSegment } from "./claimsFile";
import { readSegments, rowsBySegment, settingsOf, solvencyLoadingOf } from "./segmentsInput";
import type { Segment } from "./segmentsInput";

export interface ValuedSegment extends Pick<Segment, "name" | "group"> {
  risk: ClaimsRisk;
  /** By origin. */
  paidInPeriod: number[];
  /** What its risk adjustment changes by, beside the other segments: 0 or less. */
  diversification: number;
  /** Solvency II's (Delegated Regulation, Art. 36). */
  claimsProvision?: number;
}

export interface Valuation extends Period {
  /** In the order of the table of segments. */
  segments: ValuedSegment[];
  rejected: Rejection[];
}

export async function valueSegments(
  input: JobInput,
  args: Record<string, Argument>,
  period: Period,
): Promise<Valuation> {
  const listed = readSegments(args.segments);
  const curves = readCurves(args.curves, period.start);
  const solvencyCurve = args.solvency_curve.isOmitted ? undefined : readCurve(args.solvency_curve);
  const filed = readClaimsFile(input, period);
  const isKnown = (key: string): boolean => listed.has(key) || filed.has(key);
  const selections = rowsBySegment(args.selections, SELECTIONS, isKnown);
  const exclusions = rowsBySegment(args.exclusions, EXCLUSIONS, isKnown);
  const origins = rowsBySegment(args.origins, ORIGINS, isKnown);

  async function value(key: string, segment: Segment): Promise<ValuedSegment> {
    const settings = settingsOf(segment);
    const loading = solvencyLoadingOf(segment);
    const history = historyOf(segment.row, "Curve", curves);
    if (!history.isDated(period.end)) args.curves.refuse(`no curve is dated end, ${isoDate(period.end)}.`);
    const own = filed.get(key) ?? segment.row.refuse("the file has no rows for this segment.");
    const { triangle, paidInPeriod } = own.claims(settings.isIncremental);
    refuseSplitOrigin(args.start, period.start, triangle);
    const assumptions = {
      settings,
      selections: selectionsIn(selections.get(key) ?? [], triangle),
      exclusions: exclusionsIn(exclusions.get(key) ?? [], triangle),
      priors: priorsIn(origins.get(key) ?? [], triangle),
    };
    const projection = project(triangle, assumptions, history.currentOn(period.end)?.curve);
    const risk = await paced(claimsRisk(projection));
    if (!Number.isFinite(risk.liability + (risk.errors?.mackTotal ?? 0) + (risk.measured?.tailValue ?? 0)))
      throw new InputError("its figures are too large. Check the size of its amounts and factors.");
    for (const text of riskWarnings(risk)) input.note({ kind: "Warning", text: `triangle: ${text}` }, segment.name);
    const claimsProvision = solvencyCurve && provisionOf(projection, solvencyCurve, loading);
    return { name: segment.name, group: segment.group, risk, paidInPeriod, diversification: 0, claimsProvision };
  }

  const valued: ValuedSegment[] = [];
  const faults: Fault[] = [];
  for (const [key, segment] of listed) {
    try {
      valued.push(await value(key, segment));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push({ ...segment, cause: error.message.replaceAll("valuation_date", "the valuation date (end)") });
    }
  }
  for (const [key, { name }] of filed)
    if (!listed.has(key))
      faults.push({ name, group: name, cause: "its rows are in the file, but it is not in segments. Add it there." });
  const heldBack = new Set(faults.map(({ group }) => folded(group)));
  const segments = valued.filter(({ group }) => !heldBack.has(folded(group)));
  diversify(segments, args.correlation, pluck([...listed.values()], "name"));
  return { ...period, segments, rejected: rejectionsOf(faults, listed, filed) };
}

interface Fault extends Pick<Segment, "name" | "group"> {
  cause: string;
}

/** The close tells this period's claims from past ones by their origins. */
function refuseSplitOrigin(argument: Argument, start: number, { origins }: Triangle): void {
  if (endsMonth(start) && monthOf(start + 1) % origins[0].months === 0) return;
  argument.refuse(
    `${isoDate(start)} ends no origin, so this period's claims cannot be told from past ones. Use shorter origins, or start at the last year-end and close year to date.`,
  );
}

function provisionOf(projection: Projection, curve: Curve, loading: number): number {
  const flows = { times: pluck(projection.dates, "time"), amounts: totalPayments(projection) };
  return curve.presentValue(flows) * (1 + projection.assumptions.settings.expenses + loading);
}

/** Scales every risk adjustment alike, so that they add up to their aggregate. */
function diversify(segments: readonly ValuedSegment[], argument: Argument, names: readonly string[]): void {
  if (argument.isOmitted) return;
  const correlations = readCorrelation(argument, names);
  const byName = new Map(segments.map(({ name, risk }) => [name, risk.riskAdjustment]));
  const amounts = names.map((name) => byName.get(name) ?? 0);
  const square = sum(correlations.map((row, i) => amounts[i] * sum(row.map((rho, j) => rho * amounts[j]))));
  const total = sum(amounts);
  if (square < -1e-12 * total ** 2)
    argument.refuse("its correlations contradict each other, and give a negative variance.");
  const scale = total > 0 ? Math.sqrt(Math.max(square, 0)) / total : 1;
  for (const segment of segments) segment.diversification = segment.risk.riskAdjustment * (scale - 1) || 0;
}

function rejectionsOf(
  faults: readonly Fault[],
  listed: ReadonlyMap<string, Segment>,
  filed: ReadonlyMap<string, FiledSegment>,
): Rejection[] {
  const filedByGroup = groupBy(filed, ([key]) => folded(listed.get(key)?.group ?? key));
  return [...groupBy(faults, ({ group }) => folded(group))].map(([key, own]) => ({
    row: filed.get(folded(own[0].name))?.row ?? 0,
    cause: own.map(({ name, cause }) => `segment ${show(name)}, ${cause}`).join(" "),
    group: { name: own[0].group, rows: sum(filedByGroup.get(key)?.map(([, { rows }]) => rows) ?? []) },
  }));
}
