// The technical provisions: best estimates by group, and the risk margin.
import { RM_COC } from "../../../functions/calculations";
import type { ResultTable } from "../../../src/batch/job";
import { sum } from "../../../src/core/arrays";
import type { SheetPlan } from "../../../src/sheets/plan";
import type { InsurerRiskMargin } from "../../../src/solvency/insurer/steps/referenceUndertaking";
import type { QuarterEnd } from "../quarterEnd";
import { partOf } from "./moduleSheet";
import type { ModuleSheet } from "./moduleSheet";
import { RATE, ReturnSheet, WHOLE, withoutUnused } from "./returnSheet";
import type { Table } from "./returnSheet";

export function provisionsSheet(run: QuarterEnd, byLine: ResultTable): SheetPlan {
  const { groups, units } = run.current.valuation.provisions;
  const subtitle =
    "A best estimate is the present value of a group's run Base. Recoverables are the ceded part, with its adjustment for default.";
  const sheet = new ReturnSheet(run, "Provisions", "Technical provisions", subtitle);
  sheet.heading("By line");
  writeWithTotal(sheet, byLine);
  sheet.heading("By group");
  const rows = groups.map(({ group, base, defaultAdjustment, recoverables }) => [
    ...[group.name, base.amount, base.discretionary, base.ceded, defaultAdjustment, recoverables],
    ...[group.line, group.currency],
  ]);
  if (units) rows.push(["Units, equal to their assets", units, 0, 0, 0, 0, "Unit-linked", ""]);
  const headers = [
    "Group",
    "Best estimate",
    "Of which bonuses",
    "Ceded",
    "Default adjustment",
    "Recoverables",
    "Line",
    "Currency",
  ];
  writeWithTotal(sheet, withoutUnused({ headers, rows }, ["Of which bonuses"]));
  return sheet.finish();
}

function writeWithTotal(sheet: ReturnSheet, { headers, rows }: Table): void {
  const totals = headers.map((_, at) =>
    typeof rows[0]?.[at] === "number" ? sum(rows.map((row) => Number(row[at]))) : "",
  );
  sheet.markRow(sheet.columns({ headers, rows: [...rows, ["Total", ...totals.slice(1)]] }), rows.length, "total");
}

export function writeRiskMargin(
  sheet: ModuleSheet,
  { driver, futureScr, curve, margin, byLine }: InsurerRiskMargin,
): void {
  // The cost of year t's capital falls due at t + 1.
  const rateFor = (year: number): number => curve.discount(year + 1) ** (-1 / (year + 1)) - 1;
  const runOff = {
    headers: ["Year", "Driver", "SCR", "Zero rate to the year's end"],
    rows: futureScr.map((scr, year) => [year, driver[year], scr, rateFor(year)]),
    formats: { Year: WHOLE, "Zero rate to the year's end": RATE },
  };
  sheet.heading("Each line's share");
  const rows = [...byLine].map(([line, share]) => [line, share.standAlone, share.margin]);
  writeWithTotal(sheet, { headers: ["Line", "Stand-alone charge", "Risk margin"], rows });
  sheet.calculation({
    title: "The cost of capital",
    by: { RM_COC },
    figures: [["Risk margin", margin.total]],
    totals: ["Risk margin"],
    inputs() {
      const note =
        "The reference undertaking's SCR, from its own sheet, runs off with the driver. The rates are the basic ones.";
      const table = sheet.inputTable(note, runOff);
      const column = (left: number): typeof table =>
        partOf(table, { top: 1, left, rows: futureScr.length, columns: 1 });
      return [column(2), column(3), sheet.regime];
    },
  });
}
