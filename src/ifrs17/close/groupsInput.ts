import type { Argument } from "../../cells/argument";
import type { Row } from "../../cells/tables/row";
import { Table } from "../../cells/tables/table";
import { YES_OR_NO } from "../../cells/values";
import type { Choices } from "../../cells/values";
import { isoDate } from "../../core/dates";
import { folded, listed, show } from "../../core/text";
import type { ContractBook, Group, Policies } from "./book";
import type { Policy } from "./carried";
import { GROUPS } from "./closeColumns";
import type { CurveHistory, DatedCurve } from "./flows/datedCurve";
import { Ledger } from "./flows/ledger";

const MODELS = {
  GMM: ["general", "general model", "BBA"],
  VFA: ["variable fee", "variable fee approach"],
  PAA: ["premium allocation", "premium allocation approach"],
};
const OCI_OPTIONS = { none: ["no", "false"], locked: ["locked-in"], supplied: [] };
const AMORTISATIONS = { time: [], units: ["coverage units"], expense: ["expensed"] };
const PREMIUM_TIMINGS = { advance: ["in advance"], arrears: ["in arrears"] };
/** The words that each policy takes, in `groups` and in `opening`. */
export const POLICY_CHOICES: Record<Exclude<Policy, "Currency">, Choices<string>> = {
  Model: MODELS,
  Held: YES_OR_NO,
  "OCI option": OCI_OPTIONS,
  Amortisation: AMORTISATIONS,
  "Discount units": YES_OR_NO,
  "Accrete LRC": YES_OR_NO,
  "Undiscounted LIC": YES_OR_NO,
  "Premium timing": PREMIUM_TIMINGS,
};
const CURVES_NAMED = 5;

type Curves = ReadonlyMap<string, CurveHistory>;

/** Adds each group to the book, as yet without flows or balances. */
export function readGroups(argument: Argument, curves: Curves, book: ContractBook): void {
  const portfolios = new Map<string, Policies>();
  for (const row of new Table(argument, GROUPS).rows) {
    if (!row.has("Group")) row.refuse("it has no Group.");
    const name = row.text("Group");
    book.heldBack.attempt(name, () => {
      if (book.groups.has(folded(name))) row.refuse(`the group ${show(name)} stands twice.`);
      const policies = readPolicies(row, curves, book);
      const first = portfolios.get(folded(policies.portfolio)) ?? policies;
      if (first.held !== policies.held)
        row.refuse(`${show(first.portfolio)} would have groups both issued and held. Keep them apart.`, "Portfolio");
      portfolios.set(folded(policies.portfolio), first);
      // Not a spread, which would give each group a shape of its own, and slow every row of flows.
      const group: Group = Object.assign(policies, { ledger: new Ledger(policies, book), covers: [], earlier: [] });
      book.groups.set(folded(name), group);
    });
  }
}

/** Whether a cell holds more than a blank or 0, which a file has as text. */
export function isFilled(row: Row<string>, header: string): boolean {
  return row.has(header) && row.cell(header) !== "0";
}

function readPolicies(row: Row<string>, curves: Curves, { start, rates }: ContractBook): Policies {
  const choice = <Word extends string>(header: string, words: Record<Word, string[]>, usual: NoInfer<Word>): Word =>
    isFilled(row, header) ? row.choice(header, words) : usual;
  const isYes = (header: string): boolean => choice(header, YES_OR_NO, "no") === "yes";
  const held = isYes("Held");
  const usualPortfolio = held ? "Reinsurance" : "Insurance";
  const currency = isFilled(row, "Currency") ? row.text("Currency") : "";
  const policies: Policies = {
    name: row.text("Group"),
    model: choice("Model", MODELS, "GMM"),
    held,
    portfolio: isFilled(row, "Portfolio") ? row.text("Portfolio") : usualPortfolio,
    currency,
    isForeign: rates !== undefined && currency !== "" && folded(currency) !== folded(rates.functional),
    recognised: isFilled(row, "Recognised") ? Math.max(row.date("Recognised"), start) : start,
    curves: historyOf(row, "Curve", curves),
    ociOption: choice("OCI option", OCI_OPTIONS, "none"),
    amortisation: choice("Amortisation", AMORTISATIONS, "time"),
    discountUnits: isYes("Discount units"),
    accreteLrc: isYes("Accrete LRC"),
    undiscountedLic: isYes("Undiscounted LIC"),
    premiumTiming: choice("Premium timing", PREMIUM_TIMINGS, "advance"),
  };
  refuseForeignSwitches(row, policies);
  if (policies.model === "GMM" || policies.accreteLrc) policies.locked = lockedCurve(row, curves, policies.curves);
  return policies;
}

function refuseForeignSwitches(row: Row<string>, policies: Policies): void {
  const { model } = policies;
  const foreign = {
    Held: policies.held && model === "VFA",
    "OCI option": policies.ociOption === "locked" && model === "VFA",
    Amortisation: policies.amortisation === "expense" && model !== "PAA",
    "Discount units": policies.discountUnits && model === "PAA",
    "Accrete LRC": policies.accreteLrc && model !== "PAA",
    "Undiscounted LIC": policies.undiscountedLic && model !== "PAA",
  };
  for (const [header, isForeign] of Object.entries(foreign))
    if (isForeign) row.refuse(`${show(row.cell(header))} is not open to a group under the ${model}.`, header);
}

export function historyOf(row: Row<string>, header: string, curves: Curves): CurveHistory {
  const known = (): string => listed([...curves.values()].slice(0, CURVES_NAMED).map(({ name }) => show(name)));
  const [only] = curves.values();
  if (!isFilled(row, header))
    return curves.size === 1 ? only : row.refuse(`there are several curves, so name one, such as ${known()}.`, header);
  const name = row.text(header);
  if (!only.name) {
    row.table.argument.warn(`it names the curve ${show(name)}, but curves has no names. Its one curve is used.`);
    return only;
  }
  return curves.get(folded(name)) ?? row.refuse(`there is no curve ${show(name)}. Use one such as ${known()}.`, header);
}

function lockedCurve(row: Row<string>, curves: Curves, current: CurveHistory): DatedCurve {
  const history = isFilled(row, "Locked curve") ? historyOf(row, "Locked curve", curves) : current;
  if (!isFilled(row, "Locked date")) {
    if (history.dated.length > 1) row.refuse("its curve has several dates, so say which is locked in.", "Locked date");
    return history.dated[0];
  }
  const date = row.date("Locked date");
  return history.currentOn(date) ?? row.refuse(`no curve is dated on or before ${isoDate(date)}.`, "Locked date");
}
