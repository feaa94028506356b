import { Button } from "../fluent";
import { useState } from "react";
import type { ReactElement } from "react";
import { counted } from "../../src/core/text";
import { NOTE } from "../../src/sheets/explanation";
import type { StepRow } from "../../src/sheets/explanation";

const PAGE = 100;

/** Steps from the inputs down to the result, a page at a time. */
export function StepList({ steps: all }: { steps: readonly StepRow[] }): ReactElement {
  // The cells of a range are shown with its argument; here they would only bury the steps.
  const steps = all.filter(
    ([label, formula, , remark]) => !(label.endsWith("]") && formula.endsWith(": input") && !remark),
  );
  const [count, setCount] = useState(PAGE);
  // The last step is the result, so it stays in view however many come before it.
  const hidden = Math.max(steps.length - count - 1, 0);
  const item = ([label, formula, value, reference]: StepRow, key: number): ReactElement => (
    <li key={key}>
      {formula ? <span>{label}</span> : <strong>{label}</strong>}
      <b>{typeof value === "number" ? value.toLocaleString("en-GB", { maximumSignificantDigits: 10 }) : value}</b>
      {formula && formula !== NOTE && !formula.endsWith(": input") && <code>{formula}</code>}
      {reference && (
        <span className={label === "Warning" || /UNCONFIRMED|OVERRIDDEN/.test(reference) ? "quiet flagged" : "quiet"}>
          {reference}
        </span>
      )}
    </li>
  );
  return (
    <ol className="steps">
      {steps.slice(0, hidden ? count : undefined).map(item)}
      {hidden > 0 && (
        <li>
          <Button size="small" onClick={() => setCount(count * 3)}>
            Show more of the {counted(hidden, "step")} here
          </Button>
        </li>
      )}
      {hidden > 0 && item(steps[steps.length - 1], steps.length)}
    </ol>
  );
}
