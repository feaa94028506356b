// Other people's headers. Each right value is that of the same table under our own headers, or is worked out beside it.
import fc from "fast-check";
import { call, columns, expectClose, refusal, steps, value } from "../support/call";
import { run } from "../support/jobs";

const CURVES = call("SCR_RATE_SHOCKS", 0.025, 2016);
const BOND = {
  ID: "B1",
  Type: "fixed",
  Issuer: "Alpha",
  Sector: "corporate",
  Rating: "B",
  Notional: 100,
  Maturity: "2034-12-31",
  Coupon: 0.04,
  Frequency: 2,
  Price: 97,
};
const GROUP = { Valuation: 0, Period: 1, Premiums: 1000, Claims: 800, "Coverage units": 1 };

const tableOf = (...rows) => [Object.keys(rows[0]), ...rows.map(Object.values)];
const renamed = (row, from, to, cell = row[from]) =>
  Object.fromEntries(
    Object.entries(row).map(([header, content]) => (header === from ? [to, cell] : [header, content])),
  );
const bookOf = (...rows) => ["SCR_PORTFOLIO", tableOf(...rows), "2024-12-31", CURVES, 2016, null, "0%", null, "EUR"];
const notesOf = async (...args) =>
  (await steps(...args)).filter(([, formula]) => formula === "note").map(([kind, , , text]) => `${kind}: ${text}`);

test.each([
  ["Rating", "Credit rating"],
  ["Issuer", "Issuer name"],
  ["Maturity", "MATURITY_DATE"],
  ["Frequency", "Coupon frequency"],
  ["Notional", "Face value"],
  ["Notional", "Nominal (EUR)"],
  ["Price", "PX_LAST"],
  ["Price", "Price %"],
  ["Coupon", "Coupon %", 4],
  ["Coupon", "Coupon (%)", "4,0"],
  ["Coupon", "Coupon %", 0.04],
  ["Coupon", "Coupon rate (bp)", 400],
])("%s is read from %s", (...[ours, theirs, cell]) =>
  expect(call(...bookOf(renamed(BOND, ours, theirs, cell)))).toEqual(call(...bookOf(BOND))),
);

test("a foreign equity under Ccy bears the currency shock of 25%", () => {
  const result = call(...bookOf({ ID: "E", Type: "equity", "Market value": 100, Ccy: "USD" }));
  expect(Object.fromEntries(result).Currency).toBe(25);
});

test.each([
  [renamed(BOND, "Rating", "Internal rtg"), /"Internal rtg" may stand for Rating/],
  [renamed(BOND, "Rating", "Grade", "BBB+"), /"Grade" may stand for Rating/],
  [renamed(BOND, "Issuer", "Borrower"), /"Borrower" may stand for Issuer/],
  [{ ...BOND, Whg: "USD" }, /"Whg" may stand for Currency/],
  [renamed(BOND, "Notional", "Nominal (EUR m)"), /counts in "EUR m"/],
  [{ ...renamed(BOND, "Notional", "Notional (USD)"), "Market value (EUR)": 97 }, /USD and EUR/],
])("a header that may matter is refused: %#", (row, message) => expect(refusal(...bookOf(row))).toMatch(message));

test("columns that cannot matter are passed over, and the workings list them", async () => {
  const wider = {
    ...BOND,
    Custodian: "Gamma",
    "Book value": 95,
    "Credit rating": "AAA",
    "# Old ccy": "USD",
    "Price source": "BVAL",
  };
  expect(call(...bookOf(wider))).toEqual(call(...bookOf(BOND)));
  expect(await notesOf(...bookOf(wider))).toEqual(
    expect.arrayContaining([
      expect.stringContaining(
        'Warning: positions: "Custodian", "Book value", "Credit rating" and "Price source" are passed over.',
      ),
      "Passed over: positions: # Old ccy.",
    ]),
  );
});

test.each([
  "Death claims",
  "DTH_OUTGO",
  "Surrenders",
  "Renewal commission",
  "AnnuityPayments",
  "Premium tax",
  "Opening CSM",
  "Benefits paid",
])("the amounts under %s are not lost", (header) =>
  expect(refusal("GMM_ROLL", tableOf({ ...GROUP, [header]: 100 }), 0)).toContain(`"${header}"`),
);

test.each(["Policies in force", "Lapse rate", "Net cash flow", "Number of claims", "Sum assured", "# Commission"])(
  "%s is no cash flow: the CSM stays 1000 − 800",
  (header) => expect(columns(call("GMM_ROLL", tableOf({ ...GROUP, [header]: 100 }), 0)).CSM[0]).toBe(200),
);

test("a column's own name within a longer header is never passed over", () =>
  expect(refusal("GMM_ROLL", tableOf({ ...GROUP, "Gross risk adjustment": 5 }), 0)).toMatch(
    /may stand for Risk adjustment/,
  ));

test("an empty column loses nothing", () =>
  expect(columns(call("GMM_ROLL", tableOf({ ...GROUP, Surrenders: 0 }), 0)).CSM[0]).toBe(200));

