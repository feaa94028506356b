// Warnings of what was entered twice, or only in part. Rows add up, so neither would show otherwise.
import { groupBy, pluck, sum } from "../../../core/arrays";
import { folded, listed, show } from "../../../core/text";
import type { Position } from "../../../pricing/positions/position";
import type { Flows, Group } from "../../underwriting/runs";
import type { Stated } from "../statement";
import { someOf } from "./words";

export function repeats(stated: Stated): string[] {
  return [...repeatedRows(stated), ...unlikeRuns(stated.groups), ...shortDriver(stated)];
}

/** The names of the items that are the same as an earlier one. */
function repeated<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => unknown,
  nameOf: (item: Item) => string,
): string[] {
  const alike = groupBy(items, (item) => JSON.stringify(keyOf(item)));
  return [...alike.values()].filter(({ length }) => length > 1).map(([first]) => nameOf(first));
}

function repeatedPositions(rows: readonly { position: Position }[]): string[] {
  return repeated(
    pluck(rows, "position"),
    ({ id, value, notional, isUnitLinked }) => [folded(id), value, notional, isUnitLinked],
    ({ id }) => id,
  );
}

function* repeatedRows({ assets, counterparties, catastrophes }: Stated): Iterable<string> {
  const funds = new Set(assets.holdings.map(({ stake }) => stake?.fund));
  const bySheet = {
    assets: repeatedPositions(assets.investments),
    funds: [...funds].flatMap((fund) => repeatedPositions(fund?.rows ?? [])),
    counterparties: repeated(
      counterparties.filter(({ exposure }) => exposure.value),
      ({ name, exposure }) => [name, exposure],
      ({ name }) => name,
    ),
    catastrophe: repeated(
      catastrophes,
      ({ risk, name, amount, region, country, event }) => [risk, name, amount, region, country, event],
      ({ risk }) => risk,
    ),
  };
  for (const [sheet, names] of Object.entries(bySheet))
    if (names.length) yield `${sheet}: a row stands twice with the same amount, and counts twice: ${someOf(names)}.`;
}

function* unlikeRuns(groups: readonly Group[]): Iterable<string> {
  const found = groups.flatMap((group) => doubtsOn(group).map((doubt) => ({ doubt, name: group.name })));
  for (const [doubt, alike] of groupBy(found, ({ doubt }) => doubt))
    yield `liabilities: in ${someOf(alike.map(({ name }) => name))}, ${doubt}`;
}

const isOtherUnit = (multiple: number): boolean => multiple > 30 || multiple < 1 / 30;
/** Of a run's flows without their signs. A smaller one may have been rounded away. */
const MATERIAL = 0.002;

function doubtsOn({ runs, times = [0] }: Group): string[] {
  const base = (runs.get("Base") as Flows).amount;
  const size = (amounts: readonly number[]): number => sum(amounts.map(Math.abs));
  const others = [...runs]
    .filter(([run]) => run !== "Base")
    .map(([run, { amount }]) => ({ run, amount, multiple: size(amount) / size(base) }));
  if (!others.length || !size(base)) return [];
  if (others.every(({ multiple }) => isOtherUnit(multiple)))
    return [
      "Base is out of proportion to every other run. A run holds the whole amounts, in the same unit, and not their change from Base.",
    ];
  const least = MATERIAL * size(base);
  const material = [...times.keys()].filter((at) => Math.abs(base[at]) > least);
  const doubts: string[] = [];
  function doubt(isDoubtful: (other: (typeof others)[number]) => boolean, text: string): void {
    const names = others.filter(isDoubtful).map(({ run }) => run);
    if (names.length) doubts.push(`the run ${listed(names, "and")} ${text}`);
  }
  doubt(
    ({ multiple }) => isOtherUnit(multiple),
    "is out of proportion to Base. A run holds the whole amounts, in the same unit.",
  );
  doubt(
    ({ amount }) => material.some((at) => !amount[at]),
    "lacks a cash flow that Base has. Some rows may be missing.",
  );
  const lacking = times.find((_, at) => !base[at] && others.every(({ amount }) => Math.abs(amount[at]) > least));
  if (lacking && others.length > 1)
    doubts.push(`Base has no cash flow at ${show(lacking)} years, though every other run has. A row may be missing.`);
  return doubts;
}

/** A driver that stops while this share of it is left has probably been cut short. */
const MOST_LEFT = 0.1;

function* shortDriver({ driver, groups }: Stated): Iterable<string> {
  if (!driver || driver[driver.length - 1] <= MOST_LEFT * driver[0]) return;
  const later = groups.find(({ times = [] }) => times.some((t) => t > driver.length));
  if (later)
    yield `driver: it ends in year ${driver.length - 1}, while the cash flows of ${later.name} run on. The later years add nothing to the risk margin.`;
}
