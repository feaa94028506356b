import { largest, pluck } from "../../core/arrays";
import { column, constantColumn } from "../../core/steps";
import type { Step } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { aggregateFormula } from "../../law/correlation";
import { LIFE_CORRELATION } from "../../law/parameters/life";
import type { LifeRisk as SubModule } from "../../law/parameters/life";
import type { Regime } from "../../law/regime";
import {
  LAPSE_STRESSES,
  lifeRiskRows,
  lossOf,
  MEDICAL_STRESSES,
  riseOf,
  ROUNDING_NOISE,
  SELECTIVE_STRESSES,
} from "./lifeRisk";
import type { Basis, LifeRisk } from "./lifeRisk";
import { STRESSES } from "./runs";
import type { GroupValues, Stress } from "./runs";
import type { RunNumber } from "./runsSteps";

const BASES = ["gross", "net"] as const;
const HEADERS = { gross: "Gross", net: "Net" };
const rowOf = (stress: Stress): number => STRESSES.indexOf(stress) + 1;

/** From the runs' present values to the charge of each stress, and the choice among the lapse and the medical stresses. */
export function explainStresses(
  w: Workings,
  groups: readonly GroupValues[],
  risk: LifeRisk,
  numberOf: RunNumber,
): void {
  w.section(
    "Losses",
    "Gross is as if bonuses could not be cut, and net is after cutting them. Both are after reinsurance.",
  );
  const size = "SUMPRODUCT(isBase * (ABS(amount) + ABS(discretionary)))";
  w.step(
    "tolerance",
    "Differences up to this count as none",
    `${ROUNDING_NOISE.toExponential().toUpperCase()} * ${size}`,
    risk.tolerance,
  );
  explainLosses(w, groups, risk.tolerance, numberOf);
  const charge = (basis: Basis): Step =>
    column(
      `${basis}.stress`,
      `${HEADERS[basis]} charge`,
      `MAX(SUMIF(ofStress, i, ${basis}.loss), 0)`,
      STRESSES.map((stress) => risk[basis].byStress[stress]),
    );
  w.table("By stress", BASES.map(charge), STRESSES);
  explainChoice(w, "lapse", LAPSE_STRESSES, risk, "DR Art. 142(7), 159");
  if (groups.some(({ stresses }) => MEDICAL_STRESSES.some((stress) => stresses.has(stress))))
    explainChoice(w, "medical", MEDICAL_STRESSES, risk, "DR Art. 155; EIOPA Q&A 2189");
}

function explainLosses(w: Workings, groups: readonly GroupValues[], tolerance: number, numberOf: RunNumber): void {
  const rows = groups.flatMap((group) => [...group.stresses].map(([stress, value]) => ({ group, stress, value })));
  function change(name: string, row: number): string {
    const { group, stress } = rows[row - 1];
    return `${name}[${numberOf(group.name, stress)}] - ${name}[${numberOf(group.name, "Base")}]`;
  }
  const rises = (basis: Basis): number[] => rows.map(({ group, value }) => riseOf(group.base, value, basis));
  function loss(basis: Basis): Step {
    const afterReinsurance = `${basis}.rise[i] - cededRise[i]`;
    const formula = (row: number): string =>
      SELECTIVE_STRESSES.includes(rows[row - 1].stress)
        ? `IF(${basis}.rise[i] > tolerance, ${afterReinsurance}, 0)`
        : afterReinsurance;
    const losses = rows.map(({ group, stress }) => lossOf(group, stress, basis, tolerance));
    return column(
      `${basis}.loss`,
      `${HEADERS[basis]} loss`,
      formula,
      losses,
      "DR Art. 137-143, 152-159; EIOPA Q&A 462",
    );
  }
  w.table(
    "By group and stress",
    [
      constantColumn("ofStress", "Stress's number", pluck(rows, "stress").map(rowOf)),
      column("net.rise", "Net rise", (row) => change("amount", row), rises("net"), "DR Art. 206"),
      column(
        "gross.rise",
        "Gross rise",
        (row) => `net.rise[i] - (${change("discretionary", row)})`,
        rises("gross"),
        "DR Art. 83(1)(c)",
      ),
      column(
        "cededRise",
        "Rise in Ceded",
        (row) => change("ceded", row),
        rows.map(({ group, value }) => value.ceded - group.base.ceded),
      ),
      ...BASES.map(loss),
    ],
    rows.map(({ group, stress }) => `${group.name}, ${stress}`),
  );
}

