// The value of a bank to its shareholders, and a new contract's effect on it (Castagna, part II, equations 14 to 19).
import { sum } from "../../core/arrays";
import { InputError } from "../../core/errors";
import { findRoot } from "../../core/roots";
import { show } from "../../core/text";
import type { Work } from "../../core/work";
import { balanceSheets } from "./balanceSheet";
import type { BalanceSheet, BankModel } from "./balanceSheet";
import { meanOver, outcomes, standardError, unexpectedLoss } from "./outcomes";
import type { Outcomes, Statistic } from "./outcomes";
import type { Trade } from "./portfolio";

/** Each part, with the sign that it takes in the bank's value. CVA, FVA and KVA are costs. */
export const PARTS = { "Pure value": 1, "Risk premium": 1, CVA: -1, FVA: -1, LVA: 1, KVA: -1, "Limited liability": 1 };
type Part = keyof typeof PARTS;
export const PART_NAMES = Object.keys(PARTS) as Part[];

export interface Estimate {
  value: number;
  error: number;
}

export interface BankValue {
  parts: Record<Part, Statistic>;
  /** After the price. */
  total: Statistic;
  survival: Statistic;
  /** For each year, in money of its start. */
  capital: Statistic[];
  /** Under the measure of the valuation. */
  run: Outcomes;
}

/** One balance sheet under both measures, which are the same where no asset has a risk premium. */
type Sheets = Record<"riskNeutral" | "realWorld", BalanceSheet>;

export function estimate(statistic: Statistic): Estimate {
  return { value: statistic(), error: standardError(statistic) };
}

function* simulate(batches: readonly (readonly Trade[])[], model: BankModel): Work<Sheets[]> {
  const riskNeutral = yield* balanceSheets(batches, model, "risk-neutral");
  const { opening } = riskNeutral[0];
  if (!(opening > 0)) {
    throw new InputError(`bank: its cash and trades less its debt come to ${show(opening)}, so it is insolvent today.`);
  }
  const differs = model.market.assets.some(({ riskPremium }) => riskPremium);
  const realWorld = differs ? yield* balanceSheets(batches, model, "real-world") : riskNeutral;
  return batches.map((_, at) => ({ riskNeutral: riskNeutral[at], realWorld: realWorld[at] }));
}

/**
 * Every part counts only on the paths where the bank survives to the horizon. The pure value and the expected losses are
 * known better than a sample shows them, so they are taken whole, less their share on the paths where the bank fails.
 */
function valued({ riskNeutral, realWorld }: Sheets, price: number, model: BankModel): BankValue {
  const { bank, market, timeline } = model;
  const isReal = bank.measure === "real-world";
  const real = outcomes(realWorld, price, model);
  const run = isReal || riskNeutral === realWorld ? real : outcomes(riskNeutral, price, model);
  const { sheet, survives } = run;
  const average = (valueOn: (path: number) => number): Statistic => meanOver(survives.length, valueOn);
  const survival = average((path) => real.survives[path]);
  const { years } = timeline;
  const capital = real.yearlyLosses.map((losses, year): Statistic => {
    const deflated = unexpectedLoss(losses, bank.confidence);
    return (without) => deflated(without) / market.curve.discount(years[year]);
  });
  const premium = bank.capitalPremium - (isReal ? 0 : bank.marketPremium);
  const annuities = capital.map((_, year) => (years[year + 1] - years[year]) * market.curve.discount(years[year + 1]));
  const parts: BankValue["parts"] = {
    "Pure value": () => sheet.opening,
    "Risk premium": average((path) => sheet.pure[path] - riskNeutral.pure[path]),
    ...adjustments(run, run.survives),
    KVA: (without) =>
      premium * survival(without) * sum(capital.map((amount, year) => amount(without) * annuities[year])),
    "Limited liability": average((path) => (1 - survives[path]) * (price - sheet.pure[path])),
  };
  const total: Statistic = (without) => sum(PART_NAMES.map((part) => PARTS[part] * parts[part](without))) - price;
  return { parts, total, survival, capital, run };
}

function adjustments({ sheet, fundingCost }: Outcomes, counts: Uint8Array): Record<"CVA" | "FVA" | "LVA", Statistic> {
  return {
    CVA: meanOver(counts.length, (path) => sheet.expectedLosses[path] - (1 - counts[path]) * sheet.losses[path]),
    FVA: meanOver(counts.length, (path) => counts[path] * (fundingCost[path] + sheet.debtCost[path])),
    LVA: meanOver(counts.length, (path) => counts[path] * sheet.collateralGain[path]),
  };
}

/**
 * The same value, with its adjustments counted on the paths where another bank survives, and the rest under limited
 * liability. Otherwise a contract that ruins the bank on some paths would seem to save the old book's losses there.
 */
function onPathsOf(other: BankValue, bank: BankValue): BankValue {
  const parts = { ...bank.parts, ...adjustments(bank.run, other.run.survives) };
  const rest: Statistic = (without) =>
    bank.parts["Limited liability"](without) +
    bank.total(without) -
    sum(PART_NAMES.map((part) => PARTS[part] * parts[part](without)));
  return { ...bank, parts: { ...parts, "Limited liability": rest } };
}

export function* bankValue(trades: readonly Trade[], model: BankModel): Work<BankValue> {
  const [sheets] = yield* simulate([trades], model);
  return valued(sheets, 0, model);
}

export interface IncrementalValue {
  before: BankValue;
  after: BankValue;
  /** Paid by the bank today; negative if it is paid. */
  price: number;
  indifferencePrice: Estimate;
  /** The change in the bank's value at that price. */
  residual: number;
}

/** Without a `price`, the contract is dealt at its pure value. */
export function* incrementalValue(
  contract: readonly Trade[],
  trades: readonly Trade[],
  model: BankModel,
  price?: number,
): Work<IncrementalValue> {
  const [old, extended] = yield* simulate([trades, contract], model);
  const before = valued(old, 0, model);
  const pure = extended.riskNeutral.opening - old.riskNeutral.opening;
  const changeAt = (paid: number): Statistic => {
    const { total } = valued(extended, paid, model);
    return (without) => total(without) - before.total(without);
  };
  const { root, slope } = yield* indifference((paid) => changeAt(paid)(), pure);
  const residual = estimate(changeAt(root));
  yield;
  const after = valued(extended, price ?? pure, model);
  return {
    before: onPathsOf(after, before),
    after,
    price: price ?? pure,
    indifferencePrice: { value: root, error: residual.error / slope },
    residual: residual.value,
  };
}

const MOST_WIDENINGS = 30;
const PRICE_TOLERANCE = 1e-7;

/** The price at which the change is 0, and how steeply the change falls with the price around there: by about 1. */
function* indifference(changeAt: (price: number) => number, pure: number): Work<{ root: number; slope: number }> {
  const atPure = changeAt(pure);
  if (Math.abs(atPure) <= 1e-12 * Math.abs(pure)) return { root: pure, slope: 1 };
  for (let widening = 0, step = 1.25 * atPure; widening < MOST_WIDENINGS; widening++, step *= 2) {
    yield;
    const atEnd = changeAt(pure + step);
    if (atEnd * atPure > 0) continue;
    yield;
    const root = findRoot(changeAt, pure, pure + step, PRICE_TOLERANCE * Math.abs(step));
    if (root !== undefined) return { root, slope: (atPure - atEnd) / step };
  }
  throw new InputError(
    "contract: no price leaves the bank's value as it is. Check the bank's Capital premium and its equity.",
  );
}
