// What the columns of a table of runs are called, and the words that they hold.
import { names } from "../../cells/tables/layout";
import type { TableLayout } from "../../cells/tables/layout";
import type { Choices } from "../../cells/values";
import { LIFE_RISKS } from "../../law/parameters/life";
import { Vocabulary } from "../wordsInput";
import { TIME_COLUMNS } from "./flowTypes";
import type { FlowType } from "./flowTypes";
import type { Line, RunName } from "./runs";
import { SEGMENT_HEADERS, SEGMENT_NAMES } from "./segmentColumns";

const TRAIT_COLUMNS = ["Line", "Provision", "Currency", "Region", "Duration"] as const;

export const PRESENT_VALUE_NAMES = names("Best estimate, BEL, Present value");

export const FLOW_NAMES: Choices<FlowType> = {
  Amount: PRESENT_VALUE_NAMES,
  Claims: ["Claim"],
  Benefits: ["Benefit"],
  Surrenders: ["Surrender"],
  Maturities: [],
  Annuities: [],
  Expenses: ["Expense"],
  Commissions: ["Commission"],
  Outflows: ["Outflow"],
  Premiums: ["Premium"],
  Fees: ["Fee"],
  Inflows: ["Inflow"],
  Discretionary: names("Discretionary benefits, Future discretionary benefits, FDB"),
  Ceded: [],
};

export const RUN_NAMES: Choices<RunName> = {
  Base: ["Base case"],
  Mortality: [],
  Longevity: [],
  Disability: LIFE_RISKS.Disability,
  "Lapse up": [],
  "Lapse down": [],
  "Mass lapse": ["Lapse mass"],
  Expenses: LIFE_RISKS.Expenses,
  Revision: [],
  CAT: LIFE_RISKS.CAT,
  "Medical up": [],
  "Medical down": [],
  "Interest up": ["Interest rate up"],
  "Interest down": ["Interest rate down"],
  "Equity type 1": ["Type 1 equity"],
  "Equity type 2": ["Type 2 equity"],
  Property: [],
  Spread: [],
};

export const LINE_NAMES: Choices<Line> = {
  ...SEGMENT_NAMES,
  "With-profit": names("With-profits, Insurance with profit participation"),
  "Unit-linked": names("Index-linked and unit-linked, Index-linked and unit-linked insurance"),
  "Other life": ["Other life insurance"],
  "SLT health": ["Health SLT"],
};

export const FLOW_WORDS = new Vocabulary("type of cash flow", FLOW_NAMES);
export const RUN_WORDS = new Vocabulary("run", RUN_NAMES);
export const LINE_WORDS = new Vocabulary("line", LINE_NAMES);

/** The columns that say whose amounts a row has, and then the given columns of amounts. */
export function layoutWith(amounts: Choices<string>): TableLayout<string> {
  return {
    strict: true,
    required: [],
    optional: ["Group", ...TRAIT_COLUMNS, "Run", "Type", ...TIME_COLUMNS, ...Object.keys(amounts)],
    aliases: {
      Line: ["Segment", ...SEGMENT_HEADERS],
      Year: names("Years, Projection year"),
      Quarter: names("Quarters, Projection quarter"),
      Month: names("Months, Projection month"),
      ...amounts,
    },
    summed: Object.keys(amounts),
    id: "Group",
  };
}

/** Every column that a table of runs may have, whatever is spread over its columns. */
export const RUN_LAYOUT = layoutWith({ ...FLOW_NAMES, ...RUN_NAMES, ...LINE_NAMES });
