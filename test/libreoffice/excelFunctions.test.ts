// Our working of Excel's own functions, against LibreOffice's.
import { Evaluator } from "../../functions/formulas/evaluate";
import { EXCEL_FUNCTIONS } from "../../functions/formulas/excel";
import { ParsedFormula } from "../../functions/formulas/syntax";
import { planBook } from "../../src/files/xlsx/planBook";
import { BookReader } from "../../audit/bookReader";
import { WorkbookReferences } from "../../audit/references";
import { recalculated, recalculatedBook } from "../support/libreoffice";
import { planOf } from "../support/plans";

const DATA = [
  [1, "Gov AAA", 2.5, -100],
  [2, "corp", null, 30],
  [4, "Gov BB", "n/a", 45],
  [8, "Cash*", -1.25, 60],
];

const AS_IN_LIBREOFFICE = `
  -2^2 | 2^3^2 | 5% | 1/C2 | "3"+1 | B1+1 | A1&"-"&C1&C2 | 0.1+0.2=0.3 | "a"<"B" | B2="CORP" | 9<"1" | C2=0 | C2="" | A2<>2 | A2>=2 | A2<=1
  IF(A1>1,"x") | IF(A1,C2,1/0) | SUM(IF(A1:A4>1,D1:D4,0)) | IFS(A1>1,1,A2>1,2) | SWITCH(B2,"x",1,"corp",2,3) | SWITCH(9,1,1,3) | CHOOSE(2,1/0,5)
  IFERROR(1/0,7) | IFNA(NA(),7) | IFNA(1/0,7) | SUM(IFERROR(1/(A1:A4-2),0)) | AND(A1:B4) | OR(FALSE(),0) | XOR(TRUE(),1,1) | NOT(C2)
  ISBLANK(C2) | ISERR(NA()) | ISERROR(SQRT(-1)) | ISLOGICAL(A1>0) | ISNA(MATCH(3,A1:A4,0)) | ISNONTEXT(C2) | ISNUMBER(C3) | ISTEXT(C3) | N(B1)+N(A2)
  SUM(C1:C4,1) | SUMSQ(A1:A4) | SUMPRODUCT(A1:A4,D1:D4) | SUMPRODUCT((A1:A4>1)*D1:D4) | PRODUCT(C1:C4) | AVERAGE(C1:C4) | AVERAGE(B1:B4) | MIN(C1:C4) | MAX(B1:B4)
  ABS(C4)+SIGN(C4) | EXP(LN(2))+LOG10(1000)+LOG(8,2) | POWER(2,-1)*PI() | SIN(1)+COS(1)+SINH(1)+COSH(1)+TANH(1) | INT(C4) | MOD(-7,3) | QUOTIENT(-7,2)
  ROUND(1.005,2) | ROUND(-2.5,0) | ROUND(1234,-2) | ROUNDUP(0.1+0.2,1) | ROUNDUP(C4,1) | ROUNDDOWN(C4,1) | TRUNC(C4) | MROUND(7.5,5) | CEILING(2.1,0.5) | FLOOR(2.9,0.5) | CEILING.MATH(-2.5) | FLOOR.MATH(-2.5)
  COUNT(A1:C4) | COUNTA(C1:C4) | COUNTBLANK(C1:C4) | MEDIAN(A1:A4) | GEOMEAN(A1:A4) | STDEV.S(D1:D4) | STDEV.P(D1:D4) | VAR.S(C1:C4) | VAR.P(C1:C4) | STDEV(A1:A4)+STDEVP(A1:A4)+VAR(A1:A4)+VARP(A1:A4)
  SMALL(D1:D4,2) | LARGE(D1:D4,2) | RANK.EQ(4,A1:A4) | RANK(4,A1:A4,1) | PERCENTILE.INC(D1:D4,0.3) | PERCENTILE.EXC(D1:D4,0.3) | PERCENTILE(D1:D4,0.995) | QUARTILE.INC(A1:A4,3) | QUARTILE(A1:A4,1)
  CORREL(A1:A4,D1:D4) | COVARIANCE.P(A1:A4,C1:C4) | COVARIANCE.S(A1:A4,D1:D4) | COVAR(A1:A4,D1:D4) | SLOPE(D1:D4,A1:A4) | INTERCEPT(D1:D4,A1:A4) | SUMXMY2(A1:A4,D1:D4)
  NORM.DIST(1,2,3,FALSE) | NORMDIST(1,2,3,TRUE) | NORM.S.DIST(-3,TRUE) | NORMSDIST(1) | NORM.S.INV(0.995) | NORMSINV(0.1) | NORM.INV(0.75,1,2) | NORMINV(0.2,1,2)
  NPV(0.05,D1:D4) | IRR(D1:D4) | PV(0.05,10,-1) | FV(0.05,10,-1,2,1) | PMT(0.05,10,100) | NPER(0.05,-20,100)
  COUNTIF(B1:B4,"gov*") | COUNTIF(B1:B4,"*~*") | COUNTIF(C1:C4,"<>2.5") | COUNTIF(C1:C4,">0") | COUNTIFS(A1:A4,">1",D1:D4,"<=45") | SUMIF(A1:A4,">="&A3) | SUMIF(B1:B4,"Gov ??",D1:D4) | SUMIFS(D1:D4,A1:A4,"<>2",B1:B4,"G*")
  AVERAGEIF(A1:A4,">9") | AVERAGEIFS(D1:D4,A1:A4,">1") | MAXIFS(D1:D4,A1:A4,"<8") | MINIFS(D1:D4,A1:A4,">1") | SUM(SUMIF(A1:A4,{1;4},D1:D4))
  INDEX(A1:D4,2,4) | SUM(INDEX(A1:D4,0,4)) | INDEX(A1:D1,4) | SUM(A1:INDEX(A1:A4,3)) | MATCH(5,A1:A4) | MATCH(0,A1:A4) | MATCH("CORP",B1:B4,0) | MATCH(3,{8,4,2},-1)
  VLOOKUP(5,A1:D4,2) | VLOOKUP("gov b*",B1:D4,3,FALSE) | VLOOKUP(3,A1:D4,2,0) | HLOOKUP(2.5,C1:C4,4,FALSE) | LOOKUP(5,A1:A4,D1:D4) | SUM(OFFSET(A1,1,3,2)) | INDIRECT("D"&A2) | ROW(C3)*COLUMN(C3) | SUM(ROW(A1:A4)) | SUM(A:A)
  ROWS(A1:B4)*COLUMNS(A1:B4) | INDEX(TRANSPOSE(A1:D2),4,2) | SUM(MMULT(TRANSPOSE(A1:A4),D1:D4)) | INDEX(MINVERSE({2,1;5,4}),2,1)
  DATE(2024,14,0) | YEAR(45657)+MONTH(45657)+DAY(45657) | DAYS(45657,45000) | EDATE(45322,1) | EOMONTH(45322,-2) | YEARFRAC(45000,45657,3)
  DATEDIF(43861,45716,"y") | DATEDIF(43861,45716,"M") | DATEDIF(43861,45716,"YM") | DATEDIF(43861,45716,"D") | DATEDIF(43840,45716,"MD") | DATEDIF(44300,44800,"YD")
  DATEVALUE("2025-12-31") | DATEVALUE("2024-02-29 18:00") | YEAR("2025-12-31") | "2025-12-31 18:00"-"2025-01-01" | TEXT("2025-12-31","yyyymmdd") | TEXT("Q1 2025","0") | COUNTIF(D1:D4,"<2025-12-31")
  SUBTOTAL(1,C1:C4) | SUBTOTAL(2,C1:C4) | SUBTOTAL(3,C1:C4) | SUBTOTAL(4,D1:D4) | SUBTOTAL(5,D1:D4) | SUBTOTAL(6,D1:D4) | SUBTOTAL(7,D1:D4) | SUBTOTAL(8,D1:D4) | SUBTOTAL(109,A1:A4,D1:D4) | SUBTOTAL(10,D1:D4) | SUBTOTAL(111,D1:D4)
  XNPV(0.05,D1:D4,{45000;45100;45500;46000}) | XIRR(D1:D4,{45000;45100;45500;46000}) | RATE(10,-15,100) | RATE(360,-6,1000,0,1,0.01) | IRR({-100,20,20},-0.4) | FORECAST(3,D1:D4,A1:A4) | FORECAST.LINEAR(3,C1:C4,A1:A4)
  SUM(0.1,0.2,-0.3)=0 | SUMPRODUCT((A:A>1)*(A:A<8),D:D) | SUMPRODUCT(MAX((A:A<>"")*ROW(A:A)))
  LEN(B1) | UPPER(B2)&LOWER(B1) | TRIM("  a  b ") | LEFT(B1,3)&RIGHT(B1)&MID(B1,2,2) | FIND("A",B1,6) | SEARCH("a",B1) | SUBSTITUTE(B1,"A","a") | REPT("ab",2) | EXACT(B2,"CORP")
  CONCATENATE(A1,B2) | CONCAT(A1:A4) | TEXTJOIN(";",TRUE,C1:C4) | TEXT(0.12345,"0.0%") | TEXT(45657,"yyyy-mm-dd") | TEXT(-1234.5,"#,##0") | VALUE("1.5") | HYPERLINK("#A1","there")`
  .trim()
  .split(/ \| |\n\s*/);

