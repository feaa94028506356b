import { column } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { BALANCE, COVERAGE, INCOME, INVESTMENTS, MARGIN, TRADITIONAL, VARIANCES } from "./accountsSteps";
import type { Product } from "./assumptions";
import { POLICY_VALUES, PRICING } from "./policySteps";
import type { LineName, Projection } from "./projection";
import type { LineStep, Stage } from "./steps";
import type { Line } from "./timeline";
import { BENEFITS, BEST_ESTIMATE, CHARGES, COMPONENTS, DECREMENTS, RESERVES, RISK_ADJUSTMENT } from "./valuationSteps";

type Stages = Readonly<Record<string, Stage>>;

const POLICY: Stages = { "Rates and policy values": POLICY_VALUES, "The pricing basis": PRICING };
const VALUATION: Stages = {
  "Policies in force": DECREMENTS,
  Benefits: BENEFITS,
  "Expenses and charges": CHARGES,
  "Best estimate": BEST_ESTIMATE,
  "Its insurance and deposit parts": COMPONENTS,
  "Risk adjustment": RISK_ADJUSTMENT,
  "Local reserve and coverage": RESERVES,
};
const ACCOUNTS: Stages = {
  "Experience variances": VARIANCES,
  "Assets and the variable fee": INVESTMENTS,
  "Coverage units and acquisition costs": COVERAGE,
  "CSM and loss component": MARGIN,
  "Income statement": INCOME,
  "Balance sheet": BALANCE,
  "Traditional income statement": TRADITIONAL,
};

const stepsOf = (...all: Stages[]): Stage => Object.assign({}, ...all.flatMap(Object.values));

/** Every line of the projection, in the order of its calculation. */
export const LINE_STEPS = stepsOf(POLICY, VALUATION, ACCOUNTS) as Readonly<Record<LineName, LineStep>>;
const VALUED = stepsOf(VALUATION);

export function explainProjection(w: Workings, product: Product, { lines, expected }: Projection): void {
  const rowLabels = lines.year.map((t) => `Year ${t}`);

  function tables(stages: Stages, values: Record<string, Line>, prefix = "", openingStands = false): void {
    for (const [title, stage] of Object.entries(stages)) {
      const columns = Object.entries(stage).map(([name, [label, formula, reference]]) => {
        const [atOutset, later] = typeof formula === "string" ? [formula, formula] : formula;
        const [first, rest] = [openingStands ? `expected.${name}` : atOutset, later].map((one) => indexed(one, prefix));
        return column(prefix + name, label, (row) => (row === 1 ? first : rest), values[name], reference);
      });
      w.table(prefix ? `${title}, as expected` : title, columns, rowLabels);
    }
  }

  w.fix("product.term", "product.restateOpening");
  w.section(
    "One policy",
    "Row 1 is time 0, so a year's assumptions are years.x[i-1]. The premium and commission fall then, and all else at a year's end.",
  );
  tables(POLICY, lines);
  w.section("The valuation as expected", "With the deaths that were expected in year 1.");
  w.constant("expected.mortalityRatio", "Deaths in year 1, as a share of those expected", 1);
  tables(VALUATION, expected, "expected.");
  const opening = product.restateOpening ? "is restated with hindsight" : "stands as it was expected";
  w.section("The actual valuation", `With the deaths that occurred in year 1. Time 0 ${opening}.`);
  const ratio = product.actualMortalityRatio;
  w.step("mortalityRatio", "Deaths in year 1, as a share of those expected", "product.actualMortalityRatio", ratio);
  tables(VALUATION, lines, "", !product.restateOpening);
  w.section("The accounts", "Expenses and liabilities are positive. A variance or a reversal is positive for a gain.");
  tables(ACCOUNTS, lines);
}

/** Spells out the row of each bare name, and puts `prefix` before those that belong to a valuation. */
function indexed(formula: string, prefix: string): string {
  return formula.replace(/\b([a-z][\w.]*)(\[[^\]]*\])?/g, (text, name: string, index = "[i]") => {
    if (name.startsWith("product.")) return text;
    if (name.startsWith("years.")) return `${name}[i-1]`;
    if (name === "mortalityRatio") return prefix + name;
    return (name in VALUED ? prefix : "") + name + index;
  });
}
