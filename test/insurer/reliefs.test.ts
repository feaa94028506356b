// The reliefs in premium and reserve risk, which the job must pass on as SCR_PREMIUM_RESERVE takes them.
import { DATE } from "../support/assets";
import { call, items } from "../support/call";
import { solvency, withRows } from "../support/insurers";

const SHEETS = {
  settings: Object.entries({ "Valuation date": DATE, "MCR floor": 10, "Tax rate": 0, "Non-life lapse": 0 }),
  assets: [
    ["ID", "Type", "Market value"],
    ["K", "cash", 3000],
  ],
  liabilities: [
    ["Line", "Provision", "Region", "Time", "Amount"],
    ["Fire", "claims", 1, 1, 515],
    ["Fire", "claims", 2, 1, 309],
    ["Fire", "premium", null, 1, 100],
  ],
  volumes: [
    [
      "Segment",
      "Region",
      "Premium",
      "Last premium",
      "Existing premium",
      "Written",
      "Gross earned",
      "Gross prior",
      "NP cover",
      "Reserve factor",
    ],
    ["Fire", 1, 900, 800, 300, 850, 800, 700, "yes", 0.9],
    ["Fire", 2, 400, 450, 100, 420, 450, 400, null, null],
  ],
  counterparties: [["Counterparty", "Type"]],
  catastrophe: [["Risk", "Amount"]],
  other: [["Item", "Amount"]],
};

test.each([2016, 2027])("regions, cover and the reserve factor under %i", async (regime) => {
  const segments = [
    ["Segment", "Region", "Premium", "Last premium", "Reserve", "NP cover", "Reserve factor"],
    ["Fire", 1, 900, 800, 500, "yes", 0.9],
    ["Fire", 2, 400, 450, 300, "", ""],
  ];
  const expected = items(call("SCR_PREMIUM_RESERVE", segments, regime))["SCR premium reserve"];
  expect((await solvency(SHEETS, { regime })).of["Non-life"]).toBeCloseTo(expected, 8);
});

test("a relief that an empty cell forfeits is warned of", async () => {
  const withoutRegions = withRows(SHEETS, "liabilities", (row) => ({ ...row, Region: null }));
  expect((await solvency(withoutRegions)).warnings.join()).toContain("Fire is not diversified by region");
  const layered = {
    ...withRows(SHEETS, "volumes", (row) => ({ ...row, "NP cover": null })),
    counterparties: [
      ["Counterparty", "Type", "Rating"],
      ["Re", "reinsurance", "A"],
    ],
    catastrophe: [
      ["Risk", "Amount", "Retention"],
      ["Fire", 900, 200],
    ],
  };
  expect((await solvency(layered, { regime: 2027 })).warnings.join()).toContain(
    "premium risk of Fire is therefore not lowered",
  );
});
