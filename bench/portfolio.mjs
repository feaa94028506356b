import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cell, functions, medianTime, seeded } from "./addIn.mjs";
import { peer } from "./peer.mjs";

const DATE = 45_657;
const BONDS = 20_000;
const random = seeded();
const pick = (choices) => choices[Math.floor(random() * choices.length)];
const CURVES = functions.SCR_RATE_SHOCKS(
  [
    [1, 0.0224],
    [10, 0.0227],
    [20, 0.0226],
    [40, 0.0256],
  ],
  cell(2016),
);

/** The arguments of SCR_PORTFOLIO for priced bonds of 1 to 35 years, paying yearly or half-yearly. */
export function bondPortfolio(count) {
  const rows = Array.from({ length: count }, (_, at) => [
    ...[`B${at}`, "fixed", `Issuer ${at % 500}`, pick(["AA", "A", "BBB"]), 100],
    ...[
      DATE + 365 + Math.floor(random() * 34 * 365),
      Math.round(random() * 60) / 1000,
      pick([1, 2]),
      85 + random() * 25,
    ],
  ]);
  const headers = ["ID", "Type", "Issuer", "Rating", "Notional", "Maturity", "Coupon", "Frequency", "Price"];
  return [[headers, ...rows], cell(DATE), CURVES, cell(2016)];
}

const RUNS = 7;
const FUNDS = 200;
const ROWS_A_FUND = 400;
const HELD_DIRECTLY = 20_000;
const TPT_COLUMNS = [1, 4, 6, 12, 14, 19, 21, 22, 24, 27, 28, 32, 33, 38, 39, 40, 46, 49, 52, 59, 90];

const csv = (rows) => rows.map((row) => row.join(",")).join("\n");
const isoDate = (serial) => new Date((serial - 25_569) * 86_400_000).toISOString().slice(0, 10);

/** A Tripartite Template of bonds, with every fifth row a share in dollars. */
function template(fund) {
  const rows = Array.from({ length: ROWS_A_FUND }, (_, at) => {
    const value = (85 + random() * 25).toFixed(4);
    const issuer = Math.floor(random() * 5000);
    const common = {
      1: fund,
      4: "EUR",
      6: isoDate(DATE),
      14: `${fund}-${at}`,
      22: value,
      24: value,
      27: value,
      28: value,
    };
    const names = { 46: `Issuer ${issuer}`, 49: `Group ${issuer >> 1}`, 52: "DE" };
    const maturity = isoDate(DATE + 365 + Math.floor(random() * 34 * 365));
    const terms = { 19: 100, 32: "Fixed", 33: (random() * 6).toFixed(2), 38: pick([1, 2]), 39: maturity, 40: "Bullet" };
    const own = at % 5 ? { 12: "DE21", 21: "EUR", 59: pick([1, 2, 3]), ...terms } : { 12: "US31", 21: "USD" };
    const cells = { ...common, ...names, ...own };
    return TPT_COLUMNS.map((column) => cells[column] ?? "");
  });
  return [TPT_COLUMNS.map((column) => `${column}_column`), ...rows];
}

/** The median seconds that the command takes, from a list and a folder of funds to a file with a row for each position. */
function lookThrough() {
  const folder = mkdtempSync(join(tmpdir(), "provisio-"));
  const path = (name) => join(folder, name);
  const [[headers, ...bonds]] = bondPortfolio(HELD_DIRECTLY);
  const funds = Array.from({ length: FUNDS }, (_, at) => `F${at}`);
  const holdings = funds.map((fund) => [fund, "fund", ...headers.slice(2).map(() => ""), 10_000]);
  mkdirSync(path("funds"));
  for (const fund of funds) writeFileSync(path(`funds/${fund}.csv`), csv(template(fund)));
  writeFileSync(
    path("list.csv"),
    csv([[...headers, "Market value"], ...bonds.map((row) => [...row, ""]), ...holdings]),
  );
  writeFileSync(path("curves.csv"), csv(CURVES));
  const flags = {
    "--funds": path("funds"),
    "--curves": path("curves.csv"),
    "--valuation-date": isoDate(DATE),
    "--regime": "2016",
    "--symmetric-adj": "3%",
    "--view": "assets",
    "--out": path("out.csv"),
  };
  const args = ["lib/provisio.js", "run", "market-scr", path("list.csv"), ...Object.entries(flags).flat()];
  function seconds() {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
    if (status !== 0 || !stderr.includes(`Rows written: ${HELD_DIRECTLY + FUNDS * ROWS_A_FUND}\n`))
      throw new Error(stderr);
    return (performance.now() - start) / 1000;
  }
  try {
    return Array.from({ length: RUNS }, seconds).sort((a, b) => a - b)[RUNS >> 1];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Milliseconds for a bond, ours and QuantLib's. They take turns, and the round with the median ratio counts. */
async function besideQuantLib() {
  const sample = bondPortfolio(500);
  const request = { date: DATE, curves: CURVES.slice(1), bonds: sample[0].slice(1).map((row) => row.slice(5)) };
  const lossUp = Object.fromEntries(functions.SCR_PORTFOLIO(...sample))["Interest up"];
  const rounds = [];
  while (rounds.length < RUNS) {
    const quantlib = peer("bonds.py", request);
    if (Math.abs(lossUp / quantlib.lossUp - 1) > 1e-7) throw new Error("SCR_PORTFOLIO and QuantLib disagree");
    const forAll = await medianTime(
      () => bondPortfolio(BONDS),
      (args) => functions.SCR_PORTFOLIO(...args),
    );
    const ours = forAll / BONDS;
    rounds.push({ ours, theirs: quantlib.milliseconds, ratio: quantlib.milliseconds / ours });
  }
  return rounds.sort((a, b) => a.ratio - b.ratio)[RUNS >> 1];
}

export async function portfolio() {
  const { ours, theirs, ratio } = await besideQuantLib();
  const most = await medianTime(
    () => bondPortfolio(100_000),
    (args) => functions.SCR_PORTFOLIO(...args),
    3,
  );
  const withFunds = lookThrough();
  return [
    {
      work: "SCR_PORTFOLIO, for each priced bond",
      measured: `${(ours * 1000).toFixed(1)} µs; QuantLib ${(theirs * 1000).toFixed(0)} µs: ${ratio.toFixed(0)} times`,
      target: "220 times",
      met: ratio >= 220,
    },
    {
      work: "SCR_PORTFOLIO, 100,000 bonds",
      measured: `${(most / 1000).toFixed(2)} s`,
      target: "About 1 s",
      met: most < 1500,
    },
    {
      work: "market-scr job, 100,000 positions with 200 funds, from file to file",
      measured: `${withFunds.toFixed(2)} s`,
      target: "2.5 s",
      met: withFunds <= 2.5,
    },
  ];
}
