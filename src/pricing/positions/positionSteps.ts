// What the workings call a position's steps and cells.
import { column } from "../../core/steps";
import type { Step } from "../../core/steps";
import type { Curve } from "../../curves/curve";
import type { Valuation } from "../securities/securitySteps";
import type { Position } from "./position";

/** A curve in the engine and as a formula. */
export interface DescribedCurve extends Pick<Valuation, "formula"> {
  curve: Curve;
}

/** The same, with its discount factors by day. */
export type DescribedDiscounting = DescribedCurve & Pick<Valuation, "discount">;

/** `p3` for the third row of positions, `f3` for that of funds, and `r3` for that of the filed returns. */
export function nameOf({ table, index, fallback }: Position): string {
  return `${table === "filed" ? "r" : table[0]}${index + 1}${fallback?.isOtherLeg ? "b" : ""}`;
}

export function cellOf({ table, index, formulas }: Position, header: string): string {
  return formulas?.[header] ?? `${table}.${header}[${index + 1}]`;
}

/** A column with a formula for each position. */
export function perPosition(
  name: string,
  label: string,
  positions: readonly Position[],
  formula: (p: string, position: Position) => string,
  values: readonly number[],
  reference?: string,
): Step {
  return column(name, label, (row) => formula(nameOf(positions[row - 1]), positions[row - 1]), values, reference);
}
