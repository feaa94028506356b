// The sheet `counterparties`: the table of SCR_DEFAULT, with each reinsurer's share and each asset's row of S.02.01.
import type { Argument } from "../../../cells/argument";
import { isNoName } from "../../../cells/cell";
import { SHARE } from "../../../cells/quantities";
import type { Row } from "../../../cells/tables/row";
import { Table } from "../../../cells/tables/table";
import { Regime } from "../../../law/regime";
import type { Exposure, ExposureType } from "../../counterparty/exposure";
import { EXPOSURE_LAYOUT } from "../../counterparty/exposureColumns";
import type { ExposureColumn } from "../../counterparty/exposureColumns";
import { exposuresIn } from "../../counterparty/exposureInput";
import type { Counterparty } from "../insurer";
import type { CounterpartyKind } from "../investments";
import { isReinsurer } from "../steps/bestEstimates";
import { toBalanceRow } from "./otherInput";
import { hasOnlyHeaders } from "./sheetsInput";

type Column = ExposureColumn | "Share" | "Balance row";

/** Only some types need a Value, so the column may be absent. */
export const COUNTERPARTIES_LAYOUT = {
  ...EXPOSURE_LAYOUT,
  strict: true,
  required: ["Type"],
  optional: ["Value", ...EXPOSURE_LAYOUT.optional, "Share", "Balance row"],
  shares: [...EXPOSURE_LAYOUT.shares, "Share"],
} as const;

/** The columns that can overrule what the positions say of an exposure. */
const COLUMNS_OF: Partial<Record<keyof Exposure, Column[]>> = {
  type: ["Type"],
  name: ["Counterparty group"],
  mitigation: ["Risk mitigation"],
  collateral: ["Collateral"],
  isFullCollateral: ["Full collateral"],
  guarantee: ["Guarantee"],
  step: ["Rating", "CQS"],
  solvencyRatio: ["Solvency ratio"],
  sector: ["Sector"],
};

export function readInsurerCounterparties(argument: Argument): Counterparty[] {
  if (hasOnlyHeaders<Column>(argument, COUNTERPARTIES_LAYOUT)) return [];
  const table = new Table<Column>(argument, COUNTERPARTIES_LAYOUT);
  // The 2027 rules know every type. One that those of 2016 lack is refused when they are applied.
  const exposures = exposuresIn(table as unknown as Table<ExposureColumn>, new Regime("2027"));
  const counterparties = table.rows.map((row, at) => readCounterparty(row, exposures[at]));
  const reinsurers = counterparties.filter(isReinsurer);
  const isSole = reinsurers.length === 1 && table.rows[counterparties.indexOf(reinsurers[0])].isEmpty("Share");
  if (isSole) reinsurers[0].share = 1;
  return counterparties;
}

function kindOf(type: ExposureType): CounterpartyKind | undefined {
  if (type.startsWith("derivative")) return "derivative";
  return type === "cash" || type === "mortgage" ? type : undefined;
}

function readCounterparty(row: Row<Column>, exposure: Exposure): Counterparty {
  const kind = kindOf(exposure.type);
  const named = (["Counterparty", "Counterparty group", "ID"] as const).find((header) => !isNoName(row.cell(header)));
  const name = named ? row.text(named) : "Unnamed";
  const parts = Object.keys(COLUMNS_OF) as (keyof Exposure)[];
  const counterparty = {
    exposure,
    name,
    kind,
    given: new Set(parts.filter((part) => COLUMNS_OF[part]?.some((header) => !row.isEmpty(header)))),
    share: row.optionalNumber("Share", SHARE, 0),
    balanceRow: row.has("Balance row") ? row.read("Balance row", toBalanceRow) : undefined,
    place: `${row.place().describe()} (${name})`,
  };
  if (kind && exposure.value)
    row.refuse(`the ${kind} of ${name} takes its value from the assets, so this would count twice. Clear it.`, "Value");
  if (!kind && !isReinsurer(counterparty) && row.isEmpty("Value"))
    row.refuse("it is needed. For none, enter 0.", "Value");
  if (counterparty.share && !isReinsurer(counterparty))
    row.refuse("only a reinsurer has a share of the ceded business.", "Share");
  if (counterparty.balanceRow && kind) row.refuse("give it beside the position, in the assets.", "Balance row");
  if (counterparty.balanceRow && exposure.type === "commitment")
    row.refuse("a commitment is not on the balance sheet.", "Balance row");
  return counterparty;
}
