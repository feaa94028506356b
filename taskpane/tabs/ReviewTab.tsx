import { Button, Link, MessageBar, MessageBarBody } from "../fluent";
import { useState } from "react";
import type { ReactElement } from "react";
import { counted } from "../../src/core/text";
import { rangeAddress } from "../../src/sheets/plan";
import { LawUsed } from "../audit/LawUsed";
import { isStuck, reEnter, reviewWorkbook } from "../../audit/review";
import type { ReviewedCell } from "../../audit/review";
import { mixedRegimes, reviewSheet, valuesUsed } from "../../audit/reviewSheet";
import { copyForReaders } from "../audit/valuesCopy";
import type { FunctionHelp } from "../catalogue";
import { TaskStatus } from "../components/TaskStatus";
import { useTask } from "../components/useTask";
import { InstallationCheck } from "../installation/InstallationCheck";
import type { Workbook } from "../../src/sheets/workbook";

const CELLS_LISTED = 200;

export function ReviewTab({
  workbook,
  catalogue,
}: {
  workbook: Workbook;
  catalogue: readonly FunctionHelp[];
}): ReactElement {
  const [cells, setCells] = useState<ReviewedCell[]>();
  const task = useTask();
  const stuck = cells?.filter(isStuck) ?? [];
  const errors = cells?.filter(({ error }) => error) ?? [];
  const doubtful = cells?.filter(({ error, warnings }) => !error && warnings.length) ?? [];
  const sound = cells?.filter(({ error, warnings }) => !error && !warnings.length) ?? [];
  // Among those, the cells that rest on unconfirmed values come first.
  sound.sort((a, b) => b.unconfirmed.length - a.unconfirmed.length);
  const mixed = cells && mixedRegimes(cells);

  const review = (): void =>
    task.start(async (stage) => setCells(await reviewWorkbook(workbook, catalogue, stage("Reading the formulas"))));
  const repair = (): void =>
    task.start(async (stage) => {
      const count = await reEnter(workbook, stuck, stage("Entering the formulas"));
      setCells(undefined);
      return `${counted(count, "formula")} entered again. Once they have calculated, review the workbook again.`;
    });
  return (
    <div className="stack">
      <h2>For readers without the add-in</h2>
      <div>
        <Button onClick={() => task.start(() => copyForReaders(workbook))}>Copy this sheet as values</Button>
      </div>
      <h2>Cells that use Provisio</h2>
      <div className="row">
        <Button appearance="primary" onClick={review}>
          Review the workbook
        </Button>
        {cells && cells.length > 0 && (
          <Button
            onClick={() => task.start(async () => `Added the sheet “${await workbook.addSheet(reviewSheet(cells))}”.`)}
          >
            List on a sheet
          </Button>
        )}
        {stuck.length > 0 && (
          <Button onClick={repair}>Re-enter {counted(stuck.length, "formula")} stuck at #NAME?</Button>
        )}
      </div>
      {cells && (
        <p role="status">
          {counted(cells.length, "formula")}, {errors.length || "none"} with an error.
          {doubtful.length > 0 && ` ${doubtful.length} with a warning.`}
          {cells.length > CELLS_LISTED && ` The first ${CELLS_LISTED} are below; a sheet lists them all.`}
        </p>
      )}
      {mixed && (
        <MessageBar intent="warning" layout="multiline">
          <MessageBarBody>{mixed}</MessageBarBody>
        </MessageBar>
      )}
      {cells && <LawUsed unconfirmed={valuesUsed(cells, "unconfirmed")} overrides={valuesUsed(cells, "overrides")} />}
      <ul className="steps">
        {[...errors, ...doubtful, ...sound]
          .slice(0, CELLS_LISTED)
          .map(({ cell, functions, regimes, error, cause, warnings, unconfirmed }) => (
            <li key={rangeAddress(cell)}>
              <Link as="button" inline onClick={() => task.start(() => workbook.select(cell))}>
                {rangeAddress(cell)}
              </Link>
              <b>{regimes.join(", ")}</b>
              <code>{functions.join(", ")}</code>
              {error && (
                <span className="quiet flagged">
                  {error} {cause}
                </span>
              )}
              {unconfirmed.length > 0 && (
                <span className="quiet flagged">Uses {counted(unconfirmed.length, "unconfirmed value")}.</span>
              )}
              {warnings.map((warning) => (
                <span key={warning} className="quiet flagged">
                  {warning}
                </span>
              ))}
            </li>
          ))}
      </ul>
      <TaskStatus task={task} />
      <InstallationCheck workbook={workbook} catalogue={catalogue} />
    </div>
  );
}
