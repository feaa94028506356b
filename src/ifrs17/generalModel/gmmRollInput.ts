// The estimates and curves of a group under the general model, issued or held.
import type { Argument } from "../../cells/argument";
import { AMOUNT, MATURITY, NOT_NEGATIVE, RATE } from "../../cells/quantities";
import type { Quantity } from "../../cells/quantities";
import { names } from "../../cells/tables/layout";
import type { Row } from "../../cells/tables/row";
import { Table } from "../../cells/tables/table";
import { MATURITY_NAMES, PERIOD_NAMES } from "../../cells/tables/timeNames";
import type { Choices } from "../../cells/values";
import { largest, pluck } from "../../core/arrays";
import { LIMITS } from "../../core/limits";
import { Curve } from "../../curves/curve";
import { readCurve, ZERO_NAMES } from "../../curves/curveInput";
import { FLOW_HINTS, FLOW_NAMES, FLOW_WORDS, NOT_FLOWS } from "../flowColumns";
import { checkCover } from "./coverInput";
import { byValuation } from "./fulfilment";
import type { CurrentCurve, Dated, Estimate, GroupInput } from "./fulfilment";
import type { GmmView } from "./gmmViews";

export const PERIODS_PER_YEAR: Quantity = { oneOf: [1, 2, 4, 12] };
export const VALUATION: Quantity = { min: 0, max: 12 * LIMITS.curveYears, whole: true };
const PERIOD: Quantity = { ...VALUATION, min: 1 };

export const GMM_VIEWS: Choices<GmmView> = {
  summary: [],
  margin: ["CSM"],
  100: ["paragraph 100", "coverage"],
  101: ["paragraph 101", "components"],
};
const OCI_OPTION = { yes: ["true", "1", "OCI"], no: ["false"] };

export const VALUATION_NAMES = names("Valuation period, Valuation number, As at period");

export const PROJECTIONS = {
  required: ["Valuation", "Period", "Coverage units"],
  optional: ["Premiums", "Claims", "Expenses", "Acquisition", "Investment component", "Risk adjustment"],
  aliases: {
    Premiums: ["Premium", "Expected premiums"],
    Claims: ["Recoveries", "Expected claims", "Benefits"],
    Expenses: ["Expected expenses"],
    Acquisition: ["Acquisition costs", "Acquisition cash flows"],
    "Risk adjustment": ["RA"],
    "Coverage units": ["Units"],
  },
  usualNames: { ...FLOW_NAMES, Valuation: VALUATION_NAMES, Period: PERIOD_NAMES },
  hints: FLOW_HINTS,
  neverIgnored: FLOW_WORDS,
  harmless: NOT_FLOWS,
  splitBy: names("group, goc, currency, ccy, scenario"),
  summed: Object.keys(FLOW_NAMES),
  dropZeroRows: true,
} as const;
type ProjectionHeader = (typeof PROJECTIONS)["required" | "optional"][number];

const CURRENT_CURVES = {
  required: ["Valuation", "Zero"],
  optional: ["Maturity"],
  defaults: { Maturity: "a flat rate" },
  aliases: { Zero: ["Rate"] },
  usualNames: { Valuation: VALUATION_NAMES, Maturity: MATURITY_NAMES, Zero: ZERO_NAMES },
  hints: { Maturity: names("maturity, tenor, term") },
  splitBy: names("group, goc, portfolio, currency, ccy, scenario, curve"),
  dropZeroRows: true,
} as const;

type GroupArguments = Record<
  "projections" | "curve" | "current_curves" | "oci" | "periods_per_year" | "new_business",
  Argument
>;

