import { Button, MessageBar, MessageBarBody } from "../fluent";
import { useEffect, useState } from "react";
import type { ReactElement } from "react";
import { audited } from "../../functions/formulas/audited";
import type { EvaluatedCall } from "../../functions/formulas/operand";
import { messageOf } from "../../src/core/errors";
import { address } from "../../src/core/notation";
import { show } from "../../src/core/text";
import { auditSheet } from "../../src/sheets/auditSheet";
import { rangeAddress } from "../../src/sheets/plan";
import type { SheetRange } from "../../src/sheets/plan";
import { CallView, Precedents } from "../audit/CallView";
import { LawUsed } from "../audit/LawUsed";
import { lawUsedIn, traceCell } from "../../audit/trace";
import type { Trace } from "../../audit/trace";
import type { Signature } from "../../functions/kit/signature";
import { TaskStatus } from "../components/TaskStatus";
import { useTask } from "../components/useTask";
import { firstCell } from "../../src/sheets/workbook";
import type { Workbook } from "../../src/sheets/workbook";

/** Arrow keys pass over many cells; only the one where they stop is traced. */
const SETTLE_MS = 150;

interface TraceTabProps {
  workbook: Workbook;
  catalogue: readonly Signature[];
  /** The selection is followed only while the tab is in view. */
  shown: boolean;
}

export function TraceTab({ workbook, catalogue, shown }: TraceTabProps): ReactElement {
  const [refreshes, setRefreshes] = useState(0);
  const trace = useTraceOfSelection({ workbook, catalogue, shown }, refreshes);
  const [trail, setTrail] = useState<SheetRange[]>([]);
  const task = useTask();
  if (typeof trace === "string") return <p role="status">{trace}</p>;

  const { cell, anchor, value, formula, precedents, calls, warnings, problem } = trace;
  const back = trail.at(-1);
  function go(range: SheetRange, newTrail = [...trail, cell]): void {
    setTrail(newTrail);
    task.start(() => workbook.select(range));
  }
  const audit = (call: EvaluatedCall): void =>
    task.start(async (stage) => {
      const name = await workbook.addSheet(
        auditSheet(await audited(call), call.portable).plan,
        stage("Writing the audit sheet"),
      );
      setTrail([...trail, cell]);
      return `Added the sheet “${name}”.`;
    });
  const links = { sheet: cell.sheet, onGo: go };
  return (
    <div className="stack">
      <div className="row">
        {back && (
          <Button size="small" onClick={() => go(back, trail.slice(0, -1))}>
            ‹ Back to {address(back)}
          </Button>
        )}
        <Button size="small" onClick={() => setRefreshes(refreshes + 1)}>
          Refresh
        </Button>
      </div>
      <h2>{rangeAddress(cell)}</h2>
      <p>
        {value === null && !formula ? "The cell is empty." : <b>{show(value ?? "")}</b>}
        {address(anchor) !== address(cell) && `, spilled from ${address(anchor)}`}
      </p>
      {formula && <code>{formula}</code>}
      {[...(problem ? [problem] : []), ...warnings].map((warning) => (
        <MessageBar key={warning} intent="warning" layout="multiline">
          <MessageBarBody>{warning}</MessageBarBody>
        </MessageBar>
      ))}
      <LawUsed {...lawUsedIn(trace)} />
      {precedents.length > 0 && <Precedents precedents={precedents} {...links} />}
      {!calls.length && !problem && (
        <p className="quiet">
          {formula ? "This formula calls no Provisio function." : "It has no formula."} Select a cell that Provisio
          calculates, to see each step and its article of law.
        </p>
      )}
      {calls.map((call, at) => (
        <CallView key={`${rangeAddress(cell)} ${at}`} call={call} open={at === 0} onAudit={audit} {...links} />
      ))}
      <TaskStatus task={task} />
    </div>
  );
}

/** The trace of the selected cell, or why there is none. */
function useTraceOfSelection({ workbook, catalogue, shown }: TraceTabProps, refreshes: number): Trace | string {
  const [trace, setTrace] = useState<Trace | string>("Select a cell.");
  useEffect(() => {
    if (!shown) return undefined;
    let latest = 0;
    let timer = 0;
    async function follow(): Promise<void> {
      const request = ++latest;
      const traced = await workbook
        .selection()
        .then((range) => traceCell(workbook, catalogue, firstCell(range)))
        .catch(messageOf);
      if (request === latest) setTrace(traced);
    }
    void follow();
    const stop = workbook.watchSelection(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => void follow(), SETTLE_MS);
    });
    return () => {
      latest++;
      clearTimeout(timer);
      stop();
    };
  }, [workbook, catalogue, shown, refreshes]);
  return trace;
}
