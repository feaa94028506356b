import { pluck } from "../../core/arrays";
import type { Workings } from "../../core/workings";
import type { Position } from "../positions/position";
import { nameOf, perPosition } from "../positions/positionSteps";
import type { Fund, Holding, Stake } from "./holding";

/** Every stake that the holdings are held through, outer ones first. */
function stakesOf(holdings: readonly Holding[]): Stake[] {
  const stakes = new Set<Stake>();
  const add = (stake?: Stake): void => {
    if (!stake || stakes.has(stake)) return;
    add(stake.parent);
    stakes.add(stake);
  };
  for (const { stake } of holdings) add(stake);
  return [...stakes];
}

/** Each row that the holdings rest on, once. */
export function positionsBehind(holdings: readonly Holding[]): Position[] {
  return [...new Set([...pluck(holdings, "position"), ...pluck(stakesOf(holdings), "position")])];
}

/** The formula for an amount of a holding, from that for its position's row. */
export type Scaling = (holding: Holding, formula: string) => string;

function scaleNames(holdings: readonly Holding[]): Map<Stake, string> {
  return new Map(stakesOf(holdings).map((stake, at) => [stake, `scale${at + 1}`]));
}

/** For formulas that follow `explainLookThrough`. */
export function scalingOf(holdings: readonly Holding[]): Scaling {
  const names = scaleNames(holdings);
  return ({ stake }, formula) => (stake ? `${names.get(stake)} * (${formula})` : formula);
}

/** The value of each of `positionsBehind` must be defined. */
export function explainLookThrough(w: Workings, holdings: readonly Holding[]): Scaling {
  const names = scaleNames(holdings);
  const scaled = scalingOf(holdings);
  const funds: Fund[] = [...new Set(pluck([...names.keys()], "fund"))];
  if (funds.length) w.section("Look-through", "A fund's rows are scaled to add up to what is held of it.");
  for (const [at, { id, rows }] of funds.entries()) {
    const positions = pluck(rows, "position");
    const values = perPosition(`fund${at + 1}`, "Value", positions, (p) => `${p}.value`, pluck(positions, "value"));
    w.table(`The rows of ${id}`, [values], pluck(positions, "id"));
  }
  for (const [stake, name] of names) {
    const { position, fund, parent, scale } = stake;
    const held = scaled({ position, stake: parent }, `${nameOf(position)}.value`);
    w.step(name, `Share held of ${fund.id}`, `${held} / SUM(fund${funds.indexOf(fund) + 1})`, scale, "DR Art. 84");
  }
  return scaled;
}
