import { column, constantColumn } from "../../../core/steps";
import type { Step, Value } from "../../../core/steps";
import type { Workings } from "../../../core/workings";
import type { ClosedGroup } from "../close";
import { FIGURES, keysOf } from "../figures";
import { figureCell } from "../models/positionSteps";
import type { Term, Terms } from "./lines";
import { figureOf, termOf, valueOf } from "./views";
import type { Amount, View } from "./views";

const LABELS: Record<Term, string> = {
  ...FIGURES,
  acquisitionRecovery: "Acquisition recovery",
  acquisitionExpense: "Acquisition amortisation",
};

/** The figures that a view needs, group by group, and then its own columns. */
export function explainView(w: Workings, view: View): void {
  const { headers, rows, groups } = view;
  if (!rows.length) return;
  const amounts = rows.flat().filter((cell) => typeof cell === "object");
  const used = new Set(amounts.flatMap(({ terms }) => keysOf(terms)));
  const sets = [...new Set(amounts.map((amount) => amount.groups))].filter((set) => set.length > 1);
  const figures = keysOf(LABELS).flatMap((term) => (used.has(term) ? figureColumn(view, term) : []));
  const members = sets.map((set, at) => {
    const flags = groups.map((group) => Number(set.includes(group)));
    return constantColumn(`among${at + 1}`, `In sum ${at + 1}, of ${set[0].group.portfolio}`, flags);
  });
  w.section("The view", view.earlierSign ? "Movements take in those of the earlier close (IFRS 17.B137)." : undefined);
  const names = groups.map(({ group }) => group.name);
  if (figures.length) w.table("The figures that it needs", [...figures, ...members], names);

  function formulaOf(cell: Value | Amount): string {
    if (typeof cell !== "object") return "end";
    const { groups: own, terms, oneSided } = cell;
    if (!own.length || !keysOf(terms).length) return "0";
    const total =
      own.length > 1
        ? `SUMPRODUCT(among${sets.indexOf(own) + 1} * (${signedSum(terms, "")}))`
        : signedSum(terms, `[${groups.indexOf(own[0]) + 1}]`);
    return oneSided ? `MAX(${total}, 0)` : total;
  }
  const columns = headers.flatMap((header, at): Step[] => {
    if (typeof rows[0][at] === "string") return [];
    const values = rows.map((row) => valueOf(row[at]));
    const step = column(`view${at}`, header, (row) => formulaOf(rows[row - 1][at]), values);
    return [{ ...step, date: header === "Date" }];
  });
  const firstAmount = rows[0].findIndex((cell) => typeof cell !== "string");
  const labels = rows.map((row) => row.slice(0, firstAmount).join(", "));
  w.table("Its amounts", columns, labels);
}

function figureColumn({ groups, earlierSign }: View, term: Term): Step {
  function formula(closed: ClosedGroup, number: number): string {
    const [figure, weight] = figureOf(closed, term);
    if (!weight) return "0";
    const earlier = closed.group.earlier.filter(({ line }) => earlierSign && line === figure);
    const cells = earlier.map(({ row }) => ` ${earlierSign < 0 ? "-" : "+"} earlier.amount[${row + 1}]`);
    const total = figureCell(number, figure) + cells.join("");
    return weight < 0 ? `-(${total})` : total;
  }
  const values = groups.map((group) => termOf(group, term));
  return column(`all.${term}`, LABELS[term], (row) => formula(groups[row - 1], row), values);
}

function signedSum(terms: Terms, index: string): string {
  const parts = Object.entries(terms).map(([term, weight]) => {
    const times = Math.abs(weight) === 1 ? "" : `${Math.abs(weight)} * `;
    return `${weight < 0 ? "-" : "+"} ${times}all.${term}${index}`;
  });
  return parts.join(" ").replace(/^\+ /, "").replace(/^- /, "-");
}
