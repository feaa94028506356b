/**
 * Solves A x = b in place for a symmetric positive definite A, given as its lower triangle in a row-major array.
 * On return `b` holds x and `a` is spoilt. False if A is singular to working precision.
 * It allocates nothing, as the alpha search solves a dozen small systems for each curve.
 */
export function solveSymmetric(a: number[], b: number[]): boolean {
  const n = b.length;
  for (let i = 0; i < n; i++) {
    const row = i * n;
    for (let j = 0; j < i; j++) {
      let rest = a[row + j];
      for (let k = 0; k < j; k++) rest -= a[row + k] * a[j * n + k];
      a[row + j] = rest / a[j * n + j];
    }
    let pivot = a[row + i];
    for (let k = 0; k < i; k++) {
      pivot -= a[row + k] * a[row + k];
      b[i] -= a[row + k] * b[k];
    }
    if (!(pivot > a[row + i] * 1e-14)) return false;
    a[row + i] = Math.sqrt(pivot);
    b[i] /= a[row + i];
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let k = i + 1; k < n; k++) b[i] -= a[k * n + i] * b[k];
    b[i] /= a[i * n + i];
  }
  return true;
}
