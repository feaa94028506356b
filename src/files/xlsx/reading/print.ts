// A sheet's print layout. What a `PrintLayout` has no place for is named in `unread`.
import { isReference, parseA1Ref } from "@borgar/fx";
import type { Area } from "../../../core/notation";
import { footerCode, PAGE_NUMBER, PAPER_CODES } from "../../../sheets/print";
import type { PrintLayout, Span } from "../../../sheets/print";
import { tokensOf } from "../formulaText";
import { isTrue, unescaped } from "../xml";
import type { XmlNode } from "./tree";

/** Excel's own, for a sheet that states none. */
const MARGINS = { left: 0.7, right: 0.7, top: 0.75, bottom: 0.75 };
const PAPERS = Object.keys(PAPER_CODES) as (keyof typeof PAPER_CODES)[];

/** `names` are the sheet's own defined names. */
export function readPrintLayout(root: XmlNode, names: readonly XmlNode[], unread: Set<string>): PrintLayout {
  const setup = root.child("pageSetup");
  const code = setup.number("paperSize") ?? PAPER_CODES.A4;
  const paper = PAPERS.find((each) => PAPER_CODES[each] === code);
  if (!paper) unread.add("paper sizes other than A3, A4, A5, Letter and Legal");
  if (root.child("colBreaks").children.length) unread.add("page breaks between columns");
  if (hasOtherOptions(root)) unread.add("options for printing, such as gridlines and centring");
  const margin = (side: keyof typeof MARGINS): number => root.child("pageMargins").number(side) ?? MARGINS[side];
  const named = (name: string): string =>
    unescaped(names.find(({ attributes }) => attributes.name?.toLowerCase() === name)?.text ?? "");
  return {
    orientation: setup.attributes.orientation === "landscape" ? "landscape" : "portrait",
    paper,
    scale: scaleOf(root, unread),
    margins: { left: margin("left"), right: margin("right"), top: margin("top"), bottom: margin("bottom") },
    area: printArea(named("_xlnm.print_area"), unread),
    ...titlesOf(named("_xlnm.print_titles")),
    pageBreaks: root
      .child("rowBreaks")
      .children.flatMap((each) => (isTrue(each.attributes.man) && each.number("id")) || []),
    footer: footerOf(root.child("headerFooter"), unread),
  };
}

function hasOtherOptions(root: XmlNode): boolean {
  const { gridLines, headings, horizontalCentered, verticalCentered } = root.child("printOptions").attributes;
  const setup = root.child("pageSetup");
  const { blackAndWhite, draft, useFirstPageNumber, pageOrder, errors = "displayed" } = setup.attributes;
  const startsLater = isTrue(useFirstPageNumber) && (setup.number("firstPageNumber") ?? 1) !== 1;
  const switches = [gridLines, headings, horizontalCentered, verticalCentered, blackAndWhite, draft];
  return switches.some(isTrue) || startsLater || pageOrder === "overThenDown" || errors !== "displayed";
}

function scaleOf(root: XmlNode, unread: Set<string>): PrintLayout["scale"] {
  const setup = root.child("pageSetup");
  if (!isTrue(root.child("sheetPr", "pageSetUpPr").attributes.fitToPage)) return setup.number("scale") || 100;
  const [wide, tall] = [setup.number("fitToWidth") ?? 1, setup.number("fitToHeight") ?? 1];
  if (wide !== 1 || tall > 1) unread.add("the fitting of a sheet to a given number of pages");
  return wide === 1 && tall === 1 ? "page" : "width";
}

/** Whole rows have no columns, and whole columns no rows. */
function rangesIn(formula: string): { rows?: Span; columns?: Span }[] {
  const span = (first?: number | null, last?: number | null): Span | undefined =>
    typeof first === "number" ? { first, count: (last ?? first) - first + 1 } : undefined;
  const tokens = tokensOf(formula).filter(({ value }) => value !== ",");
  if (!tokens.every(isReference)) return [];
  return tokens.map(({ value }) => {
    const reference = parseA1Ref(value);
    const range = reference && "range" in reference ? reference.range : undefined;
    return { rows: span(range?.top, range?.bottom), columns: span(range?.left, range?.right) };
  });
}

function printArea(formula: string, unread: Set<string>): Area | undefined {
  if (!formula) return undefined;
  const [{ rows, columns } = {}, ...others] = rangesIn(formula);
  if (rows && columns && !others.length)
    return { top: rows.first, left: columns.first, rows: rows.count, columns: columns.count };
  unread.add("print areas that are not one block of cells");
  return undefined;
}

function titlesOf(formula: string): Pick<PrintLayout, "titleRows" | "titleColumns"> {
  const ranges = rangesIn(formula);
  return {
    titleRows: ranges.find(({ columns }) => !columns)?.rows,
    titleColumns: ranges.find(({ rows }) => !rows)?.columns,
  };
}

/** Only a footer such as we write is read. */
function footerOf({ children }: XmlNode, unread: Set<string>): string | undefined {
  let footer: string | undefined;
  for (const { tag, text } of children.filter((each) => each.text)) {
    const code = unescaped(text);
    const plain = code.replace(/^&L/, "").replace(`&R${PAGE_NUMBER}`, "").replaceAll("&&", "&");
    if (tag === "oddFooter" && code === `&L${footerCode(plain)}&R${PAGE_NUMBER}`) footer = plain;
    else unread.add("page headers and footers");
  }
  return footer;
}
