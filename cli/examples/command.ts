import { isOurs } from "../../functions/formulas/syntax";
import { counted } from "../../src/core/text";
import { writeBook } from "../../src/files/xlsx/writing/writeBook";
import { refuseBadOutput, replaceFile } from "../output";
import { examplesBook } from "./examplesBook";

export async function writeExamples(out: string, asValues = false): Promise<void> {
  refuseBadOutput(out, [".xlsx"]);
  const book = await examplesBook();
  // The contents keep their links.
  if (asValues) for (const sheet of book.sheets.slice(1)) sheet.formulas = [];
  await replaceFile(out, writeBook(book, isOurs));
  console.error(`Wrote ${counted(book.sheets.length - 1, "example")} and their contents to ${out}.`);
}
