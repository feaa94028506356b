import { exampleSheet } from "../../../examples/kit/layout";
import { SOLVENCY_EXAMPLES } from "../../../examples/solvency";
import { CAPITAL_EXAMPLES } from "../../../examples/solvency/capital";
import { SOLVENCY_RATIO } from "../../../examples/solvency/capital/ratio";
import { sum } from "../../../src/core/arrays";
import { reviewWorkbook } from "../../../audit/review";
import { mixedRegimes, valuesUsed } from "../../../audit/reviewSheet";
import { SIGNATURES } from "../../support/built";
import { expectClose } from "../../support/call";
import { headlessWorkbench } from "../../support/univer";

const SLOW = 120_000;

async function opened(example) {
  const { plan, places } = exampleSheet(example);
  const { workbook, close } = headlessWorkbench();
  const sheet = await workbook.addSheet(plan);
  await workbook.calculated();
  const column = async (name) => (await workbook.values({ sheet, ...places.get(name) })).flat();
  async function enter(name, formula) {
    await workbook.enterFormula({ sheet, ...places.get(name), rows: 1, columns: 1 }, formula);
    await workbook.calculated();
  }
  return { workbook, close, column, enter, cell: async (name) => (await column(name))[0] };
}

test.each([...new Set([...CAPITAL_EXAMPLES, ...SOLVENCY_EXAMPLES])])(
  "Review follows every formula of $id, and finds no fault",
  async (example) => {
    const { workbook, close } = await opened(example);
    const cells = await reviewWorkbook(workbook, SIGNATURES);
    close();
    expect(cells.length).toBeGreaterThan(0);
    expect(mixedRegimes(cells)).toBeUndefined();
    expect(
      cells.filter(({ error, warnings, regimes }) => error || warnings.length || regimes.includes("unknown")),
    ).toEqual([]);
  },
  SLOW,
);

describe("the solvency ratio", () => {
  let tool;
  beforeAll(async () => (tool = await opened(SOLVENCY_RATIO)), SLOW);
  afterAll(() => tool.close());

  test("its waterfall runs from one regime's ratio to the other's, and each bar moves what it names", async () => {
    const bars = await tool.column("bridge");
    const [[before], [after]] = [await tool.column("ratios.before"), await tool.column("ratios.after")];
    expectClose([bars[0], sum(bars.slice(0, -1)), bars.at(-1)], [before, after, after], 1e-12);
    const FIGURES = ["bestEstimate", "margin", "portfolio.interestDown", "modules.market", "portfolio.equity"];
    const moved = [];
    for (let stage = 1; stage <= 6; stage++) {
      const changed = [];
      for (const figure of FIGURES) {
        const [from, to] = [await tool.cell(`stage${stage - 1}.${figure}`), await tool.cell(`stage${stage}.${figure}`)];
        changed.push(Math.abs(to - from) > 1e-9 ? 1 : 0);
      }
      moved.push(changed.join(""));
    }
    expect(moved).toEqual(["11110", "11110", "01000", "00110", "00010", "00011"]);
  });

  test("its balance sheet and its SCR add up", async () => {
    for (const regime of ["before", "after"]) {
      const balance = await tool.column(`balance.${regime}`);
      const capital = await tool.column(`capital.${regime}`);
      expectClose([sum(balance.slice(0, 7)), sum(capital.slice(0, 9))], [balance[7], capital[9]], 1e-9);
    }
  });

  test("Review names the unconfirmed values that it rests on", async () =>
    expect(valuesUsed(await reviewWorkbook(tool.workbook, SIGNATURES), "unconfirmed")).toEqual([
      expect.stringMatching(/^Concentration step of an unrated exposure/),
      expect.stringMatching(/^Risk margin lambda = 0.96/),
    ]));

  test.each(["Best estimate", "Cash flows", "Own"])(
    "with the driver %s, the risk margin is the cost of the sheet's own SCR",
    async (choice) => {
      await tool.enter("driver", `="${choice}"`);
      const flows = (await tool.column("liabilities")).map(Number);
      const own = (await tool.column("ownDriver")).map(Number);
      const zeros = await tool.column("basic2027.shocks2027.zero");
      const discount = (t) => (t ? (1 + zeros[t - 1]) ** -t : 1);
      const driver = {
        "Best estimate": (t) => sum(flows.slice(t).map((flow, at) => flow * discount(t + at + 1))) / discount(t),
        "Cash flows": (t) => sum(flows.slice(t)),
        Own: (t) => own[t],
      }[choice];
      const costs = flows.map((_, t) => (driver(t) / driver(0)) * Math.max(0.96 ** t, 0.5) * discount(t + 1));
      const scr = await tool.cell("stage6.referenceScr");
      expectClose(await tool.cell("stage6.margin"), 0.0475 * scr * sum(costs), 1e-6);
    },
    SLOW,
  );

  test(
    "a net deferred tax asset moves from tier 1 to tier 3",
    async () => {
      await tool.enter("taxBase", "=2000");
      const asset = 0.25 * (2000 - (await tool.cell("stage0.beforeTax")));
      const tiers = await tool.column("stage0.tiers");
      expectClose([tiers[1], tiers[7]], [(await tool.cell("stage0.beforeTax")) - 40, asset], 1e-9);
    },
    SLOW,
  );
});
