// What a file may hold that a `Book` has no place for, in a user's words.
import type { Relationship } from "../package";
import { isTrue } from "../xml";
import type { XmlNode } from "./tree";

const BY_RELATIONSHIP: [type: RegExp, what: string][] = [
  [/^(vbaProject|xl(Intl)?Macrosheet|dialogsheet)$/, "macros"],
  [/^pivot/, "pivot tables"],
  [/^chartsheet$/, "chart sheets"],
  [/^externalLink$/, "links to other workbooks"],
  [/^(connections|queryTable|powerPivotData)$/, "queries and data connections"],
  [/^(comments|threadedComment)$/, "comments and notes"],
  [/^(oleObject|package|control|ctrlProp)$/, "embedded objects and controls"],
  [/^(slicer|timeline)/, "slicers"],
  [/^(image|richValueRel)$/, "pictures"],
  [/^(custom-properties|classificationlabels)$/, "custom properties and sensitivity labels"],
  [/^(origin|signature)$/, "digital signatures"],
  [/^(customXml|xmlMaps)$/, "XML data that other programs keep in the file"],
];

const BY_ELEMENT: Record<string, string> = {
  dataValidation: "data validation",
  hyperlink: "hyperlinks",
  autoFilter: "filters",
  sparklineGroup: "sparklines",
  scenario: "scenarios",
  protectedRange: "sheet protection",
  customSheetView: "custom views",
};

export function unreadParts(related: readonly Relationship[]): string[] {
  return BY_RELATIONSHIP.filter(([kind]) => related.some(({ type }) => kind.test(type))).map(([, what]) => what);
}

export const GROUPED = "grouped rows and columns";

/** Of the workbook's main part. */
export function unreadSettings(workbook: XmlNode): string[] {
  const { iterate, fullPrecision = "1", calcMode = "auto" } = workbook.child("calcPr").attributes;
  const { lockStructure, lockWindows } = workbook.child("workbookProtection").attributes;
  const isProtected = isTrue(lockStructure) || isTrue(lockWindows) || workbook.child("fileSharing").exists;
  return present({
    "iterative calculation": isTrue(iterate),
    "precision as displayed": !isTrue(fullPrecision),
    "manual calculation": calcMode === "manual",
    "workbook protection": isProtected,
  });
}

export function unreadElements(sheet: XmlNode): string[] {
  const format = sheet.child("sheetFormatPr");
  const view = sheet.child("sheetViews", "sheetView");
  const pane = view.child("pane");
  const found = Object.keys(BY_ELEMENT).filter((tag) => sheet.all(tag).length);
  const settings = present({
    [GROUPED]:
      sheet.all("col").some((column) => column.number("outlineLevel")) ||
      Boolean(format.number("outlineLevelRow") || format.number("outlineLevelCol")),
    "sheet protection": sheet.child("sheetProtection").exists,
    "a sheet's own standard row height": isTrue(format.attributes.customHeight),
    "the hiding of unused rows": isTrue(format.attributes.zeroHeight),
    "the hiding of zeros": !isTrue(view.attributes.showZeros ?? "1"),
    "the hiding of row and column headings": !isTrue(view.attributes.showRowColHeaders ?? "1"),
    "right-to-left layout": isTrue(view.attributes.rightToLeft),
    "split windows": pane.exists && !pane.attributes.state?.startsWith("frozen"),
  });
  return [...found.map((tag) => BY_ELEMENT[tag]), ...settings];
}

/** Of one entry among the cells' formats, with its fill. */
export function unreadLooks(format: XmlNode, fill: XmlNode): string[] {
  const { horizontal, vertical = "", readingOrder } = format.child("alignment").attributes;
  const { locked = "1", hidden } = format.child("protection").attributes;
  const { patternType = "none" } = fill.child("patternFill").attributes;
  return present({
    "gradient fills, of which the first colour stays": fill.child("gradientFill").exists,
    "patterned fills, of which the background stays": !/^(none|solid)$/.test(patternType),
    "centring across a selection": horizontal === "centerContinuous",
    "text that repeats to fill its cell": horizontal === "fill",
    "text that is spread over its cell's height": /^(justify|distributed)$/.test(vertical),
    "right-to-left layout": readingOrder === "2",
    "the unlocking of cells and the hiding of formulas": !isTrue(locked) || isTrue(hidden),
  });
}

/** Of the style that a conditional format lays over a cell. */
export function unreadOverlay(overlay: XmlNode): string[] {
  const hasLines = overlay.child("border").children.some(({ attributes }) => attributes.style);
  return [
    ...unreadLooks(overlay, overlay.child("fill")),
    ...present({ "number formats and borders in conditional formats": overlay.child("numFmt").exists || hasLines }),
  ];
}

function present(features: Record<string, boolean>): string[] {
  return Object.keys(features).filter((what) => features[what]);
}
