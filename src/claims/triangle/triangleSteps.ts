import { periodLabel } from "../../core/calendarPeriods";
import { column, constantColumn } from "../../core/steps";
import type { Formula, Value } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { ageNames, eachCell, elapsedShare, latestOf, originNames } from "./triangle";
import type { Triangle } from "./triangle";

/** Adds a step with a row for each origin, and a column for each age unless others are named. Without a formula it is a constant. */
type OriginMatrix = (
  name: string,
  label: string,
  formula: Formula | undefined,
  values: Value[][],
  columnLabels?: string[],
) => void;

export function originMatrices(w: Workings, triangle: Triangle): OriginMatrix {
  return (name, label, formula, values, columnLabels = ageNames(triangle)) => {
    const size = { rows: values.length, columns: columnLabels.length };
    w.matrix(name, label, { ...size, formula, values: values.flat() }, originNames(triangle), columnLabels);
  };
}

/** Names `cumulative`, and for each origin `place`, `elapsed` and `latest`. */
export function explainTriangle(w: Workings, triangle: Triangle, isIncremental: boolean): void {
  const { origins, cumulative } = triangle;
  w.fix("valuation_date", "settings.last", "settings.tailYears", "settings.simulations", "settings.seed");
  w.section("The triangle");
  w.table("Origins", [
    constantColumn("origin", "Origin", origins.map(periodLabel)),
    constantColumn(
      "place",
      "Column of its latest cell",
      cumulative.map((row) => row.length),
    ),
    constantColumn(
      "elapsed",
      "Share of its months elapsed",
      origins.map((origin) => elapsedShare(triangle, origin)),
    ),
  ]);
  originMatrices(w, triangle)(
    "cumulative",
    "Cumulative claims",
    `IF(j > place[i], 0, ${isIncremental ? "ROUND(SUM(triangle[i,1:j]), 6)" : "N(triangle[i,j])"})`,
    eachCell(triangle, (origin, age) => cumulative[origin][age] ?? 0),
  );
  w.table(
    "The latest diagonal",
    [column("latest", "Latest", "INDEX(cumulative[i,1:n], 1, place[i])", cumulative.map(latestOf))],
    originNames(triangle),
  );
}
