import { FORMATS } from "../../src/sheets/looks";
import type { Example, Items, Spilled } from "../kit/example";

const { whole } = FORMATS;

function contract(title: string, name: string, model: string, amounts: Record<string, number>): [Items, Spilled] {
  const items = Object.entries(amounts).map(([label, value], at) => ({
    name: `${name}${at}`,
    label,
    value,
    format: whole,
  }));
  const formula = `CSM_INITIAL(${items.map((item) => item.name).join(", ")}, "${model}")`;
  return [
    { title, items },
    { title: "At recognition", name, formula, labels: ["CSM", "Loss component"], format: whole },
  ];
}

export const ONEROUS_CONTRACT: Example = {
  id: "onerous-contract",
  title: "An onerous contract and its reinsurance",
  sheet: "Onerous contract",
  summary: "A loss on a contract issued is recognised at once, while a gain on its reinsurance is deferred.",
  source: "L. Bianchi, IFRS 17. Le basi, 2021.",
  notes: [
    "Commission, claims and risk come to 107 against a premium of 100. A CSM cannot be negative, so 7 is a loss on day one.",
    "Reinsurance held has no loss component: its CSM takes a gain or a cost alike.",
    "The source recovers none of the loss. Since the 2020 amendments, paragraph 66A takes the ceded share as income: see REINS_ROLL.",
  ],
  layout: [
    contract("The contract issued", "issued", "general", {
      Premium: 100,
      Commission: 15,
      "Claims and expenses": 82,
      "Risk adjustment": 10,
    }),
    contract("The reinsurance held", "held", "reinsurance", {
      "Net premium": 30,
      "Other costs": 0,
      Recoveries: 26,
      "Risk ceded": 6,
    }),
    {
      title: "Against the source",
      items: [
        { label: "Loss component", formula: "issued.lossComponent", printed: 7, format: whole },
        {
          label: "Reinsurance CSM",
          formula: "held.csm",
          printed: -2,
          format: whole,
          slip: "The source shows the gain on reinsurance as −2. We follow the IASB's sign: a net gain is positive.",
        },
      ],
    },
  ],
};
