// The columns of the supervisory list of assets (S.06.02) and of open derivatives (S.08.01), as of 2015 and 2023.
// Each column that is read is known by its code and its label, which is how messages name it.
import { names } from "../../cells/tables/layout";
import type { Row } from "../../cells/tables/row";
import type { PositionHeader } from "../positions/positionColumns";

export const ASSET = {
  id: "C0040 Asset ID Code",
  unitLinked: "C0090 Asset held in unit-linked and index-linked contracts",
  par: "C0140 Par amount",
  longTerm: "C0145 Long-term equity investment",
  value: "C0170 Total Solvency II amount",
  issuer: "C0200 Issuer name",
  issuerCode: "C0210 Issuer code",
  group: "C0240 Issuer group",
  groupCode: "C0250 Issuer group code",
  country: "C0270 Issuer country",
  currency: "C0280 Currency",
  cic: "C0290 CIC",
  authority: "C0294 Regional governments and local authorities",
  infrastructure: "C0300 Infrastructure investment",
  participation: "C0310 Holdings in related undertakings, including participations",
  rating: "C0320 External rating",
  step: "C0340 Credit quality step",
  duration: "C0360 Duration",
  maturity: "C0390 Maturity date",
} as const;

export const DERIVATIVE = {
  id: "C0040 Derivative ID Code",
  unitLinked: "C0080 Derivatives held in unit-linked and index-linked contracts",
  use: "C0110 Use of derivative",
  delta: "C0120 Delta",
  /** The label is the same in both versions, so it has a column of its own. */
  notional: "Notional amount of the derivative",
  notional2015: "C0130 Notional amount",
  notional2023: "C0131 Notional amount",
  direction: "C0140 Buyer/Seller",
  start: "C0220 Initial date",
  duration: "C0230 Duration",
  value: "C0240 Solvency II value",
  counterparty: "C0260 Counterparty name",
  counterpartyRating: "C0290 External rating",
  counterpartyStep: "C0310 Credit quality step",
  counterpartyGroup: "C0330 Counterparty group",
  currency: "C0370 Currency",
  cic: "C0380 CIC",
  trigger: "C0390 Trigger value",
  delivered2015: "C0410 Swap delivered currency",
  maturity: "C0430 Maturity date",
  delivered2023: "C0450 Swap delivered",
} as const;

type ValueOf<Columns> = Columns[keyof Columns];
export type FiledColumn = ValueOf<typeof ASSET> | ValueOf<typeof DERIVATIVE>;
/** A filed table may also have the columns of an asset list. */
export type FiledHeader = FiledColumn | PositionHeader;
export type FiledRow = Row<FiledHeader>;

export interface Template {
  name: "S.06.02" | "S.08.01";
  /** What its rows are, in messages. */
  subject: string;
  columns: Record<"id" | "unitLinked" | "value" | "currency" | "cic" | "duration" | "maturity", FiledColumn>;
  otherLabels: Record<string, FiledColumn>;
  /** Labels that are known and not needed. */
  unused: readonly (string | RegExp)[];
}

export const LIST_OF_ASSETS: Template = {
  name: "S.06.02",
  subject: "assets",
  columns: ASSET,
  otherLabels: {
    "Regional governments and local authorities (RGLA)": ASSET.authority,
    RGLA: ASSET.authority,
    "Long-term equity investments": ASSET.longTerm,
    "Currency (ISO code)": ASSET.currency,
  },
  unused: [
    /type of\b.*\bcode|code type$/i,
    ...names(
      "Line identification, Portfolio, Fund number, Matching portfolio number, Asset pledged as collateral, Country of custody, Custodian, Custodian code, Code of custodian, Quantity, Valuation method, Acquisition value, Accrued interest, Item title, Issuer sector, SCR calculation approach for CIU, Bail-in rules, Crypto-assets, Property type, Property location, Nominated ECAI, Internal rating, Unit Solvency II price, Unit percentage of par amount Solvency II price",
    ),
  ],
};

export const OPEN_DERIVATIVES: Template = {
  name: "S.08.01",
  subject: "derivatives",
  columns: DERIVATIVE,
  otherLabels: {
    "Derivatives held in index-linked and unit-linked contracts": DERIVATIVE.unitLinked,
    "Use of derivatives": DERIVATIVE.use,
    "Notional amount": DERIVATIVE.notional,
    "Currency (ISO code)": DERIVATIVE.currency,
  },
  unused: [/./],
};

export const TEMPLATES = [LIST_OF_ASSETS, OPEN_DERIVATIVES];
