// Warnings of a cell that seems to have been filled with something other than what its header asks for.
import { pluck, sum } from "../../../core/arrays";
import { amountInWords } from "../../../core/text";
import type { Stated } from "../statement";
import { reinsurersOf, totalsOf } from "../steps/bestEstimates";
import type { Valuation } from "../valuation";
import { someOf } from "./words";

export function misreadings(stated: Stated, valuation: Valuation): string[] {
  return [...recoverablesAsDebts(stated, valuation), ...nilPremiums(stated), ...unsecuredMortgages(valuation)];
}

/** A ledger's figure for the recoverables is seldom below this share of ours. */
const LIKE_RECOVERABLES = 0.75;
/** Of the basic SCR. */
const MATERIAL_DEBT = 0.05;

/** SCR_DEFAULT takes a reinsurer's whole exposure as its Value. The job adds the recoverables itself. */
function* recoverablesAsDebts(stated: Stated, { provisions, scr }: Valuation): Iterable<string> {
  const { recoverables } = totalsOf(provisions);
  for (const { place, share, exposure } of reinsurersOf(stated)) {
    const own = share * recoverables;
    if (own > MATERIAL_DEBT * scr.total.bscr && exposure.value > LIKE_RECOVERABLES * own)
      yield `${place}: its Value of ${amountInWords(exposure.value)} may include its recoverables of ${amountInWords(own)}, which would then count twice. Give only what it owes now.`;
  }
}

/** The checks of scale pass over a 0, and a line without Gross earned is taken to be closed. */
function* nilPremiums({ volumes }: Stated): Iterable<string> {
  for (const { line, grossEarned, segment } of volumes) {
    if (!segment) continue;
    const [lastYear, nextYear] = [sum(pluck(segment.rows, "lastPremium")), sum(pluck(segment.rows, "premium"))];
    if (lastYear && !grossEarned)
      yield `volumes: ${line} has a Last premium, but its Gross earned is 0. Operational risk rests on the gross.`;
    if (grossEarned && !lastYear && !nextYear)
      yield `volumes: ${line} has Gross earned premiums, but its Premium and Last premium are 0, as if all were ceded.`;
  }
}

function* unsecuredMortgages({ counterparty }: Valuation): Iterable<string> {
  const unsecured = counterparty.exposures.filter(
    ({ type, collateral, guarantee }) => type === "mortgage" && !collateral && !guarantee,
  );
  if (unsecured.length)
    yield `counterparties: there is no Collateral for the mortgages of ${someOf(pluck(unsecured, "name"))}, which are therefore charged in full. Add a row of Type mortgage, with the property's value as Collateral.`;
}
