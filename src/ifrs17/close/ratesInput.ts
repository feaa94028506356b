// Exchange rates, in functional currency for one unit of another (30, IAS 21).
import type { Argument } from "../../cells/argument";
import { POSITIVE } from "../../cells/quantities";
import type { Row } from "../../cells/tables/row";
import { Table } from "../../cells/tables/table";
import { isoDate } from "../../core/dates";
import { folded, listed, show } from "../../core/text";
import { reportingDate } from "./balancesInput";
import { refuseGroup } from "./book";
import type { ContractBook, ExchangeRates, Group, Rate, Translation } from "./book";
import { RATES } from "./closeColumns";
import { hasEarlierAmounts } from "./book";
import { isFilled } from "./groupsInput";

export function readRates(argument: Argument): ExchangeRates | undefined {
  if (argument.isOmitted) return undefined;
  const rates: ExchangeRates = { functional: "", dated: new Map() };
  for (const row of new Table(argument, RATES).rows) {
    if (isFilled(row, "Date")) addDatedRate(row, rates);
    else nameFunctional(row, rates);
  }
  const ofFunctional = [...(rates.dated.get(folded(rates.functional))?.values() ?? [])];
  if (ofFunctional.some(({ rate, average = 1 }) => rate !== 1 || average !== 1))
    argument.refuse(`${show(rates.functional)} is the functional currency, so its rates can only be 1.`);
  return rates;
}

function nameFunctional(row: Row<string>, rates: ExchangeRates): void {
  const isOne = row.number("Rate", POSITIVE) === 1 && row.optionalNumber("Average", POSITIVE, 1) === 1;
  if (!isOne) row.refuse("a rate needs its Date. Only the functional currency has none, and a Rate of 1.");
  if (rates.functional) row.refuse(`the functional currency is named already, as ${show(rates.functional)}.`);
  rates.functional = row.text("Currency");
}

function addDatedRate(row: Row<string>, { dated }: ExchangeRates): void {
  // A table for the whole year has dates whose rates are not known yet.
  if (row.isEmpty("Rate") && row.isEmpty("Average")) return;
  const currency = row.text("Currency");
  const date = reportingDate(row.date("Date"));
  const own: Map<number, Rate> = dated.get(folded(currency)) ?? new Map();
  if (own.has(date)) row.refuse(`${show(currency)} has two rates for ${isoDate(date)}.`);
  const average = isFilled(row, "Average") ? row.number("Average", POSITIVE) : undefined;
  own.set(date, { rate: row.number("Rate", POSITIVE), average, row: row.index });
  dated.set(folded(currency), own);
}

/** Without rates a book has one currency, since portfolios add up their groups. */
export function refuseSeveralCurrencies(argument: Argument, book: ContractBook): void {
  const groups = [...book.groups.values()];
  const named = new Map(groups.flatMap(({ currency }) => (currency ? [[folded(currency), show(currency)]] : [])));
  const currencies = listed([...named.values()], "and");
  if (named.size > 1)
    argument.refuse(`its Currency column has ${currencies}. Give rates, or close one currency at a time.`);
  if (named.size && groups.some(({ currency }) => !currency))
    argument.warn(`groups without a Currency are taken to be in ${currencies} too. If they are not, give rates.`);
}

/** Gives each foreign group every rate that some view needs. */
export function findTranslations(book: ContractBook): void {
  for (const group of book.groups.values())
    if (group.isForeign) book.heldBack.attempt(group.name, () => (group.translation = translationOf(group, book)));
}

function translationOf(group: Group, book: ContractBook): Translation {
  const currency = show(group.currency);
  const own =
    book.rates?.dated.get(folded(group.currency)) ??
    refuseGroup(
      "rates",
      group,
      `there is no rate for the currency ${currency}. If that is the functional currency, list it with a Rate of 1 and no Date.`,
    );
  const rateOn = (date: number, day: string): Rate =>
    own.get(reportingDate(date)) ??
    refuseGroup("rates", group, `${currency} has no Rate for ${isoDate(date)}, ${day}.`);
  const start = rateOn(book.start, "the period's start");
  const end = rateOn(book.end, "the period's end");
  const average =
    end.average ?? refuseGroup("rates", group, `${currency} has no Average in the row dated ${isoDate(book.end)}.`);
  if (!hasEarlierAmounts(group)) return { start, end, average, earlier: start };
  const [header, known] = book.interim === "period" ? ["From", book.earlier?.from] : ["To", book.earlier?.to];
  if (!known)
    refuseGroup("earlier", group, `it is in ${currency}, so it needs the date ${header}. Give the dated movements.`);
  return { start, end, average, earlier: rateOn(known.date, `which is earlier's ${header}`) };
}
