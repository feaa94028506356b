import { eachGroup, groupCell, groupRows } from "../src/batch/groups";
import type { AnyRow } from "../src/batch/groups";
import type { Job } from "../src/batch/job";
import { inPeriodOrder, periodOf } from "../src/batch/periods";
import { totalsBy } from "../src/batch/totals";
import { Argument } from "../src/cells/argument";
import { ADJUSTMENT, AMOUNT, NOT_NEGATIVE } from "../src/cells/quantities";
import { findHeader } from "../src/cells/tables/headers";
import { names } from "../src/cells/tables/layout";
import { Table } from "../src/cells/tables/table";
import { MATURITY_NAMES } from "../src/cells/tables/timeNames";
import { toNumber } from "../src/cells/values";
import { largest, oneTo } from "../src/core/arrays";
import { InputError } from "../src/core/errors";
import { plain } from "../src/core/text";
import { NOT_FLOWS } from "../src/ifrs17/flowColumns";
import { readRegime } from "../src/law/regimeInput";
import { interestCharges, scenarioValues } from "../src/solvency/interest/interestRisk";
import type { ShockedCurves, Side } from "../src/solvency/interest/interestRisk";
import { readShockedCurves } from "../src/solvency/interest/interestRiskInput";
import { riskMargin } from "../src/solvency/riskMargin";
import { shockedCurves } from "./shockedCurves";

const LAYOUT = {
  required: ["Book", "Year", "Liabilities", "Assets", "SCR"],
  optional: ["VA 2016", "VA 2027"],
  usualNames: {
    Book: names("Portfolio, Group, Fund"),
    Year: names("Projection year, t, Time"),
    Liabilities: names("Liability cash flows, Liability cash flow"),
    Assets: names("Asset cash flows, Asset cash flow"),
  },
  hints: { "VA 2016": names("va, volatility"), "VA 2027": names("va, volatility") },
  neverIgnored: names("premium, claim, benefit, expense, cash flow"),
  harmless: NOT_FLOWS,
  splitBy: names("currency, ccy"),
  summed: ["Liabilities", "Assets"],
  id: "Book",
};
const QUOTES = {
  required: ["Maturity", "Rate", "Weight"],
  usualNames: { Maturity: MATURITY_NAMES, Rate: names("Quote, Market rate"), Weight: names("LLFR weight") },
  // One curve serves every book, and its settings are parameters.
  neverIgnored: names("cra, va, alpha, coupon freq"),
  splitBy: names("book, group, currency, ccy"),
  shares: ["Weight"],
  dropZeroRows: true,
};
const REGIMES = ["2016", "2027"] as const;
const MEASURES = ["Best estimate", "Risk margin", "Interest charge"];
const HEADERS = MEASURES.flatMap((measure) => [`${measure} 2016`, `${measure} 2027`, `${measure} change`]);

export const IMPACT_JOB: Job = {
  id: "impact",
  title: "2016 against 2027",
  description:
    "Best estimate, risk margin and interest charge of many books under both regimes. Cash flows fall at each year's end; the SCR is that at its start.",
  layout: LAYOUT,
  parameters: [
    {
      name: "quotes",
      required: true,
      help: "A table of Maturity, Rate and, from the first smoothing point, Weight.",
      range: true,
      layout: QUOTES,
      sample: '={"Maturity","Rate","Weight";1,0.0234,0;10,0.0236,0;20,0.0236,0.4;30,0.0215,0.6}',
    },
    { name: "ufr", required: true, help: "The ultimate forward rate.", sample: "3.3%" },
    { name: "coupon_freq", help: "Coupons a year, if the quotes are swaps.", sample: "1" },
    { name: "cra", help: "The credit risk adjustment.", sample: "10 bp" },
  ],
  template: [
    ["Book", "Year", "Liabilities", "Assets", "SCR", "VA 2016", "VA 2027"],
    ...[5, 30].flatMap((years) =>
      oneTo(years).map((year) => [
        `${years}-year book`,
        year,
        100,
        year <= 20 ? 120 : 0,
        8 * (years - year + 1),
        0.0023,
        0.0035,
      ]),
    ),
  ],
  run({ table, parameters, report }) {
    const quotes = new Table<string>(parameters.quotes, QUOTES).rows;
    if (findHeader(parameters.quotes.grid, QUOTES).texts.some((text) => plain(text) === "book"))
      parameters.quotes.refuse("it has a Book column, but one curve serves every book. Run each curve's books apart.");
    const settings = Object.fromEntries(
      ["ufr", "coupon_freq", "cra"].map((name) => [name, parameters[name].cell(0, 0)]),
    );
    // As arguments of the run, so that its record names the unconfirmed values that they give.
    const regimes = Object.fromEntries(REGIMES.map((name) => [name, new Argument("regime", [[name]], table.call)]));
    const known = new Map<string, ShockedCurves>();
    function curvesOf(regime: string, va: number): ShockedCurves {
      const curves =
        known.get(`${regime} ${va}`) ??
        readShockedCurves(new Argument("curves", shockedCurves(quotes, { ...settings, va }, regimes[regime])));
      known.set(`${regime} ${va}`, curves);
      return curves;
    }
    // A fault in the market stops the run, rather than reject every book.
    for (const regime of REGIMES) {
      try {
        curvesOf(regime, 0);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        parameters.quotes.refuse(`they give no curve under ${regime}. ${error.message}`);
      }
    }

    function measures(rows: AnyRow[], regime: (typeof REGIMES)[number]): number[] {
      const va = toNumber(groupCell(rows, `VA ${regime}`) ?? 0, ADJUSTMENT, rows[0].place(`VA ${regime}`));
      const amounts = (header: string, quantity = AMOUNT): number[] =>
        rows.map((row) => row.optionalNumber(header, quantity, 0));
      const side = (name: string, curves: ShockedCurves): Side => ({
        name,
        curves,
        curvesName: "the curves",
        flows: { times: oneTo(rows.length), amounts: amounts(name) },
      });
      const assets = side("Assets", curvesOf(regime, 0));
      const liabilities = side("Liabilities", curvesOf(regime, va));
      const margin = riskMargin(amounts("SCR", NOT_NEGATIVE), assets.curves.zero, readRegime(regimes[regime])).total;
      return [scenarioValues(liabilities).zero, margin, largest(Object.values(interestCharges(assets, liabilities)))];
    }
    const outcome = eachGroup(groupRows(new Table<string>(table, LAYOUT).rows, ["Book"]), report, (unordered) => {
      const rows = inPeriodOrder(unordered, "Year");
      if (periodOf(rows[0], "Year") !== 1) rows[0].refuse("a book's years count from 1.", "Year");
      const [before, after] = REGIMES.map((regime) => measures(rows, regime));
      return [[unordered[0].text("Book"), ...before.flatMap((amount, at) => [amount, after[at], after[at] - amount])]];
    });
    const result = { headers: ["Book", ...HEADERS], ...outcome };
    return {
      ...result,
      summary: {
        ...totalsBy(
          result,
          "Book",
          MEASURES.map((measure) => `${measure} change`),
        ),
        title: "Changes by book",
        chart: "column",
        total: true,
      },
    };
  },
};
