import { Checkbox, Field, Select } from "../fluent";
import { useState } from "react";
import type { ReactElement } from "react";
import type { Mapping } from "../../src/batch/mapping";
import { inWords } from "./labels";

interface ColumnMapProps {
  required: readonly string[];
  /** Those of the input. */
  headers: readonly string[];
  mapping: Mapping;
  onChange(mapping: Mapping): void;
  /** Unread headers that the user says do not matter. Any other that may matter stops the run. */
  passOver: readonly string[];
  onPassOver(headers: string[]): void;
}

/** A longer list starts folded, if nothing in it is in doubt. */
const MOST_SHOWN = 12;

/** How the input's columns were understood, open to correction. */
export function ColumnMap({
  required,
  headers,
  mapping,
  onChange,
  passOver,
  onPassOver,
}: ColumnMapProps): ReactElement {
  const unread = headers.filter((header) => !Object.values(mapping).includes(header));
  const found = Object.keys(mapping).filter((column) => mapping[column]);
  const needsLook = unread.length > 0 || required.some((column) => !mapping[column]);
  // Once open, it stays so while the user puts it right.
  const [opened, setOpened] = useState(false);
  return (
    <details open={opened || needsLook || Object.keys(mapping).length <= MOST_SHOWN} onChange={() => setOpened(true)}>
      <summary>Columns: {found.length} understood</summary>
      <div className="stack">
        {Object.entries(mapping).map(([column, header]) => (
          <Field
            key={column}
            label={inWords(column)}
            orientation="horizontal"
            size="small"
            validationMessage={!header && required.includes(column) ? "Choose its column" : undefined}
          >
            <Select value={header} onChange={(_, { value }) => onChange({ ...mapping, [column]: value })}>
              <option value="">(none)</option>
              {[...new Set(headers)].map((each) => (
                <option key={each}>{each}</option>
              ))}
            </Select>
          </Field>
        ))}
        {unread.length > 0 && <p className="quiet">Not read: {unread.join(", ")}.</p>}
        {unread.length > 0 && (
          <Checkbox
            label="I have checked that these do not matter"
            checked={unread.every((header) => passOver.includes(header))}
            onChange={(_, { checked }) => onPassOver(checked ? unread : [])}
          />
        )}
      </div>
    </details>
  );
}
