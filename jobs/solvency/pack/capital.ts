// From the modules to the SCR, the MCR and the own funds that cover them.
import { MCR_TOTAL, SCR_OPERATIONAL, SCR_TOTAL, SII_OWN_FUNDS } from "../../../functions/calculations";
import { S_28_01 } from "../../../src/solvency/capital/mcr";
import { S_23_01 } from "../../../src/solvency/capital/ownFunds";
import type { Template } from "../../../src/solvency/capital/template";
import { S_25_01 } from "../../../src/solvency/capital/totalScr";
import type { SolvencyRequirement } from "../../../src/solvency/insurer/steps/solvencyRequirement";
import type { Valuation } from "../../../src/solvency/insurer/valuation";
import type { Figure, Listed, ModuleSheet } from "./moduleSheet";
import { RATIO } from "./returnSheet";

const MODULES = ["Market", "Default", "Life", "Health", "Non-life"];
/** SCR_TOTAL reads a net basic SCR of 0 as absent, and a spreadsheet holds no smaller number than about this. */
const ALMOST_NIL = 1e-300;

function figuresOf<Name extends string>(template: Template<Name>, amounts: Record<NoInfer<Name>, number>): Figure[] {
  return template.map(([, item, figure]) => [item, amounts[figure]]);
}

/** `sourceOf` says where a module is worked out. */
export function writeScr(sheet: ModuleSheet, scr: SolvencyRequirement, sourceOf: (module: string) => string): void {
  const { parts, total } = scr;
  const bonuses: Listed[] = [
    ["Net BSCR", Math.max(parts.netBscr, ALMOST_NIL), "The basic SCR on the net modules"],
    ["Discretionary benefits", parts.discretionaryBenefits, "The value of future bonuses"],
  ];
  const tax: Listed[] = [
    ["Tax rate", parts.taxRate, "The setting"],
    ["Justified deferred tax", parts.justifiedTax, "Deferred tax, below"],
  ];
  const items: Listed[] = [
    ...MODULES.map((module, at): Listed => [module, parts.gross[at], parts.gross[at] ? sourceOf(module) : ""]),
    ["Intangible assets", parts.intangibleAssets, parts.intangibleAssets ? "S.02.01, R0030" : ""],
    ["Operational", parts.operational, "Below"],
    ...(parts.discretionaryBenefits ? bonuses : []),
    ...(parts.taxRate ? tax : []),
    ["Add-on", parts.addOn, parts.addOn ? "The setting" : ""],
  ];
  sheet.calculation({
    title: "From the modules to the SCR",
    by: { SCR_TOTAL },
    figures: figuresOf(S_25_01, total),
    totals: ["Basic SCR", "SCR"],
    inputs: () => [sheet.inputList(items), sheet.regime],
  });
  writeOperational(sheet, scr);
}

function writeOperational(sheet: ModuleSheet, { volumes, operational, total }: SolvencyRequirement): void {
  const { premium, priorPremium, provisions, unitLinkedExpenses } = volumes;
  const items: Listed[] = [
    ["Life premium", premium.life, "Gross earned, in volumes"],
    ["Unit-linked premium", premium.unitLinked],
    ["Non-life premium", premium.nonLife],
    ["Prior life premium", priorPremium.life, "Gross prior, in volumes"],
    ["Prior unit-linked premium", priorPremium.unitLinked],
    ["Prior non-life premium", priorPremium.nonLife],
    ["Life provisions", provisions.life, "Best estimates before reinsurance"],
    ["Unit-linked provisions", provisions.unitLinked],
    ["Non-life provisions", provisions.nonLife],
    ["Unit-linked expenses", unitLinkedExpenses, "Expenses, in volumes"],
  ];
  sheet.calculation({
    title: "Operational risk",
    by: { SCR_OPERATIONAL },
    figures: Object.entries({
      "Premium charge": operational.premiumCharge,
      "Provision charge": operational.provisionCharge,
      Cap: operational.cap,
      "Unit-linked charge": operational.unitLinkedCharge,
      "SCR operational": operational.scr,
    }),
    totals: ["SCR operational"],
    inputs: () => [sheet.inputList(items), ...sheet.inputCells([["Basic SCR", total.bscr, "Above"]]), sheet.regime],
  });
}

export function writeDeferredTax(sheet: ModuleSheet, { insurer: { settings }, tax }: Valuation): void {
  if (!settings.taxRate) return;
  sheet.heading("Deferred tax");
  sheet.note(
    "The rate applies to the excess of assets less the tax net assets. An asset is limited to the future tax, and what is left of that is justified, with any liability.",
  );
  const rows = Object.entries({
    "Excess of assets, before tax": tax.excessBeforeTax,
    "Tax net assets": settings.taxNetAssets,
    "Tax rate": settings.taxRate,
    "Future tax": settings.futureTax,
    "Deferred tax liability": tax.liability,
    "Deferred tax asset": tax.asset,
    "Justified deferred tax": tax.justified,
  });
  const table = sheet.columns({ headers: ["Item", "Amount"], rows });
  sheet.markRow(
    table,
    rows.findIndex(([item]) => item === "Tax rate"),
    undefined,
    RATIO,
  );
  sheet.markRow(table, rows.length - 1, "total");
}

export function writeMcr(sheet: ModuleSheet, { mcr }: Valuation): void {
  const rows = [...mcr.nonLife, ...mcr.life].map(({ segment, provisions, premium }) => [segment, provisions, premium]);
  sheet.calculation({
    title: "From the volumes to the MCR",
    by: { MCR_TOTAL },
    figures: figuresOf(S_28_01, mcr),
    totals: ["MCR"],
    inputs: () => [
      sheet.inputTable(
        "Best estimates less recoverables, and Written and Capital at risk from volumes. Each is at least 0.",
        { headers: ["Segment", "Provisions", "Premium"], rows },
      ),
      ...sheet.inputCells([
        ["SCR", mcr.scr, "Sheet SCR"],
        ["Absolute floor", mcr.floor, "The setting MCR floor"],
      ]),
      sheet.regime,
    ],
  });
}

export function writeOwnFunds(sheet: ModuleSheet, { ownFunds: { funds, result } }: Valuation): void {
  const { basic, ancillary } = funds;
  const tiers: Listed[] = [
    ["Tier 1 unrestricted", basic.unrestricted, "S.02.01: R1000, less R0040 and dividends"],
    ["Tier 1 restricted", basic.restricted, "From other"],
    ["Tier 2", basic.tier2, "From other"],
    ["Tier 3", basic.tier3, "From other, with S.02.01's R0040"],
    ["Ancillary tier 2", ancillary.tier2, "From other"],
    ["Ancillary tier 3", ancillary.tier3, "From other"],
  ];
  const { scr, mcr } = result.amounts;
  sheet.calculation({
    title: "From the tiers to the ratios",
    by: { SII_OWN_FUNDS },
    figures: figuresOf(S_23_01, result.amounts),
    totals: ["SCR ratio"],
    inputs: () => [
      sheet.inputList(tiers),
      ...sheet.inputCells([
        ["SCR", scr, "Sheet SCR"],
        ["MCR", mcr, "Sheet MCR"],
      ]),
      sheet.regime,
    ],
  });
}
