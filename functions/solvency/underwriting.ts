import { strictly } from "../../src/cells/argument";
import { POSITIVE } from "../../src/cells/quantities";
import { list } from "../../src/cells/results";
import { readRegime } from "../../src/law/regimeInput";
import { catastropheRisk } from "../../src/solvency/underwriting/catastrophe";
import { catastropheTable, readCatastrophes } from "../../src/solvency/underwriting/catastropheInput";
import { explainCatastrophes } from "../../src/solvency/underwriting/catastropheSteps";
import { lifeRisk } from "../../src/solvency/underwriting/lifeRisk";
import { lifeRiskTable, readLifeRuns } from "../../src/solvency/underwriting/lifeRiskInput";
import { explainLifeCharges, explainLifeScr, explainStresses } from "../../src/solvency/underwriting/lifeRiskSteps";
import { discountFactors, stressValues } from "../../src/solvency/underwriting/runs";
import { explainRunValues } from "../../src/solvency/underwriting/runsSteps";
import { oneTable } from "../kit/gate";

const LIFE_VIEWS = { table: [], gross: [], net: [] };

/**
 * Life or SLT health underwriting risk from your own stressed projections, as a table: Risk, Gross, Net (after cutting bonuses).
 * @customfunction
 * @param runs A table with Run (Base, Mortality, Mass lapse, …) and Amount (outgo less income), or its parts such as Premiums and Claims; optionally Group, Time or Year, Discretionary and Ceded. Runs may also stand as headers.
 * @param [curve] The risk-free curve, if the runs are cash flows.
 * @param [view] gross or net lists just the seven charges, as RA_VAR takes them. By default the whole table.
 * @param [regime] Only to override parameters.
 * @example =SCR_LIFE({"Group","Base","Mortality","Longevity","Mass lapse";"Term",-100,-70,-130,-60;"Annuities",1000,950,1080,0})
 * @example =SCR_LIFE({"Run","Year","Premiums","Claims","Discretionary";"Base",1,100,60,10;"Base",2,90,300,40;"Lapse up",1,80,160,8;"Lapse up",2,60,180,25}, 0.03, "net")
 */
export function SCR_LIFE(runs: any[][], curve?: any[][], view?: any[][], regime?: any[][]): any[][] {
  return oneTable({ runs, curve, view, regime }, (given) => {
    const args = strictly(given);
    const input = readLifeRuns(args.runs, args.curve);
    const shown = args.view.choice(LIFE_VIEWS, "table");
    const rules = readRegime(args.regime, "2016");
    const values = input.groups.map((group) => stressValues(group, discountFactors(group, input.curve)));
    const risk = lifeRisk(values, rules);
    if (!risk.gross.scr && !risk.net.scr)
      args.runs.warn(
        "no stress gives a loss. Each run must hold the whole value, as outgo less income, and not its change from Base.",
      );
    return {
      result: shown === "table" ? lifeRiskTable(risk) : list(risk[shown].byRisk),
      explain(w) {
        explainStresses(w, values, risk, explainRunValues(w, input.rows, values, input.curve));
        if (shown === "table") explainLifeScr(w, risk, rules);
        else explainLifeCharges(w, risk, shown);
      },
    };
  });
}

/**
 * Non-life and health catastrophe risk, as a table: Risk, Before reinsurance, After reinsurance.
 * @customfunction
 * @param exposures A table with Risk (Windstorm, Motor, Fire, Liability 1, Mass accident, …) and Amount; optionally Name, Limit, Region, Country, Event, Quota share, Retention, Cover and Reinstatement.
 * @param regime 2016 or 2027, or a list that starts Regime | 2027 and overrides parameters.
 * @param [euro] One euro in the table's unit, such as 0.001 for thousands of euros. Motor needs it.
 * @example =SCR_CATASTROPHE({"Risk","Amount","Limit","Quota share","Retention","Cover";"Windstorm",30000,0,0.25,2000,15000;"Fire",12000,0,0.25,1500,0;"Motor",80000,20000,0,1000,0}, 2016, 0.001)
 */
export function SCR_CATASTROPHE(exposures: any[][], regime: any[][], euro?: any[][]): any[][] {
  return oneTable({ exposures, regime, euro }, (given) => {
    const args = strictly(given);
    const rules = readRegime(args.regime);
    const oneEuro = args.euro.optionalNumber(POSITIVE);
    const risk = catastropheRisk(readCatastrophes(args.exposures, oneEuro), rules, oneEuro);
    if (!risk.events.length) args.exposures.warn("it has no amounts, so every charge is 0.");
    return { result: catastropheTable(risk), explain: (w) => explainCatastrophes(w, risk, rules, oneEuro) };
  });
}
