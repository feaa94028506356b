import { pluck } from "../../core/arrays";
import { constantColumn, parameterColumn } from "../../core/steps";
import { camelCase } from "../../core/text";
import type { Workings } from "../../core/workings";
import { tableOf } from "../../law/creditQuality";
import type { Credit } from "../../law/creditQuality";
import { LEAST_DURATION } from "../../law/parameters/spread";
import type { Regime } from "../../law/regime";

/** The share of its value that a bond loses. A band includes its upper end (DR Art. 176). */
export function spreadFactor(credit: Credit, modifiedDuration: number, regime: Regime): number {
  const years = Math.max(modifiedDuration, regime.value(LEAST_DURATION));
  const bands = tableOf(credit)?.bands ?? [];
  let after = 0;
  while (after < bands.length && bands[after].start < years) after++;
  const band = after ? bands[after - 1] : undefined;
  return band ? Math.min(regime.value(band.base) + regime.value(band.slope) * (years - band.start), 1) : 0;
}

/** Lays out the exposure's table unless it is there already, and returns the formula for its factor. */
export function explainSpreadFactor(w: Workings, credit: Credit, modifiedDuration: string, regime: Regime): string {
  const found = tableOf(credit);
  if (!found) return "0";
  const name = camelCase(found.title);
  if (!w.has("leastDuration")) w.parameter("leastDuration", regime.parameter(LEAST_DURATION));
  if (!w.has(`${name}.start`)) {
    w.table(`Spread factors, ${found.title}`, [
      constantColumn(`${name}.start`, "Duration above", pluck(found.bands, "start")),
      parameterColumn(
        `${name}.base`,
        "Base",
        found.bands.map(({ base }) => regime.parameter(base)),
      ),
      parameterColumn(
        `${name}.slope`,
        "Slope",
        found.bands.map(({ slope }) => regime.parameter(slope)),
      ),
    ]);
  }
  const years = `MAX(${modifiedDuration}, leastDuration)`;
  const inBand = (part: string): string => `INDEX(${name}.${part}, SUMPRODUCT((${name}.start < ${years}) * 1))`;
  return `MIN(${inBand("base")} + ${inBand("slope")} * (${years} - ${inBand("start")}), 1)`;
}
