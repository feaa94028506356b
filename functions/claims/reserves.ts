import { strictly } from "../../src/cells/argument";
import { table } from "../../src/cells/results";
import { readProjection } from "../../src/claims/claimsInput";
import { predictionErrors } from "../../src/claims/reserve/predictionErrors";
import { explainErrors, reserveColumns } from "../../src/claims/reserve/predictionErrorsSteps";
import { explainPresentValues, explainProjection, paymentColumns } from "../../src/claims/reserve/projectionSteps";
import { reserveWarnings } from "../../src/claims/warnings";
import { oneTable } from "../kit/gate";

/**
 * Each origin's ultimate, reserve and present value, by chain ladder, Bornhuetter-Ferguson or Cape Cod, with Mack's error and Merz and Wüthrich's one-year error.
 * @customfunction
 * @param triangle Cumulative paid claims, as for CLAIMS_FACTORS.
 * @param valuation_date The date of the latest diagonal.
 * @param [settings] List as for CLAIMS_FACTORS. Expenses are a share of future payments.
 * @param [selections] Factors in place of the averages.
 * @param [exclusions] Table of the links to leave out.
 * @param [origins] Table of Origin and any of Premium (earned so far), Loss ratio, Method (chain ladder, BF, Cape Cod) and Ultimate.
 * @param [curve] The discount curve. Without it, nothing is discounted.
 * @example =CLAIMS_RESERVE({"Origin",12,24,36,48;2023,90,140,160,164;2024,100,150,165,"";2025,200,330,"","";2026,300,"","",""}, "2026-12-31", {"Tail",1.02}, , , {"Origin","Premium","Loss ratio";2026,700,0.75}, 0.03)
 */
export function CLAIMS_RESERVE(
  triangle: any[][],
  valuation_date: any[][],
  settings?: any[][],
  selections?: any[][],
  exclusions?: any[][],
  origins?: any[][],
  curve?: any[][],
): any[][] {
  return oneTable({ triangle, valuation_date, settings, selections, exclusions, origins, curve }, (args) => {
    const projection = readProjection(strictly(args));
    const errors = predictionErrors(projection);
    for (const warning of reserveWarnings(projection)) args.triangle.warn(warning);
    return {
      result: table(reserveColumns(projection, errors)),
      explain(w) {
        explainProjection(w, projection);
        explainPresentValues(w, projection);
        explainErrors(w, projection, errors);
      },
    };
  });
}

/**
 * The reserve's future payments, with expenses, in the middle of each step of development. CURVE_PV takes the result.
 * @customfunction
 * @param triangle Cumulative paid claims, as for CLAIMS_FACTORS.
 * @param valuation_date The date of the latest diagonal.
 * @param [settings] List as for CLAIMS_FACTORS. The tail is paid evenly over Tail years.
 * @param [selections] Factors in place of the averages.
 * @param [exclusions] Table of the links to leave out.
 * @param [origins] Table of premiums, loss ratios, methods and ultimates, as for CLAIMS_RESERVE.
 * @example =CLAIMS_PAYMENTS({"Origin",12,24,36,48;2023,90,140,160,164;2024,100,150,165,"";2025,200,330,"","";2026,300,"","",""}, "2026-12-31", {"Expenses",0.04})
 */
export function CLAIMS_PAYMENTS(
  triangle: any[][],
  valuation_date: any[][],
  settings?: any[][],
  selections?: any[][],
  exclusions?: any[][],
  origins?: any[][],
): any[][] {
  return oneTable({ triangle, valuation_date, settings, selections, exclusions, origins }, (args) => {
    const projection = readProjection(strictly(args));
    for (const warning of reserveWarnings(projection)) args.triangle.warn(warning);
    return { result: table(paymentColumns(projection)), explain: (w) => explainProjection(w, projection) };
  });
}
