// A group's flows, each with its factors, and the sums of them.
import { pluck } from "../../../core/arrays";
import { isoDate } from "../../../core/dates";
import { column } from "../../../core/steps";
import type { Step } from "../../../core/steps";
import { listed } from "../../../core/text";
import type { Workings } from "../../../core/workings";
import type { ContractBook, Group } from "../book";
import { BAND_ENDS, keysOf } from "../figures";
import { BASES, timingOf, unitBasis, valuationsOf } from "./bases";
import type { Basis, Valuation } from "./bases";
import { monthsFormula, shownMonths } from "./curveSteps";
import type { CurveSteps } from "./curveSteps";
import { monthsAt } from "./datedCurve";
import { bandOf, SAME_TIME } from "./account";
import { SUPPLIED } from "./flowTypes";
import type { Flow } from "./flowTypes";
import { KINDS, runsOf, TOTALS } from "./totals";
import type { Total, Totals } from "./totals";

/** A flow, the argument that gave it, and its place from 1 among those that the workings list for that argument. */
export type ListedFlow = Flow & { argument: string; number: number };

const SPAN_STEPS: Record<Total["span"], { words: string; test?: string }> = {
  all: { words: "all" },
  past: { words: "past", test: '(when = "past")' },
  period: { words: "the period's", test: '(when = "period")' },
  future: { words: "future", test: '(when = "future")' },
  notPast: { words: "the period's and future", test: '(when <> "past")' },
  paid: { words: "paid", test: '(paid = "yes")' },
  pastUnpaid: { words: "past, unpaid", test: '(when = "past") * (paid = "no")' },
  periodUnpaid: { words: "the period's unpaid", test: '(when = "period") * (paid = "no")' },
  unpaid: { words: "unpaid", test: '(paid = "no")' },
  incurredUnpaid: { words: "incurred, unpaid", test: '(when <> "future") * (paid = "no")' },
};

const KIND_WORDS: Record<Total["kind"], string> = {
  premiums: "premiums",
  acquisition: "acquisition",
  deposits: "investment components",
  risk: "risk adjustment",
  units: "coverage units",
  claims: "claims",
  benefits: "claims without expenses",
  outflows: "claims with investment components",
  net: "net flows",
  netExceptClaims: "net flows except claims",
};

export class TotalsSteps {
  private readonly shown = new Set<string>();

  constructor(
    private readonly w: Workings,
    private readonly book: ContractBook,
    private readonly group: Group,
    private readonly flows: readonly ListedFlow[],
  ) {}

  /** Shows the flows, and those of their sums that `names` mention. */
  explain(totals: Totals, names: ReadonlySet<string>, curves: CurveSteps): void {
    const { w, flows } = this;
    const used = keysOf(TOTALS).filter((name) => names.has(name));
    const bases = keysOf(BASES).filter((basis) => used.some((name) => this.basisOf(TOTALS[name]) === basis));
    if (flows.length) w.table("Its flows, and the factor that gives each value", this.columns(bases, curves));
    for (const name of used) this.total(name, this.labelOf(TOTALS[name]), this.formulaOf(TOTALS[name]), totals[name]);
    if (!names.has("unitsBand1")) return;
    for (const [band, units] of totals.unitsByBand.entries()) {
      const formula = this.formulaOf(TOTALS.futureUnits, `(band = ${band + 1})`);
      this.total(`unitsBand${band + 1}`, `Units remaining in band ${band + 1}`, formula, units);
    }
  }

  private total(name: string, label: string, formula: string, value: number): void {
    this.w.step(name, label, this.flows.length ? formula : "0", value);
  }

