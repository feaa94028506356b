// The formulas of what a model starts from: opening balances, given amounts, units and growth.
import type { Group } from "../book";
import { AMOUNTS, CARRIED, FIGURES, keysOf } from "../figures";
import type { Amounts, Carried, Figures } from "../figures";
import { plusTimeValue } from "../flows/timeValues";
import type { Formula } from "./modelSteps";
import type { Position } from "./position";

export type Valued = Formula & { value: number };

/** The cell of a group's figure, in the table that ends its workings. `number` is the group's place, from 1. */
export function figureCell(number: number, name: keyof Figures): string {
  return `group${number}[${keysOf(FIGURES).indexOf(name) + 1}]`;
}

const RISK_FLOWS: Partial<Record<keyof Amounts, string>> = {
  raNew: "newRunRisk",
  raRelease: "expectedPeriodRisk",
  raClosing: "futureRisk",
  licRaCurrent: "periodRisk",
  licRaPast: "pastRisk",
};

export function positionFormulas(position: Position): Valued[] {
  const { group, opening, amounts } = position;
  return [
    ...keysOf(CARRIED).map((name) => ({
      name: `open.${name}`,
      label: `Opening ${CARRIED[name]}`,
      formula: openingFormula(group, name),
      value: opening[name],
    })),
    ...keysOf(AMOUNTS).map((name) => ({
      name: `given.${name}`,
      label: `${AMOUNTS[name]}, as given`,
      formula: amountFormula(group, name),
      value: amounts[name],
    })),
    {
      name: "unitsProvided",
      label: "Units provided",
      formula: "IF(periodUnits > 0, periodUnits, expectedPeriodUnits)",
      value: position.unitsProvided,
    },
    {
      name: "releaseShare",
      label: "Release share",
      formula: "IF(futureUnits > 0, unitsProvided / (unitsProvided + futureUnits), 1)",
      value: position.releaseShare,
      paragraph: "B119",
    },
  ];
}

function openingFormula(group: Group, name: keyof Carried): string {
  const { opening, held, model, ociOption } = group;
  if (opening?.values[name] !== undefined) return `${held ? "-" : ""}opening.${name}[${opening.row + 1}]`;
  const onLic = "runLicPvLocked - runLicPv";
  const ofRun: Partial<Record<keyof Carried, string>> =
    model === "PAA"
      ? { accumulatedOci: onLic }
      : {
          accumulatedOci: `${onLic} + runPvfcfLocked - runPvfcf`,
          pvfcf: `runPvfcf${plusTimeValue(group, "openingTimeValue")}`,
          riskAdjustment: "runRiskAdjustment",
        };
  if (name === "accumulatedOci" && ociOption !== "locked") return "0";
  return { ...ofRun, licPv: "runLicPv", licRa: "runLicRa" }[name as string] ?? "0";
}

function amountFormula({ amounts, held }: Group, name: keyof Amounts): string {
  const sign = held && name === "oci" ? "-" : "";
  const given = amounts?.values[name] === undefined ? undefined : `${sign}amounts.${name}[${amounts.row + 1}]`;
  return [given, RISK_FLOWS[name]].filter(Boolean).join(" + ") || "0";
}
