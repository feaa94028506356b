import { useEffect, useState } from "react";
import type { ReactElement } from "react";
import { SOLVENCY_JOB } from "../../jobs/solvency";
import { INSURER_TEMPLATES } from "../../jobs/solvency/template";
import { pluck } from "../../src/core/arrays";
import { listed } from "../../src/core/text";
import type { FileContent } from "../../src/files/readFile";
import type { Workbook } from "../../src/sheets/workbook";
import { someOf } from "../../src/solvency/insurer/checks/words";
import type { Task } from "../components/useTask";
import { Button } from "../fluent";
import { FileButton } from "./FileButton";
import { InsurerMapping } from "./InsurerMapping";
import { insertInsurer, runInsurer, sheetsIn } from "./insurerRuns";
import type { WorkbookSheets } from "./insurerRuns";
import { ParameterField } from "./ParameterField";
import { contentOf, TABLE_FILES } from "./pickedFile";
import { inWorker } from "./runInWorker";

const NO_SHEETS: WorkbookSheets = { insurer: [], mappings: [], others: [] };

/** Looked at again after each task, and as the user moves about, since sheets come, go and are renamed. */
function useSheets(workbook: Workbook, { notice }: Task): WorkbookSheets {
  const [sheets, setSheets] = useState(NO_SHEETS);
  useEffect(() => {
    // Excel does not answer while a cell is being edited, and the list can wait.
    const look = (): void => void sheetsIn(workbook).then(setSheets, () => undefined);
    look();
    return workbook.watchSelection(look);
  }, [workbook, notice]);
  return sheets;
}

/** The form of the job `solvency`, whose input is a whole insurer rather than one table. */
export function InsurerForm({ workbook, task }: { workbook: Workbook; task: Task }): ReactElement {
  const [insurer, setInsurer] = useState<FileContent[]>([]);
  const [parameters, setParameters] = useState<Record<string, string>>({});
  const [files, setFiles] = useState<Record<string, FileContent[]>>({});
  const [chosenMapping, setMappingSheet] = useState<string>();
  const sheets = useSheets(workbook, task);
  // The mapping that was kept last quarter serves until the user says otherwise.
  const mappingSheet = chosenMapping ?? sheets.mappings.findLast((name) => name.startsWith(SOLVENCY_JOB.id)) ?? "";

  const read = (chosen: File[], keep: (contents: FileContent[]) => void): void =>
    task.start(async () => keep(await Promise.all(chosen.map(contentOf))));
  const insert = (kind: string): void =>
    task.start(async (stage) => {
      const outcome = await insertInsurer(workbook, kind, stage);
      const samples = SOLVENCY_JOB.parameters.map(({ name, sample = "" }) => [name, parameters[name] || sample]);
      setParameters(Object.fromEntries(samples) as Record<string, string>);
      setInsurer([]);
      return outcome;
    });
  const run = (): void =>
    task.start((stage) => runInsurer(workbook, { insurer, parameters, files, mappingSheet }, inWorker, stage));
  const fields = (...names: string[]): ReactElement[] =>
    SOLVENCY_JOB.parameters
      .filter(({ name }) => names.includes(name))
      .map((parameter) => {
        const { name } = parameter;
        return (
          <ParameterField
            key={name}
            parameter={parameter}
            typed={parameters[name] ?? ""}
            picked={pluck(files[name] ?? [], "name")}
            onType={(text) => setParameters((all) => ({ ...all, [name]: text }))}
            onPick={(chosen) => read(chosen, (contents) => setFiles((all) => ({ ...all, [name]: contents })))}
            onSelection={() => undefined}
          />
        );
      });

  return (
    <>
      <p className="quiet">{SOLVENCY_JOB.description}</p>
      <div className="row">
        {Object.keys(INSURER_TEMPLATES).map((kind) => (
          <Button key={kind} onClick={() => insert(kind)}>
            Insert a {kind} insurer
          </Button>
        ))}
        <FileButton
          label="Open your files…"
          accept={TABLE_FILES}
          multiple
          onChoose={(chosen) => read(chosen, setInsurer)}
        />
        {insurer.length > 0 && <Button onClick={() => setInsurer([])}>Use this workbook</Button>}
      </div>
      {insurer.length ? <b>{listed(pluck(insurer, "name"), "and")}</b> : <SheetsToRead {...sheets} />}
      {fields("curves", "regime")}
      <details className="folded">
        <summary>The previous quarter{Boolean(files.previous?.length) && ": given"}</summary>
        <div className="stack">{fields("previous", "previous_curves")}</div>
      </details>
      <InsurerMapping
        workbook={workbook}
        task={task}
        insurer={insurer}
        sheets={sheets.mappings}
        chosen={mappingSheet}
        onChoose={setMappingSheet}
      />
      <div className="row">
        <Button appearance="primary" onClick={run}>
          Run
        </Button>
      </div>
    </>
  );
}

function SheetsToRead({ insurer, others }: WorkbookSheets): ReactElement {
  if (!insurer.length)
    return <p>Insert an insurer to type over, or open your own: one workbook, or all its CSV files at once.</p>;
  return (
    <div>
      <p>
        <b>This workbook’s sheets</b> {listed(insurer, "and")}.
      </p>
      {others.length > 0 && <p className="quiet">Not read: {someOf(others)}.</p>}
    </div>
  );
}
