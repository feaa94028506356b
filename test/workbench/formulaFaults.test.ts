import { faultIn } from "../../workbench/formulaFaults";
import { typingBench } from "../support/typing";

let bench;
beforeAll(() => (bench = typingBench()));
afterAll(() => bench.close());
const fault = (formula) => faultIn(formula, (name) => bench.workbook.arityOf(name));

test.each([
  ["=ROUND(A2)", /ROUND takes 2 arguments, not 1/],
  ["=1+if(A1,1,2,3)", /IF takes at most 3 arguments, not 4/],
  ["=SUM()", /at least 1 argument/],
  ["=PI(1)", /not 1/],
  ["=LET(x,ABS(),x)", /ABS/],
  ["=RA_VAR()", /RA_VAR takes at least/],
  ["=SUMIFS(A:A,B:B,1,C:C)", /pairs/],
  ["=SUMIF(A1:A3*2,1)", /Argument 1 of SUMIF must be cells/],
  ["=COUNTIF({1,2},1)", /must be cells/],
  ["=A2+", /must follow the last \+/],
  ["=SUM(A1", /bracket is missing/],
  ["=SUM(A1))", /no opening/],
  ['="abc', /closing quote/],
  [`="${"a".repeat(256)}"`, /255/],
  [`=${"ABS(".repeat(70)}1${")".repeat(70)}`, /64/],
  ["={1,2;3}", /one length/],
  ["=1+FIXEDARRAY(A1,1,1)", /whole formula/],
])("%s is refused with its cause", (formula, cause) => expect(fault(formula)).toMatch(cause));

test.each(
  `=2A2 =SUM({A2,B2}) =*2 =1+*2 =A1==1 =A1=>1 =A1!=1 =1,5 =SUM(1;2) =() =2(3) =(1)(2) =A1"x" ={} ={1+1} ={1,,2} =1..2 =A1: =1:A
  =SUM(A1+) =LET(x,1) =LET(1,2,3) =Data! ='Data =#OOPS! =A1&&B1 =$ =50%% 3 =(A1,2) =A1;B1`.split(/\s+(?==)/),
)("%s is refused", (formula) => expect(fault(formula)).toEqual(expect.any(String)));

test.each(
  `=IF(A1,,) =IF(A1,1,) =-+-A1% =SUM((A1,B2)) =SUM(A1:B2 B1:C3) ={-1,"a";TRUE,#N/A} =A1:INDEX(A:A,3) ='My sheet'!A1 =1:1
  =Data!#REF!+1 =SUM(#REF!) =LAMBDA(x,x+1)(2) =LET(f,LAMBDA(x,x),f(1)) =MAP(A1:A3,LAMBDA(x,x)) =Unknown(1) =@Premium =1E+3
  =SUMIF(OFFSET(A1,0,0,3),1) =SUMIF(ANCHORARRAY(A1),1) =CELL("row") =ROW() =TRUE() =SUM( A1 , 2 ) + 1 =""&"""" =.5 =Prämie*2
  =FIXEDARRAY(A1:A3*2,3,1) =SUM(Jan:Dec!A1) =VLOOKUP(A1,B:C,2,) =RA_VAR(1,0.995,4) =LOG10(2) =SUM(A1#) =A1 =SUM(A1,)`.split(
    /\s+(?==)/,
  ),
)("%s is accepted", (formula) => expect(fault(formula)).toBeUndefined());

test("one that was pasted shows an error, is named on saving, and kept as text", async () => {
  const malformed = ["=ROUND(A2)", "=A2+", "=2A2", "=SUM({A2,B2})"];
  await bench.type({ ...Object.fromEntries(malformed.map((text, at) => [`C${at + 1}`, text])), D1: "=1+1" });
  expect(bench.read("C1:C4")).toEqual(Array(4).fill("#VALUE!"));
  const { sheets, warnings } = bench.saved();
  expect(sheets[0].values.map((row) => row[2])).toEqual(malformed);
  expect(sheets[0].formulas).toMatchObject([{ text: "1+1" }]);
  expect(warnings.join()).toMatch(/4 formulas as text.*C1: ROUND takes.*C2: .*C3: .*C4: /);
});
