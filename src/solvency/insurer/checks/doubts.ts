// Warnings of what may be approximate, counted twice, or in another unit.
import { sum } from "../../../core/arrays";
import { isoDate } from "../../../core/dates";
import { amountInWords } from "../../../core/text";
import { NP_ADJUSTED } from "../../../law/parameters/segments";
import { AMENDED_FROM } from "../../../law/regime";
import { nameKey } from "../../../pricing/positions/position";
import type { SegmentBusiness } from "../../underwriting/premiumReserve";
import { STRESSES } from "../../underwriting/runs";
import type { Move } from "../revaluation/moves";
import type { Stated } from "../statement";
import { reinsurersOf } from "../steps/bestEstimates";
import type { Valuation } from "../valuation";
import { someOf } from "./words";

export function doubts(stated: Stated, valuation: Valuation): string[] {
  return [
    ...otherRegime(stated, valuation),
    ...lapsedRegime(valuation),
    ...countedTwice(stated),
    ...assetsWithoutRisk(valuation),
    ...farFromTaxValues(valuation),
    ...idleInputs(stated),
    ...unratedReinsurers(stated),
    ...reliefsNotTaken(valuation),
  ];
}

function* otherRegime({ settings }: Stated, { insurer }: Valuation): Iterable<string> {
  const runs = settings["Runs regime"];
  const { name } = insurer.rules.Other;
  if (runs && runs !== name)
    yield `settings: the Runs regime is ${runs}, but the regime is ${name}. Present values and market runs are scaled to it, which is an estimate, and more curves stand as given.`;
}

/** The 2027 rules at an earlier date are a usual question, and need no warning. */
function* lapsedRegime({ insurer: { date, rules } }: Valuation): Iterable<string> {
  if (isoDate(date) >= AMENDED_FROM && !rules.Other.amended)
    yield "settings: the 2016 rules no longer apply on the Valuation date. For a return, the regime is 2027.";
}

/** For a run that uses the 2027 curves. */
export function* withoutQuotes({ rates, reporting, assets, groups }: Stated): Iterable<string> {
  const used = new Set([reporting, ...assets.curves.keys(), ...groups.map(({ currency }) => currency ?? reporting)]);
  const lacking = [...used].filter((currency) => rates.published.has(currency) && !rates.quoted.has(currency));
  if (lacking.length)
    yield `quotes: there are none for ${lacking.join(", ")}. Under the 2027 rules the curve is therefore an estimate, extrapolated from EIOPA's last liquid point.`;
}

function* countedTwice({ counterparties, assets }: Stated): Iterable<string> {
  const lent = counterparties.filter(({ exposure: { type } }) => type === "deposit" || type === "defaulted loan");
  if (!lent.length) return;
  const issuers = new Set(assets.holdings.flatMap(({ position }) => [position.issuer, position.group]));
  const keys = new Set([...issuers].map(nameKey));
  for (const { place, exposure } of lent.filter(({ name }) => keys.has(nameKey(name))))
    yield `${place}: a position has the same issuer, so this ${exposure.type} may count twice.`;
}

function* unratedReinsurers(stated: Stated): Iterable<string> {
  const unrated = reinsurersOf(stated).filter(
    ({ given }) => !given.has("step") && !given.has("solvencyRatio") && !given.has("sector"),
  );
  if (unrated.length)
    yield `counterparties: there is no Rating or Solvency ratio for ${someOf(unrated.map(({ name }) => name))}, so the highest probability of default applies. If that is meant, enter NR.`;
}

/** Two reliefs in premium and reserve risk that an empty cell forfeits. */
function* reliefsNotTaken({ underwriting, insurer }: Valuation): Iterable<string> {
  const partlyRegional = underwriting.segments.filter(
    ({ rows }) => rows.some(({ region }) => region) && rows.some(({ region }) => !region),
  );
  for (const { name } of partlyRegional)
    yield `volumes: ${name} is not diversified by region, since some of its rows or of its claims provisions have no Region.`;
  const isCovered = ({ name, hasNpCover }: SegmentBusiness): boolean => hasNpCover || !NP_ADJUSTED.includes(name);
  const uncovered = underwriting.segments.filter((segment) => !isCovered(segment)).map(({ name }) => name);
  const hasLayers = insurer.business.catastrophes.some(({ terms }) => terms.retention || terms.cover);
  if (
    insurer.rules.Other.amended &&
    hasLayers &&
    uncovered.length &&
    !underwriting.segments.some(({ hasNpCover }) => hasNpCover)
  )
    yield `volumes: no segment has NP cover, though catastrophe has excess-of-loss terms. Under the 2027 rules the premium risk of ${someOf(uncovered)} is therefore not lowered to 80%.`;
}

const ROWS_WITHOUT_RISK = ["R0050", "R0420", "R0760"];
const MOST_WITHOUT_RISK = 0.1;

function* assetsWithoutRisk({ insurer, scr }: Valuation): Iterable<string> {
  const { balanceRows } = insurer.other;
  const given = ROWS_WITHOUT_RISK.filter((row) => balanceRows.get(row));
  const total = sum(given.map((row) => balanceRows.get(row) ?? 0));
  if (total > MOST_WITHOUT_RISK * scr.total.scr)
    yield `other: the ${amountInWords(total)} in ${someOf(given)} is over a tenth of the SCR, and bears no charge. Whatever has market or default risk belongs in assets or counterparties.`;
}

/** What was given, and has no effect because something else was not. */
function* idleInputs({ settings, scenarios, groups, rates, reporting }: Stated): Iterable<string> {
  if (settings["VA 2027"] && !settings.VA)
    yield "settings: VA 2027 is given, but VA is not. No VA is used: set VA to yes or no.";
  if (settings.VA === "yes" && rates.own.has(reporting))
    yield `settings: VA is yes, but none is added to ${reporting}, since more curves are used as they are given.`;
  if (settings["Future tax"] && !settings["Tax rate"])
    yield "settings: Future tax is given, but the Tax rate is 0, so there is no deferred tax and no relief on the SCR.";
  const idle: Move[] = STRESSES.filter((stress) => !groups.some(({ runs }) => runs.has(stress)));
  for (const { name, moves } of scenarios) {
    for (const stress of idle.filter((each) => moves[each]))
      yield `scenarios: ${name} moves ${stress}, but no group has that run, so it has no effect.`;
    if (moves.VA && settings.VA !== "yes") yield `scenarios: ${name} moves the VA, which is not used.`;
  }
}

const WIDEST_TAX_GAP = 3;

function* farFromTaxValues({ insurer, tax: { excessBeforeTax } }: Valuation): Iterable<string> {
  const { taxNetAssets } = insurer.settings;
  const multiple = excessBeforeTax / taxNetAssets;
  if (taxNetAssets > 0 && (multiple > WIDEST_TAX_GAP || multiple < 1 / WIDEST_TAX_GAP))
    yield `settings: Tax net assets is ${amountInWords(taxNetAssets)}, but the excess of assets over liabilities before tax is ${amountInWords(excessBeforeTax)}. Something may be missing, doubled or in another unit.`;
}
