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

export async function portfolio() {
  const sample = bondPortfolio(500);
  const quantlib = peer("bonds.py", {
    date: DATE,
    curves: CURVES.slice(1),
    bonds: sample[0].slice(1).map((row) => row.slice(5)),
  });
  const lossUp = Object.fromEntries(functions.SCR_PORTFOLIO(...sample))["Interest up"];
  if (Math.abs(lossUp / quantlib.lossUp - 1) > 1e-7) throw new Error("SCR_PORTFOLIO and QuantLib disagree");
  const ours =
    (await medianTime(
      () => bondPortfolio(BONDS),
      (args) => functions.SCR_PORTFOLIO(...args),
    )) / BONDS;
  const most = await medianTime(
    () => bondPortfolio(100_000),
    (args) => functions.SCR_PORTFOLIO(...args),
    3,
  );
  const ratio = quantlib.milliseconds / ours;
  return [
    {
      work: "SCR_PORTFOLIO, for each priced bond",
      measured: `${(ours * 1000).toFixed(1)} µs; QuantLib ${(quantlib.milliseconds * 1000).toFixed(0)} µs: ${ratio.toFixed(0)} times`,
      target: "150 times",
      met: ratio >= 150,
    },
    {
      work: "SCR_PORTFOLIO, 100,000 bonds",
      measured: `${(most / 1000).toFixed(2)} s`,
      target: "About 1 s",
      met: most < 1500,
    },
  ];
}
