import { strictly } from "../../src/cells/argument";
import { table } from "../../src/cells/results";
import { readClaims } from "../../src/claims/claimsInput";
import { developmentFactors } from "../../src/claims/factors/factors";
import { explainFactors, factorColumns } from "../../src/claims/factors/factorsSteps";
import { readValuationDate } from "../../src/claims/triangle/axesInput";
import { explainPaidClaims, triangleColumns } from "../../src/claims/triangle/paidClaimsSteps";
import { readCalendar, readTransactions } from "../../src/claims/triangle/transactionsInput";
import { factorWarnings } from "../../src/claims/warnings";
import { oneTable } from "../kit/gate";

/**
 * Adds up claim payments into a cumulative triangle, with a row for each origin and a column for each age in months.
 * @customfunction
 * @param transactions Table of Accident date, Payment date and Amount. Recoveries are negative.
 * @param valuation_date A month's last day. Later payments are left out, and ages count back from it.
 * @param [origin_period] year (the default), quarter or month.
 * @param [development_period] year, quarter or month, no longer than the origin period, which is the default.
 * @example =CLAIMS_TRIANGLE({"Accident date","Payment date","Amount";"2025-03-10","2025-06-02",100;"2025-03-10","2026-02-17",60;"2026-05-04","2026-08-21",120}, "2026-12-31")
 */
export function CLAIMS_TRIANGLE(
  transactions: any[][],
  valuation_date: any[][],
  origin_period?: any[][],
  development_period?: any[][],
): any[][] {
  return oneTable({ transactions, valuation_date, origin_period, development_period }, (given) => {
    const args = strictly(given);
    const calendar = readCalendar(readValuationDate(args.valuation_date), args.origin_period, args.development_period);
    const { paid, payments } = readTransactions(args.transactions, calendar);
    const triangle = paid.triangle();
    return {
      result: table(triangleColumns(triangle)),
      explain: (w) => explainPaidClaims(w, calendar, triangle, payments),
    };
  });
}

/**
 * The chain ladder's development factors by age: the weighted average of the links, the factor selected, its product to ultimate, and Mack's sigma and standard error. The last row is the tail's.
 * @customfunction
 * @param triangle Cumulative paid claims, with ages in months above them and origins (2026, 2026Q1 or 2026-01) to their left.
 * @param valuation_date The date of the latest diagonal: a month's last day.
 * @param [settings] List of any of Incremental, Last (how many links to average), Tail, Tail years, Tail sigma, Tail error, Expenses, Confidence, Risk adjustment, Simulations and Seed.
 * @param [selections] Factors in place of the averages: a cell for each age, or a table of Age and Factor.
 * @param [exclusions] Table of the links to leave out, by any of Origin, Age and Date.
 * @example =CLAIMS_FACTORS({"Origin",12,24,36,48;2023,90,140,160,164;2024,100,150,165,"";2025,200,330,"","";2026,300,"","",""}, "2026-12-31")
 */
export function CLAIMS_FACTORS(
  triangle: any[][],
  valuation_date: any[][],
  settings?: any[][],
  selections?: any[][],
  exclusions?: any[][],
): any[][] {
  return oneTable({ triangle, valuation_date, settings, selections, exclusions }, (args) => {
    const claims = readClaims(strictly(args));
    const factors = developmentFactors(claims.triangle, claims.assumptions);
    for (const warning of factorWarnings(claims.triangle, factors)) args.triangle.warn(warning);
    return {
      result: table(factorColumns(claims.triangle, factors)),
      explain: (w) => explainFactors(w, claims.triangle, claims.assumptions, factors),
    };
  });
}
