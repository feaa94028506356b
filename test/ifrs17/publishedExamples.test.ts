// Expected values are from the IFRS Foundation's Illustrative Examples on IFRS 17 (with the June 2020 amendments).
// The IASB rounds at each step, so a figure is allowed 1.5, or 0.5 where no rounding carries over.
import { call, columns, expectClose, items } from "../support/call";

const HEADERS = ["Valuation", "Period", "Premiums", "Claims", "Investment component", "RA", "Units"];

/** Three level years; with `revised`, year 2's actual claims and year 3's new claims and risk. */
function group({ premium = 900, claims = 200, risk = 40, deposit = 0, revised = [] }) {
  const rows = [1, 2, 3].map((year) => [0, year, year === 1 ? premium : 0, claims, deposit, risk, 100]);
  if (revised.length)
    rows.push([2, 2, 0, revised[0], deposit, risk, 100], [2, 3, 0, revised[1], deposit, revised[2], 100]);
  return [HEADERS, ...rows];
}

/** Compares the last rows of each column. */
function expectColumns(grid, published, tolerance = 1.5) {
  for (const [header, figures] of Object.entries<number[]>(published))
    expectClose(columns(grid)[header].slice(-figures.length), figures, tolerance);
}

function expectLines(projections, view, published, tolerance = 1.5) {
  const all = columns(call("GMM_ROLL", projections, 0.05, null, null, null, null, view));
  for (const [movement, header, figures] of published)
    expectClose(
      all[header].filter((_, at) => all.Movement[at] === movement),
      figures,
      tolerance,
    );
}

test.each([
  ["1A", 200, [545 - 900, 120, 235, 0]],
  ["1B", 400, [1089 - 900, 120, 0, 309]],
])("%s: recognition", (_, claims, balances) => {
  expectClose(call("GMM_ROLL", group({ claims }), 0.05)[1].slice(1, 5), balances, 0.5);
});

test("2A and 3A: a favourable revision", () => {
  const projections = group({ deposit: 100, revised: [150, 140, 30] });
  expectColumns(call("GMM_ROLL", projections, 0.05), {
    PVFCF: [372, 133, 0],
    "Risk adjustment": [80, 30, 0],
    CSM: [165, 120, 0],
    Liability: [617, 283, 0],
    "CSM release": [82, 121, 126],
    Revenue: [222, 261, 196],
    "Service expenses": [100, 50, 40],
    "Finance expenses": [39, 27, 13],
    Profit: [83, 184, 143],
  });
  expectLines(projections, 101, [
    ["Finance expenses", "PVFCF", [27, 19, 7]],
    ["Finance expenses", "CSM", [12, 8, 6]],
    ["Estimates that adjust the CSM", "PVFCF", [0, -58, 0]],
    ["Estimates that adjust the CSM", "Risk adjustment", [0, -10, 0]],
    ["Estimates that adjust the CSM", "CSM", [0, 68, 0]],
    ["Experience", "PVFCF", [0, -50, 0]],
  ]);
});

test("2B and 3B: a revision that exhausts the CSM", () => {
  const projections = group({ deposit: 100, revised: [400, 450, 88] });
  expectColumns(call("GMM_ROLL", projections, 0.05), {
    PVFCF: [372, 429, 0],
    Liability: [617, 517, 0],
    "Loss component": [0, 113, 0],
    "CSM release": [82, 0, 0],
    Revenue: [222, 140, 320],
    "Service expenses": [100, 413, 232],
    "Finance expenses": [39, 27, 21],
    Profit: [83, -300, 67],
  });
  expectLines(projections, 100, [
    ["Closing", "LRC excluding loss", [617, 404, 0]],
    ["Finance expenses", "Loss component", [0, 0, 5]],
    ["Claims and expenses incurred", "Loss component", [0, 0, -118]],
  ]);
  expectLines(projections, 101, [
    ["Estimates that adjust the CSM", "CSM", [0, -173, 0]],
    ["Losses and reversals", "Total", [0, 113, 0]],
  ]);
});

