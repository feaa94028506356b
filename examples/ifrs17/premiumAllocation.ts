import { PAA_COLUMNS } from "../../src/ifrs17/premiumAllocation/paaRoll";
import { FORMATS } from "../../src/sheets/looks";
import type { Example } from "../kit/example";
import { againstIasb, IASB, inputColumns, spilledTable } from "./parts";

export const PREMIUM_ALLOCATION: Example = {
  id: "premium-allocation",
  title: "Premium allocation: the IASB's example 10",
  sheet: "Premium allocation",
  summary:
    "Ten months of cover over three half-years: the premium is earned with time, and claims are held until they are settled.",
  source: `${IASB}, IE113 to IE123.`,
  notes: [
    "Coverage is in months. Claims are settled for 1,070 against the 1,060 held, so the last half-year bears 10.",
    "Change the policy from expense to defer, and the acquisition costs follow the coverage.",
    "To test for a loss, enter the fulfilment cash flows of the cover still to run: 550 in the first row gives a loss component of 62.",
  ],
  layout: [
    {
      title: "Half-years",
      name: "periods",
      columns: inputColumns({
        Premiums: [1220, 0, 0],
        Acquisition: [20, 0, 0],
        Coverage: [6, 4, 0],
        "Claims incurred": [600, 400, 0],
        "Risk adjustment": [36, 24, 0],
        "Claims paid": [0, 0, 1070],
        "Claims settled": [0, 0, 1060],
        "Fulfilment cash flows": [null, null, null],
      }),
    },
    { title: "Acquisition costs", items: [{ name: "policy", label: "Policy", value: "expense" }] },
    spilledTable("Balances and income", "paa", "PAA_ROLL(periods, policy, 0, 0, 2)", Object.keys(PAA_COLUMNS), 3),
    {
      title: "Against the IASB",
      columns: [
        { name: "half", header: "Half-year", values: [1, 2, 3], format: FORMATS.count },
        ...againstIasb("revenue", "Revenue", "paa.revenue[i]", [732, 488, 0]),
        ...againstIasb("liability", "Liability", "paa.liability[i]", [1124, 1060, 0]),
        ...againstIasb("profit", "Profit", "paa.profit[i]", [76, 64, -10]),
      ],
    },
    {
      chart: "column",
      title: "The two liabilities",
      x: "half",
      xTitle: "Half-year",
      yFormat: FORMATS.whole,
      series: { "Remaining coverage": "paa.lrc", "Incurred claims": "paa.lic" },
    },
  ],
};
