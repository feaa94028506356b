// The tables that a close takes, and what their columns may be called.
import { isBlankOrZero } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import { parseNumberText } from "../../cells/numberText";
import { findHeader } from "../../cells/tables/headers";
import { isNote, names } from "../../cells/tables/layout";
import type { TableLayout } from "../../cells/tables/layout";
import { ROW_NUMBERS } from "../../cells/tables/passedOver";
import type { Table } from "../../cells/tables/table";
import { MATURITY_NAMES } from "../../cells/tables/timeNames";
import { show } from "../../core/text";
import { ZERO_NAMES } from "../../curves/curveInput";
import { FLOW_NAMES, GROUP_NAMES } from "../flowColumns";
import { LOCKED_FACTOR, POLICY_WORDS } from "./carried";
import { AMOUNTS, BALANCES } from "./figures";
import { ALL_TYPES } from "./flows/flowTypes";

/** These tables refuse every unknown column of amounts, so their absent columns need no hints. */
function withoutHints(headers: readonly string[]): Record<string, string[]> {
  return Object.fromEntries(headers.map((header) => [header, []]));
}

export const GROUPS: TableLayout<string> = {
  required: ["Group"],
  optional: names(
    "Model, Held, Portfolio, Recognised, Curve, Locked curve, Locked date, OCI option, Amortisation, Discount units, Accrete LRC, Undiscounted LIC, Currency, Premium timing",
  ),
  defaults: {
    Model: "GMM",
    Held: "no",
    Portfolio: "Insurance or Reinsurance",
    Curve: "the only curve",
    "Locked curve": "the current one",
    "OCI option": "none",
    Amortisation: "time",
    "Discount units": "no",
    "Accrete LRC": "no",
    "Undiscounted LIC": "no",
    Currency: "the functional currency",
    "Premium timing": "advance",
  },
  aliases: { Recognised: ["Recognized"], Amortisation: ["Amortization"] },
  usualNames: {
    Group: GROUP_NAMES,
    Model: names("Measurement model, Approach, Valuation approach"),
    Held: names("Reinsurance held"),
    Portfolio: names("Portfolio name, Portfolio ID"),
    Recognised: names("Recognition date, Date of recognition, Initial recognition"),
    Curve: names("Current curve, Discount curve, Yield curve"),
    "Locked curve": names("Locked-in curve"),
    "Locked date": names("Locked-in date, Lock-in date"),
    "OCI option": names("OCI"),
    Currency: names("Ccy, Currency code"),
  },
  hints: {
    Model: names("model, method, approach, measurement, ansatz"),
    Held: names("held, reinsurance, ceded, ri, rückversicherung, réassurance"),
    Recognised: names("recognition, recognised"),
    "Locked curve": names("locked"),
    "Locked date": names("locked, lock"),
    "OCI option": names("oci"),
    "Accrete LRC": names("accrete, accretion"),
    "Undiscounted LIC": names("undiscounted, discount lic"),
    Currency: [],
  },
  telltales: { Model: /^(vfa|paa)$/i, Held: /^(held|ceded|reinsurance held|outwards?)$/i },
  // Portfolios add up their groups.
  splitBy: names("currency, ccy"),
  mostRows: 200_000,
  id: "Group",
};

export const TYPE_NAMES = {
  Premiums: ["Premium"],
  Claims: ["Claim", "Recoveries", "Benefits"],
  Expenses: ["Expense"],
  Acquisition: ["Acquisitions", "Acquisition costs", "Acquisition cash flows"],
  "Investment component": ["Investment components"],
  "Risk adjustment": ["Risk adjustments", "RA"],
  "Coverage units": ["Coverage unit", "Units"],
};

export const VALUE_NAMES = {
  "Time value": ["Time values", "TVOG", "TVFOG"],
  "Present value": ["Present values"],
};

/** These are read only in a close that has a step. */
export const STEP_COLUMNS = ["Period", "Valuation date"];

const FLOW_COLUMNS = ["Type", "Date", "Paid", "Amount", ...ALL_TYPES, ...STEP_COLUMNS, "Currency"];

export const FLOWS: TableLayout<string> = {
  required: ["Group", "Run"],
  optional: FLOW_COLUMNS,
  aliases: { ...TYPE_NAMES, ...VALUE_NAMES },
  usualNames: {
    ...FLOW_NAMES,
    Group: GROUP_NAMES,
    Run: names("Run type, Run name"),
    Type: names("Cash flow type, Flow type, Amount type, CF type"),
    Date: names("Incurred, Incurred date, Date incurred, Cash flow date"),
    Paid: names("Payment date, Paid date, Date paid, Settlement date"),
    Amount: names("Value, Cash flow"),
    Period: names("t, Step, Projection period"),
    Currency: names("Ccy, Currency code"),
  },
  hints: withoutHints(FLOW_COLUMNS),
  splitBy: names("currency, ccy, scenario"),
  unused: ["Unit", "Scale"],
  summed: ["Amount", ...ALL_TYPES],
  id: "Group",
};

