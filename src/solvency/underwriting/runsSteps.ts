// The workings from the rows of a table of runs to each run's present value.
import { pluck, sum } from "../../core/arrays";
import { column, constantColumn } from "../../core/steps";
import type { Step } from "../../core/steps";
import { camelCase } from "../../core/text";
import type { Workings } from "../../core/workings";
import { explainCurve } from "../../curves/curve";
import type { Curve } from "../../curves/curve";
import { INCOME, OUTGO, PERIODS_A_YEAR } from "./flowTypes";
import type { FlowType, TimeColumn } from "./flowTypes";
import type { GroupValues, RunName, RunValue } from "./runs";

export interface RunRow {
  group: string;
  run: RunName;
  time?: { header: TimeColumn; years: number };
  amounts: Partial<Record<FlowType, { value: number }>>;
}

/** A run's row in the table of present values, from 1, by its group's name and its own. */
export type RunNumber = (group: string, run: RunName) => number;

/** Leaves the columns `amount`, `discretionary`, `ceded` and `isBase`, with a row for each run of each group. */
export function explainRunValues(
  w: Workings,
  rows: readonly RunRow[],
  groups: readonly GroupValues[],
  curve?: Curve,
): RunNumber {
  const runs = groups.flatMap(({ name, base, stresses }) =>
    [["Base", base] as const, ...stresses].map(([run, value]) => ({ run, value, label: `${name}, ${run}` })),
  );
  const numbers = new Map(runs.map(({ label }, at) => [label, at + 1]));
  const numberOf: RunNumber = (group, run) => numbers.get(`${group}, ${run}`) ?? 0;
  w.section("Present values", "Amounts are outgo less income. Ceded is recoveries less reinsurance premiums.");
  const discount = curve && explainCurve(w, "curve", curve);
  const years = rows.map(({ time }) => time?.years ?? 0);
  const factors = years.map((time) => curve?.discount(time) ?? 1);
  const kinds = kindsOf(w);

  function discounted({ name, label, types }: Kind): Step {
    const terms = types.map((type) => `${signOf(type) < 0 ? "-" : "+"} runs.${camelCase(type)}[i]`);
    const total = terms.join(" ").replace(/^\+ /, "");
    const values = rows.map(
      ({ amounts }, at) => factors[at] * sum(types.map((type) => signOf(type) * (amounts[type]?.value ?? 0))),
    );
    return column(`each.${name}`, label, discount ? `(${total}) * factor[i]` : total, values);
  }

  function presentValue({ name, label, types }: Kind): Step {
    const values = runs.map(({ value }) => value[name]);
    return column(name, label, types.length ? `SUMIF(inRun, i, each.${name})` : "0", values);
  }

  const timing = discount && [
    column("years", "Time in years", (row) => yearsFormula(w, rows[row - 1]), years),
    column("factor", "Discount factor", discount("years[i]"), factors),
  ];
  w.table("Present value of each row", [
    constantColumn(
      "inRun",
      "Run's number",
      rows.map(({ group, run }) => numberOf(group, run)),
    ),
    ...(timing ?? []),
    ...kinds.filter(({ types }) => types.length).map(discounted),
  ]);
  const isBase = constantColumn(
    "isBase",
    "Is Base",
    runs.map(({ run }) => Number(run === "Base")),
  );
  w.table("Present value of each run", [isBase, ...kinds.map(presentValue)], pluck(runs, "label"));
  return numberOf;
}

interface Kind {
  name: keyof RunValue;
  label: string;
  /** The table's types of cash flow that make it up. */
  types: FlowType[];
}

function kindsOf(w: Workings): Kind[] {
  const given = (...types: FlowType[]): FlowType[] => types.filter((type) => w.has(`runs.${camelCase(type)}`));
  const parts = given(...OUTGO, "Discretionary", ...INCOME);
  return [
    { name: "amount", label: "Amount", types: w.has("runs.amount") ? ["Amount"] : parts },
    { name: "discretionary", label: "Discretionary", types: given("Discretionary") },
    { name: "ceded", label: "Ceded", types: given("Ceded") },
  ];
}

function signOf(type: FlowType): number {
  return INCOME.some((income) => income === type) ? -1 : 1;
}

function yearsFormula(w: Workings, { time }: RunRow): string {
  const name = `runs.${time?.header.toLowerCase()}`;
  if (!time || !w.has(name)) return "0";
  const isPartOfYear = time.header === "Quarter" || time.header === "Month";
  return isPartOfYear ? `${name}[i] / ${PERIODS_A_YEAR[time.header as "Quarter" | "Month"]}` : `${name}[i]`;
}
