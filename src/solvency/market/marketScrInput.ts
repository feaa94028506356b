import type { Argument } from "../../cells/argument";
import { readAmounts } from "../../cells/list";
import { AMOUNT } from "../../cells/quantities";
import { show } from "../../core/text";
import type { Workings } from "../../core/workings";
import type { Regime } from "../../law/regime";
import { explainMarketScr, interestDirection, marketScr } from "./marketScr";
import type { MarketCharges, MarketScr } from "./marketScr";

const INPUTS = {
  "Interest up": [],
  "Interest down": [],
  Equity: [],
  Property: [],
  Spread: [],
  Currency: ["FX"],
  Concentration: [],
};
const NET = ["Net interest up", "Net interest down"];
/** The rest of SCR_PORTFOLIO's list is passed over, so that it can be given as it is. */
const LABELS = {
  ...INPUTS,
  "Net interest up": [],
  "Net interest down": [],
  Interest: [],
  Diversification: [],
  "SCR market": [],
  "Market value": [],
  "Modified duration": [],
  "Fallback untreated": [],
  "Fallback no curve": [],
};

export function readMarketScr(argument: Argument, regime: Regime): { scr: MarketScr; describe(w: Workings): void } {
  const { labels, amounts } = readAmounts(argument, AMOUNT, LABELS);
  if (labels.includes("Interest") && !labels.includes("Interest up") && !labels.includes("Interest down")) {
    argument.refuse(
      "give Interest up and Interest down rather than Interest, since the correlations depend on which is worse.",
    );
  }
  const rowOf = (label: string): number => labels.findIndex((each) => each === label);
  const charges = Object.fromEntries(
    Object.keys(INPUTS).map((label) => [label, amounts[rowOf(label)] ?? 0]),
  ) as MarketCharges;
  const [netUp, netDown] = NET.map((label) => amounts[rowOf(label)] as number | undefined);
  if ((netUp === undefined) !== (netDown === undefined))
    argument.refuse(
      "give both Net interest up and Net interest down, or neither, since the greater chooses the scenario.",
    );
  for (const [at, label] of labels.entries())
    if (amounts[at] < 0 && (label in INPUTS || NET.includes(label)))
      argument.refuse(`${label} is ${show(amounts[at])}, but a charge is at least 0.`);
  const gross = { up: charges["Interest up"], down: charges["Interest down"] };
  const net = netUp === undefined || netDown === undefined ? undefined : { up: netUp, down: netDown };
  const scr = marketScr(charges, regime, interestDirection(gross, net));
  const cellOf = (label: string): string => (rowOf(label) < 0 ? "0" : `charges[${rowOf(label) + 1}]`);
  const [up, down] = NET.map(cellOf);
  return { scr, describe: (w) => explainMarketScr(w, cellOf, scr, regime, net && { up, down }) };
}