  private columns(bases: readonly Basis[], curves: CurveSteps): Step[] {
    const { book, group, flows } = this;
    const given = (part: string, row: number): string => `${flows[row - 1].argument}.${part}[${flows[row - 1].number}]`;
    const timings = flows.map(({ date, paid }) => timingOf(book, date, paid));
    const valuations = flows.map((flow, at) =>
      SUPPLIED.some((type) => type === flow.type)
        ? undefined
        : valuationsOf(group, book, { ...flow, timing: timings[at] }),
    );
    const factors = bases.map((basis) => {
      const formulas = valuations.map((each) => this.factorFormula(each?.[basis], curves));
      const values = flows.map(({ paid }, at) => {
        const valuation = valuations[at]?.[basis];
        return valuation ? valuation.curve.value(paid, valuation.on) : 1;
      });
      return column(basis, BASES[basis], (row) => formulas[row - 1], values);
    });
    const when = (row: number): string =>
      `IF(${given("date", row)} > end, "future", IF(${given("date", row)} > previous, "period", "past"))`;
    const band = `1 + ${BAND_ENDS.map((months) => `(time[i] - endTime > ${months + SAME_TIME})`).join(" + ")}`;
    const spans = timings.map((timing) => timing.split(",")[0]);
    const arePaid = flows.map(({ paid }) => (paid > book.end ? "no" : "yes"));
    const times = flows.map(({ paid }) => shownMonths(paid));
    const bands = flows.map(({ paid }) => 1 + bandOf(monthsAt(paid) - monthsAt(book.end)));
    return [
      column("run", "Run", (row) => given("run", row), pluck(flows, "run")),
      column("type", "Type", (row) => given("type", row), pluck(flows, "type")),
      column("when", "Incurred", when, spans),
      column("paid", "Paid by end", (row) => `IF(${given("paid", row)} > end, "no", "yes")`, arePaid),
      column("time", "Time of payment", (row) => monthsFormula(given("paid", row)), times),
      column("band", "Band", band, bands, "IFRS 17.109"),
      column("amount", "Amount", (row) => given("amount", row), pluck(flows, "amount")),
      ...factors,
    ];
  }

  private factorFormula(valuation: Valuation, curves: CurveSteps): string {
    if (!valuation) return "1";
    const { curve, on } = valuation;
    const name = `factor.${curves.nameOf(curve)}.${this.dayName(on)}`;
    if (!this.shown.has(name)) {
      const label = `Discount factor at ${isoDate(on)}, on ${curves.wordsFor(curve)}`;
      this.w.step(name, label, curves.factor(curve, `${this.dayName(on)}Time`), curve.factor(monthsAt(on)));
      this.shown.add(name);
    }
    return `${curves.factor(curve, "time[i]")} / ${name}`;
  }

  private dayName(date: number): string {
    if (date === this.book.end) return "end";
    return date === this.book.start ? "start" : "recognised";
  }

  private basisOf({ basis }: Total): Basis | "amount" {
    return basis === "units" ? unitBasis(this.group) : basis;
  }

  private labelOf(total: Total): string {
    const runs = listed(runsOf(total.runs, this.group, this.book.hasOutturn), "and");
    const basis = this.basisOf(total);
    const measure = basis === "amount" ? "Sum" : BASES[basis];
    return `${measure}: ${SPAN_STEPS[total.span].words} ${KIND_WORDS[total.kind]}, ${runs}`;
  }

  formulaOf(total: Total, alsoIf?: string): string {
    const runs = runsOf(total.runs, this.group, this.book.hasOutturn).map((run) => `(run = "${run}")`);
    const types = Object.entries(KINDS[total.kind]).map(([type, sign]) => `${sign < 0 ? "-" : "+"} (type = "${type}")`);
    const either = (tests: string[], joint: string): string =>
      tests.length > 1 ? `(${tests.join(joint).replace(/^\+ /, "")})` : tests[0].replace(/^\+ /, "");
    const basis = this.basisOf(total);
    const parts = [either(runs, " + "), SPAN_STEPS[total.span].test, alsoIf, either(types, " "), "amount"];
    if (basis !== "amount") parts.push(basis);
    return `SUMPRODUCT(${parts.filter(Boolean).join(" * ")})`;
  }
}
