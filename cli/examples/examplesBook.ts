import { EXAMPLES_BY_SUBJECT } from "../../examples";
import type { Example } from "../../examples/kit/example";
import { exampleSheet } from "../../examples/kit/layout";
import { cellAt } from "../../src/core/notation";
import type { Book, BookSheet } from "../../src/files/xlsx/book";
import { planBook } from "../../src/files/xlsx/planBook";
import { SheetBuilder } from "../../src/sheets/builder";
import { rangeAddress } from "../../src/sheets/plan";
import type { SheetPlan } from "../../src/sheets/plan";
import { calculateBook } from "./calculate";

const SUMMARY_WIDTH = 620;
const INTRODUCTION = [
  "Each sheet is a worked example. Its results are stored, so it can be read as it is.",
  "To change an input and see the rest follow, open this file in Excel with the Provisio add-in, or in the Provisio workbench. " +
    "In Excel without the add-in, a formula that is calculated again turns into an error. LibreOffice shows that error for every Provisio formula, so ask for the copy with values only.",
];

/** A contents sheet and then every example, calculated. */
export async function examplesBook(
  bySubject: Readonly<Record<string, readonly Example[]>> = EXAMPLES_BY_SUBJECT,
): Promise<Book> {
  const examples = Object.values(bySubject).flat();
  const book = planBook([{ plan: contents(bySubject) }, ...examples.map((example) => exampleSheet(example))]);
  alignToTop(book, book.sheets[0]);
  await calculateBook(book);
  return book;
}

/** A title then stands level with the first line of its summary. */
function alignToTop({ styles }: Book, sheet: BookSheet): void {
  const first = styles.length;
  styles.push(...styles.map((style) => ({ ...style, verticalAlign: "top" })));
  sheet.styles = sheet.values.map((cells, row) => cells.map((_, column) => first + (sheet.styles[row]?.[column] ?? 0)));
}

function contents(bySubject: Readonly<Record<string, readonly Example[]>>): SheetPlan {
  const sheet = new SheetBuilder("Contents");
  const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
  sheet.put(0, 0, "Provisio: worked examples", "title");
  let row = 1;
  for (const text of INTRODUCTION) sheet.paragraph(row++, text, "note");
  for (const [subject, examples] of Object.entries(bySubject)) {
    sheet.put(row + 1, 0, subject, "heading");
    row += 2;
    for (const { title, summary, sheet: name } of examples) {
      const target = `#${rangeAddress({ ...cellAt(0, 0), sheet: name })}`;
      sheet.put(row, 0, { formula: `=HYPERLINK(${quoted(target)}, ${quoted(title)})` }, "strong");
      sheet.fit(0, title);
      sheet.longLabel(row++, 1, summary, SUMMARY_WIDTH);
    }
  }
  return sheet.finish();
}
