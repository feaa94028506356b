import { pluck } from "../../core/arrays";
import { column, constantColumn } from "../../core/steps";
import type { Formula, Step, Value } from "../../core/steps";
import type { Workings } from "../../core/workings";
import type { Assumptions } from "../assumptions";
import { ageNames, eachCell } from "../triangle/triangle";
import type { Triangle } from "../triangle/triangle";
import { explainTriangle, originMatrices } from "../triangle/triangleSteps";
import { SAME_SUMS } from "./factors";
import type { Factors } from "./factors";

export const FACTOR_HEADERS = ["Age", "Links", "Average", "Factor", "To ultimate", "Sigma", "Error"] as const;
type Header = (typeof FACTOR_HEADERS)[number];

const MACK = "Mack (1993)";

export function factorColumns({ ages }: Triangle, factors: Factors): Record<Header, Value[]> {
  const roots = (variances?: number[]): Value[] => variances?.map(Math.sqrt) ?? ages.map(() => "");
  return {
    Age: ages,
    Links: factors.links.map(({ used }) => used.length),
    Average: factors.links.map(({ average }) => average ?? ""),
    Factor: factors.factors,
    "To ultimate": factors.toUltimate,
    Sigma: roots(factors.variances?.process),
    Error: roots(factors.variances?.estimation),
  };
}

/** Names `used`, and by age `average`, `volume`, `factor`, `toUltimate`, `variance` and `errorVariance`. */
export function explainFactors(w: Workings, triangle: Triangle, { settings }: Assumptions, factors: Factors): void {
  explainTriangle(w, triangle, settings.isIncremental === true);
  explainLinks(w, triangle, factors);
  const columns = factorColumns(triangle, factors);
  const orTail =
    (formula: string, tail: string): Formula =>
    (row) =>
      row < triangle.ages.length ? formula : tail;
  const selectedOr = (formula: string): string =>
    w.has("selections.factor") ? `IF(selections.factor[i] > 0, selections.factor[i], ${formula})` : formula;
  const ratio = "nextVolume[i] / volume[i]";
  w.section("Factors", "The last row is the tail's.");
  w.table("By age", [
    constantColumn("age", "Age", columns.Age),
    column("links", "Links", "SUM(used[1:n,i])", columns.Links),
    column("volume", "Their first cells", "SUMPRODUCT(used[1:n,i], cumulative[1:n,i])", pluck(factors.links, "volume")),
    column(
      "nextVolume",
      "Their second cells",
      orTail("SUMPRODUCT(used[1:n,i], cumulative[1:n,i+1])", "0"),
      pluck(factors.links, "nextVolume"),
    ),
    column(
      "average",
      "Average",
      `IF(links[i] = 0, "", IF(ABS(${ratio} - 1) <= ${SAME_SUMS.toExponential().toUpperCase()}, 1, ${ratio}))`,
      columns.Average,
    ),
    column(
      "factor",
      "Factor",
      orTail(selectedOr("IF(links[i] = 0, 1, average[i])"), selectedOr("settings.tail")),
      columns.Factor,
    ),
    column("toUltimate", "To ultimate", "PRODUCT(factor[i:n])", columns["To ultimate"]),
  ]);
  w.table("Their uncertainty", uncertaintyColumns(factors, columns), ageNames(triangle));
}

function explainLinks(w: Workings, triangle: Triangle, { links }: Factors): void {
  const { cumulative } = triangle;
  const matrix = originMatrices(w, triangle);
  const marks = (kind: "chosen" | "used"): number[][] =>
    eachCell(triangle, (origin, age) => Number(links[age][kind].includes(origin)));
  const used = marks("used");
  w.section("Links", "A link joins a cell to the next of its origin, and stands under the first one's age.");
  matrix("chosen", "Among the last links wanted, and not excluded", undefined, marks("chosen"));
  matrix("used", "Used", "IF(AND(chosen[i,j] = 1, cumulative[i,j] > 0, cumulative[i,j+1] <> 0), 1, 0)", used);
  matrix(
    "linkRatio",
    "Link ratios",
    "IF(used[i,j] = 1, cumulative[i,j+1] / cumulative[i,j], 0)",
    eachCell(triangle, (origin, age) => used[origin][age] && cumulative[origin][age + 1] / cumulative[origin][age]),
  );
}

function uncertaintyColumns({ links, variances }: Factors, columns: Record<Header, Value[]>): Step[] {
  if (!variances) {
    const flag = "Empty, since no age has two links";
    return (["Sigma", "Error"] as const).map((label) => ({
      ...column(label.toLowerCase(), label, '""', columns[label]),
      flag,
    }));
  }
  const measured = "SUMPRODUCT(used[1:n,i], cumulative[1:n,i], (linkRatio[1:n,i] - average[i]) ^ 2) / (links[i] - 1)";
  const firstMeasured = `measured[${links.findIndex(({ used }) => used.length > 1) + 1}]`;
  const extrapolated = "IF(variance[i-2] = 0, 0, MIN(variance[i-1] ^ 2 / variance[i-2], variance[i-2], variance[i-1]))";
  const variance: Formula = (row) =>
    row === links.length
      ? "settings.tailSigma ^ 2"
      : `IF(links[i] > 1, measured[i], ${row > 2 ? extrapolated : firstMeasured})`;
  const errorVariance: Formula = (row) =>
    row === links.length ? "settings.tailError ^ 2" : "IF(links[i] = 0, 0, variance[i] / volume[i])";
  const measuredValues = links.map(({ measuredVariance }) => measuredVariance ?? "");
  return [
    column("measured", "Variance of the links", `IF(links[i] > 1, ${measured}, "")`, measuredValues, MACK),
    column("variance", "Sigma squared", variance, variances.process, MACK),
    column("errorVariance", "Error squared", errorVariance, variances.estimation, MACK),
    column("sigma", "Sigma", "SQRT(variance[i])", columns.Sigma),
    column("error", "Error", "SQRT(errorVariance[i])", columns.Error),
  ];
}
