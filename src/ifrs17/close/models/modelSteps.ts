// The formulas of each model. A step's name is the engine's name for the same value.
import type { Group } from "../book";
import { BALANCES, CSM_BANDS, FIGURES, keysOf, NEGLIGIBLE } from "../figures";
import { plusTimeValue } from "../flows/timeValues";
import { ROUNDING } from "../flows/totals";
import { amortisedFrom } from "./generalModel";
import { NEARLY_ALL } from "./heldMargin";
import type { Position } from "./position";

export interface Formula {
  name: string;
  label: string;
  formula: string;
  paragraph?: string;
}

const figure = (name: keyof typeof FIGURES, formula: string, paragraph?: string): Formula => ({
  name,
  label: name in BALANCES ? `Closing ${FIGURES[name]}` : FIGURES[name],
  formula,
  paragraph,
});
const step = (name: string, label: string, formula: string, paragraph?: string): Formula => ({
  name,
  label,
  formula,
  paragraph,
});

const RECOVERY_LIMIT = "IF(futureUnits > 0, recovered.closingLoss, 0)";

export function modelFormulas(position: Position): Formula[] {
  const { group } = position;
  const remaining = group.model === "PAA" ? premiumAllocation(group) : generalModel(position);
  return [
    ...INCURRED_CLAIMS,
    ...remaining,
    ...oci(group),
    figure("lic", "licPv + licRa", "40(b)"),
    figure("liability", "lrc + lic", "40"),
  ];
}

const INCURRED_CLAIMS = [
  figure("premiumsReceived", "paidPremiums"),
  figure("acquisitionPaid", "paidAcquisition"),
  figure("claimsPaid", "paidOutflows"),
  figure("incurredClaims", "periodClaims", "42(a)"),
  figure("investmentComponents", "periodDeposits", "85"),
  figure("incurredRisk", "given.licRaCurrent", "42(a)"),
  figure("licFinance", "expectedPastNet - open.licPv", "42(c)"),
  figure("pastClaimsChange", "pastNet - expectedPastNet", "42(b)"),
  figure("pastRiskChange", "given.licRaPast - open.licRa", "42(b)"),
  figure("licPv", "unpaidIncurred", "40(b)"),
  figure("licRa", "given.licRaCurrent + given.licRaPast", "40(b)"),
];

function oci({ ociOption, model }: Group): Formula[] {
  if (ociOption === "none") return [];
  if (ociOption === "supplied")
    return [figure("oci", "given.oci", "B132, B134"), figure("accumulatedOci", "open.accumulatedOci + oci")];
  const onLrc = model === "PAA" ? "" : " + futureNetLocked - futureNet";
  return [
    figure("accumulatedOci", `unpaidIncurredLocked - unpaidIncurred${onLrc}`, "88(b), B130–B133"),
    figure("oci", "accumulatedOci - open.accumulatedOci", "90"),
  ];
}

function generalModel(position: Position): Formula[] {
  const { group } = position;
  const from = group.ledger.runs.has("opening") ? "startTime" : "recognisedTime";
  const byTime = `(endTime - ${from}) / (lastCoverTime - ${from})`;
  const amortised = amortisedFrom(position) === undefined ? "releaseShare" : byTime;
  const bands = keysOf(CSM_BANDS).map((name, band) => ({
    ...figure(name, `IF(futureUnits > 0, csm * unitsBand${band + 1} / futureUnits, 0)`, "109"),
    label: `CSM to be earned: ${CSM_BANDS[name]}`,
  }));
  return [
    ...fulfilment(group),
    ...(group.held ? HELD_MARGIN : issuedMargin(group)),
    step("amortisedShare", "Share of acquisition amortised", amortised, "B125"),
    figure("amortisation", "amortisedShare * (open.deferredAcquisition + acquisitionPaid + futureAcquisition)", "B125"),
    figure("deferredAcquisition", "open.deferredAcquisition + acquisitionPaid - amortisation"),
    figure("lrc", "pvfcf + riskAdjustment + csm", "40(a)"),
    ...bands,
    ...(group.model === "VFA" ? [figure("underlyingItems", "given.underlyingClosing", "111")] : []),
  ];
}

