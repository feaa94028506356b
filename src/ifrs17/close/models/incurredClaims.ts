// What every model shares: cash, the liability for incurred claims (40(b), 42), and OCI (88–90).
import type { Figures } from "../figures";
import type { Position } from "./position";

type IncurredClaims = Pick<
  Figures,
  | "premiumsReceived"
  | "acquisitionPaid"
  | "claimsPaid"
  | "incurredClaims"
  | "investmentComponents"
  | "incurredRisk"
  | "licFinance"
  | "pastClaimsChange"
  | "pastRiskChange"
  | "licPv"
  | "licRa"
>;

export function closeIncurredClaims({ totals, opening, amounts }: Position): IncurredClaims {
  return {
    premiumsReceived: totals.paidPremiums,
    acquisitionPaid: totals.paidAcquisition,
    claimsPaid: totals.paidOutflows,
    incurredClaims: totals.periodClaims,
    investmentComponents: totals.periodDeposits,
    incurredRisk: amounts.licRaCurrent,
    licFinance: totals.expectedPastNet - opening.licPv,
    pastClaimsChange: totals.pastNet - totals.expectedPastNet,
    pastRiskChange: amounts.licRaPast - opening.licRa,
    licPv: totals.unpaidIncurred,
    licRa: amounts.licRaCurrent + amounts.licRaPast,
  };
}

export function closeOci({ group, totals, opening, amounts }: Position): Pick<Figures, "accumulatedOci" | "oci"> {
  if (group.ociOption !== "locked") return { accumulatedOci: opening.accumulatedOci + amounts.oci, oci: amounts.oci };
  const onLrc = group.model === "PAA" ? 0 : totals.futureNetLocked - totals.futureNet;
  const accumulatedOci = totals.unpaidIncurredLocked - totals.unpaidIncurred + onLrc;
  return { accumulatedOci, oci: accumulatedOci - opening.accumulatedOci };
}
