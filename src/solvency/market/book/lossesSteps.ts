// The steps that price one position under each shock that bears on it.
import { camelCase } from "../../../core/text";
import type { Workings } from "../../../core/workings";
import { isExempt, isSecuritisation } from "../../../law/creditQuality";
import { NARROWING } from "../../../law/parameters/assets";
import { MARKET } from "../../../law/parameters/market";
import { WIDENING } from "../../../law/parameters/spread";
import { explainFlatHazard } from "../../../pricing/cds";
import { movesWithRates } from "../../../pricing/derivatives/model";
import type { Cds, Model } from "../../../pricing/derivatives/model";
import { explainCdsValue, explainModelValue } from "../../../pricing/derivatives/modelSteps";
import { yearsOf } from "../../../pricing/positions/debt";
import type { PricedDebt } from "../../../pricing/positions/debt";
import { creditExposureFormula, explainRepricing, notionalOf, termsOf } from "../../../pricing/positions/debtSteps";
import { creditExposure, isDerivative, spreadDuration } from "../../../pricing/positions/position";
import type { HedgeLimit, Position } from "../../../pricing/positions/position";
import { cellOf, nameOf } from "../../../pricing/positions/positionSteps";
import { explainPosition } from "../../../pricing/positions/valuationSteps";
import { explainPrice } from "../../../pricing/securities/securitySteps";
import { equityFall, explainEquityFall } from "../equityRisk";
import { explainSpreadFactor, spreadFactor } from "../spreadRisk";
import type { BookCurves } from "./bookCurveSteps";
import { shockedSpreads, widened } from "./losses";
import { SHOCKS } from "./portfolio";
import type { AssetBook, Losses } from "./portfolio";

/** For one unit of the position's row. A part without a formula is 0. */
export type LossFormulas = Partial<Record<keyof Losses, string>>;

/** One position's steps. Each method leaves some, and returns the formulas for the losses that follow from them. */
export class PositionExplainer {
  private readonly p: string;

  constructor(
    private readonly w: Workings,
    private readonly position: Position,
    private readonly book: AssetBook,
    private readonly curves: BookCurves,
  ) {
    this.p = nameOf(position);
  }

  /** Its value, and that times its duration. */
  valuation(): LossFormulas {
    const { w, position, book, curves, p } = this;
    const { debt, durations, model, counterLeg, currency } = position;
    explainPosition(w, position, book.date, () => curves.of(currency, "zero"));
    if (debt || durations) return { valueTimesDuration: `${p}.value * ${p}.duration` };
    if (!isDerivative(position) || !model || !movesWithRates(model)) return {};
    explainModelValue(w, position, model, "nudged", "Value, rates 1 bp higher", curves.nudged(currency));
    if (!counterLeg) return { valueTimesDuration: `10000 * (${p}.zero - ${p}.nudged)` };
    const before = curves.of(counterLeg.currency, "zero").formula(`${p}.years`);
    w.step(
      `${p}.counter`,
      `The other leg, in ${counterLeg.currency}`,
      `(${p}.value - ${p}.zero) / ${before}`,
      counterLeg.amount,
    );
    const after = curves.nudged(counterLeg.currency).formula(`${p}.years`);
    return { valueTimesDuration: `10000 * (${p}.value - ${p}.nudged - ${p}.counter * ${after})` };
  }

  /** Follows `valuation`. */
  shocks(): LossFormulas {
    const { w, position, book, p } = this;
    const { type, debt, model, equityClass } = position;
    if (type === "property" && !w.has("propertyShock"))
      w.parameter("propertyShock", book.regime.parameter(MARKET.property));
    if (position.hedge) this.countedShare(position.hedge);
    return {
      exposure: `${p}.value`,
      property: type === "property" ? `${p}.value * propertyShock` : undefined,
      ...(debt && this.debtShocks(debt)),
      ...(model && this.modelShocks(model)),
      ...(equityClass && { [equityClass]: this.equityShock() }),
      ...(creditExposure(position) ? this.spreadShock() : {}),
    };
  }

  private countedShare({ share, until }: HedgeLimit): void {
    const { w, position, p } = this;
    const label = "Share of a gain that counts";
    if (!until) return w.constant(`${p}.counted`, `${label}: it is no hedge`, 0, "DR Art. 209");
    const years = `(${cellOf(position, camelCase(until))} - valuation_date) / 365`;
    w.step(`${p}.counted`, `${label}: it is not rolled`, `MIN(MAX(${years}, 0), 1)`, share, "DR Art. 209(2)");
  }

  private debtLoss(name: string): string {
    return `${this.p}.value - ${notionalOf(this.position)} * ${this.p}.${name} / 100`;
  }

