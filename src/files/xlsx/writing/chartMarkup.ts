// The parts that a chart's series, labels and axes are all made of.
import type { Area } from "../../../core/notation";
import { rangeAddress } from "../../../sheets/plan";
import { valuesIn } from "../book";
import type { BookSheet } from "../book";
import { escaped, setting, tag } from "./markup";

export const COLOURS = { text: "#404040", axis: "#A6A6A6", grid: "#E3E3E3", paper: "#FFFFFF" };
/** The file's unit of length is 1/12,700 of a point. */
const POINT = 12_700;

export function referenceTo(sheet: BookSheet, area: Area): string {
  return escaped(rangeAddress({ ...area, sheet: sheet.name }, "$"));
}

export function dataXml(name: string, sheet: BookSheet, area: Area): string {
  const cells = valuesIn(sheet, area).flat();
  const isText = name === "c:cat" && cells.some((cell) => typeof cell === "string");
  const points = cells.map((cell, idx) => {
    const isDrawn = isText ? cell !== null : typeof cell === "number";
    return isDrawn && tag("c:pt", { idx }, tag("c:v", {}, escaped(String(cell))));
  });
  const kind = isText ? "c:str" : "c:num";
  const reference = tag("c:f", {}, referenceTo(sheet, area));
  const copy = tag(`${kind}Cache`, {}, setting("c:ptCount", cells.length), points);
  return tag(name, {}, tag(`${kind}Ref`, {}, reference, copy));
}

export function letteringXml(points: number, isBold: boolean): string {
  return tag("a:pPr", {}, tag("a:defRPr", { sz: 100 * points, b: Number(isBold) }, fillXml(COLOURS.text)));
}

export function fillXml(colour: string | null): string {
  return colour ? tag("a:solidFill", {}, setting("a:srgbClr", colour.slice(1))) : tag("a:noFill");
}

export function lineXml(colour: string | null, points = 0.75): string {
  return tag("a:ln", { w: points * POINT }, fillXml(colour));
}

/** Level text wraps where other text would tilt. */
export function textXml(points: number, { isLevel = false } = {}): string {
  const body = tag("a:bodyPr", isLevel ? { rot: 0, vert: "horz" } : {});
  return tag("c:txPr", {}, body, tag("a:p", {}, letteringXml(points, false)));
}
