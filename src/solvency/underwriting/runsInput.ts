// A table of runs, in any of its shapes, as groups.
import type { Argument } from "../../cells/argument";
import { isBlank } from "../../cells/cell";
import type { Cell } from "../../cells/cell";
import { AMOUNT, TIME } from "../../cells/quantities";
import type { Row } from "../../cells/tables/row";
import { needsNoRemark, refuse, toChoice, toCurrency, toNumber, toText } from "../../cells/values";
import type { Place } from "../../cells/values";
import { folded, show } from "../../core/text";
import { checkFlowTypes, doubtDiscountedFlows, doubtLikeNames } from "./runChecksInput";
import { FLOW_WORDS, LINE_WORDS, RUN_WORDS } from "./runColumns";
import type { FlowType } from "./flowTypes";
import { GroupTotals } from "./runGroupsInput";
import type { Group, Line, RunName, Traits } from "./runs";
import { isNetCashFlow, readRunTable, UNKNOWN_SIGN } from "./runTableInput";
import type { RunTable } from "./runTableInput";
import { RunTimes } from "./runTimesInput";
import type { Calendar, Timed } from "./runTimesInput";

/** One amount of the table other than 0, with the cell that it stands in. */
export interface Entry {
  row: Row<string>;
  header: string;
  group: string;
  run: RunName;
  time?: Timed;
  type: FlowType;
  value: number;
}

type Reader<Meaning> = (cell: Cell, place: Place) => Meaning;

const PROVISIONS = { claims: ["claim", "claims provision"], premium: ["premiums", "premium provision"] };
const TRAITS: [keyof Traits, string, Reader<Traits[keyof Traits]>][] = [
  ["line", "Line", LINE_WORDS.read],
  ["provision", "Provision", (cell, place) => toChoice(cell, PROVISIONS, place)],
  ["currency", "Currency", toCurrency],
  ["region", "Region", (cell, place) => toNumber(cell, { min: 0, max: 18, whole: true }, place) || undefined],
  ["duration", "Duration", (cell, place) => toNumber(cell, TIME, place)],
];

/** Headers alone give no groups. Dates and calendar years need a `calendar`. `onEntry` serves the workings. */
export function readRuns(argument: Argument, calendar?: Calendar, onEntry?: (entry: Entry) => void): Group[] {
  const shape = readRunTable(argument);
  if (!shape) return [];
  const reader = new RunReader(shape, new RunTimes(shape.table, calendar), onEntry);
  for (const row of shape.table.rows) reader.read(row);
  const totals = reader.groups();
  const isInParts = checkFlowTypes(shape, totals);
  const groups = totals.map((group) => group.toGroup(isInParts));
  doubtDiscountedFlows(shape, groups);
  doubtLikeNames(shape, groups);
  return groups;
}

class RunReader {
  private readonly named = new Map<string, GroupTotals>();
  private readonly unnamed = new Map<string, GroupTotals>();
  /** What each column's cells mean. A long table repeats a few words. */
  private readonly meanings = new Map<string, Map<Cell, unknown>>();
  private readonly traits: typeof TRAITS;
  private readonly years = new Map<string, Timed>();
  // An empty Group, Run or Type continues the row above.
  private group?: GroupTotals;
  private run: RunName = "Base";
  private type: FlowType = "Amount";

  constructor(
    private readonly shape: RunTable,
    private readonly times: RunTimes,
    private readonly onEntry?: (entry: Entry) => void,
  ) {
    const { table, spread, amounts } = shape;
    this.traits = TRAITS.filter(([, header]) => table.has(header));
    for (const year of spread === "Year" ? amounts : []) {
      const place = table.argument.place(table.headerRow, table.columns.get(year));
      this.years.set(year, times.read("Year", Number(year), place));
    }
  }

