// CDS in the spread sub-module. Bought protection first covers bonds of its name, and only the rest is repriced (DR Art. 179).
import { sum } from "../../../core/arrays";
import { InputError } from "../../../core/errors";
import type { Cds } from "../../../pricing/derivatives/model";
import { scaleOf, valueOf } from "../../../pricing/funds/holding";
import { nameKey } from "../../../pricing/positions/position";
import type { Losses, Shocked } from "./portfolio";

/** What one bought CDS covers. */
export interface Cover {
  cds: Shocked;
  bonds: Shocked[];
  /** Of what earlier CDS left open of these bonds. */
  share: number;
  /** The share of the CDS that is left over. */
  excess: number;
}

export interface CreditDerivatives {
  covers: Cover[];
  /** Totals over all CDS. `cover` is negative. */
  cover: number;
  rise: number;
  fall: number;
  binding: "rise" | "fall";
}

/** The names under which protection may be bought on a holding. None, unless it is a long bond or loan with a spread charge. */
export function coverableNames({ holding, losses }: Shocked): string[] {
  const { issuer, group } = holding.position;
  return losses.spread > 0 ? [...new Set([nameKey(issuer), nameKey(group)])] : [];
}

/** Takes the CDS in row order, and completes their `losses`. The bonds are by their `coverableNames`. */
export function creditDerivatives(
  contracts: readonly Shocked[],
  bonds: ReadonlyMap<string, readonly Shocked[]>,
): CreditDerivatives {
  const open = new Map<Shocked, number>();
  const covers: Cover[] = [];
  for (const cds of contracts) {
    const { model, maturity = 0, hedge } = cds.holding.position;
    const { notional, reference } = model as Cds;
    const bought = -notional * scaleOf(cds.holding);
    const named = bought > 0 && hedge?.share !== 0 ? (bonds.get(nameKey(reference.name)) ?? []) : [];
    const covered = named.filter(
      (bond) => (bond.holding.position.maturity ?? Infinity) <= maturity && open.get(bond) !== 0,
    );
    if (covered.length) covers.push(applyCover(cds, bought, covered, open));
  }
  const total = (part: keyof Losses): number => sum(contracts.map(({ losses }) => losses[part]));
  const rise = total("rise");
  const fall = total("fall");
  return { covers, cover: total("cover"), rise, fall, binding: fall > rise ? "fall" : "rise" };
}

/** `open` has the share of each bond that is not yet covered, by default all. */
function applyCover(cds: Shocked, bought: number, bonds: Shocked[], open: Map<Shocked, number>): Cover {
  const openOf = (bond: Shocked): number => open.get(bond) ?? 1;
  const available = sum(bonds.map((bond) => openOf(bond) * valueOf(bond.holding)));
  const share = Math.min(bought / available, 1);
  const excess = Math.max(1 - available / bought, 0);
  const counted = cds.holding.position.hedge?.share ?? 1;
  cds.losses.cover = -counted * share * sum(bonds.map((bond) => openOf(bond) * bond.losses.spread));
  cds.losses.rise *= excess;
  cds.losses.fall *= excess;
  for (const bond of bonds) open.set(bond, openOf(bond) * (1 - share));
  return { cds, bonds, share, excess };
}

/** The loss on a rise hardly depends on the spread, but that on a fall is in proportion to it. */
export function refuseAssumedSpread(contracts: readonly Shocked[], { rise, fall }: CreditDerivatives): void {
  if (fall <= Math.max(rise, 0)) return;
  for (const { holding, losses } of contracts) {
    const { source, place } = holding.position.model as Cds;
    if (source === "assumed" && losses.fall)
      throw new InputError(
        `${place}: a fall in spreads is the worse scenario, and its loss depends on this spread. Give it, or the contract's Market value and Coupon (in a TPT, column 33).`,
      );
  }
}
