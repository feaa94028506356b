// A valuation in the rows and columns of the supervisory templates. The codes follow a transcription of taxonomy 2.4.
import { sum } from "../../../core/arrays";
import type { Value } from "../../../core/steps";
import { S_28_01 } from "../../capital/mcr";
import { FUNDS_ROWS, S_23_01 } from "../../capital/ownFunds";
import type { Tiers } from "../../capital/ownFunds";
import { S_25_01 } from "../../capital/totalScr";
import { LINES } from "../../underwriting/runs";
import { isSegment } from "../liabilities";
import type { Valuation } from "../valuation";
import { BALANCE_SHEET_ROWS } from "./balanceSheetRows";

export interface View {
  headers: string[];
  rows: Value[][];
}

/** A row's amounts by the code of their column. Its other cells are empty. */
export type TemplateRow = [code: string, item: string, amounts: Record<string, Value | undefined>];

/** Each of the `columns` starts with its code. */
export function template(columns: readonly string[], rows: readonly TemplateRow[]): View {
  const codes = columns.map((header) => header.slice(0, "C0010".length));
  return {
    headers: ["Row", "Item", ...columns],
    rows: rows.map(([code, item, amounts]) => [code, item, ...codes.map((column) => amounts[column] ?? "")]),
  };
}

/** S.02.01 */
export function balanceSheetTemplate({ balanceSheet }: Valuation): View {
  return template(
    ["C0010 Solvency II value"],
    BALANCE_SHEET_ROWS.map(({ code, item }) => [code, item, { C0010: balanceSheet[code] }]),
  );
}

const MEASURES_ROWS: [code: string, item: string, amountOf: (valuation: Valuation) => number][] = [
  ["R0010", "Technical provisions", ({ balanceSheet }) => balanceSheet.R0510 + balanceSheet.R0600 + balanceSheet.R0690],
  ["R0020", "Basic own funds", ({ ownFunds }) => ownFunds.result.amounts.basic],
  ["R0050", "Eligible own funds for the SCR", ({ ownFunds }) => ownFunds.result.amounts.eligibleForScr],
  ["R0090", "SCR", ({ scr }) => scr.total.scr],
  ["R0100", "Eligible own funds for the MCR", ({ ownFunds }) => ownFunds.result.amounts.eligibleForMcr],
  ["R0110", "MCR", ({ mcr }) => mcr.mcr],
];

/** S.22.01 */
export function measuresTemplate(valuation: Valuation, withoutVa: Valuation): View {
  return template(
    ["C0010 With the measures", "C0060 Without the VA", "C0070 Impact of the VA set to zero"],
    MEASURES_ROWS.map(([code, item, amountOf]) => [
      code,
      item,
      { C0010: amountOf(valuation), C0060: amountOf(withoutVa), C0070: amountOf(withoutVa) - amountOf(valuation) },
    ]),
  );
}

/** A tier that the row cannot have is left out. */
function byTier(tiers: Partial<Tiers>): TemplateRow[2] {
  const { unrestricted, restricted, tier2, tier3 } = tiers;
  const total = sum([unrestricted, restricted, tier2, tier3].map((amount) => amount ?? 0));
  return { C0010: total, C0020: unrestricted, C0030: restricted, C0040: tier2, C0050: tier3 };
}

const ABSENT_TIERS: Record<string, Partial<Record<keyof Tiers, undefined>> | undefined> = {
  ancillary: { unrestricted: undefined, restricted: undefined },
  availableForMcr: { tier3: undefined },
  eligibleForMcr: { tier3: undefined },
};