/** LibreOffice 7.4 lacks these, so they are worked out here from Microsoft's descriptions. */
const NEWER = [
  ['XLOOKUP("corp",B1:B4,C1:D4)', [[null, 30]]],
  ['XLOOKUP(3,A1:A4,D1:D4,"none")', [["none"]]],
  ["XLOOKUP(3,A1:A4,D1:D4,,1)", [[45]]],
  ["XMATCH(7,{8,1,4},-1)", [[3]]],
  ["FILTER(A1:A4,D1:D4>30)", [[4], [8]]],
  [
    "SORT({1,5;2,9;3,7},2,-1)",
    [
      [2, 9],
      [3, 7],
      [1, 5],
    ],
  ],
  ['UNIQUE({"a";"A";"b"})', [["a"], ["b"]]],
  [
    "SEQUENCE(2,2,0,5)",
    [
      [0, 5],
      [10, 15],
    ],
  ],
  ["TAKE(A1:D4,-1,1)", [[8]]],
  ["DROP(A1:B4,3,-1)", [[8]]],
  ["CHOOSECOLS(CHOOSEROWS(A1:D4,-1),4,1)", [[60, 8]]],
  [
    "VSTACK({1,2},3)",
    [
      [1, 2],
      [3, "#N/A"],
    ],
  ],
  [
    "HSTACK(A1:A2,D1:D2)",
    [
      [1, -100],
      [2, 30],
    ],
  ],
  ["LET(x,2,y,x*3,LET(x,y+1,x)+x)", [[9]]],
  ["SORTBY(A1:A4,{2;1;2;1},1,D1:D4,-1)", [[8], [2], [4], [1]]],
  ["SORTBY({1,2,3},{9,7,8})", [[2, 3, 1]]],
  ["TOCOL(C1:D2,1)", [[2.5], [-100], [30]]],
  ["TOROW({1,#N/A;3,4},2,TRUE)", [[1, 3, 4]]],
  ["@A1:A4", [[1]]],
];

