// Look-through (DR Art. 84): a fund that has rows is replaced by them, scaled to add up to what is held of it.
import type { Position, PositionType } from "../positions/position";

export interface Fund {
  id: string;
  /** Each row, and for a row that is a fund with rows, that fund. */
  rows: { position: Position; fund?: Fund }[];
  /** The sum of the rows' values. */
  total: number;
  /** How many holdings it is replaced by. */
  size: number;
}

/** What is held of a fund, directly or through `parent`. */
export interface Stake {
  position: Position;
  fund: Fund;
  /** What the amounts of the fund's rows are multiplied by. */
  scale: number;
  isUnitLinked: boolean;
  /** The equity among its rows is long-term equity. */
  isLongTerm: boolean;
  parent?: Stake;
}

/** A position as it counts: directly, or through a stake in a fund. */
export interface Holding {
  position: Position;
  stake?: Stake;
}

export function scaleOf({ stake }: Holding): number {
  return stake ? stake.scale : 1;
}

export function valueOf(holding: Holding): number {
  return scaleOf(holding) * holding.position.value;
}

export function isUnitLinked({ position, stake }: Holding): boolean {
  return position.isUnitLinked || (stake !== undefined && stake.isUnitLinked);
}

const PLAIN_EQUITY = new Set<PositionType>(["equity", "equity type 1", "equity type 2"]);

/** A copy, since the same fund may also be held otherwise. */
export function asLongTerm(position: Position): Position {
  return { ...position, type: "long-term equity", equityClass: "equity1" };
}

/** Appends the holdings that a stake in `fund` stands for. */
export function lookThrough(held: Holding, fund: Fund, holdings: Holding[] = []): Holding[] {
  const scale = valueOf(held) / fund.total;
  const isLongTerm = Boolean(held.position.isLongTerm || held.stake?.isLongTerm);
  const stake = {
    position: held.position,
    fund,
    scale,
    isUnitLinked: isUnitLinked(held),
    isLongTerm,
    parent: held.stake,
  };
  for (const { position, fund: inner } of fund.rows) {
    if (inner) lookThrough({ position, stake }, inner, holdings);
    else
      holdings.push({
        position: isLongTerm && PLAIN_EQUITY.has(position.type) ? asLongTerm(position) : position,
        stake,
      });
  }
  return holdings;
}
