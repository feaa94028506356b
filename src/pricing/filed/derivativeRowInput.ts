// One position of S.08.01, in the columns of an asset list. Its notional is filed without a sign (EIOPA Q&A 973).
import { AMOUNT } from "../../cells/quantities";
import { toCurrency } from "../../cells/values";
import { countryOfCurrency } from "../../core/countries";
import { listed, show } from "../../core/text";
import { UNCONFIRMED } from "../../law/codeLists";
import type { PositionType } from "../positions/position";
import { DIRECTIONS, readClosed, UNCONFIRMED_CODES, USES } from "./closedListsInput";
import { DERIVATIVE } from "./filedColumns";
import type { FiledColumn } from "./filedColumns";
import type { FxRates } from "./fxRatesInput";
import type { Translation } from "./translationInput";

const ASSUMED = {
  reportingNotional: "a notional of the 2015 return (C0130) is taken to be in the reporting currency",
  ownNotional: "a notional of the 2023 return (C0131) is taken to be in its own currency, and converted by fx_rates",
  received: "a forward receives its C0370 Currency, and pays the one that its trigger or delivered leg names",
};

type Direction = keyof typeof DIRECTIONS;
type Signs = Partial<Record<Direction, 1 | -1>>;

const LONG_IF_BOUGHT: Signs = { Buyer: 1, Seller: -1 };
/** In an asset list, a positive swap receives the fixed rate, and a positive CDS sells protection. */
const SIGNS: Partial<Record<PositionType, Signs>> = {
  swap: { "FX-FL": -1, "FL-FX": 1 },
  cds: { Buyer: -1, Seller: 1 },
};

export function translateDerivative(row: Translation, date: number, rates: FxRates): void {
  row.fillValue();
  const currency = currencyOf(row, rates.reporting);
  const fillNotional = row.lacks("Notional") ? notionalFiller(row, currency, rates) : undefined;
  // The fallback needs the size of a contract whose direction is not known.
  fillNotional?.(1);
  row.fillUnitLinked();
  row.fill("Maturity", DERIVATIVE.maturity, () => row.date(DERIVATIVE.maturity));
  row.fill("Hedge status", DERIVATIVE.use, () => hedgeStatusOf(row));
  const type = row.type();
  const direction = readClosed(row.filed, DERIVATIVE.direction, DIRECTIONS);
  if (!type) return;
  if (type === "swap") fillSwap(row, date);
  if (type === "bond future")
    row.fill("Duration", DERIVATIVE.duration, () => Math.abs(row.number(DERIVATIVE.duration, AMOUNT) ?? 0));
  if (type === "equity option" || type === "swaption") row.fill("Delta", DERIVATIVE.delta);
  if (!fillNotional) return;
  const isForward = type === "fx forward" && row.cic().at(-2) !== "A";
  fillNotional(isForward ? forwardSign(row, direction, currency, rates.reporting) : signOf(row, type, direction));
}

function currencyOf({ filed, sources }: Translation, reporting: string): string {
  const header = sources.Currency ?? "Currency";
  return filed.has(header) ? filed.rowFor(header).read(header, toCurrency) : reporting;
}

/** Returns what fills in the notional with a sign, in the reporting currency. */
function notionalFiller(row: Translation, currency: string, rates: FxRates): (sign: number) => void {
  const { filed } = row;
  const columns = [DERIVATIVE.notional2023, DERIVATIVE.notional2015, DERIVATIVE.notional];
  const column = columns.find((each) => filed.has(each)) ?? DERIVATIVE.notional;
  const amount = row.number(column, AMOUNT) || filed.refuse("it is needed, but empty.", column);
  if (amount < 0)
    filed.refuse(`${show(amount)} is negative. It is filed as a size, and C0140 gives the direction.`, column);
  const isConverted = currency !== rates.reporting && isInOwnCurrency(row, column);
  const rate = isConverted ? rates.of(currency) : undefined;
  if (isConverted && !rate)
    filed.refuse(
      `it is in ${currency}. Give the value of one ${currency} in ${rates.reporting} under fx_rates.`,
      column,
    );
  if (currency !== rates.reporting) row.assume(rate ? ASSUMED.ownNotional : ASSUMED.reportingNotional);
  row.sources.Notional = column;
  return (sign) => {
    row.cells.Notional = sign * amount * (rate?.value ?? 1);
    row.worked = {
      header: "Notional",
      filed: amount,
      formula: (cellOf) => `(${sign < 0 ? "-" : ""}${cellOf("notional")}${rate ? ` * ${rate.formula}` : ""})`,
    };
  };
}