test.each([
  [0, [82, 86, 91]],
  [0.05, [86, 86, 86]],
])("IE17(e): coverage units discounted at %s", (rate, Release) => {
  expectColumns(call("CSM_ROLL", 235, 0.05, call("CSM_UNITS", [100, 100, 100], null, rate)), { Release }, 0.5);
});

test("6: the CSM, given the effect of discretion", () => {
  const year2 = columns(call("CSM_ROLL", 374, 0.04, [200, 198, 196], [0, -55]));
  expectClose(
    ["Opening CSM", "Interest", "Release", "Closing CSM"].map((header) => year2[header][1]),
    [258, 10, 107, 106],
    1,
  );
});

test("7: acquisition cash flows", () => {
  const projections = group({ risk: 5 }).map((row, at) => [...row, ["Acquisition", 90, 0, 0][at]]);
  expectColumns(
    call("GMM_ROLL", projections, 0),
    { CSM: [195, 130, 65, 0], Revenue: [300, 300, 300], "Service expenses": [230, 230, 230] },
    1e-9,
  );
});

test("8: a loss that reverses", () => {
  const projections = group({ premium: 800, claims: 400, risk: 80, revised: [400, 100, 80] });
  expectColumns(call("GMM_ROLL", projections, 0.05), {
    "Loss component": [529, 359, 0, 0],
    CSM: [0, 51, 0],
    Revenue: [289, 341, 233],
    Liability: [903, 225, 0],
  });
  expectLines(projections, "margin", [
    ["Interest", "Loss component", [21, 15, 0]],
    ["Release", "Loss component", [-191, -191, 0]],
    ["Changes for future service", "Loss component", [0, -183, 0]],
    ["Changes for future service", "CSM", [0, 103, 0]],
    ["Release", "CSM", [0, -52, -54]],
  ]);
});

test("9: the variable-fee CSM, given the fund and the fulfilment cash flows", () => {
  const { CSM } = items(call("CSM_INITIAL", 15000, 0, 14180, 25, "vfa"));
  expect(CSM).toBe(795);
  const changes = [1500 - 1403, 1281 - 1214, 1677 - 1624];
  expectColumns(call("CSM_ROLL", CSM, 0, [100, 99, 98], changes, "vfa"), {
    Release: [300, 331, 381],
    "Closing CSM": [592, 328, 0],
  });
});

test("10: premium allocation", () => {
  const periods = [
    ["Premiums", "Acquisition", "Coverage", "Claims incurred", "Risk adjustment", "Claims paid", "Claims settled"],
    [1220, 20, 6, 600, 36, 0, 0],
    [0, 0, 4, 400, 24, 0, 0],
    [0, 0, 0, 0, 0, 1070, 1060],
  ];
  expectColumns(
    call("PAA_ROLL", periods, "expense"),
    {
      Revenue: [732, 488, 0],
      LRC: [488, 0, 0],
      LIC: [636, 1060, 0],
      Liability: [1124, 1060, 0],
      "Service expenses": [656, 424, 10],
      Profit: [76, 64, -10],
    },
    1e-9,
  );
});

test.each([
  [260, 28],
  [300, -12],
])("11: reinsurance bought for %s", (premium, csm) => {
  expect(items(call("CSM_INITIAL", premium, 0, 270, 18, "reinsurance"))).toEqual({ CSM: csm, "Loss component": 0 });
});

const CEDED = ["Valuation", "Period", "Premiums", "Recoveries", "Units"];

test.each([
  ["12A", 50, { PVFCF: 105, CSM: -10, Asset: 115, Profit: 0 }],
  ["12B", 160, { PVFCF: 138, CSM: 5, Asset: 133, Profit: 18 }],
])("%s: reinsurance after a revision", (_, rise, published) => {
  // The example starts from balances, so a period without coverage carries the revision.
  const underlying = call("GMM_ROLL", [CEDED, [0, 1, 400, 0, 0], [0, 2, 0, 300, 1], [1, 2, 0, 300 + rise, 1]], 0);
  const held = columns(
    call(
      "REINS_ROLL",
      [CEDED, [0, 1, 115, 0, 0], [0, 2, 0, 90, 1], [1, 2, 0, 0.3 * (300 + rise), 1]],
      0,
      underlying,
      0.3,
    ),
  );
  expectClose(
    Object.keys(published).map((header) => held[header][1]),
    Object.values(published),
    1e-9,
  );
});

