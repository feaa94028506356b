import { pluck, sumOfSquares } from "../../core/arrays";
import { isExempt, UNRATED } from "../../law/creditQuality";
import type { CreditSector } from "../../law/creditQuality";
import { REGIONAL_FACTOR } from "../../law/parameters/assets";
import { CONCENTRATION } from "../../law/parameters/market";
import type { ParameterDefinition, Regime } from "../../law/regime";
import { nameKey } from "../../pricing/positions/position";

export interface Exposure {
  issuer: string;
  /** Tells one covered bond from another. Without it, an issuer's covered rows of one step are one bond. */
  id?: string;
  value: number;
  sector: CreditSector | "property";
  step: number;
}

/** The exposures that count together. Each building and each covered bond is a name of its own. */
interface SingleName {
  label: string;
  kind: "ordinary" | "sovereign" | "regional" | "covered" | "property";
  /** Places in the list of exposures. */
  members: number[];
  /** Net of short positions, and without them. */
  value: number;
  long: number;
  step: number;
  charge: number;
}

export interface Concentration {
  names: SingleName[];
  total: number;
}

/** Covered bonds of a worse step have the ordinary threshold (DR Art. 187(1)). */
export const WORST_FAVOURED_COVERED = 1;
/** Keeps binary noise from rounding a whole step up. */
const NOISE = 1e-9;

/** Gathers exposures by name (DR Art. 182-187). A name's step is the mean of its long exposures' by value, rounded up. */
export class SingleNames {
  private count = 0;
  private readonly unratedStep: number;
  /** Until they are charged, `step` is the sum of value × step. */
  private readonly byName = new Map<string, SingleName>();
  // Most issuers stand many times, so a spelling that comes again is remembered.
  private readonly bySpelling: Record<SingleName["kind"], Map<string, SingleName>> = {
    ordinary: new Map(),
    sovereign: new Map(),
    regional: new Map(),
    covered: new Map(),
    property: new Map(),
  };

  /** Without `listsMembers`, which only the workings and the shares need, each name's `members` stay empty. */
  constructor(
    private readonly regime: Regime,
    private readonly listsMembers: boolean,
  ) {
    this.unratedStep = regime.value(CONCENTRATION.unratedStep);
  }

  add({ issuer, id, value, sector, step }: Exposure): void {
    const at = this.count++;
    if (isExempt(sector) || !value) return;
    const kind = kindOf(sector, step);
    // At any step, and apart from its issuer's other bonds (EIOPA Q&As 1454, 1506 and 1693).
    const spelling = kind === "covered" ? (id ?? `${issuer}, CQS ${step}`) : issuer;
    const name = this.bySpelling[kind].get(spelling) ?? this.nameOf(spelling, kind);
    if (this.listsMembers) name.members.push(at);
    name.value += value;
    if (value < 0) return;
    name.long += value;
    name.step += value * (step === UNRATED ? this.unratedStep : step);
  }

  /** Call it once, after the last exposure. */
  charged(assets: number): Concentration {
    const names = [...this.byName.values()];
    for (const name of names) {
      name.step = name.long ? Math.max(Math.ceil(name.step / name.long - NOISE), 0) : 0;
      const { threshold, factor } = termsOf(name);
      name.charge = this.regime.value(factor) * Math.max(name.value - this.regime.value(threshold) * assets, 0);
    }
    return { names, total: Math.sqrt(sumOfSquares(pluck(names, "charge"))) };
  }

  private nameOf(issuer: string, kind: SingleName["kind"]): SingleName {
    const spelling = nameKey(issuer);
    const key = kind === "ordinary" ? spelling : `${spelling} (${kind})`;
    const label = kind === "ordinary" ? issuer : `${issuer} (${kind})`;
    const known = this.byName.get(key);
    const name = known ?? { label, kind, members: [], value: 0, long: 0, step: 0, charge: 0 };
    if (known) this.bySpelling[kind].set(issuer, name);
    else this.byName.set(key, name);
    return name;
  }
}

export function concentration(exposures: readonly Exposure[], assets: number, regime: Regime): Concentration {
  const names = new SingleNames(regime, true);
  for (const exposure of exposures) names.add(exposure);
  return names.charged(assets);
}

function kindOf(sector: Exposure["sector"], step: number): SingleName["kind"] {
  if (sector === "covered" || sector === "property") return sector;
  if (sector === "other regional") return "regional";
  return sector === "sovereign" && step !== UNRATED ? sector : "ordinary";
}

function termsOf({ kind, step }: SingleName): Record<"threshold" | "factor", ParameterDefinition> {
  const { thresholds, factors, sovereignFactors, coveredThreshold, propertyThreshold, propertyFactor } = CONCENTRATION;
  if (kind === "property") return { threshold: propertyThreshold, factor: propertyFactor };
  const threshold = kind === "covered" && step <= WORST_FAVOURED_COVERED ? coveredThreshold : thresholds[step];
  if (kind === "regional") return { threshold, factor: REGIONAL_FACTOR };
  return { threshold, factor: (kind === "sovereign" ? sovereignFactors : factors)[step] };
}
