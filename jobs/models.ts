// Jobs that call one worksheet function on each group's rows.
import { GMM_ROLL, PAA_ROLL, VFA_PROJECT } from "../functions/ifrs17";
import { notesOf } from "../functions/kit/gate";
import { byGroup } from "../src/batch/groupParameter";
import { GroupedRows } from "../src/batch/groupedRows";
import { groupCell, onRows, writeEachGroup } from "../src/batch/groups";
import type { AnyRow } from "../src/batch/groups";
import type { Job, ResultTable } from "../src/batch/job";
import { inPeriodOrder, periodOf } from "../src/batch/periods";
import { Totals } from "../src/batch/totals";
import type { Cell } from "../src/cells/cell";
import { columnsOf, names } from "../src/cells/tables/layout";
import type { TableLayout } from "../src/cells/tables/layout";
import { Table } from "../src/cells/tables/table";
import { PERIOD_NAMES } from "../src/cells/tables/timeNames";
import type { Value } from "../src/core/steps";
import { listed } from "../src/core/text";
import { GROUP_NAMES } from "../src/ifrs17/flowColumns";
import { PROJECTIONS } from "../src/ifrs17/generalModel/gmmRollInput";
import { ACQUISITION_POLICIES, PAA_PERIODS } from "../src/ifrs17/premiumAllocation/paaRollInput";
import { PRODUCT_ITEMS, YEARS_TABLE } from "../src/ifrs17/variableFee/assumptionsInput";
import { VFA_VIEWS } from "../src/ifrs17/variableFee/views";

interface ModelJob extends Omit<Job, "run" | "layout"> {
  layout: TableLayout<string>;
  /** The function's result, with its header row. */
  calculate(rows: AnyRow[], parameters: Record<string, Cell[][]>): Value[][];
  /** The rows are periods, which are sorted first and label the result. */
  labelsPeriods?: boolean;
}

const MAIN_AMOUNTS = /^(Revenue|Service expenses?|Finance expenses?|Profit)$/;

function modelJob({ calculate, labelsPeriods, layout: own, ...job }: ModelJob): Job {
  const layout = {
    ...own,
    required: ["Group", ...own.required],
    optional: [...(own.optional ?? []), "Currency"],
    usualNames: { ...own.usualNames, Group: GROUP_NAMES, Currency: names("Ccy, Währung, Devise") },
    defaults: { ...own.defaults, Currency: "one for all groups" },
    hints: { ...own.hints, Currency: [] },
    id: "Group",
    dropZeroRows: false,
    inOrder: false,
  };
  return {
    ...job,
    layout,
    streams: true,
    async run(input) {
      const groups = new GroupedRows(new Table<string>(input.table, layout), input.rows);
      const ofGroup = Object.entries(input.parameters).map(
        ([name, cells]) => [name, byGroup(cells, layout, groups.names)] as const,
      );
      let headers = ["Group"];
      let totals: Totals | undefined;
      const currencies = new Set<string>();
      const rejected = await writeEachGroup(groups, input, (given) => {
        const name = given[0].text("Group");
        const currency = currencyOf(given);
        if (currency) currencies.add(currency);
        const rows = labelsPeriods ? inPeriodOrder(given) : given;
        const parameters = Object.fromEntries(ofGroup.map(([parameter, cellsOf]) => [parameter, cellsOf(name)]));
        const result = calculate(rows, parameters);
        for (const each of notesOf(result)) input.note(each, name);
        const [top, ...results] = result;
        headers = ["Group", ...(labelsPeriods ? ["Period"] : []), ...top.map(String)];
        const labelled = results.map((row, at) =>
          labelsPeriods ? [name, periodOf(rows[at]), ...row] : [name, ...row],
        );
        const part = { headers, rows: labelled };
        totals ??= new Totals(headers[1], summedIn(part));
        totals.add(part);
        return part;
      });
      if (currencies.size > 1)
        input.table.warn(`the summary adds up groups in ${listed([...currencies], "and")}, without converting them.`);
      const byPeriod = (totals ?? new Totals("Group", [])).table();
      const total = headers.some((header) => MAIN_AMOUNTS.test(header));
      return {
        headers,
        rows: [],
        rejected,
        summary: { ...byPeriod, title: "All groups, by period", chart: "column", total },
      };
    },
  };
}

function currencyOf(group: readonly AnyRow[]): string | undefined {
  if (!group[0].table.has("Currency")) return undefined;
  const [first, ...others] = group.filter((row) => row.has("Currency"));
  const codeIn = (row: AnyRow): string => row.text("Currency").toUpperCase();
  const other = others.find((row) => codeIn(row) !== codeIn(first));
  other?.refuse(`it is not ${codeIn(first)}, but a group has one currency.`, "Currency");
  return first && codeIn(first);
}

/** Each period's revenue and profit, or where a view has neither, its first amounts. */
function summedIn({ headers, rows: [first] }: ResultTable): string[] {
  const main = headers.filter((header) => MAIN_AMOUNTS.test(header));
  return main.length ? main : headers.filter((_, at) => at > 1 && typeof first[at] === "number").slice(0, 4);
}

const PERIODS = { name: "periods_per_year", help: "1 (the default), 2, 4 or 12.", choices: ["1", "2", "4", "12"] };

