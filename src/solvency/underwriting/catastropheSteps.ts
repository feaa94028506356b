import { groupBy } from "../../core/arrays";
import { column } from "../../core/steps";
import type { Step } from "../../core/steps";
import { camelCase } from "../../core/text";
import type { Workings } from "../../core/workings";
import { aggregateFormula } from "../../law/correlation";
import type { LegalMatrix } from "../../law/correlation";
import { LIABILITY_CORRELATION } from "../../law/parameters/catastrophe";
import { UNDERWRITING_MATRICES } from "../../law/parameters/underwriting";
import type { Regime } from "../../law/regime";
import { CATASTROPHE_ROWS, ruleOf } from "./catastrophe";
import type { CatastropheRisk, CatastropheRow, Side } from "./catastrophe";
import type { CatastropheRiskName } from "./catastropheEvents";
import { explainEvents } from "./catastropheEventSteps";

type Charge = CatastropheRow | CatastropheRiskName;

const SIDES = ["before", "after"] as const;
const HEADERS = { before: "Before reinsurance", after: "After reinsurance" };

export function explainCatastrophes(w: Workings, risk: CatastropheRisk, regime: Regime, euro = NaN): void {
  /** How formulas refer to each charge that has been worked out, after `before.` or `after.`. */
  const known = new Map<string, string>();
  const of = (charge: string, side: Side): string => (known.has(charge) ? `${side}.${known.get(charge)}` : "0");

  function charges(
    title: string,
    name: string,
    rows: readonly Charge[],
    formula: (charge: Charge, side: Side) => string,
  ): void {
    const sideColumn = (side: Side): Step =>
      column(
        `${side}.${name}`,
        HEADERS[side],
        (row) => formula(rows[row - 1], side),
        rows.map((charge) => risk[side][charge] ?? 0),
      );
    w.table(title, SIDES.map(sideColumn), rows);
  }

  function total(charge: CatastropheRow, formula: (side: Side) => string, article: string): void {
    for (const side of SIDES)
      w.step(
        `${side}.${camelCase(charge)}`,
        `${charge}, ${side} reinsurance`,
        formula(side),
        risk[side][charge],
        article,
      );
    known.set(charge, camelCase(charge));
  }

  /** The parts of each term add up, and the terms add in squares. */
  function independent(charge: CatastropheRow, terms: CatastropheRiskName[][], article: string): void {
    const present = terms.map((parts) => parts.filter((part) => known.has(part))).filter((parts) => parts.length);
    const listed = (side: Side): string =>
      present.map((parts) => parts.map((part) => of(part, side)).join(" + ")).join(", ");
    if (present.length) total(charge, (side) => `SQRT(SUMSQ(${listed(side)}))`, article);
  }

  function correlated(charge: CatastropheRow, matrix: LegalMatrix<string>, article: string): void {
    const present = matrix.risks.filter((part) => known.has(part)) as Charge[];
    if (present.length === 1) total(charge, (side) => of(present[0], side), article);
    if (present.length <= 1) return;
    const name = camelCase(charge);
    charges(`${charge}: its parts`, `${name}.parts`, present, of);
    matrix.explain(w, `${name}.correlation`, present, regime);
    total(charge, (side) => aggregateFormula(`${side}.${name}.parts`, `${name}.correlation`), article);
  }

  const byRisk = groupBy(risk.events, (event) => event.risk);
  if (byRisk.size) {
    const events = [...byRisk.values()].flat();
    explainEvents(w, events, regime, euro);
    w.section("Charges");
    charges("By risk", "risk", [...byRisk.keys()], (name, side) => {
      const first = events.findIndex((event) => event.risk === name) + 1;
      const last = events.findLastIndex((event) => event.risk === name) + 1;
      return first === last
        ? `${side}.event[${first}]`
        : ruleFormula(name as CatastropheRiskName, `${side}.event[${first}:${last}]`);
    });
    for (const [at, name] of [...byRisk.keys()].entries()) known.set(name, `risk[${at + 1}]`);
  }
  correlated("Natural", UNDERWRITING_MATRICES["natural CAT"].matrix, "DR Art. 120");
  independent("Marine", [["Vessel"], ["Platform"]], "DR Art. 130");
  correlated("Liability", LIABILITY_CORRELATION, "DR Art. 133");
  independent("Credit", [["Credit default"], ["Credit recession"]], "DR Art. 134");
  correlated("Man-made", UNDERWRITING_MATRICES["man-made CAT"].matrix, "DR Art. 128");
  independent("Other", [["Other 1", "Other 2"], ["Other 3"], ["Other 4"], ["Other 5"]], "DR Art. 135");
  correlated("SCR non-life CAT", UNDERWRITING_MATRICES["non-life CAT"].matrix, "DR Art. 119");
  correlated("SCR health CAT", UNDERWRITING_MATRICES["health CAT"].matrix, "DR Art. 160");
  charges("The result", "result", CATASTROPHE_ROWS, of);
}

function ruleFormula(risk: CatastropheRiskName, losses: string): string {
  return {
    largest: `MAX(${losses})`,
    "two largest": `LARGE(${losses}, 1) + LARGE(${losses}, 2)`,
    independent: `SQRT(SUMSQ(${losses}))`,
    sum: `SUM(${losses})`,
  }[ruleOf(risk)];
}
