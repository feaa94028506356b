import { notesOf } from "../../functions/kit/gate";
import { call, columns, expectClose, refusal } from "../support/call";
import { END, FOUR_YEARS, settings, SMALL, triangle } from "./books";

const reserves = (...args) => columns(call("CLAIMS_RESERVE", ...args)).Reserve;
const withOrigins = (labels, ages = SMALL[0].slice(1)) => [
  ["", ...ages],
  ...SMALL.slice(1).map((row, at) => [labels[at], ...row.slice(1)]),
];

test.each([
  ["first days", withOrigins(["2024-01-01", "2025-01-01", "2026-01-01"])],
  ["quarters, counted from 0", withOrigins(["Q2 2026", "2026-Q3", "2026Q4"], [0, 1, 2])],
  ["quarters' last days", withOrigins(["30/06/2026", "30/09/2026", "31/12/2026"], ["3M", "6M", "9M"])],
  ["months", withOrigins([202610, "2026-11", "Dec-26"], ["Dev 1", "Dev 2", "Dev 3"])],
  [
    "zeros for blanks, a title and a spare row",
    [["Paid", 0, 0, 0], ...SMALL.map((row) => row.map((cell) => cell || 0)), [0, 0, 0, 0]],
  ],
  [
    "R's NA, a note and next year",
    [...SMALL, [2027, "", "", ""]].map((row, at) => [at ? 5 : "#Premium", ...row.map((cell) => cell || "NA")]),
  ],
])("a triangle with %s", (_, cells) => expectClose(reserves(cells, END), [0, 33, 228], 1e-9));

test("nil is a true zero", () => {
  const recovered = triangle(2023, [[90, 140, 160, 164], [100, 150, 165], [200, "nil"], [300]]);
  expectClose(reserves(recovered, END).slice(2), [0, 300 * ((290 / 190) * (325 / 290) * (164 / 160) - 1)], 1e-9);
});

