// Each holding's own losses, before any netting, floor or diversification.
import { column, constantColumn } from "../../../core/steps";
import type { Value } from "../../../core/steps";
import type { Workings } from "../../../core/workings";
import { UNRATED } from "../../../law/creditQuality";
import type { CreditSector } from "../../../law/creditQuality";
import { isUnitLinked, valueOf } from "../../../pricing/funds/holding";
import type { Holding } from "../../../pricing/funds/holding";
import { EQUITY_CLASSES, FAMILIES, isBySensitivity } from "../../../pricing/positions/position";
import type { EquityClass, Position, PositionType } from "../../../pricing/positions/position";
import { inCurrency } from "../book/currencySteps";
import { contractFinder, countedShare } from "../book/hedgeLimits";
import type { LimitedContract } from "../book/hedgeLimits";
import { countedFormula } from "../book/hedgeLimitsSteps";
import { currencyFactor } from "../book/losses";
import { lossAt, lossSum } from "../book/lossTableSteps";
import type { AssetBook, BookTerms, Losses, PortfolioScr, PortfolioTotals } from "../book/portfolio";
import { dependsOnOthers } from "../book/portfolioScr";
import { assumptionsOf } from "./dataQuality";

const AMOUNTS = ["Interest up", "Interest down", "Equity", "Property", "Spread", "Currency"] as const;
export const ASSET_HEADERS = ["ID", "Fund", "Class", "Method", "Market value", ...AMOUNTS, "Note"];
const FIRST_AMOUNT = ASSET_HEADERS.indexOf("Market value");
const AMOUNT_COLUMNS = 1 + AMOUNTS.length;
const ROWS_A_PART = 500;

const isAmount = (column: number): boolean => column >= FIRST_AMOUNT && column < FIRST_AMOUNT + AMOUNT_COLUMNS;

type AssetView = Record<"ID" | "Fund" | "Class" | "Method" | "Note", string[]> &
  Record<"Market value" | (typeof AMOUNTS)[number], number[]>;

/** `Currency` is for a fall of the foreign currency, and a CDS's `Spread` for the scenario that binds. */
export function assetView(book: AssetBook, { losses, cds, limited }: PortfolioScr): AssetView {
  const contractOf = contractFinder(limited);
  const rows = book.holdings.map((holding, at) => rowOf(holding, losses[at], book, cds.binding, contractOf(holding)));
  return Object.fromEntries(ASSET_HEADERS.map((header, at) => [header, rows.map((row) => row[at])])) as AssetView;
}

/** The same view by rows, made as the holdings pass, so that none need be kept. */
export class AssetRows {
  /** Row after row. Apart, the numbers take less memory. */
  private readonly texts: string[] = [];
  private readonly amounts: number[] = [];
  private count = 0;
  /** The places of those whose losses depend on other holdings. */
  private readonly unfinished = new Map<Holding, number>();

  constructor(private readonly book: BookTerms) {}

  add(holding: Holding, losses: Losses): void {
    if (dependsOnOthers(holding)) this.unfinished.set(holding, this.count);
    this.count++;
    const row = rowOf(holding, losses, this.book, "rise");
    for (let column = 0; column < row.length; column++) {
      if (isAmount(column)) this.amounts.push(row[column] as number);
      else this.texts.push(row[column] as string);
    }
  }

  /** After the last holding: all the rows, some at a time. */
  *parts({ completed, cds, limited }: PortfolioTotals): Generator<Value[][]> {
    const contractOf = contractFinder(limited);
    const finished = new Map(
      completed.map(({ holding, losses }) => [
        this.unfinished.get(holding),
        rowOf(holding, losses, this.book, cds.binding, contractOf(holding)),
      ]),
    );
    for (let first = 0; first < this.count; first += ROWS_A_PART) {
      const length = Math.min(ROWS_A_PART, this.count - first);
      yield Array.from({ length }, (_, at) => finished.get(first + at) ?? this.rowAt(first + at));
    }
  }

  private rowAt(place: number): Value[] {
    const row = new Array<Value>(ASSET_HEADERS.length);
    let amount = place * AMOUNT_COLUMNS;
    let text = place * (row.length - AMOUNT_COLUMNS);
    for (let column = 0; column < row.length; column++)
      row[column] = isAmount(column) ? this.amounts[amount++] : this.texts[text++];
    return row;
  }
}

