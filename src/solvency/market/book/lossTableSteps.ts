// Every holding's value and losses, side by side.
import { pluck } from "../../../core/arrays";
import { column, constantColumn } from "../../../core/steps";
import type { Workings } from "../../../core/workings";
import { isUnitLinked, scaleOf, valueOf } from "../../../pricing/funds/holding";
import type { Holding } from "../../../pricing/funds/holding";
import { explainLookThrough, positionsBehind } from "../../../pricing/funds/holdingSteps";
import { creditExposureFormula } from "../../../pricing/positions/debtSteps";
import { creditExposure } from "../../../pricing/positions/position";
import { nameOf } from "../../../pricing/positions/positionSteps";
import type { BookCurves } from "./bookCurveSteps";
import { explainCovers } from "./creditDerivativesSteps";
import { explainLimits } from "./hedgeLimitsSteps";
import { PositionExplainer } from "./lossesSteps";
import type { LossFormulas } from "./lossesSteps";
import type { AssetBook, Losses, PortfolioScr } from "./portfolio";

const COLUMNS: Record<keyof Losses, { label: string; article?: string }> = {
  valueTimesDuration: { label: "Value times duration" },
  up: { label: "Loss, rates up", article: "DR Art. 166" },
  down: { label: "Loss, rates down", article: "DR Art. 167" },
  counterUp: { label: "Other leg, rates up", article: "DR Art. 166" },
  counterDown: { label: "Other leg, rates down", article: "DR Art. 167" },
  equity1: { label: "Loss, equity type 1", article: "DR Art. 169(1)" },
  equity2: { label: "Loss, equity type 2", article: "DR Art. 169(2)" },
  infrastructure: { label: "Loss, infrastructure equity", article: "DR Art. 169(3)" },
  infrastructureCorporate: { label: "Loss, infrastructure corporate equity", article: "DR Art. 169(4)" },
  property: { label: "Loss, property", article: "DR Art. 174" },
  spread: { label: "Loss, spread", article: "DR Art. 176" },
  securitisation: { label: "Loss, securitisation", article: "DR Art. 178" },
  reference: { label: "Loss, reference name", article: "DR Art. 179" },
  cover: { label: "Charge removed", article: "DR Art. 179(3)" },
  rise: { label: "Loss, CDS spreads up", article: "DR Art. 179(1)" },
  fall: { label: "Loss, CDS spreads down", article: "DR Art. 179(1)" },
  exposure: { label: "Exposure to its currency", article: "DR Art. 188" },
  counterExposure: { label: "Other leg's exposure", article: "DR Art. 188" },
};

/** The formula for a part in the present row. A part that no holding has is 0, and has no column. */
export function lossAt(w: Workings, part: keyof Losses): string {
  return w.has(`loss.${part}`) ? `loss.${part}[i]` : "0";
}

export function lossSum(w: Workings, part: keyof Losses): string {
  return w.has(`loss.${part}`) ? `SUM(loss.${part})` : "0";
}

/** Leaves the columns `value`, `currency`, `counterCurrency`, `credit` if there are hedges, and `loss.up`, `loss.spread`, … */
export function explainLossTable(w: Workings, book: AssetBook, result: PortfolioScr, curves: BookCurves): void {
  const { holdings, hedges } = book;
  const atRisk = new Set(
    pluck(
      holdings.filter((holding) => !isUnitLinked(holding)),
      "position",
    ),
  );
  const byPosition = new Map(
    positionsBehind(holdings).map((position) => {
      const explainer = new PositionExplainer(w, position, book, curves);
      const valuation = explainer.valuation();
      return [position, { valuation, shocks: atRisk.has(position) ? explainer.shocks() : {} }];
    }),
  );
  const scaled = explainLookThrough(w, holdings);
  function formulasOf(holding: Holding): LossFormulas {
    const { valuation, shocks } = byPosition.get(holding.position) ?? {};
    const parts = Object.entries({ ...valuation, ...(isUnitLinked(holding) ? {} : shocks) });
    return Object.fromEntries(parts.map(([part, formula]) => [part, formula && scaled(holding, formula)]));
  }
  const formulas = new Map(holdings.map((holding) => [holding, formulasOf(holding)]));
  explainLimits(w, result.limited, formulas);
  explainCovers(w, result.cds.covers, formulas, scaled);

  const byRow = [...formulas.values()];
  const used = (Object.keys(COLUMNS) as (keyof Losses)[]).filter((part) => byRow.some((row) => row[part]));
  const positions = pluck(holdings, "position");
  const ofRow = (row: number, formula: (p: string) => string): string =>
    scaled(holdings[row - 1], formula(nameOf(positions[row - 1])));
  const columns = [
    constantColumn("currency", "In", pluck(positions, "currency")),
    column("value", "Market value", (row) => ofRow(row, (p) => `${p}.value`), holdings.map(valueOf)),
    ...used.map((part) =>
      column(
        `loss.${part}`,
        COLUMNS[part].label,
        (row) => byRow[row - 1][part] ?? "0",
        pluck(result.losses, part),
        COLUMNS[part].article,
      ),
    ),
  ];
  if (used.includes("counterExposure"))
    columns.push(
      constantColumn(
        "counterCurrency",
        "Other leg in",
        positions.map(({ counterLeg }) => counterLeg?.currency ?? "none"),
      ),
    );
  if (hedges) {
    const formula = (row: number): string =>
      isUnitLinked(holdings[row - 1]) ? "0" : ofRow(row, (p) => creditExposureFormula(p, positions[row - 1]));
    const amounts = holdings.map((holding) =>
      isUnitLinked(holding) ? 0 : scaleOf(holding) * creditExposure(holding.position),
    );
    columns.push(column("credit", "Exposure to spreads", formula, amounts));
  }
  w.section("The portfolio");
  w.table("By position", columns, pluck(positions, "id"));
}
