// Expected values are the articles' arithmetic, done by hand, or invariants.
import fc from "fast-check";
import { call, expectClose, refusal } from "../../support/call";
import "../../support/seed";
import { byCode, notes, tableOf } from "../capital/support";

/** A row of the result: before reinsurance, and after. */
function charge(label, rows, regime = 2016, euro = 1) {
  const result = call("SCR_CATASTROPHE", tableOf(...rows), regime, euro);
  return ["Before reinsurance", "After reinsurance"].map((header) => byCode(result, header)[label]);
}
const before = (...args) => charge(...args)[0];

test("a peril's regions add, and perils are independent", () => {
  const rows = [
    { Risk: "Hail", Amount: 100 },
    { Risk: "Hail", Amount: 150 },
    { Risk: "Subsidence", Amount: 400 },
  ];
  expectClose(before("Natural", rows), 500, 1e-12);
});

test("each flood takes the worse pair of events", () => {
  // 650 and 450 each keep the retention; 1000 and 100 keep 200 and 100.
  expectClose(charge("Natural", [{ Risk: "Flood", Amount: 1000, Retention: 200 }]), [1100, 400], 1e-9);
  // With a cover of 450, the event of 1000 keeps 550, and pays the whole reinstatement.
  const layer = { Retention: 200, Cover: 450, Reinstatement: 30 };
  expectClose(charge("Natural", [{ Risk: "Flood", Amount: 1000, ...layer }]), [1100, 550 + 30 + 100], 1e-9);
});

test("the layer applies to what the quota share leaves, and is reinstated in proportion", () => {
  const terms = { "Quota share": "40%", Retention: 100, Cover: 800, Reinstatement: 60 };
  expectClose(charge("Aviation", [{ Risk: "Aviation", Amount: 500, ...terms }]), [500, 100 + 60 / 4], 1e-12);
  expectClose(charge("Aviation", [{ Risk: "Aviation", Amount: 500, Cover: 200 }]), [500, 300], 1e-12);
});

test("non-proportional property diversifies only if every row has a region, and adds to the natural perils", () => {
  const rows = [
    { Risk: "NP property", Amount: 30, Region: 1 },
    { Risk: "NP property", Amount: 10, Region: 4 },
  ];
  expectClose(before("NP property", rows), 2.5 * (0.5 + (0.5 * 1000) / 1600) * 40, 1e-12);
  const unplaced = [rows[0], { ...rows[1], Region: null }, { Risk: "Earthquake", Amount: 7 }];
  expectClose(before("SCR non-life CAT", unplaced), 107, 1e-12);
});

test("motor counts vehicles by their limit, whose threshold rises in 2027", () => {
  const fleet = (Limit) => [{ Risk: "Motor", Amount: 420_000, Limit }];
  const limited = 50 * Math.sqrt(0.05 * 420_000 + 0.95 * 20_000);
  const unlimited = 50 * Math.sqrt(420_000);
  expectClose(
    [24_000, 24_001, null].map((limit) => before("Motor", fleet(limit), 2016, 0.001)),
    [limited, unlimited, unlimited],
    1e-8,
  );
  expectClose(
    [32_400, 32_401].map((limit) => before("Motor", fleet(limit), 2027, 0.001)),
    [limited, unlimited],
    1e-8,
  );
  expect(before("Motor", [{ Risk: "Motor", Amount: 10 }])).toBe(6_000_000);
});

test("only a result with Motor under 2027 rests on unconfirmed values", () => {
  const unconfirmed = (Risk, regime) =>
    notes(call("SCR_CATASTROPHE", tableOf({ Risk, Amount: 9 }), regime, 1), "Unconfirmed");
  expect([...unconfirmed("Motor", 2016), ...unconfirmed("Fire", 2027)]).toEqual([]);
  expect(unconfirmed("Motor", 2027).join()).toMatch(
    /policy limit = 32400000.*least loss = 6000000.*loss factor = 50000/,
  );
});

test("each column chooses its own largest risks", () => {
  const two = (Risk) => [
    { Risk, Amount: 900, Retention: 20 },
    { Risk, Amount: 400 },
  ];
  expectClose(
    charge("Marine", [...two("Vessel"), { Risk: "Platform", Amount: 300 }]),
    [Math.hypot(900, 300), 500],
    1e-12,
  );
  const credit = [
    ...two("Credit default"),
    { Risk: "Credit default", Amount: 300 },
    { Risk: "Credit recession", Amount: 240 },
  ];
  expectClose(charge("Credit", credit), [Math.hypot(90 + 40, 240), Math.hypot(40 + 30, 240)], 1e-12);
});

test("a loss of exactly three largest claims is four claims, though doubles fall short of it", () => {
  // 0.345 / (1.15 × 0.1) is 3.
  const row = { Risk: "Liability 1", Amount: 0.345, Limit: 0.1, Retention: 0.01 };
  expectClose(charge("Liability", [row]), [0.345, 0.04], 1e-12);
  expectClose(charge("Liability", [row, { Risk: "Liability 1", Amount: 0.1 }]), [0.445, 0.01], 1e-12);
});

