// Step 2: the life, health and non-life modules (DR Art. 114-163).
import { sum } from "../../../core/arrays";
import { aggregate } from "../../../law/correlation";
import { UNDERWRITING_MATRICES } from "../../../law/parameters/underwriting";
import type { Regime } from "../../../law/regime";
import { catastropheRisk } from "../../underwriting/catastrophe";
import type { CatastropheRisk } from "../../underwriting/catastrophe";
import { lifeRisk } from "../../underwriting/lifeRisk";
import type { Basis, LifeRisk } from "../../underwriting/lifeRisk";
import { premiumReserveRisk } from "../../underwriting/premiumReserve";
import type { PremiumReserveRisk, SegmentBusiness } from "../../underwriting/premiumReserve";
import { isStress, LINES } from "../../underwriting/runs";
import type { GroupValues, Line, RunValue } from "../../underwriting/runs";
import type { Insurer } from "../insurer";
import { isSegment, kindOfLine } from "../liabilities";
import type { BestEstimates, ValuedGroup } from "./bestEstimates";
import { segmentVolumes } from "./segmentVolumes";
import type { Outlook } from "./segmentVolumes";

type Modules = Record<"life" | "health" | "nonLife", number>;
type LineValues = GroupValues & { line: Line };

export interface UnderwritingRisk {
  outlook: Outlook;
  /** The runs of SCR_LIFE as present values, and the table of SCR_PREMIUM_RESERVE. */
  lifeGroups: LineValues[];
  segments: SegmentBusiness[];
  life: LifeRisk;
  sltHealth: LifeRisk;
  /** Absent without such segments. */
  nonLifePremiumReserve?: PremiumReserveRisk;
  healthPremiumReserve?: PremiumReserveRisk;
  catastrophe: CatastropheRisk;
  /** Premium and reserve risk with lapses. */
  nsltHealth: number;
  modules: Record<Basis, Modules>;
}

export function underwritingRisk(insurer: Insurer, provisions: BestEstimates, outlook: Outlook): UnderwritingRisk {
  const { catastrophes, euro } = insurer.business;
  const catastrophe = catastropheRisk(catastrophes, insurer.rules.Other, euro);
  return charged(insurer, provisions, { outlook, catastrophe }, true);
}

/** The same if nothing were ceded, which measures what the reinsurers take off the SCR (DR Art. 107). */
export function withoutReinsurance(
  insurer: Insurer,
  provisions: BestEstimates,
  reinsured: UnderwritingRisk,
): UnderwritingRisk {
  return charged(insurer, provisions, reinsured, false);
}

function charged(
  insurer: Insurer,
  provisions: BestEstimates,
  { outlook, catastrophe }: Pick<UnderwritingRisk, "outlook" | "catastrophe">,
  isReinsured: boolean,
): UnderwritingRisk {
  const { business } = insurer;
  const regime = insurer.rules.Other;
  const lifeGroups = provisions.groups
    .filter(({ group }) => !isSegment(group.line))
    .map((each) => stressedValues(each, isReinsured));
  const lifeRiskOf = (kind: string): LifeRisk =>
    lifeRisk(
      lifeGroups.filter(({ line }) => kindOfLine(line) === kind),
      regime,
    );
  const life = lifeRiskOf("life");
  const sltHealth = lifeRiskOf("SLT health");

  const segments = linesOf(insurer)
    .filter(isSegment)
    .map((name) => segmentVolumes(name, insurer, provisions, outlook, isReinsured));
  function premiumReserveOf(kind: string): PremiumReserveRisk | undefined {
    const own = segments.filter(({ name }) => kindOfLine(name) === kind);
    return own.length ? premiumReserveRisk(own, regime) : undefined;
  }
  const nonLifePremiumReserve = premiumReserveOf("non-life");
  const healthPremiumReserve = premiumReserveOf("NSLT health");

  const catastrophes = isReinsured ? catastrophe.after : catastrophe.before;
  const nonLife = aggregated(
    "non-life",
    [nonLifePremiumReserve?.scr ?? 0, catastrophes["SCR non-life CAT"], business.nonLifeLapse],
    regime,
  );
  const nsltHealth = aggregated("NSLT health", [healthPremiumReserve?.scr ?? 0, business.healthLapse], regime);
  const modulesOf = (basis: Basis): Modules => ({
    life: life[basis].scr,
    health: aggregated("health", [nsltHealth, sltHealth[basis].scr, catastrophes["SCR health CAT"]], regime),
    nonLife,
  });
  const modules = { gross: modulesOf("gross"), net: modulesOf("net") };
  return {
    outlook,
    lifeGroups,
    segments,
    life,
    sltHealth,
    nonLifePremiumReserve,
    healthPremiumReserve,
    catastrophe,
    nsltHealth,
    modules,
  };
}

function stressedValues({ group: { name, line }, base, runs }: ValuedGroup, isReinsured: boolean): LineValues {
  const counted = (value: RunValue): RunValue => (isReinsured ? value : { ...value, ceded: 0 });
  const stresses: GroupValues["stresses"] = new Map();
  for (const [run, value] of runs) if (isStress(run)) stresses.set(run, counted(value));
  return { name, line, base: counted(base), stresses };
}

/** The charges are in the order of the matrix. */
function aggregated(name: keyof typeof UNDERWRITING_MATRICES, charges: readonly number[], regime: Regime): number {
  const { matrix } = UNDERWRITING_MATRICES[name];
  return aggregate(charges, matrix.among(matrix.risks, regime));
}

export function grossTotal({ modules }: UnderwritingRisk): number {
  return sum(Object.values(modules.gross));
}

/** Those with volumes or groups, in the order of the templates. */
export function linesOf({ business, groups }: Insurer): Line[] {
  const present = new Set([...business.volumes, ...groups].map(({ line }) => line));
  return LINES.filter((line) => present.has(line));
}

/** What a line's gross life risk, or its premium and reserve risk, would be by itself. */
export function standAloneCharge(line: Line, { lifeGroups, segments }: UnderwritingRisk, regime: Regime): number {
  if (isSegment(line))
    return premiumReserveRisk(
      segments.filter(({ name }) => name === line),
      regime,
    ).scr;
  return lifeRisk(
    lifeGroups.filter((group) => group.line === line),
    regime,
  ).gross.scr;
}