/** S.23.01 */
export function ownFundsTemplate({ insurer, balanceSheet, ownFunds }: Valuation): View {
  const items = insurer.other.ownFunds;
  const { result, reconciliationReserve, otherBasicItems } = ownFunds;
  const subordinated = { restricted: items["Tier 1 restricted"], tier2: items["Tier 2"], tier3: items["Tier 3"] };
  return template(
    [
      "C0010 Total",
      "C0020 Tier 1 unrestricted",
      "C0030 Tier 1 restricted",
      "C0040 Tier 2",
      "C0050 Tier 3",
      "C0060 Reconciliation",
    ],
    [
      ["R0010", "Share capital", byTier({ unrestricted: items["Share capital"] })],
      ["R0030", "Share premium", byTier({ unrestricted: items["Share premium"] })],
      ["R0040", "Initial funds", byTier({ unrestricted: items["Initial funds"] })],
      ["R0070", "Surplus funds", byTier({ unrestricted: items["Surplus funds"] })],
      ["R0130", "Reconciliation reserve", byTier({ unrestricted: reconciliationReserve })],
      ["R0140", "Subordinated liabilities", byTier(subordinated)],
      ["R0160", "Net deferred tax assets", byTier({ tier3: balanceSheet.R0040 })],
      ...FUNDS_ROWS.map(([code, item, row]): TemplateRow => [
        code,
        item,
        byTier({ ...result.byTier[row], ...ABSENT_TIERS[row] }),
      ]),
      ...S_23_01.slice(FUNDS_ROWS.length).map(([code, item, row]): TemplateRow => [
        code,
        item,
        { C0010: result.amounts[row] },
      ]),
      ["R0700", "Excess of assets over liabilities", { C0060: balanceSheet.R1000 }],
      ["R0720", "Foreseeable dividends", { C0060: items["Foreseeable dividends"] }],
      ["R0730", "Other basic own fund items", { C0060: otherBasicItems }],
      ["R0760", "Reconciliation reserve", { C0060: reconciliationReserve }],
    ],
  );
}

/** S.25.01. Up to the basic SCR, each row is given net and gross of the bonuses that can be cut. */
export function scrTemplate({ scr: { total, net } }: Valuation): View {
  return template(
    ["C0030 Net SCR", "C0040 Gross SCR", "C0100 Value"],
    S_25_01.filter(([code]) => code <= "R0220").map(([code, item, figure]) => [
      code,
      item,
      code <= "R0100" ? { C0030: net[figure], C0040: total[figure] } : { C0100: total[figure] },
    ]),
  );
}

const MCR_LIFE_ROWS = [
  ["R0210", "Guaranteed benefits", "C0050"],
  ["R0220", "Discretionary benefits", "C0050"],
  ["R0230", "Unit-linked", "C0050"],
  ["R0240", "Other life", "C0050"],
  ["R0250", "Capital at risk", "C0060"],
] as const;

/** S.28.01. The segments have the rows R0020 to R0170, in their order. */
export function mcrTemplate({ mcr }: Valuation): View {
  const [nonLife, life, ...overall] = S_28_01;
  const segments = LINES.filter(isSegment).map((name, at): TemplateRow => {
    const term = mcr.nonLife.find(({ segment }) => segment === name);
    return [
      `R${String(20 + 10 * at).padStart(4, "0")}`,
      name,
      { C0020: term?.provisions ?? 0, C0030: term?.premium ?? 0 },
    ];
  });
  const lifeRows = MCR_LIFE_ROWS.map(([code, name, column]): TemplateRow => {
    return [code, name, { [column]: mcr.life.find(({ segment }) => segment === name)?.provisions ?? 0 }];
  });
  return template(
    [
      "C0010 Non-life result",
      "C0020 Net best estimate",
      "C0030 Net written premiums",
      "C0040 Life result",
      "C0050 Net best estimate, life",
      "C0060 Net capital at risk",
      "C0070 Overall",
    ],
    [
      [nonLife[0], nonLife[1], { C0010: mcr.linearNonLife }],
      ...segments,
      [life[0], life[1], { C0040: mcr.linearLife }],
      ...lifeRows,
      ...overall.map(([code, item, figure]): TemplateRow => [code, item, { C0070: mcr[figure] }]),
    ],
  );
}
