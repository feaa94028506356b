import { table } from "../../src/cells/results";
import { closeBook } from "../../src/ifrs17/close/close";
import { readBook, readFlows, VIEW_WORDS } from "../../src/ifrs17/close/closeInput";
import { explainClose } from "../../src/ifrs17/close/closeSteps";
import { doubtsInWords } from "../../src/ifrs17/close/doubts";
import { valueOf } from "../../src/ifrs17/close/reports/cells";
import { viewOf } from "../../src/ifrs17/close/reports/views";
import { explainView } from "../../src/ifrs17/close/reports/viewSteps";
import { oneTable } from "../kit/gate";

/**
 * Closes a reporting period under IFRS 17 from the last closing balances, for groups under all three models, issued or held: balances, movements, disclosures and the journal.
 * @customfunction
 * @param groups Table: Group, and where not the default Model (GMM, VFA, PAA), Held, Portfolio, Recognised, Curve, Locked curve, Locked date, OCI option, Amortisation, Discount units, Accrete LRC, Undiscounted LIC, Currency, Premium timing.
 * @param flows Table: Group, Run (opening, new, actual, closing, revised), Date, optionally Paid, and Premiums, Claims, Expenses, Acquisition, Investment component, Risk adjustment, Coverage units, Time value; or Type and Amount.
 * @param curves One annual rate, or a table of Date, Zero and optionally Curve and Maturity.
 * @param start The previous reporting date.
 * @param end The reporting date.
 * @param [opening] The carried or the closing view of the last close.
 * @param [amounts] Table: Group, and any of RA new, RA release, RA closing, LIC RA current, LIC RA past, RA finance, Premium experience, Underlying return, Underlying opening, Underlying closing, Underlying cash, Mitigated, Non-performance, OCI.
 * @param [view] summary (the default), statement, balance, income, 100, 101, 106, 107, 109, 111, journal, notes, closing, carried, movements or dated movements.
 * @param [covers] Table: Held group, Group, Share. The share of an issued group's claims that reinsurance recovers.
 * @param [earlier] The dated movements or the movements view of this year's previous close, so that disclosures show the year to date.
 * @param [interim] period (the default), or year to date where the inputs run from the last year-end.
 * @param [rates] Table: Currency, Date, Rate, Average, in functional currency for one unit. A book of several currencies needs it.
 * @param [step] month, quarter or year, where flows are timed by an index such as 1, 2, 3. Add "from 0" if the first step is 0.
 * @param [previous] The flows of the last close, unedited. Its closing run is this close's opening run.
 * @example =IFRS_CLOSE({"Group";"A"}, {"Group","Run","Date","Premiums","Claims","Risk adjustment","Coverage units";"A","new","2026-01-01",900,0,0,0;"A","new","2026-12-31",0,200,40,1;"A","new","2027-12-31",0,200,40,1;"A","new","2028-12-31",0,200,40,1}, 0.05, "2025-12-31", "2026-12-31")
 * @example =IFRS_CLOSE({"Group";"A"}, {"Group","Run","Date","Claims","Risk adjustment","Coverage units";"A","opening","2027-12-31",200,40,1;"A","opening","2028-12-31",200,40,1;"A","actual","2027-12-31",150,0,1;"A","closing","2028-12-31",140,30,1}, 0.05, "2026-12-31", "2027-12-31", {"Group","CSM";"A",164.75}, , "101")
 */
export function IFRS_CLOSE(
  groups: any[][],
  flows: any[][],
  curves: any[][],
  start: any[][],
  end: any[][],
  opening?: any[][],
  amounts?: any[][],
  view?: any[][],
  covers?: any[][],
  earlier?: any[][],
  interim?: any[][],
  rates?: any[][],
  step?: any[][],
  previous?: any[][],
): any[][] {
  const required = { groups, flows, curves, start, end };
  const optional = { opening, amounts, view, covers, earlier, interim, rates, step, previous };
  return oneTable({ ...required, ...optional }, (args) => {
    const name = args.view.choice(VIEW_WORDS, "summary");
    const book = readBook(args);
    const listed = readFlows(args, book);
    const closed = closeBook(book);
    for (const doubt of doubtsInWords(closed)) args.flows.warn(doubt);
    const shown = viewOf(name, book, closed);
    return {
      result: table(shown.headers.map((header, at) => [header, shown.rows.map((row) => valueOf(row[at]))] as const)),
      explain(w) {
        const curves = explainClose(w, book, closed, listed);
        explainView(w, shown, curves);
      },
    };
  });
}
