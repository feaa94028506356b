import { InputError } from "../../core/errors";
import { column } from "../../core/steps";
import type { Workings } from "../../core/workings";
import { Curve, curveColumns, explainCurve } from "../../curves/curve";

type CurveMethod = "bottom-up" | "top-down" | "average";

interface DiscountCurveInput {
  method: CurveMethod;
  curve: Curve;
  /** The illiquidity premium, the deduction for credit risk, or the curve of the contracts that join. */
  other: Curve;
  weight: number;
}

const RULES: Record<
  CurveMethod,
  { paragraph: string; formula: string; zero: (base: number, other: number, weight: number) => number }
> = {
  "bottom-up": {
    paragraph: "B80",
    formula: "base[i] + weight * second[i]",
    zero: (base, other, weight) => base + weight * other,
  },
  "top-down": {
    paragraph: "B81-B85",
    formula: "base[i] - weight * second[i]",
    zero: (base, other, weight) => base - weight * other,
  },
  average: {
    paragraph: "B73",
    formula: "(1 - weight) * base[i] + weight * second[i]",
    zero: (base, other, weight) => (1 - weight) * base + weight * other,
  },
};

/** At the maturities of `curve`; or of `other`, if only that has any of its own. */
export function discountCurve({ method, curve, other, weight }: DiscountCurveInput): Curve {
  const { maturities } = curve.isFlat ? other : curve;
  const zeros = maturities.map((maturity) => RULES[method].zero(curve.zero(maturity), other.zero(maturity), weight));
  const at = zeros.findIndex((zero) => !(zero > -1));
  if (at >= 0) throw new InputError(`other: it takes the rate at maturity ${maturities[at]} to −100% or less.`);
  return new Curve(maturities, zeros);
}

export function explainDiscountCurve(w: Workings, input: DiscountCurveInput, result: Curve): void {
  const { Maturity, Zero, Forward, Discount } = curveColumns(result);
  const { paragraph, formula } = RULES[input.method];
  const lead = (["curve", "other"] as const).find((name) => !input[name].isFlat);
  const [base, second] = (["curve", "other"] as const).map((name) => {
    if (input[name].isFlat) return name;
    return name === lead
      ? `${name}.zero[i]`
      : `${explainCurve(w, name, input[name])("maturity[i]")} ^ (-1 / maturity[i]) - 1`;
  });
  const zerosOf = (curve: Curve): number[] => Maturity.map((maturity) => curve.zero(maturity));
  w.table("The discount curve", [
    column("maturity", "Maturity", lead ? `${lead}.maturity[i]` : "i", Maturity),
    column("base", "Rate of curve", base, zerosOf(input.curve)),
    column("second", "Rate of other", second, zerosOf(input.other)),
    column("zero", "Zero", formula, Zero, `IFRS 17.${paragraph}`),
    column("discount", "Discount", "(1 + zero[i]) ^ -maturity[i]", Discount),
    column(
      "forward",
      "Forward",
      "((1 + zero[i-1]) ^ -maturity[i-1] / discount[i]) ^ (1 / (maturity[i] - maturity[i-1])) - 1",
      Forward,
    ),
  ]);
}
