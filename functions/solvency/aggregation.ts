import { list } from "../../src/cells/results";
import { column } from "../../src/core/steps";
import { aggregate } from "../../src/law/correlation";
import { readRegime } from "../../src/law/regimeInput";
import { readCharges } from "../../src/solvency/aggregationInput";
import { marginalFormula, marginalRates, marketItems } from "../../src/solvency/market/marketScr";
import { readMarketScr } from "../../src/solvency/market/marketScrInput";
import { oneTable, oneValue } from "../kit/gate";

/**
 * The market SCR from its sub-modules, as a list: Interest, Equity, Property, Spread, Currency, Concentration, Diversification, SCR market.
 * @customfunction
 * @param charges A list of Interest up, Interest down, Equity, Property, Spread, Currency and Concentration. One that is left out is 0. Net interest up and Net interest down, if given, choose the interest scenario.
 * @param regime 2016 or 2027, or a list that starts Regime | 2027 and overrides parameters.
 * @example =SCR_MARKET({"Interest up",208;"Interest down",453;"Equity",68;"Spread",364;"Concentration",106}, 2027)
 */
export function SCR_MARKET(charges: any[][], regime: any[][]): any[][] {
  return oneTable({ charges, regime }, (args) => {
    const { scr, describe } = readMarketScr(args.charges, readRegime(args.regime));
    return { result: list(marketItems(scr)), explain: describe };
  });
}

/**
 * The square-root formula: charges aggregated by a correlation matrix, your own or the law's.
 * @customfunction
 * @param charges A list of charges by risk.
 * @param correlation basic, market (for the list that SCR_MARKET takes), life, non-life, health, NSLT health, SLT health, non-life CAT, natural CAT, man-made CAT or health CAT; or a matrix.
 * @param [regime] Needed for market. Otherwise only to override parameters.
 * @example =SCR_AGGREGATE({"Market",100;"Life",50}, "basic")
 * @example =SCR_AGGREGATE({"Premium reserve",200;"CAT",60;"Lapse",10}, "non-life")
 * @example =SCR_AGGREGATE({"A",3;"B",4}, {1,0.5;0.5,1})
 */
export function SCR_AGGREGATE(charges: any[][], correlation: any[][], regime?: any[][]): any[][] {
  return oneValue({ charges, correlation, regime }, (args) => {
    const { amounts, matrix, describe } = readCharges(args);
    return {
      result: aggregate(amounts, matrix),
      explain(w) {
        describe(w);
        w.step("result", "Aggregate", "scr", aggregate(amounts, matrix));
      },
    };
  });
}

/**
 * Each risk's share of an aggregated SCR after diversification, by Euler's rule, as a list. The shares add up to the SCR.
 * @customfunction
 * @param charges A list of charges by risk.
 * @param correlation basic, market (for the list that SCR_MARKET takes), life, non-life, health, NSLT health, SLT health, non-life CAT, natural CAT, man-made CAT or health CAT; or a matrix.
 * @param [regime] Needed for market. Otherwise only to override parameters.
 * @example =SCR_CONTRIBUTIONS({"Mortality",60;"Lapse",110;"Expenses",40}, "life")
 * @example =SCR_CONTRIBUTIONS({"Interest up",208;"Equity",68;"Spread",364}, "market", 2016)
 */
export function SCR_CONTRIBUTIONS(charges: any[][], correlation: any[][], regime?: any[][]): any[][] {
  return oneTable({ charges, correlation, regime }, (args) => {
    const { labels, amounts, matrix, names, describe } = readCharges(args);
    const rates = marginalRates(amounts, matrix);
    return {
      result: list(labels.map((label, at) => [label, rates[at] * amounts[at]] as const)),
      explain(w) {
        describe(w);
        w.table(
          "At the margin",
          [column("marginal", "Effect of one more unit", marginalFormula(names[0], names[1], "scr"), rates)],
          labels,
        );
        for (const [at, label] of labels.entries())
          w.step(`share${at + 1}`, label, `marginal[${at + 1}] * ${names[0]}[${at + 1}]`, rates[at] * amounts[at]);
      },
    };
  });
}
