// Expected values are the articles' arithmetic, done by hand, or invariants.
import fc from "fast-check";
import { call, expectClose, items, refusal, steps, value } from "../../support/call";
import "../../support/seed";
import { byCode, notes, tableOf } from "../capital/support";

function charges(rows, ...rest) {
  const result = call("SCR_LIFE", tableOf(...rows), ...rest);
  return { gross: byCode(result, "Gross"), net: byCode(result, "Net") };
}

test("a gain offsets a loss under expenses, but not under mortality", () => {
  const { gross } = charges([
    { Group: "Term", Base: -50, Mortality: -10, Expenses: -15 },
    { Group: "Annuities", Base: 900, Mortality: 870, Expenses: 895 },
  ]);
  // They correlate at 0.25: 1600 + 900 + 2 × 0.25 × 1200.
  expectClose([gross.Mortality, gross.Expenses, gross.SCR], [40, 30, Math.sqrt(3100)], 1e-12);
  expectClose(gross.Diversification, Math.sqrt(3100) - 70, 1e-12);
});

test("cash flows are discounted on the curve, between its points too", () => {
  const rows = [
    { Run: "Base", Time: 1.5, Claims: 100 },
    { Run: "CAT", Time: 1.5, Claims: 130 },
  ];
  const discount = Math.sqrt(1.02 ** -1 * 1.03 ** -2);
  expectClose(charges(rows, [0.02, 0.03]).gross.CAT, 30 * discount, 1e-12);
  expectClose(charges(rows, "0%").gross.CAT, 30, 1e-12);
  expect(refusal("SCR_LIFE", tableOf(...rows))).toContain("a curve is needed");
  expect(refusal("SCR_LIFE", tableOf(...rows), 0)).toContain("a curve is needed");
});

test("groups are selected before reinsurance, and apart for gross and net", () => {
  const { gross, net } = charges([
    { Group: "A", Run: "Base", Amount: 100, Discretionary: 30, Ceded: 10 },
    { Group: "A", Run: "Mortality", Amount: 95, Discretionary: 5, Ceded: 16 },
    { Group: "B", Run: "Base", Amount: 50, Ceded: 20 },
    { Group: "B", Run: "Mortality", Amount: 59, Ceded: 22 },
    { Group: "C", Run: "Base", Amount: 50, Ceded: 20 },
    { Group: "C", Run: "Mortality", Amount: 49, Ceded: 1 },
  ]);
  expectClose([gross.Mortality, net.Mortality], [20 - 6 + (9 - 2), 9 - 2], 1e-12);
});

test("the net charge chooses the lapse stress", () => {
  const { gross, net } = charges([
    { Run: "Base", Amount: 500, Discretionary: 100 },
    { Run: "Lapse up", Amount: 512, Discretionary: 95 },
    { Run: "Mass lapse", Amount: 503, Discretionary: 40 },
  ]);
  expectClose([gross.Lapse, net.Lapse, gross["Mass lapse"]], [17, 12, 63], 1e-12);
});

test("where bonuses absorb every lapse, rounding does not choose the smaller gross charge", () => {
  // In doubles, 0.1 + 0.2 is above 0.3, and 0.25 + 0.05 is not.
  const { gross } = charges([
    { Run: "Base", Benefits: 0.05, Discretionary: 0.25 },
    { Run: "Lapse up", Benefits: 0.1, Discretionary: 0.2 },
    { Run: "Mass lapse", Benefits: 0.25, Discretionary: 0.05 },
  ]);
  expectClose(gross.Lapse, 0.2, 1e-12);
});

test("the worse medical stress adds to disability", () => {
  const { net } = charges([{ Line: "SLT health", Base: 100, Disability: 104, "Medical up": 111, "Medical down": 107 }]);
  expectClose([net.Disability, net.SCR], [15, 15], 1e-12);
});

test("a view lists the seven charges, which RA_VAR takes", () => {
  const list = call("SCR_LIFE", tableOf({ Base: 100, Mortality: 130, "Lapse down": 140 }), null, "net");
  expect(items(list)).toEqual({
    Mortality: 30,
    Longevity: 0,
    Disability: 0,
    Lapse: 40,
    Expenses: 0,
    Revision: 0,
    CAT: 0,
  });
  expectClose(value("RA_VAR", list, 0.995, 4), 2 * 50, 1e-9);
});

