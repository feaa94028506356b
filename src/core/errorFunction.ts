// The error function's complement and inverse, from which the normal distribution is worked out.
// The order of the operations fixes the last bit, and so the figures that users have stored: do not tidy it.
import type { Fit } from "./errorFunctionFits";
import { ERFC_FITS, INVERSE_FITS, INVERSE_TAIL_FITS } from "./errorFunctionFits";

/** erf(1) in single precision. The fit near 1 gives the rest. */
const ERF_OF_ONE = 0.8450629115104675;

/** erfc(x) = 1 − erf(x), accurate also where it is tiny. */
export function erfc(x: number): number {
  const size = Math.abs(x);
  if (size < 0.84375) {
    const excess = x * ratio(ERFC_FITS.nearZero, x * x);
    return x < 0.25 ? 1 - (x + excess) : 0.5 - (excess + (x - 0.5));
  }
  if (size < 1.25) {
    const rest = ratio(ERFC_FITS.nearOne, size - 1);
    return x < 0 ? 1 + ERF_OF_ONE + rest : 1 - ERF_OF_ONE - rest;
  }
  return x < 0 ? 2 - upperTail(size) : upperTail(size);
}

/** erfc(x) from 1.25 up. */
function upperTail(x: number): number {
  if (x >= 28) return 0;
  const fit = x < 1 / 0.35 ? ERFC_FITS.tail : ERFC_FITS.farTail;
  // exp(−x²) would magnify the rounding of x², so the square is split into an exact part and a small one.
  const head = leadingBits(x);
  return (Math.exp(-head * head - 0.5625) * Math.exp((head - x) * (head + x) + ratio(fit, 1 / (x * x)))) / x;
}

const BITS = new DataView(new ArrayBuffer(8));

/** x cut to 21 significant bits. */
function leadingBits(x: number): number {
  BITS.setFloat64(0, x);
  BITS.setUint32(4, 0);
  return BITS.getFloat64(0);
}

/** The y for which erf(y) = x. It is infinite at ±1, and NaN beyond. */
export function inverseErf(x: number): number {
  if (x < 0) return -inverseErf(-x);
  if (x === 1) return Infinity;
  const { centre, shoulder } = INVERSE_FITS;
  if (x <= 0.5) {
    const scale = x * (x + 10);
    return scale * centre.level + scale * ratio(centre, x);
  }
  const tail = 1 - x;
  if (tail >= 0.25) return Math.sqrt(-2 * Math.log(tail)) / (shoulder.level + ratio(shoulder, tail - 0.25));
  const depth = Math.sqrt(-Math.log(tail));
  const fit = INVERSE_TAIL_FITS.find(({ from }) => depth >= from);
  return fit ? fit.level * depth + ratio(fit, depth - fit.origin) * depth : NaN;
}

/** The fit's value at x, by Horner's rule. Above 1 it works in powers of 1 / x, which needs polynomials of one length. */
function ratio({ numerator, denominator }: Fit, x: number): number {
  if (x > 1) return polynomial([...numerator].reverse(), 1 / x) / polynomial([...denominator].reverse(), 1 / x);
  return polynomial(numerator, x) / polynomial(denominator, x);
}

function polynomial(coefficients: readonly number[], x: number): number {
  let value = 0;
  for (let power = coefficients.length - 1; power >= 0; power--) value = coefficients[power] + x * value;
  return value;
}
