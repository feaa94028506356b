import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { MersenneTwister } from "../../src/core/random";
import { call, columns, expectClose, items } from "../support/call";
import { run } from "../support/jobs";
import { END, FOUR_YEARS, settings, SMALL, total } from "./books";

const HEADERS = ["Segment", "Accident date", "Payment date", "Amount"];
const records = ({ headers, rows }) =>
  rows.map((row) => Object.fromEntries(headers.map((header, at) => [header, row[at]])));

/** Three years' accidents, in no order, some of them paid after 2026. */
function payments(count) {
  const random = new MersenneTwister(17);
  const day = (days) => new Date(Date.UTC(2024, 0, 1 + days)).toISOString().slice(0, 10);
  return Array.from({ length: count }, () => {
    const accident = random.integer() % 1096;
    const segment = ["Motor", "Vans", "Fire"][random.integer() % 3];
    return [
      segment,
      day(accident),
      day(accident - 150 * Math.log(1 - random.uniform())),
      (random.integer() % 1e5) / 100,
    ];
  });
}

const SEGMENTS = [
  ["Segment", "Group", "Confidence", "Expenses", "Simulations"],
  ["Motor", "Road", 0.75, 0.04, ""],
  ["Fire", "", 0.8, "", 1000],
  ["Vans", "Road", 0.75, "", ""],
];

