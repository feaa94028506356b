import { RATE, SHARE } from "../../src/cells/quantities";
import { readRegime } from "../../src/cells/regime";
import { explainPermanentVa, permanentVa } from "../../src/solvency/permanentVa";
import { oneValue } from "../kit/gate";

/**
 * The permanent volatility adjustment from 30 January 2027: 85% × CSSR × the risk-corrected spread, unrounded.
 * @customfunction
 * @param rcs Risk-corrected spread of the currency's reference portfolio, such as 0.5% or "50 bp".
 * @param cssr Credit spread sensitivity ratio of the undertaking, from 0 to 1.
 * @param [gar] General application ratio. By default the regime's: 85%.
 * @param [regime] By default 2027. A list that starts Regime | 2027 overrides parameters.
 * @example =VA_PERMANENT(0.01, 0.5)
 */
export function VA_PERMANENT(rcs: any[][], cssr: any[][], gar?: any[][], regime?: any[][]): any[][] {
  return oneValue({ rcs, cssr, gar, regime }, (args) => {
    const input = {
      rcs: args.rcs.number(RATE),
      cssr: args.cssr.number(SHARE),
      gar: args.gar.optionalNumber(SHARE),
      regime: readRegime(args.regime, "2027"),
    };
    const va = permanentVa(input);
    return { result: va, explain: (w) => explainPermanentVa(w, input, va) };
  });
}
