// The premium allocation approach. Premiums and acquisition costs fall at a period's start, the rest at its end.
import { sum } from "../../core/arrays";
import { InputError } from "../../core/errors";
import { show } from "../../core/text";
import { laterSums } from "../margin/coverageUnits";

export interface PaaAmounts {
  premiums: number;
  acquisition: number;
  coverage: number;
  /** At present value, if claims are discounted. */
  claimsIncurred: number;
  riskAdjustment: number;
  claimsPaid: number;
  /** The carrying amount that the payments extinguish. */
  claimsSettled: number;
  /** Of the coverage remaining at the period's end, where the group is tested for being onerous. */
  fulfilment?: number;
}

export interface PaaInput {
  periods: readonly PaaAmounts[];
  /** Acquisition costs are expensed when paid (IFRS 17.59(a)). */
  expenseAcquisition: boolean;
  /** Annual rates on remaining coverage (IFRS 17.56) and on incurred claims (59(b)). */
  lrcRate: number;
  licRate: number;
  periodsPerYear: number;
}

export interface PaaPeriod {
  /** What 1 at recognition has grown to, at the period's start and end. */
  atStart: number;
  atEnd: number;
  /** The period's share of all coverage (B126). */
  share: number;
  /** The coverage of the later periods. */
  remaining: number;
  revenue: number;
  acquisitionExpense: number;
  lrcInterest: number;
  /** The liability for remaining coverage, before any loss component. */
  unearned: number;
  lossComponent: number;
  lrc: number;
  licInterest: number;
  lic: number;
  liability: number;
  serviceExpenses: number;
  financeExpenses: number;
  profit: number;
}

export const PAA_COLUMNS = {
  Revenue: "revenue",
  LRC: "lrc",
  LIC: "lic",
  "Service expenses": "serviceExpenses",
  Profit: "profit",
  "Finance expenses": "financeExpenses",
  "Loss component": "lossComponent",
  Liability: "liability",
} as const satisfies Record<string, keyof PaaPeriod>;

/** A typed settlement may pass the carrying amount by this share, for rounding. */
const SETTLEMENT_SLACK = 0.001;

export function rollPaa({ periods, expenseAcquisition, lrcRate, licRate, periodsPerYear }: PaaInput): PaaPeriod[] {
  const later = laterSums(periods.map(({ coverage }) => coverage));
  const coverage = periods[0].coverage + later[0];
  if (!coverage) throw new InputError("periods: there is no Coverage in any period, so nothing can be earned.");
  const grown = (count: number): number => (1 + lrcRate) ** (count / periodsPerYear);
  const [premiums, acquisition] = (["premiums", "acquisition"] as const).map((field) =>
    sum(periods.map((amounts, at) => amounts[field] / grown(at))),
  );

  let [unearned, lossComponent, lic, settled] = [0, 0, 0, 0];
  return periods.map((amounts, at) => {
    const atStart = grown(at);
    const atEnd = grown(at + 1);
    const share = amounts.coverage / coverage;
    const remaining = later[at];
    const revenue = premiums * share * atEnd;
    const acquisitionExpense = expenseAcquisition ? amounts.acquisition : acquisition * share * atEnd;
    const funded = unearned + amounts.premiums - (expenseAcquisition ? 0 : amounts.acquisition);
    const lrcInterest = funded * (atEnd / atStart - 1);
    unearned = funded + lrcInterest - revenue + (expenseAcquisition ? 0 : acquisitionExpense);

    const earlierLoss = lossComponent;
    if (!remaining) lossComponent = 0;
    else if (amounts.fulfilment === undefined) lossComponent *= remaining / (remaining + amounts.coverage);
    else lossComponent = Math.max(amounts.fulfilment - unearned, 0);

    const incurred = amounts.claimsIncurred + amounts.riskAdjustment;
    const licInterest = lic * ((1 + licRate) ** (1 / periodsPerYear) - 1);
    lic += licInterest + incurred - amounts.claimsSettled;
    settled += amounts.claimsSettled;
    if (amounts.claimsSettled > 0 && lic < -SETTLEMENT_SLACK * settled) {
      throw new InputError(
        `periods, period ${at + 1}: Claims settled of ${show(amounts.claimsSettled)} are more than the ${show(lic + amounts.claimsSettled)} held for incurred claims. Give the carrying amount there, and the cash under Claims paid.`,
      );
    }
    const serviceExpenses =
      incurred + amounts.claimsPaid - amounts.claimsSettled + acquisitionExpense + lossComponent - earlierLoss;
    const lrc = unearned + lossComponent;
    const financeExpenses = lrcInterest + licInterest;
    return {
      atStart,
      atEnd,
      share,
      remaining,
      revenue,
      acquisitionExpense,
      lrcInterest,
      unearned,
      lossComponent,
      lrc,
      licInterest,
      lic,
      liability: lrc + lic,
      serviceExpenses,
      financeExpenses,
      profit: revenue - serviceExpenses - financeExpenses,
    };
  });
}
