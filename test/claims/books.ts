import fc from "fast-check";

/** With a header row and empty future cells, from rows that end in their latest. */
export function triangle(firstYear, rows) {
  const ages = rows[0].map((_, at) => 12 * (at + 1));
  return [["Origin", ...ages], ...rows.map((row, at) => [firstYear + at, ...ages.map((_, age) => row[age] ?? "")])];
}

export const END = "2026-12-31";
export const SMALL = triangle(2024, [[100, 150, 165], [200, 330], [300]]);
export const FOUR_YEARS = triangle(2023, [[90, 140, 160, 164], [100, 150, 165], [200, 330], [300]]);

/** Cumulative rows of a yearly triangle that ends in 2026, with some falls. */
export const ROWS = fc.integer({ min: 3, max: 7 }).chain((size) =>
  fc.tuple(
    ...Array.from({ length: size }, (_, origin) =>
      fc
        .tuple(
          fc.integer({ min: 500, max: 5000 }),
          fc.array(fc.integer({ min: -40, max: 2000 }), {
            minLength: size - origin - 1,
            maxLength: size - origin - 1,
          }),
        )
        .map(([paid, increments]) => [paid, ...increments.map((increment) => (paid += increment))]),
    ),
  ),
);

export const settings = (items) => Object.entries(items);
export const total = (values) => values.reduce((sum, value) => sum + value, 0);
