import fc from "fast-check";
import { call, columns, expectClose, items, refusal, value } from "../support/call";

test("EIOPA's shocked euro rates of 31 December 2024 and 2020, under the rules in force", () => {
  const { Up, Down } = columns(
    call(
      "SCR_RATE_SHOCKS",
      [
        [1, 0.02236],
        [20, 0.02259],
        [60, 0.02795],
        [150, 0.03097],
      ],
      2016,
    ),
  );
  expectClose(
    [Up, Down],
    [
      [0.03801, 0.03259, 0.03795, 0.04097],
      [0.00559, 0.01604, 0.02128, 0.02478],
    ],
    5.01e-6,
  );
  expectClose(call("SCR_RATE_SHOCKS", [[1, -0.00623]], 2016)[1], [1, -0.00623, 0.00377, -0.00623], 1e-15);
});

test("the gap to the curve with VA is added after the shock", () => {
  const [basic, withVa] = [null, 0.024].map((va) => call("SCR_RATE_SHOCKS", [[7, 0.02]], 2027, va)[1].slice(1));
  expectClose(basic, [0.02, 0.02 * 1.37 + 0.013, 0.02 * 0.63 - 0.0063], 1e-15);
  expectClose(
    withVa,
    basic.map((rate) => rate + 0.004),
    1e-15,
  );
});

test("the interest charge is the loss of net assets, and never a gain", () => {
  const curves = [
    ["Maturity", "Zero", "Up", "Down"],
    [2, 0.02, 0.03, 0.01],
  ];
  const net = (rate) => 100 / (1 + rate) - 100 / (1 + rate) ** 2;
  const charges = items(call("SCR_INTEREST", [100], [0, 100], curves));
  expectClose([charges["Interest up"], charges["Interest down"]], [0, net(0.02) - net(0.01)], 1e-12);
});

test("the VA of EIOPA's 2026 example: 42.5 bp rounds up, or is 34 bp with an adjustment of 80%", () => {
  const cssr = value("VA_CSSR", value("VA_PVBP", 500_000, 490_000, 0.0085), value("VA_PVBP", 870_000, 850_000, 0.0085));
  expect([value("VA_TOTAL", 0.01, cssr), value("VA_TOTAL", 0.01, cssr, 0.03, 0.9, 0.8)]).toEqual([0.0043, 0.0034]);
});

test("the country add-on starts above 85 bp of the country's own spread (Directive Art. 77d(4))", () => {
  expect(call("VA_2016", 0.003, [0.0085, 0.009]).flat()).toEqual([0.002, 0.0039]);
});

test("the risk correction rises with the spread, more slowly, and stays within its cap", () => {
  fc.assert(
    fc.property(
      fc.nat(600),
      fc.nat(600),
      fc.constantFrom(["government", 0.65], ["corporate", 1.25]),
      (spread, ltas, [sector, cap]) => {
        const [now, wider] = call(
          "VA_RISK_CORRECTION",
          [spread / 1e4, (spread + 1) / 1e4],
          ltas / 1e4,
          sector,
          2027,
        ).flat();
        return now <= wider && wider - now < 0.51e-4 && wider <= (cap * ltas) / 1e4 + 1e-15;
      },
    ),
  );
});

test("weights are shares of all assets under 2016, and are scaled from 2027", () => {
  const portfolio = [
    ["Sector", "Weight", "Spread", "LTAS"],
    ["government", 0.25, -0.001, 0.01],
    ["corporate", 0.25, 0.01, 0.01],
  ];
  expectClose(
    call("VA_RCS", portfolio, [2016, 2027]),
    [0.25 * (0 - 0.003) + 0.25 * (0.01 - 0.0035), 0.5 * -0.001 + 0.5 * 0.005],
    1e-15,
  );
});

test("the risk margin's decay reaches its floor of one half at t = 17", () => {
  const only = (t) => value("RM_COC", [...new Array(t).fill(0), 100], "0%", 2027);
  expectClose(
    [only(0), only(16), only(17), value("RM_COC", 100, 0.2, 2016)],
    [4.75, 4.75 * 0.96 ** 16, 2.375, 5],
    1e-12,
  );
});

test.each(["2016", "2027", "EIOPA2020", "UK_RM", "RC_OPTION3"])(
  "the parameters of %s, given back as a regime, are that regime",
  (regime) => {
    const table = call("SII_PARAMETERS", regime);
    expect(new Set(table.map(([label]) => label)).size).toBe(table.length);
    expect(
      call(
        "SII_PARAMETERS",
        table.map((row) => row.slice(0, 2)),
      ),
    ).toEqual(table);
  },
);

test("SII_PARAMETERS says which values are unconfirmed or overridden", () => {
  const rows = call("SII_PARAMETERS", [
    ["Regime", 2027],
    ["Risk margin floor", 0.4],
  ]).filter(([label]) => label.startsWith("Risk margin"));
  expect(rows.map(([, amount, , status]) => [amount, status])).toEqual([
    [0.0475, "Checked against the legal text"],
    [0.96, "UNCONFIRMED"],
    [0.4, "OVERRIDDEN"],
  ]);
});

test.each([
  ["RM_COC", [100, 0.02, null], /^regime: a value is needed/],
  [
    "RM_COC",
    [
      100,
      0.02,
      [
        ["Regime", 2016],
        ["VA omega start", 0.01],
      ],
    ],
    /2016 has no such parameter/,
  ],
  ["SCR_RATE_SHOCKS", [0.02, 2027], /FSP_SHOCKS/],
  [
    "SCR_INTEREST",
    [
      [1, 1],
      1,
      [
        ["Maturity", "Zero", "Up", "Down"],
        [1, 0.02, 0.03, 0.01],
      ],
    ],
    /^asset_flows: the cash flow at 2 years is after the last row/,
  ],
  ["VA_TOTAL", [0.005, 1, 0.0125], /^debt_share: it is needed/],
  ["VA_TOTAL", [0.005, 1, null, null, null, 2016], /use VA_2016/],
  ["VA_CIC_CLASS", ["XL13"], /^ambiguous_as: it is needed/],
])("%s refuses %j", (name, args, message) => expect(refusal(name, ...args)).toMatch(message));
