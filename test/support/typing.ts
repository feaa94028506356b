// The workbench without its user interface, driven by edits alone: nothing here asks for a calculation.
import { isOurs } from "../../functions/formulas/syntax";
import { readBook } from "../../src/files/xlsx/reading/readBook";
import { openBook } from "../../workbench/openBook";
import { prepareBook } from "../../workbench/xlsx/open";
import { toXlsx } from "../../workbench/xlsx/save";
import { toArea } from "../../workbench/univerSheet";
import { headlessWorkbench } from "./univer";

export function typingBench() {
  const bench = headlessWorkbench();
  const { workbook, api } = bench;
  const sheet = () => workbook.book.getSheets()[0];
  const ended = () =>
    new Promise((resolve) => (workbook.calculation.onChange = () => workbook.calculation.isRunning || resolve()));
  return {
    ...bench,
    sheet,
    async type(cells) {
      for (const [address, text] of Object.entries(cells)) {
        if (text === null) sheet().getRange(address).clearContent();
        else sheet().getRange(address).setValue(text);
      }
      await ended();
    },
    async open(bytes) {
      const prepared = await prepareBook("book.xlsx", bytes, workbook);
      openBook(api, prepared.book);
      await ended();
      return prepared;
    },
    read: (address) => workbook.cells(sheet(), toArea(sheet().getRange(address).getRange())).flat(),
    saved() {
      const { bytes, ...said } = toXlsx(workbook);
      return { ...readBook("saved.xlsx", bytes, { isOurs }), ...said, bytes };
    },
  };
}
