// The supervisory templates, laid out as they are filed: items and row codes down the side, column codes below the
// headers, and grey cells where no amount belongs.
import type { ResultTable } from "../../../src/batch/job";
import { groupBy } from "../../../src/core/arrays";
import { address, cellAt } from "../../../src/core/notation";
import type { Value } from "../../../src/core/steps";
import type { SheetPlan } from "../../../src/sheets/plan";
import { BALANCE_SHEET_ROWS } from "../../../src/solvency/insurer/templates/balanceSheetRows";
import type { QuarterEnd } from "../quarterEnd";
import { INDENT, RATIO, ReturnSheet } from "./returnSheet";

interface Layout {
  title: string;
  /** Where its figures are worked out. */
  source: string;
  /** The template's tables, by their first rows. */
  parts: Record<string, string | undefined>;
  totals: string;
  ratios?: string;
}

export const TEMPLATES = {
  "S.02.01": {
    title: "Balance sheet",
    source: "See the sheets Position values, Provisions and Risk margin, and for deferred tax the sheet SCR.",
    parts: { R0030: "Assets", R0510: "Liabilities" },
    totals: "R0500 R0900 R1000",
  },
  "S.22.01": {
    title: "Impact of long-term guarantee measures",
    source: "The whole valuation is repeated without the volatility adjustment (VA). No other measure is applied.",
    parts: { R0010: "The volatility adjustment" },
    totals: "",
  },
  "S.23.01": {
    title: "Own funds",
    source: "See the sheet Own funds.",
    parts: { R0010: "Own funds by tier", R0700: "Reconciliation reserve" },
    totals: "R0290 R0620 R0760",
    ratios: "R0620 R0640",
  },
  "S.25.01": {
    title: "Solvency capital requirement",
    source: "Net is after future bonuses are cut. See the sheet SCR, and each module's own.",
    parts: { R0010: "Basic SCR", R0130: "Calculation of the SCR" },
    totals: "R0100 R0220",
  },
  "S.26.01": {
    title: "Market risk",
    source: "The liabilities are the groups that each shock moves. See the sheets Market and Position losses.",
    parts: { R0100: "By sub-module" },
    totals: "R0800",
  },
  "S.28.01": {
    title: "Minimum capital requirement",
    source: "See the sheet MCR.",
    parts: {
      R0010: "Linear formula, non-life",
      R0020: "Non-life volumes",
      R0200: "Linear formula, life",
      R0210: "Life volumes",
      R0300: "Overall calculation",
    },
    totals: "R0400",
  },
} satisfies Record<string, Layout>;

export type TemplateName = keyof typeof TEMPLATES;

const CODE_LENGTH = "C0010".length;
/** Of both a view and a sheet: the amounts follow the item and its code. */
const FIRST_AMOUNT = 2;
/** In pixels. */
const AMOUNT_WIDTH = 110;
const TOTAL_OF = new Map(BALANCE_SHEET_ROWS.map(({ code, addsTo }) => [code, addsTo]));

export function templateSheet(run: QuarterEnd, name: TemplateName, { headers, rows }: ResultTable): SheetPlan {
  const layout: Layout = TEMPLATES[name];
  const sheet = new ReturnSheet(run, name, `${name} ${layout.title}`, layout.source);
  const isBalanceSheet = name === "S.02.01";
  const indented = rows.map(([code, item, ...amounts]) => [
    code,
    INDENT.repeat(isBalanceSheet ? depthOf(String(code)) : 0) + item,
    ...amounts,
  ]);
  const places = new Map<string, number>();
  let part = "";
  for (const [heading, own] of groupBy(indented, ([code]) => (part = layout.parts[code] ?? part))) {
    sheet.heading(heading);
    const top = writePart(sheet, layout, { headers, rows: own });
    for (const [at, [code]] of own.entries()) places.set(String(code), top + at);
  }
  if (isBalanceSheet) writeSums(sheet, places, run.current.valuation.balanceSheet);
  else sheet.print({ scale: "page" });
  return sheet.finish();
}

/** Only the columns that these rows use. Returns the first row's place. */
function writePart(sheet: ReturnSheet, { totals, ratios = "" }: Layout, { headers, rows }: ResultTable): number {
  const used = [...headers.keys()].slice(FIRST_AMOUNT).filter((at) => rows.some((row) => row[at] !== ""));
  const amountsOf = (row: Value[]): Value[] => used.map((at) => row[at]);
  const codes = ["", "", ...used.map((at) => headers[at].slice(0, CODE_LENGTH))];
  const table = sheet.columns({
    headers: ["", "", ...used.map((at) => headers[at].slice(CODE_LENGTH + 1))],
    rows: [codes, ...rows.map((row) => [row[1], row[0], ...amountsOf(row)])],
  });
  const top = table.top + 2;
  sheet.format({ ...table, top: table.top + 1, rows: 1 }, "header");
  sheet.format({ top, left: 1, rows: rows.length, columns: 1 }, "note");
  for (const at of used.keys()) sheet.widen(FIRST_AMOUNT + at, AMOUNT_WIDTH);
  for (const [at, row] of rows.entries()) {
    const code = String(row[0]);
    sheet.markRow(
      table,
      at + 1,
      totals.includes(code) ? "total" : undefined,
      ratios.includes(code) ? RATIO : undefined,
    );
    for (const [column, amount] of amountsOf(row).entries())
      if (amount === "") sheet.format(cellAt(top + at, FIRST_AMOUNT + column), "barred");
  }
  return top;
}

/** 0 for the rows that add up to the total assets or liabilities, and for those totals. */
function depthOf(code: string): number {
  const total = TOTAL_OF.get(code);
  return total && TOTAL_OF.get(total) ? 1 + depthOf(total) : 0;
}

/** Each total of the balance sheet becomes the sum of its rows. */
function writeSums(sheet: ReturnSheet, places: ReadonlyMap<string, number>, amounts: Record<string, number>): void {
  const cellOf = (code: string): string => address(cellAt(places.get(code) ?? 0, FIRST_AMOUNT));
  const put = (code: string, formula: string): void =>
    sheet.put(places.get(code) ?? 0, FIRST_AMOUNT, { formula, value: sheet.withoutNoise(amounts[code]) });
  for (const [total, parts] of groupBy(BALANCE_SHEET_ROWS, ({ addsTo }) => addsTo))
    if (total) put(total, `=${parts.map(({ code }) => cellOf(code)).join(" + ")}`);
  put("R1000", `=${cellOf("R0500")} - ${cellOf("R0900")}`);
}
