import { oneTo } from "../../core/arrays";
import { mean, percentile } from "../../core/statistics";
import { summaryColumn } from "../../core/steps";
import { camelCase } from "../../core/text";
import type { Work } from "../../core/work";
import type { Workings } from "../../core/workings";
import { MarketPaths } from "./paths";
import { collateralAt, timelineOf } from "./portfolio";
import type { Market, Simulation, Trade } from "./portfolio";
import { nettingSets, noValue } from "./valuation";

/**
 * By date, just before that date's payments, in money of that date. Expectations are under the forward measure,
 * so that today's discount factor gives their present value.
 */
type ExposureProfile = Record<keyof typeof MEANINGS, number[]>;

const MEANINGS = {
  Time: "The steps, each whole year, and every payment",
  EE: "The mean of what is owed to the bank, after netting and collateral",
  ENE: "The mean of what the bank owes, as a positive amount",
  PFE: "The exposure that is passed on 5% of the risk-neutral paths",
  Collateral: "The mean collateral held; negative if posted",
  "EE error": "The standard error of EE",
};

const PFE_LEVEL = 0.95;

/** Each netting set is netted and collateralised on its own, and the sets are added on each path. */
export function* exposureProfile(
  trades: readonly Trade[],
  market: Market,
  simulation: Simulation,
): Work<ExposureProfile> {
  const { times } = timelineOf(trades, market, simulation);
  const paths = new MarketPaths(market, times, simulation, "risk-neutral");
  const sets = nettingSets(trades, paths);
  const count = simulation.paths;
  const profile: ExposureProfile = { Time: times, EE: [], ENE: [], PFE: [], Collateral: [], "EE error": [] };
  for (const time of times) {
    if (time) paths.advance();
    const [owed, owing, held] = oneTo(3).map(() => new Float64Array(count));
    for (const [counterparty, valuers] of sets) {
      const total = noValue(count);
      for (const addTo of valuers) yield addTo(total);
      for (let path = 0; path < count; path++) {
        const collateral = collateralAt(total.value[path], counterparty);
        owed[path] += Math.max(total.value[path] - collateral, 0);
        owing[path] += Math.max(collateral - total.value[path], 0);
        held[path] += collateral;
      }
    }
    const discount = market.curve.discount(time);
    const weighted = (amounts: Float64Array): Float64Array =>
      amounts.map((amount, path) => (amount * paths.deflator[path]) / discount);
    const exposures = weighted(owed);
    const expected = mean(exposures);
    profile.EE.push(expected);
    profile["EE error"].push(
      time && Math.sqrt(mean(exposures.map((exposure) => (exposure - expected) ** 2)) / (count - 1)),
    );
    profile.ENE.push(mean(weighted(owing)));
    profile.Collateral.push(mean(weighted(held)));
    profile.PFE.push(percentile(owed.sort(), PFE_LEVEL));
  }
  return profile;
}

export function explainExposureProfile(w: Workings, profile: ExposureProfile): void {
  w.simulation();
  const headers = Object.keys(MEANINGS) as (keyof ExposureProfile)[];
  w.table(
    "The profile",
    headers.map((header) => summaryColumn(camelCase(header), header, profile[header], MEANINGS[header])),
  );
}
