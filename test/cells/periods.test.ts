// A roll-forward takes its rows one after the other, so labels of periods must be neither figures nor out of order.
import { call, columns, expectClose, items, refusal } from "../support/call";
import { run } from "../support/jobs";

const BLANKS = [null, "", 0];

const roll = (units, changes) => columns(call("CSM_ROLL", 300, 0, units, changes));

test.each([
  ["Policy year", [1, 2, 3]],
  ["FY", [2026, 2027, 2028]],
  ["Reporting date", [46_022, 46_387, 46_752]],
  ["Stichtag", [46_022, 46_387, 46_752]],
  ["Label", ["2026 Q3", "2026 Q4", "2027 Q1"]],
])("a column headed %s is neither units nor a change", (header, labels) => {
  const beside = (name, amounts) => [[header, name], ...labels.map((label, at) => [label, amounts[at]])];
  expect(roll(beside("Coverage units", [5, 5, 5]), beside("Sum assured", [0, 40, 0])).Release).toEqual([100, 120, 120]);
});

test.each(BLANKS)("an empty column of %j beside the units, or a corner beside their heading, is no value", (blank) => {
  expect(
    roll([
      [1, blank],
      [1, blank],
      [1, blank],
    ]).Release,
  ).toEqual([100, 100, 100]);
  expect(roll(["Units", 1, 1, 1], [blank, 30, 0, 0]).Release).toEqual([110, 110, 110]);
  expect(
    roll([
      ["Cover", blank, blank],
      ["Period", "Remaining", "Provided"],
      [1, 2, 1],
      [2, blank, 2],
    ]).Release,
  ).toEqual([100, 200]);
});

test.each([
  [
    [
      ["Provided", "Remaining"],
      [1, 2],
      [1, null],
      [1, 0],
    ],
    null,
    /row 3, column 2: the remaining units are needed/,
  ],
  [
    [
      ["Period", "Units"],
      [3, 10],
      [2, 20],
      [1, 70],
    ],
    null,
    /2 stands after 3/,
  ],
  [
    [
      ["Period", "Units"],
      [1, 10],
      [2, 20],
      [5, 70],
    ],
    null,
    /5 does not follow 2/,
  ],
  [
    [
      ["Year", "Units"],
      [2026, 1],
      [2027, 1],
    ],
    [
      ["Year", "Lapse"],
      [2027, 30],
    ],
    /2027 stands where the first period should/,
  ],
  [
    [
      ["Lives", "Coverage units"],
      [9, 1],
      [8, 1],
    ],
    null,
    /head the columns/,
  ],
  [
    [1, 1],
    [
      ["Lapse", "Grand total"],
      [5, 5],
    ],
    /twice/,
  ],
])("doubtful periods %# are refused", (units, changes, message) => {
  expect(refusal("CSM_ROLL", 300, 0, units, changes)).toMatch(message);
});

test("PAA_ROLL minds the order of periods, and an empty column of Claims settled", () => {
  expect(
    refusal("PAA_ROLL", [
      ["Period", "Premiums", "Coverage"],
      [2, 0, 1],
      [1, 100, 1],
    ]),
  ).toMatch(/1 stands after 2/);
  for (const blank of BLANKS) {
    const periods = [
      ["Premiums", "Coverage", "Claims incurred", "Claims paid", "Claims settled"],
      [100, 1, 50, 50, blank],
    ];
    expect(columns(call("PAA_ROLL", periods))).toMatchObject({ "Service expenses": [50], LIC: [0] });
  }
});

const csm = (periods) =>
  run("csm", [
    ["Group", "Period", "Opening", "Rate", "Coverage units"],
    ...periods.map((period, at) => [at % 2 ? "a" : "A ", period, "0", 0.01, 1]),
  ]);

test.each([
  [["2026Q1", "2026Q2", "2026Q4"]],
  [[202_601, 202_602, 202_606]],
  [["2026-01-31", "2026-02-28", "2026-04-30"]],
  [["2026Q1", "2026Q2", "Subtotal"]],
])("a job rejects the periods %j", async (periods) => expect((await csm(periods)).rejected).toHaveLength(3));

test.each([
  [["Jan 2026", "Feb 2026", "Mar 2026"]],
  [["2026-11", "2026-12", "2027-12"]],
  [["2026-12-31", "2027-12-31", "2028-06-30"]],
  [["2026-03-15", "2026-03-31", "2026-06-30"]],
  [["Q4 2026", "Q1 2027", "Q2 2027"]],
])("a job sorts the periods %j", async (periods) => {
  expect((await csm(periods.toReversed())).rows.map((row) => row[1])).toEqual(periods);
});

test("labels that may be days or years are taken in their order", async () => {
  expect((await csm(["Mar 31", "Jun 30"])).rows.map((row) => row[1])).toEqual(["Mar 31", "Jun 30"]);
});

test.each([
  ["Prior year experience", [50_000, 0]],
  ["Current period variance", [200_000, 0]],
  ["Year-end assumptions", [1, 2]],
  ["Total return", ["40000", "50000"]],
])("a cause headed %s is no column of periods", (header, amounts) => {
  expect(roll([1, 1], [[header, "Lapse"], ...amounts.map((amount) => [amount, 7])]).Changes).toEqual(
    amounts.map((amount) => Number(amount) + 7),
  );
});

test.each([
  ["Provided in the period", "Left"],
  ["Units provided", "Units outstanding"],
  ["Provided", "To be provided"],
])("%s, %s are units", (...headers) => {
  expect(roll([headers, [25_000, 75_000]]).Release).toEqual([75]);
});

test.each(BLANKS)("a first period of %j is no header, and such rows below the past periods are none", (blank) => {
  expect(
    roll(
      [1, 1],
      [
        ["Period", "Lapse", blank],
        ["Q1", blank, blank],
        ["Q2", 3, blank],
      ],
    ).Changes,
  ).toEqual([0, 3]);
  const amounts = [
    ["PVFCF", 620],
    ["Margin at recognition", 100],
  ];
  expectClose(
    items(
      call("CSM_TRANSITION", "full", amounts, 0.05, [
        [1, 3],
        [1, 2],
        [blank, blank],
      ]),
    ).CSM,
    55.125,
    1e-12,
  );
});

test.each([
  [
    ["Year", "Quarter"],
    [
      [2026, 4],
      [2027, 1],
      [2027, 2],
    ],
  ],
  [["Quarter"], [[4], [1], [2]]],
  [["Month"], [[3], [6], [9]]],
  [["Period"], [["H2"], ["H1"], ["H2"]]],
])("periods under %j may start again each year", (headers, labels) => {
  const periods = [[...headers, "Premiums", "Coverage"], ...labels.map((label) => [...label, 10, 1])];
  expect(columns(call("PAA_ROLL", periods)).Revenue).toEqual([10, 10, 10]);
});
