/** The last few results, keyed on the numbers that gave them, so that many cells on one set of quotes share one fit. */
export class RecentResults<Result> {
  private readonly entries: { key: readonly number[]; result: Result }[] = [];

  constructor(private readonly capacity: number) {}

  get(key: readonly number[], compute: () => Result): Result {
    const at = this.entries.findIndex((entry) => sameNumbers(entry.key, key));
    if (at === 0) return this.entries[0].result;
    const entry = at < 0 ? { key, result: compute() } : this.entries.splice(at, 1)[0];
    if (this.entries.unshift(entry) > this.capacity) this.entries.pop();
    return entry.result;
  }
}

function sameNumbers(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
