import { TAYLOR_ASHE } from "../../examples/claims/publishedTriangles";
import { Argument } from "../../src/cells/argument";
import { readProjection } from "../../src/claims/claimsInput";
import { Draws } from "../../src/claims/risk/draws";
import { claimsRisk } from "../../src/claims/risk/risk";
import { covariance, mean } from "../../src/core/statistics";
import { call, expectClose, items } from "../support/call";
import { END, settings, triangle } from "./books";

const simulated = async (cells, date, terms) =>
  items(await call("CLAIMS_RISK", cells, date, settings({ Confidence: 0.75, Simulations: 10_000, ...terms })));

// A snapshot on purpose: users rerun their simulations, so these figures may never change.
test("a seed gives the figures that it gave in release 1.2", async () => {
  const figures = ({ "Model mean": centre, "Model deviation": deviation, "Risk adjustment": adjustment }) => [
    centre,
    deviation,
    adjustment,
  ];
  expectClose(
    figures(await simulated(triangle(2001, TAYLOR_ASHE), "2010-12-31")),
    [18870712.5366, 3033512.7934, 1884607.0128],
    1e-3,
  );
  // With an open year, falls, a link left out and gammas of shape below 1.
  const uneven = [
    ["Origin", 9, 21, 33, 45],
    [2023, 90, 140, 160, 158],
    [2024, 0, 150, 145, ""],
    [2025, 200, 330, "", ""],
    [2026, 300, "", "", ""],
  ];
  expectClose(
    figures(await simulated(uneven, "2026-09-30", { Seed: 2027 })),
    [213.05360267, 337.32240265, 32.95203077],
    1e-7,
  );
});

test("the bootstrap agrees with the over-dispersed Poisson model fitted as a GLM", async () => {
  const risk = await simulated(triangle(2001, TAYLOR_ASHE), "2010-12-31", { Simulations: 20_000 });
  // By iteratively reweighted least squares in NumPy: the scale, and the prediction error from the parameters' covariance.
  expectClose(risk.Scale, 52601.36, 0.01);
  expectClose(risk["Model deviation"] / 2945646, 1, 0.04);
  expectClose(risk["Model mean"] / risk.Reserve, 1, 0.02);
});

test.each([0.2, 1, 30])("gammas of shape %d have it for their mean and variance", (shape) => {
  const draws = new Draws(7);
  const sample = Array.from({ length: 50_000 }, () => draws.gamma(shape));
  expectClose([mean(sample) / shape, covariance(sample, sample) / shape], [1, 1], 0.06);
});

test("every residual is as likely to be drawn", () => {
  const chosen = new Float64Array(70_000);
  new Draws(7).choose(Float64Array.of(0, 1, 2, 3, 4, 5, 6), chosen);
  const counts = [0, 1, 2, 3, 4, 5, 6].map((residual) => chosen.filter((each) => each === residual).length);
  expectClose(
    counts,
    counts.map(() => 10_000),
    400,
  );
});

test("a triangle without noise has no risk", async () => {
  const risk = await simulated(triangle(2023, [[100, 150, 165, 170], [200, 300, 330], [400, 600], [800]]), END);
  expectClose([risk["Risk adjustment"], risk.TVaR, risk["Model mean"]], [0, 0, 10 + 80 + 560], 1e-6);
});

test("a long simulation can be paused many times", () => {
  const cells = {
    triangle: triangle(2001, TAYLOR_ASHE),
    valuation_date: [["2010-12-31"]],
    settings: settings({ Confidence: 0.75, Simulations: 40_000 }),
    selections: [],
    exclusions: [],
  };
  const args = Object.fromEntries(Object.entries(cells).map(([name, grid]) => [name, new Argument(name, grid)]));
  expect([...claimsRisk(readProjection(args))].length).toBeGreaterThanOrEqual(20);
});