export const GMM_JOB = modelJob({
  id: "gmm",
  title: "General model",
  description:
    "GMM_ROLL for many groups, from their projections. A group's Rate is its locked-in rate, in place of the curve.",
  layout: {
    ...PROJECTIONS,
    optional: [...PROJECTIONS.optional, "Rate"],
    defaults: { Rate: "the curve" },
    usualNames: { ...PROJECTIONS.usualNames, Rate: names("Locked-in rate, Discount rate, Interest rate") },
    hints: {
      ...PROJECTIONS.hints,
      Rate: names("locked, discount rate, interest rate, zins, zinssatz, rechnungszins, taux"),
    },
    splitBy: [],
  },
  parameters: [
    {
      name: "curve",
      help: "The locked-in curve or rate, for groups without a Rate; with a Group column, for each.",
      range: true,
    },
    {
      name: "current_curves",
      help: "A table of Valuation, Maturity and Zero; with a Group column, for each group.",
      range: true,
    },
    {
      name: "oci",
      help: "yes takes the effect of current rates to other comprehensive income.",
      choices: ["no", "yes"],
    },
    PERIODS,
    { name: "view", help: "summary (the default), margin, 100 or 101.", choices: ["summary", "margin", "100", "101"] },
  ],
  template: [
    ["Group", "Rate", "Valuation", "Period", "Premiums", "Claims", "Risk adjustment", "Coverage units"],
    ...[
      ["Profitable", 200],
      ["Onerous", 400],
    ].flatMap(([group, claims]) =>
      [1, 2, 3].map((period) => [group, 0.05, 0, period, period === 1 ? 900 : 0, claims, 40, 100]),
    ),
  ],
  calculate(rows, { curve, current_curves, oci, periods_per_year, view }) {
    const rate = groupCell(rows, "Rate");
    return onRows(rows, columnsOf(PROJECTIONS), (table) =>
      GMM_ROLL(table, rate === null ? curve : [[rate]], current_curves, oci, periods_per_year, undefined, view),
    );
  },
});

export const PAA_JOB = modelJob({
  id: "paa",
  title: "Premium allocation",
  description: "PAA_ROLL for many groups, from a row for each group and period.",
  layout: {
    ...PAA_PERIODS,
    required: ["Period", ...PAA_PERIODS.required],
    usualNames: { ...PAA_PERIODS.usualNames, Period: PERIOD_NAMES },
    splitBy: [],
  },
  parameters: [
    { name: "acquisition", help: "defer (the default) or expense.", choices: Object.keys(ACQUISITION_POLICIES) },
    { name: "lrc_rate", help: "The annual rate at which the liability for remaining coverage accretes." },
    { name: "lic_rate", help: "The annual rate at which incurred claims accrete." },
    PERIODS,
  ],
  template: [
    ["Group", "Period", "Premiums", "Coverage", "Claims incurred", "Risk adjustment", "Claims paid", "Claims settled"],
    ["Motor", 1, 1220, 6, 600, 36, 0, 0],
    ["Motor", 2, 0, 4, 400, 24, 0, 0],
    ["Motor", 3, 0, 0, 0, 0, 1070, 1060],
    ["Home", 1, 500, 1, 150, 10, 0, 0],
    ["Home", 2, 0, 1, 170, 10, 330, 340],
  ],
  labelsPeriods: true,
  calculate(rows, { acquisition, lrc_rate, lic_rate, periods_per_year }) {
    return onRows(rows, columnsOf(PAA_PERIODS), (table) =>
      PAA_ROLL(table, acquisition, lrc_rate, lic_rate, periods_per_year),
    );
  },
});

const PRODUCT = {
  premium: 100_000,
  loading: 0.04,
  acquisition_cost: 0.011,
  term: 2,
  guarantee: 0.005,
  management_fee: 0.011,
  expense_rate: 0.0045,
  other_expense_rate: 0.0005,
  maturity_penalty: 0.001,
  mortality_fee_rate: 0.0008,
  first_order_loading: 0.25,
  ra_mortality_factor: 0.6,
  ra_lapse_factor: 0.4,
  ra_expense_factor: 0.1,
  cu_risk_weight: 0.995,
  cu_reserve_weight: 0.005,
};

export const VFA_JOB = modelJob({
  id: "vfa",
  title: "Variable fee",
  description:
    "VFA_PROJECT for many groups, from a row for each group and year. The product's items are columns, filled in a group's first row.",
  layout: {
    required: ["Year", ...YEARS_TABLE.required],
    optional: Object.keys(PRODUCT_ITEMS),
    usualNames: YEARS_TABLE.usualNames,
    hints: { tax_rate: ["tax"], term: [], premium: [], loading: [] },
    shares: ["death_benefit_pct", "ra_mortality_factor", "ra_lapse_factor", "ra_expense_factor", "first_order_loading"],
  },
  parameters: [{ name: "view", help: "summary (the default), or another view of VFA_PROJECT.", choices: VFA_VIEWS }],
  template: [
    ["Group", "Year", ...YEARS_TABLE.required, ...Object.keys(PRODUCT)],
    ...[
      ["Savings A", 0.024],
      ["Savings B", 0.03],
    ].flatMap(([group, earned]) =>
      [1, 2].map((year) => [
        group,
        year,
        0.25,
        0.002,
        0.02,
        0.05,
        earned,
        0.015,
        0.005,
        ...Object.values(PRODUCT).map((item) => (year === 1 ? item : null)),
      ]),
    ),
  ],
  calculate(unordered, { view }) {
    const rows = inPeriodOrder(unordered, "Year");
    const product = Object.keys(PRODUCT_ITEMS)
      .map((name) => [name, groupCell(rows, name)])
      .filter(([, cell]) => cell !== null);
    return onRows(rows, ["Year", ...YEARS_TABLE.required], (years) => VFA_PROJECT(product, years, view));
  },
});
