// A bank's balance sheet along every path (Castagna, part II, section 2.1). Amounts are deflated to today.
import { oneTo } from "../../core/arrays";
import { normalCdf } from "../../core/normal";
import type { Work } from "../../core/work";
import { MarketPaths } from "./paths";
import type { Measure } from "./paths";
import { collateralAt, NOBODY } from "./portfolio";
import type { Counterparty, Market, Simulation, Timeline, Trade } from "./portfolio";
import { nettingSets, noValue } from "./valuation";
import type { SetValue } from "./valuation";

interface Bank {
  cash: number;
  /** Long-term debt, rolled over at the risk-free rate. For `debtTerm` years it also pays `debtSpread`. */
  debt: number;
  debtSpread: number;
  debtTerm: number;
  /** Paid on short-term debt, which is raised whenever cash runs out. */
  fundingSpread: number;
  /** Of economic capital. */
  confidence: number;
  /** What shareholders ask over the risk-free rate, and the part of it that market prices already pay. */
  capitalPremium: number;
  marketPremium: number;
  measure: Measure;
}

export interface BankModel {
  bank: Bank;
  market: Market;
  /** All that are known, so that each draws the same defaults whatever the trades. */
  counterparties: readonly Counterparty[];
  simulation: Simulation;
  timeline: Timeline;
}

/** Everything but short-term funding, which depends on the price paid for a new contract. */
export class BalanceSheet {
  /** By date, then path: the equity, and the cash with the collateral held. */
  readonly equity: Float64Array[] = [];
  readonly liquidity: Float64Array[] = [];
  /** The equity today, at risk-free values. */
  opening = 0;
  /** By path, up to the latest date: the equity as it would be without defaults' losses and spreads. */
  readonly pure: Float64Array;
  readonly losses: Float64Array;
  /** What the losses come to on average, given the path's market. */
  readonly expectedLosses: Float64Array;
  readonly collateralGain: Float64Array;
  readonly debtCost: Float64Array;
  private readonly received: Float64Array;
  private readonly outstanding: Float64Array;
  private readonly held: Float64Array;
  private readonly accruing: Float64Array;

  constructor(
    private readonly bank: Bank,
    private readonly paths: MarketPaths,
  ) {
    const empty = (): Float64Array => new Float64Array(paths.deflator.length);
    [this.pure, this.losses, this.expectedLosses, this.collateralGain, this.debtCost] = oneTo(5).map(empty);
    [this.received, this.outstanding, this.held, this.accruing] = oneTo(4).map(empty);
  }

  /** A counterparty that has defaulted since the last date is closed out now, at the netting set's value less the loss. */
  book(counterparty: Counterparty, { value, paid }: SetValue, defaults: Float64Array): void {
    const { deflator, time, times, step } = this.paths;
    const { hazard, lgd, collateralSpread } = counterparty;
    const { expectedLosses, losses, received, outstanding, held, accruing } = this;
    const before = times[step - 1] ?? 0;
    const chance = Math.exp(-hazard * before) - Math.exp(-hazard * time);
    for (let path = 0; path < value.length; path++) {
      const loss = deflator[path] * lgd * Math.max(value[path] - collateralAt(value[path], counterparty), 0);
      expectedLosses[path] += chance * loss;
      if (defaults[path] > time) {
        const collateral = deflator[path] * collateralAt(value[path] - paid[path], counterparty);
        received[path] += deflator[path] * paid[path];
        outstanding[path] += deflator[path] * (value[path] - paid[path]);
        held[path] += collateral;
        accruing[path] += collateral * collateralSpread;
      } else if (defaults[path] > before) {
        received[path] += deflator[path] * value[path];
        losses[path] += loss;
      }
    }
  }

  /** Strikes the date's balances, then accrues the spreads on them until the next date. */
  close(): void {
    const { deflator, time, times, step } = this.paths;
    const { cash, debt, debtSpread, debtTerm } = this.bank;
    const { pure, losses, collateralGain, debtCost, received, outstanding, held, accruing } = this;
    const length = (times[step + 1] ?? time) - time;
    const lengthOfDebt = Math.min(length, Math.max(debtTerm - time, 0));
    const equity = new Float64Array(deflator.length);
    const liquidity = new Float64Array(deflator.length);
    for (let path = 0; path < deflator.length; path++) {
      pure[path] = cash - debt + received[path] + outstanding[path];
      equity[path] = pure[path] - losses[path] + collateralGain[path] - debtCost[path];
      liquidity[path] = equity[path] - outstanding[path] + debt * deflator[path] + held[path];
      collateralGain[path] += accruing[path] * length;
      debtCost[path] += debt * deflator[path] * debtSpread * lengthOfDebt;
    }
    if (!step) this.opening = equity[0];
    this.equity.push(equity);
    this.liquidity.push(liquidity);
    for (const balance of [outstanding, held, accruing]) balance.fill(0);
  }
}

/** A balance sheet for each batch of trades, holding it and the batches before it, all on the same random numbers. */
export function* balanceSheets(
  batches: readonly (readonly Trade[])[],
  model: BankModel,
  measure: Measure,
): Work<BalanceSheet[]> {
  const { bank, market, counterparties, simulation, timeline } = model;
  const paths = new MarketPaths(market, timeline.times, simulation, measure);
  const parties = [NOBODY, ...counterparties];
  const defaults: Float64Array[] = [];
  for (const { hazard } of parties) {
    const defaultTimes = paths.draws().map((draw) => -Math.log(normalCdf(draw)) / hazard);
    defaults.push(defaultTimes);
    yield;
  }
  const sets = batches.map((trades) => nettingSets(trades, paths));
  const sheets = batches.map(() => new BalanceSheet(bank, paths));
  for (const time of timeline.times) {
    if (time) paths.advance();
    for (const [party, counterparty] of parties.entries()) {
      let total: SetValue | undefined;
      for (const [batch, sheet] of sheets.entries()) {
        for (const addTo of sets[batch].get(counterparty) ?? []) yield addTo((total ??= noValue(simulation.paths)));
        if (total) sheet.book(counterparty, total, defaults[party]);
      }
    }
    for (const sheet of sheets) sheet.close();
  }
  return sheets;
}
