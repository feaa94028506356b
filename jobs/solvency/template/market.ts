// The market that the template's insurers stand in, so that they run before EIOPA's workbook is at hand.
import type { Argument } from "../../../src/cells/argument";
import type { Grid } from "../../../src/cells/cell";
import { oneTo } from "../../../src/core/arrays";
import type { Note } from "../../../src/core/steps";
import { plain } from "../../../src/core/text";
import { Curve, CURVE_YEARS } from "../../../src/curves/curve";
import { fitSmithWilson, yearlyColumns, yearlyRows } from "../../../src/curves/smithWilson/smithWilson";
import { Regime } from "../../../src/law/regime";
import type { PublishedCurves } from "../../../src/solvency/insurer/reading/quarterInput";

export const TEMPLATE_DATE = "2025-03-31";

/** The word that stands in place of EIOPA's workbook. */
export const ILLUSTRATIVE = "illustrative";

const WARNING =
  "The curves are illustrative, not EIOPA's, so these figures are not for reporting. Give EIOPA's Term_Structures workbook of the valuation date as curves.";

// EIOPA's euro rates of that date, to a basis point, so that the template also runs on EIOPA's own workbook.
const MATURITIES = [1, 2, 3, 5, 7, 10, 15, 20];
const ZERO_RATES = [0.0214, 0.0209, 0.0216, 0.0232, 0.0244, 0.0257, 0.027, 0.0267];
const TERMS = { ufr: 0.033, va: 0.0022, lastLiquidPoint: 20, convergencePoint: 60 };

/** Invented: maturity, zero rate and weight in the last liquid forward rate. */
const LONG_QUOTES = [
  [25, 0.026, 0.15],
  [30, 0.0252, 0.45],
  [40, 0.0238, 0.05],
];
const WEIGHT_AT_20 = 0.35;

export const QUOTES: Grid = [
  ["Currency", "Date", "Maturity", "Rate", "Weight", "UFR"],
  ...[
    ...MATURITIES.map((maturity, at) => [maturity, ZERO_RATES[at], maturity === 20 ? WEIGHT_AT_20 : null]),
    ...LONG_QUOTES,
  ].map((quote) => ["EUR", TEMPLATE_DATE, ...quote, TERMS.ufr]),
];

export function isIllustrative({ grid }: Argument): boolean {
  return plain(String(grid[0]?.[0])) === ILLUSTRATIVE;
}

/** For the euro alone. No result rests on them without a warning. */
export function illustrativeCurves(note: (note: Note) => void): PublishedCurves {
  note({ kind: "Warning", text: WARNING });
  const quotes = { maturities: MATURITIES, rates: ZERO_RATES };
  function curveWith(va: number): Curve {
    const fit = fitSmithWilson({ ...TERMS, quotes, couponFrequency: 0, cra: 0, va, regime: new Regime("2016") });
    return new Curve(oneTo(CURVE_YEARS), [...yearlyColumns(yearlyRows(fit)).Zero]);
  }
  return {
    name: "the illustrative set",
    date: TEMPLATE_DATE,
    byCurrency: new Map([["EUR", { ...TERMS, basic: curveWith(0), withVa: curveWith(TERMS.va) }]]),
  };
}
