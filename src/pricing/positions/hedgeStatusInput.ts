// How much of its gain a derivative or a short position may count (DR Art. 208-209).
import { isNoName } from "../../cells/cell";
import { DAYS_A_YEAR } from "../securities/schedule";
import { assume, ASSUMED } from "./assumptions";
import { isDerivative } from "./position";
import type { Position } from "./position";
import type { PositionRow } from "./positionColumns";
import { termsIn, wordReader } from "./readingInput";
import type { ListTerms } from "./readingInput";

const toHedgeStatus = wordReader({ rolled: [], "not rolled": [], no: [] });

/** Follows the row's pricing, which shows whether it is short. */
export function readHedgeStatus(row: PositionRow, position: Position, reading: ListTerms): void {
  const { lacksCic, contract } = termsIn(row, reading);
  const isOwed = position.type === "cash" || position.sector === "borrowing";
  const isHedge = isDerivative(position) || (position.value < 0 && !isOwed && !lacksCic);
  const status = isNoName(row.cell("Hedge status")) ? "rolled" : row.read("Hedge status", toHedgeStatus);
  if (status === "rolled") return isHedge ? assume(position, ASSUMED.qualifies) : undefined;
  if (!isHedge) return assume(position, ASSUMED.longStatus);
  assume(position, status === "no" ? ASSUMED.noHedge : ASSUMED.notRolled);
  if (status === "no") {
    position.hedge = { share: 0, contract };
    return;
  }
  // A swaption protects until it expires.
  const until = position.type === "swaption" ? "Start" : "Maturity";
  if (!row.has(until)) row.refuse("a hedge that is not rolled needs it, since it counts for the days left.", until);
  const days = row.date(until) - reading.date;
  position.hedge = { share: Math.min(Math.max(days / DAYS_A_YEAR, 0), 1), until, contract };
}
