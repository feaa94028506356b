// What a sheet holds besides its cells.
import { POINTS_PER_PIXEL } from "../../../sheets/looks";
import { PIXELS_PER_CHARACTER } from "../book";
import type { BookSheet, CellStyle, ConditionalFormat, Line } from "../book";
import { areaOf } from "../sheet";
import { isTrue, unescaped } from "../xml";
import type { Attributes } from "../xml";
import type { XmlNode } from "./tree";

const MOST_COLUMNS = 16_384;
/** Rules of these types come with a formula that makes their test. */
const TESTED_BY_FORMULA = /^(expression|timePeriod|beginsWith|endsWith|(contains|notContains)(Text|Blanks|Errors))$/;
const OTHER_RULES = "colour scales, data bars and other such conditional formats";

export function readView(root: XmlNode): Pick<BookSheet, "frozen" | "showsGrid" | "usualWidth" | "columns"> {
  const view = root.child("sheetViews", "sheetView");
  const pane = view.child("pane");
  const split = (name: string): number => (pane.attributes.state?.startsWith("frozen") ? (pane.number(name) ?? 0) : 0);
  const pixels = (characters?: number): number | undefined =>
    characters && Math.round(characters * PIXELS_PER_CHARACTER);
  const columns = new Map<number, Line>();
  for (const span of root.child("cols").children) {
    const line = {
      size: pixels(span.number("width")),
      style: span.number("style"),
      isHidden: isTrue(span.attributes.hidden),
    };
    const last = Math.min(span.number("max") ?? 0, MOST_COLUMNS);
    for (let column = Math.max(span.number("min") ?? 1, 1); column <= last; column++) columns.set(column - 1, line);
  }
  return {
    frozen: { rows: split("ySplit"), columns: split("xSplit") },
    showsGrid: isTrue(view.attributes.showGridLines ?? "1"),
    usualWidth: pixels(root.child("sheetFormatPr").number("defaultColWidth")),
    columns,
  };
}

/** Undefined for a row with nothing of its own. */
export function rowOf({ ht, hidden, s, customFormat }: Attributes): Line | undefined {
  const size = Number(ht) ? Math.round(Number(ht) / POINTS_PER_PIXEL) : undefined;
  const style = isTrue(customFormat) ? Number(s) : undefined;
  return size || style || isTrue(hidden) ? { size, style, isHidden: isTrue(hidden) } : undefined;
}

/** The first has the highest priority. */
export function readConditionalFormats(
  root: XmlNode,
  styles: readonly CellStyle[],
  unread: Set<string>,
): ConditionalFormat[] {
  // Newer kinds stand in an extension.
  if (root.child("extLst").all("conditionalFormatting").length) unread.add(OTHER_RULES);
  const rules = root.children
    .filter(({ tag }) => tag === "conditionalFormatting")
    .flatMap((group) => group.all("cfRule").map((rule) => ({ rule, cells: group.attributes.sqref ?? "A1" })))
    .sort((a, b) => (a.rule.number("priority") ?? 0) - (b.rule.number("priority") ?? 0));
  return rules.flatMap(({ rule, cells }) => {
    const { type = "", operator, stopIfTrue } = rule.attributes;
    const formulas = rule.all("formula").map(({ text }) => unescaped(text));
    if (!formulas.length || (type !== "cellIs" && !TESTED_BY_FORMULA.test(type))) {
      unread.add(OTHER_RULES);
      return [];
    }
    return {
      areas: cells.trim().split(/\s+/).map(areaOf),
      operator: type === "cellIs" ? operator : undefined,
      formulas,
      style: styles[rule.number("dxfId") ?? -1] ?? {},
      stopsIfTrue: isTrue(stopIfTrue),
    };
  });
}
