import type { Argument } from "../../cells/argument";
import { AMOUNT, NOT_NEGATIVE, RATE } from "../../cells/quantities";
import { names } from "../../cells/tables/layout";
import { Table } from "../../cells/tables/table";
import { PERIOD_NAMES } from "../../cells/tables/timeNames";
import type { Choices } from "../../cells/values";
import { FLOW_WORDS, NOT_FLOWS } from "../flowColumns";
import { readDates, VALUATION_NAMES } from "../generalModel/gmmRollInput";
import type { OciMethod, Payment, Values } from "./ociSplit";

export const OCI_METHODS: Choices<OciMethod> = {
  "locked-in": ["locked-in rate"],
  "effective yield": [],
  "crediting rate": ["projected crediting rate"],
  "book yield": ["current period book yield"],
};

const aliases = { "Cash flow": ["Cash flows", "Claims", "Payments"] };

export function readPayments(argument: Argument, isCredited: boolean): Payment[] {
  const required = ["Valuation", "Period", "Cash flow", ...(isCredited ? ["Crediting rate"] : [])];
  const { rows } = new Table<string>(argument, {
    required,
    aliases,
    usualNames: { Valuation: VALUATION_NAMES, Period: PERIOD_NAMES, "Crediting rate": names("Credited rate") },
    neverIgnored: FLOW_WORDS,
    harmless: NOT_FLOWS,
    splitBy: names("group, currency, scenario"),
    dropZeroRows: true,
  });
  const payments = readDates(rows).map((dates, at) => ({
    ...dates,
    amount: rows[at].optionalNumber("Cash flow", NOT_NEGATIVE, 0),
    crediting: isCredited ? rows[at].number("Crediting rate", RATE) : 0,
  }));
  if (!payments.some(({ valuation, amount }) => valuation === 0 && amount > 0))
    argument.refuse("there is no Cash flow with Valuation 0, the estimate at recognition.");
  return payments;
}

/** The underlying items, a row for each period from 0. */
export function readUnderlyingItems(argument: Argument): Values[] {
  const { rows } = new Table(argument, {
    required: ["Fair value", "Book value"],
    optional: ["Cash flow"],
    defaults: { "Cash flow": "0" },
    usualNames: {
      "Fair value": names("Market value, FV, MV"),
      "Book value": names("Amortised cost, Carrying amount, BV"),
    },
    hints: { "Cash flow": names("cash, flow, paid, payment, coupon, withdrawal, claim") },
    inOrder: true,
    aliases,
    dropZeroRows: true,
  });
  const values = rows.map((row) => ({
    paid: row.optionalNumber("Cash flow", AMOUNT, 0),
    current: row.optionalNumber("Fair value", AMOUNT, 0),
    book: row.optionalNumber("Book value", AMOUNT, 0),
  }));
  if (values[0].paid) rows[0].refuse("the first row holds the opening values, and has no cash flow.", "Cash flow");
  return values;
}