/** Flows that are given for one run need not name it. */
export const RUN_FLOWS: TableLayout<string> = { ...FLOWS, required: ["Group"], optional: ["Run", ...FLOW_COLUMNS] };

export const CURVES: TableLayout<string> = {
  required: ["Date", "Zero"],
  optional: ["Curve", "Maturity"],
  defaults: { Curve: "one curve", Maturity: "a flat rate" },
  aliases: { Zero: ["Rate"] },
  usualNames: {
    Curve: names("Curve name, Curve ID, Name"),
    Date: names("Curve date, Valuation date, Reference date, As at"),
    Maturity: MATURITY_NAMES,
    Zero: ZERO_NAMES,
  },
  hints: { Maturity: names("maturity, tenor, term") },
  splitBy: names("currency, ccy, scenario, group, portfolio"),
  dropZeroRows: true,
};

function byGroup(
  summed: string[],
  others: string[],
  usualNames: TableLayout<string>["usualNames"],
): TableLayout<string> {
  const optional = [...summed, ...others];
  return {
    required: ["Group"],
    optional,
    usualNames: { Group: GROUP_NAMES, ...usualNames },
    hints: withoutHints(optional),
    summed,
    id: "Group",
  };
}

export const OPENING = byGroup(Object.values(BALANCES), ["Date", ...Object.keys(POLICY_WORDS), LOCKED_FACTOR], {
  "Risk adjustment": ["RA"],
  CSM: names("Contractual service margin, Opening CSM"),
  "Loss component": names("LC, Loss-recovery component"),
  "Unearned premiums": names("Unearned premium, UPR"),
  "Deferred acquisition": names("DAC"),
  Date: names("Reporting date, Valuation date, As at"),
});

export const GIVEN_AMOUNTS = byGroup(Object.values(AMOUNTS), [], {});

export const COVERS: TableLayout<string> = {
  required: ["Held group", "Group", "Share"],
  usualNames: { "Held group": names("Treaty, Reinsurance group"), Group: names("Covered group, Underlying group") },
  shares: ["Share"],
  id: "Held group",
};

export const EARLIER: TableLayout<string> = {
  required: ["Group", "Line", "Amount"],
  optional: ["From", "To", "Translated"],
  usualNames: { Group: GROUP_NAMES },
  hints: withoutHints(["From", "To", "Translated"]),
  summed: ["Amount", "Translated"],
  id: "Group",
};

export const RATES: TableLayout<string> = {
  strict: true,
  required: ["Currency", "Date", "Rate"],
  optional: ["Average"],
  usualNames: {
    Currency: names("Ccy, Currency code"),
    Date: names("Reporting date, Valuation date, As at"),
    Rate: names("Closing rate, Spot rate, Exchange rate, FX rate, Closing, Spot"),
    Average: names("Average rate"),
  },
  id: "Currency",
};

export function holdsAmount(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return typeof cell === "number" && !isBlankOrZero(cell);
  return Object.values(parseNumberText(cell)?.readings ?? {}).some((value) => value !== 0);
}

/** The columns that are neither read, nor marked as notes, nor row numbers. */
export function unknownColumns({ argument, layout, columns, rows }: Table<string>): { text: string; column: number }[] {
  const { texts } = findHeader(argument.grid, layout);
  const read = new Set(columns.values());
  const isWhole = (cell: Cell): boolean => /^\d*$/.test(String(cell ?? ""));
  const firstCells = rows.map(({ at }) => argument.cell(at, 0));
  if (ROW_NUMBERS.test(texts[0]) && firstCells.every(isWhole)) read.add(0);
  return texts.flatMap((text, column) => (read.has(column) || isNote(text) ? [] : { text, column }));
}

export function refuseUnknownAmounts(table: Table<string>): void {
  const { argument, rows } = table;
  for (const { text, column } of unknownColumns(table)) {
    if (!rows.some(({ at }) => holdsAmount(argument.cell(at, column)))) continue;
    const name = text ? `the column ${show(text)}` : `column ${column + 1}, which has no header,`;
    argument.refuse(
      `${name} is not known, so its amounts would be lost. Rename it, or add it to the column that it belongs in. If it does not matter, start the header with #.`,
    );
  }
}
