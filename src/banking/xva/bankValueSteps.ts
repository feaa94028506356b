// The results of the bank's simulation, as tables with their workings. Sums and differences are live; the rest is summarised.
import { column, constantColumn, summaryColumn } from "../../core/steps";
import type { Step } from "../../core/steps";
import type { Workings } from "../../core/workings";
import type { BankModel } from "./balanceSheet";
import { estimate, PART_NAMES, PARTS } from "./bankValue";
import type { BankValue, Estimate, IncrementalValue } from "./bankValue";
import { GROUPS } from "./outcomes";
import type { Statistic } from "./outcomes";

const EQUATIONS = "Castagna (2019), part II, equations 9 to 19";

/** Item, Value, Standard error */
type EstimateColumns = { Item: string[]; Value: number[]; "Standard error": number[] };

function asColumns(estimates: readonly (readonly [string, Estimate])[]): EstimateColumns {
  return {
    Item: estimates.map(([item]) => item),
    Value: estimates.map(([, { value }]) => value),
    "Standard error": estimates.map(([, { error }]) => error),
  };
}

const partsOf = ({ parts }: BankValue): number[] => PART_NAMES.map((part) => parts[part]());
const signs = (): Step => constantColumn("sign", "Sign in the bank's value", Object.values(PARTS));

export function bankColumns({ parts, total, survival, capital }: BankValue): EstimateColumns {
  return asColumns([
    ...PART_NAMES.map((part) => [part, estimate(parts[part])] as const),
    ["Bank value", estimate(total)],
    ["Economic capital", estimate(capital[0])],
    ["Default probability", estimate((without) => 1 - survival(without))],
  ]);
}

export function explainBankValue(w: Workings, bank: BankValue, columns: EstimateColumns): void {
  w.simulation();
  w.table(
    "On the paths where the bank survives",
    [summaryColumn("part", "Part", partsOf(bank), EQUATIONS), signs()],
    PART_NAMES,
  );
  w.summary("capital", "Economic capital of the first year", bank.capital[0]());
  w.summary("survival", "Share of the real-world paths on which the bank survives", bank.survival());
  explainColumns(w, columns, "part[i]", ["SUMPRODUCT(sign, part)", "capital", "1 - survival"]);
}

export function incrementalColumns({ before, after, price, indifferencePrice }: IncrementalValue): EstimateColumns {
  const change = (of: (bank: BankValue) => Statistic): Estimate =>
    estimate((without) => of(after)(without) - of(before)(without));
  return asColumns([
    ...PART_NAMES.map((part) => [part, change(({ parts }) => parts[part])] as const),
    ["Price", { value: price, error: 0 }],
    ["Incremental value", change(({ total }) => total)],
    ["Indifference price", indifferencePrice],
    ["Economic capital", change(({ capital }) => capital[0])],
  ]);
}

export function explainIncrementalValue(w: Workings, incremental: IncrementalValue, columns: EstimateColumns): void {
  const { before, after, price, indifferencePrice, residual } = incremental;
  w.simulation();
  const without = partsOf(before);
  const including = partsOf(after);
  w.table(
    "The bank's value on the same random numbers, with the adjustments of the paths on which it survives the contract",
    [
      summaryColumn("before", "Without the contract", without, EQUATIONS),
      summaryColumn("after", "With it", including),
      column("change", "Change", "after[i] - before[i]", columns.Value.slice(0, PART_NAMES.length)),
      signs(),
    ],
    PART_NAMES,
  );
  w.step("paid", "Paid for the contract", w.has("price") ? "price" : "change[1]", price);
  w.summary("indifference", "The price at which the bank's value does not change", indifferencePrice.value);
  w.summary("residual", "The change at that price, which should be near 0", residual);
  w.summary("capitalBefore", "Economic capital of the first year, without the contract", before.capital[0]());
  w.summary("capitalAfter", "With the contract", after.capital[0]());
  explainColumns(w, columns, "change[i]", [
    "paid",
    "SUMPRODUCT(sign, change) - paid",
    "indifference",
    "capitalAfter - capitalBefore",
  ]);
}

function explainColumns(w: Workings, columns: EstimateColumns, ofPart: string, below: readonly string[]): void {
  w.table(
    "The figures, with their standard errors",
    [
      column("value", "Value", (row) => below[row - 1 - PART_NAMES.length] ?? ofPart, columns.Value),
      summaryColumn(
        "error",
        "Standard error",
        columns["Standard error"],
        `By leaving out each of ${GROUPS} groups of paths in turn`,
      ),
    ],
    columns.Item,
  );
}

type CapitalColumns = Record<"Time" | "Capital" | "Standard error", number[]>;

/** A row for each year, at its end. */
export function capitalColumns({ capital }: BankValue, { timeline }: BankModel): CapitalColumns {
  const { Value: Capital, "Standard error": errors } = asColumns(capital.map((amount) => ["", estimate(amount)]));
  return { Time: timeline.years.slice(1), Capital, "Standard error": errors };
}

export function explainCapital(w: Workings, columns: CapitalColumns): void {
  w.simulation();
  w.table("Economic capital, held from the start of each year", [
    summaryColumn("time", "Time", columns.Time),
    summaryColumn("capital", "Capital", columns.Capital, "The VaR of the year's loss of equity, less its mean"),
    summaryColumn("error", "Standard error", columns["Standard error"]),
  ]);
}
