// The sheets `assets…` and `funds…`: read once, and priced on each set of curves that is asked for.
import { Argument } from "../../../cells/argument";
import { isBlank, isBlankOrZero, isNoName } from "../../../cells/cell";
import type { Cell } from "../../../cells/cell";
import { isoDate } from "../../../core/dates";
import { show } from "../../../core/text";
import { UNRATED } from "../../../law/creditQuality";
import type { Regime } from "../../../law/regime";
import { refuseWithoutCurves } from "../../../pricing/fallback/fallback";
import type { Holding } from "../../../pricing/funds/holding";
import { Assets } from "../../../pricing/positions/assetsInput";
import { sectorOfCic } from "../../../pricing/positions/cic";
import { readStep, toSector } from "../../../pricing/positions/classInput";
import type { Discounts } from "../../../pricing/positions/debt";
import { isDerivative } from "../../../pricing/positions/position";
import type { Position } from "../../../pricing/positions/position";
import { FUND_ROWS, POSITIONS } from "../../../pricing/positions/positionColumns";
import type { PositionRow } from "../../../pricing/positions/positionColumns";
import type { Pricing } from "../../../pricing/positions/readingInput";
import { onCurveByDay } from "../../../pricing/securities/schedule";
import { hasCurves, lastYearOf, NO_VA } from "../curves/rates";
import type { Rates } from "../curves/rates";
import { RiskFreeCurves } from "../curves/riskFreeCurves";
import { holdingsIn } from "../investments";
import type { CounterpartyKind, InsurerHolding, Investment, PositionCounterparty } from "../investments";
import { rulesOf } from "../rules";
import type { Settings, Stated } from "../statement";
import { toBalanceRow } from "./otherInput";
import { Faults, hasOnlyHeaders } from "./sheetsInput";
import type { InsurerSheets } from "./sheetsInput";

export const INVESTMENTS_LAYOUT = { ...POSITIONS, optional: [...POSITIONS.optional, "Balance row"] } as const;

/** Undefined where the lists have only their headers. */
export function readAssetLists(
  sheets: InsurerSheets,
  date: number,
  reporting: string,
  { Fallback }: Settings,
): Assets | undefined {
  const tables = sheets["assets…"].filter((sheet) => !hasOnlyHeaders<string>(sheet, INVESTMENTS_LAYOUT));
  if (!tables.length) return undefined;
  const setting = (name: string, value: Cell = null): Argument =>
    new Argument(`settings, ${name}`, [[value]], tables[0].call);
  return new Assets({
    tables,
    funds: sheets["funds…"].filter((sheet) => !hasOnlyHeaders<string>(sheet, FUND_ROWS)),
    valuationDate: setting("Valuation date", isoDate(date)),
    reportingCurrency: setting("Currency", reporting),
    fxRates:
      sheets["fx rates"].find((sheet) => !hasOnlyHeaders(sheet, { required: ["Currency"] })) ??
      new Argument("fx rates", []),
    fallback: setting("Fallback", Fallback),
    addedColumns: ["Balance row"],
  });
}

export type Pricer = (regime: Regime) => Stated["assets"];

/** Prices the lists on a regime's basic curves, once for each. */
export function pricerOf(assets: Assets | undefined, rates: Rates, reporting: string): Pricer {
  const known = new Map<string, Stated["assets"]>();
  return (regime) => {
    const curves = new RiskFreeCurves({ rates, vas: NO_VA, reporting, rules: rulesOf(regime) });
    const priced = known.get(regime.name) ?? priceAssets(assets, rates, curves);
    known.set(regime.name, priced);
    return priced;
  };
}

