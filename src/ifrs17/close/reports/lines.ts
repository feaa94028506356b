// The lines of the statements and disclosures, each as a signed sum of a group's figures.
import { keysOf } from "../figures";
import type { Figures } from "../figures";

/** What a group's amortisation adds to its revenue, and to its service expenses (86(b), B125). */
type AcquisitionTerm = "acquisitionRecovery" | "acquisitionExpense";
export type FigureTerm = keyof Figures | AcquisitionTerm;
/** The exchange difference on a column of paragraph 100 or 101, or on accumulated OCI. */
type ExchangeTerm = `exchange${"Lrc" | "Loss" | "LicPv" | "LicRa" | "Pv" | "Risk" | "Csm" | "Oci"}`;
export type Term = FigureTerm | ExchangeTerm;
export type Terms = Readonly<Partial<Record<Term, number>>>;

function plus(...parts: readonly Terms[]): Terms {
  const total: Partial<Record<Term, number>> = {};
  for (const part of parts) for (const term of keysOf(part)) total[term] = (total[term] ?? 0) + (part[term] ?? 0);
  return Object.fromEntries(Object.entries(total).filter(([, weight]) => weight));
}

export function minus(terms: Terms): Terms {
  return Object.fromEntries(Object.entries(terms).map(([term, weight]) => [term, -weight]));
}

const NEW_PV: Terms = { newPremiums: 1, newAcquisition: 1, newOutflows: 1 };

/** Paragraph 106. */
export const REVENUE_LINES = {
  "Expected claims": { expectedClaims: 1, lossRunOff: -1, riskRunOff: 1 },
  "Risk release": { riskRelease: 1, riskRunOff: -1 },
  "CSM release": { csmRelease: 1 },
  "Premium experience": { premiumExperience: 1 },
  "Acquisition recovery": { acquisitionRecovery: 1 },
  "Premiums earned": { premiumsEarned: 1 },
} satisfies Record<string, Terms>;
const REVENUE = plus(...Object.values(REVENUE_LINES));

/** A table from opening to closing balances. A line names only the columns that it moves. */
export interface Reconciliation {
  closing: Readonly<Record<string, Terms>>;
  lines: Readonly<Record<string, Readonly<Record<string, Terms>>>>;
  /** Each column's exchange difference. */
  exchange: Readonly<Record<string, Terms>>;
}

const LRC = "LRC excluding loss";
const LOSS = "Loss component";
const LIC_PV = "LIC PV";
const LIC_RA = "LIC RA";

const SERVICE_LINES: Reconciliation["lines"] = {
  "Claims and expenses incurred": {
    [LOSS]: { lossRunOff: -1 },
    [LIC_PV]: { incurredClaims: 1 },
    [LIC_RA]: { incurredRisk: 1 },
  },
  "Acquisition amortisation": { [LRC]: { acquisitionExpense: 1 } },
  "Past service": { [LIC_PV]: { pastClaimsChange: 1 }, [LIC_RA]: { pastRiskChange: 1 } },
  "Losses and reversals": { [LOSS]: { newLoss: 1, estimatesToLoss: 1, riskToLoss: 1 } },
  "Non-performance": { [LRC]: { nonPerformance: 1 } },
};

const CASH_LINES: Reconciliation["lines"] = {
  "Premiums received": { [LRC]: { premiumsReceived: 1 } },
  "Acquisition paid": { [LRC]: { acquisitionPaid: -1 } },
  "Claims and expenses paid": { [LIC_PV]: { claimsPaid: -1 } },
};

export function totalOf(line: Readonly<Record<string, Terms>>): Terms {
  return plus(...Object.values(line));
}

/** Paragraph 100. */
export const BY_COVERAGE: Reconciliation = {
  closing: {
    [LRC]: { lrc: 1, lossComponent: -1 },
    [LOSS]: { lossComponent: 1 },
    [LIC_PV]: { licPv: 1 },
    [LIC_RA]: { licRa: 1 },
  },
  lines: {
    Revenue: { [LRC]: minus(REVENUE) },
    ...SERVICE_LINES,
    "Investment components": { [LRC]: { investmentComponents: -1 }, [LIC_PV]: { investmentComponents: 1 } },
    "Finance expenses": {
      [LRC]: { lrcFinance: 1, riskFinance: 1, csmInterest: 1, lossFinance: -1 },
      [LOSS]: { lossFinance: 1 },
      [LIC_PV]: { licFinance: 1 },
    },
    ...CASH_LINES,
  },
  exchange: {
    [LRC]: { exchangeLrc: 1 },
    [LOSS]: { exchangeLoss: 1 },
    [LIC_PV]: { exchangeLicPv: 1 },
    [LIC_RA]: { exchangeLicRa: 1 },
  },
};

const PV = "PVFCF";
const RA = "Risk adjustment";
const CSM = "CSM";

