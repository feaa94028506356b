// Our charts as Excel's own. Each holds a copy of its data, for viewers that do not read the cells.
import { FORMATS, SERIES_COLOURS } from "../../../sheets/looks";
import type { ChartPlan } from "../../../sheets/plan";
import { OUR_CHART, valuesIn } from "../book";
import type { BookSheet } from "../book";
import { barLabelsXml, valueLabelsXml } from "./chartLabels";
import { COLOURS, dataXml, fillXml, letteringXml, lineXml, textXml } from "./chartMarkup";
import { escaped, HEADER, RELATIONSHIPS, SCHEMAS, setting, tag } from "./markup";

const DRAWING = `${SCHEMAS}/drawingml/2006`;
const NAMESPACES = { "xmlns:a": `${DRAWING}/main`, "xmlns:c": `${DRAWING}/chart`, "xmlns:r": RELATIONSHIPS };
const AXES = { x: 1, y: 2 };

/** Where a sheet's charts lie. Its relationships must list them in order. Some readers know only Excel's prefix, xdr. */
export function drawingXml(charts: readonly ChartPlan[]): string {
  const corner = (name: string, row: number, column: number): string =>
    tag(
      name,
      {},
      tag("xdr:col", {}, `${column}`),
      tag("xdr:colOff", {}, "0"),
      tag("xdr:row", {}, `${row}`),
      tag("xdr:rowOff", {}, "0"),
    );
  const anchors = charts.map(({ title, area }, at) => {
    const label = tag("xdr:cNvPr", { id: at + 2, name: `${OUR_CHART} ${at + 1}`, descr: title });
    const chart = tag("a:graphicData", { uri: `${DRAWING}/chart` }, tag("c:chart", { "r:id": `rId${at + 1}` }));
    const frame = [
      tag("xdr:nvGraphicFramePr", {}, label, tag("xdr:cNvGraphicFramePr")),
      tag("xdr:xfrm", {}, tag("a:off", { x: 0, y: 0 }), tag("a:ext", { cx: 0, cy: 0 })),
      tag("a:graphic", {}, chart),
    ];
    const corners = [
      corner("xdr:from", area.top, area.left),
      corner("xdr:to", area.top + area.rows, area.left + area.columns),
    ];
    return tag("xdr:twoCellAnchor", {}, corners, tag("xdr:graphicFrame", { macro: "" }, frame), tag("xdr:clientData"));
  });
  return HEADER + tag("xdr:wsDr", { "xmlns:xdr": `${DRAWING}/spreadsheetDrawing`, ...NAMESPACES }, anchors);
}

export function chartXml(plan: ChartPlan, sheet: BookSheet): string {
  const hasLegend = plan.series.length > 1 && plan.type !== "waterfall";
  const chart = [
    titleXml(plan.title, 12),
    setting("c:autoTitleDeleted", 0),
    tag("c:plotArea", {}, tag("c:layout"), plotXml(plan, sheet), xAxisXml(plan, sheet), yAxisXml(plan)),
    hasLegend && tag("c:legend", {}, setting("c:legendPos", "b"), setting("c:overlay", 0)),
    setting("c:plotVisOnly", 0),
    setting("c:dispBlanksAs", "gap"),
  ];
  const paper = tag("c:spPr", {}, fillXml(COLOURS.paper), lineXml(COLOURS.grid));
  const lettering = textXml(9);
  const content = [setting("c:roundedCorners", 0), tag("c:chart", {}, chart), paper, lettering];
  return HEADER + tag("c:chartSpace", NAMESPACES, content);
}

