// The sheet that a check leaves. It holds no formula, so it never changes, and nothing of the user's workbook.
import packageJson from "../../package.json";
import { counted } from "../../src/core/text";
import { SheetBuilder } from "../../src/sheets/builder";
import type { Environment } from "../../src/sheets/inspector";
import type { LookName } from "../../src/sheets/looks";
import type { SheetPlan } from "../../src/sheets/plan";
import type { Finding, Verdict } from "./finding";

const LOOK_OF: Record<Verdict, LookName | undefined> = {
  Failed: "warning",
  Warning: "marked",
  "Not checked": "marked",
  Passed: undefined,
};

/** In pixels. */
const WIDTHS = { check: 340, detail: 520 };

const METHOD =
  "Examples are compared with their published figures. A function's samples are compared, to nine digits, with what " +
  "the same release works out in the pane: that tests the way through the spreadsheet, not the method.";

const having = (findings: readonly Finding[], wanted: Verdict): Finding[] =>
  findings.filter(({ verdict }) => verdict === wanted);

/** "Of 140 checks, 138 passed and none failed. 2 could not be checked here." */
export function summaryOf(findings: readonly Finding[]): string {
  const count = (verdict: Verdict): number => having(findings, verdict).length;
  return [
    `Of ${counted(findings.length, "check")}, ${count("Passed") || "none"} passed and ${count("Failed") || "none"} failed.`,
    ...(count("Warning") ? [`${count("Warning")} gave a warning.`] : []),
    ...(count("Not checked") ? [`${count("Not checked")} could not be checked here.`] : []),
  ].join(" ");
}

export function recordSheet(findings: readonly Finding[], environment: Environment, time: Date): SheetPlan {
  const [day, clock] = time.toISOString().split("T");
  const sheet = new SheetBuilder(`Installation ${day}`);
  sheet.put(0, 0, "Installation record", "title");
  sheet.put(1, 0, summaryOf(findings), having(findings, "Failed").length ? "warning" : "strong");
  sheet.paragraph(2, METHOD, "note");
  let row = 4;
  for (const [label, text] of Object.entries({ Checked: `${day} ${clock.slice(0, 5)} UTC`, ...factsOf(environment) })) {
    sheet.label(row, 0, label, "strong");
    sheet.paragraph(row++, text, undefined, 1);
  }
  row++;
  for (const [column, header] of ["Check", "Verdict", "What was found"].entries())
    sheet.header(row, column, header, { ofLabels: true });
  sheet.print({
    orientation: "portrait",
    titleRows: { first: row, count: 1 },
    footer: `Provisio ${packageJson.version}, checked on ${day}`,
  });
  // What needs attention comes first.
  for (const verdict of Object.keys(LOOK_OF) as Verdict[]) {
    for (const { check, detail } of having(findings, verdict)) {
      sheet.longLabel(++row, 0, check, WIDTHS.check);
      sheet.label(row, 1, verdict, LOOK_OF[verdict]);
      sheet.longLabel(row, 2, detail, WIDTHS.detail);
    }
  }
  return sheet.finish();
}

function factsOf({ host, platform, language, decimalSeparator }: Environment): Record<string, string> {
  const page = typeof location === "undefined" ? undefined : location;
  return {
    Release: `Provisio ${packageJson.version}`,
    Host: host,
    Platform: platform,
    Language: language,
    "Decimal separator": { ".": "Point", ",": "Comma" }[decimalSeparator] ?? decimalSeparator,
    ...(page && {
      // Without the query, which Office fills with details of its own.
      "Loaded from": page.origin + page.pathname,
      "Browser engine": navigator.userAgent,
    }),
  };
}
