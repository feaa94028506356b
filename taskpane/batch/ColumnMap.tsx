import { Fragment, useState } from "react";
import type { ReactElement } from "react";
import { isDateText } from "../../src/cells/dateText";
import { columnsOf } from "../../src/cells/tables/layout";
import type { TableLayout } from "../../src/cells/tables/layout";
import { LEFT_OUT } from "../../src/cells/tables/mapping/mapping";
import { listed } from "../../src/core/text";
import { Button, Input, Select } from "../fluent";
import { undecidedIn } from "./columnLines";
import type { ColumnLine } from "./columnLines";

interface ColumnMapProps {
  layout: TableLayout<string>;
  lines: readonly ColumnLine[];
  onChange(lines: ColumnLine[]): void;
}

/** A longer list starts folded, if nothing in it is in doubt. */
const MOST_SHOWN = 12;

/** What each of the input's columns is taken for, open to correction. */
export function ColumnMap({ layout, lines, onChange }: ColumnMapProps): ReactElement {
  const undecided = undecidedIn(lines);
  const read = lines.filter(({ column }) => column && column !== LEFT_OUT);
  const needed = layout.required.filter((name) => !read.some(({ column }) => column === name));
  const added = columnsOf(layout).filter((name) => read.filter(({ column }) => column === name).length > 1);
  const change = (line: ColumnLine, part: Partial<ColumnLine>): void =>
    onChange(lines.map((each) => (each === line ? { ...each, ...part } : each)));
  const leaveOutRest = (): void => onChange(lines.map((line) => ({ ...line, column: line.column || LEFT_OUT })));
  // Once open, it stays so while the user puts it right.
  const [startsOpen] = useState(undecided.length > 0 || needed.length > 0 || lines.length <= MOST_SHOWN);
  return (
    <details open={startsOpen}>
      <summary>Columns: {read.length} understood</summary>
      <div className="stack">
        <div className="columns">
          <span className="quiet">Yours</span>
          <span className="quiet">Is read as</span>
          <span className="quiet">Scale</span>
          {lines.map((line) => (
            <Fragment key={line.header}>
              <span className={line.column ? undefined : "flagged"}>{line.header}</span>
              <Select
                size="small"
                aria-label={line.header}
                value={line.column}
                onChange={(_, { value }) => change(line, { column: value })}
              >
                <option value="">Choose…</option>
                <option value={LEFT_OUT}>(left out)</option>
                {[...(isDateText(line.header) ? [line.header] : []), ...columnsOf(layout)].map((name) => (
                  <option key={name}>{name}</option>
                ))}
              </Select>
              <Input
                size="small"
                aria-label={`Scale of ${line.header}`}
                value={line.scale}
                disabled={line.column === LEFT_OUT}
                onChange={(_, { value }) => change(line, { scale: value })}
              />
              {(!line.column || !/^(Holds|Empty)/.test(line.note)) && <span className="quiet sample">{line.note}</span>}
            </Fragment>
          ))}
        </div>
        {needed.length > 0 && <p className="flagged">Still needed: {listed(needed, "and")}.</p>}
        {added.length > 0 && <p className="quiet">Several columns are added up for {listed(added, "and")}.</p>}
        {undecided.length > 0 && (
          <div className="row">
            <span className="quiet">Not read: {undecided.join(", ")}.</span>
            <Button size="small" onClick={leaveOutRest}>
              Leave {undecided.length > 1 ? "these" : "it"} out
            </Button>
          </div>
        )}
      </div>
    </details>
  );
}