/** Paragraph 101, which includes incurred claims. */
export const BY_COMPONENT: Reconciliation = {
  closing: { [PV]: { pvfcf: 1, licPv: 1 }, [RA]: { riskAdjustment: 1, licRa: 1 }, [CSM]: { csm: 1 } },
  lines: {
    "New contracts": { [PV]: NEW_PV, [RA]: { newRisk: 1 }, [CSM]: { newCsm: 1 } },
    "Estimates that adjust the CSM": {
      [PV]: { estimatesToCsm: 1 },
      [RA]: { riskToCsm: 1 },
      [CSM]: { estimatesToCsm: -1, riskToCsm: -1 },
    },
    "Losses and reversals": { [PV]: { estimatesToLoss: 1 }, [RA]: { riskToLoss: 1 } },
    "CSM release": { [CSM]: { csmRelease: -1 } },
    "Risk release": { [RA]: { incurredRisk: 1, riskRelease: -1 } },
    Experience: { [PV]: { incurredClaims: 1, expectedClaims: -1, premiumExperience: -1 } },
    "Past service": { [PV]: { pastClaimsChange: 1 }, [RA]: { pastRiskChange: 1 } },
    "Non-performance": { [PV]: { nonPerformance: 1 } },
    "Finance expenses": { [PV]: { lrcFinance: 1, licFinance: 1 }, [RA]: { riskFinance: 1 }, [CSM]: { csmInterest: 1 } },
    ...Object.fromEntries(Object.entries(CASH_LINES).map(([name, line]) => [name, { [PV]: totalOf(line) }])),
  },
  exchange: { [PV]: { exchangePv: 1 }, [RA]: { exchangeRisk: 1 }, [CSM]: { exchangeCsm: 1 } },
};

/** Every row of a reconciliation. Its opening balances are worked backwards, so that it also serves the year to date. */
export function withBalances({ closing, lines }: Reconciliation): Reconciliation["lines"] {
  const moved = (column: string): Terms => plus(...Object.values(lines).map((line) => line[column] ?? {}));
  const opening = Object.entries(closing).map(([column, terms]) => [column, plus(terms, minus(moved(column)))]);
  return { Opening: Object.fromEntries(opening), ...lines, Closing: closing };
}

export const EXCHANGE_LINE = "Exchange differences";

/** 44(d), 45(d), 66(d) */
export function withExchange(table: Reconciliation): Reconciliation {
  return { ...table, lines: { ...table.lines, [EXCHANGE_LINE]: table.exchange } };
}

const { Opening: COVERAGE_OPENING } = withBalances(BY_COVERAGE);
const { Opening: COMPONENT_OPENING } = withBalances(BY_COMPONENT);

/** What each exchange difference arises on: a closing balance, less its movements. */
export const EXCHANGED: Record<ExchangeTerm, Terms> = {
  exchangeLrc: COVERAGE_OPENING[LRC],
  exchangeLoss: COVERAGE_OPENING[LOSS],
  exchangeLicPv: COVERAGE_OPENING[LIC_PV],
  exchangeLicRa: COVERAGE_OPENING[LIC_RA],
  exchangePv: COMPONENT_OPENING[PV],
  exchangeRisk: COMPONENT_OPENING[RA],
  exchangeCsm: COMPONENT_OPENING[CSM],
  exchangeOci: { accumulatedOci: 1, oci: -1 },
};

export function isExchangeTerm(term: Term): term is ExchangeTerm {
  return term in EXCHANGED;
}

const SERVICE_EXPENSES = plus(...Object.values(SERVICE_LINES).map(totalOf));
const SERVICE_RESULT = plus(REVENUE, minus(SERVICE_EXPENSES));
const FINANCE_EXPENSES = plus(totalOf(BY_COVERAGE.lines["Finance expenses"]), { oci: 1 });
const PROFIT = plus(SERVICE_RESULT, minus(FINANCE_EXPENSES));
/** An exchange difference follows what it arises on into OCI, and is otherwise in profit or loss (92). */
const OCI: Terms = { oci: 1, exchangeOci: 1 };
export const EXCHANGE_EXPENSE = plus(totalOf(BY_COVERAGE.exchange), { exchangeOci: 1 });

/** Paragraph 80. The profit is before exchange differences. */
export function incomeLines(hasRates: boolean): Record<string, Terms> {
  return {
    Revenue: REVENUE,
    "Service expenses": SERVICE_EXPENSES,
    "Finance expenses": FINANCE_EXPENSES,
    OCI: hasRates ? OCI : { oci: 1 },
    Profit: PROFIT,
  };
}

/** Income is positive. Reinsurance held stands apart from contracts issued, in all but the totals (82, 86). */
export const STATEMENT_LINES = {
  "Insurance revenue": ["issued", REVENUE],
  "Insurance service expenses": ["issued", minus(SERVICE_EXPENSES)],
  "Reinsurance premiums": ["held", REVENUE],
  "Reinsurance recoveries": ["held", minus(SERVICE_EXPENSES)],
  "Insurance service result": ["all", SERVICE_RESULT],
  "Insurance finance": ["issued", minus(FINANCE_EXPENSES)],
  "Reinsurance finance": ["held", minus(FINANCE_EXPENSES)],
  [EXCHANGE_LINE]: ["all", minus(EXCHANGE_EXPENSE)],
  "Profit or loss": ["all", plus(PROFIT, minus(EXCHANGE_EXPENSE))],
  "Insurance OCI": ["issued", OCI],
  "Reinsurance OCI": ["held", OCI],
} satisfies Record<string, ["issued" | "held" | "all", Terms]>;

/** The accounts that are debited against a line of paragraph 100. */
export function oppositeOf(line: string): Record<string, Terms> {
  if (line === EXCHANGE_LINE) return { [EXCHANGE_LINE]: EXCHANGE_EXPENSE, OCI: { exchangeOci: -1 } };
  const total = totalOf(BY_COVERAGE.lines[line]);
  if (line === "Revenue") return { Revenue: total };
  if (line === "Finance expenses") return { "Finance expenses": FINANCE_EXPENSES, OCI: { oci: -1 } };
  if (line in SERVICE_LINES) return { "Service expenses": total };
  return line in CASH_LINES ? { Cash: total } : {};
}