const reader = new BookReader(planBook([{ plan: planOf(DATA) }]));
function ours(text, options) {
  const formula = new ParsedFormula(text);
  const references = new WorkbookReferences(reader, { sheet: "Test", top: 0, left: 5, rows: 1, columns: 1 });
  return new Evaluator(formula, references, options).operand(formula.root).then(
    ({ grid }) => grid,
    (error) => [[error.code ?? error.message]],
  );
}

test("each gives what LibreOffice gives", async () => {
  const cells = AS_IN_LIBREOFFICE.map((formula, top) => {
    const row = [...(DATA[top] ?? [])];
    row[5] = { formula: `=${formula}`, array: { top, left: 5, rows: 1, columns: 1 } };
    return row;
  });
  const valuesIn = await recalculated([{ plan: planOf(cells) }]);
  const theirs = valuesIn("Test", { top: 0, left: 5, rows: cells.length, columns: 1 });
  const wrong = [];
  for (const [at, formula] of AS_IN_LIBREOFFICE.entries()) {
    const value = (await ours(formula))[0][0] ?? 0;
    const agrees =
      typeof value === "string" ? value === theirs[at] : Math.abs(value - theirs[at]) <= 1e-10 * Math.abs(value);
    if (!agrees) wrong.push(`${formula}: ${value}, not ${theirs[at]}`);
  }
  expect(wrong).toEqual([]);
});

