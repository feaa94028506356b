import { useEffect, useRef, useState } from "react";
import type { ReactElement } from "react";
import type { FunctionHelp } from "../catalogue";
import { SearchableList } from "../components/SearchableList";
import type { Workbook } from "../../src/sheets/workbook";
import { FunctionForm } from "./FunctionForm";

export function FunctionsTab({
  workbook,
  catalogue,
}: {
  workbook: Workbook;
  catalogue: readonly FunctionHelp[];
}): ReactElement {
  const [open, setOpen] = useState<FunctionHelp>();
  const opener = useRef<Element>(null);
  // Back in the list, the keyboard carries on from the function that was opened.
  useEffect(() => {
    if (!open && opener.current instanceof HTMLElement) opener.current.focus();
  }, [open]);
  const entries = catalogue.map((help) => ({
    group: help.family,
    title: help.id,
    text: help.description,
    keywords: help.parameters.map(({ name }) => name).join(" "),
    choose() {
      opener.current = document.activeElement;
      setOpen(help);
    },
  }));
  return (
    <>
      <div hidden={open !== undefined}>
        <div className="stack">
          <SearchableList label="Search functions" entries={entries} />
        </div>
      </div>
      {open && <FunctionForm workbook={workbook} help={open} onBack={() => setOpen(undefined)} />}
    </>
  );
}
