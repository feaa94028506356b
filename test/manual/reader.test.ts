// The check of the manual can fail: each slip in a page that is right gives one fault.
import { faultsOf } from "./reader";

// 100 in two years at 5% is worth 100 / 1.1025.
const FORMULAS = `
|   | A | B   |
| - | - | --- |
| 1 | 2 | 100 |

~~~excel
D1: =CURVE_PV(A1:B1, 5%) → 90.70
D2: =CSM_ROLL(100, 10%, {1;1})
~~~

| Interest | Release |
| -------- | ------- |
| 10.00    | 55.00   |

The second year releases **60.5**.
`;

const COMMANDS = `
Save this as \`in.csv\`.

~~~csv in.csv
Group,Period,Opening,Rate,Coverage units
A,1,100,2.56%,1
~~~

~~~sh
provisio run csm in.csv
~~~

~~~text output
A,1,100,2.6,
~~~
`;

const FETCHED = "~~~sh needs rates.xlsx\nprovisio eiopa rates.xlsx --currency Euro\n~~~";

test("a page that is right has no fault", async () => {
  expect(await faultsOf(FORMULAS + COMMANDS + FETCHED)).toEqual([]);
});

test.each([
  ["a formula's last digit", "90.70", "90.71", /it gives 90.70/, FORMULAS],
  ["an input", "| 100 |", "| 101 |", /it gives 91.6/, FORMULAS],
  ["a formula that is refused", "5%) → 90.70", '"x")', /#VALUE!/, FORMULAS],
  ["a figure in the wrong column", "Interest | Release", "Release | Interest", /not in the result/, FORMULAS],
  ["a figure in the text", "60.5", "60.6", /no result/, FORMULAS],
  ["a printed figure", "2.6,", "2.5,", /not printed/, COMMANDS],
  ["a file that is not named", "`in.csv`", "a file", /does not name/, COMMANDS],
  ["a file that is neither shown nor marked", " needs rates.xlsx", "", /exits with 1/, FETCHED],
  ["a flag of a command that is not run", "--currency", "--country", /has no --country/, FETCHED],
])("it finds %s", async (_, right, wrong, fault, page) => {
  expect(await faultsOf(page.replace(right, wrong))).toEqual([expect.stringMatching(fault)]);
});
