import type { AuditedCall } from "../../src/sheets/auditSheet";
import { explain } from "../kit/explain";
import { replayOf } from "../kit/gate";
import type { EvaluatedCall } from "./operand";

/** A call with its workings, and those of the calls within it, ready for an audit sheet. */
export async function audited(call: EvaluatedCall): Promise<AuditedCall> {
  const inner = new Map<EvaluatedCall, AuditedCall>();
  for (const each of call.args.flatMap((operand) => operand?.calls ?? [])) inner.set(each, await audited(each));
  const names = replayOf(call.result)?.names ?? [];
  return {
    name: call.name,
    text: call.text,
    explanation: await explain(call.result),
    inner: [...inner.values()],
    link: (argument, cell, locate) =>
      call.args[names.indexOf(argument)]?.link(cell, (each, at) => locate(inner.get(each) as AuditedCall, at)),
  };
}
