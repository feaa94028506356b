import { UNCALCULATED } from "../../../cells/cell";
import { Numbering } from "../book";
import type { Book, BookSheet, IsOurs } from "../book";
import { storedFormula } from "../formulaText";
import { Archive } from "./archive";
import { chartXml, drawingXml } from "./chart";
import { escaped, HEADER, list, RELATIONSHIPS, SCHEMAS, SPREADSHEET, tag } from "./markup";
import { printNames } from "./print";
import { sheetXml } from "./sheet";
import type { Shared } from "./sheet";
import { stylesXml } from "./styles";

const MAIN = "xl/workbook.xml";
const PROPERTIES = "docProps/app.xml";

/** The bytes of an .xlsx file. */
export function writeBook(book: Book, isOurs: IsOurs): Uint8Array<ArrayBuffer> {
  const archive = new Archive();
  const shared: Shared = { strings: new Numbering(), conditionalStyles: new Numbering(), isOurs };
  const related: [type: string, target: string][] = [];
  function addPart(type: string, target: string, xml: string | Iterable<string>): void {
    archive.add(`xl/${target}`, `spreadsheetml.${type}`, xml);
    related.push([type, target]);
  }

  archive.relate("", [
    ["officeDocument", MAIN],
    ["extended-properties", PROPERTIES],
  ]);
  archive.add(PROPERTIES, "extended-properties", propertiesXml());
  archive.add(MAIN, "spreadsheetml.sheet.main", workbookXml(book, isOurs));
  let chartsBefore = 0;
  for (const [at, sheet] of book.sheets.entries()) {
    addPart("worksheet", `worksheets/sheet${at + 1}.xml`, sheetXml(sheet, shared));
    if (sheet.charts.length) addCharts(archive, sheet, at + 1, chartsBefore);
    chartsBefore += sheet.charts.length;
  }
  addPart("styles", "styles.xml", stylesXml(book.styles, shared.conditionalStyles.items));
  addPart("sharedStrings", "sharedStrings.xml", stringsXml(shared.strings.items));
  if (book.sheets.some(({ formulas }) => formulas.some(({ spills }) => spills)))
    addPart("sheetMetadata", "metadata.xml", spillMarkXml());
  archive.relate(MAIN, related);
  return archive.finish();
}

function addCharts(archive: Archive, sheet: BookSheet, number: number, chartsBefore: number): void {
  const drawing = `drawings/drawing${number}.xml`;
  const charts = sheet.charts.map((plan, at): [string, string] => {
    const part = `charts/chart${chartsBefore + at + 1}.xml`;
    archive.add(`xl/${part}`, "drawingml.chart", chartXml(plan, sheet));
    return ["chart", `../${part}`];
  });
  archive.add(`xl/${drawing}`, "drawing", drawingXml(sheet.charts));
  archive.relate(`xl/${drawing}`, charts);
  archive.relate(`xl/worksheets/sheet${number}.xml`, [["drawing", `../${drawing}`]]);
}

function workbookXml({ sheets, names }: Book, isOurs: IsOurs): string {
  const tabs = sheets.map(({ name, isHidden, isVeryHidden }, at) => {
    const state = isHidden && (isVeryHidden ? "veryHidden" : "hidden");
    return tag("sheet", { name, sheetId: at + 1, state, "r:id": `rId${at + 1}` });
  });
  const definitions = [...names, ...sheets.flatMap(printNames)].map(({ name, formula, sheet }) => {
    const localSheetId = sheet === undefined ? undefined : sheets.findIndex((each) => each.name === sheet);
    return tag("definedName", { name, localSheetId }, escaped(storedFormula(formula, isOurs)));
  });
  const firstShown = sheets.findIndex(({ isHidden }) => !isHidden);
  const content = [
    tag("bookViews", {}, tag("workbookView", { activeTab: Math.max(firstShown, 0) })),
    tag("sheets", {}, tabs),
    definitions.length > 0 && tag("definedNames", {}, definitions),
    // Excel calculates a file of an older engine on opening, and without the add-in that would lose the results.
    tag("calcPr", { calcId: 191029, fullCalcOnLoad: sheets.some(lacksResults) }),
  ];
  return HEADER + tag("workbook", { xmlns: SPREADSHEET, "xmlns:r": RELATIONSHIPS }, content);
}

/** LibreOffice shows a formula's stored text only if the name of the file's writer begins so. */
function propertiesXml(): string {
  const writer = tag("Application", {}, "Microsoft Excel-compatible file by Provisio");
  return HEADER + tag("Properties", { xmlns: `${SCHEMAS}/officeDocument/2006/extended-properties` }, writer);
}

function lacksResults({ formulas, values }: BookSheet): boolean {
  return formulas.some(({ row, column }) => (values[row]?.[column] ?? UNCALCULATED) === UNCALCULATED);
}

function* stringsXml(strings: readonly string[]): Generator<string> {
  const STRINGS_PER_PIECE = 5000;
  yield `${HEADER}<sst xmlns="${SPREADSHEET}" uniqueCount="${strings.length}">`;
  for (let at = 0; at < strings.length; at += STRINGS_PER_PIECE) {
    const piece = strings.slice(at, at + STRINGS_PER_PIECE);
    yield piece.map((text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`).join("");
  }
  yield "</sst>";
}

/** The record that a cell's cm="1" points to: its formula spills. */
function spillMarkXml(): string {
  const abilities = "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce";
  const flags = Object.fromEntries([...abilities.split(" "), "cellMeta"].map((flag) => [flag, 1]));
  const properties = tag("xda:dynamicArrayProperties", { fDynamic: 1, fCollapsed: 0 });
  const extension = tag("extLst", {}, tag("ext", { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" }, properties));
  const content = [
    list("metadataTypes", [tag("metadataType", { name: "XLDAPR", minSupportedVersion: 120000, ...flags })]),
    tag("futureMetadata", { name: "XLDAPR", count: 1 }, tag("bk", {}, extension)),
    list("cellMetadata", [tag("bk", {}, tag("rc", { t: 1, v: 0 }))]),
  ];
  const xda = "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray";
  return HEADER + tag("metadata", { xmlns: SPREADSHEET, "xmlns:xda": xda }, content);
}
