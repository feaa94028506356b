// What options and guarantees add to a run's value (33, B48). A stochastic model supplies it, since one set of flows cannot.
import type { Group } from "../book";
import type { Valued } from "../models/positionSteps";
import type { Run } from "./bases";
import type { Sums } from "./totals";

/** At start, at recognition and at end, on the current curve. They are never discounted. */
export interface TimeValues {
  openingTimeValue: number;
  newTimeValue: number;
  closingTimeValue: number;
}

export function timeValuesOf({ ledger }: Group, sums: Sums, hasOutturn: boolean): TimeValues {
  function beyond(valueOfRows: number, run: Run): number {
    const supplied = ledger.supplied?.[run];
    if (!supplied) return 0;
    return supplied.type === "Time value" ? supplied.amount : supplied.amount - valueOfRows;
  }
  const openingTimeValue = beyond(sums.runPvfcf, "opening");
  const newTimeValue = beyond(sums.newRunOutflows + sums.newRunAcquisition - sums.newRunPremiums, "new");
  const asExpected = sums.futureUnits > 0 ? openingTimeValue + newTimeValue : 0;
  const closingTimeValue = hasOutturn ? beyond(sums.futureNet, "closing") : asExpected;
  return { openingTimeValue, newTimeValue, closingTimeValue };
}

/** What a formula adds for a time value: nothing, in a group that supplies none. */
export function plusTimeValue({ ledger }: Group, name: keyof TimeValues): string {
  return ledger.supplied ? ` + ${name}` : "";
}

export function timeValueFormulas({ ledger }: Group, values: TimeValues, hasOutturn: boolean): Valued[] {
  function beyond(valueOfRows: string, run: Run): string {
    const type = ledger.supplied?.[run]?.type;
    if (!type) return "0";
    const supplied = `SUMPRODUCT((run = "${run}") * (type = "${type}") * amount)`;
    return type === "Time value" ? supplied : `${supplied} - ${valueOfRows}`;
  }
  const step = (name: keyof TimeValues, when: string, formula: string): Valued => ({
    name,
    label: `Time value of options and guarantees, ${when}`,
    formula,
    value: values[name],
    paragraph: "B48",
  });
  const asExpected = "IF(futureUnits > 0, openingTimeValue + newTimeValue, 0)";
  return [
    step("openingTimeValue", "at start", beyond("runPvfcf", "opening")),
    step("newTimeValue", "of new contracts", beyond("(newRunOutflows + newRunAcquisition - newRunPremiums)", "new")),
    step("closingTimeValue", "at end", hasOutturn ? beyond("futureNet", "closing") : asExpected),
  ];
}
