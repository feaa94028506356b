// The close's workings under every model and policy, and for each kind of view.
import { argumentsOf, randomBook } from "../ifrs17/randomBook";
import { inCurrencies } from "../ifrs17/randomCurrencies";
import { withTimeValues } from "../ifrs17/randomTimeValues";
import { auditSuite } from "../support/auditSuite";
import { call } from "../support/call";

// Shorter names for the same types, since a formula has at most 8,192 characters.
const SHORT = { "Investment component": "NDIC", "Risk adjustment": "RA", "Coverage units": "Units" };
const constant = (cell) => (typeof cell === "number" ? String(cell) : `"${SHORT[cell] ?? cell}"`);
const written = (arg) =>
  Array.isArray(arg) ? `{${arg.map((row) => row.map(constant).join()).join(";")}}` : constant(arg);
const formula = (inputs, view) =>
  `=IFRS_CLOSE(${argumentsOf(inputs, view)
    .map((arg) => (arg ? written(arg) : ""))
    .join()})`;

/** Each changed input is another sheet, so the groups go in twos. */
function only(inputs, names) {
  const kept = (table) => {
    const rows = table.slice(1).filter(([name]) => names.includes(name));
    return rows.length ? [table[0], ...rows] : null;
  };
  const covers = [...inputs.covers, ...(names.includes("Motor") ? [["Treaty", "Motor", 0.2]] : [])].filter(
    ([held, covered], at) => !at || (names.includes(held) && names.includes(covered)),
  );
  const { groups, flows, amounts } = inputs;
  return { ...inputs, groups: kept(groups), flows: kept(flows), amounts: kept(amounts), covers: covers[1] && covers };
}

/** Without balances of 0, a change in which would add entries to the journal. */
function filledColumns(table) {
  const isFilled = (column) => table.slice(1).some((row) => row[column]);
  return table.map((row) => row.filter((_, column) => isFilled(column)));
}

function secondQuarter(names, view) {
  const [first, second] = randomBook(7)
    .slice(0, 2)
    .map((inputs) => only(inputs, names));
  const previous = (name) => call("IFRS_CLOSE", ...argumentsOf(first, name));
  const earlier = view === "101" && previous("movements").filter((row) => row[2]);
  return formula({ ...second, opening: filledColumns(previous("closing")), earlier }, view);
}

/** One group is foreign. Its earlier movements are cut to a few lines, to fit the formula. */
function translated(names, view) {
  const rates = Array.from({ length: 32 }, (_, at) => 1 + ((at * 7) % 11) / 50);
  const [first, second] = inCurrencies(randomBook(7), rates)
    .slice(0, 2)
    .map((inputs) => only(inputs, names));
  const previous = (name) => call("IFRS_CLOSE", ...argumentsOf(first, name));
  const earlier = previous("dated movements").filter(([, line]) => /Line|OCI|Amortisation|CSM release/.test(line));
  return formula(
    { ...second, rates: second.rates.slice(0, 5), opening: filledColumns(previous("closing")), earlier },
    view,
  );
}

/** The opening run comes from the last close's flows. Unpaid claims are trebled, for notes with amounts. */
function withGuarantees(view) {
  const [first, second] = withTimeValues(randomBook(7), [30, 20, 25, 35, 15])
    .slice(0, 2)
    .map((inputs) => only(inputs, ["Linked"]));
  const flows = second.flows
    .filter(([, run]) => run !== "opening")
    .map((row) => (row[1] === "closing" && row[2] === "Time value" ? row.with(2, "Present value").with(5, 400) : row))
    .map((row) => (row[1] === "closing" && row[2] === "Claims" ? row.with(5, 3 * row[5]) : row));
  const previous = first.flows.filter(([, run], at) => !at || run === "closing");
  const opening = filledColumns(call("IFRS_CLOSE", ...argumentsOf(first, "closing")));
  return formula({ ...second, flows, previous, opening }, view);
}

auditSuite([
  withGuarantees("summary"),
  withGuarantees("notes"),
  secondQuarter(["Term", "Treaty"], "summary"),
  secondQuarter(["Annuity"], "101"),
  secondQuarter(["Linked", "Motor"], "income"),
  secondQuarter(["Motor", "Quota"], "closing"),
  secondQuarter(["Home"], "journal"),
  secondQuarter(["Motor", "Treaty"], "carried"),
  translated(["Term"], "statement"),
  translated(["Term"], "dated movements"),
  formula(only(randomBook(3)[0], ["Annuity", "Linked"]), "109"),
]);
