// The workings of a view: the figures that it needs, group by group, and then its own columns.
import { column, constantColumn } from "../../../core/steps";
import type { Step } from "../../../core/steps";
import type { Workings } from "../../../core/workings";
import type { Rate } from "../book";
import { FIGURES, keysOf, MOVEMENTS } from "../figures";
import type { CurveSteps } from "../flows/curveSteps";
import { figureCell } from "../models/positionSteps";
import { isAmount, isDate, valueOf } from "./cells";
import type { Amount, ViewCell } from "./cells";
import { EXCHANGED, isExchangeTerm } from "./lines";
import type { FigureTerm, Term, Terms } from "./lines";
import { figureOf, termOf } from "./reported";
import type { Reported } from "./reported";
import type { View } from "./views";

const LABELS: Record<Term, string> = {
  ...FIGURES,
  acquisitionRecovery: "Acquisition recovery",
  acquisitionExpense: "Acquisition amortisation",
  exchangeLrc: "Exchange on LRC excluding loss",
  exchangeLoss: "Exchange on the loss component",
  exchangeLicPv: "Exchange on LIC PV",
  exchangeLicRa: "Exchange on LIC RA",
  exchangePv: "Exchange on PVFCF",
  exchangeRisk: "Exchange on the risk adjustment",
  exchangeCsm: "Exchange on the CSM",
  exchangeOci: "Exchange on accumulated OCI",
};
const WITH_EARLIER = "Movements take in those of the earlier close (IFRS 17.B137).";
const TRANSLATED = "Balances are translated at the closing rate, and movements at the average (IFRS 17.30, IAS 21).";

export function explainView(w: Workings, view: View, curves: CurveSteps): void {
  const { headers, rows, groups } = view;
  if (!rows.length) return;
  const amounts = rows.flat().filter(isAmount);
  const sets = [...new Set(amounts.map((amount) => amount.groups))].filter((set) => set.length > 1);
  const members = sets.map((set, at) => {
    const flags = groups.map((group) => Number(set.includes(group)));
    const portfolios = new Set(set.map(({ group }) => group.portfolio));
    const name = portfolios.size > 1 ? "several portfolios" : set[0].group.portfolio;
    return constantColumn(`among${at + 1}`, `In sum ${at + 1}, of ${name}`, flags);
  });
  const isTranslated = groups.some(({ beginning }) => beginning);
  const figures = figureColumns(view, amounts, isTranslated);
  const remarks = [view.earlierSign && WITH_EARLIER, isTranslated && TRANSLATED].filter(Boolean);
  w.section("The view", remarks.join(" ") || undefined);
  const names = groups.map(({ group }) => group.name);
  if (figures.length) w.table("The figures that it needs", [...figures, ...members], names);

  function formulaOf(cell: ViewCell): string {
    if (typeof cell === "string") return "0";
    if (!isAmount(cell)) return typeof cell.formula === "string" ? cell.formula : cell.formula(curves);
    const { groups: own, terms, oneSided, inOwnCurrency } = cell;
    if (!own.length || !keysOf(terms).length) return "0";
    const table = inOwnCurrency && isTranslated ? "own" : "all";
    const total =
      own.length > 1
        ? `SUMPRODUCT(among${sets.indexOf(own) + 1} * (${signedSum(terms, table, "")}))`
        : signedSum(terms, table, `[${groups.indexOf(own[0]) + 1}]`);
    return oneSided ? `MAX(${total}, 0)` : total;
  }
  const columns = headers.flatMap((header, at): Step[] => {
    if (typeof rows[0][at] === "string") return [];
    // A formula may lay out a curve, which must stand above this table.
    const formulas = rows.map((row) => formulaOf(row[at]));
    const values = rows.map((row) => valueOf(row[at]));
    return [{ ...column(`view${at}`, header, (row) => formulas[row - 1], values), date: isDate(rows[0][at]) }];
  });
  const firstAmount = rows[0].findIndex((cell) => typeof cell !== "string");
  const labels = rows.map((row) => row.slice(0, firstAmount).join(", "));
  w.table("Its amounts", columns, labels);
}

/** `all.` has the figures as the view shows them. Where it translates, `own.` has those that it needs untranslated. */
function figureColumns(view: View, amounts: readonly Amount[], isTranslated: boolean): Step[] {
  const termsIn = (some: readonly Amount[]): Term[] => some.flatMap(({ terms }) => keysOf(terms));
  const used = [...new Set(termsIn(amounts))];
  const exchanged = isTranslated ? used.filter(isExchangeTerm).flatMap((term) => keysOf(EXCHANGED[term])) : [];
  const untranslated = isTranslated ? [...exchanged, ...termsIn(amounts.filter((each) => each.inOwnCurrency))] : [];
  const columnsOf = (terms: readonly Term[], inOwnCurrency: boolean): Step[] =>
    keysOf(LABELS).flatMap((term) => (terms.includes(term) ? figureColumn(view, term, inOwnCurrency) : []));
  return [...columnsOf(untranslated, true), ...columnsOf([...used, ...exchanged], false)];
}

function figureColumn({ groups, earlierSign }: View, term: Term, inOwnCurrency: boolean): Step {
  function formula(row: number): string {
    const each = groups[row - 1];
    if (!isExchangeTerm(term)) return figureFormula(each, row, term, earlierSign, inOwnCurrency);
    if (!each.beginning) return "0";
    const opening = (table: string): string => signedSum(EXCHANGED[term], table, "[i]");
    return `${opening("all")} - ${rateCell(each.beginning)} * (${opening("own")})`;
  }
  const values = groups.map((group) => termOf(group, term, inOwnCurrency));
  const label = inOwnCurrency ? `${LABELS[term]}, in its own currency` : LABELS[term];
  return column(`${inOwnCurrency ? "own" : "all"}.${term}`, label, formula, values);
}

function figureFormula(each: Reported, number: number, term: FigureTerm, earlierSign: number, isOwn: boolean): string {
  const { group, beginning } = each;
  const [figure, weight] = figureOf(group, term);
  if (!weight) return "0";
  const end = beginning && !isOwn ? group.translation?.end : undefined;
  const atRate = end ? ` * ${rateCell(end, figure in MOVEMENTS ? "average" : "rate")}` : "";
  const earlier = group.earlier
    .filter((given) => earlierSign && given.line === figure)
    .map(({ row }) => ` ${earlierSign < 0 ? "-" : "+"} earlier.${end ? "translated" : "amount"}[${row + 1}]`);
  const total = figureCell(number, figure) + atRate + earlier.join("");
  return weight < 0 ? `-(${total})` : total;
}

const rateCell = ({ row }: Rate, part = "rate"): string => `rates.${part}[${row + 1}]`;

function signedSum(terms: Terms, table: string, index: string): string {
  const parts = Object.entries(terms).map(([term, weight]) => {
    const times = Math.abs(weight) === 1 ? "" : `${Math.abs(weight)} * `;
    return `${weight < 0 ? "-" : "+"} ${times}${table}.${term}${index}`;
  });
  return parts.join(" ").replace(/^\+ /, "").replace(/^- /, "-");
}
