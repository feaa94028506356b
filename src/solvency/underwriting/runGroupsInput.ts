// Adds a table's amounts up by group, run and time, and refuses a group that does not hold together.
import { refuse } from "../../cells/values";
import type { Place } from "../../cells/values";
import { zeros } from "../../core/arrays";
import { show } from "../../core/text";
import { INCOME } from "./flowTypes";
import type { FlowType } from "./flowTypes";
import { isLifeLine } from "./runs";
import type { Flows, Group, RunName, Traits } from "./runs";

const TRAIT_HEADERS = {
  line: "Line",
  provision: "Provision",
  currency: "Currency",
  region: "Region",
  duration: "Duration",
};
const IS_INCOME = new Set<FlowType>(INCOME);

export class GroupTotals {
  readonly traits: Traits = {};
  /** The total of each type of cash flow over all runs. */
  readonly byType = new Map<FlowType, number>();
  /** Where each time stands in the runs' arrays. Present values have no time. */
  private readonly slots = new Map<number | undefined, number>();
  /** Here `amount` holds every type but Discretionary and Ceded. */
  private readonly runs = new Map<RunName, Flows>();

  constructor(
    readonly name: string,
    readonly place: Place,
  ) {}

  addTrait<Trait extends keyof Traits>(trait: Trait, value: Traits[Trait], place: Place): void {
    const earlier = this.traits[trait];
    if (earlier && value && earlier !== value)
      refuse(
        place,
        `the group ${show(this.name)} has the ${TRAIT_HEADERS[trait]} ${show(earlier)} and ${show(value)}. Give it one, or make two groups.`,
      );
    // A duration of 0 may be an empty cell, so it gives way to any other.
    if (!earlier) this.traits[trait] = value;
  }

  /** Gives false for a present value among cash flows, or the reverse. */
  add(run: RunName, time: number | undefined, type: FlowType, value: number): boolean {
    const { slots, runs, byType } = this;
    let slot = slots.get(time);
    if (slot === undefined) {
      if (slots.size && (time === undefined || slots.has(undefined))) return false;
      slots.set(time, (slot = slots.size));
    }
    let flows = runs.get(run);
    if (!flows) runs.set(run, (flows = { amount: [], discretionary: [], ceded: [] }));
    let amounts = flows.amount;
    if (type === "Discretionary") amounts = flows.discretionary;
    if (type === "Ceded") amounts = flows.ceded;
    while (amounts.length <= slot) amounts.push(0);
    amounts[slot] += IS_INCOME.has(type) ? -value : value;
    byType.set(type, (byType.get(type) ?? 0) + value);
    return true;
  }

  /** An Amount holds the discretionary benefits already. Its parts do not. */
  toGroup(isInParts: boolean): Group {
    this.refuseIncomplete();
    const { name, place, traits, slots } = this;
    const times = slots.has(undefined) ? undefined : ([...slots.keys()] as number[]).sort((a, b) => a - b);
    const order = times?.map((time) => slots.get(time) as number) ?? [0];
    const inOrder = (amounts: number[]): number[] =>
      amounts.length ? order.map((slot) => amounts[slot] ?? 0) : zeros(order.length);
    const runs = new Map<RunName, Flows>();
    for (const [run, flows] of this.runs) {
      const discretionary = inOrder(flows.discretionary);
      const amount = inOrder(flows.amount).map((rest, at) => (isInParts ? rest + discretionary[at] : rest));
      runs.set(run, { amount, discretionary, ceded: inOrder(flows.ceded) });
    }
    return { name, place, ...traits, times, runs };
  }

  private refuseIncomplete(): void {
    const fault = (cause: string): never => refuse(this.place, `the group ${show(this.name)} ${cause}`);
    const { line, provision } = this.traits;
    const base = this.runs.get("Base") ?? fault("has no Base run, or one of only blanks and zeros.");
    if (line && !isLifeLine(line) && !provision)
      fault(`is in the segment ${line}, so it needs a Provision: claims or premium.`);
    const others = [...this.runs].filter(([run]) => run !== "Base");
    const [uncovered] = others.find(([, flows]) => !flows.ceded.length) ?? [];
    if (base.ceded.length && uncovered)
      fault(`has Ceded in Base but not in ${uncovered}, as if that run lost its reinsurance. Give Ceded in every run.`);
    if (base.discretionary.length && others.length && others.every(([, flows]) => !flows.discretionary.length))
      fault("has Discretionary in Base alone, as if every other run cut all bonuses. Give it in those runs too.");
  }
}
