import { NOT_NEGATIVE, POSITIVE } from "../../src/cells/quantities";
import { pluck, sum } from "../../src/core/arrays";
import { isSecuritisation } from "../../src/law/creditQuality";
import { CREDIT_SECTORS, stepOf, toRating } from "../../src/law/creditQualityInput";
import { MARKET } from "../../src/law/parameters/market";
import { readRegime } from "../../src/law/regimeInput";
import { SYMMETRIC_ADJUSTMENT } from "../../src/solvency/market/book/assetBookInput";
import { concentration } from "../../src/solvency/market/concentration";
import { readExposures } from "../../src/solvency/market/concentrationInput";
import { explainConcentration } from "../../src/solvency/market/concentrationSteps";
import {
  EQUITY_FORMULA,
  equityCharge,
  equityFall,
  explainEquityFall,
  explainSymmetricAdjustment,
  LONG_TERM,
  symmetricAdjustment,
  TYPE_1,
  TYPE_2,
} from "../../src/solvency/market/equityRisk";
import type { Share } from "../../src/solvency/market/equityRisk";
import { explainSpreadFactor, spreadFactor } from "../../src/solvency/market/spreadRisk";
import { oneValue } from "../kit/gate";

/**
 * The share of its value that a bond or loan loses under the spread shock, by rating and modified duration.
 * @customfunction
 * @param rating S&P, Fitch or Moody's letters, CQS 3, or NR.
 * @param duration Modified duration in years. Below 1 it counts as 1.
 * @param [sector] corporate (the default), government (EEA, in its own currency), sovereign (other states), covered, supranational, regional, other regional, infrastructure, STS senior, securitisation, or another Sector of a table of positions.
 * @param [regime] 2016 or 2027, which only a securitisation needs; or a list that starts Regime | 2027 and overrides parameters.
 * @example =SCR_SPREAD_FACTOR("BBB+", 7)
 * @example =SCR_SPREAD_FACTOR("AA", 7, "STS senior", 2027)
 */
export function SCR_SPREAD_FACTOR(rating: any[][], duration: any[][], sector?: any[][], regime?: any[][]): any[][] {
  return oneValue({ rating, duration, sector, regime }, (args) => {
    const credit = {
      step: stepOf(args.rating.isBlankHere() ? "NR" : args.rating.one(toRating)),
      sector: args.sector.choice(CREDIT_SECTORS, "corporate"),
    };
    const years = args.duration.number({ min: 0, max: 1000, time: true });
    const rules = readRegime(args.regime, isSecuritisation(credit.sector) ? undefined : "2016");
    const result = spreadFactor(credit, years, rules);
    return {
      result,
      explain: (w) =>
        w.step(
          "factor",
          "Spread factor",
          explainSpreadFactor(w, credit, "duration", rules),
          result,
          "DR Art. 176, 180",
        ),
    };
  });
}

/**
 * The symmetric adjustment of the equity shock: within 10 points either way under 2016, and 13 under 2027.
 * @customfunction
 * @param index The level of the equity index now.
 * @param average Its daily average over the last 36 months.
 * @param regime 2016 or 2027, or a list that starts Regime | 2027 and overrides parameters.
 * @example =SCR_SYMMETRIC_ADJ(123, 100, 2027)
 */
export function SCR_SYMMETRIC_ADJ(index: any[][], average: any[][], regime: any[][]): any[][] {
  return oneValue({ index, average, regime }, (args) => {
    const now = args.index.number(POSITIVE);
    const mean = args.average.number(POSITIVE);
    const rules = readRegime(args.regime);
    const result = symmetricAdjustment(now, mean, rules);
    return { result, explain: (w) => explainSymmetricAdjustment(w, rules, result) };
  });
}

/**
 * The equity charge: types 1 and 2 with the symmetric adjustment, correlated at 75%. Long-term equity counts with type 1, at 22%.
 * @customfunction
 * @param type1 Market value of type 1 equity: listed in the EEA or OECD.
 * @param type2 Market value of other equity.
 * @param symmetric_adj The symmetric adjustment, such as 2.9%.
 * @param [long_term] Market value of long-term equity.
 * @param [regime] Only to override parameters, by a list that starts Regime | 2027. Both regimes have the same values.
 * @example =SCR_EQUITY(100, 40, 0.029, 25)
 */
export function SCR_EQUITY(
  type1: any[][],
  type2: any[][],
  symmetric_adj: any[][],
  long_term?: any[][],
  regime?: any[][],
): any[][] {
  return oneValue({ type1, type2, symmetric_adj, long_term, regime }, (args) => {
    const first = args.type1.number(NOT_NEGATIVE);
    const second = args.type2.number(NOT_NEGATIVE);
    const long = args.long_term.optionalNumber(NOT_NEGATIVE, 0);
    const adjustment = args.symmetric_adj.number(SYMMETRIC_ADJUSTMENT);
    const rules = readRegime(args.regime, "2016");
    const lossOn = (amount: number, share: Share): number => amount && amount * equityFall(share, adjustment, rules);
    const loss1 = lossOn(first, TYPE_1) + lossOn(long, LONG_TERM);
    const loss2 = lossOn(second, TYPE_2);
    const result = equityCharge(loss1, loss2, rules);
    return {
      result,
      explain(w) {
        for (const share of [TYPE_1, TYPE_2, LONG_TERM]) explainEquityFall(w, share, adjustment, rules);
        w.parameter("equityCorrelation", rules.parameter(MARKET.equityCorrelation));
        w.step("loss1", "Loss on type 1 and long-term equity", "type1 * shock1 + long_term * shockLong", loss1);
        w.step("loss2", "Loss on type 2", "type2 * shock2", loss2);
        w.step("equity", "Equity", EQUITY_FORMULA, result, "DR Art. 168(4)");
      },
    };
  });
}

/**
 * The concentration charge: each name's excess over its threshold, times its factor, added as independent risks.
 * @customfunction
 * @param exposures A table with Issuer, Market value, Rating and optionally Sector and ID. The sector property is one building for each Issuer; equity is unrated; each covered bond, by ID, is a name of its own.
 * @param [assets] The asset base. By default the table's total.
 * @param [regime] Only to override parameters, by a list that starts Regime | 2027. Both regimes have the same values.
 * @example =SCR_CONCENTRATION({"Issuer","Market value","Rating","Sector";"Alpha",60,"AA","corporate";"Alpha",40,"A","corporate";"Office",150,"NR","property";"Italy",750,"BBB","government"})
 */
export function SCR_CONCENTRATION(exposures: any[][], assets?: any[][], regime?: any[][]): any[][] {
  return oneValue({ exposures, assets, regime }, (args) => {
    const held = readExposures(args.exposures);
    const given = args.assets.optionalNumber(POSITIVE);
    const base = given ?? sum(pluck(held, "value"));
    const rules = readRegime(args.regime, "2016");
    const charges = concentration(held, base, rules);
    return {
      result: charges.total,
      explain(w) {
        if (given === undefined) w.step("assets", "Asset base", "SUM(exposures.marketValue)", base, "DR Art. 184(2)");
        explainConcentration(w, held, (at) => `exposures.marketValue[${at + 1}]`, charges, rules);
      },
    };
  });
}
