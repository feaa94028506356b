// Tries all that a program can of the spreadsheet that the pane runs in, and leaves a record. It is loaded on request.
import { InputError, messageOf } from "../../src/core/errors";
import { listed } from "../../src/core/text";
import type { Progress, Workbook } from "../../src/sheets/workbook";
import type { Performer } from "../batch/work";
import type { FunctionHelp } from "../catalogue";
import type { Notice } from "../components/useTask";
import { checkArguments, checkEmptyCells } from "./arguments";
import { checkCharts, checkFormats } from "./display";
import { CHECKED_EXAMPLES, checkExample } from "./examples";
import { failed, passed } from "./finding";
import type { Finding } from "./finding";
import { checkBatch, checkWorkings } from "./paneWork";
import { recordSheet, summaryOf } from "./record";
import { checkErrors, checkRecalculation, checkSpills } from "./results";
import { checkSamples } from "./samples";
import { checkLargeWrite, checkSettings, checkText } from "./storage";
import { Trial } from "./trial";
import type { Patience } from "./trial";

/** Checks that share a temporary sheet. */
type Part = [subject: string, check: (trial: Trial) => Promise<Finding[]>];

/** The most failures that the pane lists. The record has them all. */
const FAILURES_LISTED = 10;

export function partsFor(catalogue: readonly FunctionHelp[], perform: Performer): Part[] {
  return [
    ["recalculation", checkRecalculation],
    ["arguments", checkArguments],
    ["empty cells", checkEmptyCells],
    ["spills", checkSpills],
    ["errors", checkErrors],
    ["formats", checkFormats],
    ["charts", checkCharts],
    ["text", checkText],
    ["a large write", checkLargeWrite],
    ["saved settings", checkSettings],
    ["workings", (trial) => checkWorkings(trial, catalogue)],
    ["a batch run", (trial) => checkBatch(trial, perform)],
    ...CHECKED_EXAMPLES.map((example): Part => [
      `the example “${example.sheet}”`,
      (trial) => checkExample(trial, example),
    ]),
    ["every function", (trial) => checkSamples(trial, catalogue)],
  ];
}

/** Cancelled, or stopped by something that the user can mend, it leaves no record. */
export async function checkInstallation(
  workbook: Workbook,
  parts: readonly Part[],
  stage: (label: string) => Progress,
  patience?: Patience,
): Promise<Notice> {
  const { signal } = stage("Starting the check");
  const inspector = await workbook.inspector();
  const environment = await inspector.environment();
  if (!environment.calculatesAutomatically)
    throw new InputError(
      "Calculation is set to Manual. Choose Formulas, Calculation Options, Automatic, then try again.",
    );
  // A chart may be selected, which is no range to come back to.
  const selection = await workbook.selection().catch(() => undefined);
  const trial = new Trial(workbook, inspector, signal, patience);
  const findings: Finding[] = [];
  const leftOver: string[] = [];
  try {
    for (const [done, part] of parts.entries()) {
      stage(`Checking ${part[0]}`).report?.(done / parts.length);
      findings.push(...(await findingsOf(part, trial)));
      leftOver.push(...(await trial.cleanUp()));
    }
    const removal = leftOver.length
      ? failed(stillThere(leftOver))
      : passed("The temporary sheets and the setting are gone.");
    findings.unshift({ check: "Nothing is left behind", ...removal });
    const sheet = await workbook.addSheet(recordSheet(findings, environment, new Date()), stage("Writing the record"));
    return noticeOf(findings, `The record is on the sheet “${sheet}”.`);
  } catch (error) {
    leftOver.push(...(await trial.cleanUp()));
    if (selection) await workbook.select(selection).catch(() => undefined);
    if (leftOver.length) return { intent: "error", text: `The check was stopped. ${stillThere(leftOver)}` };
    if (signal?.aborted || error instanceof InputError) throw error;
    return { ...noticeOf(findings, `The record could not be written: ${messageOf(error)}`), intent: "error" };
  }
}

/** A fault of the host is a finding. A protected workbook, or a cell that is being edited, is not. */
async function findingsOf([subject, check]: Part, trial: Trial): Promise<Finding[]> {
  try {
    return await check(trial);
  } catch (error) {
    if (trial.signal?.aborted || error instanceof InputError) throw error;
    // Office's errors name the call that failed.
    const { code, debugInfo } = (error ?? {}) as { code?: string; debugInfo?: { errorLocation?: string } };
    const cause = [code, debugInfo?.errorLocation, messageOf(error).slice(0, 500)].filter(Boolean).join(": ");
    return [{ check: `Checking ${subject}`, ...failed(`It stopped with an error. ${cause}`) }];
  }
}

function stillThere(leftOver: readonly string[]): string {
  return `It could not remove ${listed(leftOver, "and")}. Such a sheet is safe to delete.`;
}

function noticeOf(findings: readonly Finding[], aboutRecord: string): Notice {
  const failures = findings.filter(({ verdict }) => verdict === "Failed");
  const lines = failures.slice(0, FAILURES_LISTED).map(({ check, detail }) => `${check}: ${detail}`);
  const text = [`${summaryOf(findings)} ${aboutRecord}`, ...lines].join("\n- ");
  if (failures.length) return { intent: "error", text };
  return { intent: findings.some(({ verdict }) => verdict === "Warning") ? "warning" : "success", text };
}
