import type { Argument } from "../cells/argument";
import { isList, numberOf, readItems, refuseRepeats } from "../cells/list";
import type { Item } from "../cells/list";
import { refuse, toChoice } from "../cells/values";
import type { Choices } from "../cells/values";
import { pluck } from "../core/arrays";
import type { Parameter } from "../core/steps";
import { oneTypoApart, plain, show } from "../core/text";
import { PARAMETERS } from "./parameters";
import { Regime } from "./regime";
import type { ParameterDefinition, RegimeName } from "./regime";

const REGIMES: Choices<RegimeName> = {
  2016: [],
  2027: [],
  EIOPA2020: [],
  UK_RM: [],
  RC_OPTION1: [],
  RC_OPTION2: [],
  RC_OPTION3: [],
};

/**
 * A regime's name, or a list that starts `Regime | 2027` and overrides parameters by their labels.
 * Each unconfirmed or overridden value that is then taken from it leaves a note on the argument's call.
 */
export function readRegime(argument: Argument, fallback?: RegimeName): Regime {
  if (isOverrideList(argument)) return argument.once(readRegime, () => readOverrides(argument));
  return regimeReportingTo(argument, argument.choice(REGIMES, fallback));
}

/** A regime that notes on `argument` each unconfirmed value that is taken from it. */
export function regimeReportingTo(argument: Argument, name: RegimeName): Regime {
  // The cells of a spill share one regime, so that it reports each value once.
  return argument.once(name, () => new Regime(name, undefined, (parameter) => noteUse(argument, name, parameter)));
}

function isOverrideList(argument: Argument): boolean {
  if (!isList(argument)) return false;
  return argument.rows > 1 || plain(String(argument.cell(0, 0))) === "regime";
}

function readOverrides(argument: Argument): Regime {
  const [first, ...items] = readItems(argument, (label) => plain(label) === "regime");
  if (plain(first.label) !== "regime")
    refuse(first.labelPlace, `a list must start with Regime, not ${show(first.label)}.`);
  const name = toChoice(first.cell, REGIMES, first.place);
  const definitions = items.map(definitionOf);
  refuseRepeats(items, pluck(definitions, "label"));
  const base = new Regime(name);
  const absent = definitions.findIndex((definition) => !base.has(definition));
  if (absent >= 0) refuse(items[absent].place, `the regime ${name} has no such parameter, so it cannot be overridden.`);
  const overrides = new Map(definitions.map((definition, at) => [definition, numberOf(items[at], definition.bounds)]));
  argument.call.record?.(() => ({ steps: [{ ...argument.input([name], []), shape: "value" }] }));
  return new Regime(name, overrides, (parameter) => noteUse(argument, name, parameter));
}

function noteUse(argument: Argument, regime: RegimeName, { label, value, article, status }: Parameter): void {
  const kind = status === "overridden" ? "Overridden" : "Unconfirmed";
  argument.note(kind, `${label} = ${show(value)} (${regime}; ${article}).`);
}

let byLabel: Map<string, ParameterDefinition> | undefined;

function definitionOf({ label, labelPlace }: Item): ParameterDefinition {
  byLabel ??= new Map(PARAMETERS.map((definition) => [plain(definition.label), definition]));
  const definition = byLabel.get(plain(label));
  if (definition) return definition;
  const near = PARAMETERS.find((known) => oneTypoApart(plain(known.label), plain(label)));
  const advice = near ? `Did you mean ${near.label}?` : "SII_PARAMETERS lists them.";
  return refuse(labelPlace, `${show(label)} is not a known parameter. ${advice}`);
}
