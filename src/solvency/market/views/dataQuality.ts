// The quality of the data behind a market SCR: how its holdings were shocked, and what was assumed of which amounts.
import { pluck, sum } from "../../../core/arrays";
import type { Value } from "../../../core/steps";
import { amountInWords, counted } from "../../../core/text";
import { isUnitLinked, scaleOf, valueOf } from "../../../pricing/funds/holding";
import type { Holding } from "../../../pricing/funds/holding";
import { ASSUMED } from "../../../pricing/positions/assumptions";
import { isBySensitivity } from "../../../pricing/positions/position";

type Method = "repriced" | "shocked by sensitivity" | "not looked through";

/** Amounts are added without their signs. */
interface Extent {
  rows: number;
  value: number;
  /** Of derivatives, whose market value says little of their risk. */
  notional: number;
  firstId: string;
}

const NO_EXTENT: Extent = { rows: 0, value: 0, notional: 0, firstId: "" };

/** Including what follows from how the position is held. */
export function assumptionsOf(holding: Holding): readonly string[] {
  const { type, assumptions } = holding.position;
  if (isUnitLinked(holding)) return [ASSUMED.unitLinked];
  return type === "fund" ? [ASSUMED.notLookedThrough, ...assumptions] : assumptions;
}

function methodOf(holding: Holding): Method {
  if (holding.position.type === "fund" && !isUnitLinked(holding)) return "not looked through";
  return isBySensitivity(holding.position) ? "shocked by sensitivity" : "repriced";
}

export class DataQuality {
  readonly byMethod: Record<Method, Extent> = {
    repriced: { ...NO_EXTENT },
    "shocked by sensitivity": { ...NO_EXTENT },
    "not looked through": { ...NO_EXTENT },
  };
  private readonly byAssumption = new Map<string, Extent>();

  add(holding: Holding): void {
    extend(this.byMethod[methodOf(holding)], holding);
    for (const assumption of assumptionsOf(holding)) {
      const extent = this.byAssumption.get(assumption) ?? { ...NO_EXTENT };
      this.byAssumption.set(assumption, extend(extent, holding));
    }
  }

  get isAllRepriced(): boolean {
    return this.byMethod.repriced.rows === this.whole().rows;
  }

  /** For what bears on every holding. Returns its sentence. */
  assumeOfAll(assumption: string): string {
    this.byAssumption.set(assumption, this.whole());
    return sentence(assumption, this.whole());
  }

  /** One sentence. */
  methods(): string {
    const shares = Object.entries(this.byMethod).map(
      ([method, extent]) => `${inPercent(this.shareOf(extent))} ${method}`,
    );
    return `of the market value, with shorts counted as positive: ${shares.join(", ")}.`;
  }

  /** A sentence for each, the largest first. */
  assumptions(): string[] {
    return this.largestFirst().map(([assumption, extent]) => sentence(assumption, extent));
  }

  /** Each method and then each assumption: its rows, market value, share of the whole, and notional. */
  rows(): Value[][] {
    return [...Object.entries(this.byMethod), ...this.largestFirst()].map(([item, extent]) => [
      item[0].toUpperCase() + item.slice(1),
      extent.rows,
      extent.value,
      this.shareOf(extent),
      extent.notional,
    ]);
  }

  private whole(): Extent {
    const total = (part: "rows" | "value" | "notional"): number => sum(pluck(Object.values(this.byMethod), part));
    return { rows: total("rows"), value: total("value"), notional: total("notional"), firstId: "" };
  }

  private shareOf({ value }: Extent): number {
    return value && value / this.whole().value;
  }

  private largestFirst(): [string, Extent][] {
    const size = ({ value, notional }: Extent): number => Math.max(value, notional);
    return [...this.byAssumption].sort(([, a], [, b]) => size(b) - size(a));
  }
}

function sentence(assumption: string, { rows, value, notional, firstId }: Extent): string {
  const others = rows > 1 ? ` and ${counted(rows - 1, "other row")}` : "";
  const which = firstId ? firstId + others : "All rows";
  return `${assumption}. ${which}: market value ${amountInWords(value)}${notional ? `, notional ${amountInWords(notional)}` : ""}.`;
}

function extend(extent: Extent, holding: Holding): Extent {
  const { id, notional = 0 } = holding.position;
  extent.rows++;
  extent.value += Math.abs(valueOf(holding));
  extent.notional += Math.abs(scaleOf(holding) * notional);
  extent.firstId ||= id;
  return extent;
}

/** A share that is not nothing, or not everything, is not shown as such. */
function inPercent(share: number): string {
  if (share > 0 && share < 0.0005) return "under 0.1%";
  return share < 1 && share > 0.9995 ? "over 99.9%" : `${(100 * share).toFixed(1)}%`;
}
