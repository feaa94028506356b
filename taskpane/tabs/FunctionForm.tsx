import { Button, Field, Input, Link } from "../fluent";
import { useState } from "react";
import type { ReactElement } from "react";
import { address } from "../../src/core/notation";
import { rangeAddress } from "../../src/sheets/plan";
import type { SheetRange } from "../../src/sheets/plan";
import type { FunctionHelp } from "../catalogue";
import { TaskStatus } from "../components/TaskStatus";
import { useTask } from "../components/useTask";
import { formulaFrom, isOccupied, sampleArguments } from "../insertFormula";
import { firstCell } from "../../src/sheets/workbook";
import type { Workbook } from "../../src/sheets/workbook";

interface FunctionFormProps {
  workbook: Workbook;
  help: FunctionHelp;
  onBack(): void;
}

/** A function's help, as a form that starts with working arguments and inserts the formula. */
export function FunctionForm({ workbook, help, onBack }: FunctionFormProps): ReactElement {
  const [args, setArgs] = useState(() => sampleArguments(help));
  const [occupied, setOccupied] = useState<SheetRange>();
  const task = useTask();
  const setArgument = (at: number, text: string): void =>
    setArgs((all) => all.map((old, index) => (index === at ? text : old)));
  const takeSelection = (at: number): void =>
    task.start(async () => setArgument(at, rangeAddress(await workbook.selection(), "$")));

  function insert(confirmed?: SheetRange): void {
    setOccupied(undefined);
    task.start(async () => {
      const formula = formulaFrom(help, args);
      const cell = confirmed ?? firstCell(await workbook.selection());
      if (!confirmed && (await isOccupied(workbook, cell))) {
        setOccupied(cell);
        return { intent: "warning", text: `${address(cell)} is not empty. Replace it, or select another cell.` };
      }
      await workbook.enterFormula(cell, formula);
      return `Inserted ${help.id} in ${address(cell)}.`;
    });
  }

  return (
    <div className="stack">
      <div className="row">
        <Button size="small" onClick={onBack} autoFocus>
          ‹ All functions
        </Button>
        <Link href={`reference.html#${help.id}`} target="_blank">
          Open in the reference
        </Link>
      </div>
      <h2>{help.id}</h2>
      <p>{help.description}</p>
      <p className="quiet">
        The sample values work as they stand. Type over one, or select cells and choose Selection.
      </p>
      {help.parameters.map(({ name, description, optional }, at) => (
        <Field key={name} label={optional ? `${name} (optional)` : name} hint={description}>
          <Input
            value={args[at]}
            onChange={(_, { value }) => setArgument(at, value)}
            contentAfter={
              <Button
                size="small"
                appearance="subtle"
                aria-label={`Selection for ${name}`}
                onClick={() => takeSelection(at)}
              >
                Selection
              </Button>
            }
          />
        </Field>
      ))}
      <div className="status stack">
        <div className="row">
          <Button appearance="primary" onClick={() => insert()}>
            Insert in the selected cell
          </Button>
          {occupied && <Button onClick={() => insert(occupied)}>Replace {address(occupied)}</Button>}
        </div>
        <TaskStatus task={task} />
      </div>
    </div>
  );
}
