// The files that the batch benchmarks read.
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { seeded } from "./addIn.mjs";

export const [START, END] = ["2026-09-30", "2026-12-31"];
const MONTHS = 600;
const MONTH_ENDS = Array.from({ length: MONTHS }, (_, at) =>
  new Date(Date.UTC(2026, 10 + at, 0)).toISOString().slice(0, 10),
);
const COHORTS = Array.from({ length: 8 }, (_, at) => `${2018 + at}-12-31`);
const PERIODS = 40;
const RUN_CODES = { opening: "BOP", actual: "ACT", closing: "EOP" };
/** Every header is renamed, the runs have codes, and claims have the other sign. */
const MAPPING = `Header,Column,Scale,Value,Means
COHORT,Group
BASIS,Run
${Object.entries(RUN_CODES)
  .map(([run, code]) => `BASIS,,,${code},${run}`)
  .join("\n")}
CF_DATE,Date
PREM_INC,Premiums
DEATH_OUTGO,Claims,-1
REN_EXP,Expenses
RA_RELEASE,Risk adjustment
SUM_ASSURED_IF,Coverage units
`;

/** `linesOf` gives the lines of each group in turn. */
function writeTable(path, headers, groups, linesOf) {
  const file = openSync(path, "w");
  writeFileSync(file, `${headers}\n`);
  for (let group = 0; group < groups; group++) writeFileSync(file, `${linesOf(group).join("\n")}\n`);
  closeSync(file);
}

/** A copy of a book's flows with a last row of totals, and one as a projection model would export it, with its mapping. */
export function writeFlowVariants(flows) {
  const text = readFileSync(flows, "latin1");
  const rows = text.slice(text.indexOf("\n") + 1);
  const totals = [0, 0, 0, 0, 0];
  for (const [, amounts] of rows.matchAll(/-\d\d,(.*)/g))
    amounts.split(",").forEach((amount, at) => (totals[at] += Number(amount)));
  const withTotal = `${text}Total,,,${totals.map((total) => total.toFixed(2)).join()}\n`;
  const exported = rows
    .replace(/,(opening|actual|closing),/g, (_, run) => `,${RUN_CODES[run]},`)
    .replace(/(-\d\d,[^,]*,)/g, "$1-");
  const files = {
    withTotal,
    exported: `COHORT,BASIS,CF_DATE,PREM_INC,DEATH_OUTGO,REN_EXP,RA_RELEASE,SUM_ASSURED_IF\n${exported}`,
    mapping: MAPPING,
  };
  const path = (name) => join(dirname(flows), `${name}.csv`);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content, "latin1");
  return Object.fromEntries(Object.keys(files).map((name) => [name, path(name)]));
}

export function writeCsmBook(path, rows) {
  const random = seeded();
  writeTable(path, "Group,Period,Opening,Rate,Coverage units,Changes", rows / PERIODS, (group) =>
    Array.from({ length: PERIODS }, (_, at) => {
      const opening = at ? "" : (random() * 1e6).toFixed(2);
      return `G${group},${at + 1},${opening},0.0125,${Math.ceil(random() * 500)},${((random() - 0.5) * 1e4).toFixed(2)}`;
    }),
  );
}

/** Two runs of 600 months for each group, some of which are onerous. `parts` rows share each month's amounts. */
export function writeCloseBook(folder, groups, parts = 1) {
  const random = seeded();
  const path = (name) => join(folder, `${name}.csv`);
  const name = (group) => `Group ${group}`;
  writeTable(path("groups"), "Group,Portfolio,Locked date", groups, (group) => [
    `${name(group)},Portfolio ${group % 12},${COHORTS[group % COHORTS.length]}`,
  ]);
  writeTable(path("opening"), "Group,CSM,Loss component", groups, (group) => {
    const margin = (random() * 2e6).toFixed(2);
    return [group % 10 ? `${name(group)},${margin},0` : `${name(group)},0,${margin}`];
  });
  const curveDates = [...COHORTS, START, END];
  writeTable(path("curves"), "Date,Maturity,Zero", curveDates.length, (at) => {
    const level = 0.005 + 0.025 * random();
    return Array.from(
      { length: 60 },
      (_, year) => `${curveDates[at]},${year + 1},${(level + 0.003 * Math.log(year + 1)).toFixed(6)}`,
    );
  });
  writeTable(
    path("flows"),
    "Group,Run,Date,Premiums,Claims,Expenses,Risk adjustment,Coverage units",
    groups,
    (group) => {
      const lines = [];
      for (const isOpening of [true, false]) {
        const drift = 0.97 + 0.06 * random();
        for (const [month, date] of MONTH_ENDS.entries()) {
          const outturn = date <= END ? "actual" : "closing";
          const size = (1e5 * 0.993 ** month) / parts;
          const amounts = [1, 0.8 * drift, 0.07, 0.03, 0.5].map((share) =>
            (share * size * (0.99 + 0.02 * random())).toFixed(2),
          );
          const line = `${name(group)},${isOpening ? "opening" : outturn},${date},${amounts.join()}`;
          for (let part = 0; part < parts; part++) lines.push(line);
        }
      }
      return lines;
    },
  );
  return Object.fromEntries(["flows", "groups", "curves", "opening"].map((each) => [each, path(each)]));
}
