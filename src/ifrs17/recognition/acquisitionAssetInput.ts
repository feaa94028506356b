import type { Argument } from "../../cells/argument";
import { AMOUNT, NOT_NEGATIVE } from "../../cells/quantities";
import { names } from "../../cells/tables/layout";
import { Table } from "../../cells/tables/table";
import { FLOW_HINTS, FLOW_NAMES, NOT_FLOWS } from "../flowColumns";
import type { rollAcquisitionAsset } from "./acquisitionAsset";

const DAC_PERIODS = {
  required: ["Units"],
  inOrder: true,
  mostRows: 16_000,
  optional: ["Acquisition", "Recoverable"],
  defaults: { Acquisition: "0", Recoverable: "no impairment" },
  aliases: {
    Units: ["Coverage units", "Coverage"],
    Acquisition: ["Acquisition costs", "Additions"],
    Recoverable: ["Recoverable amount"],
  },
  usualNames: { Units: FLOW_NAMES["Coverage units"], Acquisition: FLOW_NAMES.Acquisition },
  hints: {
    Acquisition: [...FLOW_HINTS.Acquisition, "cost", "addition"],
    Recoverable: names("recoverable, recoverability, inflow"),
  },
  neverIgnored: [...FLOW_HINTS.Acquisition, "opening"],
  harmless: NOT_FLOWS,
  splitBy: names("group, currency"),
} as const;

export function readAcquisitionPeriods(argument: Argument): Parameters<typeof rollAcquisitionAsset>[1] {
  return new Table(argument, DAC_PERIODS).rows.map((row) => ({
    acquisition: row.optionalNumber("Acquisition", NOT_NEGATIVE, 0),
    units: row.optionalNumber("Units", NOT_NEGATIVE, 0),
    recoverable: row.optionalNumber("Recoverable", AMOUNT),
  }));
}
