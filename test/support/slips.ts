// Every way to leave out, double or misscale one input of an insurer.
import { withRows, without } from "./insurers";

const SCALES = { "times 1000": 1000, "divided by 1000": 0.001 };
const AMOUNTS =
  /^(Notional|Market value|Amount|Discretionary|Ceded|Value|Retention|Cover|Gross.*|Capital at risk|Expenses|.*[Pp]remium|Written)$/;

function scaled(row, by, isScaled = (header) => AMOUNTS.test(header)) {
  const scaledCell = ([header, cell]) => [header, typeof cell === "number" && isScaled(header) ? cell * by : cell];
  return Object.fromEntries(Object.entries(row).map(scaledCell));
}

/** The parts of a table that can be named: the whole, and each group, run or row. */
function partsOf(row, at) {
  if (!row.Year) return ["all rows", `row ${row.ID ?? row.Segment ?? row.Line ?? row.Counterparty ?? row.Risk ?? at}`];
  const group = row.Group ?? `${row.Line} ${row.Provision}`;
  return ["all rows", `group ${group}`, ...(row.Run ? [`run ${group} ${row.Run}`] : [])];
}

function* slipsInTable(sheets, name) {
  const parts = new Set();
  const changing = (change) => {
    let at = 0;
    return withRows(sheets, name, (row) => change(row, partsOf(row, ++at)));
  };
  changing((_, own) => own.forEach((part) => parts.add(part)));
  for (const part of parts) {
    const inPart = (change) => changing((row, own) => (own.includes(part) ? change(row) : row));
    yield [part, "left out", inPart(() => undefined)];
    yield [part, "doubled", inPart((row) => [row, row])];
    for (const [slip, by] of Object.entries(SCALES)) yield [part, slip, inPart((row) => scaled(row, by))];
  }
  for (const column of sheets[name][0]) {
    yield [`column ${column}`, "left out", changing((row) => without(row, column))];
    for (const [slip, by] of Object.entries(SCALES))
      yield [`column ${column}`, slip, changing((row) => scaled(row, by, (header) => header === column))];
  }
}

function* slipsInList(sheets, name) {
  for (const item of sheets[name]) {
    const [label, value] = item;
    const replaced = (...items) => ({
      ...sheets,
      [name]: sheets[name].flatMap((each) => (each === item ? items : [each])),
    });
    yield [label, "left out", replaced()];
    yield [label, "doubled", replaced(item, item)];
    if (typeof value === "number")
      for (const [slip, by] of Object.entries(SCALES)) yield [label, slip, replaced([label, value * by])];
  }
}

/** Each as [its description, the insurer with that slip]. */
export function* slipsOf(sheets) {
  for (const name of Object.keys(without(sheets, "scenarios"))) {
    yield [`${name}: left out`, without(sheets, name)];
    const slips = name === "settings" || name === "other" ? slipsInList : slipsInTable;
    for (const [part, slip, changed] of slips(sheets, name)) yield [`${name}, ${part}: ${slip}`, changed];
  }
}
