import { EDGES, Numbering } from "../book";
import type { CellStyle } from "../book";
import { HEADER, list, setting, SPREADSHEET, tag } from "./markup";

const FIRST_OWN_FORMAT = 164;

/** `conditional` are those that conditional formats lay over a cell's own. */
export function stylesXml(styles: readonly CellStyle[], conditional: readonly CellStyle[]): string {
  const formats = new Numbering<string>();
  const { font: usualFont = "Calibri", size: usualSize = 11 } = styles[0];
  const fonts = new Numbering<string>();
  // Excel reserves the first two fills.
  const fills = new Numbering(patternXml("none"), patternXml("gray125"));
  const borders = new Numbering(borderXml({}));
  const cellFormats = styles.map((style) => {
    const { numberFormat, fill, align, verticalAlign, wrap, shrinks, indent, rotation } = style;
    const placing = {
      horizontal: align,
      vertical: verticalAlign,
      textRotation: rotation,
      wrapText: wrap,
      indent,
      shrinkToFit: shrinks,
    };
    const isAligned = Object.values(placing).some(Boolean);
    const parts = {
      numFmtId: numberFormat ? FIRST_OWN_FORMAT + formats.numberOf(numberFormat) : 0,
      fontId: fonts.numberOf(fontXml({ ...style, font: style.font ?? usualFont, size: style.size ?? usualSize })),
      fillId: fill ? fills.numberOf(patternXml("solid", colourXml("fgColor", fill))) : 0,
      borderId: borders.numberOf(borderXml(style)),
    };
    const applied = { applyNumberFormat: 1, applyFont: 1, applyFill: 1, applyBorder: 1, applyAlignment: isAligned };
    const alignment = isAligned && tag("alignment", placing);
    return tag("xf", { ...parts, xfId: 0, ...applied }, alignment);
  });
  const overlays = conditional.map((style) =>
    tag("dxf", {}, fontXml(style), style.fill && patternXml("solid", colourXml("bgColor", style.fill))),
  );
  const codes = formats.items.map((formatCode, at) => tag("numFmt", { numFmtId: FIRST_OWN_FORMAT + at, formatCode }));
  const content = [
    list("numFmts", codes),
    list("fonts", fonts.items),
    list("fills", fills.items),
    list("borders", borders.items),
    list("cellStyleXfs", [tag("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
    list("cellXfs", cellFormats),
    list("cellStyles", [tag("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
    list("dxfs", overlays),
  ];
  return HEADER + tag("styleSheet", { xmlns: SPREADSHEET }, content);
}

function fontXml({ bold, italic, strike, underline, underlineKind, script, size, colour, font }: CellStyle): string {
  const marks = [
    bold && tag("b"),
    italic && tag("i"),
    strike && tag("strike"),
    underline && tag("u", { val: underlineKind }),
    script && setting("vertAlign", script),
  ];
  const face = [size !== undefined && setting("sz", size), colourXml("color", colour), font && setting("name", font)];
  return tag("font", {}, marks, face);
}

function patternXml(patternType: string, colour?: string): string {
  return tag("fill", {}, tag("patternFill", { patternType }, colour));
}

function borderXml({ borders = {} }: CellStyle): string {
  const lineXml = (name: string, line?: { style: string; colour?: string }): string =>
    tag(name, { style: line?.style }, colourXml("color", line?.colour));
  const { diagonalUp, diagonalDown } = borders;
  const edges = EDGES.map((edge) => lineXml(edge, borders[edge]));
  const diagonals = { diagonalUp: Boolean(diagonalUp), diagonalDown: Boolean(diagonalDown) };
  return tag("border", diagonals, edges, lineXml("diagonal", diagonalUp ?? diagonalDown));
}

export function colourXml(name: string, colour: string | undefined): string | undefined {
  return colour && tag(name, { rgb: `FF${colour.slice(1).toUpperCase()}` });
}
