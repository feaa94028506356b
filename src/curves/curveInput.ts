import type { Argument } from "../cells/argument";
import { isBlankOrZero } from "../cells/cell";
import type { Cell } from "../cells/cell";
import { AMOUNT, RATE, TIME } from "../cells/quantities";
import { commonLength, firstRowOfNumbers, Series } from "../cells/series";
import { findColumns } from "../cells/tables/columns";
import { hasHeaders } from "../cells/tables/headers";
import { names } from "../cells/tables/layout";
import { MATURITY_NAMES, TIME_NAMES } from "../cells/tables/timeNames";
import { splitUnit } from "../cells/units";
import { refuse } from "../cells/values";
import type { Place } from "../cells/values";
import { oneTo } from "../core/arrays";
import { LIMITS } from "../core/limits";
import { plain, show } from "../core/text";
import { Curve, CURVE_YEARS } from "./curve";
import type { CashFlows } from "./curve";
import { sortedQuotes } from "./quotesInput";

export const ZERO_NAMES = names("Zero rate, Spot rate, Spot, Zero coupon rate, Risk-free rate, RFR");
const CURVE_TABLE = {
  required: ["Maturity", "Zero"],
  usualNames: { Maturity: MATURITY_NAMES, Zero: ZERO_NAMES },
  unused: names("Discount, Discount factor, Forward"),
  splitBy: names("currency, ccy, country, scenario, curve, group"),
} as const;
const TIME_HEADER = /^(time|year|maturity|term|tenor|t)s?$/;
const NO_ZERO_RATES = [
  /^(discount|disc(ount)?fact(ors?)?|df|diskontfaktor(en)?)$/,
  /^(\d+[my]|oneyear)?(forward|fwd|par|swap|parswap)(rate|yield)?s?(\d+[my])?$/,
];
const CONTINUOUS = /\bcont(inuous(ly)?)?\b|stetig/i;
const FLOW_TABLE = {
  required: ["Time", "Amount"],
  aliases: { Time: ["Year", "Maturity", "Tenor", "t"], Amount: ["Cash flow", "Cash flows"] },
  usualNames: { Time: TIME_NAMES, Amount: names("Net cash flow, Net cash flows, Net CF, CF, Payment") },
  splitBy: names("currency, ccy, scenario"),
} as const;

/**
 * One rate (flat), one column (years 1, 2, …), two columns (maturity, zero rate) or a table with Maturity and Zero.
 * The workings know it as `argument` if flat, else as `argument.maturity` and `argument.zero`; see `explainCurve`.
 */
export function readCurve(argument: Argument): Curve {
  return argument.once(readCurve, () => {
    if (argument.isOneCell) return Curve.flat(argument.number(RATE), CURVE_YEARS);
    const [times, rates] = timesAndValues(argument, CURVE_TABLE);
    refuseOtherRates(rates);
    if (!times) return yearlyCurve(rates);
    const { maturities, rates: zeros, indices } = sortedQuotes(times, rates, RATE);
    // With no rate but 0 in its last rows, a curve is more likely half filled in than truly at zero there.
    if (rates.cell(indices[indices.length - 1]) === 0 && zeros.some((zero) => zero !== 0)) {
      refuse(rates.place(indices[indices.length - 1]), SUSPECT_ZERO);
    }
    refuseGapAtZero(
      zeros,
      (at) => rates.cell(indices[at]),
      (at) => rates.place(indices[at]),
    );
    argument.call.record?.(() => ({
      title: argument.name,
      steps: [
        times.input(maturities, { part: "maturity", label: "Maturity", indices }),
        rates.input(zeros, { part: "zero", label: "Zero", indices }),
      ],
    }));
    return new Curve(maturities, zeros);
  });
}

function refuseOtherRates(rates: Series): void {
  const heading = String(rates.heading ?? "");
  const name = plain(splitUnit(heading).name);
  if (NO_ZERO_RATES.some((pattern) => pattern.test(name)))
    refuse(rates.place(-1), `${show(heading)} does not head zero rates, which a curve needs.`);
  if (CONTINUOUS.test(heading))
    refuse(rates.place(-1), `${show(heading)} heads continuous rates, but a curve's are annual. Give EXP(rate) - 1.`);
}

const SUSPECT_ZERO = 'the last rate is 0, which is taken for an empty cell. For a true zero, enter the text "0%".';

/** A curve that truly crosses 0 comes nearer to it than this. */
const NEAR_ZERO = 0.005;

