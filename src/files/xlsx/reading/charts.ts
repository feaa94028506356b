import { parseA1Ref } from "@borgar/fx";
import type { Area } from "../../../core/notation";
import { FORMATS } from "../../../sheets/looks";
import type { ChartPlan } from "../../../sheets/plan";
import { OUR_CHART } from "../book";
import type { Package } from "../package";
import { areaOf } from "../sheet";
import { unescaped } from "../xml";
import { treeOf } from "./tree";
import type { XmlNode } from "./tree";

const MOST_POINTS = 1_048_576;

/** The charts of ours in a sheet's drawing. Whatever else it holds is named in `unread`. */
export function readCharts(archive: Package, drawing: string, sheet: string, unread: Set<string>): ChartPlan[] {
  const related = archive.relationships(drawing);
  return treeOf(archive.text(drawing)).children.flatMap((anchor) => {
    const [chart] = anchor.all("chart");
    if (!chart) {
      unread.add(anchor.all("pic").length ? "pictures" : "shapes and text boxes");
      return [];
    }
    const part = related.find(({ id }) => id === chart.attributes.id)?.part;
    const isOurs = anchor.all("cNvPr")[0]?.attributes.name?.startsWith(OUR_CHART) && anchor.child("to").exists;
    const plan = isOurs && part ? planOf(treeOf(archive.text(part)).child("chart"), placeOf(anchor), sheet) : undefined;
    if (!plan) unread.add("charts that Provisio did not draw");
    return plan ?? [];
  });
}

function placeOf(anchor: XmlNode): Area {
  const at = (corner: string, line: string): number => Number(anchor.child(corner, line).text) || 0;
  const top = at("from", "row");
  const left = at("from", "col");
  return { top, left, rows: Math.max(at("to", "row") - top, 1), columns: Math.max(at("to", "col") - left, 1) };
}

/** Undefined for a chart that has since been made into something that we do not draw. */
function planOf(chart: XmlNode, area: Area, sheet: string): ChartPlan | undefined {
  const { children } = chart.child("plotArea");
  const plots = children.filter(({ tag }) => tag.endsWith("Chart"));
  const [xAxis, yAxis] = children.filter(({ tag }) => tag.endsWith("Ax"));
  const barLabels = plots[1] && barLabelsOf(plots[1], sheet);
  if (plots.length !== (barLabels ? 2 : 1) || !yAxis) return undefined;
  const type = typeOf(plots[0], chart.child("legend").exists);
  const [xTag, yTag] = type === "line" ? ["xVal", "yVal"] : ["cat", "val"];
  const drawn = plots[0].all("ser");
  const x = drawn[0] && cellsOf(drawn[0].child(xTag), sheet);
  const series = drawn.flatMap((each) => {
    const values = cellsOf(each.child(yTag), sheet);
    const name = unescaped(each.child("tx").all("v")[0]?.text ?? "");
    return values
      ? { name, values, colour: colourOf(type === "line" ? each.child("spPr", "ln") : each.child("spPr")) }
      : [];
  });
  if (!type || !x || series.length < drawn.length) return undefined;
  const axes = { xTitle: titleOf(xAxis) || undefined, xFormat: formatOf(xAxis), yFormat: formatOf(yAxis) };
  return { title: titleOf(chart), type, area, x, series, ...axes, ...(barLabels && { barLabels }) };
}

/** They hang on an unseen line, and take their text from cells. */
function barLabelsOf(plot: XmlNode, sheet: string): ChartPlan["barLabels"] {
  const [line, another] = plot.all("ser");
  if (plot.tag !== "lineChart" || !line || another) return undefined;
  const [range] = line.all("datalabelsRange");
  const amounts = range && cellsOf(range, sheet);
  const heights = cellsOf(line.child("val"), sheet);
  return amounts && heights && { amounts, heights, format: formatOf(line.child("dLbls")) ?? FORMATS.amount };
}

function typeOf(plot: XmlNode, hasLegend: boolean): ChartPlan["type"] | undefined {
  if (plot.tag === "scatterChart") return "line";
  if (plot.tag !== "barChart") return undefined;
  const grouping = plot.child("grouping").attributes.val;
  if (plot.child("barDir").attributes.val === "bar") return grouping === "clustered" ? "tornado" : undefined;
  if (grouping === "clustered") return "column";
  if (grouping !== "stacked") return undefined;
  return hasLegend || plot.all("ser").length < 2 ? "stackedColumn" : "waterfall";
}

function cellsOf(data: XmlNode, sheet: string): Area | undefined {
  const text = unescaped(data.all("f")[0]?.text ?? "");
  const reference = parseA1Ref(text);
  if (!reference || !("range" in reference) || reference.context?.join() !== sheet) return undefined;
  const area = areaOf(text.slice(text.lastIndexOf("!") + 1));
  return area.top >= 0 && area.left >= 0 && area.rows * area.columns <= MOST_POINTS ? area : undefined;
}

function colourOf(shape: XmlNode): string | null | undefined {
  if (shape.child("noFill").exists) return null;
  const { val = "" } = shape.child("solidFill", "srgbClr").attributes;
  return /^[\da-f]{6}$/i.test(val) ? `#${val.toUpperCase()}` : undefined;
}

function titleOf(owner: XmlNode): string {
  const runs = owner.child("title").all("t");
  return unescaped(runs.map(({ text }) => text).join(""));
}

function formatOf(axis: XmlNode): string | undefined {
  const { formatCode } = axis.child("numFmt").attributes;
  return formatCode === "General" ? undefined : formatCode;
}
