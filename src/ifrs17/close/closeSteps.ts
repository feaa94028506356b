// The workings of a close: each group from its flows to its figures. Every group uses the same names for its steps.
import { groupBy } from "../../core/arrays";
import { namesIn } from "../../core/notation";
import { column } from "../../core/steps";
import { folded } from "../../core/text";
import type { Workings } from "../../core/workings";
import type { ContractBook, Group } from "./book";
import { coversOf, measure, positionIn } from "./close";
import type { ClosedGroup } from "./close";
import { noteFormulas } from "./doubtSteps";
import { FIGURES, keysOf } from "./figures";
import { CurveSteps, monthsFormula, shownMonths } from "./flows/curveSteps";
import { timeValueFormulas } from "./flows/timeValues";
import { TotalsSteps } from "./flows/totalsSteps";
import type { ListedFlow } from "./flows/totalsSteps";
import { modelFormulas } from "./models/modelSteps";
import type { Position } from "./models/position";
import { positionFormulas } from "./models/positionSteps";
import type { Valued } from "./models/positionSteps";
import { coverableFormulas, explainRecoveries } from "./models/recoverySteps";

const MODELS = { GMM: "general model", VFA: "variable fee approach", PAA: "premium allocation approach" };
const AS_REINSURER = "It is closed as the reinsurer would close it, and its signs are turned at the end.";
/** Dates decide which curve is current, and which runs and policies apply. */
const FIXED = [
  "start",
  "end",
  "flows.date",
  "flows.paid",
  "curves.date",
  "opening.date",
  "rates.date",
  "earlier.from",
  "earlier.to",
];

interface Context {
  w: Workings;
  book: ContractBook;
  curves: CurveSteps;
  /** Each group's place from 1, by its folded name. */
  numbers: ReadonlyMap<string, number>;
  byGroup: ReadonlyMap<Group, ClosedGroup>;
  /** The folded names of the groups that some reinsurance covers. */
  covered: ReadonlySet<string>;
}

/** Returns the curves that it has laid out. */
export function explainClose(
  w: Workings,
  book: ContractBook,
  closed: readonly ClosedGroup[],
  flows: readonly (ListedFlow & { group: Group })[],
): CurveSteps {
  w.fix(
    ...FIXED,
    "previous.date",
    "previous.paid",
    "step",
    "groups.premiumTiming",
    "groups.recognised",
    "groups.lockedDate",
  );
  w.section("The period", "Time is counted in months, and a month's last day is taken as the next day.");
  w.date("previous", "Previous reporting date", "IF(DAY(start) = 1, start - 1, start)", book.start);
  w.step("startTime", "Time at start", monthsFormula("previous"), shownMonths(book.start));
  w.step("endTime", "Time at end", monthsFormula("end"), shownMonths(book.end));
  const numbers = new Map(closed.map(({ group }, at) => [folded(group.name), at + 1]));
  const byGroup = new Map(closed.map((each) => [each.group, each]));
  const covered = new Set(closed.flatMap(({ group }) => group.covers.map((cover) => folded(cover.covered))));
  const context = { w, book, curves: new CurveSteps(w), numbers, byGroup, covered };
  const flowsOf = groupBy(flows, ({ group }) => group);
  for (const each of closed.toSorted((a, b) => Number(a.group.held) - Number(b.group.held)))
    explainGroup(context, each, positionIn(book, each.group, byGroup), flowsOf.get(each.group) ?? []);
  return context.curves;
}

function explainGroup(context: Context, closed: ClosedGroup, position: Position, flows: readonly ListedFlow[]): void {
  const { w, book, curves, numbers, byGroup, covered } = context;
  const { group, figures } = closed;
  const number = numbers.get(folded(group.name)) ?? 0;
  const kind = group.held ? `Reinsurance held, under the ${MODELS[group.model]}. ${AS_REINSURER}` : undefined;
  w.section(`Group ${group.name}`, kind ?? `Under the ${MODELS[group.model]}.`);
  const recognised = group.recognised > book.start ? monthsFormula(`groups.recognised[${number}]`) : "startTime";
  w.step("recognisedTime", "Time of recognition", recognised, shownMonths(group.recognised));

  const measured: Record<string, number> = { ...measure(position) };
  const model = modelFormulas(position).map((formula) => ({ ...formula, value: measured[formula.name] }));
  const forCover = covered.has(folded(group.name)) ? coverableFormulas(closed, number) : [];
  const totals = new TotalsSteps(w, book, group, flows);
  const steps = neededFor(
    [...model, ...forCover, ...noteFormulas(closed, number, totals)],
    [
      ...timeValueFormulas(group, position.totals, book.hasOutturn),
      ...positionFormulas(position),
      ...timeFormulas(position, flows, curves),
    ],
  );
  const names = new Set(steps.flatMap(({ formula }) => namesIn(formula)));
  totals.explain(position.totals, names, curves);
  const covers = coversOf(book, group, byGroup).map((each) => ({
    ...each,
    number: numbers.get(folded(each.covered)) ?? 0,
  }));
  if (group.held) explainRecoveries(w, position, covers);
  for (const { name, label, formula, value, paragraph } of steps)
    w.step(name, label, formula, value, paragraph && `IFRS 17.${paragraph}`);

  const all = keysOf(FIGURES);
  const signed = (name: string): string =>
    model.some((step) => step.name === name) ? `${group.held ? "-" : ""}${name}` : "0";
  const values = all.map((name) => figures[name]);
  const table = column(`group${number}`, "Figure", (row) => signed(all[row - 1]), values);
  w.table(`The figures of ${group.name}`, [table], Object.values(FIGURES));
}

/** The steps themselves, after those of `earlier` that they rest on. */
function neededFor(steps: readonly Valued[], earlier: readonly Valued[]): Valued[] {
  const needed = [...steps];
  for (const step of earlier.toReversed())
    if (needed.some(({ formula }) => namesIn(formula).includes(step.name))) needed.unshift(step);
  return needed;
}

function timeFormulas(position: Position, flows: readonly ListedFlow[], curves: CurveSteps): Valued[] {
  const { group, totals, growth, newGrowth } = position;
  const { locked } = group;
  const steps: Valued[] = [];
  if (locked) {
    const since = (time: string): string => `${curves.factor(locked, time)} / ${curves.factor(locked, "endTime")}`;
    steps.push(
      { name: "growth", label: "Growth from start", formula: since("startTime"), value: growth, paragraph: "B72(b)" },
      { name: "newGrowth", label: "Growth from recognition", formula: since("recognisedTime"), value: newGrowth },
    );
  }
  const last = flows.findIndex(({ type, date }) => type === "Coverage units" && date === totals.lastCover);
  if (last >= 0) {
    const value = shownMonths(totals.lastCover);
    steps.push({ name: "lastCoverTime", label: "Time of the last units", formula: `time[${last + 1}]`, value });
  }
  return steps;
}
