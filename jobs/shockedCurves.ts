// A market's shocked curves under either regime, for the jobs `curves` and `impact`.
import { FSP_SHOCKS, SW_CURVE } from "../functions/curves";
import { notesOf } from "../functions/kit/gate";
import { SCR_RATE_SHOCKS } from "../functions/solvency";
import { onRows } from "../src/batch/groups";
import type { AnyRow } from "../src/batch/groups";
import type { Argument } from "../src/cells/argument";
import { isBlankOrZero } from "../src/cells/cell";
import type { Cell } from "../src/cells/cell";
import { MATURITY, SHARE } from "../src/cells/quantities";
import type { Value } from "../src/core/steps";
import { readRegime } from "../src/law/regimeInput";

type CurveSettings = Partial<Record<"ufr" | "alpha" | "coupon_freq" | "cra" | "convergence_point" | "va", Cell>>;

const QUOTE_COLUMNS = ["Maturity", "Rate", "Weight"];

/** Under 2016: the first maturity with a `Weight`, or else the last with a quote. */
export function lastLiquidPoint(rows: readonly AnyRow[]): number {
  const maturitiesWith = (header: string): number[] =>
    rows.filter((row) => row.has(header)).map((row) => row.number("Maturity", MATURITY));
  const weighted = maturitiesWith("Weight");
  return weighted.length ? Math.min(...weighted) : Math.max(...maturitiesWith("Rate"), 0) || Infinity;
}

/** Maturity, Zero, Up and Down for years 1 to 150. The functions' notes go to the call that `regime` belongs to. */
export function shockedCurves(rows: readonly AnyRow[], settings: CurveSettings, regime: Argument): Value[][] {
  const { amended } = readRegime(regime);
  const weights = rows
    .filter((row) => row.has("Weight"))
    .map((row) => [row.number("Maturity", MATURITY), row.number("Weight", SHARE)]);
  if (amended && !weights.length)
    rows[0].refuse("the 2027 curve needs the LLFR weights, in a Weight column beside their maturities.");
  const lastLiquid = amended ? Infinity : lastLiquidPoint(rows);
  const liquid = rows.filter((row) => row.number("Maturity", MATURITY) <= lastLiquid);
  const [ufr, alpha, frequency, cra, point, va] = (
    ["ufr", "alpha", "coupon_freq", "cra", "convergence_point", "va"] as const
  ).map((name) => [[settings[name] ?? null]]);
  const rules = regime.grid as Cell[][];
  function noted(result: Value[][]): Value[][] {
    // What is passed over here is of our own tables, not the user's.
    for (const note of notesOf(result)) if (note.kind !== "Passed over") regime.call.note?.(note);
    return result;
  }

  return onRows(liquid, QUOTE_COLUMNS, (table) => {
    const [maturities, rates] = [0, 1].map((column) => table.map((row) => [row[column]]));
    if (amended) return noted(FSP_SHOCKS(maturities, rates, ufr, weights, alpha, frequency, cra, va, rules));
    const hasVa = !isBlankOrZero(settings.va);
    const basicAlpha = hasVa ? undefined : alpha;
    const basic = noted(SW_CURVE(maturities, rates, ufr, basicAlpha, frequency, cra, point, undefined, rules));
    if (!hasVa) return noted(SCR_RATE_SHOCKS(basic, rules));
    const withVa = noted(SW_CURVE(maturities, rates, ufr, alpha, frequency, cra, point, va, rules));
    return noted(SCR_RATE_SHOCKS(basic, rules, withVa));
  });
}
