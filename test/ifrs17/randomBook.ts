// A seeded book with every model and policy, followed quarter by quarter until nothing is left.
import { addMonths, toSerial } from "../../src/core/dates";

const FIRST_DAY = toSerial({ year: 2026, month: 1, day: 1 });
const QUARTERS_OF_COVER = 4;
/** Claims are paid within two quarters of the last cover. */
export const QUARTERS = QUARTERS_OF_COVER + 3;
const endOf = (quarter) => addMonths(FIRST_DAY, 3 * quarter) - 1;

const FLOW_HEADERS = ["Group", "Run", "Type", "Date", "Paid", "Amount"];
const POLICIES = {
  Term: { Model: "GMM", Portfolio: "Life", "OCI option": "locked" },
  Annuity: { Model: "GMM", Portfolio: "Life", "Discount units": "yes", Amortisation: "units" },
  Linked: { Model: "VFA", Portfolio: "Life", "Discount units": "yes" },
  Motor: { Model: "PAA", Portfolio: "Non-life", "Accrete LRC": "yes", "OCI option": "locked" },
  Home: { Model: "PAA", Portfolio: "Non-life", "Undiscounted LIC": "yes", Amortisation: "expense" },
  Treaty: { Model: "GMM", Held: "yes", "OCI option": "locked" },
  Quota: { Model: "PAA", Held: "yes" },
};
const COVERS = [
  ["Held group", "Group", "Share"],
  ["Treaty", "Term", 0.3],
  ["Treaty", "Annuity", 0.1],
  ["Quota", "Motor", 0.4],
];

function randomNumbers(seed) {
  let state = (Math.abs(seed) % 2_147_483_646) + 1;
  return (from, to) => {
    state = (state * 48_271) % 2_147_483_647;
    return Number((from + ((to - from) * state) / 2_147_483_647).toPrecision(3));
  };
}

function newContracts(between, quarter) {
  // From profitable to onerous.
  const lossRatio = between(0.5, 1.3);
  const flows = [{ type: "Acquisition", date: endOf(quarter - 1) + 20, amount: between(10, 60) }];
  for (let each = quarter; each <= QUARTERS_OF_COVER; each++) {
    const date = endOf(each) - Math.floor(between(0, 40));
    const paid = date + Math.floor(between(0, 170));
    flows.push(
      { type: "Premiums", date: endOf(each - 1) + 20, amount: 1000 },
      { type: "Claims", date, paid, amount: Math.round(1000 * lossRatio) },
      { type: "Investment component", date, paid, amount: between(10, 100) },
      { type: "Risk adjustment", date, paid, amount: between(10, 50) },
      { type: "Expenses", date, amount: between(10, 50) },
      { type: "Coverage units", date, amount: between(50, 100) },
    );
  }
  return flows.map((flow) => ({ paid: flow.date, ...flow }));
}

/** For each quarter, the arguments of IFRS_CLOSE but for the opening balances. */
export function randomBook(seed) {
  const between = randomNumbers(seed);
  const settings = [...new Set(Object.values(POLICIES).flatMap(Object.keys))];
  const curves = [["Date", "Maturity", "Zero"]];
  for (let quarter = 0; quarter <= QUARTERS; quarter++)
    for (const maturity of [0.5, 1, 3]) curves.push([endOf(quarter), maturity, between(0.01, 0.06)]);
  const estimates = Object.fromEntries(Object.keys(POLICIES).map((name) => [name, []]));
  return Array.from({ length: QUARTERS }, (_, at) => {
    const [start, end] = [endOf(at), endOf(at + 1)];
    const flows = [FLOW_HEADERS];
    for (const name of Object.keys(POLICIES)) {
      const opening = estimates[name];
      const added = at < 2 ? newContracts(between, at + 1) : [];
      const outturn = [...opening, ...added].map((flow) => ({
        ...flow,
        amount: Math.round(flow.amount * between(0.85, 1.15)),
      }));
      estimates[name] = outturn.filter(({ paid }) => paid > end);
      const runs = { opening, new: added, actual: outturn.filter(({ paid }) => paid <= end), closing: estimates[name] };
      if (name === "Annuity") runs.revised = runs.closing.map((flow) => ({ ...flow, amount: flow.amount - 1 }));
      for (const [run, own] of Object.entries(runs))
        flows.push(...own.map(({ type, date, paid, amount }) => [name, run, type, date, paid, amount]));
      flows.push([name, "closing", "Claims", 0, 0, 0]);
    }
    const groups = Object.entries(POLICIES).map(([name, policies]) => [
      name,
      endOf(0),
      start + 15,
      ...settings.map((setting) => policies[setting] ?? ""),
    ]);
    const isCovered = at < QUARTERS_OF_COVER;
    const amounts = [
      ["Group", "RA finance", "Premium experience", "Underlying return", "Mitigated", "Non-performance"],
      ["Term", between(0, 2), between(-9, 9), 0, 0, 0],
      ["Linked", 0, 0, between(-50, 90), between(0, 9), 0],
      ["Treaty", between(0, 2), 0, 0, 0, between(0, 9)],
    ];
    return {
      groups: [["Group", "Locked date", "Recognised", ...settings], ...groups],
      flows,
      curves: curves.filter(([date], row) => !row || date <= end),
      start,
      end,
      amounts: isCovered ? amounts : null,
      covers: COVERS,
    };
  });
}

export function argumentsOf(inputs, view) {
  const { groups, flows, curves, start, end, opening, amounts, covers, earlier, interim, rates, step, previous } =
    inputs;
  return [groups, flows, curves, start, end, opening, amounts, view, covers, earlier, interim, rates, step, previous];
}
