// The counterparty default module, DR Art. 189 and 200-202.
import { groupBy, pluck, sum } from "../../core/arrays";
import { InputError } from "../../core/errors";
import { counted, folded } from "../../core/text";
import { TYPE_1, TYPE_2, TYPE_CORRELATION } from "../../law/parameters/counterparty";
import type { Regime } from "../../law/regime";
import { defaultProbability, isType2, lossGivenDefault, TYPE_2_FACTORS } from "./exposure";
import type { Exposure } from "./exposure";

/** The variance takes every pair of them, which must not hold Excel up for seconds. */
const MOST_PROBABILITIES = 10_000;

interface AssessedExposure {
  exposure: Exposure;
  lgd: number;
  /** 0 for type 2. */
  pd: number;
  /** 0 for type 1. */
  type2Charge: number;
}

/** The type 1 exposures to one counterparty or group. */
interface SingleName {
  members: AssessedExposure[];
  lgd: number;
  pd: number;
  /** Its terms of the variance (DR Art. 201): with every name, itself included; and alone. */
  inter: number;
  intra: number;
}

export interface DefaultRisk {
  assessed: AssessedExposure[];
  names: SingleName[];
  totalLgd: number;
  /** The standard deviation of the loss on type 1 exposures (DR Art. 200(4)). */
  deviation: number;
  type1: number;
  type2: number;
  diversification: number;
  scr: number;
}

export function defaultRisk(exposures: readonly Exposure[], regime: Regime): DefaultRisk {
  const assessed = exposures.map((exposure) => assess(exposure, regime));
  const names = singleNames(assessed.filter(({ exposure }) => !isType2(exposure.type)));
  const totalLgd = sum(pluck(names, "lgd"));
  const deviation = Math.sqrt(sum(pluck(names, "inter")) + sum(pluck(names, "intra")));
  const type1 = type1Charge(deviation, totalLgd, regime);
  const type2 = sum(pluck(assessed, "type2Charge"));
  const scr = Math.sqrt(type1 ** 2 + 2 * regime.value(TYPE_CORRELATION) * type1 * type2 + type2 ** 2);
  return { assessed, names, totalLgd, deviation, type1, type2, diversification: scr - type1 - type2, scr };
}

function assess(exposure: Exposure, regime: Regime): AssessedExposure {
  const lgd = lossGivenDefault(exposure, regime);
  if (!isType2(exposure.type)) return { exposure, lgd, pd: defaultProbability(exposure, regime), type2Charge: 0 };
  return { exposure, lgd, pd: 0, type2Charge: regime.value(TYPE_2[TYPE_2_FACTORS[exposure.type]]) * lgd };
}

function singleNames(type1: readonly AssessedExposure[]): SingleName[] {
  const names = [...groupBy(type1, ({ exposure }) => folded(exposure.name)).values()].map((members) => {
    const lgd = sum(pluck(members, "lgd"));
    const expectedLoss = sum(members.map((member) => member.lgd * member.pd));
    return { members, lgd, pd: lgd ? expectedLoss / lgd : 0 };
  });
  const covariances = covariancesByProbability(names);
  return names.map(({ members, lgd, pd }) => ({
    members,
    lgd,
    pd,
    inter: lgd * (covariances.get(pd) ?? 0),
    intra: (1.5 * pd * (1 - pd) * lgd ** 2) / (2.5 - pd),
  }));
}

/** For one unit of LGD at each PD above 0: its covariance with all the names together (DR Art. 201(2)). */
function covariancesByProbability(names: readonly Pick<SingleName, "lgd" | "pd">[]): Map<number, number> {
  const atRisk = names.filter(({ pd }) => pd > 0);
  const classes = [...groupBy(atRisk, ({ pd }) => pd)].map(([pd, members]) => ({
    pd,
    weight: pd * (1 - pd) * sum(pluck(members, "lgd")),
  }));
  if (classes.length > MOST_PROBABILITIES) {
    const limit = counted(MOST_PROBABILITIES, "different PD");
    throw new InputError(`exposures: its names have more than ${limit}. Round the solvency ratios.`);
  }
  function covariance(pd: number): number {
    let total = 0;
    for (const other of classes) total += other.weight / (1.25 * (pd + other.pd) - pd * other.pd);
    return pd * (1 - pd) * total;
  }
  return new Map(classes.map(({ pd }) => [pd, covariance(pd)]));
}

function type1Charge(deviation: number, totalLgd: number, regime: Regime): number {
  if (deviation <= regime.value(TYPE_1.lowBand) * totalLgd) return regime.value(TYPE_1.lowMultiple) * deviation;
  if (deviation <= regime.value(TYPE_1.highBand) * totalLgd) return regime.value(TYPE_1.highMultiple) * deviation;
  return totalLgd;
}
