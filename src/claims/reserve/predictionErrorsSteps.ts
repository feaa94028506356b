import { pluck } from "../../core/arrays";
import { periodLabel } from "../../core/calendarPeriods";
import { column } from "../../core/steps";
import type { Value } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { ageNames, eachCell, originNames } from "../triangle/triangle";
import { originMatrices } from "../triangle/triangleSteps";
import { byOriginAndAge } from "./predictionErrors";
import type { PredictionErrors } from "./predictionErrors";
import type { Projection } from "./projection";
import { ultimatesOf } from "./projectionSteps";

const MACK = "Mack (1993, 1999)";
const MERZ_WUTHRICH = "Merz and Wüthrich (2008)";

export const RESERVE_HEADERS = [
  "Origin",
  "Latest",
  "To ultimate",
  "Method",
  "Ultimate",
  "Reserve",
  "Present value",
  "Mack error",
  "One-year error",
] as const;
type Header = (typeof RESERVE_HEADERS)[number];

export function reserveColumns(projection: Projection, errors?: PredictionErrors): Record<Header, Value[]> {
  const { origins, triangle } = projection;
  return {
    Origin: triangle.origins.map(periodLabel),
    Latest: pluck(origins, "latest"),
    "To ultimate": pluck(origins, "toUltimate"),
    Method: pluck(origins, "method"),
    Ultimate: ultimatesOf(projection),
    Reserve: pluck(origins, "reserve"),
    "Present value": pluck(origins, "presentValue"),
    "Mack error": errors?.mack ?? origins.map(() => ""),
    "One-year error": errors?.oneYear ?? origins.map(() => ""),
  };
}

/** By origin. `explainTotalErrors` may follow. */
export function explainErrors(w: Workings, projection: Projection, errors?: PredictionErrors): void {
  if (!errors) return w.section("Errors", "They are empty, since no age has two links.");
  const { triangle } = projection;
  const matrix = originMatrices(w, triangle);
  const cells = byOriginAndAge.bind(undefined, projection, errors);
  const names = originNames(triangle);
  w.section("Errors", "These are the chain ladder's, whatever the method: undiscounted, and without expenses.");
  w.table(
    "By origin",
    [column("chainLadder", "Chain ladder ultimate", "latest[i] * development[i]", errors.ultimates)],
    names,
  );
  const projected = "IF(j < place[i], 0, ABS(latest[i]) * INDEX(toUltimate, place[i]) / toUltimate[j])";
  matrix("projected", "Projected claims", projected, cells("projected"));
  const mack = "chainLadder[i] ^ 2 * (variance[j] / projected[i,j] + errorVariance[j]) / factor[j] ^ 2";
  matrix("mackPart", "Squared error of each link", `IF(projected[i,j] = 0, 0, ${mack})`, cells("mack"));
  const passes = "IF(AND(projected[i,j] > 0, (j - place[i]) * step < 12), 1, 0)";
  matrix("passes", "Links made within a year", passes, cells("passes"));
  const weight = `IF(OR(passing[i] = 0, i = ${triangle.ages.length}), 0, passing[i] / (volume[i] + passing[i]))`;
  w.table(
    "Next year's averages",
    [
      column(
        "passing",
        "Claims that join",
        "SUMPRODUCT(passes[1:n,i], projected[1:n,i])",
        pluck(errors.byAge, "passing"),
      ),
      column("weight", "Their weight", weight, pluck(errors.byAge, "weight")),
    ],
    ageNames(triangle),
  );
  const waiting = "(chainLadder[i] * weight[j] / factor[j]) ^ 2 * (variance[j] / passing[j] + errorVariance[j])";
  const oneYear = `IF(passes[i,j] = 1, mackPart[i,j], IF(projected[i,j] * weight[j] = 0, 0, ${waiting}))`;
  matrix("oneYearPart", "Squared error that shows within a year", oneYear, cells("oneYear"));
  w.table(
    "By origin",
    [
      column("mack", "Mack error", "SQRT(SUM(mackPart[i,1:n]))", errors.mack, MACK),
      column("oneYear", "One-year error", "SQRT(SUM(oneYearPart[i,1:n]))", errors.oneYear, MERZ_WUTHRICH),
    ],
    names,
  );
}

/** Names `mackError`. Origins share their factors, so the total is more than the root of their squares. */
export function explainTotalErrors(w: Workings, { triangle }: Projection, errors?: PredictionErrors): void {
  if (!errors) return;
  const { byAge, ultimates } = errors;
  originMatrices(w, triangle)(
    "perClaim",
    "Ultimate squared, over projected claims",
    "IF(projected[i,j] = 0, 0, chainLadder[i] ^ 2 / projected[i,j])",
    eachCell(
      triangle,
      (origin, age) => byAge[age].projected[origin] && ultimates[origin] ** 2 / byAge[age].projected[origin],
    ),
  );
  const mack = "(variance[i] * SUM(perClaim[1:n,i]) + errorVariance[i] * ahead[i] ^ 2) / factor[i] ^ 2";
  const shared = "IF(weight[i] = 0, 0, indirect[i] * (2 * direct[i] + indirect[i]) / passing[i])";
  const process = `variance[i] * (SUMPRODUCT(passes[1:n,i], perClaim[1:n,i]) + ${shared})`;
  const oneYear = `(${process} + errorVariance[i] * (direct[i] + indirect[i]) ^ 2) / factor[i] ^ 2`;
  w.table(
    "All origins together",
    [
      column(
        "ahead",
        "Ultimates still to link",
        "SUMPRODUCT((projected[1:n,i] > 0) * chainLadder)",
        pluck(byAge, "ahead"),
      ),
      column("direct", "Those within a year", "SUMPRODUCT(passes[1:n,i], chainLadder)", pluck(byAge, "direct")),
      column("indirect", "The rest, weighted", "weight[i] * (ahead[i] - direct[i])", pluck(byAge, "indirect")),
      column("mackSquare", "Squared error", mack, pluck(byAge, "mackTotal")),
      column("oneYearSquare", "Within a year", oneYear, pluck(byAge, "oneYearTotal")),
    ],
    ageNames(triangle),
  );
  w.step("mackError", "Mack error", "SQRT(SUM(mackSquare))", errors.mackTotal, MACK);
  w.step("oneYearError", "One-year error", "SQRT(SUM(oneYearSquare))", errors.oneYearTotal, MERZ_WUTHRICH);
}
