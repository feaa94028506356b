// A list of positions as it comes: a table of ours or a custodian's, a Tripartite Template, or the filed returns.
import type { Argument } from "../../cells/argument";
import type { TableLayout } from "../../cells/tables/layout";
import { Table } from "../../cells/tables/table";
import { InputError } from "../../core/errors";
import { show } from "../../core/text";
import { NoCurves } from "../fallback/fallback";
import { readFallback } from "../fallback/fallbackInput";
import { filedKindOf, NO_LOOK_THROUGH } from "../filed/filedHeadersInput";
import { inFiledWords, showAsFiled } from "../filed/filedListInput";
import type { Translation } from "../filed/translationInput";
import { inTptWords, readTpt } from "../tpt/tptInput";
import type { Tpt } from "../tpt/tptInput";
import { checkAmounts, contradictionsIn } from "./custodianInput";
import type { Position } from "./position";
import { POSITIONS } from "./positionColumns";
import type { PositionHeader, PositionRow } from "./positionColumns";
import { readPosition } from "./positionInput";
import type { ListTerms, Pricing, RowTerms } from "./readingInput";

export interface PositionList {
  table: Table<PositionHeader>;
  /** For a table that was translated: by the row's place in its range. */
  terms?: readonly RowTerms[];
  tpt?: Tpt;
  /** For the filed returns: by the row's place among the rows. */
  filed?: readonly Translation[];
}

export function readList(argument: Argument, layout: TableLayout<PositionHeader>): PositionList {
  const tpt = readTpt(argument);
  if (tpt) return { table: tpt.table, terms: tpt.terms, tpt };
  if (filedKindOf({ grid: argument.grid }) === "S.06.03") argument.refuse(NO_LOOK_THROUGH);
  const table = new Table(argument, layout);
  if (!table.has("Type") && !table.has("CIC"))
    argument.refuse("there is no column Type. The header row needs ID, and Type or CIC.");
  return { table };
}

/** The list that is held directly. */
export function readOwnList(argument: Argument, layout = POSITIONS as TableLayout<PositionHeader>): PositionList {
  const list = readList(argument, layout);
  const [first, second] = list.tpt?.portfolios.values() ?? [];
  if (second)
    argument.refuse(
      `the TPT holds several portfolios, such as ${show(first.id)} and ${show(second.id)}. Give the rows of one; or list what you hold of each, and give the TPT as funds.`,
    );
  if (first?.refusal) throw first.refusal;
  return list;
}

/** As its sheet or file numbers it. */
export function rowNumberOf({ filed }: PositionList, row: PositionRow): number {
  const { table, at } = filed?.[row.index].filed.own ?? row;
  return table.argument.firstRow + at;
}

function termsOf({ terms, tpt }: PositionList, pricing: Pricing, isFund: boolean): ListTerms {
  // Named one by one: a spread would give each list's terms a shape of their own, which slows every reader.
  const { date, reporting, curveOf, names, isReportingUnknown, isValuationOnly, hasFallback } = pricing;
  const isTpt = tpt !== undefined;
  return {
    date,
    reporting,
    curveOf,
    names,
    isReportingUnknown,
    isValuationOnly,
    hasFallback,
    isFund: isFund || isTpt,
    isTpt,
    terms,
  };
}

/** Returns what prices one row of the list. */
export function pricer(list: PositionList, pricing: Pricing, isFund: boolean): (row: PositionRow) => Position {
  const { table, tpt, filed } = list;
  const reading = termsOf(list, pricing, isFund);
  if (!tpt) table.argument.once(checkAmounts, () => checkAmounts(table, pricing.reporting));
  const refuseContradiction = tpt ? undefined : contradictionsIn(table);
  return (row) => {
    try {
      const position = readPosition(row, reading);
      refuseContradiction?.(row, position);
      if (filed) showAsFiled(position, row, filed[row.index]);
      return position;
    } catch (error) {
      throw error instanceof InputError ? inOwnWords(error, list, row) : error;
    }
  };
}

/** A translated row is refused in the words of its template. */
function inOwnWords(error: InputError, { tpt, filed }: PositionList, row: PositionRow): InputError {
  if (!tpt && !filed) return error;
  const message = filed ? inFiledWords(error.message, row, filed[row.index]) : inTptWords(error.message);
  return error instanceof NoCurves ? new NoCurves(message) : new InputError(message);
}

/** What the fallback takes a row for. A filed position without its description has no known currency. */
export function fallBack(list: PositionList, row: PositionRow, pricing: Pricing, refusal: InputError): Position[] {
  const translation = list.filed?.[row.index];
  if (translation?.filed.refusal) throw refusal;
  const positions = readFallback(row, termsOf(list, pricing, false), refusal);
  if (translation) for (const position of positions) showAsFiled(position, row, translation);
  return positions;
}
