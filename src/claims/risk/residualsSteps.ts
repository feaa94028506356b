import type { Workings } from "../../core/workings";
import { eachCell } from "../triangle/triangle";
import type { Triangle } from "../triangle/triangle";
import { originMatrices } from "../triangle/triangleSteps";
import type { PoissonFit } from "./residuals";

export function explainPoissonFit(w: Workings, triangle: Triangle, fit: PoissonFit): void {
  const { fitted, residuals } = fit;
  const matrix = originMatrices(w, triangle);
  w.section("The model that is resampled", "Each origin is fitted backwards from its latest cell, with the averages.");
  // A matrix cannot refer to itself, so the averages still to come are multiplied up in each cell.
  const ahead = "INDEX(average, j):INDEX(average, place[i] - 1)";
  matrix(
    "fitted",
    "Fitted cumulative claims",
    `IF(j > place[i], 0, IF(j = place[i], latest[i], latest[i] / PRODUCT(1, ${ahead})))`,
    eachCell(triangle, (origin, age) => fitted[origin][age] ?? 0),
  );
  const expected = "(fitted[i,j] - fitted[i,j-1])";
  matrix(
    "counted",
    "Cells with a residual",
    `IF(${expected} = 0, 0, IF(j = 1, used[i,j], used[i,j-1]))`,
    eachCell(triangle, (origin, age) => Number(residuals[origin][age] !== undefined)),
  );
  matrix(
    "residual",
    "Pearson residuals",
    `IF(counted[i,j] = 0, 0, (cumulative[i,j] - cumulative[i,j-1] - ${expected}) / SQRT(ABS(${expected})))`,
    eachCell(triangle, (origin, age) => residuals[origin][age] ?? 0),
  );
  w.step("residualCount", "Residuals", "SUM(counted)", fit.count);
  w.constant("parameters", "Their origins and ages, less 1", fit.count - fit.degreesOfFreedom);
  w.step("scale", "Scale", "SUMSQ(residual) / (residualCount - parameters)", fit.scale, "England and Verrall (2002)");
}
