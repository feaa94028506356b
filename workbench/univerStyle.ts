// A cell's style as a file has it, and as Univer has it.
import {
  BaselineOffset,
  BooleanNumber,
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  TextDecoration,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import type { IColorStyle, IStyleData, ITextRotation, Nullable } from "@univerjs/core";
import { DIAGONALS, EDGES } from "../src/files/xlsx/book";
import type { CellStyle } from "../src/files/xlsx/book";

const ALIGNMENTS: Record<string, HorizontalAlign | undefined> = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  centerContinuous: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
  justify: HorizontalAlign.JUSTIFIED,
  distributed: HorizontalAlign.DISTRIBUTED,
};
const VERTICAL_ALIGNMENTS: Record<string, VerticalAlign | undefined> = {
  top: VerticalAlign.TOP,
  center: VerticalAlign.MIDDLE,
  bottom: VerticalAlign.BOTTOM,
};
const LINES: Record<string, BorderStyleTypes | undefined> = {
  thin: BorderStyleTypes.THIN,
  hair: BorderStyleTypes.HAIR,
  dotted: BorderStyleTypes.DOTTED,
  dashed: BorderStyleTypes.DASHED,
  dashDot: BorderStyleTypes.DASH_DOT,
  dashDotDot: BorderStyleTypes.DASH_DOT_DOT,
  double: BorderStyleTypes.DOUBLE,
  medium: BorderStyleTypes.MEDIUM,
  mediumDashed: BorderStyleTypes.MEDIUM_DASHED,
  mediumDashDot: BorderStyleTypes.MEDIUM_DASH_DOT,
  mediumDashDotDot: BorderStyleTypes.MEDIUM_DASH_DOT_DOT,
  slantDashDot: BorderStyleTypes.SLANT_DASH_DOT,
  thick: BorderStyleTypes.THICK,
};
const SIDES = { left: "l", right: "r", top: "t", bottom: "b", diagonalUp: "bl_tr", diagonalDown: "tl_br" } as const;
const UNDERLINES: Record<string, TextDecoration | undefined> = {
  double: TextDecoration.DOUBLE,
  singleAccounting: TextDecoration.SINGLE_ACCOUNTING,
  doubleAccounting: TextDecoration.DOUBLE_ACCOUNTING,
};
const SCRIPTS: Record<string, BaselineOffset | undefined> = {
  subscript: BaselineOffset.SUBSCRIPT,
  superscript: BaselineOffset.SUPERSCRIPT,
};
/** In pixels: Univer's own padding, and what one step of an indent adds to it. */
const PADDING = { t: 0, r: 2, b: 2, l: 2 };
const INDENT = 9;
const STACKED_LETTERS = 255;

export function toUniverStyle(style: CellStyle): IStyleData {
  const { numberFormat, font, size, bold, italic, underline, strike, colour, fill, align, verticalAlign, wrap } = style;
  const { underlineKind, script, shrinks, indent, rotation } = style;
  const indented = align === "right" ? "r" : "l";
  const lines = [...EDGES, ...DIAGONALS].flatMap((edge) => {
    const line = style.borders?.[edge];
    return line ? [[SIDES[edge], { s: LINES[line.style] ?? LINES.thin, cl: { rgb: line.colour ?? "#000000" } }]] : [];
  });
  return {
    ...(numberFormat && { n: { pattern: numberFormat } }),
    ...(font && { ff: font }),
    ...(size && { fs: size }),
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(italic && { it: BooleanNumber.TRUE }),
    ...(underline && { ul: { s: BooleanNumber.TRUE, ...(underlineKind && { t: UNDERLINES[underlineKind] }) } }),
    ...(script && { va: SCRIPTS[script] }),
    ...(strike && { st: { s: BooleanNumber.TRUE } }),
    ...(colour && { cl: { rgb: colour } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align && { ht: ALIGNMENTS[align] }),
    ...(verticalAlign && { vt: VERTICAL_ALIGNMENTS[verticalAlign] }),
    ...(wrap && { tb: WrapStrategy.WRAP }),
    ...(shrinks && { stf: BooleanNumber.TRUE }),
    ...(indent && { pd: { ...PADDING, [indented]: PADDING[indented] + indent * INDENT } }),
    ...(rotation && { tr: toUniverRotation(rotation) }),
    ...(lines.length > 0 && { bd: Object.fromEntries(lines) }),
  };
}

export function fromUniverStyle(style: IStyleData): CellStyle {
  const lines = [...EDGES, ...DIAGONALS].flatMap((edge) => {
    const line = style.bd?.[SIDES[edge]];
    return line?.s ? [[edge, { style: nameIn(LINES, line.s), colour: hexOf(line.cl) }]] : [];
  });
  const padding = Math.max(style.pd?.l ?? 0, style.pd?.r ?? 0, PADDING.l);
  return {
    numberFormat: style.n?.pattern || undefined,
    font: style.ff || undefined,
    size: style.fs || undefined,
    bold: Boolean(style.bl) || undefined,
    italic: Boolean(style.it) || undefined,
    underline: Boolean(style.ul?.s) || undefined,
    underlineKind: style.ul?.s ? nameIn(UNDERLINES, style.ul.t) : undefined,
    script: nameIn(SCRIPTS, style.va),
    strike: Boolean(style.st?.s) || undefined,
    colour: hexOf(style.cl),
    fill: hexOf(style.bg),
    align: nameIn(ALIGNMENTS, style.ht),
    verticalAlign: nameIn(VERTICAL_ALIGNMENTS, style.vt),
    wrap: style.tb === WrapStrategy.WRAP || undefined,
    shrinks: Boolean(style.stf) || undefined,
    indent: Math.round((padding - PADDING.l) / INDENT) || undefined,
    rotation: style.tr ? fromUniverRotation(style.tr) : undefined,
    borders: lines.length ? Object.fromEntries(lines) : undefined,
  };
}

/** Univer counts degrees downwards. */
function toUniverRotation(rotation: number): ITextRotation {
  if (rotation === STACKED_LETTERS) return { a: 0, v: BooleanNumber.TRUE };
  return { a: rotation > 90 ? rotation - 90 : -rotation };
}

function fromUniverRotation({ a: degrees, v: isStacked }: ITextRotation): number | undefined {
  if (isStacked) return STACKED_LETTERS;
  const size = Math.min(Math.round(Math.abs(degrees)), 90);
  if (!size) return undefined;
  return degrees > 0 ? 90 + size : size;
}

function nameIn(names: Record<string, unknown>, value: unknown): string | undefined {
  return Object.keys(names).find((name) => names[name] === value);
}

/** Pasted cells bring colours such as rgb(20, 80, 107). */
export function hexOf(colour: Nullable<IColorStyle>): string | undefined {
  const parsed = colour?.rgb ? new ColorKit(colour.rgb) : undefined;
  return parsed?.isValid && parsed.getAlpha() > 0 ? parsed.toHexString().slice(0, 7).toUpperCase() : undefined;
}