/** Refuses a rate of 0 that the rates beside it show to be an empty cell. */
export function refuseGapAtZero(
  rates: readonly number[],
  cellAt: (at: number) => Cell,
  placeOf: (at: number) => Place,
): void {
  for (let at = 1; at < rates.length; at++) {
    if (cellAt(at) !== 0) continue;
    const beside = [rates[at - 1], rates.find((rate, later) => later > at && rate) ?? rates[at - 1]];
    if (beside.every((rate) => rate > NEAR_ZERO))
      refuse(placeOf(at), '0 is taken for an empty cell. For a true zero, enter the text "0%".');
  }
}

function yearlyCurve(rates: Series): Curve {
  const { argument } = rates;
  if (!rates.filled) argument.refuse("it is empty.");
  if (rates.filled > LIMITS.curveYears) {
    argument.refuse(
      `${rates.filled} years are more than the ${LIMITS.curveYears} a curve can have. Give maturities beside the rates.`,
    );
  }
  const zeros = rates.values(RATE);
  if (rates.cell(rates.filled - 1) === 0 && zeros.some((zero) => zero !== 0))
    refuse(rates.place(rates.filled - 1), SUSPECT_ZERO);
  refuseGapAtZero(
    zeros,
    (at) => rates.cell(at),
    (at) => rates.place(at),
  );
  const years = oneTo(zeros.length);
  argument.call.record?.(() => ({
    title: argument.name,
    steps: [argument.input(years, [], "maturity", "Maturity"), rates.input(zeros, { part: "zero", label: "Zero" })],
  }));
  return new Curve(years, zeros);
}

/** One column (at years 1, 2, …) or two (time, amount). The workings know them as `argument.time` and `argument.amount`. */
export function readCashFlows(argument: Argument): CashFlows {
  return argument.once(readCashFlows, () => {
    const [when, paid] = timesAndValues(argument, FLOW_TABLE);
    const indices = oneTo(when ? commonLength(when, paid) : paid.filled)
      .map((row) => row - 1)
      .filter((index) => !when || !isBlankOrZero(when.cell(index)) || !isBlankOrZero(paid.cell(index)));
    if (!paid.filled) argument.refuse("it is empty.");
    if (!indices.length) indices.push(0);
    const times = indices.map((index) => (when ? when.filledNumber(index, TIME) : index + 1));
    const undated = indices.find((index, at) => when?.cell(index) === 0 && times[at - 1] > 0);
    if (when && undated !== undefined)
      refuse(when.place(undated), '0 after a later time is taken for an empty cell. For today, enter the text "0Y".');
    const amounts = indices.map((index) => paid.number(index, AMOUNT));
    argument.call.record?.(() => ({
      title: argument.name,
      steps: [
        when?.input(times, { part: "time", label: "Time", indices }) ?? argument.input(times, [], "time", "Time"),
        paid.input(amounts, { part: "amount", label: "Amount", indices }),
      ],
    }));
    return { times, amounts };
  });
}

/** The two columns, by header or by position; or no times, where the range is one series. One row of two cells is a pair. */
function timesAndValues<Header extends string>(
  argument: Argument,
  layout: { required: readonly [Header, Header] },
): [times: Series | undefined, values: Series] {
  const firstRow = firstRowOfNumbers(argument);
  if (argument.columns === 1 || (argument.rows === 1 && argument.columns > 2)) return [undefined, Series.of(argument)];
  if (argument.columns === 2 && !hasHeaders(argument, layout)) {
    const [left, right] = [0, 1].map((column) => Series.column(argument, column, firstRow));
    const isTime = ({ heading }: Series): boolean => TIME_HEADER.test(plain(String(heading ?? "")));
    return isTime(right) && !isTime(left) ? [right, left] : [left, right];
  }
  const { headerRow, columns } = findColumns(argument, layout);
  const [times, values] = layout.required.map((header) =>
    Series.column(argument, columns.get(header) ?? 0, headerRow + 1),
  );
  return [times, values];
}

// No VA has been near these.
const GAP = { least: -0.01, most: 0.05 };

/** The basic curve with a VA. The VA alone would pass for a flat curve, so its gap to the basic curve is checked. */
export function readCurveWithVa(argument: Argument, basic: Curve): Curve {
  const curve = readCurve(argument);
  const [own, needed] = [curve, basic].map(({ maturities }) => maturities[maturities.length - 1]);
  if (own < needed && !basic.isFlat) argument.refuse(`it ends at ${show(own)} years, before the basic curve does.`);
  const gaps = basic.maturities.map((maturity, at) => curve.zero(maturity) - basic.zeros[at]);
  if ((curve.isFlat && new Set(basic.zeros).size > 1) || gaps.some((gap) => gap < GAP.least || gap > GAP.most)) {
    argument.refuse("it is not the basic curve plus a VA. Give the whole curve with the VA, not the VA alone.");
  }
  return curve;
}