export function readGroup(args: GroupArguments): GroupInput {
  const projections = readEstimates(new Table(args.projections, PROJECTIONS).rows);
  if (!projections.some(({ valuation }) => valuation === 0))
    args.projections.refuse("there is no row with Valuation 0, the estimate at recognition.");
  const newBusiness = args.new_business.isOmitted ? [] : readNewBusiness(args.new_business);
  const all = [...projections, ...newBusiness];
  if (!all.some(({ coverageUnits }) => coverageUnits > 0))
    args.projections.refuse("there are no Coverage units in any period, so nothing can be released.");
  const last = largest(pluck(all, "period"));
  const periodsPerYear = args.periods_per_year.optionalNumber(PERIODS_PER_YEAR, 1);
  if (last > LIMITS.curveYears * periodsPerYear)
    args.projections.refuse(
      `period ${last} lies beyond ${LIMITS.curveYears} years. Number periods from 1, and give periods_per_year if they are not years.`,
    );
  checkCover(args, { projections, newBusiness, periodsPerYear });
  return {
    projections,
    newBusiness,
    curve: readCurve(args.curve),
    currentCurves: args.current_curves.isOmitted ? [] : readCurrentCurves(args.current_curves, last),
    oci: args.oci.choice(OCI_OPTION, "no") === "yes",
    periodsPerYear,
  };
}

/** The valuation and period of each row of one group: no estimate of the past, and none twice. */
export function readDates<Header extends string>(rows: readonly Row<Header | "Valuation" | "Period">[]): Dated[] {
  const seen = new Set<string>();
  return rows.map((row) => {
    const valuation = row.optionalNumber("Valuation", VALUATION, 0);
    const period = row.number("Period", PERIOD);
    if (period < valuation)
      row.refuse(`period ${period} is over by valuation ${valuation}, and cannot be revised.`, "Period");
    const key = `valuation ${valuation} of period ${period}`;
    if (seen.has(key)) row.refuse(`${key} stands twice.`);
    seen.add(key);
    return { valuation, period };
  });
}

/** The rows of one group, from a table that has at least the columns of `PROJECTIONS`. */
function readEstimates<Header extends string>(rows: readonly Row<Header | ProjectionHeader>[]): Estimate[] {
  return readDates(rows).map(({ valuation, period }, at) => {
    const amount = (header: ProjectionHeader): number => rows[at].optionalNumber(header, NOT_NEGATIVE, 0);
    const claims = amount("Claims");
    const investmentComponent = amount("Investment component");
    if (investmentComponent > claims)
      rows[at].refuse(
        `${investmentComponent} is more than the Claims of ${claims}, of which it is a part.`,
        "Investment component",
      );
    return {
      valuation,
      period,
      claims,
      investmentComponent,
      // An actual premium may be a net refund.
      premiums: valuation === period ? rows[at].optionalNumber("Premiums", AMOUNT, 0) : amount("Premiums"),
      expenses: amount("Expenses"),
      acquisition: amount("Acquisition"),
      riskAdjustment: amount("Risk adjustment"),
      coverageUnits: amount("Coverage units"),
    };
  });
}

function readNewBusiness(argument: Argument): Estimate[] {
  const { rows } = new Table(argument, PROJECTIONS);
  const estimates = readEstimates(rows);
  const actual = estimates.findIndex(({ valuation, period }) => valuation === period);
  if (actual >= 0)
    rows[actual].refuse(
      `contracts that join at valuation ${estimates[actual].valuation} start in the next period. Actual amounts belong in projections.`,
      "Period",
    );
  return estimates;
}

function readCurrentCurves(argument: Argument, last: number): CurrentCurve[] {
  const table = new Table(argument, CURRENT_CURVES);
  const points = table.rows.map((row) => ({
    row,
    valuation: row.number("Valuation", { ...PERIOD, max: last }),
    // A curve of one point is flat, wherever the point lies.
    maturity: row.optionalNumber("Maturity", MATURITY, 1),
    zero: row.number("Zero", RATE),
  }));
  points.sort((a, b) => a.valuation - b.valuation || a.maturity - b.maturity);
  return [...byValuation(points)].map(([valuation, own]) => {
    const twice = own.find(({ maturity }, at) => maturity === own[at - 1]?.maturity);
    twice?.row.refuse(`valuation ${valuation} has two rates for maturity ${twice.maturity}.`);
    const curve = new Curve(pluck(own, "maturity"), pluck(own, "zero"));
    return { valuation, curve, rows: own.map(({ row }) => row.index) };
  });
}
