// A whole workbook, where a job reads only one sheet's values. Nothing in it is run or fetched.
import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";
import { parseDate } from "numfmt";
import { InputError } from "../../../core/errors";
import { LIMITS } from "../../../core/limits";
import { address, cellAt } from "../../../core/notation";
import type { Area } from "../../../core/notation";
import { show } from "../../../core/text";
import { emptySheet, resultArea } from "../book";
import type { Book, BookFormula, BookSheet, DefinedName, IsOurs } from "../book";
import { typedFormula } from "../formulaText";
import { Package } from "../package";
import { areaOf, readSheet } from "../sheet";
import type { SheetContext, StoredFormula } from "../sheet";
import { openWorkbook } from "../workbook";
import type { SheetPart } from "../workbook";
import { isTrue, unescaped } from "../xml";
import { readCharts } from "./charts";
import { readConditionalFormats, readView, rowOf } from "./layout";
import { readPrintLayout } from "./print";
import { readStyles } from "./styles";
import type { Styles } from "./styles";
import { treeOf } from "./tree";
import type { XmlNode } from "./tree";
import { GROUPED, unreadElements, unreadParts, unreadSettings } from "./unread";

export interface OpenedBook extends Book {
  tables: StoredTable[];
  countsFrom1904: boolean;
  /** What else the file holds, in a user's words: "pivot tables". */
  unread: Set<string>;
}

export interface StoredTable {
  name: string;
  sheet: string;
  /** With its header and totals. */
  area: Area;
  hasHeaders: boolean;
  hasTotals: boolean;
  columns: string[];
}

interface ReadOptions {
  isOurs: IsOurs;
  /** Leaves dates that count from 1904 as they are, which is how Excel passes them to a function. */
  datesAsStored?: boolean;
  /** Unpacked, for a reader that takes less than the command does. */
  mostBytes?: number;
}

const CHANGING_FONT = /<(\w+:)?rPr>/;
const CHANGING_FONTS = "fonts that change within a cell";

/** `name` says in messages what is being opened. */
export function readBook(name: string, bytes: Uint8Array, options: ReadOptions): OpenedBook {
  try {
    refuseOtherFiles(bytes);
    const archive = new Package(bytes);
    const { mostBytes = Infinity } = options;
    if (archive.size > mostBytes)
      throw new InputError(`It is too large: it unpacks to more than ${mostBytes / 1e6} MB. Use the command line.`);
    return new BookReading(archive, options).book;
  } catch (error) {
    throw new InputError(`${name}: ${error instanceof InputError ? error.message : "It is damaged or cut short."}`);
  }
}

/** Whether the bytes begin as a zip archive does, or as the container of an old or encrypted workbook. */
export function isExcelFile([first, second]: Uint8Array): boolean {
  return (first === 0x50 && second === 0x4b) || (first === 0xd0 && second === 0xcf);
}

function refuseOtherFiles(bytes: Uint8Array): void {
  if (!bytes.length) throw new InputError("It is empty.");
  if (bytes.length > LIMITS.fileBytes) throw new InputError("It is larger than 200 MB. Split it.");
  if (!isExcelFile(bytes)) throw new InputError("It is not an .xlsx workbook. Open it in Excel, and save it as one.");
  if (bytes[0] === 0xd0)
    throw new InputError("It is encrypted with a password, or is an old .xls workbook. Save it as .xlsx without one.");
}

class BookReading {
  readonly book: OpenedBook;
  private readonly styles: Styles;
  private readonly context: SheetContext;

  constructor(
    private readonly archive: Package,
    private readonly options: ReadOptions,
  ) {
    const { main, related, textOf, context, parts } = openWorkbook(archive);
    const root = treeOf(archive.text(main));
    const unread = new Set([...unreadParts([...related, ...archive.relationships("")]), ...unreadSettings(root)]);
    this.styles = readStyles(treeOf(textOf("styles")), treeOf(textOf("theme")), unread);
    this.context = options.datesAsStored ? { ...context, stylesOf1904: undefined } : context;
    const countsFrom1904 = context.stylesOf1904 !== undefined;
    this.book = { sheets: [], names: [], styles: this.styles.cells, tables: [], countsFrom1904, unread };
    if (CHANGING_FONT.test(textOf("sharedStrings") ?? "")) unread.add(CHANGING_FONTS);
    this.book.names = this.names(root);
    this.book.sheets = parts.map((part) => this.sheet(part, namesOf(root, part.name)));
  }

  private names(root: XmlNode): DefinedName[] {
    const tabs = root.child("sheets").children;
    return root.child("definedNames").children.flatMap((each) => {
      const name = unescaped(each.attributes.name ?? "");
      // Excel's own bookkeeping, and the print layout.
      if (/^_xl/i.test(name)) return [];
      if (isTrue(each.attributes.hidden)) this.book.unread.add("the hiding of names");
      const sheet = tabs[each.number("localSheetId") ?? -1]?.attributes.name;
      return { name, formula: this.typed(each.text), sheet: sheet && unescaped(sheet) };
    });
  }