test("any further column either is refused by name, or leaves the result as it is and is listed", async () => {
  const word = fc.constantFrom("claims", "rate", "net", "alpha", "tax", "units", "#", "fund", "code", "opening", "ref");
  await fc.assert(
    fc.asyncProperty(fc.array(word, { minLength: 2, maxLength: 3 }), async (words) => {
      const header = `${words.join(" ")} z9`;
      const args = ["GMM_ROLL", tableOf({ ...GROUP, [header]: 7 }), 0];
      const outcome = await notesOf(...args).then((notes) => `${columns(call(...args)).CSM[0]} ${notes}`, String);
      expect(outcome).toMatch(/^(200 |InputError)/);
      expect(outcome).toContain(header);
    }),
    { numRuns: 40 },
  );
});

test("a header in two rows, or with a row of units", () => {
  const expected = call("PAA_ROLL", [
    ["Premiums", "Coverage", "Claims incurred", "Claims paid"],
    [100, 1, 60, 20],
  ]);
  expect(
    call("PAA_ROLL", [
      ["Premiums", "Coverage", "Claims", null],
      [null, null, "Incurred", "Paid"],
      [100, 1, 60, 20],
    ]),
  ).toEqual(expected);
  expect(
    call("PAA_ROLL", [
      [null, null, "Claims", "Claims"],
      ["Premiums", "Coverage", "incurred", "paid"],
      [100, 1, 60, 20],
    ]),
  ).toEqual(expected);
  const [headers, row] = tableOf({ ...BOND, Coupon: 0.5 });
  const withUnits = [headers, headers.map((header) => (header === "Coupon" ? "%" : "-")), row];
  expect(call("PORTFOLIO_VALUE", withUnits, "2024-12-31", 0.02)).toEqual(
    call("PORTFOLIO_VALUE", tableOf({ ...BOND, Coupon: 0.005 }), "2024-12-31", 0.02),
  );
});

test("the heading of a series or a curve has its unit honoured", () => {
  expect(
    value("CURVE_ZERO", 2, [
      ["Maturity", "Zero (%)"],
      [1, 0.4],
      [2, 0.5],
    ]),
  ).toBeCloseTo(0.005, 15);
  expect(
    value("CURVE_ZERO", 1, [
      ["Months", "Rate (bp)"],
      [6, 40],
      [12, 50],
    ]),
  ).toBeCloseTo(0.005, 15);
  expect(
    refusal(
      "CURVE_PV",
      [
        ["Days", "Amount"],
        [30, 100],
      ],
      0.02,
    ),
  ).toMatch(/counts in Days/);
});

test("rows of several currencies or groups are not added up", () => {
  expect(
    refusal(
      "CURVE_PV",
      [
        ["Time", "Amount", "Ccy"],
        [1, 100, "EUR"],
        [2, 100, "USD"],
      ],
      0,
    ),
  ).toMatch(/"Ccy" has several values/);
  expect(
    value(
      "CURVE_PV",
      [
        ["Time", "Amount", "Ccy"],
        [1, 100, "EUR"],
        [2, 100, "EUR"],
      ],
      0,
    ),
  ).toBe(200);
});

test("a list's further columns are listed", async () =>
  expect(
    await notesOf(
      "SCR_AGGREGATE",
      [
        ["Risk", "Gross", "Net"],
        ["Market", 3, 2],
      ],
      "basic",
    ),
  ).toEqual([expect.stringMatching(/^Passed over: charges: Net/)]));

describe("in jobs", () => {
  const TWO = [
    ["GoC", "Rate", "Valuation", "Period", "Premiums", "Claims", "Coverage units"],
    ...["A", "B"].flatMap((group) => [
      [group, 0.01, 0, 1, 1000, 0, 1],
      [group, 0.01, 0, 2, 0, 900, 1],
    ]),
  ];

  test("one group's current curve is not another's", async () => {
    const { rows, record } = await run("gmm", TWO, {
      current_curves: [
        ["Group", "Valuation", "Zero"],
        ["B", 1, 0.1],
      ],
    });
    expectClose([rows[1][2], rows[4][2]], [900 / 1.01, 900 / 1.1], 1e-9);
    expect(record).toContainEqual(["Warning", 'current_curves: it has no rows for the group "A".']);
    await expect(
      run("gmm", TWO, {
        current_curves: [
          ["Group", "Valuation", "Zero"],
          ["C", 1, 0.1],
        ],
      }),
    ).rejects.toThrow(/"C", which is not a group/);
  });

  test("R's NA is an empty cell, but never a 0 and never a group's name", async () => {
    const headers = ["", "Group", "Period", "Opening", "Rate (%)", "Coverage.units", "Changes"];
    const rows = [
      ["1", "NA", "1", "200", "5", "1", "0"],
      ["2", "NA", "2", "NA", "NA", "1", "0"],
    ];
    expect((await run("csm", [headers, ...rows])).rows.map((row) => [row[0], row[6]])).toEqual([
      ["NA", 105],
      ["NA", 110.25],
    ]);
    expect((await run("csm", [headers, rows[0].with(6, "NA")])).rejected[0].cause).toMatch(
      /Changes: NA is a missing value/,
    );
  });
});
