import { sum } from "../../../core/arrays";
import { isUnitLinked, scaleOf, valueOf } from "../../../pricing/funds/holding";
import type { Holding } from "../../../pricing/funds/holding";
import { payerSwap } from "../../../pricing/portfolio/hedges";
import { creditExposure, isDerivative } from "../../../pricing/positions/position";
import { scenarioValues } from "../../interest/interestRisk";
import { SingleNames } from "../concentration";
import type { Concentration } from "../concentration";
import { equityCharge, equityFall, secondLoss, TYPE_1 } from "../equityRisk";
import { marketItems, marketScr } from "../marketScr";
import { coverableNames, creditDerivatives, refuseAssumedSpread } from "./creditDerivatives";
import { exposuresOf, isInAssetBase } from "./exposures";
import { limitGains } from "./hedgeLimits";
import { interestCharge } from "./interestCharge";
import { currencyFactor, lossesOf } from "./losses";
import { NetLosses } from "./netLosses";
import { curvesOf, openExposure, SHOCKS } from "./portfolio";
import type { AssetBook, BookTerms, Losses, PortfolioScr, PortfolioTotals, Shock, Shocked } from "./portfolio";

/** What a closing may change in the book. */
export interface Closing {
  /** The losses of liabilities that were valued elsewhere. They join the totals before any floor; a liability's exposure is negative. */
  others?: Record<"equity1" | "equity2" | "property" | "spread", number> & {
    currencies: ReadonlyMap<string, Record<Shock | "exposure", number>>;
  };
  /** Derivatives to leave out. */
  without?: readonly Holding[];
}

/** Adds up a book's market SCR, one holding at a time. It can then be closed many times, at a cost that does not grow with the bonds and shares. */
export class Tally {
  private readonly names: SingleNames;
  private readonly net = new NetLosses();
  private readonly total = { assets: 0, credit: 0 };
  private readonly derivatives = new Map<Holding, Shocked>();
  /** The CDS and the limited hedges, whose losses depend on other rows. */
  private readonly dependent: Shocked[] = [];
  /** The bonds that a CDS may cover, by name. */
  private readonly coverable = new Map<string, Shocked[]>();
  private concentrations?: Concentration;

  constructor(
    private readonly book: BookTerms,
    listsMembers = false,
  ) {
    this.names = new SingleNames(book.regime, listsMembers);
    this.net.in(book.reporting);
  }

  /** The final losses of a CDS or a limited hedge are those that `close` gives as `completed`. */
  add(holding: Holding): Losses {
    const { book, total, net } = this;
    const { position } = holding;
    const losses = lossesOf(holding, book);
    const shocked = { holding, losses };
    net.addValue(shocked);
    if (isDerivative(position)) this.derivatives.set(holding, shocked);
    if (isUnitLinked(holding)) return losses;
    if (dependsOnOthers(holding)) this.dependent.push(shocked);
    if (!position.hedge) net.addLosses(shocked);
    if (book.hedges) total.credit += scaleOf(holding) * creditExposure(position);
    if (book.references.size) this.keepForCover(shocked);
    if (isInAssetBase(holding)) total.assets += Math.max(valueOf(holding), 0);
    for (const exposure of exposuresOf(holding)) this.names.add(exposure);
    return losses;
  }

