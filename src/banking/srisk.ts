// SRISK (Brownlees and Engle, 2017): the capital that a bank would lack after a fall of the market.
import { sum } from "../core/arrays";
import { column } from "../core/steps";
import type { Workings } from "../core/workings";
import { SRISK } from "./frtb/parameters";

export interface ListedBank {
  /** At book value. */
  debt: number;
  /** At market value. */
  equity: number;
  /** The long-run marginal expected shortfall, the share of equity lost in a crisis; or what it is estimated from. */
  measure: "LRMES" | "MES" | "Beta";
  value: number;
}

type SystemicRisk = Record<"Leverage" | "LRMES" | "SRISK" | "Share", number[]>;

/** A surplus is a negative SRISK. It does not help another bank, so shares are of the shortfalls alone. */
export function systemicRisk(banks: readonly ListedBank[], capitalRatio: number): SystemicRisk {
  const losses = banks.map(({ measure, value }) =>
    measure === "LRMES"
      ? value
      : 1 - (measure === "MES" ? Math.exp(-SRISK.mesScale.value * value) : (1 - SRISK.marketFall.value) ** value),
  );
  const shortfalls = banks.map(
    ({ debt, equity }, at) => capitalRatio * debt - (1 - capitalRatio) * equity * (1 - losses[at]),
  );
  const total = sum(shortfalls.filter((shortfall) => shortfall > 0));
  return {
    Leverage: banks.map(({ debt, equity }) => (debt + equity) / equity),
    LRMES: losses,
    SRISK: shortfalls,
    Share: shortfalls.map((shortfall) => (shortfall > 0 ? shortfall / total : 0)),
  };
}

const LOSS_FORMULAS = {
  LRMES: "banks.lrmes[i]",
  MES: "1 - EXP(-mesScale * banks.mes[i])",
  Beta: "1 - (1 - marketFall) ^ banks.beta[i]",
};

export function explainSystemicRisk(w: Workings, banks: readonly ListedBank[], risk: SystemicRisk): void {
  if (w.has("banks.mes")) w.parameter("mesScale", SRISK.mesScale);
  if (w.has("banks.beta")) w.parameter("marketFall", SRISK.marketFall);
  const shortfall = "capital_ratio * banks.debt[i] - (1 - capital_ratio) * banks.equity[i] * (1 - lrmes[i])";
  w.table("The capital shortfall in a crisis", [
    column("leverage", "Leverage", "(banks.debt[i] + banks.equity[i]) / banks.equity[i]", risk.Leverage),
    column("lrmes", "LRMES", (row) => LOSS_FORMULAS[banks[row - 1].measure], risk.LRMES),
    column("srisk", "SRISK", shortfall, risk.SRISK, "Brownlees and Engle (2017)"),
    column("share", "Share", 'IF(srisk[i] > 0, srisk[i] / SUMIF(srisk, ">0"), 0)', risk.Share),
  ]);
}