/** Every row that cannot be priced is named. */
function priceAssets(assets: Assets | undefined, rates: Rates, curves: RiskFreeCurves): Stated["assets"] {
  if (!assets) return { investments: [], holdings: [], curves: new Map(), references: new Set() };
  const used = new Map<string, Discounts>();
  const curveOf: Pricing["curveOf"] = (row, currency, years) => {
    if (!hasCurves(rates, currency))
      refuseWithoutCurves(
        row.place("Currency"),
        `there are no curves for ${currency}. Give them in the sheet more curves.`,
      );
    const end = lastYearOf(rates, currency);
    if (years > end)
      row.refuse(
        `it runs ${years.toFixed(2)} years, but the curves end at ${show(end)}.`,
        row.has("Maturity") ? "Maturity" : "Duration",
      );
    if (!used.has(currency)) {
      const curve = curves.basic(currency).zero;
      used.set(currency, { curve, discount: onCurveByDay(curve) });
    }
    return used.get(currency) as Discounts;
  };
  const investments: Investment[] = [];
  const faults = new Faults();
  const priced = assets.pricedOn(curveOf);
  priced.forEachRow(
    (position, holdings) => faults.attempt(() => investments.push(investmentOf(position, holdings, assets))),
    (_, { message }) => faults.add(message),
  );
  faults.refuseAny();
  return {
    investments,
    holdings: holdingsIn(investments),
    curves: new Map([...used].map(([currency, { curve }]) => [currency, curve])),
    references: assets.names.references(),
    unheldFunds: priced.funds.unheld(),
  };
}

function investmentOf(position: Position, holdings: readonly Holding[], assets: Assets): Investment {
  const row = assets.rowOf(position);
  const cell = assets.addedCell(position, "Balance row");
  const place = { describe: () => `${row.place().describe()}, Balance row` };
  return {
    position,
    category: categoryOf(row),
    isPublic: isPublic(position, row),
    balanceRow: isBlankOrZero(cell) ? undefined : toBalanceRow(cell, place),
    holdings: holdings.map((holding) => insurerHolding(holding, assets)),
  };
}

function insurerHolding({ position, stake }: Holding, assets: Assets): InsurerHolding {
  const row = assets.rowOf(position);
  return { position, stake, isPublic: isPublic(position, row), counterparty: counterpartyOf(position, row, assets) };
}

/** A row that took the fallback may have any text there. */
function categoryOf(row: PositionRow): string | undefined {
  return isNoName(row.cell("CIC"))
    ? undefined
    : String(row.cell("CIC")).trim().toUpperCase().padStart(2, "0").slice(-2);
}

const PUBLIC_SECTORS = new Set(["government", "sovereign", "supranational", "regional", "other regional"]);

/** As written, or by its CIC. A state's bond in a foreign currency is charged as a corporate one, and is still public. */
function isPublic({ debt, durations, sector }: Position, row: PositionRow): boolean {
  if ((!debt && !durations) || sector === "borrowing") return false;
  if (row.has("Sector")) return PUBLIC_SECTORS.has(row.read("Sector", toSector));
  return PUBLIC_SECTORS.has(sector) || PUBLIC_SECTORS.has(sectorOfCic(categoryOf(row) ?? "") ?? "");
}

/** A future is settled daily, and leaves no exposure. */
function kindOf(position: Position, row: PositionRow): CounterpartyKind | undefined {
  const { type } = position;
  if (type === "cash" || type === "mortgage") return type;
  if (!isDerivative(position)) return undefined;
  const isFuture =
    type.endsWith("future") || /future/i.test(String(row.cell("Type"))) || categoryOf(row)?.startsWith("A");
  return isFuture ? undefined : "derivative";
}

function counterpartyOf(position: Position, row: PositionRow, assets: Assets): PositionCounterparty | undefined {
  const kind = kindOf(position, row);
  if (!kind) return undefined;
  const filed = assets.counterpartyOf(position);
  const filedName = [filed?.group, filed?.name].find((cell = null) => !isNoName(cell));
  const isNamed = assets.names.issuerIn(row) || assets.names.groupIn(row);
  const ownName = isNamed ? position.group : "Unnamed";
  const name = isBlank(filedName) ? ownName : String(filedName).trim();
  // Any sector that bears a charge will do: only the step is read.
  const readOwnStep = (): number => filed?.step() ?? readStep(row, { ...position, sector: "corporate" });
  // The rating may be the very thing that the fallback was needed for.
  const step = position.fallback ? (new Faults().attempt(readOwnStep) ?? UNRATED) : readOwnStep();
  return { kind, name: assets.names.groupOf(name) ?? name, step };
}
