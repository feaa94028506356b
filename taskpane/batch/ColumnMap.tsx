import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Mapping } from "../../src/batch/mapping";

interface ColumnMapProps {
  required: readonly string[];
  /** Those of the input. */
  headers: readonly string[];
  mapping: Mapping;
  onChange(mapping: Mapping): void;
}

/** How the input's columns were understood, open to correction. */
export function ColumnMap({ required, headers, mapping, onChange }: ColumnMapProps): ReactElement {
  const unread = headers.filter((header) => !Object.values(mapping).includes(header));
  return (
    <details open>
      <summary>Columns</summary>
      <div className="stack">
        {Object.entries(mapping).map(([column, header]) => (
          <Field
            key={column}
            label={column}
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
      </div>
    </details>
  );
}
