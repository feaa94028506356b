// The sheet that the four cases share: assumptions, a chart, both income statements and the balance sheet.
import { oneTo } from "../../../src/core/arrays";
import { viewColumns } from "../../../src/ifrs17/variableFee/views";
import type { View } from "../../../src/ifrs17/variableFee/views";
import { decimals, FORMATS, percent } from "../../../src/sheets/looks";
import type { Column, Example, Spilled } from "../../kit/example";
import { CASE_INPUTS, COURSE } from "./endowment";

const { amount, count, whole } = FORMATS;
const TERM = 5;
const ITEM_FORMATS: Record<string, string> = { Premium: whole, Term: count, "Restate opening": count };

interface Case extends Pick<Example, "summary" | "notes"> {
  number: keyof typeof CASE_INPUTS;
  title: string;
  /** Years 0 to 5. */
  printed: Record<"revenue" | "profit" | "csm", (number | null)[]>;
  /** What else this case shows, below the statements. */
  more?: Example["layout"];
}

export function statement(title: string, name: string, view: View): Spilled {
  return {
    title,
    name,
    formula: `VFA_PROJECT(product, years, "${view}")`,
    headers: viewColumns(view).map(([header]) => header),
    rows: TERM + 1,
    format: amount,
    formats: { Year: count, "Coverage units": decimals(3), Profitability: percent(2) },
  };
}

function compared(header: string, source: string, printed: (number | null)[]): Column[] {
  const name = `our${header}`;
  return [
    { name, header, formula: `${source}[i]` },
    { header: "Course", printed, of: name },
  ];
}

export function caseSheet({ number, title, summary, notes, printed, more = [] }: Case): Example {
  const { product, years } = CASE_INPUTS[number];
  return {
    id: `vfa-case-${number}`,
    title: `Variable fee, case ${number}: ${title}`,
    sheet: `VFA case ${number}`,
    summary,
    source: `${COURSE} Its inputs are illustrative, and its model departs from the standard in places: see the manual.`,
    notes,
    columnWidth: 72,
    layout: [
      [
        {
          title: "With-profit endowment",
          name: "product",
          items: Object.entries(product).map(([label, value]) => ({
            label,
            value,
            format: ITEM_FORMATS[label] ?? percent(2),
          })),
        },
        [
          {
            title: "Result",
            items: [
              { label: "Opening margin", formula: "margin.csm[1] - margin.lossComponent[1]" },
              { label: "Lifetime profit", formula: "SUM(income.profit)" },
            ],
          },
          {
            chart: "column",
            title: "Margin and profit",
            x: "margin.year",
            xTitle: "Year",
            yFormat: whole,
            series: { CSM: "margin.csm", "Loss component": "margin.lossComponent", Profit: "income.profit" },
          },
        ],
      ],
      {
        title: "Assumptions by year",
        name: "years",
        columns: [
          { header: "Year", values: oneTo(TERM), format: count },
          ...Object.entries(years).map(([header, input]) => ({ header, input, format: percent(2) })),
        ],
      },
      statement(
        "IFRS 17 income statement: expenses are positive, and so are reversals and variances that are gains",
        "income",
        "income",
      ),
      statement("Its revenue", "revenue", "revenue"),
      statement(
        "Traditional income statement: the same profit, from premiums and provisions",
        "traditional",
        "traditional",
      ),
      statement("Balance sheet: at year 0, liabilities and net assets stand before the premium", "balance", "balance"),
      statement("Variable fee and margin", "margin", "margin"),
      ...more,
      {
        title: "Against the course",
        columns: [
          { header: "Year", formula: "income.year[i]", format: count },
          ...compared("Revenue", "income.revenue", printed.revenue),
          ...compared("Profit", "income.profit", printed.profit),
          ...compared("CSM", "balance.csm", printed.csm),
        ],
      },
    ],
  };
}
