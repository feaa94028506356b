import { getFormatFromId } from "numfmt";
import { FORMATS } from "../../../sheets/looks";
import { DIAGONALS, EDGES } from "../book";
import type { CellStyle } from "../book";
import { isTrue, unescaped } from "../xml";
import { colourReader } from "./colours";
import type { ColourReader } from "./colours";
import { XmlNode } from "./tree";
import { unreadLooks, unreadOverlay } from "./unread";

export interface Styles {
  cells: CellStyle[];
  /** Those that conditional formats lay over a cell's own. */
  conditional: CellStyle[];
  colourOf: ColourReader;
}

const FIRST_OWN_FORMAT = 164;
/** These follow the reader's country, so they are shown in the one order that nobody misreads. */
const LOCAL_DATES: Record<number, string | undefined> = { 14: FORMATS.date, 22: `${FORMATS.date} hh:mm` };

/** What a `CellStyle` has no place for is named in `unread`. */
export function readStyles(root: XmlNode, theme: XmlNode, unread: Set<string>): Styles {
  const colourOf = colourReader(root, theme);
  const codes = new Map(root.child("numFmts").children.map((each) => [each.number("numFmtId"), each.attributes]));
  function numberFormat(id = 0): string | undefined {
    const builtIn = id < FIRST_OWN_FORMAT ? (LOCAL_DATES[id] ?? getFormatFromId(id)) : "";
    const code = unescaped(codes.get(id)?.formatCode ?? builtIn);
    return /^(general)?$/i.test(code) ? undefined : code;
  }
  const cells = root.child("cellXfs").children.map((format): CellStyle => {
    const part = (name: string): XmlNode =>
      root.child(`${name}s`).children[format.number(`${name}Id`) ?? 0] ?? new XmlNode();
    for (const what of unreadLooks(format, part("fill"))) unread.add(what);
    const font = fontOf(part("font"), colourOf);
    return {
      numberFormat: numberFormat(format.number("numFmtId")),
      ...font,
      // Black is what a plain cell has, and must turn light on a dark page.
      colour: font.colour === "#000000" ? undefined : font.colour,
      fill: fillOf(part("fill"), colourOf),
      ...alignmentOf(format.child("alignment")),
      borders: bordersOf(part("border"), colourOf),
    };
  });
  const conditional = root.child("dxfs").children.map((overlay) => ({
    ...fontOf(overlay.child("font"), colourOf),
    fill: colourOf(overlay.child("fill", "patternFill", "bgColor")),
  }));
  for (const what of root.child("dxfs").children.flatMap(unreadOverlay)) unread.add(what);
  return { cells: cells.length ? cells : [{}], conditional, colourOf };
}

/** One colour stands for a gradient or a pattern, so that light text on it can still be read. */
function fillOf(fill: XmlNode, colourOf: ColourReader): string | undefined {
  const pattern = fill.child("patternFill");
  const { patternType = "none" } = pattern.attributes;
  if (patternType === "none") return colourOf(fill.child("gradientFill", "stop", "color"));
  return colourOf(pattern.child(patternType === "solid" ? "fgColor" : "bgColor"));
}

function alignmentOf(alignment: XmlNode): CellStyle {
  const { horizontal, vertical, wrapText, shrinkToFit } = alignment.attributes;
  return {
    align: horizontal === "general" ? undefined : horizontal,
    verticalAlign: vertical,
    wrap: isTrue(wrapText) || undefined,
    shrinks: isTrue(shrinkToFit) || undefined,
    indent: alignment.number("indent") || undefined,
    rotation: alignment.number("textRotation") || undefined,
  };
}

function fontOf(font: XmlNode, colourOf: ColourReader): CellStyle {
  const has = (mark: string): true | undefined =>
    (font.child(mark).exists && !/^(0|false|none)$/.test(font.child(mark).attributes.val ?? "")) || undefined;
  const kind = (mark: string, kinds: RegExp): string | undefined =>
    kinds.exec(font.child(mark).attributes.val ?? "")?.[0];
  return {
    font: font.child("name").attributes.val,
    size: font.child("sz").number("val"),
    bold: has("b"),
    italic: has("i"),
    underline: has("u"),
    underlineKind: kind("u", /^(double|(single|double)Accounting)$/),
    strike: has("strike"),
    script: kind("vertAlign", /^(super|sub)script$/),
    colour: colourOf(font.child("color")),
  };
}

function bordersOf(border: XmlNode, colourOf: ColourReader): CellStyle["borders"] {
  const diagonals = DIAGONALS.filter((name) => isTrue(border.attributes[name]));
  const lines = [...EDGES, ...diagonals].flatMap((name) => {
    const line = border.child(name.startsWith("diagonal") ? "diagonal" : name);
    const { style = "none" } = line.attributes;
    return style === "none" ? [] : [[name, { style, colour: colourOf(line.child("color")) }]];
  });
  return lines.length ? Object.fromEntries(lines) : undefined;
}
