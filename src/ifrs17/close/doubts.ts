// What closes, but may be wrong. Every test is on a group's sums and figures, never on its rows.
import { groupBy } from "../../core/arrays";
import { isoDate } from "../../core/dates";
import { folded } from "../../core/text";
import type { ContractBook, Group } from "./book";
import { changedPolicies, lockedFactor } from "./carried";
import { added, toleranceOf } from "./checks";
import type { ClosedGroup } from "./close";
import { DOUBTS } from "./doubtWords";
import type { Doubt } from "./doubtWords";
import { hasEarlierAmounts, someNames } from "./book";
import { UNITS_LEEWAY } from "./experience";
import type { Compared, Experience } from "./experience";
import { keysOf, NEGLIGIBLE } from "./figures";
import type { Amounts, Figures } from "./figures";
import type { Run } from "./flows/bases";
import type { CurveHistory } from "./flows/datedCurve";
import { monthsAt } from "./flows/datedCurve";
import { SAME_TIME } from "./flows/account";
import type { FlowType } from "./flows/flowTypes";
import { hasFutureClaims, SPANS } from "./flows/totals";
import { recoveryLimit } from "./models/heldMargin";
import { openingOciOfRun } from "./models/position";
import type { Position } from "./models/position";

export { DOUBTS };
export type { Doubt };

/** What a note needs to know of the other groups. */
export interface BookFacts {
  /** The curves that discount more than one currency. */
  sharedCurves: ReadonlySet<CurveHistory>;
  /** The folded names of the issued groups that close with a loss. They are closed before any that is held. */
  onerous: Set<string>;
}

interface Closing extends Position {
  book: ContractBook;
  facts: BookFacts;
  figures: Figures;
  experience: Experience;
}

export const UNEXPECTED = {
  "Actual premiums unexpected": "actualPremiums",
  "Actual claims unexpected": "actualClaims",
  "Actual units unexpected": "actualUnits",
  "Future premiums unexpected": "futurePremiums",
  "Future claims unexpected": "futureClaims",
  "Future units unexpected": "futureUnits",
} as const satisfies Partial<Record<Doubt, Compared>>;

const CLAIMS: readonly FlowType[] = ["Claims", "Expenses"];
const EXPECTED: readonly Run[] = ["opening", "new"];
const RISK_AMOUNTS = ["raNew", "raRelease", "raClosing", "licRaCurrent", "licRaPast"] as const;

