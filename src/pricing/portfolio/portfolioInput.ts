// A table of positions on one curve, as the PORTFOLIO functions read it.
import type { Argument } from "../../cells/argument";
import type { Workings } from "../../core/workings";
import { explainCurve } from "../../curves/curve";
import { readCurve } from "../../curves/curveInput";
import type { Discounts } from "../positions/debt";
import { pricer, readOwnList } from "../positions/listInput";
import { Names } from "../positions/namesInput";
import type { Position } from "../positions/position";
import type { PositionRow } from "../positions/positionColumns";
import type { DescribedDiscounting } from "../positions/positionSteps";
import { namesCurrency, reportingCurrency } from "../positions/reportingCurrencyInput";
import { beginPositions, explainPosition } from "../positions/valuationSteps";
import { onCurveByDay } from "../securities/schedule";
import { explainEquivalentFlows } from "./exposures";

interface Portfolio {
  /** Prices the positions one at a time, so that a long portfolio need not be kept. */
  priced(): Iterable<Position>;
  reporting: string;
  on: Discounts;
  /** The steps that price each position, with its equivalent flows where they are used. */
  describe(w: Workings, held: readonly Position[]): DescribedDiscounting;
}

/** For their `value`, or for their `flows` as fixed payments. */
export function readPortfolio(
  args: Record<"positions" | "valuation_date" | "curve", Argument>,
  use: "value" | "flows",
): Portfolio {
  const list = readOwnList(args.positions);
  const date = args.valuation_date.date();
  const curve = readCurve(args.curve);
  const reporting = reportingCurrency(list);
  const on = { curve, discount: onCurveByDay(curve) };

  function curveOf(row: PositionRow, currency: string): Discounts {
    if (currency === reporting) return on;
    return row.refuse(
      `the curve is taken as that of ${reporting}. Value the ${currency} securities apart, on their own.`,
      "Currency",
    );
  }

  const price = pricer(
    list,
    {
      date,
      reporting,
      curveOf,
      names: new Names([list.table]),
      isReportingUnknown: !namesCurrency(list),
      isValuationOnly: true,
    },
    false,
  );
  return {
    reporting,
    on,
    *priced() {
      for (const row of list.table.rows) {
        const position = price(row);
        const unfit = unfitFor(use, position);
        if (unfit) row.refuse(`this function cannot take ${unfit}. Leave the row out, or use SCR_ASSETS.`);
        yield position;
      }
    },
    describe(w, held) {
      beginPositions(w, held, date);
      const described = { ...on, formula: explainCurve(w, "curve", curve) };
      for (const position of held) {
        explainPosition(w, position, date, () => described);
        if (use === "flows" && position.debt) explainEquivalentFlows(w, position, position.debt, on.discount);
      }
      return described;
    },
  };
}

function unfitFor(
  use: "value" | "flows",
  { type, model, durations, debt, delta, hedge, isUnitLinked }: Position,
): string | undefined {
  if (durations) return "debt that is shocked by its Duration";
  if (model) return `the Type ${type}`;
  if (delta !== undefined) return "a convertible without its Share price";
  if (use === "value") return undefined;
  if (hedge) return "a short position whose Hedge status limits its gains";
  if (debt?.call) return "a bond with a Call date, whose payments are not fixed";
  if (type === "fund") return "a fund, whose payments are not known";
  return isUnitLinked ? "a unit-linked asset, whose risk is the policyholder's" : undefined;
}
