import { decimals, FORMATS, percent } from "../../src/sheets/looks";
import type { Example, Items, Spilled } from "../kit/example";
import { IASB } from "./parts";

const { whole } = FORMATS;
const LABELS = ["CSM", "Loss component", "Fulfilment cash flows", "Liability", "Margin before release"];

function approach(
  title: string,
  name: string,
  choice: string,
  amounts: Record<string, number>,
  more = "",
): [Items, Spilled] {
  const items = Object.entries(amounts).map(([label, value]) => ({
    label,
    value,
    format: label === "Share provided" ? percent(0) : whole,
  }));
  return [
    { title, name: `${name}Amounts`, items },
    {
      title: "At transition",
      name,
      formula: `CSM_TRANSITION("${choice}", ${name}Amounts${more})`,
      labels: LABELS,
      format: decimals(1),
    },
  ];
}

export const TRANSITION: Example = {
  id: "transition",
  title: "Transition, three ways",
  sheet: "Transition",
  summary:
    "The CSM on the day IFRS 17 is first applied: rebuilt in full, estimated from what is known, or taken from a fair value.",
  source: `${IASB}, IE186 to IE199; the full approach uses example 2 a year on. The fair value is illustrative.`,
  notes: [
    "Example 17 works back to recognition: discounting took 200 off the cash flows then and takes 150 now, so 50 has unwound.",
    "Example 18 starts from the underlying items, and adds back what the insurer has already charged.",
    "A fair value needs no history: the CSM is what a buyer would ask beyond the fulfilment cash flows.",
  ],
  layout: [
    approach("Modified: example 17", "general", "modified", {
      PVFCF: 620,
      "Risk adjustment": 100,
      "Past net inflows": 800,
      "Past unwinding": 50,
      "Past risk release": 20,
      "Past release": 90,
    }),
    approach("Variable fee: example 18", "fee", "modified vfa", {
      "Underlying items": 948,
      PVFCF: 910,
      "Risk adjustment": 12,
      "Past charges": 55,
      "Past payments": 23,
      "Past risk release": 14,
      "Share provided": 0.6,
    }),
    approach("Fair value", "fair", "fair value", { "Fair value": 750, PVFCF: 620, "Risk adjustment": 100 }),
    approach(
      "Full retrospective",
      "full",
      "full",
      { "Margin at recognition": 235.35, PVFCF: 372, "Risk adjustment": 80 },
      ", rate, history",
    ),
    [
      {
        title: "Its past coverage",
        name: "history",
        columns: [
          { header: "Provided", input: [100], format: whole },
          { header: "Remaining", input: [200], format: whole },
        ],
      },
      { title: "Its interest", items: [{ name: "rate", label: "Locked-in rate", value: 0.05, format: percent(1) }] },
    ],
    {
      title: "Against the IASB",
      items: [
        { label: "17: CSM", formula: "general.csm", printed: 20, format: whole },
        { label: "17: liability", formula: "general.liability", printed: 740, format: whole },
        { label: "18: CSM", formula: "fee.csm", printed: 18, format: whole },
        { label: "18: liability", formula: "fee.liability", printed: 940, format: whole },
        { label: "2: CSM after a year", formula: "full.csm", printed: 165, format: whole },
      ],
    },
  ],
};
