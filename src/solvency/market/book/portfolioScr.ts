import { sum } from "../../../core/arrays";
import { isUnitLinked, scaleOf, valueOf } from "../../../pricing/funds/holding";
import type { Holding } from "../../../pricing/funds/holding";
import { payerSwap } from "../../../pricing/portfolio/hedges";
import { creditExposure, isDerivative } from "../../../pricing/positions/position";
import { scenarioValues } from "../../interest/interestRisk";
import { SingleNames } from "../concentration";
import type { Exposure } from "../concentration";
import { equityCharge, equityFall, secondLoss, TYPE_1 } from "../equityRisk";
import { marketItems, marketScr } from "../marketScr";
import { coverableNames, creditDerivatives } from "./creditDerivatives";
import type { Shocked } from "./creditDerivatives";
import { currencyFactor, lossesOf } from "./losses";
import { curvesOf, SHOCKS } from "./portfolio";
import type { AssetBook, BookTerms, CurrencyTotals, Losses, PortfolioScr, PortfolioTotals, Shock } from "./portfolio";

/** Adds up a book's market SCR, one holding at a time. */
export class Tally {
  private readonly names: SingleNames;
  private readonly currencies = new Map<string, CurrencyTotals>();
  /** The CDS, and the bonds that they may cover. */
  private readonly contracts: Shocked[] = [];
  private readonly coverable: Shocked[] = [];
  private readonly total = { value: 0, valueTimesDuration: 0, assets: 0, credit: 0 };
  private readonly sums = {
    equity1: 0,
    equity2: 0,
    infrastructure: 0,
    infrastructureCorporate: 0,
    property: 0,
    spread: 0,
    securitisation: 0,
    reference: 0,
  };

  constructor(private readonly book: BookTerms) {
    this.names = new SingleNames(book.regime);
    this.totalsIn(book.reporting);
  }

  /** A CDS's losses are complete only after `close`. */
  add(holding: Holding): Losses {
    const { book, total, sums } = this;
    const { position } = holding;
    const losses = lossesOf(holding, book);
    total.value += valueOf(holding);
    total.valueTimesDuration += losses.valueTimesDuration;
    if (isUnitLinked(holding)) return losses;
    if (position.equityClass) sums[position.equityClass] += losses[position.equityClass];
    sums.property += losses.property;
    sums.spread += losses.spread;
    sums.securitisation += losses.securitisation;
    sums.reference += losses.reference;
    if (book.hedges) total.credit += scaleOf(holding) * creditExposure(position);
    this.addTo(position.currency, losses.up, losses.down, losses.exposure);
    if (position.counterLeg)
      this.addTo(position.counterLeg.currency, losses.counterUp, losses.counterDown, losses.counterExposure);
    if (book.references.size) this.keepForCover({ holding, losses });
    if (isInAssetBase(holding)) total.assets += Math.max(valueOf(holding), 0);
    for (const exposure of exposuresOf(holding)) this.names.add(exposure);
    return losses;
  }