/** Under a label, a column that only the 2015 return has shows the version (EIOPA Q&As 2791 and 2847). */
function isInOwnCurrency({ filed }: Translation, column: FiledColumn): boolean {
  if (column !== DERIVATIVE.notional) return column === DERIVATIVE.notional2023;
  return !filed.rows.some(({ table }) => table.has(DERIVATIVE.delivered2015));
}

function hedgeStatusOf(row: Translation): string | undefined {
  if (readClosed(row.filed, DERIVATIVE.use, USES) !== "no hedge") return undefined;
  if (!/\p{L}/u.test(String(row.filed.cell(DERIVATIVE.use)))) row.restOn(UNCONFIRMED_CODES.use);
  return "no";
}

function fillSwap(row: Translation, date: number): void {
  row.terms.impliesCoupon = row.lacks("Coupon");
  row.fill("Start", DERIVATIVE.start, () => {
    const start = row.date(DERIVATIVE.start);
    if (!start || start <= date) return undefined;
    row.restOn(UNCONFIRMED_CODES.start);
    return start;
  });
}

function signOf(row: Translation, type: PositionType, direction: Direction | undefined): number {
  const signs = SIGNS[type] ?? LONG_IF_BOUGHT;
  const sign = direction && signs[direction];
  if (type === "swap") row.restOn(UNCONFIRMED.swapDirection);
  if (type === "cds") row.restOn(UNCONFIRMED.cdsBuyer);
  const cause = `the direction of this ${type} must be ${listed(Object.keys(signs))}, but it is ${direction ?? "empty"}.`;
  return sign ?? row.filed.refuse(cause, DERIVATIVE.direction);
}

/** The currency that is sold is named in the trigger, or as the delivered leg (EIOPA Q&As 687 and 1850). */
function forwardSign(row: Translation, direction: Direction | undefined, currency: string, reporting: string): number {
  const columns = [DERIVATIVE.trigger, DERIVATIVE.delivered2015, DERIVATIVE.delivered2023];
  for (const column of columns) {
    const [paid, second] = currenciesIn(String(row.filed.cell(column))).filter((code) => code !== currency);
    if (second) row.filed.refuse(`it names both ${paid} and ${second}. Name only the currency that is paid.`, column);
    if (!paid) continue;
    if (direction === "Seller" && currency !== reporting)
      row.filed.own.table.argument.warn(
        `a forward in ${currency} says Seller, but is taken to receive ${currency}, since its trigger or delivered leg names ${paid} (Q&A 687). If it sells ${currency}, empty that cell.`,
      );
    row.terms.paidCurrency = paid;
    row.assume(ASSUMED.received);
    return 1;
  }
  const sign = direction && currency !== reporting ? LONG_IF_BOUGHT[direction] : undefined;
  const remedy = "Name it here, or give the foreign currency in C0370, with Buyer or Seller in C0140.";
  return sign ?? row.filed.refuse(`nothing shows the currency that the forward pays. ${remedy}`, DERIVATIVE.trigger);
}

function currenciesIn(text: string): string[] {
  // A pair may be written as one word, such as EURUSD.
  const words = text.match(/(?<![A-Za-z])([A-Z]{3}){1,2}(?![A-Za-z])/g) ?? [];
  const codes = words.flatMap((word) => [word.slice(0, 3), word.slice(3)]).filter(Boolean);
  return [...new Set(codes)].filter((code) => CURRENCIES.has(code) || countryOfCurrency(code));
}

const CURRENCIES = new Set(Intl.supportedValuesOf?.("currency"));
