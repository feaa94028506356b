import { pluck } from "../../core/arrays";
import { InputError } from "../../core/errors";
import { Decimal } from "../../core/rounding";
import { column } from "../../core/steps";
import { show } from "../../core/text";
import type { Workings } from "../../core/workings";

// Beyond this a double cannot tell one rounding unit from the next.
const MOST_UNITS = 1e15;

/** Counted in rounding units, without sign, but for `amount`. */
interface Share {
  whole: number;
  remainder: number;
  /** 1 for the largest remainder. */
  rank: number;
  amount: number;
}

interface Allocation {
  units: number;
  /** The units that remain once every share has been rounded down. */
  left: number;
  shares: Share[];
}

/** Shares of the rounded total, by largest remainder; of equal remainders the earlier goes first. */
export function allocate(total: number, weights: readonly number[], step: number): Allocation {
  const units = new Decimal(total).abs().div(step).round().toNumber();
  if (units > MOST_UNITS) throw new InputError(`round_to: ${show(step)} is too fine for a total of ${show(total)}.`);
  const exact = weights.map((weight) => new Decimal(weight));
  const totalWeight = exact.reduce((all, weight) => all.plus(weight));
  if (totalWeight.isZero()) throw new InputError("weights: they are all 0, so there is nothing to share by.");
  const divisor = totalWeight.toNumber();
  let left = units;
  const shares = exact.map((weight): Share => {
    const scaled = weight.times(units);
    const whole = scaled.divToInt(totalWeight).toNumber();
    const remainder = scaled.minus(totalWeight.times(whole)).toNumber() / divisor;
    left -= whole;
    return { whole, remainder, rank: 0, amount: 0 };
  });
  const signedStep = new Decimal(Math.sign(total) * step);
  for (const [at, share] of shares.toSorted((a, b) => b.remainder - a.remainder).entries()) {
    share.rank = at + 1;
    share.amount = signedStep.times(share.whole + (at < left ? 1 : 0)).toNumber();
  }
  return { units, left, shares };
}

export function explainAllocation(w: Workings, { units, left, shares }: Allocation): void {
  // A sheet has fifteen digits. Rounding to fourteen drops the binary noise that would part equal remainders.
  const digits = 14 - String(units).length;
  const remainders = shares.map(({ remainder }) => new Decimal(remainder).toNearest(`1e${-digits}`).toNumber());
  const exact = "units * weights[i] / SUM(weights)";
  const rank = "SUMPRODUCT(--(remainder > remainder[i])) + SUMPRODUCT(--(remainder[1:i] = remainder[i]))";
  w.step("units", "The total in rounding units", "ROUND(ROUND(ABS(total) / round_to, 7), 0)", units);
  w.step("digits", "Decimals that a share can be trusted to", '14 - LEN(TEXT(units, "0"))', digits);
  w.table("Each share, rounded down", [
    column("whole", "Whole units", `INT(ROUND(${exact}, digits))`, pluck(shares, "whole")),
    column("remainder", "Remainder", `ROUND(${exact} - whole[i], digits)`, remainders),
    column("rank", "Rank of the remainder", rank, pluck(shares, "rank")),
  ]);
  w.step("left", "Units left for the largest remainders", "units - SUM(whole)", left);
  const amount = "SIGN(total) * (whole[i] + IF(rank[i] <= left, 1, 0)) * round_to";
  w.table("The allocation", [column("share", "Share", amount, pluck(shares, "amount"), "IFRS 17.24")]);
}
