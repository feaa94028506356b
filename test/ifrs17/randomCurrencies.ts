// Puts the groups of a random book into three currencies. A treaty shares that of the groups that it covers.
export const FOREIGN = { Term: "USD", Annuity: "USD", Treaty: "USD", Motor: "GBP", Quota: "GBP" };

/** `numbers` are 32 exchange rates: a closing and an average one for each of eight dates and two currencies. */
export function inCurrencies(quarters, numbers) {
  const dates = [quarters[0].start, ...quarters.map(({ end }) => end)];
  const dated = ["USD", "GBP"].flatMap((currency) => dates.map((date) => [currency, date]));
  const rates = [
    ["Currency", "Date", "Rate", "Average"],
    ["EUR", "", 1, ""],
    ...dated.map((row, at) => [...row, numbers[2 * at], numbers[2 * at + 1]]),
  ];
  const currencyOf = (name) => FOREIGN[name] ?? (name === "Home" ? "EUR" : "");
  return quarters.map((quarter) => ({
    ...quarter,
    groups: quarter.groups.map((row, at) => [...row, at ? currencyOf(row[0]) : "Currency"]),
    rates,
  }));
}
