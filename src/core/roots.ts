const MOST_STEPS = 200;

/**
 * A root of `f` between `low` and `high`, to within `tolerance`, or undefined if `f` has one sign at both ends.
 * Secant steps inside a bracket that always holds the root (Anderson-Björck), with a bisection whenever they stall.
 */
export function findRoot(f: (x: number) => number, low: number, high: number, tolerance = 1e-15): number | undefined {
  let [far, atFar, near, atNear] = [low, f(low), high, f(high)];
  if (atFar === 0) return far;
  if (!(Math.sign(atFar) * Math.sign(atNear) <= 0)) return undefined;
  let earlierWidth = Infinity;
  for (let step = 1; step <= MOST_STEPS && atNear !== 0; step++) {
    const width = Math.abs(near - far);
    if (width <= tolerance + 2 * Number.EPSILON * Math.abs(near)) break;
    const secant = near - (atNear * (near - far)) / (atNear - atFar);
    const stalled = step % 4 === 0 && width > earlierWidth / 2;
    if (step % 4 === 0) earlierWidth = width;
    const next = stalled || !((secant - near) * (secant - far) < 0) ? (near + far) / 2 : secant;
    const atNext = f(next);
    if (Number.isNaN(atNext)) return undefined;
    if (atNext < 0 !== atNear < 0) [far, atFar] = [near, atNear];
    else atFar *= atNext / atNear < 1 ? 1 - atNext / atNear : 0.5;
    [near, atNear] = [next, atNext];
  }
  return near;
}
