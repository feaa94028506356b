import { toSerial } from "../../src/core/dates";
import { decimals, FORMATS, percent } from "../../src/sheets/looks";
import type { Example } from "../kit/example";
import { inputRows } from "../kit/tables";

const { whole, count, date } = FORMATS;
const day = (year: number, month: number, dayOfMonth: number): number => toSerial({ year, month, day: dayOfMonth });

const TRANSACTIONS = [
  ["A-101", day(2023, 2, 11), day(2023, 6, 2), 900],
  ["A-101", day(2023, 2, 11), day(2024, 3, 15), 700],
  ["A-102", day(2023, 11, 27), day(2024, 1, 30), 650],
  ["A-102", day(2023, 11, 27), day(2025, 6, 30), 420],
  ["A-102", day(2023, 11, 27), day(2026, 1, 20), 110],
  ["B-201", day(2024, 2, 3), day(2024, 5, 22), 1000],
  ["B-202", day(2024, 9, 18), day(2024, 11, 10), 1750],
  ["B-202", day(2024, 9, 18), day(2025, 4, 7), -150],
  ["B-202", day(2024, 9, 18), day(2026, 8, 5), 380],
  ["C-301", day(2025, 7, 9), day(2025, 9, 1), 1200],
  ["C-302", day(2025, 10, 24), day(2026, 4, 14), 1680],
  ["D-401", day(2026, 3, 30), day(2026, 9, 8), 1300],
];

export const CLAIM_PAYMENTS: Example = {
  id: "claim-payments",
  title: "From claim payments to cash flows",
  sheet: "Claim payments",
  summary: "A list of payments becomes a triangle, and the triangle the future payments that a curve discounts.",
  source: "The chain ladder. The payments are illustrative.",
  notes: [
    "At 30 September, ages count back from the valuation date, so the first step is the short one: 9, 21 and 33 months.",
    "Only claims already incurred belong in the liability. Three quarters of 2026 have passed, so it is developed to three quarters of a full year's ultimate.",
  ],
  layout: [
    [
      {
        title: "Valuation",
        items: [
          { name: "valued", label: "Valuation date", value: day(2026, 9, 30), format: date },
          { name: "rate", label: "Discount rate", value: 0.025, format: percent(2) },
          { label: "Reserve", formula: "SUM(future.amount)", format: whole },
          { label: "Present value", formula: "CURVE_PV(future, rate)", format: whole, total: true },
        ],
      },
      {
        title: "Future payments",
        name: "future",
        formula: "CLAIMS_PAYMENTS(triangle, valued)",
        headers: ["Date", "Time", "Amount"],
        rows: 3,
        format: whole,
        formats: { Date: date, Time: decimals(1) },
      },
    ],
    {
      title: "Cumulative paid claims",
      name: "triangle",
      formula: "CLAIMS_TRIANGLE(transactions, valued)",
      headers: ["Origin", "9M", "21M", "33M", "45M"],
      rows: 4,
      format: whole,
      formats: { Origin: count },
    },
    {
      title: "Payments, with a recovery as a negative one",
      name: "transactions",
      rows: TRANSACTIONS.length + 8,
      columns: inputRows(
        { Claim: undefined, "Accident date": date, "Payment date": date, Amount: whole },
        TRANSACTIONS,
      ),
    },
  ],
};
