// A row that would be rejected, or that lacks curves, read as what the prudent fallback takes it for.
import { isNoName } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import { AMOUNT } from "../../cells/quantities";
import { Row } from "../../cells/tables/row";
import { InputError } from "../../core/errors";
import { isSecuritisation } from "../../law/creditQuality";
import { assume } from "../positions/assumptions";
import { sectorOfCic } from "../positions/cic";
import { readCic, readType, toSector } from "../positions/classInput";
import { readHedgeStatus } from "../positions/hedgeStatusInput";
import { FAMILIES } from "../positions/position";
import type { Position, PositionType } from "../positions/position";
import type { PositionHeader, PositionRow } from "../positions/positionColumns";
import { readIdentity } from "../positions/positionInput";
import { cellOf } from "../positions/positionSteps";
import { termsIn } from "../positions/readingInput";
import type { ListTerms } from "../positions/readingInput";
import { NoCurves } from "./fallback";

const TAKEN_AS = {
  asset:
    "the fallback shocks an asset as type 2 equity, which is no upper bound: long debt of steps 5 and 6 can lose more",
  securitisation: "the fallback takes a securitisation as unrated, so that it loses everything",
  owed: "the fallback takes a negative row as cash",
  forward: "the fallback takes both legs of a forward without curves as cash",
  derivative: "the fallback takes a derivative's value as cash, and shocks the size of its notional as type 2 equity",
};

/** One position, or the two legs of a forward. Without a readable value or currency, the `refusal` stands. */
export function readFallback(row: PositionRow, reading: ListTerms, refusal: InputError): Position[] {
  const isReadable = !reading.isTpt || row.has("Currency");
  const positions = isReadable ? orUndefined(() => treat(row, reading, refusal)) : undefined;
  if (!positions) throw refusal;
  return positions;
}

function orUndefined<Read>(read: () => Read): Read | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function treat(row: PositionRow, reading: ListTerms, refusal: InputError): Position[] {
  const type = orUndefined(() => readType(row));
  const cic = orUndefined(() => readCic(row)) ?? "";
  const isDerivative = type ? FAMILIES[type] === "derivative" : /[A-F].$/.test(cic);
  const reason = refusal instanceof NoCurves ? "no curve" : "untreated";
  const position = identityOf(row, reading, "cash");
  if (isDerivative) {
    const notional = notionalOf(row, reading);
    position.fallback = { reason, cause: refusal.message, size: Math.abs(notional), isDerivative };
    readDerivativeValue(row, position, reading);
    const isForward = type === "fx forward" && reason === "no curve";
    return isForward ? asLegsOfCash(row, position, notional, reading) : [asShockedNotional(position, notional)];
  }
  if (!row.has("Market value")) throw refusal;
  position.value = row.number("Market value", AMOUNT);
  position.fallback = { reason, cause: refusal.message, size: Math.abs(position.value), isDerivative };
  if (position.value < 0) assume(position, TAKEN_AS.owed);
  else if (isTranche(row, cic)) takeAsUnratedTranche(position);
  else takeAsOther(position, reading, row);
  return [position];
}

/** A flag that cannot be read earns no relief. */
class RowOfOwnRisk extends Row<PositionHeader> {
  override cell(header: PositionHeader): Cell {
    return header === "Unit-linked" ? null : super.cell(header);
  }
}

function identityOf(row: PositionRow, reading: ListTerms, type: PositionType): Position {
  const position = orUndefined(() => readIdentity(row, reading, type));
  return position ?? readIdentity(new RowOfOwnRisk(row.table, row.at, row.index), reading, type);
}

function notionalOf(row: PositionRow, reading: ListTerms): number {
  const { exposure } = termsIn(row, reading);
  if (reading.isTpt ? exposure === undefined : !row.has("Notional")) row.refuse("it is needed.", "Notional");
  if (exposure === undefined) return row.number("Notional", AMOUNT);
  row.table.note("Notional", row.index, exposure);
  return exposure;
}

/** In an asset list a derivative's value may be left empty. In a standard's template, that is one that could not be read. */
function readDerivativeValue(row: PositionRow, position: Position, reading: ListTerms): void {
  if (reading.terms && row.isEmpty("Market value")) row.refuse("it is needed.", "Market value");
  position.value = row.optionalNumber("Market value", AMOUNT, 0);
}

function asShockedNotional(position: Position, notional: number): Position {
  assume(position, TAKEN_AS.derivative);
  position.formulas = { notional: `ABS(${cellOf(position, "notional")})` };
  return { ...position, notional, equityClass: "equity2", model: { kind: "shares", notional: Math.abs(notional) } };
}

function asLegsOfCash(row: PositionRow, position: Position, notional: number, reading: ListTerms): Position[] {
  const { paidCurrency = reading.reporting } = termsIn(row, reading);
  const forward: Position = { ...position, type: "fx forward" };
  readHedgeStatus(row, forward, reading);
  assume(forward, TAKEN_AS.forward);
  const hedge = forward.hedge && { ...forward.hedge, contract: forward.hedge.contract ?? `row ${row.index}` };
  const leg: Position = { ...forward, type: "cash", hedge };
  const [value, received] = [cellOf(position, "marketValue"), cellOf(position, "notional")];
  return [
    { ...leg, value: notional, formulas: { marketValue: received } },
    {
      ...leg,
      currency: paidCurrency,
      value: position.value - notional,
      formulas: { marketValue: `(${value} - ${received})` },
      fallback: leg.fallback && { ...leg.fallback, size: 0, isOtherLeg: true },
    },
  ];
}

function isTranche(row: PositionRow, cic: string): boolean {
  const given = isNoName(row.cell("Sector")) ? undefined : orUndefined(() => row.read("Sector", toSector));
  return [given, sectorOfCic(cic)].some((sector) => sector && isSecuritisation(sector));
}

/** Unrated, it loses 100% from a spread duration of 1 (DR Art. 178), which leaves nothing to lose to interest. */
function takeAsUnratedTranche(position: Position): void {
  assume(position, TAKEN_AS.securitisation);
  position.type = "fixed";
  position.sector = "securitisation";
  position.durations = { rate: 0, spread: 1, spreadFrom: "Spread duration" };
  position.formulas = { duration: "0", spreadDuration: "1" };
}

function takeAsOther(position: Position, reading: ListTerms, row: PositionRow): void {
  assume(position, TAKEN_AS.asset);
  position.type = "other";
  position.equityClass = "equity2";
  position.isPooled = termsIn(row, reading).isPooled;
}
