// One reporting period, in one step, from the last closing balances.
import { folded, show } from "../../core/text";
import { refuseGroup } from "./book";
import type { ContractBook, Cover, Group } from "./book";
import { checkExperience, checkPosition, checkRuns } from "./checks";
import { doubtsAbout, factsOf } from "./doubts";
import type { BookFacts, Doubt } from "./doubts";
import { experienceOf } from "./experience";
import { CSM_BANDS, FIGURES, forEachKey, keysOf, NEGLIGIBLE } from "./figures";
import type { Figures } from "./figures";
import { closeGeneralModel } from "./models/generalModel";
import { closeIncurredClaims, closeOci } from "./models/incurredClaims";
import { positionOf, signOf } from "./models/position";
import type { Position } from "./models/position";
import { closePremiumAllocation } from "./models/premiumAllocation";
import { coverableOf, recoveredBy } from "./models/recoveries";
import type { Coverable } from "./models/recoveries";

export interface ClosedGroup {
  group: Group;
  figures: Figures;
  coverable: Coverable;
  doubts: Doubt[];
  /** One for each note, or 0. */
  doubtedAmounts: number[];
}

/** A group's figures and the values on the way to them, in the signs of whoever issued the contracts. */
type Measured = Partial<Figures> & Pick<Figures, "lrc" | "lic" | "liability"> & { riskChange?: number };

/** The groups that are not held back, in the book's order. */
export function closeBook(book: ContractBook): ClosedGroup[] {
  const groups = [...book.groups.values()];
  const closed = new Map<Group, ClosedGroup>();
  const issuedFirst = [...groups.filter(({ held }) => !held), ...groups.filter(({ held }) => held)];
  const facts = factsOf(book);
  for (const group of issuedFirst)
    book.heldBack.attempt(group.name, () => closed.set(group, closeGroup(book, group, closed, facts)));
  return groups.flatMap((group) => closed.get(group) ?? []);
}

function closeGroup(
  book: ContractBook,
  group: Group,
  closed: ReadonlyMap<Group, ClosedGroup>,
  facts: BookFacts,
): ClosedGroup {
  checkRuns(book, group);
  const position = positionIn(book, group, closed);
  checkPosition(position, book.hasOutturn);
  const experience = experienceOf(position, book.hasOutturn);
  checkExperience(group, experience);
  const measured = measure(position);
  const figures = forEachKey(FIGURES, (name) => signOf(group) * (measured[name] ?? 0) + 0);
  if (!Object.values(figures).every(Number.isFinite))
    refuseGroup("flows", group, "its figures are too large to calculate. Check the rates and the dates.");
  const coverable = coverableOf(position, measured.riskChange ?? 0);
  if (!group.held && figures.lossComponent >= NEGLIGIBLE) facts.onerous.add(folded(group.name));
  return { group, figures, coverable, ...doubtsAbout(Object.assign(position, { book, facts, figures, experience })) };
}

export function positionIn(book: ContractBook, group: Group, closed: ReadonlyMap<Group, ClosedGroup>): Position {
  return positionOf(group, book, book.hasOutturn, recoveredBy(group, coversOf(book, group, closed)));
}

export function measure(position: Position): Measured {
  const { group, totals, amounts } = position;
  const incurred = closeIncurredClaims(position);
  const remaining = group.model === "PAA" ? closePremiumAllocation(position) : closeGeneralModel(position);
  const lic = incurred.licPv + incurred.licRa;
  const measured: Measured = Object.assign(remaining, incurred, closeOci(position), {
    lic,
    liability: remaining.lrc + lic,
    underlyingItems: amounts.underlyingClosing,
  });
  const { csm } = measured;
  if (csm === undefined) return measured;
  for (const [band, name] of keysOf(CSM_BANDS).entries())
    measured[name] = totals.futureUnits > 0 ? (csm * totals.unitsByBand[band]) / totals.futureUnits : 0;
  return measured;
}

/** A held group's covers, each with the group that it covers. */
export function coversOf(
  book: ContractBook,
  group: Group,
  closed: ReadonlyMap<Group, ClosedGroup>,
): (Cover & ClosedGroup)[] {
  return group.covers.map((cover) => {
    const issued = book.groups.get(folded(cover.covered));
    const own = issued && closed.get(issued);
    return {
      ...cover,
      ...(own ?? refuseGroup("covers", group, `it covers ${show(cover.covered)}, which is held back.`)),
    };
  });
}
