// Each slip is made in a book that otherwise closes without a note.
import { call, refusal } from "../support/call";
import { argumentsOf } from "./randomBook";

const tableOf = (records) => {
  const headers = [...new Set(records.flatMap(Object.keys))];
  return [headers, ...records.map((record) => headers.map((header) => record[header] ?? ""))];
};
const asArguments = (book, view) => {
  const tables = Object.entries(book).map(([name, given]) => [name, Array.isArray(given) ? tableOf(given) : given]);
  return argumentsOf(Object.fromEntries(tables), view);
};
const notes = (book) =>
  call("IFRS_CLOSE", ...asArguments(book, "notes"))
    .slice(1)
    .map(([, note, amount]) => (amount ? `${note}: ${amount}` : note));

const YEARS = { opening: [2026, 2027, 2028], actual: [2026], closing: [2027, 2028] };
const flowsOf = (Group) =>
  Object.entries(YEARS).flatMap(([Run, years]) =>
    years.map((year) => ({ Group, Run, Date: `${year}-12-31`, Premiums: 100, Claims: 60, RA: 3, Units: 10 })),
  );
const BOOK = {
  groups: [{ Group: "A" }],
  flows: flowsOf("A"),
  curves: "0%",
  start: "2025-12-31",
  end: "2026-12-31",
  opening: [{ Group: "A", CSM: 90 }],
};
const changed = (runs, change, book = BOOK) => ({
  ...book,
  flows: book.flows.map((row) => (runs.includes(row.Run) ? { ...row, ...change } : row)),
});
const ALL = Object.keys(YEARS);
const OPEN = { ...BOOK, groups: [{ Group: "A", Model: "PAA" }], opening: [{ Group: "A", "Unearned premiums": 90 }] };
const FUNDS = { Group: "A", "Underlying opening": 1000, "Underlying return": 50, "Underlying closing": 1050 };
const LINKED = changed(
  ALL,
  { "Investment component": 30 },
  { ...BOOK, groups: [{ Group: "A", Model: "VFA" }], amounts: [FUNDS] },
);
const CEDED = {
  ...BOOK,
  groups: [{ Group: "A" }, { Group: "Treaty", Held: "yes" }],
  flows: [...flowsOf("A"), ...flowsOf("Treaty")],
  opening: [
    { Group: "A", "Loss component": 90 },
    { Group: "Treaty", "Loss component": -45 },
  ],
  covers: [{ "Held group": "Treaty", Group: "A", Share: 0.5 }],
};
const recovering = (component) => [CEDED.opening[0], { Group: "Treaty", "Loss component": component }];
const DUE = { Group: "A", Run: "opening", Date: "2025-06-30", Paid: "2026-06-30", Claims: 20 };
const RATES = [
  { Currency: "USD", Date: "2025-12-31", Rate: 0.9 },
  { Currency: "USD", Date: "2026-12-31", Rate: 0.9, Average: 0.9 },
];

test.each([
  ["an ordinary year", BOOK, []],
  ["claims at 1.5 times expected", changed(["actual"], { Claims: 90 }), []],
  [
    "an open group that has grown",
    changed(["actual", "closing"], { Premiums: 1e5, Claims: 6e4, Units: 1e4 }, OPEN),
    [],
  ],
  ["no actual units", changed(["actual"], { Units: 0 }), []],
  ["funds that reconcile", LINKED, []],
  ["a covered loss", CEDED, []],
  ["outgo as negative", changed(ALL, { Claims: -60 }), ["Negative claims"]],
  ["premiums as negative", changed(ALL, { Premiums: -100 }), ["Negative premiums"]],
  [
    "a missing month",
    changed(["actual"], { Premiums: 66, Claims: 39, Units: 6 }),
    ["Actual premiums unexpected: -34", "Actual claims unexpected: -21", "Actual units unexpected: -4"],
  ],
  [
    "a closing run given twice",
    { ...BOOK, flows: [...BOOK.flows, ...BOOK.flows.slice(-2)] },
    ["Future premiums unexpected: 200", "Future claims unexpected: 120", "Future units unexpected: 20"],
  ],
  ["a projection cut short", changed(["closing"], { Date: "2028-06-30" }), ["Cover ends early"]],
  ["assumed units", changed(["closing"], { Units: 13 }, changed(["actual"], { Units: 0 })), ["Units assumed"]],
  ["payments without their incurred date", { ...BOOK, flows: [...BOOK.flows, DUE] }, ["No past claims paid"]],
  ["risk in both places", { ...BOOK, amounts: [{ Group: "A", "RA closing": 6 }] }, ["Risk adjustment twice"]],
  ["risk as a balance", changed(["closing"], { RA: 21 }), ["Risk adjustment high"]],
  ["a treaty without covers", { ...CEDED, covers: null, opening: recovering(0) }, ["No covers"]],
  ["a blank share", { ...CEDED, covers: [{ ...CEDED.covers[0], Share: 0 }], opening: recovering(0) }, ["No covers"]],
  ["too large a recovery", { ...CEDED, opening: recovering(-50) }, ["Loss recovery differs"]],
  ["too small a recovery", { ...CEDED, opening: recovering(-40) }, ["Loss recovery differs"]],
  ["another policy", { ...BOOK, opening: [{ ...BOOK.opening[0], Amortisation: "units" }] }, ["Policy changed"]],
  [
    "another locked curve",
    { ...BOOK, opening: [{ ...BOOK.opening[0], "Locked factor": 0.9 }] },
    ["Locked curve changed"],
  ],
  [
    "OCI of another curve",
    {
      ...BOOK,
      groups: [{ Group: "A", "OCI option": "locked" }],
      opening: [{ ...BOOK.opening[0], "Accumulated OCI": 1 }],
    },
    ["Locked curve changed"],
  ],
  [
    "one rate for two currencies",
    { ...BOOK, groups: [{ Group: "A", Currency: "USD" }, { Group: "B" }], rates: RATES },
    ["Curve shared"],
  ],
  [
    "undated earlier movements",
    {
      ...BOOK,
      end: "2026-11-30",
      flows: BOOK.flows.map((row) => ({ ...row, Date: row.Date.replace("12-31", "11-30") })),
      earlier: [{ Group: "A", Line: "CSM release", Amount: 5 }],
    },
    ["Earlier may be last year's"],
  ],
  ["no investment component", changed(ALL, { "Investment component": 0 }, LINKED), ["No investment component"]],
  ["a closing run that outgrew its funds", changed(["closing"], { Claims: 89 }, LINKED), ["Margin against return"]],
  [
    "funds that do not reconcile",
    { ...LINKED, amounts: [{ ...FUNDS, "Underlying cash": 2 }] },
    ["Return unexplained: -2"],
  ],
])("notes on %s", (_, book, expected) => expect(notes(book)).toEqual(expected));

test.each([
  [
    "actuals in units",
    changed(["actual"], { Premiums: 1e5, Claims: 6e4 }),
    /the period's premiums are 100000.*one scale/,
  ],
  ["a closing run in thousands", changed(["closing"], { Premiums: 0.1, Claims: 0.06 }), /future premiums.*one scale/],
  [
    "grown cover without units",
    changed(["closing"], { Units: 13 }, changed(["actual"], { Units: 0 }, OPEN)),
    /Give the period's Coverage units/,
  ],
  ["a recovery without covers", { ...CEDED, covers: null }, /"Treaty".*Give covers/],
])("%s: refused", (_, book, message) => expect(refusal("IFRS_CLOSE", ...asArguments(book))).toMatch(message));