test("two quarters run from transactions through reserves and close, on files as they were written", () => {
  const folder = mkdtempSync(join(tmpdir(), "provisio-"));
  const write = (name, rows) => writeFileSync(join(folder, name), rows.map((row) => `${row.join()}\n`).join(""));
  const read = (name) => {
    const [headers, ...rows] = readFileSync(join(folder, name), "utf8")
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    return records({ headers, rows });
  };
  function provisio(job, file, flags) {
    const args = Object.entries({ curves: "3%", ...flags }).flatMap(([name, value]) => [`--${name}`, value]);
    const { status, stderr } = spawnSync(process.execPath, [resolve("lib/provisio.js"), "run", job, file, ...args], {
      cwd: folder,
      encoding: "utf8",
    });
    expect(status === 0 ? "" : stderr).toBe("");
  }
  const reserves = (flags) =>
    provisio("reserves", "paid.csv", { segments: "segments.csv", "origin-period": "quarter", ...flags });
  // Enough for the file to be streamed.
  const paid = payments(40_000);
  write("paid.csv", [HEADERS, ...paid]);
  write("segments.csv", SEGMENTS);
  write("groups.csv", [
    ["Group", "Model"],
    ["Road", "PAA"],
    ["Fire", "PAA"],
  ]);
  try {
    const second = { start: "2026-03-31", end: "2026-06-30" };
    reserves({ ...second, view: "balances", out: "opening.csv" });
    reserves({ ...second, out: "previous.xlsx" });
    let [previous, opening] = ["previous.xlsx", "opening.csv"];
    for (const [start, end] of [
      ["2026-06-30", "2026-09-30"],
      ["2026-09-30", END],
    ]) {
      const [flows, closing] = [`flows-${end}.csv`, `closing-${end}.csv`];
      for (const [view, out] of [
        ["flows", flows],
        ["amounts", "amounts.csv"],
        ["balances", "balances.csv"],
      ])
        reserves({ start, end, opening: previous, view, out });
      const closed = { start, end, groups: "groups.csv", opening, amounts: "amounts.csv" };
      provisio("close", flows, { ...closed, view: "closing", out: closing });
      provisio("close", flows, { ...closed, view: "movements", out: "movements.csv" });
      const balances = (name) => read(name).map((row) => [+row["LIC PV"], +row["LIC RA"]]);
      expectClose(balances(closing), balances("balances.csv"), 1e-6);
      const cash = read("movements.csv").filter(({ Line }) => Line === "Claims paid");
      const inPeriod = paid.filter(([, , date]) => date > start && date <= end);
      expectClose(total(cash.map(({ Amount }) => +Amount)), total(inPeriod.map((row) => row[3])), 1e-5);
      [previous, opening] = [flows, closing];
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}, 180_000);

test("each segment has the functions' figures", async () => {
  const paid = payments(3000);
  const terms = { segments: SEGMENTS, curves: 0.03, start: "2025-12-31", end: END, development_period: "quarter" };
  const { rows } = await run("reserves", [HEADERS, ...paid], terms);
  for (const [at, [name, , Confidence, Expenses, Simulations]] of SEGMENTS.slice(1).entries()) {
    const cells = call(
      "CLAIMS_TRIANGLE",
      [HEADERS, ...paid.filter(([segment]) => segment === name)],
      END,
      "year",
      "quarter",
    );
    const risk = await call(
      "CLAIMS_RISK",
      cells,
      END,
      settings({ Confidence, Expenses, Simulations }),
      null,
      null,
      null,
      0.03,
    );
    expect(rows[at]).toEqual([name, ...risk.map(([, value]) => value), 0, ""]);
  }
});

describe("from triangles", () => {
  const named = (name, cells) => cells.slice(1).map((row) => [name, ...row, ""].slice(0, 6));
  const FILE = [["Segment", ...FOUR_YEARS[0]], ...named("A", SMALL), ...named("B", FOUR_YEARS)];
  const segments = [
    ["Segment", "Risk adjustment", "Expenses", "Solvency loading"],
    ["A", 30, 0.1, 0.05],
    ["B", 40, "", ""],
  ];
  const correlation = [
    ["", "B", "A"],
    ["B", 1, 0],
    ["A", 0, 1],
  ];
  const view = (name, more) =>
    run("reserves", FILE, { segments, curves: "0%", start: "2025-12-31", end: END, view: name, ...more });

  test("flows are the last diagonal's increase, and the projection", async () => {
    const own = (await view("flows")).rows.filter(([group, , type]) => group === "A" && type === "Claims");
    expectClose(
      own.map((row) => [row[1], ...row.slice(3)]),
      [
        ["actual", "2024-01-01", END, 15],
        ["actual", "2025-01-01", END, 130],
        ["actual", "2026-01-01", END, 300],
        ["closing", "2025-01-01", "2027-06-30", 33],
        ["closing", "2026-01-01", "2027-06-30", 180],
        ["closing", "2026-01-01", "2028-06-30", 48],
      ],
      1e-9,
    );
  });

  test("uncorrelated adjustments of 30 and 40 make 50, split by present value", async () => {
    const summary = records(await view("summary", { correlation, solvency_curve: 0.05 }));
    expectClose(
      summary.map((row) => row.Diversification),
      [30 * (5 / 7 - 1), 40 * (5 / 7 - 1)],
      1e-9,
    );
    expectClose(summary[0]["Claims provision"], 1.15 * (213 / 1.05 ** 0.5 + 48 / 1.05 ** 1.5), 1e-9);
    const [[, ...amounts]] = (await view("amounts", { correlation })).rows;
    expectClose(
      amounts,
      [228, 33].map((reserve) => ((30 * 5) / 7) * (reserve / 261)),
      1e-9,
    );
    const lines = items((await view("130", { correlation })).rows.map((row) => [row[0], row.at(-1)]));
    expectClose([lines["Risk adjustment"], lines.Paid], [50, -795 - 959], 1e-9);
  });

  test("selections and origins go to their own segment, and a misspelt one stops the run", async () => {
    const selections = [
      ["Segment", "Age", "Factor"],
      ["a", 12, 2],
    ];
    const origins = [
      ["Segment", "Origin", "Ultimate"],
      ["B", 2026, 600],
    ];
    const { headers, rows } = await view("origins", { selections, origins });
    const { Reserve } = columns([headers, ...rows]);
    expectClose([Reserve[2], Reserve[6]], [300 * 2.2 - 300, 300], 1e-9);
    await expect(view("origins", { selections: selections.with(1, ["C", 12, 2]) })).rejects.toThrow(
      /"C" is not a segment/,
    );
  });

  test.each([
    [{ start: "2026-09-30" }, ["A", "B"], /no diagonal at start/],
    [{ segments: segments.slice(0, 2) }, ["B"], /not in segments/],
    [
      {
        segments: [
          ["Segment", "Group", "Confidence"],
          ["A", "G", 0.75],
          ["B", "", 0.75],
          ["C", "G", 0.75],
        ],
      },
      ["G"],
      /"C".*no rows/,
    ],
  ])("%j holds back %j", async (more, groups, cause) => {
    const { rejected, rows } = await view("balances", more);
    expect(rejected.map(({ group }) => group.name)).toEqual(groups);
    expect(rejected[0].cause).toMatch(cause);
    expect(rows.filter(([group]) => groups.includes(group))).toEqual([]);
  });
});

test("a start within an origin, or one bad payment, holds back its group", async () => {
  const terms = { segments: SEGMENTS, curves: 0.03, start: "2026-09-30", end: END };
  const paid = [HEADERS, ...payments(600), ["Vans", "2026-05-01", "2026-04-01", 5]];
  expect((await run("reserves", paid, terms)).rejected[1].cause).toMatch(/ends no origin.*year to date/);
  const { rejected, rows } = await run("reserves", paid, { ...terms, start: "2025-12-31" });
  expect([rows.map(([name]) => name), rejected[0].cause]).toEqual([
    ["Fire"],
    expect.stringMatching(/row 602.*before its accident/),
  ]);
});
