// The files of the job `solvency`: an insurer's sheets, and EIOPA's workbook.
import type { JobInput } from "../../src/batch/job";
import type { Argument } from "../../src/cells/argument";
import { isBlank } from "../../src/cells/cell";
import { isNote } from "../../src/cells/tables/layout";
import { totalRowOf } from "../../src/cells/tables/totalRow";
import { InputError } from "../../src/core/errors";
import { listed, plain, show } from "../../src/core/text";
import { Curve } from "../../src/curves/curve";
import { curvesByCurrency, EIOPA_SHEETS, isEiopaWorkbook, publishedCurves } from "../../src/files/eiopaWorkbook";
import type { PublishedCurve } from "../../src/files/eiopaWorkbook";
import { sheetsOfBook } from "../../src/files/readFile";
import type { OpenedFile } from "../../src/files/readFile";
import { toArgument } from "../../src/files/sourceTable";
import type { SourceTable } from "../../src/files/sourceTable";
import { filedKindOf } from "../../src/pricing/filed/filedHeadersInput";
import type { PublishedRates } from "../../src/solvency/insurer/curves/rates";
import type { PublishedCurves } from "../../src/solvency/insurer/reading/quarterInput";
import type { Faults, InsurerSheets } from "../../src/solvency/insurer/reading/sheetsInput";
import { sheetCalled, sheetNearly, SHEETS } from "../../src/solvency/insurer/sheets";
import { sheetsOfPacks } from "./earlierPack";

interface SheetReading extends Pick<JobInput, "mapping" | "note"> {
  faults: Faults;
  /** Comes before each sheet's name where the record lists the mapping's lines. */
  whose: string;
}

/** Each sheet mapped, strict, and without a last row of totals. */
export function insurerSheets(
  book: readonly OpenedFile[],
  { mapping, note, faults, whose }: SheetReading,
): InsurerSheets {
  const sheets = Object.fromEntries(
    Object.keys(SHEETS).map((name): [string, Argument[]] => [name, []]),
  ) as InsurerSheets;
  for (const [name, read] of inputsOf(book, { mapping, note })) {
    const kind = sheetCalled(name);
    if (!kind) {
      if (faults.attempt(read)?.grid.some((row) => !row.every(isBlank))) faults.add(unknownSheet(name));
      continue;
    }
    const twin = sheets[kind].find((other) => !kind.endsWith("…") || plain(other.name) === plain(name));
    if (twin) faults.add(`The sheet ${name} is given twice. Keep one.`);
    const source = faults.attempt(() => ({ ...mapping.apply({ ...read(), name: whose + name }, name), name }));
    const template = source && filedKindOf(source);
    if (template && template !== "S.06.02" && template !== "S.08.01") {
      note({ kind: "Passed over", text: `${name}: it is ${template}, which the SCR does not use.` });
      continue;
    }
    // A sheet that cannot be read is not also missing, so nothing more can be said.
    if (!source) faults.refuseAny();
    else sheets[kind].push(toArgument({ ...withoutTotal(source, note), strict: true }, note));
  }
  for (const file of book) for (const text of file.notes) note({ kind: "Read as", text: `${file.name}: ${text}` });
  return sheets;
}

/** Without notes, the results of earlier runs, and the sheet of a mapping where the run has been given one. */
function inputsOf(
  book: readonly OpenedFile[],
  { mapping, note }: Pick<JobInput, "mapping" | "note">,
): ReturnType<typeof sheetsOfBook> {
  const sheets = sheetsOfBook(book).filter(([name]) => !isNote(name));
  const names = sheets.map(([name]) => name);
  const isMapped = names.some((name) => sheetCalled(name) && mapping.has(name));
  const results = sheetsOfPacks(names);
  const mappings = names.filter((name) => isMapped && /mapping/i.test(name) && !sheetCalled(name));
  if (results.length) note({ kind: "Passed over", text: `An earlier run's results: ${listed(results, "and")}.` });
  for (const name of mappings) note({ kind: "Passed over", text: `${name}: the run has its mapping already.` });
  return sheets.filter(([name]) => !results.includes(name) && !mappings.includes(name));
}

function unknownSheet(name: string): string {
  const known = Object.keys(SHEETS);
  const near = sheetNearly(name);
  const advice = near ? `Did you mean ${near.replace("…", "")}?` : `The job reads ${listed(known, "and")}.`;
  return `The sheet ${show(name)} is not known. ${advice} To leave a sheet out, start its name with #.`;
}

function withoutTotal(source: SourceTable, note: JobInput["note"]): SourceTable {
  const total = totalRowOf(source.grid);
  if (total === undefined) return source;
  note({
    kind: "Passed over",
    text: `${source.name}: row ${(source.firstRow ?? 1) + total}, which is the total of the rows above.`,
  });
  return { ...source, grid: source.grid.slice(0, total) };
}

export function eiopaCurves(parameter: string, [file, second]: readonly OpenedFile[]): PublishedCurves {
  if (!file || second || !isEiopaWorkbook(file))
    throw new InputError(
      `${parameter}: give one file, EIOPA's Term_Structures workbook of the valuation date, or its zip.`,
    );
  const basic = publishedCurves(file, EIOPA_SHEETS.basic);
  const withVa = curvesByCurrency(publishedCurves(file, EIOPA_SHEETS.withVa));
  const byCurrency = new Map<string, PublishedRates>();
  for (const [currency, published] of curvesByCurrency(basic)) {
    const rates = ratesOf(published, withVa.get(currency));
    if (rates) byCurrency.set(currency, rates);
  }
  return { name: file.name, date: basic[0].date, byCurrency };
}

/** Undefined for a currency whose rates EIOPA no longer publishes. */
function ratesOf(published: PublishedCurve, adjusted = published): PublishedRates | undefined {
  const basic = toCurve(published);
  const parameter = (label: string): number => Number(published.parameters.get(label));
  const lastLiquidPoint = parameter("llp");
  if (!basic || !(lastLiquidPoint >= 1)) return undefined;
  const withVa = toCurve(adjusted);
  return {
    basic,
    withVa: withVa ?? basic,
    // In basis points, or "n/a".
    va: withVa ? (Number(adjusted.parameters.get("va")) || 0) / 10_000 : 0,
    ufr: parameter("ufr") / 100,
    lastLiquidPoint,
    convergencePoint: lastLiquidPoint + parameter("convergence"),
  };
}

function toCurve({ rates }: PublishedCurve): Curve | undefined {
  const zeros = rates.map(([, rate]) => (rate === "0%" ? 0 : Number(rate)));
  if (!zeros.length || !zeros.every(Number.isFinite)) return undefined;
  return new Curve(
    rates.map(([year]) => Number(year)),
    zeros,
  );
}
