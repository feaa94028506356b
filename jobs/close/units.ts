// A close scales nothing, so all that names its unit must name the same: the parameter, the flows and the last packs.
import type { Argument } from "../../src/cells/argument";
import { show } from "../../src/core/text";
import type { ContractBook } from "../../src/ifrs17/close/book";
import { scaleOf } from "../../src/ifrs17/close/flows/denominationInput";
import { SCALES, unitInSubtitle } from "./packWords";

export function warnOfOtherUnits({ unit, opening, earlier }: Record<string, Argument>, book: ContractBook): void {
  const typed = unit.isOmitted ? undefined : scaleOf(unit.text());
  if (typed && book.scale && typed !== book.scale)
    unit.warn(`it is ${show(unit.text())}, but the flows say ${SCALES.get(book.scale)}. Nothing is scaled.`);
  const scale = book.scale ?? typed;
  for (const pack of [opening, earlier]) {
    const before = scaleOf(unitInSubtitle(pack.grid));
    if (scale && before && scale !== before)
      pack.warn(`its pack is in ${SCALES.get(before)}, but this close is in ${SCALES.get(scale)}. Nothing is scaled.`);
  }
}
