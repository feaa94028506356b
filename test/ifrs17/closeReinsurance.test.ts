// Reinsurance held, without interest, so that every figure can be worked by hand.
import { call, expectClose, refusal } from "../support/call";
import { argumentsOf } from "./randomBook";

const close = (inputs, view) => call("IFRS_CLOSE", ...argumentsOf(inputs, view));
const statementOf = (inputs) => Object.fromEntries(close(inputs, "statement").slice(1));
const rowOf = ([headers, ...rows], name) =>
  Object.fromEntries(rows.find(([group]) => group === name).map((cell, at) => [headers[at], cell]));

const HEADERS = ["Group", "Run", "Date", "Premiums", "Claims", "Expenses", "Acquisition", "Coverage units"];
const [DAY_1, END, LATER] = ["2026-01-01", "2026-12-31", "2027-12-31"];

/** Two years of cover. `later` is the second year's claims and expenses as estimated at the end of the first. */
function contracts(name, { premium, claims, commission = 0, later = [claims, 0] }) {
  const firstYear = (run) => [
    [name, run, DAY_1, premium, 0, 0, commission, 0],
    [name, run, END, 0, claims, 0, 0, 1],
  ];
  return [
    ...firstYear("new"),
    [name, "new", LATER, 0, claims, 0, 0, 1],
    ...firstYear("actual"),
    [name, "closing", LATER, 0, ...later, 0, 1],
  ];
}

/** The treaty takes 40% of the claims. */
function book(issued, held, [issuedModel, heldModel] = ["GMM", "GMM"]) {
  return {
    groups: [
      ["Group", "Model", "Held"],
      ["A", issuedModel, "no"],
      ["Treaty", heldModel, "yes"],
    ],
    flows: [HEADERS, ...contracts("A", issued), ...contracts("Treaty", held)],
    curves: "0%",
    start: "2025-12-31",
    end: END,
    covers: [
      ["Held group", "Group", "Share"],
      ["Treaty", "A", 0.4],
    ],
  };
}

test.each([
  ["claims", [600, 0], 240, 40],
  ["expenses", [500, 100], 200, 0],
  ["both", [525, 75], 210, 10],
])(
  "of a loss of 100 from %s, the treaty recovers only its share of the claims (66(c))",
  (_, later, ceded, recovered) => {
    const inputs = book({ premium: 1000, claims: 500, later }, { premium: 400, claims: 200, later: [ceded, 0] });
    expectClose(rowOf(close(inputs), "A")["Loss component"], 100, 1e-9);
    expectClose(rowOf(close(inputs), "Treaty")["Loss component"], -recovered, 1e-9);
    expectClose(statementOf(inputs)["Reinsurance recoveries"], 200 + recovered, 1e-9);
  },
);

test("a treaty over an onerous PAA group recovers its share of the loss on day one (66A)", () => {
  const inputs = book({ premium: 800, claims: 500 }, { premium: 400, claims: 200 }, ["PAA", "GMM"]);
  const moved = close(inputs, "movements").filter(([name]) => name === "Treaty");
  const { "New loss": newLoss, "Loss run-off": runOff } = Object.fromEntries(moved.map((row) => row.slice(1)));
  // 40% of a loss of 200, of which half has run off with the first year.
  expectClose([newLoss, runOff], [-80, -40], 1e-9);
});

test("a PAA treaty recovers no more than the claims that it expects to pay", () => {
  const inputs = book({ premium: 400, claims: 500 }, { premium: 100, claims: 30 }, ["PAA", "PAA"]);
  expectClose(rowOf(close(inputs), "Treaty")["Loss component"], -30, 1e-9);
});

test.each(["GMM", "PAA"])("under the %s, commission lessens the premiums and is no recovery (86(b))", (model) => {
  const inputs = book({ premium: 1200, claims: 500 }, { premium: 480, claims: 200, commission: 60 }, ["GMM", model]);
  const amounts = Object.values(statementOf(inputs)).slice(0, 5);
  expectClose(amounts, [600, -500, -(480 - 60) / 2, 200, 90], 1e-9);
});

test("a loss-recovery component that opens as a liability is refused", () => {
  const opening = [
    ["Group", "Loss component"],
    ["Treaty", 5],
  ];
  const inputs = { ...book({ premium: 1200, claims: 500 }, { premium: 480, claims: 200 }), opening };
  expect(refusal("IFRS_CLOSE", ...argumentsOf(inputs))).toMatch(
    /Loss component is 5. A recovery of losses is an asset/,
  );
});