/** Adding 0 turns a negative zero into 0. */
function rowOf(
  holding: Holding,
  loss: Losses,
  book: BookTerms,
  binding: "rise" | "fall",
  contract?: LimitedContract,
): Value[] {
  const { position, stake } = holding;
  const { currency, counterLeg } = position;
  const onOwnLeg = currencyLoss(currency, loss.exposure, book, contract);
  return [
    position.id,
    stake?.position.id ?? "",
    position.type,
    isBySensitivity(position) ? "sensitivity" : "repriced",
    valueOf(holding) + 0,
    loss.up + loss.counterUp + 0,
    loss.down + loss.counterDown + 0,
    loss.equity1 + loss.equity2 + loss.infrastructure + loss.infrastructureCorporate + 0,
    loss.property + 0,
    loss.spread + loss.securitisation + loss.reference + loss.cover + loss[binding] + 0,
    onOwnLeg + (counterLeg ? currencyLoss(counterLeg.currency, loss.counterExposure, book, contract) : 0),
    noteOn(holding),
  ];
}

function currencyLoss(code: string, amount: number, book: BookTerms, contract?: LimitedContract): number {
  return (amount && amount * currencyFactor(code, book) * countedShare(contract, code, "fall")) || 0;
}

const SECTOR_RULES: Record<CreditSector, string> = {
  corporate: "Art. 176",
  government: "Art. 180(2), exempt",
  supranational: "Art. 180(2), exempt",
  regional: "Art. 85 and 180(2), exempt",
  "other regional": "Art. 180(3a)",
  sovereign: "Art. 180(3)",
  covered: "Art. 180(1), covered",
  mortgage: "Art. 191",
  borrowing: "Art. 165",
  infrastructure: "Art. 180(11)",
  "infrastructure corporate": "Art. 180(14)",
  "STS senior": "Art. 178, STS senior",
  "STS non-senior": "Art. 178, STS non-senior",
  "securitisation senior": "Art. 178, senior",
  securitisation: "Art. 178",
  resecuritisation: "Art. 178, resecuritisation",
};
const EQUITY_RULES: Record<EquityClass, string> = {
  equity1: "Art. 169(1), type 1",
  equity2: "Art. 169(2), type 2",
  infrastructure: "Art. 169(3), infrastructure",
  infrastructureCorporate: "Art. 169(4), infrastructure corporate",
};
const TYPE_RULES: Partial<Record<PositionType, string>> = {
  "long-term equity": "Art. 171a",
  property: "Art. 174",
  cash: "Art. 189: its default risk is not measured here",
  "fx forward": "Art. 188",
  cds: "Art. 179",
};

/** Filled as they are asked for, so that a long book has each text once. */
const RULES_BY_STEP: Partial<Record<CreditSector, string[]>> = {};

function ruleOf({ type, sector, step, equityClass }: Position): string {
  if (FAMILIES[type] !== "debt") return TYPE_RULES[type] ?? (equityClass ? EQUITY_RULES[equityClass] : "Art. 165");
  const rule = SECTOR_RULES[sector];
  if (rule.endsWith("exempt") || sector === "mortgage" || sector === "borrowing") return rule;
  return ((RULES_BY_STEP[sector] ??= [])[step] ??= `${rule}, ${step === UNRATED ? "unrated" : `CQS ${step}`}`);
}

function noteOn(holding: Holding): string {
  const rule = isUnitLinked(holding) ? "Art. 184(2)" : ruleOf(holding.position);
  const assumptions = assumptionsOf(holding);
  return assumptions.length ? [rule, ...assumptions].join("; ") : rule;
}

/** Follows `explainPortfolioScr`. */
export function explainAssetView(w: Workings, { holdings }: AssetBook, result: PortfolioScr, view: AssetView): void {
  const added = (...parts: (keyof Losses)[]): string =>
    parts
      .filter((part) => w.has(`loss.${part}`))
      .map((part) => lossAt(w, part))
      .join(" + ") || "0";
  function currencyFormula(row: number): string {
    const { currency, counterLeg } = holdings[row - 1].position;
    const onLeg = (code: string, part: keyof Losses): string =>
      `${inCurrency(result, code, "currencyFactor")} * ${lossAt(w, part)}${countedFormula(result.limited, holdings[row - 1], code, "1")}`;
    if (isUnitLinked(holdings[row - 1])) return "0";
    return onLeg(currency, "exposure") + (counterLeg ? ` + ${onLeg(counterLeg.currency, "counterExposure")}` : "");
  }
  const cds = ` + IF(${lossSum(w, "fall")} > ${lossSum(w, "rise")}, ${lossAt(w, "fall")}, ${lossAt(w, "rise")})`;
  const formulas = {
    "Interest up": added("up", "counterUp"),
    "Interest down": added("down", "counterDown"),
    Equity: added(...EQUITY_CLASSES),
    Property: added("property"),
    Spread: added("spread", "securitisation", "reference", "cover") + (w.has("loss.rise") ? cds : ""),
    Currency: currencyFormula,
  };
  w.section("Each position's losses");
  w.table("By position", [
    constantColumn("id", "ID", view.ID),
    ...AMOUNTS.map((label, at) => column(`own${at + 1}`, label, formulas[label], view[label])),
  ]);
}
