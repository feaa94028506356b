import type { Stress } from "../../underwriting/runs";

/** Added to rates and spreads, as decimals. */
export const ADDED_MOVES = ["Rates", "VA", "Government spreads", "Corporate spreads"] as const;
/** Relative changes: −0.25 is a fall of a quarter. */
export const RELATIVE_MOVES = ["Equity", "Property", "Currency", "Reserves"] as const;

/** `Loss` is an amount before tax. Under a stress's name stands a multiple of that stress. */
export type Move = (typeof ADDED_MOVES)[number] | (typeof RELATIVE_MOVES)[number] | "Loss" | Stress;
export type Moves = Partial<Record<Move, number>>;

export interface Scenario {
  name: string;
  moves: Moves;
}

export function multiplied(moves: Moves, multiple: number): Moves {
  return Object.fromEntries(Object.entries(moves).map(([move, size]) => [move, size * multiple]));
}

/** What a relative move multiplies by. */
export function growth(moves: Moves, move: (typeof RELATIVE_MOVES)[number]): number {
  return 1 + (moves[move] ?? 0);
}
