// An .xlsx workbook as it is stored: its sheets' values, formulas and merged cells. Nothing in it is run or fetched.
import { InputError } from "../../core/errors";
import { show } from "../../core/text";
import { readNumberStyles } from "./numberStyles";
import type { Package, Relationship } from "./package";
import { readSheet } from "./sheet";
import type { SheetContext, StoredSheet } from "./sheet";
import { isTrue, unescaped, walk } from "./xml";

interface StoredWorkbook {
  /** By name, in order. Each is read only when it is asked for. */
  sheets: Map<string, () => StoredSheet>;
}

/** What every reading of a workbook starts from. */
interface WorkbookParts {
  main: string;
  related: Relationship[];
  /** The main part's one related part of this type, such as "styles". */
  textOf(type: string): string | undefined;
  context: SheetContext;
  parts: SheetPart[];
}

export interface SheetPart {
  name: string;
  part: string;
  isHidden: boolean;
  isVeryHidden: boolean;
}

const USUAL_MAIN_PART = "xl/workbook.xml";

/** Undefined for an archive that is no workbook. */
export function mainPartOf(archive: Package): string | undefined {
  const main = archive.relationships("").find(({ type }) => type === "officeDocument")?.part ?? USUAL_MAIN_PART;
  return archive.has(main) ? main : undefined;
}

export function readWorkbook(archive: Package): StoredWorkbook {
  const { parts, context } = openWorkbook(archive);
  return { sheets: new Map(parts.map(({ name, part }) => [name, () => readSheet(name, archive.text(part), context)])) };
}

export function openWorkbook(archive: Package): WorkbookParts {
  const main = mainPartOf(archive);
  if (!main || !/\.xml$/i.test(main)) throw new InputError("It is not an .xlsx workbook. Save it as .xlsx or CSV.");
  const related = archive.relationships(main);
  const textOf = (type: string): string | undefined => {
    const part = related.find((each) => each.type === type)?.part;
    return part === undefined ? undefined : archive.text(part);
  };
  const context: SheetContext = { strings: readSharedStrings(textOf("sharedStrings")), recalculatesOnLoad: false };
  const parts: SheetPart[] = [];
  walk(archive.text(main), {
    open(tag, attributes) {
      const { name = "", id, state = "visible", date1904, fullCalcOnLoad } = attributes();
      if (tag === "workbookPr" && isTrue(date1904)) context.stylesOf1904 = readNumberStyles(textOf("styles"));
      if (tag === "calcPr") context.recalculatesOnLoad = isTrue(fullCalcOnLoad);
      if (tag !== "sheet") return;
      const sheet = related.find((each) => each.id === id);
      // A macro sheet that Excel has emptied has no part.
      if (!sheet && id) throw new InputError(`It is damaged: the sheet ${show(name)} is missing.`);
      if (sheet?.type === "worksheet")
        parts.push({
          name: unescaped(name),
          part: sheet.part,
          isHidden: state !== "visible",
          isVeryHidden: state === "veryHidden",
        });
    },
  });
  if (!parts.length) throw new InputError("It is not an .xlsx workbook with a worksheet. Save it as .xlsx or CSV.");
  return { main, related, textOf, context, parts };
}

function readSharedStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  if (xml === undefined) return strings;
  walk(xml, {
    open(tag) {
      if (tag === "si") strings.push("");
    },
    text(tag, content) {
      if (tag === "t") strings[strings.length - 1] += content;
    },
  });
  return strings.map(unescaped);
}