function plotXml(plan: ChartPlan, sheet: BookSheet): string {
  const { type, x, series, yFormat } = plan;
  const drawn = series.map(({ name, values, colour: own }, at) => {
    const colour = own === undefined ? SERIES_COLOURS[at % SERIES_COLOURS.length] : own;
    const head = [setting("c:idx", at), setting("c:order", at), tag("c:tx", {}, tag("c:v", {}, escaped(name)))];
    if (type === "line") {
      const look = [tag("c:spPr", {}, lineXml(colour, 1.75)), tag("c:marker", {}, setting("c:symbol", "none"))];
      const data = [dataXml("c:xVal", sheet, x), dataXml("c:yVal", sheet, values)];
      return tag("c:ser", {}, head, look, data, setting("c:smooth", 0));
    }
    const look = [tag("c:spPr", {}, fillXml(colour), lineXml(null)), setting("c:invertIfNegative", 0)];
    const labels = type === "tornado" && valueLabelsXml(yFormat);
    return tag("c:ser", {}, head, look, labels, dataXml("c:cat", sheet, x), dataXml("c:val", sheet, values));
  });
  const content = [setting("c:varyColors", 0), drawn];
  const axes = [setting("c:axId", AXES.x), setting("c:axId", AXES.y)];
  if (type === "line") return tag("c:scatterChart", {}, setting("c:scatterStyle", "lineMarker"), content, axes);
  const isStacked = type === "stackedColumn" || type === "waterfall";
  const kind = [
    setting("c:barDir", type === "tornado" ? "bar" : "col"),
    setting("c:grouping", isStacked ? "stacked" : "clustered"),
  ];
  const spacing = [setting("c:gapWidth", 50), isStacked && setting("c:overlap", 100)];
  return tag("c:barChart", {}, kind, content, spacing, axes) + barLabelsXml(plan, sheet, axes);
}

function xAxisXml({ type, x, xTitle, xFormat }: ChartPlan, sheet: BookSheet): string {
  const axis = { id: AXES.x, crosses: AXES.y, side: "b", title: xTitle, format: xFormat };
  if (type === "waterfall" || type === "tornado") {
    const own = type === "tornado" ? { side: "l", isReversed: true } : { text: textXml(8, { isLevel: true }) };
    return tag("c:catAx", {}, axisXml({ ...axis, ...own }), setting("c:auto", 0), setting("c:tickLblSkip", 1));
  }
  if (type !== "line") return tag("c:catAx", {}, axisXml(axis), setting("c:auto", 0));
  // Left to itself, an axis of dates may start in 1900.
  const dates = xFormat === FORMATS.date ? valuesIn(sheet, x).flat().filter(Number.isFinite).map(Number) : [];
  const from = dates.length ? dates.reduce((a, b) => Math.min(a, b)) : undefined;
  return tag("c:valAx", {}, axisXml({ ...axis, from }), setting("c:crossBetween", "midCat"));
}

function yAxisXml({ type, yFormat, barLabels }: ChartPlan): string {
  // A grid would run through the values on the bars.
  const axis = axisXml({
    id: AXES.y,
    crosses: AXES.x,
    side: type === "tornado" ? "t" : "l",
    format: yFormat,
    hasGrid: !barLabels,
  });
  return tag("c:valAx", {}, axis, setting("c:crossBetween", type === "line" ? "midCat" : "between"));
}

interface Axis {
  id: number;
  crosses: number;
  side: string;
  title?: string;
  format?: string;
  from?: number;
  isReversed?: boolean;
  hasGrid?: boolean;
  /** How its labels are lettered, as markup. */
  text?: string;
}

function axisXml({ id, crosses, side, title, format, from, isReversed, hasGrid, text = "" }: Axis): string[] {
  const orientation = setting("c:orientation", isReversed ? "maxMin" : "minMax");
  return [
    setting("c:axId", id),
    tag("c:scaling", {}, orientation, from !== undefined && setting("c:min", from)),
    setting("c:delete", 0),
    setting("c:axPos", side),
    hasGrid ? tag("c:majorGridlines", {}, tag("c:spPr", {}, lineXml(COLOURS.grid))) : "",
    title ? titleXml(title, 9) : "",
    tag("c:numFmt", { formatCode: format ?? "General", sourceLinked: format ? 0 : 1 }),
    setting("c:majorTickMark", "none"),
    setting("c:minorTickMark", "none"),
    setting("c:tickLblPos", "low"),
    tag("c:spPr", {}, lineXml(COLOURS.axis)),
    text,
    setting("c:crossAx", crosses),
    setting("c:crosses", "autoZero"),
  ];
}

function titleXml(text: string, points: number): string {
  const line = tag("a:p", {}, letteringXml(points, points > 9), tag("a:r", {}, tag("a:t", {}, escaped(text))));
  return tag("c:title", {}, tag("c:tx", {}, tag("c:rich", {}, tag("a:bodyPr"), line)), setting("c:overlay", 0));
}