  private sheet({ name, part, isHidden, isVeryHidden }: SheetPart, names: readonly XmlNode[]): BookSheet {
    const { archive, book } = this;
    const xml = archive.text(part);
    const root = treeOf(xml.replace(/<(\w+:|)sheetData>.*<\/\1sheetData>/s, ""));
    const sheet: BookSheet = { ...emptySheet(name), ...readView(root), isHidden, isVeryHidden };
    sheet.tabColour = this.styles.colourOf(root.child("sheetPr", "tabColor"));
    sheet.print = readPrintLayout(root, names, book.unread);
    if (xml.includes("rPr>") && CHANGING_FONT.test(xml)) book.unread.add(CHANGING_FONTS);
    this.readCells(sheet, xml);
    const related = archive.relationships(part);
    for (const what of [...unreadParts(related), ...unreadElements(root)]) book.unread.add(what);
    sheet.conditionalFormats = readConditionalFormats(root, this.styles.conditional, book.unread);
    for (const format of sheet.conditionalFormats) format.formulas = format.formulas.map((text) => this.typed(text));
    for (const { type, part: target } of related) {
      if (type === "drawing") sheet.charts.push(...readCharts(archive, target, name, book.unread));
      if (type === "table") book.tables.push(tableOf(treeOf(archive.text(target)), name));
    }
    return sheet;
  }

  private readCells(sheet: BookSheet, xml: string): void {
    const { unread } = this.book;
    const isoDates: [row: number, column: number][] = [];
    const { values, formulas, merged } = readSheet(sheet.name, xml, this.context, {
      row(row, attributes) {
        const line = rowOf(attributes);
        if (Number(attributes.outlineLevel)) unread.add(GROUPED);
        if (line) sheet.rows.set(row, line);
      },
      cell(row, column, { s: style, t: type }) {
        if (Number(style)) (sheet.styles[row] ??= [])[column] = Number(style);
        if (type === "e") sheet.errors.add(address(cellAt(row, column)));
        if (type === "d") isoDates.push([row, column]);
      },
    });
    for (const [row, column] of isoDates) {
      const serial = parseDate(String(values[row]?.[column]).replace("T", " ").replace("Z", ""))?.value;
      if (serial !== undefined) values[row][column] = serial;
    }
    Object.assign(sheet, { values, merged, formulas: this.unshared(formulas, sheet.name) });
  }

  /** A formula that was filled down is stored once, and its other cells only point to it. */
  private unshared(formulas: readonly StoredFormula[], sheet: string): BookFormula[] {
    const relative = new Map<string | undefined, string>();
    for (const { row, column, text, shared } of formulas) {
      if (shared !== undefined && text)
        relative.set(shared, translateFormulaToR1C1(this.typed(text), address(cellAt(row, column))));
    }
    let arrayCells = 0;
    return formulas.flatMap((formula) => {
      const { row, column, text, shared, array, spills, isDataTable } = formula;
      const place = address(cellAt(row, column));
      const { top, left, rows, columns } = resultArea(formula);
      arrayCells += rows * columns;
      if (top !== row || left !== column || !(rows > 0 && columns > 0 && arrayCells <= LIMITS.fileCells))
        throw new InputError(`It is damaged: the array formula in ${place} of ${show(sheet)} has no proper range.`);
      if (isDataTable) this.book.unread.add("what-if data tables, of which the values stay");
      if (text) return { row, column, text: this.typed(text), array, spills };
      if (shared === undefined) return [];
      const source = relative.get(shared);
      if (source === undefined) throw new InputError(`It is damaged: ${place} of ${show(sheet)} has lost its formula.`);
      return { row, column, text: translateFormulaToA1(source, place) };
    });
  }

  private typed(stored: string): string {
    return typedFormula(unescaped(stored).replace(/^=/, ""), this.options.isOurs);
  }
}

/** The defined names that belong to one sheet. */
function namesOf(workbook: XmlNode, sheet: string): XmlNode[] {
  const at = workbook
    .child("sheets")
    .children.findIndex(({ attributes }) => unescaped(attributes.name ?? "") === sheet);
  return workbook.child("definedNames").children.filter((each) => each.number("localSheetId") === at);
}

function tableOf(table: XmlNode, sheet: string): StoredTable {
  const { displayName, name = "", ref } = table.attributes;
  return {
    name: unescaped(displayName ?? name),
    sheet,
    area: areaOf(ref),
    hasHeaders: table.number("headerRowCount") !== 0,
    hasTotals: Boolean(table.number("totalsRowCount")),
    columns: table.all("tableColumn").map(({ attributes }) => unescaped(attributes.name ?? "")),
  };
}
