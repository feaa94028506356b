import fc from "fast-check";

const ODD_NUMBERS = [
  0, -0, 1, -1, 2, 0.5, 0.999999, -0.999999, 7, 199, 45_000, 1e6, 1e15, -1e15, 1e-12, 1e-300, 5e-324, 1e308, -1e308,
];
const ODD_TEXTS = [
  "",
  " ",
  "abc",
  "0%",
  "1,234",
  "10Y",
  "#N/A",
  "=1+1",
  "31/12/2024",
  "constructor",
  "__proto__",
  "Regime",
  "\u0000",
  "x".repeat(5000),
];

export const JUNK_CELL = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...ODD_NUMBERS) },
  { weight: 2, arbitrary: fc.constantFrom(...ODD_TEXTS) },
  { weight: 1, arbitrary: fc.constantFrom(null, true, false, NaN, { code: "#DIV/0!" }, { type: "Entity" }) },
);

const size = fc.integer({ min: 1, max: 4 });
const JUNK_GRID = fc.tuple(size, size).chain(([rows, columns]) => {
  const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  return exactly(exactly(JUNK_CELL, columns), rows);
});

const mapCells = (grid, change) => grid.map((row, i) => row.map((cell, j) => change(cell, i, j)));

/** Ways to spoil a range, given a junk cell, a junk range and a position. */
const SPOILERS = [
  (_, cell) => [[cell]],
  (_, __, other) => other,
  () => null,
  (grid, junk, _, at) =>
    mapCells(grid, (cell, i, j) => (i * grid[0].length + j === at % (grid.length * grid[0].length) ? junk : cell)),
  (grid, junk, _, at) => mapCells(grid, (cell, i, j) => (i > 0 && j === at % grid[0].length ? junk : cell)),
  (grid, junk) => mapCells(grid, (cell) => (typeof cell === "number" && typeof junk === "number" ? cell * junk : cell)),
  (grid, junk) => [...grid, grid[0].map(() => junk)],
  (grid) => [...grid, grid.at(-1)],
  (grid, _, __, at) => grid.slice(0, 1 + (at % grid.length)),
  (grid, _, __, at) => grid.map((row) => row.filter((_cell, j) => row.length === 1 || j !== at % row.length)),
  (grid) => grid.toReversed(),
  (grid) => grid[0].map((_, j) => grid.map((row) => row[j])),
];

/** The arguments, padded to `count`, with one to three faults. */
export function spoilt(args, count) {
  const fault = fc.tuple(fc.nat(count - 1), fc.constantFrom(...SPOILERS), JUNK_CELL, JUNK_GRID, fc.nat(999));
  return fc.array(fault, { minLength: 1, maxLength: 3 }).map((faults) => {
    const result = Array.from({ length: count }, (_, at) => args[at] ?? null);
    for (const [at, spoil, ...junk] of faults) result[at] = spoil(result[at] ?? [[null]], ...junk);
    return result;
  });
}