test("12C: the loss-recovery component", () => {
  const level = (premium, claims) => [
    CEDED,
    [0, 1, premium, claims, 1],
    [0, 2, 0, claims, 1],
    [0, 3, 0, claims, 1],
    [2, 3, 0, 1.1 * claims, 1],
  ];
  expectColumns(
    call("REINS_ROLL", level(315, 90), 0, call("GMM_ROLL", level(210, 100), 0), 0.3),
    {
      CSM: [-72, -48, -21, 0],
      "Loss recovery": [27, 18, 12, 0],
      Asset: [228, 120, 0],
      "Premiums allocated": [105, 102, 108],
      "Amounts recovered": [108, 84, 87],
    },
    1e-9,
  );
});

test.each([
  [20, [10, 0, 20, 30]],
  [45, [0, 15, 45, 45]],
])("13 and 14: a consideration of 30 for cash flows of %s", (pv, published) => {
  expect(
    call("CSM_TRANSITION", "fair value", [
      ["Fair value", 30],
      ["PVFCF", pv],
    ])
      .slice(0, 4)
      .map(([, value]) => value),
  ).toEqual(published);
});

test.each([
  [
    "effective yield",
    { "Book value": [1420, 1562, 1678, 0], "Finance expenses": [142, 116, 124], "OCI expenses": [73, -35, -38] },
  ],
  [
    "crediting rate",
    { "Book value": [1420, 1562, 1718, 0], "Finance expenses": [142, 156, 84], "OCI expenses": [73, -75, 2] },
  ],
])("15: %s", (method, published) => {
  const amounts = [
    ["Valuation", "Period", "Cash flow", "Crediting rate"],
    [0, 1, 0, 0.08],
    [0, 2, 0, 0.08],
    [0, 3, 1889.568, 0.08],
    [1, 3, 1802.088, 0.03],
  ];
  expectColumns(call("OCI_SPLIT", method, amounts, [0.1, 0.05]), { ...published, Total: [215, 81, 86] }, 1);
});

test("16: book yield", () => {
  const bond = [0, 1, 2, 3].map((year) => [year ? 1996.5 / 1.05 ** (3 - year) : 1500, 1500 * 1.1 ** year]);
  expectColumns(
    call("OCI_SPLIT", "book yield", [["Fair value", "Book value"], ...bond]),
    { "Finance expenses": [150, 165, 182], "OCI expenses": [161, -74, -87] },
    1,
  );
  expectColumns(call("CSM_ROLL", 75, 0, [1, 1, 1], [16, 5, 5], "vfa"), { Release: [30, 33, 38] }, 1);
});

test.each([
  [
    "17",
    "modified",
    {
      PVFCF: 620,
      "Risk adjustment": 100,
      "Past net inflows": 800,
      "Past unwinding": 50,
      "Past risk release": 20,
      "Past release": 90,
    },
    [20, 0, 720, 740, 110],
  ],
  [
    "18",
    "modified vfa",
    {
      "Underlying items": 948,
      PVFCF: 910,
      "Risk adjustment": 12,
      "Past charges": 55,
      "Past payments": 23,
      "Past risk release": 14,
      "Share provided": 0.6,
    },
    [18, 0, 922, 940, 44],
  ],
  [
    "2, a year on",
    "full",
    { PVFCF: 372, "Risk adjustment": 80, "Margin at recognition": 235 },
    [165, 0, 452, 617, 235],
  ],
])("%s: transition", (_, approach, amounts, published) => {
  const history = approach === "full" ? [0.05, [[100, 200]]] : [];
  expectClose(
    call("CSM_TRANSITION", approach, Object.entries(amounts), ...history).map(([, value]) => value),
    published,
    0.51,
  );
});
