// What is needed and was not given. A part that could not be read is absent from `stated`, and asks for nothing.
import { takesAdjustment } from "../../market/equityRisk";
import type { Line } from "../../underwriting/runs";
import { kindOfLine } from "../liabilities";
import { hasMarketRuns } from "../revaluation/marketRuns";
import type { RegimeYear } from "../rules";
import { SHEETS } from "../sheets";
import type { SheetName } from "../sheets";
import type { Settings, Stated } from "../statement";

const ALWAYS_NEEDED: readonly SheetName[] = [
  "settings",
  "assets…",
  "liabilities",
  "volumes",
  "counterparties",
  "other",
];

function linesIn({ volumes = [], groups = [] }: Partial<Stated>): Line[] {
  return [...volumes, ...groups].flatMap(({ line }) => line ?? []);
}

export function missingSheets(given: readonly SheetName[], stated: Partial<Stated>): string[] {
  const needsCatastrophes = linesIn(stated).some((line) => kindOfLine(line) !== "life");
  const needed = needsCatastrophes ? [...ALWAYS_NEEDED, "catastrophe" as const] : ALWAYS_NEEDED;
  return needed
    .filter((name) => !given.includes(name))
    .map(
      (name) =>
        `There is no sheet ${name.replace("…", "")}, for ${SHEETS[name]}.${name === "settings" ? "" : " If there is nothing, give its headers alone."}`,
    );
}

export function missingSettings(stated: Partial<Stated>): string[] {
  const { settings, assets, groups = [], rates, catastrophes = [] } = stated;
  if (!settings) return [];
  const hasLine = (kind: string): boolean => linesIn(stated).some((line) => kindOfLine(line) === kind);
  const equity = assets && assets.holdings.find(({ position }) => takesAdjustment(position));
  const reasons: Partial<Record<keyof Settings, string | false>> = {
    "Valuation date": ".",
    "MCR floor": ": the absolute floor of the MCR, in the unit of your amounts.",
    "Tax rate": ". For none, enter 0.",
    "Tax net assets":
      Boolean(settings["Tax rate"]) && " with a Tax rate: assets less liabilities at tax values, before deferred tax.",
    "Symmetric adjustment": equity !== undefined && `, since ${equity.position.id} bears equity risk.`,
    "Runs regime":
      (groups.some((group) => !group.times || hasMarketRuns(group)) || Boolean(rates?.own.size)) &&
      " with present values, market runs or more curves: 2016 or 2027, whichever curves and shocks they were made on.",
    "Non-life lapse": hasLine("non-life") && " with non-life business: the charge of DR Art. 118. For none, enter 0.",
    "Health lapse":
      hasLine("NSLT health") && " with NSLT health business: the charge of DR Art. 150. For none, enter 0.",
    Euro:
      catastrophes.some(({ risk }) => risk === "Motor") &&
      " for the Motor catastrophe: one euro in the unit of your amounts.",
  };
  const missing = Object.entries(reasons).filter(
    ([name, reason]) => reason && settings[name as keyof Settings] === undefined,
  );
  const faults = missing.map(([name, reason]) => `settings: ${name} is needed${reason}`);
  return settings["Runs regime"] === "2027" ? [...faults, ...missingVa(settings)] : faults;
}

function missingVa(settings: Settings | undefined): string[] {
  if (settings?.VA !== "yes" || settings["VA 2027"] !== undefined) return [];
  return [
    "settings: VA 2027 is needed, since the VA is used and has another size under the 2027 rules. VA_TOTAL gives it.",
  ];
}

/** What stands in the way of one regime only. */
export function faultsUnder(year: RegimeYear, { settings, counterparties = [] }: Partial<Stated>): string[] {
  if (year === "2027") return missingVa(settings);
  return counterparties
    .filter(({ exposure }) => exposure.type === "defaulted loan")
    .map(
      ({ place }) =>
        `${place}: a defaulted loan bears default risk only from 2027. Under 2016 it belongs in the assets.`,
    );
}
