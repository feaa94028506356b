// What each of Excel's functions wants of its arguments, which decides how a formula that is no array formula reads a range.

/**
 * - value: one value, or one for each cell within an argument that wants an array.
 * - single: one value, even there. That is why SUMPRODUCT(IF(…)) needed Ctrl+Shift+Enter.
 * - range: a range as a whole. Arithmetic within the argument still takes one cell, as in MAX(A1:A9 * 2).
 * - array: a range as a whole, and arithmetic on every cell of it.
 * - branch: handed on as the function's own result.
 */
export type ParameterKind = "value" | "single" | "range" | "array" | "branch";

/** The kinds before "|" are those of the first arguments. Those after it repeat. */
const FUNCTIONS_BY_KINDS: Record<string, string> = {
  "| range": `AND AREAS AVEDEV AVERAGE AVERAGEA COLUMN COLUMNS CONCAT COUNT COUNTA COUNTBLANK DAVERAGE DCOUNT DCOUNTA
    DEVSQ DGET DMAX DMIN DPRODUCT DSTDEV DSTDEVP DSUM DVAR DVARP FORMULATEXT GCD GEOMEAN HARMEAN IMPRODUCT IMSUM ISFORMULA
    ISREF KURT LCM MAX MAXA MEDIAN MIN MINA MULTINOMIAL N OR PRODUCT ROW ROWS SHEET SHEETS SKEW SKEW.P STDEV STDEV.P
    STDEV.S STDEVA STDEVP STDEVPA SUM SUMSQ T VAR VAR.P VAR.S VARA VARP VARPA XOR ANCHORARRAY SINGLE GETPIVOTDATA`,
  "| array": `CHISQ.TEST CHITEST CORREL COVAR COVARIANCE.P COVARIANCE.S F.TEST FREQUENCY FTEST GROWTH INTERCEPT LINEST
    LOGEST MDETERM MINVERSE MMULT MODE MODE.MULT MODE.SNGL PEARSON RSQ SLOPE STEYX SUMPRODUCT SUMX2MY2 SUMX2PY2 SUMXMY2
    TREND ARRAYTOTEXT BYCOL BYROW CHOOSECOLS CHOOSEROWS DROP EXPAND FILTER GROUPBY HSTACK MAKEARRAY MAP PERCENTOF PIVOTBY
    REDUCE SCAN SORT SORTBY TAKE TOCOL TOROW TRIMRANGE UNIQUE VSTACK WRAPCOLS WRAPROWS`,
  "range | value": `LARGE OFFSET PERCENTILE PERCENTILE.EXC PERCENTILE.INC PERCENTRANK PERCENTRANK.EXC PERCENTRANK.INC
    QUARTILE QUARTILE.EXC QUARTILE.INC SMALL TRIMMEAN Z.TEST ZTEST`,
  "array | value": "IRR MIRR",
  "array | single": "INDEX",
  "array array | value": "PROB T.TEST TTEST",
  "range range | value": "XIRR",
  "value | range": "CELL FVSCHEDULE NPV SUBTOTAL XNPV",
  "value | array": "FORECAST FORECAST.LINEAR LOOKUP",
  "value range | value": "MATCH RANK RANK.AVG RANK.EQ",
  "value array | value": "XMATCH",
  "value array array branch | value": "XLOOKUP",
  "value value | range": "NETWORKDAYS TEXTJOIN WORKDAY",
  "value value | array": "AGGREGATE",
  "value value value | range": "NETWORKDAYS.INTL SERIESSUM WORKDAY.INTL",
  "single range | single": "HLOOKUP VLOOKUP",
  "| range value": "AVERAGEIF COUNTIF COUNTIFS SUMIF",
  "range | range value": "AVERAGEIFS MAXIFS MINIFS SUMIFS",
  "single | branch": "CHOOSE IF IFERROR IFNA",
  "| single": "TRANSPOSE",
};

const KINDS = new Map(
  Object.entries(FUNCTIONS_BY_KINDS).flatMap(([kinds, names]) => {
    const [first, repeated] = kinds.split("|").map((part) => (part.match(/\w+/g) ?? []) as ParameterKind[]);
    return names.split(/\s+/).map((name) => [name, { first, repeated }] as const);
  }),
);

/** `at` counts from 0. A function that is not listed works on single values, as ROUND does. */
export function parameterKind(name: string, at: number): ParameterKind {
  const { first = [], repeated = ["value" as const] } = KINDS.get(name) ?? {};
  return first[at] ?? repeated[(at - first.length) % repeated.length];
}
