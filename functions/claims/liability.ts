import { strictly } from "../../src/cells/argument";
import { AMOUNT } from "../../src/cells/quantities";
import { list } from "../../src/cells/results";
import { readProjection } from "../../src/claims/claimsInput";
import { developmentTable } from "../../src/claims/disclosure/development";
import { explainDevelopment } from "../../src/claims/disclosure/developmentSteps";
import { readEstimates } from "../../src/claims/disclosure/estimatesInput";
import { claimsRisk } from "../../src/claims/risk/risk";
import { explainRisk, riskItems } from "../../src/claims/risk/riskSteps";
import { riskWarnings } from "../../src/claims/warnings";
import { oneTableLater } from "../kit/gate";
import { paced } from "../kit/pace";

/**
 * The liability for incurred claims: present value, risk adjustment and its confidence level (IFRS 17.119), from a lognormal with Mack's error or from a bootstrap.
 * @customfunction
 * @param triangle Cumulative paid claims, as for CLAIMS_FACTORS.
 * @param valuation_date The date of the latest diagonal.
 * @param [settings] List as for CLAIMS_FACTORS, with either Confidence or the Risk adjustment as booked. Simulations (1,000 to 100,000) asks for the bootstrap.
 * @param [selections] Factors in place of the averages.
 * @param [exclusions] Table of the links to leave out.
 * @param [origins] Table of premiums, loss ratios, methods and ultimates, as for CLAIMS_RESERVE.
 * @param [curve] The discount curve. Without it, nothing is discounted.
 * @example =CLAIMS_RISK({"Origin",12,24,36,48;2023,90,140,160,164;2024,100,150,165,"";2025,200,330,"","";2026,300,"","",""}, "2026-12-31", {"Confidence",0.75;"Expenses",0.04}, , , , 0.03)
 */
export function CLAIMS_RISK(
  triangle: any[][],
  valuation_date: any[][],
  settings?: any[][],
  selections?: any[][],
  exclusions?: any[][],
  origins?: any[][],
  curve?: any[][],
): Promise<any[][]> {
  return oneTableLater({ triangle, valuation_date, settings, selections, exclusions, origins, curve }, async (args) => {
    const risk = await paced(claimsRisk(readProjection(strictly(args))));
    for (const warning of riskWarnings(risk)) args.triangle.warn(warning);
    return { result: list(riskItems(risk)), explain: (w) => explainRisk(w, risk) };
  });
}

/**
 * The claims development table of IFRS 17.130: ten years' ultimates as estimated at each year-end, reconciled to the carrying amount.
 * @customfunction
 * @param triangle Cumulative paid claims, as for CLAIMS_FACTORS.
 * @param valuation_date The date of the latest diagonal.
 * @param [settings] List as for CLAIMS_RISK.
 * @param [selections] Factors in place of the averages.
 * @param [exclusions] Table of the links to leave out.
 * @param [origins] Table of premiums, loss ratios, methods and ultimates, as for CLAIMS_RESERVE.
 * @param [curve] The discount curve. Without it, nothing is discounted.
 * @param [earlier] The previous table, from which the estimates of past year-ends are copied.
 * @param [carrying_amount] The liability for incurred claims in the accounts. By default, that of CLAIMS_RISK.
 * @example =CLAIMS_DEVELOPMENT({"Origin",12,24,36,48;2023,90,140,160,164;2024,100,150,165,"";2025,200,330,"","";2026,300,"","",""}, "2026-12-31", {"Confidence",0.75}, , , , 0.03, {"Line",2024,2025;"End of year",180,350;"1 year later",172,""}, 300)
 */
export function CLAIMS_DEVELOPMENT(
  triangle: any[][],
  valuation_date: any[][],
  settings?: any[][],
  selections?: any[][],
  exclusions?: any[][],
  origins?: any[][],
  curve?: any[][],
  earlier?: any[][],
  carrying_amount?: any[][],
): Promise<any[][]> {
  const all = { triangle, valuation_date, settings, selections, exclusions, origins, curve, earlier, carrying_amount };
  return oneTableLater(all, async (given) => {
    const args = strictly(given);
    const projection = readProjection(args);
    const { valuationDate } = projection.triangle;
    const estimates = readEstimates(args.earlier, valuationDate);
    const carryingAmount = args.carrying_amount.optionalNumber(AMOUNT);
    const risk = await paced(claimsRisk(projection));
    for (const warning of riskWarnings(risk)) args.triangle.warn(warning);
    const input = { valuationDate, segments: [risk], riskAdjustment: risk.riskAdjustment, estimates, carryingAmount };
    const grid = developmentTable(input);
    return { result: { form: "table", grid }, explain: (w) => explainDevelopment(w, input, grid) };
  });
}
