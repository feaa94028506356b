import { Button, Checkbox } from "../fluent";
import { useState } from "react";
import type { ReactElement } from "react";
import { NO_TABLE } from "../../jobs/request";
import { filedTemplateSheet } from "../../src/batch/filedTemplate";
import type { Job, JobParameter } from "../../src/batch/job";
import { templateSheet } from "../../src/batch/runSheets";
import { pluck } from "../../src/core/arrays";
import { rangeAddress } from "../../src/sheets/plan";
import type { SheetPlan } from "../../src/sheets/plan";
import type { Task } from "../components/useTask";
import type { Workbook } from "../../src/sheets/workbook";
import { BlobSource } from "./blobSource";
import { ColumnsForm } from "./ColumnsForm";
import { FileButton } from "./FileButton";
import { EncodingChoice, SheetChoice } from "./FileOptions";
import { ParameterField } from "./ParameterField";
import { contentOf, TABLE_FILES } from "./pickedFile";
import { inWorker } from "./runInWorker";
import { describeSource, runInWorkbook, selectedSource } from "./runs";
import type { RunSettings } from "./runs";
import { insertTemplate } from "./template";
import { mappingFor, useJobInput } from "./useJobInput";

/** For a job whose options have all its rows. */
const NO_SOURCE = { file: "The tables below", loaded: { ...NO_TABLE, name: "The tables below" }, notes: [] };

interface JobFormProps {
  workbook: Workbook;
  job: Job;
  task: Task;
  onSave(settings: RunSettings): void;
}

export function JobForm({ workbook, job, task, onSave }: JobFormProps): ReactElement {
  const { input, textFile, take, openFiles, changeColumns } = useJobInput(workbook, job, task);
  const [parameters, setParameters] = useState<Record<string, string>>({});
  const [files, setFiles] = useState<NonNullable<RunSettings["files"]>>({});
  const [strict, setStrict] = useState(false);
  // Without a main input there is no column form, but a mapping's sheet may have lines for the other tables.
  const [mappingSheet, setMappingSheet] = useState<string>();
  const fromFile = input && "file" in input.source && input.source;
  const hasRows = ({ name, streams }: JobParameter): boolean =>
    Boolean(streams && (parameters[name] || files[name]?.length));
  const source = input?.source ?? (job.severalInputs && job.parameters.some(hasRows) ? NO_SOURCE : undefined);
  const mapped = input ?? (source && { source, top: NO_TABLE, sheets: [], sheet: mappingSheet });
  const settings = source && {
    job: job.id,
    source,
    mappingFrom: mapped && mappingFor(mapped, job),
    strict: strict || undefined,
    parameters,
  };
  const usesFiles = !input || Boolean(fromFile) || Object.values(files).some((picked) => picked.length);
  const type = (name: string, value: string): void => setParameters((all) => ({ ...all, [name]: value }));

  const insert = (sheetOf: (job: Job) => SheetPlan): void =>
    task.start(async () => {
      const inserted = await insertTemplate(workbook, job, sheetOf(job), parameters);
      setParameters(inserted.parameters);
      await take({ sheet: inserted.sheet });
    });
  const pick = ({ name, streams }: JobParameter, chosen: File[]): void =>
    task.start(async () => {
      const contents = streams
        ? chosen.map((file) => ({ name: file.name, source: new BlobSource(file) }))
        : await Promise.all(chosen.map(contentOf));
      setFiles((all) => ({ ...all, [name]: contents }));
    });
  const field = (parameter: JobParameter): ReactElement => (
    <ParameterField
      key={parameter.name}
      parameter={parameter}
      typed={parameters[parameter.name] ?? ""}
      picked={pluck(files[parameter.name] ?? [], "name")}
      onType={(value) => type(parameter.name, value)}
      onPick={(chosen) => pick(parameter, chosen)}
      onSelection={() =>
        task.start(async () => type(parameter.name, `=${rangeAddress(await workbook.selection(), "$")}`))
      }
    />
  );
  // What the template needs, most runs need.
  const isMain = ({ required, sample }: JobParameter): boolean => Boolean(required ?? sample);
  const optional = job.parameters.filter((parameter) => !isMain(parameter));
  const given = optional.filter(({ name }) => parameters[name] || files[name]?.length);

  return (
    <>
      <p className="quiet">{job.description}</p>
      <div className="row">
        <Button onClick={() => task.start(async () => take(await selectedSource(workbook)))}>Use the selection</Button>
        <FileButton
          label={job.severalInputs ? "Open files…" : "Open a file…"}
          accept={TABLE_FILES}
          multiple={job.severalInputs}
          onChoose={openFiles}
        />
        <Button onClick={() => insert(templateSheet)}>Insert a template</Button>
        {job.filedTemplate && <Button onClick={() => insert(filedTemplateSheet)}>Insert a filed template</Button>}
      </div>
      <p>
        {input ? (
          <b>{describeSource(input.source)}</b>
        ) : (
          "Choose the input. One selected cell stands for its Excel table, or else its whole sheet."
        )}
      </p>
      {textFile && (
        <EncodingChoice value={textFile.encoding ?? ""} onChange={(encoding) => openFiles(textFile.files, encoding)} />
      )}
      {input && fromFile && input.sheets.length > 1 && (
        <SheetChoice
          sheets={input.sheets}
          value={fromFile.loaded}
          onChange={(loaded) =>
            task.start(() =>
              take({ ...fromFile, loaded, together: job.sheetsToRead?.(input.sheets, loaded) }, input.sheets),
            )
          }
        />
      )}
      {mapped && (
        <ColumnsForm
          workbook={workbook}
          job={job}
          task={task}
          input={mapped}
          onChange={input ? changeColumns : ({ sheet }) => setMappingSheet(sheet)}
        />
      )}
      {job.parameters.filter(isMain).map(field)}
      {optional.length > 0 && (
        <details className="folded">
          <summary>Options{given.length > 0 && `: ${given.length} given`}</summary>
          <div className="stack">{optional.map(field)}</div>
        </details>
      )}
      <Checkbox
        label="Strict: stop at any filled column that is not read"
        checked={strict}
        onChange={(_, { checked }) => setStrict(checked === true)}
      />
      <div className="row">
        <Button
          appearance="primary"
          disabled={!settings}
          onClick={() =>
            settings && task.start((stage) => runInWorkbook(workbook, { ...settings, files }, inWorker, stage))
          }
        >
          Run
        </Button>
        {settings && !usesFiles && <Button onClick={() => onSave(settings)}>Save this run</Button>}
      </div>
    </>
  );
}
