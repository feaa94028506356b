// GMM_ROLL replays a group's whole life, and IFRS_CLOSE closes one period from the last. They share no arithmetic.
import fc from "fast-check";
import { call, columns, expectClose } from "../support/call";

const FIRST_YEAR = 2026;
const TYPES = [
  "Premiums",
  "Claims",
  "Expenses",
  "Acquisition",
  "Investment component",
  "Risk adjustment",
  "Coverage units",
];
const AT_START = ["Premiums", "Acquisition"];
const COMPARED = [
  "PVFCF",
  "Risk adjustment",
  "CSM",
  "Loss component",
  "Liability",
  "Revenue",
  "Service expenses",
  "Finance expenses",
  "Profit",
];

const upTo = (max, min = 0) => fc.integer({ min, max });
const amounts = fc
  .tuple(upTo(700), upTo(400, 1), upTo(40), upTo(30), upTo(100), upTo(30, 1), upTo(9, 1))
  .map(([premiums, claims, expenses, acquisition, deposit, risk, units]) => [
    premiums,
    claims + deposit,
    expenses,
    acquisition,
    deposit,
    risk,
    units,
  ]);
/** Each year's amounts, as estimated at recognition and at each year's end. The estimate at its own end is the actual. */
const lives = upTo(5, 1).chain((years) => {
  const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  return fc.record({
    estimates: exactly(exactly(amounts, years), years + 1),
    rates: exactly(
      upTo(80, 1).map((tenths) => tenths / 1000),
      years + 1,
    ),
    oci: fc.boolean(),
  });
});

const yearEnd = (period) => `${FIRST_YEAR + period - 1}-12-31`;

function replayed({ estimates, rates, oci }) {
  const rows = estimates.flatMap((years, valuation) =>
    years.map((each, at) => [valuation, at + 1, ...each]).slice(Math.max(valuation - 1, 0)),
  );
  const current = [["Valuation", "Zero"], ...rates.map((rate, valuation) => [valuation, rate]).slice(1)];
  return columns(call("GMM_ROLL", [["Valuation", "Period", ...TYPES], ...rows], rates[0], current, oci ? "yes" : "no"));
}

function closedYearByYear({ estimates, rates, oci }) {
  const groups = [
    ["Group", "Locked date", "OCI option"],
    ["A", yearEnd(0), oci ? "locked" : "none"],
  ];
  const curves = [["Date", "Zero"], ...rates.map((rate, period) => [yearEnd(period), rate])];
  const run = (name, valuation, from, to) =>
    estimates[valuation].slice(from - 1, to).flatMap((each, at) =>
      TYPES.map((type, column) => {
        const date = AT_START.includes(type) ? `${FIRST_YEAR + from + at - 1}-01-01` : yearEnd(from + at);
        return ["A", name, type, date, each[column]];
      }),
    );
  let opening = null;
  return estimates[0].map((_, at) => {
    const period = at + 1;
    const flows = [
      ["Group", "Run", "Type", "Date", "Amount"],
      ...run(at ? "opening" : "new", at, period),
      ...run("actual", period, period, period),
      ...run("closing", period, period + 1),
    ];
    const close = (view) =>
      call("IFRS_CLOSE", groups, flows, curves, yearEnd(at), yearEnd(period), opening, null, view);
    const summary = columns(close("summary"));
    opening = close("closing");
    return summary;
  });
}

test("over a group's life, closing each year gives what GMM_ROLL gives", () => {
  fc.assert(
    fc.property(lives, (life) => {
      const [whole, years] = [replayed(life), closedYearByYear(life)];
      for (const header of COMPARED)
        expectClose(
          years.map((year) => year[header]),
          whole[header].slice(1),
          1e-7,
        );
    }),
  );
});