test.each([
  [[SMALL, "2026-12-30"], /valuation_date: 2026-12-30 must be a month's last day/],
  [[SMALL, "2026-09-30"], /valuation_date.*2024 is 33 months old/],
  [[SMALL, "2025-12-31"], /origin 2024, age 36: 165 lies after valuation_date/],
  [[SMALL, "2027-12-31"], /origin 2025, age 36: its latest cell is empty.*nil.*Incremental/],
  [[withOrigins([2023, 2025, 2026]), END], /origin 2024 is missing/],
  [[withOrigins([2025, 2025, 2026]), END], /origin 2025 stands twice/],
  [[[...SMALL, ["Total", 600, 480, 165]], END], /"Total" is not an origin/],
  [[SMALL.map((row, at) => [...row, at ? 9 : "Premium"]), END], /"Premium" is not an age.*#/],
  [[withOrigins([2024, 2025, 2026], [12, 24, 48]), END], /age 48 follows 24/],
  [[triangle(2024, [[100, 50, 15], [200, 60], [300]]), END], /Set Incremental/],
  [[triangle(2025, [[0, 0], [0]]), END], /no amounts/],
  [
    [triangle(2025, [[100, -5], [300]]), END, settings({ Incremental: "no" })],
    /age 12: its links average -0.05.*selections/,
  ],
  [[SMALL, END, settings({ Tale: 1.1 })], /"Tale" is not known/],
  [[SMALL, END, null, [1, 1, 1, 1.1]], /1.1 has no age/],
  [
    [
      SMALL,
      END,
      null,
      [
        ["Age", "Factor"],
        [12, 1.5],
        ["12M", 1.6],
      ],
    ],
    /"12M" stands twice/,
  ],
  [
    [
      SMALL,
      END,
      null,
      null,
      [
        ["Origin", "Age"],
        [2026, 12],
      ],
    ],
    /no link has origin 2026, age 12/,
  ],
  [[SMALL, END, null, null, [["Age"], [24]]], /age 24: no link.*selections/],
  [
    [
      SMALL,
      END,
      null,
      null,
      null,
      [
        ["Origin", "Loss ratio"],
        [2026, 0.7],
      ],
    ],
    /2026.*BF needs a positive Premium/,
  ],
  [
    [
      SMALL,
      END,
      null,
      null,
      null,
      [
        ["Origin", "Premium", "Loss ratio"],
        [2026, 9, 70],
      ],
    ],
    /70 must be at most 5/,
  ],
  [
    [
      SMALL,
      END,
      null,
      null,
      null,
      [
        ["Origin", "Ultimate"],
        [2019, 5],
      ],
    ],
    /2019 is not an origin/,
  ],
  [
    [
      SMALL,
      END,
      null,
      null,
      null,
      [
        ["Origin", "IBNR"],
        [2026, 5],
      ],
    ],
    /"IBNR" is filled, but not read/,
  ],
])("refusal %#: %j", (args, message) => expect(refusal("CLAIMS_RESERVE", ...args)).toMatch(message));

test.each([
  [{}, /either a Confidence/],
  [{ Confidence: 0.75, "Risk adjustment": 5 }, /not both/],
  [{ Confidence: 0.75 }, /no age has two links/],
  [{ Confidence: 0.75, Simulations: 1000 }, /too few to simulate/],
])("the risk of two years is refused with %j", (terms, message) =>
  expect(call("CLAIMS_RISK", triangle(2025, [[100, 150], [300]]), END, settings(terms))).rejects.toThrow(message),
);

test("an earlier table's unknown line is refused", () => {
  const earlier = [
    ["Line", 2025],
    ["One year on", 350],
  ];
  const table = call("CLAIMS_DEVELOPMENT", SMALL, END, settings({ Confidence: 0.75 }), null, null, null, null, earlier);
  return expect(table).rejects.toThrow(/"One year on" is not a line/);
});

test("so is the table of a run that held segments back", () => {
  const earlier = [
    ["Line", 2025],
    ["End of year", 350],
    ["INCOMPLETE: 1 group held back", ""],
  ];
  const booked = settings({ Confidence: 0.75 });
  return expect(call("CLAIMS_DEVELOPMENT", SMALL, END, booked, null, null, null, null, earlier)).rejects.toThrow(
    /incomplete run/,
  );
});

describe("transactions", () => {
  const HEADERS = ["Accident date", "Payment date", "Amount"];

  test("later payments and times of day are left out, and a full recovery is nil", () => {
    const rows = [
      ["2025-03-01 14:30", "2025-03-01T09:00:00", 0.1],
      [2025, "2025Q4", 0.2],
      ["2025-06-01", 202602, -0.3],
      ["2020-01-01", "2027-01-01", 50],
      ["", "", 0],
    ];
    expect(call("CLAIMS_TRIANGLE", [HEADERS, ...rows], END)).toEqual([
      ["Origin", "12M", "24M"],
      [2025, 0.3, "nil"],
      [2026, 0, ""],
    ]);
  });

  test.each([
    [[HEADERS, ["2026-03-01", "2026-02-01", 5]], /row 2: it is paid on 2026-02-01, before its accident/],
    [[HEADERS, ["", "2026-02-01", 5]], /row 2, Accident date: the date is missing/],
    [[HEADERS, [2025, 2025, 5]], /2025 falls in more than one step/],
    [[HEADERS, ["1930-01-01", "2026-02-01", 5]], /more than 300 ages/],
    [
      [
        [...HEADERS, "Currency"],
        [2026, 202601, 5, "EUR"],
        [2026, 202601, 5, "USD"],
      ],
      /row 3, Currency/,
    ],
    [
      [
        [...HEADERS, "Cum paid"],
        [2026, 202601, 5, 5],
      ],
      /looks cumulative/,
    ],
  ])("refusal %#", (rows, message) =>
    expect(refusal("CLAIMS_TRIANGLE", rows, END, "year", "quarter")).toMatch(message),
  );
});

describe("warnings", () => {
  const warnings = async (rows, terms = {}) => {
    const risk = await call("CLAIMS_RISK", triangle(2023, rows), END, settings({ "Risk adjustment": 1, ...terms }));
    return notesOf(risk)
      .map(({ text }) => text)
      .join("\n");
  };
  const USUAL = FOUR_YEARS.slice(1).map((row) => row.slice(1).filter(Boolean));

  test("a sound triangle has none", async () => expect(await warnings(USUAL, { Tail: 1.01 })).toBe(""));

  test.each([
    [USUAL, /no tail, though the last average is 1.025/],
    [USUAL.with(1, [0, 150, 165]), /1 link with a zero or negative cell.*2024 at age 12/],
    [USUAL.with(0, [0, 0, 0, 0]), /ages after 36 are dropped/],
    [USUAL.with(0, [90, 140, 160, 150]), /reserve is negative for 2024/],
    [USUAL.with(3, [0]), /latest of 0 or less to build on for 2026/],
    [[[90, 140, 160, 160], [100, 150, 150], [200, 200], [0]], /nothing was paid in the last step/],
    [[[1, 140, 160, 164], [300, 301, 320], [200, 201], [300]], /deviation.*is above its mean/],
  ])("%j", async (rows, message) => expect(await warnings(rows)).toMatch(message));

  test("a triangle without its newest origin", async () =>
    expect(await warnings(USUAL.slice(0, -1))).toMatch(/no origin after 2025, so later accidents have no reserve/));

  test("cumulative claims that are said to be increments", async () => {
    const increments = USUAL.map((row) => row.map((amount, at) => amount - (row[at - 1] ?? 0)));
    expect(await warnings(USUAL, { Incremental: "yes" })).toMatch(/as if they were cumulative/);
    expect(await warnings(increments, { Incremental: "yes", Tail: 1.01 })).toBe("");
  });

  test("a Tail that a pasted table of factors overrules", async () => {
    const pasted = await call("CLAIMS_FACTORS", FOUR_YEARS, END);
    const reserves = await call("CLAIMS_RESERVE", FOUR_YEARS, END, settings({ Tail: 1.05 }), pasted);
    expect(notesOf(reserves)).toContainEqual(
      expect.objectContaining({ text: expect.stringMatching(/Tail of 1.05 is not used.* has 1 for the last age, 48/) }),
    );
  });

  test("a bootstrap that strays from its averages", async () => {
    const wild = [[1, 140, 160, 164], [30, 31, 320], [2, 201], [300]];
    expect(await warnings(wild, { Simulations: 2000 })).toMatch(/simulated mean.*over 10%/);
  });
});
