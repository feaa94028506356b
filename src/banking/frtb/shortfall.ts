// The charges of the internal models approach: expected shortfall, IMCC and SES.
import { pluck, sum, sumOfSquares } from "../../core/arrays";
import { column, parameterColumn } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { INTERNAL_MODEL, LIQUIDITY_HORIZONS } from "./parameters";

/** How many base horizons each liquidity horizon adds to the one before: 1, 1, 2, 2, 6. */
function horizonWeights(): number[] {
  const days = pluck(LIQUIDITY_HORIZONS, "value");
  return days.map((horizon, at) => (horizon - (days[at - 1] ?? 0)) / days[0]);
}

/** `shortfalls` are over the base horizon, each shocking only the factors with that liquidity horizon or a longer one. */
export function liquidityAdjustedShortfall(shortfalls: readonly number[]): number {
  return Math.sqrt(sum(horizonWeights().map((weight, at) => weight * shortfalls[at] ** 2)));
}

export function explainShortfall(w: Workings, shortfall: number): void {
  w.table("Liquidity horizons", [
    parameterColumn("horizon", "Horizon in days", LIQUIDITY_HORIZONS),
    column("weight", "Weight", "(horizon[i] - horizon[i-1]) / horizon[1]", horizonWeights()),
  ]);
  w.step("es", "Expected shortfall", "SQRT(SUMPRODUCT(weight, es_by_horizon, es_by_horizon))", shortfall, "MAR33.4");
}

/** The stress losses of non-modellable factors. Idiosyncratic credit and equity factors are uncorrelated. */
type StressLosses = Record<"other" | "credit" | "equity", readonly number[]>;
type StressCharge = Record<keyof StressLosses | "total", number>;

export function stressCharge(losses: StressLosses): StressCharge {
  const rho = INTERNAL_MODEL.stressCorrelation.value;
  const other = Math.sqrt((rho * sum(losses.other)) ** 2 + (1 - rho ** 2) * sumOfSquares(losses.other));
  const [credit, equity] = [losses.credit, losses.equity].map((group) => Math.sqrt(sumOfSquares(group)));
  return { other, credit, equity, total: other + credit + equity };
}

export function explainStressCharge(w: Workings, charge: StressCharge): void {
  w.parameter("rho", INTERNAL_MODEL.stressCorrelation);
  const parts = [
    ["other", "Other factors", "SQRT((rho * SUM(other)) ^ 2 + (1 - rho ^ 2) * SUMSQ(other))"],
    ["credit", "Idiosyncratic credit factors", "SQRT(SUMSQ(credit))"],
    ["equity", "Idiosyncratic equity factors", "SQRT(SUMSQ(equity))"],
  ] as const;
  for (const [name, label, formula] of parts) w.step(`${name}Charge`, label, w.has(name) ? formula : "0", charge[name]);
  w.step("ses", "SES", "otherCharge + creditCharge + equityCharge", charge.total, "MAR33.17");
}

/** The expected shortfalls of all risk classes together, or of one alone. */
export interface ClassShortfall {
  isAll: boolean;
  /** The reduced set of factors, in the period of stress. */
  stressed: number;
  /** The full and the reduced set, in the last 12 months. Absent if the reduced set is the full one. */
  current?: { full: number; reduced: number };
}

interface ModellableCharge {
  scaled: number[];
  diversified: number;
  undiversified: number;
  imcc: number;
}

export function modellableCharge(classes: readonly ClassShortfall[]): ModellableCharge {
  const scaled = classes.map(
    ({ stressed, current }) => stressed * (current ? Math.max(1, current.full / current.reduced) : 1),
  );
  const diversified = scaled[classes.findIndex(({ isAll }) => isAll)];
  const undiversified = sum(scaled.filter((_, at) => !classes[at].isAll));
  const weight = INTERNAL_MODEL.diversifiedWeight.value;
  return { scaled, diversified, undiversified, imcc: weight * diversified + (1 - weight) * undiversified };
}

export function explainModellableCharge(
  w: Workings,
  classes: readonly ClassShortfall[],
  charge: ModellableCharge,
): void {
  const scaling = (row: number): string =>
    `shortfalls.stressed[i]${classes[row - 1].current ? " * MAX(1, shortfalls.fullCurrent[i] / shortfalls.reducedCurrent[i])" : ""}`;
  w.table("Scaled to the full set of factors", [column("scaled", "Stressed ES", scaling, charge.scaled, "MAR33.6")]);
  w.step("diversified", "Diversified", 'SUMIF(shortfalls.class, "all", scaled)', charge.diversified, "MAR33.13");
  w.step("undiversified", "Undiversified", "SUM(scaled) - diversified", charge.undiversified, "MAR33.14");
  w.parameter("weight", INTERNAL_MODEL.diversifiedWeight);
  w.step("imcc", "IMCC", "weight * diversified + (1 - weight) * undiversified", charge.imcc, "MAR33.15");
}
