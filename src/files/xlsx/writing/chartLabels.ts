// The values that are written on a chart's bars.
import type { ChartPlan } from "../../../sheets/plan";
import { numberText } from "../../../sheets/textWidth";
import { valuesIn } from "../book";
import type { BookSheet } from "../book";
import { dataXml, lineXml, referenceTo, textXml } from "./chartMarkup";
import { escaped, setting, tag } from "./markup";

const POINTS = 9;
/** [MS-ODRAWXML] 2.2.1: what Excel 2013 added, so that a label can take its text from a cell. */
const EXCEL_2013 = {
  namespace: "http://schemas.microsoft.com/office/drawing/2012/chart",
  label: "{CE6537A1-D6FC-4f65-9D91-7224C49458BB}",
  range: "{02D57815-91ED-43cb-92C2-25804820EDAC}",
};

/** Each bar's own value, beyond its end. */
export function valueLabelsXml(format = "General"): string {
  return tag("c:dLbls", {}, lookXml(format), shownXml("outEnd", true));
}

/**
 * A stacked bar cannot have a label above it. So an unseen line runs along the bars' tops, and its points are labelled
 * with the cells of the amounts.
 */
export function barLabelsXml({ x, series, barLabels }: ChartPlan, sheet: BookSheet, axes: readonly string[]): string {
  if (!barLabels) return "";
  const { amounts, heights, format } = barLabels;
  const cells = valuesIn(sheet, amounts).flat();
  const texts = cells.map((cell) => (typeof cell === "number" ? numberText(cell, format) : ""));
  const fromCells = setting("c15:showDataLabelsRange", 1);
  const each = texts.map((_, at) =>
    tag("c:dLbl", {}, setting("c:idx", at), fieldXml(at), shownXml("t", false), extensionXml("label", fromCells)),
  );
  const points = texts.map((text, idx) => tag("c:pt", { idx }, tag("c:v", {}, escaped(text))));
  const copy = tag("c15:dlblRangeCache", {}, setting("c:ptCount", texts.length), points);
  const line = [
    setting("c:idx", series.length),
    setting("c:order", series.length),
    tag("c:tx", {}, tag("c:v", {}, "Top")),
    tag("c:spPr", {}, lineXml(null)),
    tag("c:marker", {}, setting("c:symbol", "none")),
    tag("c:dLbls", {}, each, lookXml(format), shownXml("t", false), extensionXml("label", fromCells)),
    dataXml("c:cat", sheet, x),
    dataXml("c:val", sheet, heights),
    setting("c:smooth", 0),
    extensionXml("range", tag("c15:datalabelsRange", {}, tag("c15:f", {}, referenceTo(sheet, amounts)), copy)),
  ];
  const kind = [setting("c:grouping", "standard"), setting("c:varyColors", 0)];
  return tag("c:lineChart", {}, kind, tag("c:ser", {}, line), axes);
}

function fieldXml(at: number): string {
  const id = `{7B0F3C52-41D6-4E8A-9C15-${String(at).padStart(12, "0")}}`;
  const field = tag(
    "a:fld",
    { id, type: "CELLRANGE" },
    tag("a:rPr", { sz: 100 * POINTS }),
    tag("a:t", {}, "[CELLRANGE]"),
  );
  return tag("c:tx", {}, tag("c:rich", {}, tag("a:bodyPr", { wrap: "none" }), tag("a:p", {}, field)));
}

function lookXml(formatCode: string): string[] {
  return [tag("c:numFmt", { formatCode, sourceLinked: 0 }), textXml(POINTS)];
}

function shownXml(position: "t" | "outEnd", showsValue: boolean): string[] {
  return [
    setting("c:dLblPos", position),
    setting("c:showLegendKey", 0),
    setting("c:showVal", Number(showsValue)),
    ...["CatName", "SerName", "Percent", "BubbleSize"].map((part) => setting(`c:show${part}`, 0)),
  ];
}

function extensionXml(kind: "label" | "range", content: string): string {
  return tag("c:extLst", {}, tag("c:ext", { uri: EXCEL_2013[kind], "xmlns:c15": EXCEL_2013.namespace }, content));
}
