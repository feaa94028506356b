// The losses of many holdings added up, before any floor.
import { valueOf } from "../../../pricing/funds/holding";
import type { LimitedContract } from "./hedgeLimits";
import type { CurrencyTotals, PortfolioTotals, Shocked } from "./portfolio";

export class NetLosses {
  value = 0;
  valueTimesDuration = 0;
  readonly currencies = new Map<string, CurrencyTotals>();
  readonly sums: PortfolioTotals["sums"] = {
    equity1: 0,
    equity2: 0,
    infrastructure: 0,
    infrastructureCorporate: 0,
    property: 0,
    spread: 0,
    securitisation: 0,
    reference: 0,
  };

  copy(): NetLosses {
    const copy = new NetLosses();
    copy.value = this.value;
    copy.valueTimesDuration = this.valueTimesDuration;
    Object.assign(copy.sums, this.sums);
    for (const [code, net] of this.currencies) copy.currencies.set(code, { ...net });
    return copy;
  }

  /** A `sign` of −1 takes a holding out again. */
  addValue({ holding, losses }: Shocked, sign = 1): void {
    this.value += sign * valueOf(holding);
    this.valueTimesDuration += sign * losses.valueTimesDuration;
  }

  addLosses({ holding, losses }: Shocked, sign = 1): void {
    const { sums } = this;
    const { equityClass, currency, counterLeg } = holding.position;
    if (equityClass) sums[equityClass] += sign * losses[equityClass];
    sums.property += sign * losses.property;
    sums.spread += sign * losses.spread;
    sums.securitisation += sign * losses.securitisation;
    sums.reference += sign * losses.reference;
    this.addIn(currency, sign * losses.up, sign * losses.down, sign * losses.exposure);
    if (counterLeg)
      this.addIn(
        counterLeg.currency,
        sign * losses.counterUp,
        sign * losses.counterDown,
        sign * losses.counterExposure,
      );
  }

  addUncounted({ share, exposures }: LimitedContract): void {
    for (const { name, amount } of exposures)
      this.in(name)[amount < 0 ? "uncountedShort" : "uncountedLong"] += (1 - share) * Math.abs(amount);
  }

  addIn(currency: string, up: number, down: number, exposure: number): void {
    const net = this.in(currency);
    net.up += up;
    net.down += down;
    net.exposure += exposure;
  }

  in(currency: string): CurrencyTotals {
    let net = this.currencies.get(currency);
    if (!net)
      this.currencies.set(currency, (net = { up: 0, down: 0, exposure: 0, uncountedShort: 0, uncountedLong: 0 }));
    return net;
  }
}