  /** Call it once, after the last holding. */
  close(): PortfolioTotals {
    const { book, total, sums, currencies } = this;
    const { regime, hedges } = book;
    this.addLiabilitiesAndSwap();
    const worst = (shock: Shock): number => sum([...currencies.values()].map((net) => Math.max(net[shock], 0)));
    const sold = hedges ? hedges["Equity notional"] * equityFall(TYPE_1, book.symmetricAdjustment, regime) : 0;
    const equityLosses = {
      equity1: Math.max(sums.equity1 - sold, 0),
      equity2: Math.max(sums.equity2, 0),
      infrastructure: Math.max(sums.infrastructure, 0),
      infrastructureCorporate: Math.max(sums.infrastructureCorporate, 0),
    };
    const cds = creditDerivatives(this.contracts, this.coverable);
    const uncovered = hedges && total.credit > 0 ? Math.max(1 - hedges["CDS notional"] / total.credit, 0) : 1;
    const spreadParts = {
      bonds: uncovered * Math.max(sums.spread + cds.cover, 0),
      securitisations: uncovered * Math.max(sums.securitisation, 0),
      derivatives: Math.max(cds.rise, cds.fall, 0) + Math.max(sums.reference, 0),
    };
    const concentrations = this.names.charged(total.assets);
    const charges = {
      "Interest up": worst("up"),
      "Interest down": worst("down"),
      Equity: equityCharge(equityLosses.equity1, secondLoss(equityLosses), regime),
      Property: Math.max(sums.property, 0),
      Spread: sum(Object.values(spreadParts)),
      Currency: sum([...currencies].map(([code, { exposure }]) => currencyFactor(code, book) * Math.abs(exposure))),
      Concentration: concentrations.total,
    };
    const { value, assets } = total;
    const duration = value && total.valueTimesDuration / value;
    const scr = marketScr(charges, regime);
    return {
      value,
      duration,
      sums,
      currencies,
      equityLosses,
      uncovered,
      cds,
      spreadParts,
      assets,
      concentrations,
      charges,
      scr,
    };
  }

  private keepForCover(shocked: Shocked): void {
    if (shocked.holding.position.type === "cds") this.contracts.push(shocked);
    else if (coverableNames(shocked).some((name) => this.book.references.has(name))) this.coverable.push(shocked);
  }

  private addLiabilitiesAndSwap(): void {
    const { book } = this;
    for (const side of book.liabilities) {
      const { zero, up, down } = scenarioValues(side);
      this.addTo(side.currency, up - zero, down - zero, -zero);
    }
    for (const shock of SHOCKS) this.totalsIn(book.reporting)[shock] -= hedgingSwapGain(book, shock);
  }

  private addTo(currency: string, up: number, down: number, exposure: number): void {
    const net = this.totalsIn(currency);
    net.up += up;
    net.down += down;
    net.exposure += exposure;
  }

  private totalsIn(currency: string): CurrencyTotals {
    let net = this.currencies.get(currency);
    if (!net) this.currencies.set(currency, (net = { up: 0, down: 0, exposure: 0 }));
    return net;
  }
}

/** With each holding's losses and exposures, for the workings and the views by position. */
export function portfolioScr(book: AssetBook): PortfolioScr {
  const tally = new Tally(book);
  const losses = book.holdings.map((holding) => tally.add(holding));
  const exposures = book.holdings.flatMap((holding, at) =>
    exposuresOf(holding).map((exposure) => ({ ...exposure, at })),
  );
  return { ...tally.close(), losses, exposures };
}

/** On the swap among the `hedges`. */
export function hedgingSwapGain(book: BookTerms, shock: Shock): number {
  const { hedges, reporting } = book;
  if (!hedges) return 0;
  const { curves } = curvesOf(reporting, book);
  return hedges["Swap notional"] * payerSwap(hedges["Swap years"], curves.zero).valueOn(curves[shock]);
}

/** Cash, mortgages and derivatives belong to counterparty default risk (DR Art. 184(2)). */
export function isInAssetBase(holding: Holding): boolean {
  const { position } = holding;
  return position.type !== "cash" && position.type !== "mortgage" && !isDerivative(position) && !isUnitLinked(holding);
}

/** A credit-linked note is an exposure to two names. A fund without rows is a name of its own (EIOPA Q&A 3461). */
function exposuresOf(holding: Holding): Exposure[] {
  if (!isInAssetBase(holding) || holding.position.isPooled) return [];
  const { id, type, issuer, group, sector, step, debt } = holding.position;
  const value = valueOf(holding);
  if (type === "property") return [{ issuer, id, value, sector: "property", step }];
  const own = { issuer: type === "fund" ? id : group, id, value, sector, step };
  if (!debt?.reference) return [own];
  const { name, group: referenceGroup = name, sector: referenceSector, step: referenceStep } = debt.reference;
  return [own, { issuer: referenceGroup, value, sector: referenceSector, step: referenceStep }];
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