function fulfilment(group: Group): Formula[] {
  const { model, held } = group;
  const financeOrEstimate =
    model === "VFA"
      ? [
          figure("lrcFinance", "given.underlyingReturn + given.mitigated", "B111, B115"),
          step("reEstimate", "Re-estimate", "remeasured - lrcFinance", "45(b), (c)"),
        ]
      : [
          step("reEstimate", "Re-estimate, at locked rates", "futureNetReEstimated - expectedFutureNet", "B96(b)"),
          figure("lrcFinance", "remeasured - reEstimate", "87, B97(a)"),
        ];
  return [
    figure("newPremiums", "-newRunPremiums", "107(b)"),
    figure("newAcquisition", "newRunAcquisition", "107(a)"),
    figure("newOutflows", `newRunOutflows${plusTimeValue(group, "newTimeValue")}`, "107(a)"),
    step("newPv", "New PV", "newPremiums + newAcquisition + newOutflows", "32"),
    figure("newRisk", "given.raNew", "107(c)"),
    figure("expectedClaims", "expectedPeriodClaims", "B124(a)"),
    figure("riskRelease", "given.raRelease", "B124(b)"),
    figure("riskFinance", "given.raFinance", "81"),
    figure("premiumExperience", "given.premiumExperience", "B97(c)"),
    figure("pvfcf", `futureNet${plusTimeValue(group, "closingTimeValue")}`, "33"),
    figure("riskAdjustment", "given.raClosing", "37"),
    step("remeasured", "PVFCF remeasured", "pvfcf - open.pvfcf - newPv + expectedClaims + expectedPeriodOther"),
    ...financeOrEstimate,
    step("variance", "Variance", "periodOther - expectedPeriodOther", "B96(a), (c)"),
    ...(held ? [figure("nonPerformance", "-given.nonPerformance", "67")] : []),
    step(
      "estimateChange",
      "Estimate change",
      `reEstimate + variance + premiumExperience${held ? " - nonPerformance" : ""}`,
      "B96",
    ),
    step(
      "riskChange",
      "Risk change",
      "riskAdjustment - open.riskAdjustment - newRisk + riskRelease - riskFinance",
      "B96(d)",
    ),
  ];
}

function issuedMargin({ model }: Group): Formula[] {
  const isVfa = model === "VFA";
  const ahead = isVfa ? "claimsAheadCurrent" : "claimsAheadLocked";
  const interest = "open.csm * (growth - 1) + newCsm * (IF(newCsm < 0, growth, newGrowth) - 1)";
  const lossFinance = `lossRatio * (expectedFutureClaims + expectedClaims - ${ahead} + riskFinance)`;
  const crossing =
    "(MAX(-marginAfterChanges, 0) - MAX(-marginBeforeChanges, 0)) / (marginBeforeChanges - marginAfterChanges)";
  const onerous = `IF(MIN(marginBeforeChanges, marginAfterChanges) >= 0, 0, IF(MAX(marginBeforeChanges, marginAfterChanges) <= 0, 1, ${crossing}))`;
  const startLoss = "MAX(-startMargin, 0)";
  return [
    step("startMargin", "Margin with new contracts", "open.csm - open.lossComponent - newPv - newRisk", "38, 47"),
    figure("newCsm", "MAX(startMargin, 0) - open.csm", "38"),
    figure("newLoss", `${startLoss} - open.lossComponent`, "47"),
    figure("csmInterest", isVfa ? "0" : interest, isVfa ? "45" : "44(b)"),
    step("claimsAndRiskAhead", "Claims and risk ahead", `${ahead} + open.riskAdjustment + newRisk`),
    step("lossRatio", "Loss ratio", `IF(claimsAndRiskAhead > 0, ${startLoss} / claimsAndRiskAhead, 0)`, "50(a)"),
    figure("lossFinance", isVfa ? "0" : lossFinance, "51(c)"),
    step(
      "lossAllocated",
      "Loss allocated",
      `MIN(lossRatio * (expectedClaims + riskRelease), ${startLoss} + lossFinance)`,
      "51",
    ),
    figure("riskRunOff", "lossRatio * riskRelease", "51(b)"),
    step(
      "marginBeforeChanges",
      "Margin before changes",
      `MAX(startMargin, 0) + csmInterest - (${startLoss} + lossFinance - lossAllocated)`,
    ),
    step("marginAfterChanges", "Margin after changes", "marginBeforeChanges - estimateChange - riskChange", "44(c)"),
    step("onerousShare", "Onerous share", onerous, "48, 50(b)"),
    figure("estimatesToLoss", "onerousShare * estimateChange"),
    figure("riskToLoss", "onerousShare * riskChange"),
    figure("estimatesToCsm", "estimateChange - estimatesToLoss"),
    figure("riskToCsm", "riskChange - riskToLoss"),
    figure("csmRelease", "releaseShare * MAX(marginAfterChanges, 0)", "44(e)"),
    figure("csm", "MAX(marginAfterChanges, 0) - csmRelease"),
    figure("lossComponent", "IF(futureUnits > 0, MAX(-marginAfterChanges, 0), 0)", "52"),
    figure("lossRunOff", "lossAllocated + MAX(-marginAfterChanges, 0) - lossComponent", "52"),
  ];
}

