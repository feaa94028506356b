// Step 10: own funds by tier, and how much of them counts (DR Art. 69-82).
import { sum } from "../../../core/arrays";
import { ownFunds } from "../../capital/ownFunds";
import type { Funds, OwnFunds } from "../../capital/ownFunds";
import { CAPITAL_ITEMS } from "../insurer";
import type { Insurer } from "../insurer";
import type { BalanceSheet } from "./balanceSheet";

export interface EligibleFunds {
  /** The list of SII_OWN_FUNDS, and its result. */
  funds: Funds;
  result: OwnFunds;
  /** Capital, premium, initial and surplus funds, and the deferred tax asset. */
  otherBasicItems: number;
  reconciliationReserve: number;
}

export function eligibleFunds({ other, rules }: Insurer, sheet: BalanceSheet, scr: number, mcr: number): EligibleFunds {
  const items = other.ownFunds;
  const deferredTaxAsset = sheet.R0040;
  const capital = sum(CAPITAL_ITEMS.map((item) => items[item]));
  const unrestricted = sheet.R1000 - items["Foreseeable dividends"] - deferredTaxAsset;
  const funds = {
    basic: {
      unrestricted,
      restricted: items["Tier 1 restricted"],
      tier2: items["Tier 2"],
      tier3: items["Tier 3"] + deferredTaxAsset,
    },
    ancillary: { unrestricted: 0, restricted: 0, tier2: items["Ancillary tier 2"], tier3: items["Ancillary tier 3"] },
  };
  return {
    funds,
    result: ownFunds(funds, scr, mcr, rules.Other),
    otherBasicItems: capital + deferredTaxAsset,
    reconciliationReserve: unrestricted - capital,
  };
}