  /** After the last holding. */
  close({ others, without = [] }: Closing = {}): PortfolioTotals {
    const { book, total } = this;
    const { regime, hedges } = book;
    const concentrations = (this.concentrations ??= this.finish());
    const leftOut = new Set(without);
    const net = this.netWithout(leftOut);
    const { sums, currencies } = net;
    const completed = this.dependent
      .filter(({ holding }) => !leftOut.has(holding))
      .map(({ holding, losses }) => ({ holding, losses: { ...losses } }));
    const legs = completed.filter(({ holding }) => holding.position.hedge);
    const limited = limitGains(legs, book.reporting);
    for (const leg of legs) net.addLosses(leg);
    for (const contract of limited) net.addUncounted(contract);
    if (others) addOthers(net, others);
    const sold = hedges ? hedges["Equity notional"] * equityFall(TYPE_1, book.symmetricAdjustment, regime) : 0;
    const equityLosses = {
      equity1: Math.max(sums.equity1 - sold, 0),
      equity2: Math.max(sums.equity2, 0),
      infrastructure: Math.max(sums.infrastructure, 0),
      infrastructureCorporate: Math.max(sums.infrastructureCorporate, 0),
    };
    const contracts = completed.filter(({ holding }) => holding.position.type === "cds");
    const cds = creditDerivatives(contracts, this.coverable);
    // A book without some of its derivatives is imagined, only to measure what they do. An assumed spread serves for that.
    if (!leftOut.size) refuseAssumedSpread(contracts, cds);
    const uncovered = hedges && total.credit > 0 ? Math.max(1 - hedges["CDS notional"] / total.credit, 0) : 1;
    const spreadParts = {
      bonds: uncovered * Math.max(sums.spread + cds.cover, 0),
      securitisations: uncovered * Math.max(sums.securitisation, 0),
      derivatives: Math.max(cds.rise, cds.fall, 0) + Math.max(sums.reference, 0),
    };
    const charges = {
      "Interest up": interestCharge(currencies, "up", book),
      "Interest down": interestCharge(currencies, "down", book),
      Equity: equityCharge(equityLosses.equity1, secondLoss(equityLosses), regime),
      Property: Math.max(sums.property, 0),
      Spread: sum(Object.values(spreadParts)),
      Currency: sum([...currencies].map(([code, own]) => currencyFactor(code, book) * openExposure(own))),
      Concentration: concentrations.total,
    };
    return {
      value: net.value,
      duration: net.value && net.valueTimesDuration / net.value,
      sums,
      currencies,
      equityLosses,
      uncovered,
      cds,
      limited,
      completed,
      spreadParts,
      assets: total.assets,
      concentrations,
      charges,
      scr: marketScr(charges, regime),
    };
  }

  private keepForCover(bond: Shocked): void {
    for (const name of coverableNames(bond)) {
      if (!this.book.references.has(name)) continue;
      const named = this.coverable.get(name);
      if (named) named.push(bond);
      else this.coverable.set(name, [bond]);
    }
  }

  /** Adds what no closing changes. */
  private finish(): Concentration {
    const { book, net } = this;
    for (const side of book.liabilities) {
      const { zero, up, down } = scenarioValues(side);
      net.addIn(side.currency, up - zero, down - zero, -zero);
    }
    for (const shock of SHOCKS) net.in(book.reporting)[shock] -= hedgingSwapGain(book, shock);
    return this.names.charged(this.total.assets);
  }

  private netWithout(derivatives: ReadonlySet<Holding>): NetLosses {
    const net = this.net.copy();
    for (const holding of derivatives) {
      const shocked = this.derivatives.get(holding);
      if (!shocked) throw new Error(`${holding.position.id} is no derivative of this book`);
      net.addValue(shocked, -1);
      if (!isUnitLinked(holding) && !holding.position.hedge) net.addLosses(shocked, -1);
    }
    return net;
  }
}

/** A CDS covers other rows, and a limited hedge counts with the other legs of its contract. */
export function dependsOnOthers({ position }: Holding): boolean {
  return position.hedge !== undefined || position.type === "cds";
}

function addOthers(net: NetLosses, { currencies, ...others }: NonNullable<Closing["others"]>): void {
  for (const [code, { up, down, exposure }] of currencies) net.addIn(code, up, down, exposure);
  for (const part of ["equity1", "equity2", "property", "spread"] as const) net.sums[part] += others[part];
}

/** With each holding's losses and exposures, for the workings and the views by position. */
export function portfolioScr(book: AssetBook): PortfolioScr {
  const tally = new Tally(book, true);
  const own = book.holdings.map((holding) => tally.add(holding));
  const totals = tally.close();
  const completed = new Map(totals.completed.map(({ holding, losses }) => [holding, losses]));
  let exposures: PortfolioScr["exposures"] | undefined;
  return {
    ...totals,
    losses: completed.size ? own.map((losses, at) => completed.get(book.holdings[at]) ?? losses) : own,
    get exposures() {
      return (exposures ??= book.holdings.flatMap((holding, at) =>
        exposuresOf(holding).map((exposure) => ({ ...exposure, at })),
      ));
    },
  };
}

/** On the swap among the `hedges`. */
export function hedgingSwapGain(book: BookTerms, shock: Shock): number {
  const { hedges, reporting } = book;
  if (!hedges) return 0;
  const { curves } = curvesOf(reporting, book);
  return hedges["Swap notional"] * payerSwap(hedges["Swap years"], curves.zero).valueOn(curves[shock]);
}

/** The list of SCR_MARKET, with the portfolio's value and duration and both interest charges. */
export function portfolioItems({ value, duration, charges, scr }: PortfolioTotals): [string, number][] {
  return [
    ["Market value", value],
    ["Modified duration", duration],
    ["Interest up", charges["Interest up"]],
    ["Interest down", charges["Interest down"]],
    ...marketItems(scr),
  ];
}
