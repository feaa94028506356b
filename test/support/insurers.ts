// The template's two insurers, moved to flat curves so that expected values can be written down, and those curves in EIOPA's layout.
import { LIFE_INSURER as LIFE } from "../../jobs/solvency/template/life";
import { NON_LIFE_INSURER as NON_LIFE } from "../../jobs/solvency/template/nonLife";
import { runBatch } from "../../library/batch";
import { DATE, tableOf } from "./assets";

const years = (count) => Array.from({ length: count }, (_, at) => at + 1);

/** Flat curves, each at its own UFR, so that both regimes' extrapolations leave them flat. */
export function eiopaSheets({ date = DATE, euro = 0.03, dollar = 0.04, va = 0.002 } = {}) {
  const stamp = date.split("-").reverse().join("_");
  const sheet = (added) => [
    [null, "Euro", "United States"],
    [null, `EUR_${stamp}_SWP`, `US_${stamp}_SWP`],
    ["Coupon_freq", 1, 1],
    ["LLP", 20, 30],
    ["Convergence", 40, 40],
    ["UFR", 100 * euro, 100 * dollar],
    ["VA", 10_000 * added, "n/a"],
    ...years(150).map((year) => [year, euro + (added * Math.min(year, 20)) / year, dollar]),
  ];
  return { RFR_spot_no_VA: sheet(0), RFR_spot_with_VA: sheet(va) };
}

/** Runs the job, and returns its table by row and column, with the record. */
export async function solvency(sheets, { regime = 2016, curves = eiopaSheets(), mapping, ...parameters } = {}) {
  const result = await runBatch(
    "solvency",
    { sheets },
    { regime, curves: { sheets: curves }, ...parameters },
    { mapping },
  );
  const keys = result.headers.map((header) => /^C\d{4}/.exec(header)?.[0] ?? header);
  const cellsOf = (row) => (keys[1] === "Value" ? row[1] : Object.fromEntries(row.map((cell, at) => [keys[at], cell])));
  const linesOf = (kind) => result.record.filter(([label]) => label === kind).map(([, text]) => text);
  return {
    ...result,
    of: Object.fromEntries(result.rows.map((row) => [row[0], cellsOf(row)])),
    warnings: linesOf("Warning"),
    linesOf,
  };
}

/** With settings changed; an undefined one is left out. */
export function withSettings(sheets, changes) {
  const settings = Object.entries({ ...Object.fromEntries(sheets.settings), ...changes });
  return { ...sheets, settings: settings.filter(([, value]) => value !== undefined) };
}

/** With each row of a table replaced by what `change` makes of it, as a record: a record, a list of them, or nothing. */
export function withRows(sheets, name, change) {
  const [headers, ...rows] = sheets[name];
  const records = rows.flatMap(
    (row) => change(Object.fromEntries(headers.map((header, at) => [header, row[at]]))) || [],
  );
  return { ...sheets, [name]: records.length ? tableOf(...records) : [headers] };
}

export const without = (sheets, ...names) =>
  Object.fromEntries(Object.entries(sheets).filter(([name]) => !names.includes(name)));

const FLAT_QUOTES = [
  ["Currency", "Date", "Maturity", "Rate", "Weight", "UFR"],
  ...[1, 5, 10, 15, 20, 30].map((year) => ["EUR", DATE, year, 0.03, { 20: 0.6, 30: 0.4 }[year] ?? null, 0.03]),
];

export const LIFE_INSURER = withSettings({ ...LIFE, quotes: FLAT_QUOTES }, { "Valuation date": DATE });
export const NON_LIFE_INSURER = withSettings(without(NON_LIFE, "quotes"), { "Valuation date": DATE });
