import { createHash } from "node:crypto";
import { normalCdf, normalQuantile } from "../../src/core/normal";
import { MersenneTwister, normalGenerator } from "../../src/core/random";

const listOf = (length, item) => Array.from({ length }, (_, at) => item(at));

test("the twister's 10,000th number is the one that the C++ standard requires of mt19937", () => {
  const random = new MersenneTwister(5489);
  expect(listOf(10_000, () => random.integer()).at(-1)).toBe(4123659995);
});

test("its uniform numbers are those of NumPy's RandomState(2027).random_sample", () => {
  const random = new MersenneTwister(2027);
  const drawn = listOf(1000, () => random.uniform());
  expect([drawn[0], drawn[1], drawn[999]]).toEqual([0.8015672584176834, 0.9039504111255635, 0.486826031247075]);
});

// The digests are of what the stdlib library gives, which release 1.1.0 used: random-base-improved-ziggurat 0.2.2,
// and stats-base-dists-normal-cdf and -quantile 0.3.1.
describe("to the last bit, as in release 1.1.0", () => {
  const digest = (numbers) => createHash("sha256").update(numbers.join()).digest("hex").slice(0, 16);

  test.each([
    [1, "b79d891fcc2ff013"],
    [2027, "037c5f7f14c944f4"],
    [2 ** 32 - 1, "d7f21b0b9c104cb5"],
  ])("the normal numbers of seed %d", (seed, expected) =>
    expect(digest(listOf(100_000, normalGenerator(seed)))).toBe(expected),
  );

  test("the distribution function from −40 to 40", () =>
    expect(digest(listOf(8001, (at) => normalCdf((at - 4000) / 100)))).toBe("d9e8327c230b5bc9"));

  test("the quantiles from 0 to 1, and far into the tail", () => {
    const probabilities = [...listOf(1001, (at) => at / 1000), ...listOf(54, (at) => 2 ** -(at + 1))];
    expect(digest(probabilities.map(normalQuantile))).toBe("c8c0dd5413da288f");
  });
});

test.each([-1e-300, -1, 1.5, NaN])("%d has no quantile", (probability) =>
  expect(normalQuantile(probability)).toBeNaN(),
);