test("YEARFRAC is LibreOffice's on every basis, around the ends of months and leap days", async () => {
  const dates = ["2023-02-28", "2023-03-01", "2023-12-31", "2024-01-30", "2024-02-28", "2024-02-29", "2024-03-31"]
    .concat(["2025-02-28", "2025-03-01", "2028-02-29", "2030-08-31"])
    .map((date) => Date.parse(date) / 86_400_000 + 25_569);
  const formulas = [0, 1, 2, 3, 4].flatMap((basis) =>
    dates.flatMap((start) => dates.map((end) => `YEARFRAC(${start},${end},${basis})`)),
  );
  const plan = planOf(formulas.map((formula) => [{ formula: `=${formula}` }]));
  const valuesIn = await recalculated([{ plan }]);
  const theirs = valuesIn("Test", { top: 0, left: 0, rows: formulas.length, columns: 1 });
  const wrong = [];
  for (const [at, formula] of formulas.entries())
    if (!(Math.abs((await ours(formula))[0][0] - theirs[at]) < 1e-12)) wrong.push(`${formula}: ${theirs[at]}`);
  expect(wrong).toEqual([]);
});

test("an old formula takes the cell that LibreOffice takes", async () => {
  const formulas =
    `MAX(A1:A4*10,5) | SUM(A1:A4*D1:D4) | SUMPRODUCT(A1:A4*D1:D4) | ABS(D:D) | A2:A4+0 | SUM(IF(A1:A4>0,D1:D4))
    SUMIF(A1:A4,A1:A4,D1:D4) | VLOOKUP(A1:A4,A1:D4,4,0) | INDEX(A1:D4,0,4)+1 | OFFSET(A1,0,3,4)*2`.split(/ \| |\n\s*/);
  const rows = DATA.map((row) => [...row]);
  rows[0].push(...formulas.map((formula) => ({ formula: `=${formula}` })));
  const book = planBook([{ plan: planOf(rows) }]);
  for (const formula of book.sheets[0].formulas) Object.assign(formula, { array: undefined, spills: false });
  const valuesIn = await recalculatedBook(book);
  const theirs = valuesIn("Test", { top: 0, left: 4, rows: 1, columns: formulas.length });
  const results = await Promise.all(formulas.map((formula) => ours(formula, { isOld: true })));
  expect(results.map(([[value]]) => value)).toEqual(theirs);
});

test.each(NEWER)("%s", async (formula, result) => expect(await ours(formula)).toEqual(result));

test("no function is without a case", () => {
  const used = new Set(
    [...AS_IN_LIBREOFFICE, ...NEWER.map(([formula]) => formula)].join(" ").match(/[A-Z][\w.]*(?=\()/g),
  );
  expect(Object.keys(EXCEL_FUNCTIONS).filter((name) => !used.has(name))).toEqual([]);
});

test.each([
  '"1,5"+1',
  "MATCH(3,{4,1,2})",
  'COUNTIF(A1:A4,">1/2/2024")',
  'DATEVALUE("1/2/2025")',
  'TEXT("31 Dec 2025","yyyy")',
  'COUNTIF(A1:A4,">31-Dec-2025")',
  'DATEDIF(45322,45352,"MD")',
  "IRR({-100,230,-132})",
  "IRR({-100,20,20},-10)",
  "IRR({-100,1,1},50)",
  'SUMPRODUCT(--(A:A=""))',
  "AVERAGE(IF(A:A<4,D:D))",
  'IFERROR(SUM("3"),0)',
])("%s is not followed, rather than guessed", async (formula) =>
  expect((await ours(formula))[0][0]).toMatch(/cannot be followed/),
);
