import type { Row } from "../../../cells/tables/row";
import type { Group } from "../book";
import type { Run } from "./bases";
import type { SuppliedValue } from "./flowTypes";

export function supplyValue({ ledger, model }: Group, run: Run, value: SuppliedValue, row: Row<string>): void {
  const { type, amount } = value;
  if (model === "PAA") row.refuse(`a ${type} has no place in a group under the PAA.`);
  if (run === "actual" || run === "revised")
    row.refuse(`a ${type} has no place in the ${run} run. Give it for the opening, new or closing run.`);
  const earlier = ledger.supplied?.[run];
  if (earlier && earlier.type !== type)
    row.refuse(`the ${run} run has both a Time value and a Present value, which includes it. Give one of the two.`);
  ledger.supplied = { ...ledger.supplied, [run]: { type, amount: amount + (earlier?.amount ?? 0) } };
}
