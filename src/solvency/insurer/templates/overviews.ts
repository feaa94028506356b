// A valuation's main figures, and its provisions by line.
import { totalsOf } from "../steps/bestEstimates";
import type { Valuation } from "../valuation";
import type { View } from "./templates";

export function summaryView({ provisions, riskMargin, balanceSheet, scr: { total }, mcr, ownFunds }: Valuation): View {
  const { bestEstimate, recoverables } = totalsOf(provisions);
  const { eligibleForScr, scrRatio, mcrRatio } = ownFunds.result.amounts;
  const items = {
    Assets: balanceSheet.R0500,
    "Best estimate": bestEstimate,
    "Risk margin": riskMargin.margin.total,
    Recoverables: recoverables,
    "Deferred tax": balanceSheet.R0780 - balanceSheet.R0040,
    "Excess of assets": balanceSheet.R1000,
    Market: total.market,
    Default: total.counterparty,
    Life: total.life,
    Health: total.health,
    "Non-life": total.nonLife,
    "Basic SCR": total.bscr,
    Operational: total.operational,
    "Provisions adjustment": total.provisionsAdjustment,
    "Tax adjustment": total.taxAdjustment,
    SCR: total.scr,
    MCR: mcr.mcr,
    "Own funds": eligibleForScr,
    "SCR ratio": scrRatio,
    "MCR ratio": mcrRatio,
  };
  return { headers: ["Item", "Value"], rows: Object.entries(items) };
}

export function provisionsView({ provisions, riskMargin }: Valuation): View {
  const rows = [...riskMargin.byLine].map(([line, { margin }]) => {
    const { bestEstimate, ceded, defaultAdjustment } = totalsOf(provisions, (each) => each === line);
    const withoutVa = totalsOf(riskMargin.provisions, (each) => each === line);
    return [line, bestEstimate, ceded, defaultAdjustment, margin, withoutVa.bestEstimate];
  });
  return { headers: ["Line", "Best estimate", "Ceded", "Default adjustment", "Risk margin", "Without VA"], rows };
}