test("a correlation can be overridden", () => {
  const regime = [
    ["Regime", 2027],
    ["Life correlation Mortality-Lapse", 1],
  ];
  expectClose(charges([{ Base: 100, Mortality: 130, "Lapse down": 140 }], null, null, regime).net.SCR, 70, 1e-12);
});

test("the workings name the runs that are absent or passed over", async () => {
  const table = tableOf({ Group: "A", Base: 5, CAT: 6, Spread: 9 }, { Group: "B", Base: 5, Mortality: 7 });
  const text = (await steps("SCR_LIFE", table)).flat().join("\n");
  expect(text).toMatch(/No group has Longevity.*"A" has no Mortality\. "B" has no CAT\./);
  expect(text).toContain("Spread: market runs");
});

test("it warns of changes entered for values, and of a curve that is not used", () => {
  expect(notes(call("SCR_LIFE", tableOf({ Base: 900, Mortality: 12 })), "Warning")).toEqual([
    expect.stringContaining("not its change from Base"),
  ]);
  expect(notes(call("SCR_LIFE", tableOf({ Base: 900, Mortality: 912 }), 0.02), "Warning")).toEqual([
    expect.stringContaining("curve: it is not used"),
  ]);
});

test.each([
  [[{ Base: 5, Spread: 6 }], "no stress"],
  [
    [
      { Currency: "EUR", Base: 5, CAT: 6 },
      { Currency: "USD", Base: 5 },
    ],
    "EUR and USD",
  ],
  [[{ Line: "Fire", Provision: "claims", Base: 5, CAT: 6 }], "segment Fire"],
  [[{ Line: "SLT health", Base: 5, CAT: 6 }], "no CAT stress"],
  [[{ Base: 5, "Medical up": 6, CAT: 6 }], "no CAT stress"],
  [
    [
      { Line: "SLT health", Base: 5, Expenses: 6 },
      { Line: "Other life", Base: 5 },
    ],
    "another module than Other life",
  ],
])("refuses %j", (rows, message) => {
  expect(refusal("SCR_LIFE", tableOf(...rows))).toContain(message);
});

describe("for any present values", () => {
  const RUNS = [
    "Base",
    "Mortality",
    "Longevity",
    "Disability",
    "Lapse up",
    "Lapse down",
    "Mass lapse",
    "Expenses",
    "Revision",
    "CAT",
  ];
  const groups = fc.array(fc.array(fc.integer({ min: 1, max: 999 }), { minLength: 10, maxLength: 10 }), {
    minLength: 1,
    maxLength: 4,
  });
  const table = (rows) => [["Group", ...RUNS], ...rows.map((row, at) => [`G${at}`, ...row])];
  const scr = (rows) => byCode(call("SCR_LIFE", table(rows)), "Net").SCR;

  test("the SCR is the life aggregate of the seven charges, and without bonuses gross equals net", () => {
    fc.assert(
      fc.property(groups, (rows) => {
        const gross = call("SCR_LIFE", table(rows), null, "gross");
        expectClose(scr(rows), value("SCR_AGGREGATE", gross, "life"), 1e-9);
      }),
    );
  });

  test("the SCR follows the unit, and ignores an amount that every run shares", () => {
    fc.assert(
      fc.property(groups, (rows) => {
        expectClose(scr(rows.map((row) => row.map((amount) => 8 * amount + 5000))), 8 * scr(rows), 1e-8);
      }),
    );
  });

  test("a quota share of every run takes its share of the SCR", () => {
    fc.assert(
      fc.property(groups, (rows) => {
        const both = rows.flatMap((row, at) => [
          [`G${at}`, "Amount", ...row],
          ["", "Ceded", ...row.map((amount) => amount / 4)],
        ]);
        expectClose(byCode(call("SCR_LIFE", [["Group", "Type", ...RUNS], ...both]), "Net").SCR, 0.75 * scr(rows), 1e-9);
      }),
    );
  });
});
