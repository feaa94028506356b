import type { Argument } from "../../cells/argument";
import { readAmounts } from "../../cells/list";
import { toCurrency } from "../../cells/values";
import { listed, show } from "../../core/text";

export interface FxRates {
  reporting: string;
  /** The value of one unit in the reporting currency, and what the workings call it. */
  of(currency: string): { value: number; formula: string } | undefined;
}

const EXCHANGE_RATE = { above: 0 };

/** Hardly any currency is worth two and a half times one of these. */
const NEAR_THE_EURO = ["EUR", "USD", "GBP", "CHF"];
/** The exceptions. */
const DEAR = ["KWD", "BHD", "OMR"];

/** Central banks quote the units that one euro buys. Only a rate that is far out shows that. */
function seemsInverted(currency: string, rate: number, reporting: string): boolean {
  return NEAR_THE_EURO.includes(reporting) && !DEAR.includes(currency) && rate > 2.5;
}

/** A list: a currency, and the value of one unit of it in the reporting currency. */
export function readFxRates(argument: Argument, reporting: string): FxRates {
  if (argument.isOmitted) return { reporting, of: () => undefined };
  const { labels, amounts } = readAmounts(argument.strictly(), EXCHANGE_RATE);
  const codes = labels.map((label) => toCurrency(label, { describe: () => argument.name }));
  const own = amounts[codes.indexOf(reporting)] ?? 1;
  if (own !== 1)
    argument.refuse(
      `${reporting} is the reporting currency, but has the rate ${show(own)}. Give each currency's value in ${reporting}.`,
    );
  const rates = codes.map((code, at) => `1 ${code} = ${show(amounts[at])} ${reporting}`);
  argument.note("Read as", `${listed(rates, "and")}.`);
  const inverted = codes.findIndex((code, at) => seemsInverted(code, amounts[at], reporting));
  if (inverted >= 0)
    argument.warn(`${rates[inverted]} is unlikely. If the rates are per ${reporting}, give 1 divided by each.`);
  return {
    reporting,
    of(currency) {
      const at = codes.indexOf(currency);
      return at < 0 ? undefined : { value: amounts[at], formula: `${argument.name}[${at + 1}]` };
    },
  };
}
