// The workings of what a cover recovers: a table for each covered group, and one for the held group.
import { pluck } from "../../../core/arrays";
import { column } from "../../../core/steps";
import type { Step } from "../../../core/steps";
import type { Workings } from "../../../core/workings";
import type { Group } from "../book";
import { keysOf } from "../figures";
import type { Position } from "./position";
import { figureCell } from "./positionSteps";
import type { Valued } from "./positionSteps";
import { lossesOf } from "./recoveries";
import type { Coverable, Covered, Losses } from "./recoveries";

const COVERABLE: Record<keyof Coverable, string> = {
  openingLoss: "Opening loss, for its cover",
  claimsChange: "Rise in future claims and their risk",
  coverLeft: "Share of cover left",
  newRunLoss: "Loss on the new run",
};

const LOSSES: Record<keyof Losses, string> = {
  openingLoss: "Opening loss",
  newLoss: "New loss",
  lossChange: "Change in loss",
  lossFromClaims: "Change in loss, up to that in claims",
  closingLoss: "Closing loss",
};

/** A cover, with its row in `covers` from 0 and the covered group's place from 1. */
type NumberedCover = Covered & { share: number; row: number; number: number };

/** Steps of the covered group whose place is `number`. Their names are its own, so that its cover can use them. */
export function coverableFormulas({ group, coverable }: Covered, number: number): Valued[] {
  const ofClaims = {
    GMM: "futureBenefitsLocked - expectedFutureBenefitsLocked + riskChange",
    VFA: "futureBenefits - expectedFutureBenefits + riskChange",
    PAA: "futureBenefits - expectedFutureBenefits",
  };
  const formulas: Partial<Record<keyof Coverable, string>> = {
    openingLoss: "open.lossComponent",
    claimsChange: `MAX(${ofClaims[group.model]}, 0)`,
    ...(group.model === "PAA" && { coverLeft: "1 - releaseShare", newRunLoss: "newRunNet + newRunRisk" }),
  };
  return keysOf(formulas).map((name) => ({
    name: `covered${number}.${name}`,
    label: COVERABLE[name],
    formula: formulas[name] ?? "0",
    value: coverable[name],
    paragraph: "66(c)",
  }));
}

/** Defines `recovered.newLoss` and the others. */
export function explainRecoveries(w: Workings, { group, recovered }: Position, covers: readonly NumberedCover[]): void {
  const losses = covers.map((cover) => lossesOf(cover, group));
  const formulas = covers.map((cover) => lossFormulas(cover, group));
  const shares = pluck(covers, "share");
  const columns: Step[] = [
    column("cover.share", "Share", (row) => `covers.share[${covers[row - 1].row + 1}]`, shares),
    ...keysOf(LOSSES).map((name) =>
      column(`cover.${name}`, LOSSES[name], (row) => formulas[row - 1][name], pluck(losses, name)),
    ),
  ];
  const names = covers.map((cover) => cover.group.name);
  if (covers.length) w.table("The losses of the groups that it covers", columns, names);
  for (const name of keysOf(LOSSES)) {
    const formula = covers.length ? `SUMPRODUCT(cover.share * cover.${name})` : "0";
    w.step(`recovered.${name}`, `${LOSSES[name]}, recovered`, formula, recovered[name], "IFRS 17.B119D");
  }
}

function lossFormulas({ group, number }: NumberedCover, held: Group): Record<keyof Losses, string> {
  const own = (name: keyof Coverable): string => `covered${number}.${name}`;
  const common = {
    openingLoss: own("openingLoss"),
    lossFromClaims: `MIN(cover.lossChange[i], ${own("claimsChange")})`,
    closingLoss: figureCell(number, "lossComponent"),
  };
  if (group.model !== "PAA") {
    const lossChange = `${figureCell(number, "estimatesToLoss")} + ${figureCell(number, "riskToLoss")}`;
    return { ...common, newLoss: figureCell(number, "newLoss"), lossChange };
  }
  const left = own("coverLeft");
  const rise = `cover.closingLoss[i] - ${left} * cover.openingLoss[i]`;
  const hasNewRun = group.ledger.runs.has("new");
  const whole = hasNewRun ? `MIN((${rise}) / ${left}, ${own("newRunLoss")})` : `(${rise}) / ${left}`;
  const newLoss = hasNewRun || held.ledger.runs.has("new") ? `IF(${left} > 0, MAX(${whole}, 0), 0)` : "0";
  return { ...common, newLoss, lossChange: `${rise} - ${left} * cover.newLoss[i]` };
}
