// The shocked curves of the 2027 rules: shock the market's zero rates, extrapolate again, floor, then add the VA.
import { oneTo } from "../../core/arrays";
import { column, constantColumn } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { Curve, CURVE_YEARS, explainCurve } from "../../curves/curve";
import { extrapolate, vaExponent, zeroRate } from "../../curves/extrapolation/extrapolation";
import type { ExtrapolationInput } from "../../curves/extrapolation/extrapolation";
import { explainExtrapolation, METHOD, vaExponentFormula } from "../../curves/extrapolation/extrapolationSteps";
import type { DescribedCurve } from "../../curves/extrapolation/extrapolationSteps";
import { INTEREST } from "../../law/parameters/interest";
import type { InterestShocks } from "./interestShocks";

const YEARS = oneTo(CURVE_YEARS);
const SCENARIOS = ["Up", "Down"] as const;

interface ShockedExtrapolation {
  /** Zero rates for years 1 to 150, before the floor and the VA. */
  basic: Record<"Zero" | "Up" | "Down", number[]>;
  /** What the VA multiplies 1 + rate by. */
  vaFactors: number[];
  final: Record<"Maturity" | "Zero" | "Up" | "Down", number[]>;
  /** The shocked market curves, with the input of their extrapolation. Absent if the regime does not extrapolate again. */
  markets?: Record<"Up" | "Down", { curve: Curve; input: ExtrapolationInput }>;
}

export function shockExtrapolation(
  market: Curve,
  input: ExtrapolationInput,
  shocks: InterestShocks,
): ShockedExtrapolation {
  const yearly = (curve: Curve, settings: ExtrapolationInput): number[] => {
    const exponent = extrapolate((t) => curve.exponent(t), settings);
    return YEARS.map((year) => zeroRate(exponent, year));
  };
  const shockedMarket = (direction: "up" | "down"): { curve: Curve; input: ExtrapolationInput } => {
    const points = liquidPoints(market);
    const ufr = input.ufr + (direction === "up" ? 1 : -1) * shocks.regime.value(INTEREST.ufrShift);
    return {
      curve: new Curve(
        points,
        points.map((t) => shocks[direction](t, market.zero(t))),
      ),
      input: { ...input, ufr },
    };
  };
  const Zero = yearly(market, input);
  const markets = shocks.reExtrapolates ? { Up: shockedMarket("up"), Down: shockedMarket("down") } : undefined;
  const Up = markets ? yearly(markets.Up.curve, markets.Up.input) : Zero.map((rate, at) => shocks.up(at + 1, rate));
  const Down = markets
    ? yearly(markets.Down.curve, markets.Down.input)
    : Zero.map((rate, at) => shocks.down(at + 1, rate));
  const vaFactors = YEARS.map((year) => 1 + zeroRate(vaExponent(input), year));
  const withVa = (rates: number[]): number[] => rates.map((rate, at) => rate + (1 + rate) * (vaFactors[at] - 1));
  const floored = Down.map((rate, at) => shocks.floored(at + 1, rate));
  return {
    basic: { Zero, Up, Down },
    vaFactors,
    markets,
    final: { Maturity: YEARS, Zero: withVa(Zero), Up: withVa(Up), Down: withVa(floored) },
  };
}

/** Each whole year up to the last quote, and the quotes between them. */
export function liquidPoints({ maturities }: Curve): number[] {
  return [...new Set([...oneTo(Math.floor(maturities[maturities.length - 1])), ...maturities])].sort((a, b) => a - b);
}

export function explainShockedExtrapolation(
  w: Workings,
  market: Curve,
  described: DescribedCurve,
  input: ExtrapolationInput,
  shocks: InterestShocks,
  { basic, vaFactors, markets, final }: ShockedExtrapolation,
): void {
  const rate = (exponent: (t: string) => string, t = "year[i]"): string => `EXP(${exponent(t)} / ${t}) - 1`;
  const base = [
    constantColumn("year", "Maturity", YEARS),
    column("basic", "Basic rate", rate(explainExtrapolation(w, described, input)), basic.Zero, METHOD),
  ];
  shocks.explain(w);
  if (markets) {
    const points = liquidPoints(market);
    const zeros = points.map((t) => market.zero(t));
    w.parameter("ufrShift", shocks.regime.parameter(INTEREST.ufrShift));
    w.table("The market's rates, shocked", [
      constantColumn("point", "Maturity", points),
      column("pointRate", "Zero rate", rate(described.formula, "point[i]"), zeros),
      ...shocks.columns("point", "pointRate", points, zeros),
    ]);
    for (const scenario of SCENARIOS) {
      const { curve, input: shifted } = markets[scenario];
      const discount = explainCurve(w, scenario.toLowerCase(), curve, {
        maturity: "point",
        zero: scenario === "Up" ? "raised" : "lowered",
      });
      const liquid = { exponent: (t: number) => curve.exponent(t), formula: (t: string) => `-LN(${discount(t)})` };
      const exponent = explainExtrapolation(
        w,
        liquid,
        shifted,
        scenario,
        `ufr ${scenario === "Up" ? "+" : "-"} ufrShift`,
      );
      base.push(
        column(
          scenario === "Up" ? "raised" : "lowered",
          `Basic rate, ${scenario.toLowerCase()}`,
          rate(exponent),
          basic[scenario],
          METHOD,
        ),
      );
    }
  } else base.push(...shocks.columns("year", "basic", YEARS, basic.Zero));
  const withVa = (formula: string): string => `(1 + ${formula}) * vaFactor[i] - 1`;
  w.table("The curves", [
    ...base,
    column("vaFactor", "Effect of the VA", `1 + ${rate(vaExponentFormula)}`, vaFactors, "Directive Art. 77d"),
    column("zero", "Zero", withVa("basic[i]"), final.Zero),
    column("up", "Up", withVa("raised[i]"), final.Up),
    column("down", "Down", withVa(shocks.flooredFormula("year[i]", "lowered[i]")), final.Down, "DR Art. 167(1)"),
  ]);
}
