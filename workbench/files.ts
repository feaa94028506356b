// The header's New, Open and Save.
import type { FUniver } from "@univerjs/core/facade";
import { InputError, messageOf } from "../src/core/errors";
import { LIMITS } from "../src/core/limits";
import { isExcelFile } from "../src/files/xlsx/reading/readBook";
import type { Autosave } from "./autosave";
import { openBook, openSnapshot } from "./openBook";
import { element, showNotices, showStatus } from "./page";
import { fromSaved, toSaved } from "./savedWorkbook";
import type { UniverWorkbook } from "./univerWorkbook";
import { changedResults, changesNotice, changesSheet, prepareBook } from "./xlsx/open";
import { toXlsx } from "./xlsx/save";

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export function connectFileButtons(api: FUniver, workbook: UniverWorkbook, autosave: Autosave): void {
  const picker = element<HTMLInputElement>("file");
  const showProblem = (error: unknown): void => showStatus(messageOf(error), true);

  /** Whether the user agreed. */
  function replace(what: string, open: () => void, notices: string[] = []): boolean {
    const question = `Replace the present workbook with ${what}? Whatever you have not saved to a file will be lost.`;
    if (!confirm([question, ...notices].join("\n\n"))) return false;
    open();
    autosave.changed();
    showNotices(notices);
    return true;
  }

  async function open(file: File): Promise<void> {
    if (file.size > LIMITS.fileBytes)
      throw new InputError(`${file.name} is larger than the 200 MB that the workbench opens.`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (isExcelFile(bytes) || /\.xl\w+$/i.test(file.name)) return openXlsx(file.name, bytes);
    const snapshot = fromSaved(bytes, file.name);
    replace(file.name, () => openSnapshot(api, snapshot));
  }

  async function openXlsx(name: string, bytes: Uint8Array): Promise<void> {
    const { book, losses } = await prepareBook(name, bytes, workbook);
    const notices = losses.length
      ? [`Of ${name}, the workbench leaves out: ${losses.join("; ")}. Keep the original.`]
      : [];
    if (!replace(name, () => openBook(api, book), notices)) return;
    const opened = workbook.book.getId();
    await workbook.calculated();
    const changes = workbook.book.getId() === opened ? await changedResults(book, workbook) : [];
    if (!changes.length) return;
    const list = (): void => void workbook.addSheet(changesSheet(name, changes)).catch(showProblem);
    showNotices([...notices, changesNotice(changes)], { label: "List the changed cells", run: list });
  }

  async function saveXlsx(): Promise<void> {
    await workbook.book.endEditingAsync(true);
    if (workbook.book.isCellEditing()) throw new InputError("Nothing was saved. Mend the formula first, or cancel it.");
    showStatus("Calculating, to store every result…");
    await workbook.calculation.settled({ afresh: true });
    const { bytes, losses, warnings } = toXlsx(workbook);
    download("workbook.xlsx", new Blob([bytes], { type: XLSX_TYPE }));
    showStatus("Saved as workbook.xlsx");
    const leftOut = `The .xlsx file leaves out: ${losses.join("; ")}. “Save to a file” keeps everything.`;
    const notices = losses.length ? [...warnings, leftOut] : warnings;
    if (notices.length) showNotices(notices);
    else autosave.savedToFile();
  }

  element("new").onclick = () => replace("an empty one", () => openSnapshot(api));
  element("open").onclick = () => picker.click();
  picker.onchange = () => {
    const file = picker.files?.[0];
    if (file) open(file).catch(showProblem);
    picker.value = "";
  };
  element("save").onclick = () => {
    download("workbook.provisio.json", new Blob([toSaved(workbook.book.save())], { type: "application/json" }));
    autosave.savedToFile();
  };
  element("save-xlsx").onclick = () => saveXlsx().catch(showProblem);
  element("dismiss").onclick = () => showNotices([]);
}

function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
