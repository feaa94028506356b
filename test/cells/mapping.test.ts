import fc from "fast-check";
import { notesOf } from "../../functions/kit/gate";
import { call, refusal, steps } from "../support/call";

const HEADERS = ["Header", "Column", "Scale", "Value", "Means", "Of"];
const padded = (line, blank = "") =>
  HEADERS.map((_, at) => (line[at] === undefined || line[at] === "" ? blank : line[at]));
const mapping = (...lines) => [HEADERS, ...lines.map((line) => padded(line))];
const mapped = (table, ...lines) => [...call("TABLE_MAP", table, mapping(...lines))];
const refused = (table, ...lines) => refusal("TABLE_MAP", table, mapping(...lines));
const notes = (table, ...lines) => notesOf(call("TABLE_MAP", table, mapping(...lines))).map(({ text }) => text);

// prettier-ignore
const LIST = [
  ["Inventaire au 31/12", "", "", "", ""],
  ["Code", " VALEUR (k€) ", "Coupon couru", "Sens", "Dépositaire"],
  ["007", "1,1", 20, "A", "Paris"],
  ["", "", "", "", ""],
  ["B2", 4, "", "V", "Lyon"],
  ["B3", "à confirmer", "", "annulé", "Lyon"],
];
const LINES = [
  ["Code", "ID"],
  ["valeur (k€)", "Market value", 1000],
  ["Coupon couru", "Market value"],
  ["Sens", "#", "", "a"],
  ["Sens", "", -1, "V", "", "market value"],
  ["Sens", "", "", "Annulé", "#"],
  ["Dépositaire", "#"],
  ["Lieu", "#"],
  ["", "Type", "", "", "equity"],
];
const RESULT = [
  ["ID", "Market value", "Type"],
  ["007", 1120, "equity"],
  ["B2", -4000, "equity"],
];

test("headers are renamed, scaled and added; values choose rows and signs", () => {
  expect(mapped(LIST, ...LINES)).toEqual(RESULT);
});

test("the same where empty cells arrive as 0", () => {
  const zeros = LIST.map((row) => row.map((cell) => cell || 0));
  expect([...call("TABLE_MAP", zeros, [HEADERS, ...LINES.map((line) => padded(line, 0))])]).toEqual(RESULT);
});

test("the workings give the lines that acted, the rows left out, and each cell's formula", async () => {
  expect(notes(LIST, ...LINES)).toEqual(
    expect.arrayContaining([
      'mapping: Under "Sens", "V" stays, with Market value times -1 (1 row).',
      "table: 1 row, which the mapping leaves out.",
    ]),
  );
  expect((await steps("TABLE_MAP", LIST, mapping(...LINES))).flat().join(" ")).toContain(
    "table.column2[i] * mapping.scale3",
  );
});

test("a product is the number that would have been typed", () => {
  const result = mapped(
    [
      ["A", "B"],
      [1.1, 7],
    ],
    ["A", "X", 1000],
    ["B", "Y", 0.01],
  );
  expect(result[1]).toEqual([1100, 0.07]);
});

test("a 0 is a value where a line names it, or where the table shows its empty cells", () => {
  const lines = [
    ["Run", "#", "", "*", "#"],
    ["Run", "", "", 1],
    ["N", "N"],
  ];
  const table = [
    ["Run", "N"],
    [0, 5],
    [1, 6],
  ];
  expect(mapped(table, ...lines, ["Run", "", "", 0, "#"])).toEqual([["N"], [6]]);
  expect(mapped([...table, ["", ""]], ...lines)).toEqual([["N"], [6]]);
  expect(notes(table, ...lines).join()).toContain('a 0 under "Run" is taken for an empty cell');
});

test("a period of zeros is kept where it can be told from an empty row, and else warned of", () => {
  const table = [["A"], [1], [0], [2]];
  expect(mapped([...table, [""]], ["A", "Claims"])).toEqual([["Claims"], [1], [0], [2]]);
  expect(notes(table, ["A", "Claims"]).join()).toContain("row 3 has only zeros");
});

test("a column without a header, or with a repeated one, is named by its place", () => {
  const table = [
    ["", "CF", "CF"],
    [1, 10, 20],
  ];
  expect(refused(table, ["Column 1", "#"], ["CF", "Claims"])).toContain('give the second a line as "Column 3"');
  expect(mapped(table, ["Column 1", "Time"], ["CF", "Claims"], ["Column 3", "Expenses"])[1]).toEqual([1, 10, 20]);
});

test("a total is refused, though its label is in a column that is not read", () => {
  const rows = [
    ["Name", "Wert"],
    ["a", 10],
    ["b", 25],
  ];
  const lines = [
    ["Name", "#"],
    ["Wert", "Amount"],
  ];
  expect(refused([...rows, ["Gesamt", 35]], ...lines)).toContain("row 4: it is the total");
  expect(refused([...rows, ["Zwischensumme", 35], ["c", 1]], ...lines)).toContain("row 4: it is a total");
  const leftOut = [
    ["Name", "", "", "Zwischensumme", "#"],
    ["Name", "", "", "*"],
  ];
  expect(mapped([...rows, ["Zwischensumme", 35], ["c", 1]], ...lines, ...leftOut)).toEqual([
    ["Amount"],
    [10],
    [25],
    [1],
  ]);
});

