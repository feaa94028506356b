import { Field, Select } from "../fluent";
import type { ReactElement } from "react";
import type { SourceTable } from "../../src/files/sourceTable";

const ENCODINGS = {
  "": "Detect it",
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1257": "Baltic",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  macintosh: "Mac Roman",
  shift_jis: "Japanese",
  gbk: "Chinese, simplified",
  big5: "Chinese, traditional",
  "euc-kr": "Korean",
};

export function EncodingChoice({ value, onChange }: { value: string; onChange(encoding: string): void }): ReactElement {
  return (
    <Field label="Encoding" orientation="horizontal" size="small">
      <Select value={value} onChange={(_, data) => onChange(data.value)}>
        {Object.entries(ENCODINGS).map(([name, words]) => (
          <option key={name} value={name}>
            {words}
          </option>
        ))}
      </Select>
    </Field>
  );
}

interface SheetChoiceProps {
  sheets: readonly SourceTable[];
  value: SourceTable;
  onChange(sheet: SourceTable): void;
}

export function SheetChoice({ sheets, value, onChange }: SheetChoiceProps): ReactElement {
  return (
    <Field label="Sheet" orientation="horizontal" size="small">
      <Select value={value.name} onChange={({ target }) => onChange(sheets[target.selectedIndex])}>
        {sheets.map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </Select>
    </Field>
  );
}
