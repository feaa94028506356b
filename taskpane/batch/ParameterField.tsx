import { Button, Field, Input, Select } from "../fluent";
import { useState } from "react";
import type { ReactElement } from "react";
import type { JobParameter } from "../../src/batch/job";
import { FileButton } from "./FileButton";
import { inWords } from "./labels";
import { TABLE_FILES } from "./pickedFile";

interface ParameterFieldProps {
  parameter: JobParameter;
  typed: string;
  /** The names of the files that stand in place of typing. */
  picked: readonly string[];
  onType(text: string): void;
  onPick(files: File[]): void;
  onSelection(): void;
}

const OWN = "(own)";

/** One parameter of a job: a choice, a value, or a table from cells, a formula or a file. */
export function ParameterField({
  parameter,
  typed,
  picked,
  onType,
  onPick,
  onSelection,
}: ParameterFieldProps): ReactElement {
  const { name, help, range, files, choices, required } = parameter;
  const label = inWords(name);
  const [wantsOwn, setWantsOwn] = useState(false);
  const isOwn = !choices || wantsOwn || picked.length > 0 || (typed !== "" && !choices.includes(typed));
  function choose(value: string): void {
    setWantsOwn(value === OWN);
    onPick([]);
    onType(value === OWN ? "" : value);
  }
  const typing = (
    <Input
      aria-label={choices && `Own ${label}`}
      value={picked.length ? picked.join(", ") : typed}
      readOnly={picked.length > 0}
      onChange={(_, { value }) => onType(value)}
    />
  );
  return (
    <div className="parameter">
      <Field label={label} hint={help}>
        {choices ? (
          <Select value={isOwn ? OWN : typed} onChange={(_, { value }) => choose(value)}>
            <option value="">{required ? "Choose…" : "The default"}</option>
            {choices.map((choice) => (
              <option key={choice}>{choice}</option>
            ))}
            {range && <option value={OWN}>From cells or a file…</option>}
          </Select>
        ) : (
          typing
        )}
      </Field>
      {choices && isOwn && typing}
      {isOwn && (range || files) && (
        <div className="row">
          {range && !picked.length && (
            <Button size="small" aria-label={`Selection for ${name}`} onClick={onSelection}>
              Selection
            </Button>
          )}
          <FileButton
            small
            label={files === "several" ? "Files…" : "File…"}
            name={`File for ${name}`}
            accept={files ? `${TABLE_FILES},.zip` : TABLE_FILES}
            multiple={files === "several"}
            onChoose={onPick}
          />
          {picked.length > 0 && (
            <Button size="small" appearance="subtle" aria-label={`Clear ${name}`} onClick={() => onPick([])}>
              Clear
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
