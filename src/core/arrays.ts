/** 1, 2, … count */
export function oneTo(count: number): number[] {
  const numbers: number[] = [];
  for (let number = 1; number <= count; number++) numbers.push(number);
  return numbers;
}

/** A small working array. Below a few thousand numbers, a plain array is quicker to make than a typed one. */
export function zeros(count: number): number[] {
  // Starting from a fraction makes V8 store doubles from the outset.
  const numbers = new Array<number>(count);
  if (count) numbers[0] = 0.5;
  for (let at = 0; at < count; at++) numbers[at] = 0;
  return numbers;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** One field of every record. */
export function pluck<Row, Key extends keyof Row>(rows: readonly Row[], key: Key): Row[Key][] {
  return rows.map((row) => row[key]);
}

/** The largest of any number of values; `Math.max(...values)` overflows the stack on long ranges. */
export function largest(values: Iterable<number>): number {
  let most = -Infinity;
  for (const value of values) if (value > most) most = value;
  return most;
}

export function sumOfSquares(values: readonly number[]): number {
  return sum(values.map((value) => value * value));
}

/** The items under each key, both in the order of their first appearance. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** What each period adds to a running total that starts from 0. */
export function incrementsOf(totals: readonly number[]): number[] {
  return totals.map((total, at) => total - (totals[at - 1] ?? 0));
}
