import fc from "fast-check";
import { call, expectClose, refusal, value } from "../support/call";

test("the table of Dell'Acqua, IFRS17 Risk Adjustment: calculation and release (FinRiskAlert, June 2022)", () => {
  expectClose(call("RA_VAR", 150, [0.55, 0.75, 0.95, 0.995], 10), [23, 124, 303, 474], 0.5);
});

test("at 99.5% it is the VaR times the root of the term, and at 50% nothing", () => {
  fc.assert(
    fc.property(fc.nat(1e6), fc.integer({ min: 1, max: 100 }), (amount, years) => {
      expectClose(call("RA_VAR", amount, [0.995, 0.5], years), [amount * Math.sqrt(years), 0], 1e-8);
    }),
  );
});

test("life risks are aggregated by the matrix of DR Art. 136(3)", () => {
  const list = [
    ["Risk", "VaR"],
    ["Longevity", 4],
    ["mortality", 3],
    ["Catastrophe", 2],
  ];
  expectClose(value("RA_VAR", list, 0.995, 1), Math.sqrt(16 + 9 + 4 - 2 * 0.25 * 12 + 2 * 0.25 * 6), 1e-12);
});

test("a matrix with headings is matched by name, and a bare one by position", () => {
  const named = [
    [null, "C", "B", "A"],
    ["C", 1, 0.9, 0],
    ["B", 0.9, 1, 0.5],
    ["A", 0, 0.5, 1],
  ];
  const results = [
    value(
      "RA_VAR",
      [
        ["A", 3],
        ["B", 4],
      ],
      0.995,
      1,
      named,
    ),
    value("RA_VAR", [3, 4], 0.995, 1, [
      [1, 0.5],
      [0.5, 1],
    ]),
  ];
  expectClose(results, [Math.sqrt(37), Math.sqrt(37)], 1e-12);
});

const TWO = [
  ["A", 1],
  ["B", 1],
];

test.each([
  [[-1, 0.75, 1], /^var_995: -1 must be at least 0/],
  [[150, 0.05, 1], /^confidence: 0.05 must be at least 0.5/],
  [[150, 0.75, 0], /^years: 0 is taken for an empty cell/],
  [[[["Weather", 1]], 0.75, 1], /"Weather" is not known. Use Mortality/],
  [
    [
      TWO,
      0.75,
      1,
      [
        [1, 0.25],
        [0, 1],
      ],
    ],
    /not symmetric: A with B is 0.25 one way and 0 the other/,
  ],
  [
    [
      TWO,
      0.75,
      1,
      [
        [0.9, 0],
        [0, 1],
      ],
    ],
    /diagonal must be 1/,
  ],
  [[TWO, 0.75, 1, 1], /^correlation: the matrix is 1 by 1/],
  [
    [
      [1, 1, 1],
      0.75,
      1,
      [
        [1, -1, -1],
        [-1, 1, -1],
        [-1, -1, 1],
      ],
    ],
    /negative variance/,
  ],
])("%j is refused", (args, message) => expect(refusal("RA_VAR", ...args)).toMatch(message));
