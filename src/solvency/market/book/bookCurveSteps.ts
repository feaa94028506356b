import type { Workings } from "../../../core/workings";
import type { DescribedCurve, DescribedDiscounting } from "../../../pricing/positions/positionSteps";
import { explainNudgedCurve, explainShockedCurves } from "../../interest/interestRisk";
import type { Scenario, ShockedCurves } from "../../interest/interestRisk";
import { curvesOf } from "./portfolio";
import type { AssetBook } from "./portfolio";

type Formulas = Record<Scenario, (time: string) => string>;

/** Lays out each of a book's curves once, and gives the formulas for their discount factors. */
export class BookCurves {
  private readonly shocked = new Map<ShockedCurves, Formulas>();
  private readonly nudges = new Map<string, DescribedCurve>();

  constructor(
    private readonly w: Workings,
    private readonly book: AssetBook,
  ) {
    for (const { curves } of book.curves.values()) this.formulasOf("curves", curves);
  }

  /** `name` is that of the argument that holds them. */
  formulasOf(name: string, curves: ShockedCurves): Formulas {
    const formulas = this.shocked.get(curves) ?? explainShockedCurves(this.w, name, curves);
    this.shocked.set(curves, formulas);
    return formulas;
  }

  of(currency: string, scenario: Scenario): DescribedDiscounting {
    const { curves, discounts } = curvesOf(currency, this.book);
    return {
      curve: curves[scenario],
      discount: discounts[scenario],
      formula: this.formulasOf("curves", curves)[scenario],
    };
  }

  nudged(currency: string): DescribedCurve {
    const { curves, nudged } = curvesOf(currency, this.book);
    const described = this.nudges.get(currency) ?? {
      curve: nudged,
      formula: explainNudgedCurve(this.w, "curves", curves, nudged),
    };
    this.nudges.set(currency, described);
    return described;
  }
}