const APPLIES: Record<Doubt, (closing: Closing) => boolean> = {
  "Onerous contracts added": ({ group, figures, opening }) => !group.held && strainOf(figures) > 0 && opening.csm > 0,
  "Profitable contracts added": ({ group, figures, opening }) =>
    !group.held && strainOf(figures) < 0 && opening.lossComponent > 0,
  "No actuals": ({ book }) => !book.hasOutturn,
  "No units provided": (closing) => closing.figures.incurredClaims !== 0 && hasCover(closing) && !closing.unitsProvided,
  "No underlying return": ({ group, amounts, opening, figures }) =>
    group.model === "VFA" && !amounts.underlyingReturn && (opening.pvfcf !== 0 || newPvOf(figures) !== 0),
  "No risk release": ({ figures, amounts }) =>
    figures.expectedClaims !== 0 && amounts.raClosing !== 0 && !amounts.raRelease,
  "No risk adjustment": ({ group, figures, totals, amounts }) =>
    (figures.licPv !== 0 && !figures.licRa) || (group.model !== "PAA" && hasFutureClaims(totals) && !amounts.raClosing),
  "Negative premiums": ({ group }) => isNegativeInSomeRun(group, ["Premiums"]),
  "Negative claims": ({ group }) => isNegativeInSomeRun(group, CLAIMS),
  "Actual premiums unexpected": ({ experience }) => isUnexpected(experience, "actualPremiums"),
  "Actual claims unexpected": ({ experience }) => isUnexpected(experience, "actualClaims"),
  "Actual units unexpected": ({ experience }) =>
    experience.actualUnits.outturn > 0 && isUnexpected(experience, "actualUnits"),
  "Future premiums unexpected": ({ experience }) => isUnexpected(experience, "futurePremiums"),
  "Future claims unexpected": ({ experience }) => isUnexpected(experience, "futureClaims"),
  "Future units unexpected": ({ experience }) => isUnexpected(experience, "futureUnits"),
  "Cover ends early": endsEarly,
  "Units assumed": ({ experience: { areUnitsAssumed, futureUnits } }) =>
    areUnitsAssumed && Math.abs(futureUnits.outturn - futureUnits.expected) > UNITS_LEEWAY * futureUnits.expected,
  "No past claims paid": ({ group, book }) =>
    book.hasOutturn &&
    added(group, EXPECTED, ["past, paid"], CLAIMS, "amount") > 0 &&
    added(group, ["actual"], ["past, paid"], CLAIMS) === 0 &&
    added(group, ["actual"], ["period, paid"], CLAIMS, "amount") > 0,
  "Risk adjustment twice": ({ group, amounts }) =>
    RISK_AMOUNTS.some((name) => group.amounts?.values[name] && group.amounts.values[name] !== amounts[name]),
  "Risk adjustment high": ({ group, amounts, totals }) =>
    isOverAThird(amounts.raNew, added(group, ["new"], SPANS.all, CLAIMS, "amount")) ||
    isOverAThird(amounts.raClosing, totals.futureOutflows),
  "No covers": (closing) => closing.group.held && hasCover(closing) && lacksShare(closing),
  "Loss recovery differs": (closing) => closing.group.held && hasCover(closing) && recoveryDiffers(closing),
  "Policy changed": ({ group }) => group.carried !== undefined && changedPolicies(group).length > 0,
  "Locked curve changed": (closing) => lockedFactorDiffers(closing) || openingOciDiffers(closing),
  "Curve shared": ({ group, facts }) => group.isForeign && facts.sharedCurves.has(group.curves),
  "Earlier may be last year's": ({ group, book }) =>
    book.interim === "period" &&
    hasEarlierAmounts(group) &&
    !book.earlier?.from &&
    isoDate(book.start).endsWith("-12-31"),
  "No time value": (closing) => {
    const { supplied } = closing.group.ledger;
    return closing.book.hasOutturn && hasCover(closing) && supplied !== undefined && !supplied.closing;
  },
  "No investment component": ({ group, amounts }) =>
    amounts.underlyingReturn !== 0 && !added(group, [...group.ledger.runs], SPANS.all, ["Investment component"]),
  "Margin against return": ({ figures, amounts }) => {
    const change = figures.estimatesToCsm + figures.estimatesToLoss;
    const isLarge = Math.abs(change) > Math.max(0.005 * fairValueOf(amounts), NEGLIGIBLE);
    return isLarge && change * amounts.underlyingReturn > 0;
  },
  "Return unexplained": ({ amounts }) =>
    fairValueOf(amounts) > 0 && Math.abs(unexplainedReturn(amounts)) > 0.001 * fairValueOf(amounts),
};
const IN_ORDER = keysOf(DOUBTS);

export function factsOf({ groups, rates }: ContractBook): BookFacts {
  const byCurve = [...groupBy(rates ? [...groups.values()] : [], ({ curves }) => curves)];
  const currencyOf = ({ isForeign, currency }: Group): string => (isForeign ? folded(currency) : "");
  const shared = byCurve.filter(([, own]) => new Set(own.map(currencyOf)).size > 1);
  return { sharedCurves: new Set(shared.map(([curves]) => curves)), onerous: new Set() };
}

export function doubtsAbout(closing: Closing): Pick<ClosedGroup, "doubts" | "doubtedAmounts"> {
  const doubts = IN_ORDER.filter((doubt) => APPLIES[doubt](closing));
  return { doubts, doubtedAmounts: doubts.map((doubt) => amountOf(doubt, closing)) };
}

