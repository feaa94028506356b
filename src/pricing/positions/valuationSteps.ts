// The steps that value a position of any kind.
import { sum } from "../../core/arrays";
import { InputError } from "../../core/errors";
import { counted } from "../../core/text";
import type { Workings } from "../../core/workings";
import { STANDARD_LGD } from "../cds";
import { explainModel } from "../derivatives/modelSteps";
import { explainDebt } from "./debtSteps";
import type { Position } from "./position";
import { cellOf, nameOf } from "./positionSteps";
import type { DescribedDiscounting } from "./positionSteps";

const MOST_PAYMENTS = 6000;
/** The steps are laid out for these. */
const FIXED_COLUMNS = ["maturity", "frequency", "callDate", "start"];

function paymentsOf({ debt, durations, model }: Position): number {
  if (model && "terms" in model) return model.terms.days.length;
  return (debt ?? durations?.terms)?.security.schedule.days.length ?? 1;
}

/** Comes before the first `explainPosition`. */
export function beginPositions(w: Workings, positions: readonly Position[], date: number): void {
  const payments = sum(positions.map(paymentsOf));
  if (payments > MOST_PAYMENTS) {
    throw new InputError(
      `positions: workings cover at most ${counted(MOST_PAYMENTS, "payment")}, and these have ${payments}. Audit a sample of the positions.`,
    );
  }
  if (!w.has("valuation_date")) w.date("valuation_date", "Valuation date, from the TPT", String(date), date);
  w.fix("valuation_date", ...FIXED_COLUMNS.flatMap((name) => [`positions.${name}`, `funds.${name}`, `filed.${name}`]));
  if (positions.some(usesHazard)) w.constant("lgd", "Loss given default, by convention", STANDARD_LGD);
}

function usesHazard({ debt, durations, model }: Position): boolean {
  const terms = debt ?? durations?.terms;
  return model?.kind === "cds" || terms?.reference !== undefined || terms?.quote.kind === "cds";
}

/** Leaves `p.value`; for debt also `p.spreadDuration` and `p.duration`; and `p.zero` for a model. Only these ask for their curve. */
export function explainPosition(w: Workings, position: Position, date: number, on: () => DescribedDiscounting): void {
  const { debt, durations, model, valueFrom, value } = position;
  const p = nameOf(position);
  const terms = debt ?? durations?.terms;
  w.section(`${position.table === "funds" ? "Fund row" : "Position"} ${position.index + 1}: ${position.id}`);
  if (terms) explainDebt(w, position, terms, date, on());
  else if (valueFrom === "nothing") w.constant(`${p}.value`, "Market value, where none is given", 0);
  else if (valueFrom !== "model")
    w.step(`${p}.value`, "Market value", cellOf(position, valueFrom ? "notional" : "marketValue"), value);
  if (durations) {
    const spreadDuration = {
      "Spread duration": cellOf(position, "spreadDuration"),
      Duration: cellOf(position, "duration"),
      Maturity: `(${cellOf(position, "maturity")} - valuation_date) / 365`,
      terms: `${p}.spreadDuration`,
    }[durations.spreadFrom];
    w.step(`${p}.duration`, "Modified duration, as given", cellOf(position, "duration"), durations.rate);
    w.step(`${p}.spreadDuration`, "Spread duration", spreadDuration, durations.spread);
  }
  if (model) explainModel(w, position, model, date, on);
  if (valueFrom === "model") w.step(`${p}.value`, "Market value", `${p}.zero`, value);
}
