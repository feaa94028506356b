// What the template says on each sheet.
import type { Settings } from "../../../src/solvency/insurer/statement";

export interface SheetNotes {
  title: string;
  notes: string[];
  /** For an insurer that has no rows here. */
  headers?: string[];
}

/** In the order of the workbook's sheets. */
export const SHEET_NOTES: Record<string, SheetNotes> = {
  settings: {
    title: "The date, the tax and your choices",
    notes: ["Leave a value empty if it does not concern you. The run names any that it needs."],
  },
  assets: {
    title: "Investments and cash",
    notes: [
      "Give one row for each position, in the reporting currency. A bond needs Notional, Maturity, Coupon and its clean Price per 100. Shares, funds, property and cash need only a Market value. Mark the assets that back unit-linked policies.",
      "You may add columns such as Currency and Issuer group. Or delete this sheet, and add S.06.02 and S.08.01 as you file them, on sheets whose names start with assets.",
    ],
  },
  funds: {
    title: "What the funds hold",
    notes: [
      "Fund is the ID of a fund among the assets. Its rows are scaled to your holding, so they may be in any unit. A Tripartite Template serves too. A fund without rows is charged as type 2 equity.",
    ],
    headers: ["Fund", "ID", "Type", "Issuer", "Rating", "Notional", "Maturity", "Coupon", "Price", "Market value"],
  },
  liabilities: {
    title: "Projected cash flows",
    notes: [
      "Amount is outgo less income, before reinsurance and not discounted. Discretionary is the future bonuses within it. Ceded is recoveries less reinsurance premiums. Quarter, Month or Date may stand in place of Year.",
      "Life: give each Group's Base run, and its whole cash flows again under each stress, never the change. Unit-linked groups hold only fees, expenses and guarantees, since the units are added for you.",
      "Non-life: give each Line's claims provision and its premium provision. They need no stresses.",
    ],
  },
  volumes: {
    title: "Premiums and other volumes, by line",
    notes: [
      "Gross earned is the premium of the last 12 months, and Gross prior that of the 12 before. Enter 0 for none: a needed cell may not be empty.",
      "Life: Capital at risk is net of reinsurance, and Expenses are last year's, for unit-linked business only.",
      "Non-life, net of reinsurance: Premium is earned in the next 12 months, and Existing premium is its part on contracts already bound. Last premium was earned, and Written was written, in the last 12.",
    ],
  },
  counterparties: {
    title: "Reinsurers and receivables",
    notes: [
      "A reinsurer's Value is only what it owes you now: its Share of the recoverables is added for you. Several reinsurers each need a Share, and these add up to 100%.",
      "Cash and derivatives come from the assets, so do not repeat them. Leave out premiums that are in the projected cash flows.",
    ],
  },
  catastrophe: {
    title: "Non-life and health catastrophe exposures",
    notes: [
      "Amount depends on the Risk. It is a region's specified loss for a natural peril, the largest sum insured within 200 metres for Fire, the number of vehicles for Motor, and the insured benefits for Pandemic.",
      "Reinsurance pays each event's loss above the Retention, up to the Cover. Without a Cover it is unlimited. A life insurer with no health business needs no rows.",
    ],
    headers: ["Risk", "Amount", "Retention", "Cover", "Event", "Country"],
  },
  other: {
    title: "Capital, and the rest of the balance sheet",
    notes: [
      "These amounts bear no market or default risk. Enter them all as positive. The codes are the rows of S.02.01. Deferred tax and the reconciliation reserve are worked out for you.",
    ],
  },
  quotes: {
    title: "Market rates for the 2027 curve",
    notes: [
      "These are zero rates at the valuation date. For swap rates, add the columns Coupon freq and CRA. Weight is the maturity's share in the last liquid forward rate, and the first maturity with one is the first smoothing point.",
      "If you have no quotes, delete the rows. The 2027 curve is then estimated from EIOPA's workbook, with a warning.",
    ],
  },
  scenarios: {
    title: "Your own scenarios",
    notes: [
      "Each is valued beside the standard sensitivities, and then scaled until the ratio falls to its target. Rates, VA, Government spreads and Corporate spreads are added. Equity, Property, Currency and Reserves are relative changes. Loss is an amount before tax. Under a life stress's name, 1 is that whole stress.",
    ],
  },
};

export const SETTING_NOTES: Record<keyof Settings, string> = {
  "Valuation date": "EIOPA's workbook and the quotes must be of this date.",
  Currency: "The reporting currency. Every amount is in it, and all are in one unit.",
  Euro: "One euro in that unit: 1 for euros, 0.001 for thousands. Needed for the motor catastrophe.",
  "MCR floor": "The absolute floor of the MCR, in that unit.",
  "Tax rate": "For none, enter 0.",
  "Tax net assets": "Assets less liabilities at tax values, before deferred tax.",
  "Future tax": "The tax on future profits that you can justify. Empty is none.",
  "Symmetric adjustment": "Of the equity charge, before its bounds. Needed with equity.",
  "Runs regime": "2016 or 2027: whose curves and shocks your model's market runs or present values used.",
  Timing: "Whether cash flows fall at the end or in the middle of their periods.",
  VA: "yes, if you use the volatility adjustment.",
  "VA 2027": "Your own VA under the 2027 rules. The function VA_TOTAL gives it.",
  "Non-life lapse": "The charge of Art. 118. Needed with non-life business; it may be 0.",
  "Health lapse": "The charge of Art. 150. Needed with health business other than SLT; it may be 0.",
  "Assets total": "Your ledger's total of the asset lists. If you give it, a missing or doubled position is caught.",
  "Add-on": "A capital add-on that the supervisor has set.",
  "Target ratio": "The ratio that a reverse stress searches for. Empty is 100%.",
  Fallback: "prudent, to charge a position that cannot be priced rather than stop.",
};

export const OWN_FUND_NOTES: Record<string, string | undefined> = {
  "Initial funds": "A mutual's capital",
  "Tier 1 restricted": "Subordinated debt",
  "Tier 2": "Subordinated debt",
  "Tier 3": "Subordinated debt",
  "Ancillary tier 2": "Approved, and not paid in",
  "Ancillary tier 3": "Approved, and not paid in",
};

export function firstSteps(kind: string): [heading: string, ...texts: string[]][] {
  return [
    [
      "What this is",
      `The other sheets hold an invented ${kind} insurer, in thousands of euros. It is complete, so it runs as it stands.`,
    ],
    [
      "1. Run it",
      "In the pane's Batch tab, choose Solvency ratio. Enter illustrative under Curves, choose a regime, and press Run.",
      "Or on the command line: provisio run solvency FILE --curves illustrative --regime 2016 --out pack.xlsx",
    ],
    [
      "2. Make it yours",
      "Replace the yellow cells on every sheet, and delete the rows that you do not need. You may add rows, or put a sheet of your own in place of one of these, under the same name. A sheet with only its headers says that there is nothing.",
    ],
    [
      "3. Use EIOPA's curves",
      "Download the monthly risk-free rates of your valuation date from eiopa.europa.eu. Give the zip, or the Term_Structures workbook in it, as the curves. The illustrative curves are only for trying this out.",
    ],
    [
      "4. Read the warnings",
      "Whatever is missing stops the run, and is named with its sheet and row. Whatever looks incomplete is a warning on the first sheet of the results.",
    ],
    [
      "Your own notes",
      "A sheet or a column whose name starts with # is not read. The manual's page “The sheets of an insurer” describes every column, and the optional sheets fx rates, more curves and driver.",
    ],
  ];
}
