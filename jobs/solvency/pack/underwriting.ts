// The life, health and non-life modules, of the insurer or of its reference undertaking.
import { SCR_AGGREGATE, SCR_CATASTROPHE, SCR_LIFE, SCR_PREMIUM_RESERVE } from "../../../functions/calculations";
import type { Business } from "../../../src/solvency/insurer/insurer";
import { kindOfLine } from "../../../src/solvency/insurer/liabilities";
import type { UnderwritingRisk } from "../../../src/solvency/insurer/steps/underwritingRisk";
import { CATASTROPHE_ROWS } from "../../../src/solvency/underwriting/catastrophe";
import { TERM_HEADERS } from "../../../src/solvency/underwriting/catastrophe";
import { lifeRiskRows } from "../../../src/solvency/underwriting/lifeRisk";
import type { Figure, Listed, ModuleSheet } from "./moduleSheet";
import { FACTOR, RATIO, WHOLE, withoutUnused } from "./returnSheet";

const FROM_CATASTROPHE = "Sheet Catastrophe risk, after reinsurance";

export function writeLife(sheet: ModuleSheet, risk: UnderwritingRisk, kind: "life" | "SLT health" = "life"): void {
  const groups = risk.lifeGroups.filter(({ line }) => kindOfLine(line) === kind);
  if (!groups.length) return;
  const { gross, net } = kind === "life" ? risk.life : risk.sltHealth;
  const netRows = lifeRiskRows(net);
  const rows = groups.flatMap(({ name, base, stresses }) =>
    [["Base", base] as const, ...stresses].map(([run, { amount, discretionary, ceded }]) => [
      name,
      run,
      amount,
      discretionary,
      ceded,
    ]),
  );
  const runs = withoutUnused({ headers: ["Group", "Run", "Amount", "Discretionary", "Ceded"], rows }, [
    "Discretionary",
    "Ceded",
  ]);
  sheet.calculation({
    title: kind === "life" ? "Life risk" : "SLT health risk",
    by: { SCR_LIFE },
    headers: ["Gross", "Net"],
    figures: lifeRiskRows(gross).map(([label, charge], at) => [label, charge, netRows[at][1]]),
    totals: ["SCR"],
    inputs: () => [
      sheet.inputTable("The present value of each run in liabilities. Net is after cutting bonuses.", runs),
      undefined,
      undefined,
      sheet.regime,
    ],
  });
}

export function writeNonLife(sheet: ModuleSheet, risk: UnderwritingRisk, business: Business): void {
  if (!risk.modules.gross.nonLife) return;
  writeAggregate(
    sheet,
    "non-life",
    ["Non-life risk", risk.modules.gross.nonLife],
    [
      ["Premium reserve", risk.nonLifePremiumReserve?.scr ?? 0, "Below"],
      ["CAT", risk.catastrophe.after["SCR non-life CAT"], FROM_CATASTROPHE],
      ["Lapse", business.nonLifeLapse, "The setting Non-life lapse"],
    ],
  );
  writePremiumReserve(sheet, risk, "non-life");
}

export function writeHealth(sheet: ModuleSheet, risk: UnderwritingRisk, business: Business): void {
  const { gross, net } = risk.modules;
  for (const basis of net.health === gross.health ? (["gross"] as const) : (["gross", "net"] as const)) {
    if (!gross.health) break;
    writeAggregate(
      sheet,
      "health",
      [`Health risk, ${basis}`, risk.modules[basis].health],
      [
        ["NSLT", risk.nsltHealth, "Below: health like non-life insurance"],
        ["SLT", risk.sltHealth[basis].scr, "Below: health like life insurance"],
        ["CAT", risk.catastrophe.after["SCR health CAT"], FROM_CATASTROPHE],
      ],
    );
  }
  if (risk.nsltHealth)
    writeAggregate(
      sheet,
      "NSLT health",
      ["NSLT health risk", risk.nsltHealth],
      [
        ["Premium reserve", risk.healthPremiumReserve?.scr ?? 0, "Below"],
        ["Lapse", business.healthLapse, "The setting Health lapse"],
      ],
    );
  writePremiumReserve(sheet, risk, "NSLT health");
  writeLife(sheet, risk, "SLT health");
}

function writeAggregate(sheet: ModuleSheet, matrix: string, figure: Figure, charges: readonly Listed[]): void {
  sheet.calculation({
    title: figure[0],
    by: { SCR_AGGREGATE },
    figures: [figure],
    totals: [figure[0]],
    inputs: () => [sheet.inputList(charges), matrix, sheet.regime],
  });
}

const LATER_PREMIUMS = ["Future existing", "Future short", "Future long"];

function writePremiumReserve(sheet: ModuleSheet, risk: UnderwritingRisk, kind: "non-life" | "NSLT health"): void {
  const result = kind === "non-life" ? risk.nonLifePremiumReserve : risk.healthPremiumReserve;
  if (!result?.volume) return;
  const rows = risk.segments
    .filter(({ name }) => kindOfLine(name) === kind)
    .flatMap(({ name, rows: volumes, hasNpCover, reserveFactor }) =>
      volumes.map((row) => [
        ...[name, row.premium, row.lastPremium, row.reserve, row.futureExisting, row.futureShort, row.futureLong],
        ...[row.region ?? "", hasNpCover ? "yes" : "no", reserveFactor?.value ?? ""],
      ]),
    );
  const optional = [...LATER_PREMIUMS, "Region", "Reserve factor"];
  const headers = [
    "Segment",
    "Premium",
    "Last premium",
    "Reserve",
    ...LATER_PREMIUMS,
    "Region",
    "NP cover",
    "Reserve factor",
  ];
  const segments = withoutUnused({ headers, rows, formats: { Region: WHOLE, "Reserve factor": FACTOR } }, optional);
  const note = "Premiums are from volumes. A reserve is a group's claims provision less its recoverables.";
  sheet.calculation({
    title: `Premium and reserve risk, ${kind}`,
    by: { SCR_PREMIUM_RESERVE },
    figures: Object.entries({ Volume: result.volume, Sigma: result.sigma, "SCR premium reserve": result.scr }),
    totals: ["SCR premium reserve"],
    inputs: () => [sheet.inputTable(note, segments), sheet.regime],
  });
}

export function writeCatastrophe(sheet: ModuleSheet, { catastrophe }: UnderwritingRisk, business: Business): void {
  const { catastrophes, euro } = business;
  if (!catastrophes.length) return;
  const optional = ["Limit", "Name", "Region", "Country", "Event", ...Object.values(TERM_HEADERS)];
  const rows = catastrophes.map(({ risk, amount, limit, name, region, country, event, terms }) => [
    ...[risk, amount, limit || "", name ?? "", region ?? "", country ?? "", event ?? ""],
    ...Object.keys(TERM_HEADERS).map((term) => terms[term as keyof typeof TERM_HEADERS] || ""),
  ]);
  const table = { headers: ["Risk", "Amount", ...optional], rows, formats: { "Quota share": RATIO } };
  sheet.calculation({
    title: "Catastrophe risk",
    by: { SCR_CATASTROPHE },
    headers: ["Before reinsurance", "After reinsurance"],
    figures: CATASTROPHE_ROWS.map((row) => [row, catastrophe.before[row], catastrophe.after[row]]),
    totals: ["SCR non-life CAT", "SCR health CAT"],
    inputs() {
      const note = `The rows of catastrophe.${euro ? ` One euro is ${euro} in their unit.` : ""}`;
      return [sheet.inputTable(note, withoutUnused(table, optional)), sheet.regime, ...(euro ? [euro] : [])];
    },
  });
}
