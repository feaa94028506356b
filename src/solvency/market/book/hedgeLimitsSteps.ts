import type { Workings } from "../../../core/workings";
import type { Holding } from "../../../pricing/funds/holding";
import { nameOf } from "../../../pricing/positions/positionSteps";
import type { LimitedContract, Netted } from "./hedgeLimits";
import type { LossFormulas } from "./lossesSteps";
import type { Move } from "./portfolio";

/** Each leg's `p.counted` must be defined. Scales the `formulas` of the legs, and leaves `hedge1.share` and `hedge1.inUSD`. */
export function explainLimits(
  w: Workings,
  contracts: readonly LimitedContract[],
  formulas: ReadonlyMap<Holding, LossFormulas>,
): void {
  if (contracts.length)
    w.section("Hedges that do not count in full", "A contract's gain in a scenario is scaled, and its loss is not.");
  const added = ({ terms }: Netted): string =>
    terms.map(({ leg, part }) => `(${formulas.get(leg.holding)?.[part]})`).join(" + ");
  for (const [at, { legs, share, scenarios, exposures }] of contracts.entries()) {
    const hedge = `hedge${at + 1}`;
    const { id } = legs[0].holding.position;
    const shares = legs.map(({ holding }) => `${nameOf(holding.position)}.counted`);
    w.step(`${hedge}.share`, `Share of a gain of ${id} that counts`, `MIN(${shares.join(", ")})`, share, "DR Art. 209");
    for (const exposure of exposures)
      w.step(`${hedge}.in${exposure.name}`, `Its exposure to ${exposure.name}`, added(exposure), exposure.amount);
    for (const [place, scenario] of scenarios.entries()) {
      const loss = `${hedge}.loss${place + 1}`;
      w.step(loss, `Its loss, ${scenario.name}`, added(scenario), scenario.amount);
      for (const { leg, part } of scenario.terms) {
        const own = formulas.get(leg.holding) as LossFormulas;
        own[part] = `IF(${loss} < 0, ${hedge}.share, 1) * (${own[part]})`;
      }
    }
  }
}

/** The names of a contract's share and exposure, if it has one to that currency. */
function stepsOf(contracts: readonly LimitedContract[], at: number, currency: string): [string, string] | undefined {
  if (!contracts[at]?.exposures.some(({ name }) => name === currency)) return undefined;
  return [`hedge${at + 1}.share`, `hedge${at + 1}.in${currency}`];
}

/** What follows a currency's net exposure in the formula for `exposureTo`. */
export function uncountedFormula(contracts: readonly LimitedContract[], currency: string, move: Move): string {
  const terms = contracts.map((_, at) => stepsOf(contracts, at, currency)).filter((steps) => steps !== undefined);
  const gain = move === "fall" ? "MIN" : "MAX";
  return terms.map(([share, exposure]) => ` - (1 - ${share}) * ${gain}(${exposure}, 0)`).join("");
}

/** What follows a holding's exposure in the formula for `countedShare`. `direction` is above 0 for a fall, and below for a rise. */
export function countedFormula(
  contracts: readonly LimitedContract[],
  holding: Holding,
  currency: string,
  direction: string,
): string {
  const at = contracts.findIndex(({ legs }) => legs.some((leg) => leg.holding === holding));
  const [share, exposure] = stepsOf(contracts, at, currency) ?? [];
  return share ? ` * IF(${direction} * ${exposure} < 0, ${share}, 1)` : "";
}
