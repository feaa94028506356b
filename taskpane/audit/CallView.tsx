import { Button, Checkbox, Link, MessageBar, MessageBarBody } from "../fluent";
import { useState } from "react";
import type { ReactElement } from "react";
import type { EvaluatedCall } from "../../functions/formulas/operand";
import { address } from "../../src/core/notation";
import { rangeAddress } from "../../src/sheets/plan";
import type { SheetRange } from "../../src/sheets/plan";
import { StepList } from "./StepList";
import type { Precedent, TracedCall } from "../../audit/trace";

interface PrecedentsProps {
  precedents: readonly Precedent[];
  /** The sheet being traced, whose name is left out of addresses. */
  sheet: string;
  onGo(range: SheetRange): void;
}

/** Links to cells. A name or a table reference stands before the address that it means. */
export function Precedents({ precedents, sheet, onGo }: PrecedentsProps): ReactElement {
  return (
    <span className="row">
      {precedents.map(({ text, range }) => {
        const where = range.sheet === sheet ? address(range) : rangeAddress(range);
        return (
          <Link key={text} as="button" inline onClick={() => onGo(range)}>
            {text.replaceAll("$", "").endsWith(address(range)) ? where : `${text} (${where})`}
          </Link>
        );
      })}
    </span>
  );
}

interface CallViewProps extends Omit<PrecedentsProps, "precedents"> {
  call: TracedCall;
  open: boolean;
  onAudit(call: EvaluatedCall): void;
}

export function CallView({
  call: { name, args, evaluated, steps, stepsToCell, problem },
  open,
  onAudit,
  ...links
}: CallViewProps): ReactElement {
  const [onlyThisCell, setOnlyThisCell] = useState(true);
  return (
    <details open={open}>
      <summary>{name}</summary>
      <div className="stack">
        {problem && (
          <MessageBar intent="warning" layout="multiline">
            <MessageBarBody>{problem}</MessageBarBody>
          </MessageBar>
        )}
        {evaluated && (
          <div>
            <Button appearance="primary" onClick={() => onAudit(evaluated)}>
              Write an audit sheet
            </Button>
          </div>
        )}
        <h3>Arguments</h3>
        <ul className="steps">
          {args.map(({ name: argument, text, value, precedents }) => (
            <li key={argument}>
              <span>{argument}</span>
              <Precedents precedents={precedents} {...links} />
              {text !== value && text !== precedents[0]?.text && !text.startsWith("{") && <code>{text}</code>}
              <span className="quiet">{value}</span>
            </li>
          ))}
        </ul>
        {steps.length > 0 && <h3>Steps</h3>}
        {stepsToCell && (
          <Checkbox
            label="Only those behind this cell"
            checked={onlyThisCell}
            onChange={() => setOnlyThisCell(!onlyThisCell)}
          />
        )}
        {steps.length > 0 && <StepList steps={(onlyThisCell && stepsToCell) || steps} />}
      </div>
    </details>
  );
}
