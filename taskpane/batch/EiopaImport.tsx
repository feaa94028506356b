import { Button, Field, Select } from "../fluent";
import { useState } from "react";
import type { ReactElement } from "react";
import type { FileContent } from "../../src/files/readFile";
import type { Task } from "../components/useTask";
import type { Workbook } from "../../src/sheets/workbook";
import { FileButton } from "./FileButton";
import { contentOf } from "./pickedFile";
import { inWorker } from "./runInWorker";
import { writeRun } from "./runs";

export function EiopaImport({ workbook, task }: { workbook: Workbook; task: Task }): ReactElement {
  const [opened, setOpened] = useState<{ file: FileContent; currencies: string[]; currency: string }>();
  const choose = ([picked]: File[]): void =>
    task.start(async (stage) => {
      const file = await contentOf(picked);
      const currencies = await inWorker("currencies", file, stage("Reading the file"));
      setOpened({ file, currencies, currency: currencies[0] });
    });
  return (
    <>
      <p className="quiet">
        Takes one currency’s curves and parameters from a monthly Term_Structures workbook, and recomputes its shocks.
      </p>
      <div>
        <FileButton label="Open EIOPA’s workbook…" accept=".xlsx,.zip" onChoose={choose} />
      </div>
      {opened && (
        <>
          <Field label={`Currency in ${opened.file.name}`}>
            <Select value={opened.currency} onChange={(_, { value }) => setOpened({ ...opened, currency: value })}>
              {opened.currencies.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </Select>
          </Field>
          <div>
            <Button
              appearance="primary"
              onClick={() =>
                task.start(async (stage) =>
                  writeRun(
                    workbook,
                    await inWorker("eiopa", { ...opened.file, currency: opened.currency }, stage("Reading the curves")),
                    stage,
                  ),
                )
              }
            >
              Import
            </Button>
          </div>
        </>
      )}
    </>
  );
}