/** Leaves `name` for the number of the chosen stress. */
function explainChoice(
  w: Workings,
  name: "lapse" | "medical",
  stresses: readonly Stress[],
  risk: LifeRisk,
  reference: string,
): void {
  const { gross, net, tolerance } = risk;
  const above = rowOf(stresses[0]) - 1;
  const worstNet = largest(stresses.map((stress) => net.byStress[stress]));
  const ranks = stresses.map((stress) => (net.byStress[stress] >= worstNet - tolerance ? gross.byStress[stress] : -1));
  const isWorst = `net.stress[i+${above}] >= MAX(net.stress[${above + 1}:${above + stresses.length}]) - tolerance`;
  const rank = column(
    `${name}.rank`,
    "Gross charge, if the net is the largest",
    `IF(${isWorst}, gross.stress[i+${above}], -1)`,
    ranks,
  );
  w.table(`Which ${name} stress counts`, [rank], stresses);
  const chosen = `${above} + MATCH(MAX(${name}.rank), ${name}.rank, 0)`;
  w.step(name, `Number of the ${name} stress`, chosen, rowOf(risk[name]), reference);
}

function chargeFormula(w: Workings, risk: SubModule, basis: Basis): string {
  if (risk === "Lapse") return `INDEX(${basis}.stress, lapse)`;
  const own = `${basis}.stress[${rowOf(risk)}]`;
  return risk === "Disability" && w.has("medical") ? `${own} + INDEX(${basis}.stress, medical)` : own;
}

/** For a view of the seven charges. */
export function explainLifeCharges(w: Workings, risk: LifeRisk, basis: Basis): void {
  w.section(`${HEADERS[basis]} charges`);
  for (const name of LIFE_CORRELATION.risks)
    w.step(`charge.${name}`, name, chargeFormula(w, name, basis), risk[basis].byRisk[name]);
}

export function explainLifeScr(w: Workings, risk: LifeRisk, regime: Regime): void {
  const { risks } = LIFE_CORRELATION;
  const charges = (basis: Basis): Step =>
    column(
      `${basis}.charge`,
      `${HEADERS[basis]} charge`,
      (row) => chargeFormula(w, risks[row - 1], basis),
      risks.map((name) => risk[basis].byRisk[name]),
    );
  w.section("Aggregation");
  w.table("By risk", BASES.map(charges), risks);
  LIFE_CORRELATION.explain(w, "correlation", risks, regime);
  for (const basis of BASES)
    w.step(
      `${basis}.scr`,
      `${HEADERS[basis]} SCR`,
      aggregateFormula(`${basis}.charge`, "correlation"),
      risk[basis].scr,
      "DR Art. 136, 151",
    );
  function result(basis: Basis): Step {
    const formulas = [
      ...risks.map(() => `${basis}.charge[i]`),
      `${basis}.scr - SUM(${basis}.charge)`,
      `${basis}.scr`,
      ...LAPSE_STRESSES.map((stress) => `${basis}.stress[${rowOf(stress)}]`),
    ];
    const values = lifeRiskRows(risk[basis]).map(([, charge]) => charge);
    return column(`${basis}.result`, HEADERS[basis], (row) => formulas[row - 1], values);
  }
  w.table(
    "The result",
    BASES.map(result),
    lifeRiskRows(risk.gross).map(([label]) => label),
  );
}