  read(row: Row<string>): void {
    const { spread, amounts } = this.shape;
    this.group = this.meaning(row, "Group", this.readGroup) ?? this.continuedGroup(row);
    this.run = this.meaning(row, "Run", RUN_WORDS.read) ?? this.run;
    this.type = this.meaning(row, "Type", readType) ?? this.type;
    const traits = this.traitsOf(row);
    const rowTime = this.times.of(row);
    // A row without amounts may still give its group a trait.
    let group = this.groupOf(row, traits);
    for (const header of amounts) {
      const value = amountIn(row, header);
      if (!value) continue;
      if (spread === "Line") group = this.groupOf(row, { ...traits, line: header as Line });
      const run = spread === "Run" ? (header as RunName) : this.run;
      const time = spread === "Year" ? this.years.get(header) : rowTime;
      const type = spread || header === "Amount" ? this.type : (header as FlowType);
      if (!group.add(run, time?.years, type, value))
        row.refuse(
          `the group ${show(group.name)} has cash flows and present values. Give all its rows a time, or none.`,
        );
      this.onEntry?.({ row, header, group: group.name, run, time, type, value });
    }
  }

  /** A group that the user named is kept though it has no amounts, so that it is refused and not lost. */
  groups(): GroupTotals[] {
    return [...[...this.unnamed.values()].filter(({ byType }) => byType.size), ...this.named.values()];
  }

  private readonly readGroup: Reader<GroupTotals> = (cell, place) => {
    const name = toText(cell, place);
    const group = this.named.get(folded(name)) ?? new GroupTotals(name, place);
    this.named.set(folded(name), group);
    return group;
  };

  private continuedGroup(row: Row<string>): GroupTotals | undefined {
    if (row.cell("Group") === 0 && Number(this.group?.name))
      row.table.argument.warn(
        "a Group of 0 is taken for an empty cell, and continues the row above. If it is a group, rename it.",
      );
    return this.group;
  }

  /** Without a Group, there is one for each line, provision, currency and region. */
  private groupOf(row: Row<string>, traits: Traits): GroupTotals {
    let { group } = this;
    if (!group) {
      const { line, provision, currency, region } = traits;
      const name =
        [line, provision, currency, region && `region ${region}`].filter(Boolean).join(", ") || "All policies";
      group = this.unnamed.get(name) ?? new GroupTotals(name, row.place());
      this.unnamed.set(name, group);
    }
    for (const key in traits) {
      const trait = key as keyof Traits;
      if (traits[trait] !== group.traits[trait]) group.addTrait(trait, traits[trait], row.place());
    }
    return group;
  }

  private traitsOf(row: Row<string>): Traits {
    const traits: Record<string, unknown> = {};
    for (const [trait, header, read] of this.traits) {
      const value = trait === "duration" && row.cell(header) === 0 ? 0 : this.meaning(row, header, read);
      if (value !== undefined) traits[trait] = value;
    }
    return traits;
  }

  /** Undefined for an empty cell. */
  private meaning<Meaning>(row: Row<string>, header: string, read: Reader<Meaning>): Meaning | undefined {
    const cell = row.cell(header);
    if (!cell && cell !== false) return undefined;
    let known = this.meanings.get(header);
    if (!known) this.meanings.set(header, (known = new Map<Cell, unknown>()));
    if (!known.has(cell)) known.set(cell, row.isEmpty(header) ? undefined : read(cell, row.place(header)));
    return known.get(cell) as Meaning | undefined;
  }
}

function readType(cell: Cell, place: Place): FlowType {
  if (isNetCashFlow(String(cell))) refuse(place, `${show(cell)} ${UNKNOWN_SIGN}`);
  return FLOW_WORDS.read(cell, place);
}

function amountIn(row: Row<string>, header: string): number {
  const cell = row.cell(header);
  if (cell === 0 || isBlank(cell)) return 0;
  return needsNoRemark(cell, AMOUNT) ? cell : toNumber(cell, AMOUNT, row.place(header));
}
