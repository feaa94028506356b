import { oneTo } from "../../src/core/arrays";
import { toSerial } from "../../src/core/dates";
import { RESERVE_HEADERS } from "../../src/claims/reserve/predictionErrorsSteps";
import { RISK_ITEMS } from "../../src/claims/risk/riskSteps";
import { decimals, FORMATS, percent } from "../../src/sheets/looks";
import type { Item, Spilled, Table } from "../kit/example";

export const FACTOR = decimals(3);

/** Yearly claims to type over, called `triangle`. Its columns are `origin`, `paid1`, `paid2` and so on. */
export function triangleTable(firstYear: number, rows: readonly number[][]): Table {
  return {
    title: "Cumulative paid claims, by accident year and age in months",
    name: "triangle",
    columns: [
      { name: "origin", header: "Origin", input: rows.map((_, at) => firstYear + at), format: FORMATS.count },
      ...oneTo(rows.length).map((age) => ({
        name: `paid${age}`,
        header: `${12 * age}M`,
        input: rows.map((row) => row[age - 1] ?? null),
        format: FORMATS.whole,
      })),
    ],
  };
}

export function valuedAt(year: number): Item {
  return { name: "date", label: "Valuation date", value: toSerial({ year, month: 12, day: 31 }), format: FORMATS.date };
}

export function reservesSpill(formula: string, rows: number): Spilled {
  return {
    title: "By accident year",
    name: "reserves",
    formula,
    headers: [...RESERVE_HEADERS],
    rows,
    format: FORMATS.whole,
    formats: { Origin: FORMATS.count, "To ultimate": FACTOR },
  };
}

export function riskSpill(title: string, name: string, formula: string): Spilled {
  return {
    title,
    name,
    formula,
    labels: Object.keys(RISK_ITEMS),
    totals: ["Liability"],
    format: FORMATS.whole,
    formats: { Confidence: percent(1) },
  };
}
