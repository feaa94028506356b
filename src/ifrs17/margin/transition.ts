// The CSM at the transition date (IFRS 17, Appendix C). Present values are net outflows.
import { sum } from "../../core/arrays";
import type { Workings } from "../../core/workings";

export type Approach = "full" | "modified" | "modified vfa" | "fair value";

interface Recipe {
  paragraph: string;
  /** The items that add up to the margin before any past release, with their signs. */
  margin: Readonly<Record<string, 1 | -1>>;
  required: readonly string[];
  /** One of these says how much of it was released before the transition. */
  release: readonly string[];
}

export const FULFILMENT_ITEMS = ["PVFCF", "Risk adjustment"];
const LESS_FULFILMENT = { PVFCF: -1, "Risk adjustment": -1 } as const;
const RELEASE_ITEMS = ["Share provided", "Past release"];

export const RECIPES: Record<Approach, Recipe> = {
  full: {
    paragraph: "C3, C4",
    margin: { "Margin at recognition": 1 },
    required: ["Margin at recognition"],
    release: [],
  },
  modified: {
    paragraph: "C12-C16",
    margin: {
      ...LESS_FULFILMENT,
      "Past net inflows": 1,
      "Past unwinding": 1,
      "Past risk release": -1,
      "Past CSM interest": 1,
    },
    required: ["Past net inflows"],
    release: RELEASE_ITEMS,
  },
  "modified vfa": {
    paragraph: "C17",
    margin: {
      "Underlying items": 1,
      ...LESS_FULFILMENT,
      "Past charges": 1,
      "Past payments": -1,
      "Past risk release": -1,
    },
    required: ["Underlying items"],
    release: RELEASE_ITEMS,
  },
  "fair value": {
    paragraph: "C20",
    margin: { "Fair value": 1, ...LESS_FULFILMENT },
    required: ["Fair value"],
    release: [],
  },
};

interface TransitionInput {
  approach: Approach;
  /** In the order in which they were given. */
  amounts: ReadonlyMap<string, number>;
  /** Under the full approach, the margin rolled forward to the transition date. */
  rolled?: number;
}

export interface Transition {
  /** PVFCF and risk adjustment at the transition date. */
  fulfilment: number;
  /** Before any past release. */
  margin: number;
  /** What is left of the margin after that release. A loss is negative. */
  carried: number;
  csm: number;
  loss: number;
  liability: number;
}

export function transition({ approach, amounts, rolled }: TransitionInput): Transition {
  const amount = (label: string): number => amounts.get(label) ?? 0;
  const fulfilment = sum(FULFILMENT_ITEMS.map(amount));
  const margin = sum(Object.entries(RECIPES[approach].margin).map(([label, sign]) => sign * amount(label)));
  const carried =
    rolled ?? Math.sign(margin) * (Math.abs(margin) * (1 - amount("Share provided")) - amount("Past release"));
  const csm = Math.max(carried, 0);
  // C17(e) leaves a variable-fee group without a loss component.
  const loss = approach === "modified vfa" ? 0 : Math.max(-carried, 0);
  return { fulfilment, margin, carried, csm, loss, liability: fulfilment + csm };
}

/** `explainRoll` describes the full approach's roll-forward, from the name `opening` to the column `end`. */
export function explainTransition(
  w: Workings,
  { approach, amounts }: TransitionInput,
  result: Transition,
  explainRoll?: () => void,
): void {
  const labels = [...amounts.keys()];
  const item = (label: string): string => (amounts.has(label) ? `amounts[${labels.indexOf(label) + 1}]` : "0");
  const reference = `IFRS 17.${RECIPES[approach].paragraph}`;
  const terms = Object.entries(RECIPES[approach].margin).filter(([label]) => amounts.has(label));
  const margin = terms
    .map(([label, sign]) => `${sign < 0 ? "-" : "+"} ${item(label)}`)
    .join(" ")
    .replace(/^\+ /, "");
  w.step(
    "fulfilment",
    "Fulfilment cash flows",
    FULFILMENT_ITEMS.map(item).join(" + "),
    result.fulfilment,
    "IFRS 17.32",
  );
  w.step("opening", "Margin before release", margin, result.margin, reference);
  explainRoll?.();
  const released = `SIGN(opening) * (ABS(opening) * (1 - ${item("Share provided")}) - ${item("Past release")})`;
  w.step("carried", "Margin at transition", explainRoll ? "end[n]" : released, result.carried, reference);
  w.step("csm", "CSM", "MAX(carried, 0)", result.csm, reference);
  w.step("loss", "Loss component", approach === "modified vfa" ? "0" : "MAX(-carried, 0)", result.loss, reference);
  w.step("liability", "Liability", "fulfilment + csm", result.liability, "IFRS 17.40");
}
