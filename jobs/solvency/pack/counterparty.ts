// Counterparty default risk, of the insurer or of its reference undertaking.
import { SCR_DEFAULT } from "../../../functions/calculations";
import { UNRATED } from "../../../src/law/creditQuality";
import type { CounterpartyDefault } from "../../../src/solvency/insurer/steps/counterpartyDefault";
import type { ModuleSheet } from "./moduleSheet";
import { RATIO, withoutUnused } from "./returnSheet";

const OPTIONAL = ["Sector", "Risk mitigation", "Collateral", "Full collateral", "Guarantee", "Solvency ratio"];
const NOTE =
  "The rows of counterparties, and each name's cash, derivatives and mortgages from the asset lists. A reinsurer's value has its share of the recoverables. Risk mitigation is what a contract takes off the SCR.";

export function writeDefault(sheet: ModuleSheet, { exposures, risk }: CounterpartyDefault): void {
  if (!exposures.length) return;
  const rows = exposures.map((each) => [
    ...[each.name, each.type, each.value, each.step === UNRATED ? "NR" : `CQS ${each.step}`],
    ...[each.sector === "other" ? "" : each.sector, each.mitigation, each.collateral],
    ...[each.isFullCollateral ? "yes" : "", each.guarantee, each.solvencyRatio ?? ""],
  ]);
  const headers = ["Counterparty", "Type", "Value", "Rating", ...OPTIONAL];
  const table = withoutUnused({ headers, rows, formats: { "Solvency ratio": RATIO } }, OPTIONAL);
  sheet.calculation({
    title: "Counterparty default risk",
    by: { SCR_DEFAULT },
    figures: Object.entries({
      "Type 1": risk.type1,
      "Type 2": risk.type2,
      Diversification: risk.diversification,
      "SCR default": risk.scr,
      "Type 1 LGD": risk.totalLgd,
      "Type 1 deviation": risk.deviation,
    }),
    totals: ["SCR default"],
    inputs: () => [sheet.inputTable(NOTE, table), sheet.regime],
  });
}