const A = ["A", "X"];
const B = ["B", "Y"];
test.each([
  [[A], 'no line for "B"'],
  [[A, B, ["C", "Z"]], 'no column "C"'],
  [[A, B, ["C", "#", "", "x", "#"]], 'no column "C"'],
  [[["A"], ["B"]], 'no Column is given for "A" and "B"'],
  [[A, B, ["a", "X"]], "mapped twice"],
  [[A, B, ["B", "", "", "p"], ["B", "", "", "P", "q"]], 'the value "P" of "B" is mapped twice'],
  [[A, B, ["B", "", "", "q"]], 'row 2, B: the mapping has no line for the value "p"'],
  [[A, ["B", "Y", 2]], '"p" is not a number'],
  [[A, ["B", "X"]], 'X would be both 1 under A and "p" under B'],
  [[A, B, ["B", "", 2, "p", "", "Z"]], 'Of names "Z"'],
  [[A, B, ["B", "", 2, "p"]], "needs Of"],
  [[A, B, ["B", "", "", "p", "", "X"]], "has no Scale"],
  [[["A", "X", "0"], B], "a Scale of 0"],
  [[A, ["B", "Y", "", "", "q"]], "no Value to replace"],
  [[A, B, ["", "X", "", "", 3]], "no other line can fill it"],
  [[A, B, ["B", "", "", "*", "#"]], "leaves out every row"],
  [
    [
      ["A", "#"],
      ["B", "#"],
    ],
    "no header is read",
  ],
])("refused: %j", (lines, cause) => {
  expect(
    refused(
      [
        ["A", "B"],
        [1, "p"],
      ],
      ...lines,
    ),
  ).toContain(cause);
});

test("an error is not among every other value, but may have a line of its own", () => {
  const table = [
    ["A", "B"],
    [1, "p"],
    [2, "#N/A"],
  ];
  const lines = [A, ["B", "#", "", "p"], ["B", "", "", "*", "#"]];
  expect(refused(table, ...lines)).toContain('no line for the value "#N/A"');
  expect(mapped(table, ...lines, ["B", "", "", "#N/A", "#"])).toEqual([["X"], [1]]);
});

test("a header's unit is not applied, and is warned of until it has a Scale", () => {
  const table = [["Wert in Tsd"], [4]];
  expect(mapped(table, ["Wert in Tsd", "X"])[1]).toEqual([4]);
  expect(notes(table, ["Wert in Tsd", "X"]).join()).toContain("seems to count in Tsd");
  expect(notes(table, ["Wert in Tsd", "X", 1]).join()).not.toContain("seems to count");
});

test("a figure under Means does not change how the table's own figures are read", () => {
  const table = [
    ["Kurs", "Wert"],
    ["1,5", "1.200"],
  ];
  const lines = [
    ["Kurs", "Price", 2],
    ["Wert", "Value"],
  ];
  expect(mapped(table, ...lines, ["", "Delta", "", "", "0.5"])[1]).toEqual([3, "1.200", 0.5]);
  expect(mapped(table, ...lines, ["", "Rate", "", "", "2,5%"])[1]).toEqual([3, "1.200", "2,5%"]);
  expect(refused(table, ...lines, ["", "Rate", "", "", "2.5%"])).toContain("as a number");
  expect(mapped([["N"], [1]], ["N", "N"], ["", "Group", "", "", "2026.10"])[1]).toEqual([1, "2026.10"]);
});

test("a mapping's own unknown column is refused, unless it is a note", () => {
  const withThird = (header) => [
    ["Header", "Column", header],
    ["A", "X", 1000],
  ];
  expect(refusal("TABLE_MAP", [["A"], [1]], withThird("Factor"))).toContain('"Factor" is none of');
  expect([...call("TABLE_MAP", [["A"], [1]], withThird("# Factor"))]).toEqual([["X"], [1]]);
});

test("whatever the order of the columns, each row is the scaled sum that the lines describe", () => {
  const amount = fc.integer({ min: -1e6, max: 1e6 });
  const row = fc.tuple(fc.constantFrom("in", "out", "memo"), amount, amount);
  fc.assert(
    fc.property(fc.array(row), fc.shuffledSubarray([0, 1, 2], { minLength: 3 }), (more, order) => {
      const rows = [["in", 1, 1], ...more];
      const table = [["Kind", "K", "Units"], ...rows].map((cells) => order.map((at) => cells[at]));
      const lines = [
        ["K", "Amount", 1000],
        ["Units", "Amount"],
        ["Kind", "Kind", "", "in"],
      ];
      const result = mapped(table, ...lines, ["Kind", "", -1, "out", "", "Amount"], ["Kind", "", "", "*", "#"]);
      const kept = rows.filter(([kind]) => kind !== "memo");
      const expected = kept.map(([kind, k, units]) => [(kind === "in" ? 1 : -1) * (1000 * k + units) + 0, kind]);
      expect(result.slice(1)).toEqual(expected);
    }),
  );
});
