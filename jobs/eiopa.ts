// EIOPA's monthly Term_Structures workbook. Its shock sheets hold stale values in some months, so they are recomputed.
import { SCR_RATE_SHOCKS } from "../functions/solvency";
import type { Run } from "../src/batch/runSheets";
import type { Cell } from "../src/cells/cell";
import { pluck } from "../src/core/arrays";
import { InputError } from "../src/core/errors";
import { roundTo } from "../src/core/rounding";
import { listed, plain, show } from "../src/core/text";
import type { OpenedFile } from "../src/files/readFile";
import { percent } from "../src/sheets/looks";

const SHEETS = ["RFR_spot_no_VA", "RFR_spot_with_VA"];
const AMENDED_FROM = "2027-01-30";
/** EIOPA publishes five decimals. */
const PUBLISHED = 0.00001;

/** The names of the file's curves: "Euro", "Austria", … */
export function eiopaCurrencies(file: OpenedFile): string[] {
  return curvesIn(file, SHEETS[0]).map(({ name }) => name);
}

/** `currency` is a curve's name, or its country's or currency's code. */
export function importEiopa(file: OpenedFile, currency: string): Run {
  const [basic, withVa] = SHEETS.map((sheet) => {
    const curves = curvesIn(file, sheet);
    const wanted = plain(currency).replace(/^gbp?$/, "uk");
    const byCode = (code: string): Published | undefined =>
      curves.find((each) => plain(each.code).replace("gb", "uk") === code);
    const found =
      curves.find(({ name }) => plain(name) === wanted) ??
      byCode(wanted) ??
      (wanted.length === 3 ? byCode(wanted.slice(0, 2)) : undefined);
    if (found) return found;
    throw new InputError(`currency: ${show(currency)} is not in ${sheet}. Use ${listed(pluck(curves, "name"))}.`);
  });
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
  const scaled = ({ parameters }: Published, label: string, power = 0): number =>
    Number(show(Number(parameters.get(label) ?? 0) * 10 ** power));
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
      ["Last liquid point", scaled(basic, "llp")],
      ["Convergence point", scaled(basic, "llp") + scaled(basic, "convergence")],
      ["UFR", scaled(basic, "ufr", -2)],
      ["Alpha", scaled(basic, "alpha")],
      ["Alpha with VA", scaled(withVa, "alpha")],
      ["CRA", scaled(basic, "cra", -4)],
      ["VA", Number(withVa.parameters.get("va")) ? scaled(withVa, "va", -4) : 0],
      ["Shocks", "Recomputed under the 2016 rules, and rounded to five decimals"],
    ],
  };
}

interface Published {
  name: string;
  code: string;
  date: string;
  parameters: Map<string, Cell>;
  /** Maturity and zero rate; a rate of 0 is text, so that it is not taken for an empty cell. */
  rates: Cell[][];
}

/** Each column has a name, a code such as EUR_31_12_2024_SWP_…, its parameters and then its rates, all labelled on the left. */
function curvesIn({ sheets }: OpenedFile, sheet: string): Published[] {
  const grid = sheets.get(sheet)?.().grid ?? [];
  const top = grid.findIndex((row) => row.some((cell) => plain(String(cell)) === "couponfreq"));
  if (top < 2)
    throw new InputError(`This is not EIOPA's Term_Structures workbook: it has no sheet ${sheet} in EIOPA's layout.`);
  const side = grid[top].findIndex((cell) => plain(String(cell)) === "couponfreq");
  const below = grid.slice(top);
  return grid[top - 1].flatMap((id, column) => {
    const [, code, day, month, year] = /^([A-Z]+)_(\d\d?)_(\d\d?)_(\d{4})_/.exec(String(id)) ?? [];
    if (!code) return [];
    const parameters = new Map(below.map((row) => [plain(String(row[side])), row[column]]));
    const rates = below
      .filter((row) => typeof row[side] === "number")
      .map((row) => [row[side], row[column] === 0 ? "0%" : (row[column] ?? "#N/A")]);
    return {
      name: String(grid[top - 2][column]),
      code,
      date: `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`,
      parameters,
      rates,
    };
  });
}