const COVERED_LOSS = "(recovered.openingLoss + recovered.newLoss)";
const SO_FAR = `(open.lossComponent + newLoss) / ${COVERED_LOSS}`;
const OLDER_LOSS = `MAX(${RECOVERY_LIMIT} - recovered.lossChange + MIN(lossShared, 0), 0)`;

const HELD_MARGIN = [
  figure("newLoss", "MAX(recovered.newLoss, -open.lossComponent)", "66A, B119D"),
  figure("newCsm", "newLoss - newPv - newRisk", "65, 66A"),
  figure("csmInterest", "open.csm * (growth - 1) + newCsm * (newGrowth - 1)", "66(b)"),
  step(
    "lossShared",
    "Change in loss that the cover shares",
    "MIN(recovered.lossChange, MAX(estimateChange + riskChange, recovered.lossFromClaims))",
    "66(c)(i)",
  ),
  step(
    "recoveredSoFar",
    "Share of the loss recovered so far",
    `IF(${COVERED_LOSS} < ${NEGLIGIBLE}, 1, IF(${SO_FAR} > ${NEARLY_ALL}, 1, ${SO_FAR}))`,
  ),
  figure("estimatesToLoss", "IF(lossShared < 0, lossShared * recoveredSoFar, lossShared)", "66(bb), (c)"),
  figure("estimatesToCsm", "estimateChange - estimatesToLoss", "66(c)"),
  figure("riskToCsm", "riskChange", "66(c)"),
  step("marginAfterChanges", "CSM after changes", "open.csm + newCsm + csmInterest - estimatesToCsm - riskToCsm"),
  figure("csmRelease", "releaseShare * marginAfterChanges", "66(e)"),
  figure("csm", "marginAfterChanges - csmRelease"),
  figure("lossComponent", `MIN(recoveredSoFar * ${OLDER_LOSS} + MAX(lossShared, 0), ${RECOVERY_LIMIT})`, "66B, B119F"),
  figure("lossRunOff", "open.lossComponent + newLoss + estimatesToLoss - lossComponent", "B119F"),
];

function premiumAllocation({ accreteLrc, amortisation, held }: Group): Formula[] {
  const isExpensed = amortisation === "expense";
  const onPremiums = "open.unearnedPremiums * (growth - 1) + paidPremiumsGrown - premiumsReceived";
  const onAcquisition = "open.deferredAcquisition * (growth - 1) + paidAcquisitionGrown - acquisitionPaid";
  const shortfall = "futureNet + given.raClosing - unearnedPremiums + deferredAcquisition";
  const recoverable = `MIN(${RECOVERY_LIMIT}, MAX(futureClaimsValue + given.raClosing, 0))`;
  const hasClaims = `ABS(futureClaims) > ${ROUNDING.toExponential().toUpperCase()} * ABS(futureOutflows)`;
  return [
    step("premiumInterest", "Interest on premiums", accreteLrc ? onPremiums : "0", "56"),
    step(
      "toEarn",
      "Premiums before earning",
      "open.unearnedPremiums + premiumsReceived + premiumInterest - investmentComponents",
      "55(b)",
    ),
    figure("premiumsEarned", "releaseShare * (toEarn + futurePremiumsLocked - futureDepositsLocked)", "B126"),
    figure("unearnedPremiums", "toEarn - premiumsEarned"),
    step("acquisitionInterest", "Interest on acquisition", accreteLrc && !isExpensed ? onAcquisition : "0", "56"),
    step(
      "toAmortise",
      "Acquisition before amortisation",
      "open.deferredAcquisition + acquisitionPaid + acquisitionInterest",
    ),
    isExpensed
      ? figure("amortisation", "toAmortise", "59(a)")
      : figure("amortisation", "releaseShare * (toAmortise + futureAcquisitionLocked)", "55(b)(iii)"),
    figure("deferredAcquisition", "toAmortise - amortisation"),
    figure("lrcFinance", "premiumInterest - acquisitionInterest", "56"),
    held
      ? figure("lossComponent", `IF(${hasClaims}, ${recoverable}, ${RECOVERY_LIMIT})`, "70A, B119F")
      : figure("lossComponent", `IF(${hasClaims}, MAX(${shortfall}, 0), 0)`, "57, 58"),
    figure("estimatesToLoss", "lossComponent - open.lossComponent", "58"),
    figure("lrc", "unearnedPremiums - deferredAcquisition + lossComponent", "55"),
  ];
}
