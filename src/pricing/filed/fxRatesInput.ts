import type { Argument } from "../../cells/argument";
import { readAmounts } from "../../cells/list";
import { toCurrency } from "../../cells/values";
import { show } from "../../core/text";

export interface FxRates {
  reporting: string;
  /** The value of one unit in the reporting currency, and what the workings call it. */
  of(currency: string): { value: number; formula: string } | undefined;
}

const EXCHANGE_RATE = { above: 0 };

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
  return {
    reporting,
    of(currency) {
      const at = codes.indexOf(currency);
      return at < 0 ? undefined : { value: amounts[at], formula: `${argument.name}[${at + 1}]` };
    },
  };
}
