import type { Argument } from "../../cells/argument";
import type { Cell } from "../../cells/cell";
import { NOT_NEGATIVE } from "../../cells/quantities";
import { names } from "../../cells/tables/layout";
import { Table } from "../../cells/tables/table";
import { toText } from "../../cells/values";
import type { Place } from "../../cells/values";
import { folded } from "../../core/text";
import { FLOW_HINTS, FLOW_NAMES, FLOW_WORDS, NOT_FLOWS } from "../flowColumns";
import type { Contract } from "./grouping";

const CONTRACTS = {
  required: ["ID", "Portfolio", "Issue date", "Premiums", "Outflows"],
  optional: ["Acquisition", "Risk adjustment"],
  defaults: { Acquisition: "0", "Risk adjustment": "0" },
  aliases: { ID: ["Contract"], Premiums: ["Premium"], Acquisition: ["Acquisition costs"], "Risk adjustment": ["RA"] },
  usualNames: {
    ...FLOW_NAMES,
    ID: names("Contract ID, Policy ID, Policy number, Policy no, Policy"),
    "Issue date": names("Date of issue, Inception date, Inception, Start date"),
    Premiums: [...FLOW_NAMES.Premiums, ...names("PV premiums, PV inflows")],
    Outflows: names("PV outflows, Claims and expenses"),
  },
  hints: FLOW_HINTS,
  neverIgnored: FLOW_WORDS,
  harmless: NOT_FLOWS,
  id: "ID",
  dropZeroRows: true,
} as const;

export function readContracts(argument: Argument): Contract[] {
  const spellings = new Map<string, string>();
  // "Term" and "term" are one portfolio, under its first spelling.
  function toPortfolio(cell: Cell, place: Place): string {
    const name = toText(cell, place);
    if (!spellings.has(folded(name))) spellings.set(folded(name), name);
    return spellings.get(folded(name)) ?? name;
  }
  return new Table(argument, CONTRACTS).rows.map((row) => ({
    id: row.text("ID"),
    portfolio: row.read("Portfolio", toPortfolio),
    issued: row.date("Issue date"),
    premiums: row.number("Premiums", NOT_NEGATIVE),
    outflows: row.number("Outflows", NOT_NEGATIVE),
    acquisition: row.optionalNumber("Acquisition", NOT_NEGATIVE, 0),
    riskAdjustment: row.optionalNumber("Risk adjustment", NOT_NEGATIVE, 0),
  }));
}
