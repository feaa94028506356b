// Two walks from one ratio to another: from the 2016 rules to those of 2027, and from one quarter to the next.
import type { Quarter } from "../quarter";
import { PARTS_OF_RULES, rulesOf } from "../rules";
import type { Regimes, Rules } from "../rules";

/** What is valued after a step. */
export interface Stage {
  name: string;
  quarter: Quarter;
  rules: Rules;
}

export function bridgeStages(quarter: Quarter, regimes: Regimes): Stage[] {
  const stages = [{ name: "2016", quarter, rules: rulesOf(regimes[2016]) }];
  for (const [at, part] of PARTS_OF_RULES.entries())
    stages.push({ name: part, quarter, rules: { ...stages[at].rules, [part]: regimes[2027] } });
  return stages;
}

export function movementStages(previous: Quarter, current: Quarter, rules: Rules): Stage[] {
  // Until the assets and liabilities are current, they may be in a currency that only the previous quarter has curves for.
  const rates = {
    published: new Map([...previous.rates.published, ...current.rates.published]),
    quoted: current.rates.quoted,
    own: new Map([...previous.rates.own, ...current.rates.own]),
  };
  const steps: Record<string, Partial<Quarter>> = {
    Rates: { rates },
    VA: { vas: current.vas },
    Assets: { assets: current.assets },
    Liabilities: { obligations: current.obligations },
    Volumes: { business: current.business },
    Other: current,
  };
  const stages = [{ name: "Previous", quarter: previous, rules }];
  for (const [at, [name, parts]] of Object.entries(steps).entries())
    stages.push({ name, quarter: { ...stages[at].quarter, ...parts }, rules });
  return stages;
}