test("the groups of liability correlate, and the first two of Other add", () => {
  const each = (name) => [1, 2, 3, 4, 5].map((number) => ({ Risk: `${name} ${number}`, Amount: 10 }));
  const squares = 100 + 256 + 256 + 100 + 441;
  const pairs = 0.5 * 10 * 16 + 0.25 * 10 * (10 + 16 + 16) + 0.5 * 21 * (10 + 16 + 16 + 10);
  expectClose(before("Liability", each("Liability")), Math.sqrt(squares + 2 * pairs), 1e-12);
  expectClose(before("Other", each("Other")), Math.hypot(35, 4, 25, 25), 1e-12);
});

test("health catastrophes", () => {
  const accident = (Country, Event, Risk = "Mass accident") => ({ Risk, Country, Event, Amount: 1e6 });
  const rows = [
    accident("Malta", "death"),
    accident("MT", "temporary"),
    accident("UK", "medical"),
    accident("US", "permanent", "Accident concentration"),
    ...["income", "hospital", "consultation", "no care"].map((Event) => ({ Risk: "Pandemic", Event, Amount: 1e5 })),
  ];
  const parts = [Math.hypot(0.0215 * 265_000, 0.0005 * 300_000), 35_000, 7.5 + 40_000];
  const labels = ["Mass accident", "Accident concentration", "Pandemic", "SCR health CAT"];
  expectClose(
    labels.map((label) => before(label, rows)),
    [...parts, Math.hypot(...parts)],
    1e-8,
  );
  // Annex XVI gives France and Monaco one accident.
  expectClose(before("Mass accident", [accident("FR", "death"), accident("Monaco", "death")]), 100, 1e-10);
});

test("a row without an amount is left out, with a warning if that may lose something", () => {
  const result = call(
    "SCR_CATASTROPHE",
    tableOf({ Risk: "Fire", Amount: 5 }, { Risk: "Motor", Amount: 0 }, { Risk: "Hail" }),
    2016,
  );
  expect(byCode(result, "After reinsurance")["SCR non-life CAT"]).toBe(5);
  expect(notes(result, "Warning")).toEqual([expect.stringContaining("a row of Hail has no Amount")]);
  expect(notes(call("SCR_CATASTROPHE", [["Risk", "Amount"]], 2016), "Warning")).toEqual([
    expect.stringContaining("every charge is 0"),
  ]);
});

test.each([
  [[{ Risk: "Motor" }], "needs euro"],
  [[{ Risk: "Liability" }], "not a known catastrophe risk"],
  [[{ Risk: "Fire", Amount: -1 }], "at least 0"],
  [[{ Risk: "Fire", Deductible: 1 }], '"Deductible" is filled'],
  [[{ Risk: "Fire", Limit: 1 }], "only Motor and Liability use a Limit"],
  [[{ Risk: "Fire", Event: "death" }], "does not use an Event"],
  [[{ Risk: "Fire", "Quota share": 30 }], "at most 1"],
  [[{ Risk: "Fire", Reinstatement: 1, Retention: 1 }], "needs the Cover"],
  [[{ Risk: "Pandemic" }], "needs an Event"],
  [[{ Risk: "Pandemic", Event: "death" }], "Use income, hospital"],
  [[{ Risk: "Accident concentration", Event: "death" }], "needs a Country"],
  [[{ Risk: "Mass accident", Event: "death", Country: "LI" }], "no mass accident for LI"],
  [
    [
      { Risk: "Other 3", Retention: 1 },
      { Risk: "Other 3", Retention: 2 },
    ],
    "1 differs from the 2",
  ],
])("refuses %j", (rows, message) => {
  expect(refusal("SCR_CATASTROPHE", tableOf(...rows.map((row) => ({ Amount: 9, ...row }))), 2016)).toContain(message);
});

describe("for any exposures", () => {
  const amount = fc.integer({ min: 1, max: 999 });
  const Risk = fc.constantFrom("Windstorm", "Flood", "Earthquake", "Vessel", "Platform", "Fire", "Credit default");
  const exposures = fc.array(fc.record({ Risk, Amount: amount, Retention: amount, Cover: amount }), { minLength: 1 });
  const scr = (rows) => charge("SCR non-life CAT", rows);

  test("reinsurance without a reinstatement premium never raises the charge, nor does dropping a row", () => {
    fc.assert(
      fc.property(exposures, (rows) => {
        const [gross, net] = scr(rows);
        expect(net).toBeLessThanOrEqual(gross + 1e-9);
        if (rows.length > 1) expect(scr(rows.slice(1))[1]).toBeLessThanOrEqual(net + 1e-9);
      }),
    );
  });

  test("the charge follows the unit, in any order of the rows", () => {
    const scaled = ({ Risk, Amount, Retention, Cover }) => ({
      Risk,
      Amount: 1000 * Amount,
      Retention: 1000 * Retention,
      Cover: 1000 * Cover,
    });
    fc.assert(
      fc.property(exposures, (rows) => {
        expectClose(
          scr(rows.map(scaled).reverse()),
          scr(rows).map((each) => 1000 * each),
          1e-6,
        );
      }),
    );
  });
});
