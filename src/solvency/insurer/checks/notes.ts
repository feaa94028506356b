// What the reader of a ratio must know about its inputs. Each text starts with the sheet that it concerns.
import type { Note } from "../../../core/steps";
import { amountInWords, counted } from "../../../core/text";
import { Fallbacks } from "../../../pricing/fallback/fallback";
import { isUnitLinked } from "../../../pricing/funds/holding";
import { ASSUMED } from "../../../pricing/positions/assumptions";
import { DataQuality } from "../../market/views/dataQuality";
import { isLifeLine, MARKET_RUNS, STRESSES } from "../../underwriting/runs";
import type { Stated } from "../statement";
import { totalsOf } from "../steps/bestEstimates";
import type { Valuation } from "../valuation";
import { assetDoubts } from "./assetDoubts";
import { doubts, withoutQuotes } from "./doubts";
import { gaps } from "./gaps";
import { misreadings } from "./misreadings";
import { repeats } from "./repeats";
import { outOfScale } from "./scale";
import { wrongSigns } from "./signs";
import { someOf } from "./words";

export function notesOn(stated: Stated, valuation: Valuation): Note[] {
  const usesAmendedCurves = valuation.insurer.rules.Curve.amended;
  const warnings = [
    ...gaps(stated, valuation),
    ...doubts(stated, valuation),
    ...outOfScale(stated, valuation),
    ...wrongSigns(valuation),
    ...misreadings(stated, valuation),
    ...repeats(stated),
    ...assetDoubts(stated),
    ...(usesAmendedCurves ? withoutQuotes(stated) : []),
  ];
  return [
    ...warnings.map((text): Note => ({ kind: "Warning", text })),
    ...controlTotals(stated, valuation),
    ...foreignGroups(stated),
    ...absentRuns(stated),
    ...notesOnAssets(stated),
  ];
}

/** No check can tell that a group was left out, nor a position without Assets total. These are for the reader to hold against the ledger. */
function controlTotals({ assets, groups }: Stated, { provisions, market }: Valuation): Note[] {
  const worth = totalsOf(provisions).bestEstimate - provisions.units;
  return [
    `assets: ${counted(assets.investments.length, "position")}, worth ${amountInWords(market.gross.value)}.`,
    `liabilities: ${counted(groups.length, "group")}, worth ${amountInWords(worth)} before reinsurance.`,
  ].map((text) => ({ kind: "Read as", text }));
}

function* foreignGroups({ groups, reporting }: Stated): Iterable<Note> {
  const foreign = groups.filter(({ currency = reporting }) => currency !== reporting);
  const names = foreign.map(({ name, currency }) => `${name} (${currency})`);
  if (names.length)
    yield {
      kind: "Assumed",
      text: `liabilities: the amounts of ${someOf(names)} are in ${reporting} already. A group's Currency chooses its curve and its currency risk, and converts nothing.`,
    };
}

/** The runs that some group has, and a life group lacks. */
function* absentRuns({ groups }: Stated): Iterable<Note> {
  const lifeGroups = groups.filter(({ line }) => line && isLifeLine(line));
  for (const run of [...STRESSES, ...MARKET_RUNS]) {
    const lacking = lifeGroups.filter(({ runs }) => !runs.has(run)).map(({ name }) => name);
    if (lacking.length && lacking.length < lifeGroups.length)
      yield {
        kind: "Assumed",
        text: `liabilities: the run ${run} has the cash flows of Base for ${someOf(lacking)}, where it is not given.`,
      };
  }
}

/** The market SCR alone must leave these out, and says so. Here the runs and the default module cover them. */
const COVERED: readonly string[] = [ASSUMED.unitLinked, ASSUMED.mortgage];

function* notesOnAssets({ assets, reporting }: Stated): Iterable<Note> {
  const holdings = assets.holdings;
  const quality = new DataQuality();
  const fallbacks = new Fallbacks();
  for (const holding of holdings) {
    quality.add(holding);
    fallbacks.add(holding);
  }
  if (fallbacks.causes.size) {
    const sizes = fallbacks.items().map(([label, size]) => `${label}: ${amountInWords(size)}.`);
    yield {
      kind: "Warning",
      text: `assets: the prudent fallback stands in for ${counted(fallbacks.causes.size, "row")}. ${sizes.join(" ")}`,
    };
  }
  if (assets.unheldFunds) yield { kind: "Warning", text: `funds: ${assets.unheldFunds}` };
  const sentences = [
    ...(quality.isAllRepriced ? [] : [quality.methods()]),
    ...quality.assumptions().filter((sentence) => !COVERED.some((assumption) => sentence.startsWith(assumption))),
    ...(holdings.some(({ position }) => position.type === "mortgage")
      ? ["each mortgage is taken to meet DR Art. 191."]
      : []),
    ...(holdings.some((holding) => isUnitLinked(holding) && holding.position.currency !== reporting)
      ? ["the fees that a fall in foreign currencies would cost on unit-linked assets are not in the SCR."]
      : []),
  ];
  for (const sentence of sentences) yield { kind: "Assumed", text: `assets: ${sentence}` };
  for (const cause of fallbacks.causes) yield { kind: "Assumed", text: `assets: the fallback was used for ${cause}` };
}
