import type { Contract } from "../ifrs17/grouping";
import type { Argument } from "./argument";
import { NOT_NEGATIVE } from "./quantities";
import { Table } from "./table";

const CONTRACTS = {
  required: ["ID", "Portfolio", "Issue date", "Premiums", "Outflows"],
  optional: ["Acquisition", "Risk adjustment"],
  aliases: { ID: ["Contract"], Premiums: ["Premium"], Acquisition: ["Acquisition costs"], "Risk adjustment": ["RA"] },
  id: "ID",
  dropZeroRows: true,
} as const;

export function readContracts(argument: Argument): Contract[] {
  return new Table(argument, CONTRACTS).rows.map((row) => ({
    id: row.text("ID"),
    portfolio: row.text("Portfolio"),
    issued: row.date("Issue date"),
    premiums: row.number("Premiums", NOT_NEGATIVE),
    outflows: row.number("Outflows", NOT_NEGATIVE),
    acquisition: row.optionalNumber("Acquisition", NOT_NEGATIVE, 0),
    riskAdjustment: row.optionalNumber("Risk adjustment", NOT_NEGATIVE, 0),
  }));
}
