// A move that costs own funds may yet raise the ratio, and the reverse. A reader would take that for a fault.
import { listed } from "../../../core/text";
import type { Solvency } from "../valuation";
import type { Moves } from "../revaluation/moves";

export type Sensitivity = Solvency & { name: string; moves: Moves };

/** A change that a ratio shown to a tenth of a point would hide. */
const LEAST_CHANGE = 0.0005;

const ON_EQUITY =
  " The equity charge changes faster than equity does, because the symmetric adjustment follows the index until it meets its bound (DR Art. 172).";

/** A sentence for the moves that raise the ratio though they cost own funds, and one for the reverse. */
export function* surprises(base: Solvency, sensitivities: readonly Sensitivity[]): Iterable<string> {
  for (const [sign, ratioGoes, fundsGo] of [
    [1, "rises", "fall"],
    [-1, "falls", "rise"],
  ] as const) {
    const found = sensitivities.filter(
      ({ ratio, ownFunds }) =>
        ownFunds > 0 && sign * (ratio - base.ratio) > LEAST_CHANGE && sign * (ownFunds - base.ownFunds) < 0,
    );
    if (!found.length) continue;
    const names = found.map(({ name }) => `“${name}”`);
    const cause = found.some(({ moves }) => moves.Equity) ? ON_EQUITY : "";
    yield `The ratio ${ratioGoes} under ${listed(names, "and")}, though own funds ${fundsGo}, since the SCR ${fundsGo}s by a larger share.${cause}`;
  }
}