export function isOfUnexpected(doubt: Doubt): doubt is keyof typeof UNEXPECTED {
  return doubt in UNEXPECTED;
}

function amountOf(doubt: Doubt, { experience, figures, amounts }: Closing): number {
  if (isOfUnexpected(doubt)) return experience[UNEXPECTED[doubt]].outturn - experience[UNEXPECTED[doubt]].expected;
  if (doubt === "Return unexplained") return unexplainedReturn(amounts);
  return doubt.endsWith("contracts added") ? strainOf(figures) : 0;
}

/** A warning for each kind of note, which names its first groups. */
export function doubtsInWords(closed: readonly ClosedGroup[]): string[] {
  return IN_ORDER.flatMap((doubt) => {
    const groups = closed.filter(({ doubts }) => doubts.includes(doubt)).map(({ group }) => group);
    return groups.length ? `${doubt}, in ${someNames(groups)}. ${DOUBTS[doubt]}` : [];
  });
}

const hasCover = ({ totals }: Position): boolean => totals.futureUnits > 0;
const newPvOf = (figures: Figures): number => figures.newPremiums + figures.newAcquisition + figures.newOutflows;
const strainOf = (figures: Figures): number => newPvOf(figures) + figures.newRisk;
const isOverAThird = (risk: number, claims: number): boolean => claims > 0 && risk > claims / 3;
const fairValueOf = (amounts: Amounts): number => Math.max(amounts.underlyingOpening, amounts.underlyingClosing);

function unexplainedReturn(amounts: Amounts): number {
  return amounts.underlyingClosing - amounts.underlyingOpening - amounts.underlyingCash - amounts.underlyingReturn;
}

/** Salvage and refunds of earlier periods may well be negative. */
function isNegativeInSomeRun(group: Group, types: readonly FlowType[]): boolean {
  return [...group.ledger.runs].some((run) => added(group, [run], SPANS.notPast, types, "amount") <= -NEGLIGIBLE);
}

function isUnexpected(experience: Experience, name: Compared): boolean {
  const { outturn, expected } = experience[name];
  return expected > 0 && (outturn < (2 / 3) * expected || (!experience.isOpen && outturn > 1.5 * expected));
}

function endsEarly({ group, totals, end }: Position): boolean {
  const expected = group.ledger.lastCover(EXPECTED);
  const monthsTo = (date: number): number => monthsAt(date) - monthsAt(end);
  return totals.futureUnits > 0 && expected > 0 && monthsTo(totals.lastCover) < 0.9 * monthsTo(expected) - SAME_TIME;
}

/** A Share of 0 may be an empty cell. */
function lacksShare({ group: { covers }, facts: { onerous } }: Closing): boolean {
  const shared = new Set(covers.filter(({ share }) => share > 0).map(({ covered }) => folded(covered)));
  if (!shared.size) return onerous.size > 0;
  return covers.some(({ covered }) => onerous.has(folded(covered)) && !shared.has(folded(covered)));
}

/** `figures` have the cedant's signs, and the position the reinsurer's. */
function recoveryDiffers(closing: Closing): boolean {
  const { opening, recovered, figures } = closing;
  const opensHigh = opening.lossComponent > 1.1 * recovered.openingLoss + NEGLIGIBLE;
  return opensHigh || -figures.lossComponent < 0.9 * recoveryLimit(closing) - NEGLIGIBLE;
}

/** New contracts change the locked curve, which is their average (B73). */
function lockedFactorDiffers({ group, start }: Position): boolean {
  const before = group.carried?.lockedFactor;
  if (!before || !group.locked || group.ledger.runs.has("new")) return false;
  return Math.abs(lockedFactor(group, start) - before) >= NEGLIGIBLE;
}

function openingOciDiffers({ group, totals, opening }: Position): boolean {
  if (group.ociOption !== "locked") return false;
  const gap = Math.abs(opening.accumulatedOci - openingOciOfRun(group, totals));
  return gap > Math.max(toleranceOf(group, "opening"), NEGLIGIBLE);
}