  private debtShocks(debt: PricedDebt): LossFormulas {
    const { w, position, book, curves, p } = this;
    for (const shock of SHOCKS)
      explainRepricing(w, position, debt, shock, `Price, rates ${shock}`, curves.of(position.currency, shock));
    const losses = { up: this.debtLoss("up"), down: this.debtLoss("down") };
    const on = curves.of(position.currency, "zero");
    const shocked = widened(debt, on.curve, book.regime);
    if (shocked?.terms.type !== "cln" || !debt.reference) return losses;
    w.parameter(`${p}.widening`, book.regime.parameter(WIDENING[debt.reference.step]));
    const cds = { name: `${p}.wider`, years: `${p}.t[n]`, lgd: "lgd", discount: on.formula };
    explainFlatHazard(w, "Hazard rate at the widened spread", cds, shocked.terms.hazard, yearsOf(shocked), on.curve);
    const terms = termsOf(position, { hazard: `${p}.wider` });
    explainPrice(w, p, `${p}.widened`, "Price at the widened spread", shocked, terms, {
      ...on,
      spread: [`${p}.spread`, debt.spread],
    });
    return { ...losses, reference: `MAX(${this.debtLoss("widened")}, 0)` };
  }

  private modelShocks(model: Model): LossFormulas {
    const { w, position, curves, p } = this;
    const { currency, counterLeg } = position;
    if (model.kind === "shares") return {};
    if (model.kind === "cds") return this.cdsShocks(model);
    for (const shock of SHOCKS)
      explainModelValue(w, position, model, shock, `Value, rates ${shock}`, curves.of(currency, shock));
    const losses = { up: `${p}.zero - ${p}.up`, down: `${p}.zero - ${p}.down` };
    if (!counterLeg) return losses;
    const counterExposure = `${p}.value - ${p}.zero`;
    const [counterUp, counterDown] = SHOCKS.map(
      (shock) => `${counterExposure} - ${p}.counter * ${curves.of(counterLeg.currency, shock).formula(`${p}.years`)}`,
    );
    return { ...losses, exposure: `${p}.zero`, counterExposure, counterUp, counterDown };
  }

  private cdsShocks(cds: Cds): LossFormulas {
    const { w, position, book, curves, p } = this;
    if (isExempt(cds.reference.sector)) return {};
    const spreads = shockedSpreads(cds, book.regime);
    const formulas = { rise: `${p}.spread + ${p}.widening`, fall: `${p}.spread * (1 - ${p}.narrowing)` };
    w.parameter(`${p}.widening`, book.regime.parameter(WIDENING[cds.reference.step]));
    w.parameter(`${p}.narrowing`, book.regime.parameter(NARROWING));
    for (const move of ["rise", "fall"] as const) {
      w.step(`${p}.${move}.spread`, `Spread after the ${move}`, formulas[move], spreads[move], "DR Art. 179(1)");
      explainCdsValue(
        w,
        position,
        cds,
        move,
        `Value after the ${move}`,
        spreads[move],
        curves.of(position.currency, "zero"),
      );
    }
    return { rise: `${p}.zero - ${p}.rise`, fall: `${p}.zero - ${p}.fall` };
  }

  private equityShock(): string {
    const { w, position, book, curves, p } = this;
    const { debt, model, currency } = position;
    const fall = {
      formula: explainEquityFall(w, position, book.symmetricAdjustment, book.regime),
      value: equityFall(position, book.symmetricAdjustment, book.regime),
    };
    if (position.type === "convertible" && position.delta !== undefined)
      return `ABS(${cellOf(position, "delta")}) * ${p}.value * ${fall.formula}`;
    if (debt) {
      const shock: [string, number] = [`(1 - ${fall.formula})`, 1 - fall.value];
      explainRepricing(w, position, debt, "fallen", "Price after the equity shock", {
        ...curves.of(currency, "zero"),
        shock,
      });
      return this.debtLoss("fallen");
    }
    if (model?.kind !== "equity option") return `${p}.${model ? "amount" : "value"} * ${fall.formula}`;
    explainModelValue(w, position, model, "fallen", "Value after the equity shock", curves.of(currency, "zero"), fall);
    return `${p}.zero - ${p}.fallen`;
  }

  private spreadShock(): LossFormulas {
    const { w, position, book, p } = this;
    const formula = explainSpreadFactor(w, position, `${p}.spreadDuration`, book.regime);
    const factor = spreadFactor(position, spreadDuration(position), book.regime);
    const isTranche = isSecuritisation(position.sector);
    w.step(`${p}.factor`, "Spread factor", formula, factor, isTranche ? "DR Art. 178" : "DR Art. 176, 180");
    return { [isTranche ? "securitisation" : "spread"]: `${creditExposureFormula(p, position)} * ${p}.factor` };
  }
}
