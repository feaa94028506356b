// The header's New, Open and Save.
import type { IWorkbookData } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import { InputError, messageOf } from "../src/core/errors";
import type { Autosave, ShowStatus } from "./autosave";
import { element } from "./page";
import { fromSaved, toSaved } from "./savedWorkbook";
import type { UniverWorkbook } from "./univerWorkbook";

const LARGEST_FILE = 200e6;

/** Shows this workbook in place of any other, which stays if the new one cannot be made. */
export function openWorkbook(api: FUniver, data: Partial<IWorkbookData> = {}): void {
  const before = api.getActiveWorkbook();
  api.createWorkbook({ name: "Provisio", ...data, id: `workbook-${Date.now()}` });
  if (before) api.disposeUnit(before.getId());
}

export function connectFileButtons(api: FUniver, workbook: UniverWorkbook, autosave: Autosave, show: ShowStatus): void {
  const picker = element<HTMLInputElement>("file");

  function replace(what: string, data?: IWorkbookData): void {
    if (!confirm(`Replace the present workbook with ${what}? Whatever you have not saved to a file will be lost.`))
      return;
    openWorkbook(api, data);
    autosave.changed();
  }

  async function open(file: File): Promise<void> {
    if (file.size > LARGEST_FILE)
      throw new InputError(`${file.name} is larger than the 200 MB that the workbench opens.`);
    replace(file.name, fromSaved(new Uint8Array(await file.arrayBuffer()), file.name));
  }

  element("new").onclick = () => replace("an empty one");
  element("open").onclick = () => picker.click();
  picker.onchange = () => {
    const file = picker.files?.[0];
    if (file) open(file).catch((error: unknown) => show(messageOf(error), true));
    picker.value = "";
  };
  element("save").onclick = () => {
    const href = URL.createObjectURL(new Blob([toSaved(workbook.book.save())], { type: "application/json" }));
    Object.assign(document.createElement("a"), { href, download: "workbook.provisio.json" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    autosave.savedToFile();
  };
}
