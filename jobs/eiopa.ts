// EIOPA's monthly Term_Structures workbook. Its shock sheets hold stale values in some months, so they are recomputed.
import { SCR_RATE_SHOCKS } from "../functions/solvency";
import type { Run } from "../src/batch/runSheets";
import { pluck } from "../src/core/arrays";
import { InputError } from "../src/core/errors";
import { roundTo } from "../src/core/rounding";
import { show } from "../src/core/text";
import { EIOPA_SHEETS, findCurve, publishedCurves } from "../src/files/eiopaWorkbook";
import type { PublishedCurve } from "../src/files/eiopaWorkbook";
import type { OpenedFile } from "../src/files/readFile";
import { AMENDED_FROM } from "../src/law/regime";
import { percent } from "../src/sheets/looks";

/** EIOPA publishes five decimals. */
const PUBLISHED = 0.00001;

/** The names of the file's curves: "Euro", "Austria", … */
export function eiopaCurrencies(file: OpenedFile): string[] {
  return pluck(publishedCurves(file, EIOPA_SHEETS.basic), "name");
}

/** `currency` is a curve's name, or its country's or currency's code. */
export function importEiopa(file: OpenedFile, currency: string): Run {
  const basic = findCurve(publishedCurves(file, EIOPA_SHEETS.basic), currency);
  const withVa = findCurve(publishedCurves(file, EIOPA_SHEETS.withVa), currency);
  if (basic.date >= AMENDED_FROM)
    throw new InputError(
      `These curves are of ${basic.date}. From ${AMENDED_FROM} the shocks need the market's quotes: use FSP_SHOCKS.`,
    );
  const [plainRows, vaRows] = [undefined, withVa.rates].map((va): number[][] =>
    SCR_RATE_SHOCKS(basic.rates, [[2016]], va).slice(1),
  );
  const rows = plainRows.map(([year, ...rates], at) => [
    year,
    ...[...rates, ...vaRows[at].slice(1)].map((rate) => roundTo(show(rate), PUBLISHED)),
  ]);
  const headers = ["Maturity", "Zero", "Up", "Down", "Zero with VA", "Up with VA", "Down with VA"];
  function scaled({ parameters }: PublishedCurve, label: string, power = 0): number | string {
    const figure = Number(parameters.get(label) ?? NaN);
    return Number.isFinite(figure) ? Number(show(figure * 10 ** power)) : "not published";
  }
  const lastLiquid = scaled(basic, "llp");
  const convergence = scaled(basic, "convergence");
  return {
    title: `EIOPA ${basic.code}`,
    headers,
    rows,
    rejected: [],
    formats: Object.fromEntries(headers.slice(1).map((header) => [header, percent(3)])),
    summary: {
      title: `${basic.name}, ${basic.date}`,
      chart: "line",
      headers: headers.slice(0, 5),
      rows: rows.filter(([year]) => year <= 5 || year % 5 === 0).map((row) => row.slice(0, 5)),
    },
    record: [
      ["Curve", basic.name],
      ["Date", basic.date],
      ["Coupons a year", scaled(basic, "couponfreq")],
      ["Last liquid point", lastLiquid],
      ["Convergence point", Number(lastLiquid) + Number(convergence) || "not published"],
      ["UFR", scaled(basic, "ufr", -2)],
      ["Alpha", scaled(basic, "alpha")],
      ["Alpha with VA", scaled(withVa, "alpha")],
      ["CRA", scaled(basic, "cra", -4)],
      ["VA", Number(withVa.parameters.get("va")) ? scaled(withVa, "va", -4) : 0],
      ["Shocks", "Recomputed under the 2016 rules, and rounded to five decimals"],
    ],
  };
}
