// The workbook of a quarter-end: first the board's pages, then the sheets from which an auditor can follow each figure.
import type { ResultTable } from "../../../src/batch/job";
import type { SheetPlan } from "../../../src/sheets/plan";
import { portfolioScr } from "../../../src/solvency/market/book/portfolioScr";
import type { QuarterEnd } from "../quarterEnd";
import type { ViewName } from "../views";
import { sensitivitiesSheet, summarySheet, walksSheet } from "./analyses";
import type { Views } from "./analyses";
import { basisSheet } from "./basis";
import type { RunRecord } from "./basis";
import { writeDeferredTax, writeMcr, writeOwnFunds, writeScr } from "./capital";
import { writeDefault } from "./counterparty";
import { assetSheets, writeMarket } from "./market";
import { ModuleSheet } from "./moduleSheet";
import { overviewSheet } from "./overview";
import { provisionsSheet, writeRiskMargin } from "./provisions";
import { TEMPLATES, templateSheet } from "./templates";
import type { TemplateName } from "./templates";
import { writeCatastrophe, writeHealth, writeLife, writeNonLife } from "./underwriting";

/** `views` are all that the inputs allow. */
export function packSheets(run: QuarterEnd, views: Views, record: RunRecord): SheetPlan[] {
  const view = (name: ViewName): ResultTable => views.get(name) as ResultTable;
  const { valuation } = run.current;
  const { underwriting, riskMargin: reference, market } = valuation;
  const { business } = valuation.insurer;
  const ofAssets = portfolioScr(market.book);

  /** None for a module that the insurer does not have. */
  function moduleSheet(name: string, title: string, write: (sheet: ModuleSheet) => void): SheetPlan[] {
    const sheet = new ModuleSheet(run, name, title);
    const top = sheet.row;
    write(sheet);
    return sheet.row > top ? [sheet.finish()] : [];
  }

  return [
    overviewSheet(run, record),
    (Object.keys(TEMPLATES) as TemplateName[]).map((name) => templateSheet(run, name, view(name))),
    basisSheet(run, record),
    summarySheet(run, view("summary")),
    sensitivitiesSheet(run, views),
    walksSheet(run, views),
    moduleSheet("Own funds", "Own funds", (sheet) => writeOwnFunds(sheet, valuation)),
    moduleSheet("SCR", "Solvency capital requirement", (sheet) => {
      writeScr(sheet, valuation.scr, (module) => `Sheet ${module}`);
      writeDeferredTax(sheet, valuation);
    }),
    moduleSheet("MCR", "Minimum capital requirement", (sheet) => writeMcr(sheet, valuation)),
    moduleSheet("Market", "Market module", (sheet) => writeMarket(sheet, market, ofAssets)),
    moduleSheet("Default", "Default module", (sheet) => writeDefault(sheet, valuation.counterparty)),
    moduleSheet("Life", "Life module", (sheet) => writeLife(sheet, underwriting)),
    moduleSheet("Health", "Health module", (sheet) => writeHealth(sheet, underwriting, business)),
    moduleSheet("Non-life", "Non-life module", (sheet) => writeNonLife(sheet, underwriting, business)),
    moduleSheet("Catastrophe risk", "Non-life and health catastrophes", (sheet) =>
      writeCatastrophe(sheet, underwriting, business),
    ),
    provisionsSheet(run, view("provisions")),
    moduleSheet("Risk margin", "Risk margin", (sheet) => writeRiskMargin(sheet, reference)),
    moduleSheet(
      "Reference undertaking",
      "The SCR behind the risk margin: no VA, new business or market risk",
      (sheet) => {
        writeScr(sheet, reference.scr, () => "Below");
        writeDefault(sheet, reference.counterparty);
        writeLife(sheet, reference.underwriting);
        writeHealth(sheet, reference.underwriting, business);
        writeNonLife(sheet, reference.underwriting, business);
      },
    ),
    assetSheets(run, ofAssets),
  ].flat();
}
