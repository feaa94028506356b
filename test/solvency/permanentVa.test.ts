import { expectClose, refusal, value } from "../support/call";

test("is 85% × CSSR × the spread, unrounded (Directive Art. 77d(3))", () => {
  expectClose([value("VA_PERMANENT", 0.01, 0.5), value("VA_PERMANENT", -0.001, 1)], [0.00425, -0.00085], 1e-18);
});

test("the ratio comes from the argument, an override or the regime, in that order; an empty cell is none", () => {
  const override = [
    ["Regime", "2027"],
    ["VA general application ratio", 0.7],
  ];
  const ratios = [
    [0.6, override],
    [0, override],
    [null, 2016],
    [0, 0],
    [null, "uk_rm"],
  ].map((args) => value("VA_PERMANENT", 0.5, 1, ...args) * 2);
  expect(ratios).toEqual([0.6, 0.7, 0.65, 0.85, 0.85]);
});

test.each([
  [[50, 1], /^rcs: 50 .*percentage or basis points/],
  [[0.005, 1.2], /^cssr: 1.2 must be at most 1/],
  [[0.005, 1, null, 2025], /^regime: 2025 is not known. Use 2016, 2027/],
  [
    [
      0.005,
      1,
      null,
      [
        ["Regime", 2027],
        ["VA general aplication ratio", 0.8],
      ],
    ],
    /Did you mean VA general application ratio/,
  ],
  [
    [
      0.005,
      1,
      null,
      [
        ["Regime", 2027],
        ["VA general application ratio", 80],
      ],
    ],
    /application ratio: 80 must be at most 1/,
  ],
])("%j is refused", (args, message) => expect(refusal("VA_PERMANENT", ...args)).toMatch(message));
