// Expected places follow Microsoft's page "Implicit intersection operator: @", and what needed Ctrl+Shift+Enter before it.
import { withIntersections } from "../../functions/formulas/intersection";

test.each([
  "MAX(@Premium*0.1,15)",
  "=@A1:A9",
  "SUM(A1:A9)+A1",
  "SUM(@A:A*(@B1:B9+1))",
  "SUMPRODUCT(A1:A9*ABS(B1:B9))",
  "SUMPRODUCT(IF(@A1:A9>0,B1:B9))",
  "SUM(IF(A1,B1:B9,C1:C9))",
  "IF(A1,@B1:B9,0)",
  "VLOOKUP(@Keys,Rates,2,FALSE)",
  "SUMIFS(A:A,B:B,@Keys,C:C,1)",
  "@INDEX(A1:B9,MATCH(@Keys,C:C,0),0)",
  "MATCH(1,INDEX((A1:A9>0)*1,0),0)",
  "SUM(A1:INDEX(A:A,3))",
  "1+@(A1:INDEX(A:A,3))",
  "SUM(@ROW(A1:A9))+ROW(A1)+ROW()",
  "SUM(LARGE(A1:A9,{1,2}))",
  "RA_VAR(Amounts,@Levels/100)",
  '"A1:A9"&@Policies[Name]',
])("an old formula means %s", (explicit) => {
  const old = explicit.replace(/@\((.*)\)$/, "$1").replaceAll("@", "");
  expect(withIntersections(old)).toBe(explicit);
  expect(withIntersections(explicit)).toBe(explicit);
});

test("a name of one value can be left as it is", () => {
  const written = withIntersections(
    "Premium*Rate",
    (part) => `SINGLE(${part})`,
    (name) => name !== "Rate",
  );
  expect(written).toBe("SINGLE(Premium)*Rate");
});
