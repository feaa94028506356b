// The files that the market SCR job opens itself: EIOPA's workbook or a table of curves, and the rows of funds.
import type { JobInput } from "../src/batch/job";
import { Argument } from "../src/cells/argument";
import type { Cell } from "../src/cells/cell";
import { isSerial } from "../src/cells/dateText";
import { findHeader, hasHeaders } from "../src/cells/tables/headers";
import { totalRowOf } from "../src/cells/tables/totalRow";
import { isoDate } from "../src/core/dates";
import type { Note } from "../src/core/steps";
import { plain, show } from "../src/core/text";
import { Curve } from "../src/curves/curve";
import { curvesByCurrency, EIOPA_SHEETS, isEiopaWorkbook, publishedCurves } from "../src/files/eiopaWorkbook";
import type { PublishedCurve } from "../src/files/eiopaWorkbook";
import { chooseSheet } from "../src/files/readFile";
import type { OpenedFile } from "../src/files/readFile";
import { toArgument } from "../src/files/sourceTable";
import type { SourceTable } from "../src/files/sourceTable";
import { INTEREST } from "../src/law/parameters/interest";
import { readRegime } from "../src/law/regimeInput";
import { FUND_ROWS, POSITIONS } from "../src/pricing/positions/positionColumns";
import { isTpt } from "../src/pricing/tpt/tptInput";
import { shockCurve } from "../src/solvency/interest/interestRisk";
import { InterestShocks } from "../src/solvency/interest/interestShocks";

interface GivenCurves {
  argument: Argument;
  /** As 2025-08-31, where the curves say. */
  date?: string;
}

/** From EIOPA's workbook, the liabilities' curves are those with the VA. */
export function givenCurves(name: "curves" | "liability_curves", { parameters, files, note }: JobInput): GivenCurves {
  const argument = parameters[name];
  const [file, second] = files[name] ?? [];
  if (!file) return { argument, date: dateIn(argument) };
  if (second) argument.refuse("give one file.");
  if (!isEiopaWorkbook(file)) {
    const table = chooseSheet(file);
    for (const text of file.notes) argument.note("Read as", text);
    const own = toArgument({ ...table, name }, note);
    return { argument: own, date: dateIn(own) };
  }
  const shocks = new InterestShocks(readRegime(parameters.regime));
  if (shocks.reExtrapolates)
    argument.refuse(
      `EIOPA's workbook gives the shocks of the 2016 rules. Those of ${shocks.regime.name} need the market's quotes: give the result of the curves job or FSP_SHOCKS. For an estimate, set "${INTEREST.reExtrapolate.label}" to 0 in the regime.`,
    );
  const basic = publishedCurves(file, EIOPA_SHEETS.basic);
  const withVa = name === "liability_curves" ? publishedCurves(file, EIOPA_SHEETS.withVa) : undefined;
  const which = withVa ? "with" : "without";
  argument.note(
    "Read as",
    `EIOPA's curves of ${basic[0].date} ${which} the VA, shocked afresh under ${shocks.regime.name}.`,
  );
  if (shocks.regime.amended)
    argument.warn(
      "the published curves are shocked as they stand, and not extrapolated again, so the interest charge is an estimate.",
    );
  return { argument: new Argument(name, shockedRows(basic, withVa, shocks), argument.call), date: basic[0].date };
}

/** The curves job writes a column Date. */
function dateIn(curves: Argument): string | undefined {
  const { row, texts } = findHeader(curves.grid);
  const cell = curves.cell(
    row + 1,
    texts.findIndex((text) => plain(text) === "date"),
  );
  if (typeof cell === "number") return isSerial(cell) ? isoDate(Math.floor(cell)) : undefined;
  return /^\d{4}-\d\d-\d\d/.exec(String(cell))?.[0];
}

/** The workbook's own shock sheets hold stale values in some months. */
function shockedRows(basic: PublishedCurve[], withVa: PublishedCurve[] | undefined, shocks: InterestShocks): Cell[][] {
  const adjusted = withVa && curvesByCurrency(withVa);
  const rows: Cell[][] = [["Currency", "Maturity", "Zero", "Up", "Down"]];
  for (const [currency, published] of curvesByCurrency(basic)) {
    const curve = toCurve(published);
    const curveWithVa = toCurve(adjusted?.get(currency));
    if (!curve || (adjusted && !curveWithVa)) continue;
    const { Maturity, Zero, Up, Down } = shockCurve(curve, shocks, curveWithVa);
    for (const [at, year] of Maturity.entries())
      rows.push([currency, year, ...[Zero[at], Up[at], Down[at]].map((rate) => rate || "0%")]);
  }
  return rows;
}

/** Undefined for a currency whose rates EIOPA no longer publishes. */
function toCurve(published?: PublishedCurve): Curve | undefined {
  const rates = published?.rates ?? [];
  const zeros = rates.map(([, rate]) => (rate === "0%" ? 0 : Number(rate)));
  if (!zeros.length || !zeros.every(Number.isFinite)) return undefined;
  return new Curve(
    rates.map(([year]) => Number(year)),
    zeros,
  );
}

/** Each table of each file. In messages it has the file's name; a note that many files share is listed once. */
export function fundTables({ parameters, files, note }: JobInput): Argument[] {
  if (!files.funds?.length) return [parameters.funds];
  return files.funds.flatMap((file) => {
    const tables = tablesOf(file, note);
    for (const text of file.notes) note({ kind: "Read as", text: `funds: ${text}` }, file.name);
    return tables.map((table) => {
      const name = tables.length > 1 ? `${file.name}, sheet ${table.name}` : file.name;
      const noteOfFunds = ({ kind, text }: Note): void => note({ kind, text: `funds${text.slice(name.length)}` }, name);
      const total = totalRowOf(table.grid);
      if (total !== undefined) note({ kind: "Passed over", text: "funds: a last row of totals." }, name);
      return toArgument({ ...table, name, grid: table.grid.slice(0, total) }, noteOfFunds);
    });
  });
}

/** A workbook may have a sheet for each fund. If none fits, the first is read, so that its reader says what it lacks. */
function tablesOf(file: OpenedFile, note: JobInput["note"]): SourceTable[] {
  const all = [...file.sheets.values()].map((read) => read());
  const fitting = all.filter((table) => isTpt(table.grid) || hasHeaders(table, FUND_ROWS));
  if (!fitting.length) return all.slice(0, 1);
  for (const { name } of all.filter((table) => !fitting.includes(table) && hasHeaders(table, POSITIONS)))
    note({ kind: "Warning", text: `${file.name}: the sheet ${show(name)} has no column Fund, and is not read.` });
  return fitting;
}
