// What must hold for any insurer: a figure is the same wherever it appears, and by whatever route it is reached.
import fc from "fast-check";
import { eiopaSheets, LIFE_INSURER, NON_LIFE_INSURER, solvency, withRows, withSettings } from "../support/insurers";

const near = (amount, digits = 6) => expect.closeTo(amount, digits);
const figuresOf = (row) => ({
  "Own funds": near(row["Own funds"], 4),
  SCR: near(row.SCR, 4),
  "SCR ratio": near(row["SCR ratio"], 8),
});

describe.each([
  ["life", LIFE_INSURER],
  ["non-life", NON_LIFE_INSURER],
])("the %s insurer", (_, sheets) => {
  const view = async (name, more = {}) => (await solvency(sheets, { view: name, ...more })).of;

  test("has nothing to be warned of", async () => expect((await solvency(sheets)).warnings).toEqual([]));

  test.each([2016, 2027])("has templates that agree under %i", async (regime) => {
    const names = ["summary", "provisions", "S.02.01", "S.22.01", "S.23.01", "S.25.01", "S.26.01", "S.28.01"];
    const [summary, lines, sheet, measures, funds, scr, market, mcr] = await Promise.all(
      names.map((name) => view(name, { regime })),
    );
    const total = (column) => Object.values(lines).reduce((sum, line) => sum + line[column], 0);
    expect(sheet.R0500.C0010 - sheet.R0900.C0010).toEqual(near(summary["Excess of assets"]));
    expect(measures.R0010.C0010).toEqual(near(total("Best estimate") + total("Risk margin")));
    expect(sheet.R0270.C0010).toEqual(near(total("Ceded") + total("Default adjustment")));
    expect(funds.R0290.C0010).toEqual(near(sheet.R1000.C0010 + sheet.R0870.C0010 - funds.R0720.C0060));
    const items = ["R0010", "R0030", "R0040", "R0070", "R0130", "R0140", "R0160"];
    expect(items.reduce((sum, row) => sum + funds[row].C0010, 0)).toEqual(near(funds.R0290.C0010));
    expect([market.R0800.C0060, market.R0800.C0080]).toEqual([scr.R0010.C0030, scr.R0010.C0040]);
    expect(new Set([summary.SCR, scr.R0220.C0100, funds.R0580.C0010, mcr.R0310.C0070, measures.R0090.C0010]).size).toBe(
      1,
    );
    const withoutVa = await solvency(withSettings(sheets, { VA: "no" }), { regime });
    expect(measures.R0050.C0060).toEqual(near(withoutVa.of["Own funds"]));
  });

  test("has a bridge that ends at the two direct runs", async () => {
    const bridge = await view("bridge");
    expect(await view("bridge", { regime: 2027 })).toEqual(bridge);
    expect(bridge[2016]).toMatchObject(figuresOf(await view("summary")));
    expect(bridge.Other).toMatchObject(figuresOf(await view("summary", { regime: 2027 })));
  });

  test.each([2016, 2027])("puts each change between quarters in its own step, under %i", async (regime) => {
    const changes = {
      Rates: [
        withRows({ ...sheets, quotes: LIFE_INSURER.quotes }, "quotes", (row) => ({ ...row, Rate: 0.025 })),
        eiopaSheets({ euro: 0.025 }),
      ],
      Assets: [withRows(sheets, "assets", (row) => row.ID !== "E1" && row)],
      Liabilities: [withRows(sheets, "counterparties", (row) => row.Type !== "receivable" && row)],
      Volumes: [withRows(sheets, "volumes", (row) => ({ ...row, "Gross prior": 100 }))],
      Other: [withSettings(sheets, { "Add-on": 500 })],
    };
    for (const [step, [previous, curves = eiopaSheets()]] of Object.entries(changes)) {
      const movement = await view("movement", {
        regime,
        previous: { sheets: previous },
        previous_curves: { sheets: curves },
      });
      const moved = Object.keys(movement).filter((name) => Math.abs(movement[name].Change) > 1e-9);
      // At other rates the same prices imply other spreads, and the same runs answer other shocks.
      expect(step === "Rates" ? moved.slice(0, 1) : moved).toEqual([step]);
      expect(movement.Previous).toMatchObject(figuresOf((await solvency(previous, { regime, curves })).of));
      expect(movement.Other).toMatchObject(figuresOf(await view("summary", { regime })));
    }
  });

  test("keeps its ratio in any unit, and with its rows in any order", async () => {
    const AMOUNTS =
      /^(Notional|Market value|Amount|Discretionary|Ceded|Value|Retention|Cover|Gross.*|Capital at risk|Expenses|.*[Pp]remium|Written)$/;
    const SETTINGS = /^(Euro|MCR floor|Tax net assets|Future tax|.* lapse)$/;
    const expected = (await view("summary"))["SCR ratio"];
    const property = fc.asyncProperty(
      fc.double({ min: 0.001, max: 1000, noNaN: true }),
      fc.nat(),
      async (unit, turn) => {
        const restated = { other: sheets.other.map(([label, amount]) => [label, amount * unit]) };
        restated.settings = sheets.settings.map(([label, value]) => [
          label,
          SETTINGS.test(label) ? value * unit : value,
        ]);
        for (const name of ["assets", "liabilities", "volumes", "counterparties", "catastrophe"].filter(
          (each) => sheets[each],
        )) {
          const inUnit = ([header, cell], row) => [
            header,
            cell && AMOUNTS.test(header) && !(row.Risk === "Motor" && header === "Amount") ? cell * unit : cell,
          ];
          const [headers, ...rows] = withRows(sheets, name, (row) =>
            Object.fromEntries(Object.entries(row).map((entry) => inUnit(entry, row))),
          )[name];
          restated[name] = [headers, ...rows.slice(turn % rows.length), ...rows.slice(0, turn % rows.length)];
        }
        expect((await solvency({ ...sheets, ...restated })).of["SCR ratio"]).toEqual(near(expected, 9));
      },
    );
    await fc.assert(property, { numRuns: 8 });
  });
});

test("a reverse stress is the first multiple at which the ratio is down to its target", async () => {
  const sheets = withSettings(NON_LIFE_INSURER, { "Target ratio": 1.1 });
  const { Storm } = (await solvency(sheets, { view: "reverse" })).of;
  const ratioAfter = async (multiple) =>
    (await solvency({ ...sheets, other: [...sheets.other, ["R0880", 5000 * multiple]] })).of["SCR ratio"];
  expect(await ratioAfter(Storm.Multiple)).toEqual(near(Storm["SCR ratio"], 10));
  expect(Storm["SCR ratio"]).toBeLessThanOrEqual(1.1);
  expect(await ratioAfter(Storm.Multiple - 0.0001)).toBeGreaterThan(1.1);
});

test("a reverse stress that is never reached is empty, and the record says why", async () => {
  const scenarios = [
    ["Scenario", "Equity", "Loss"],
    ["Crash", -0.4, null],
    ["Windfall", null, -100],
  ];
  const { of, linesOf } = await solvency({ ...NON_LIFE_INSURER, scenarios }, { view: "reverse" });
  expect([of.Crash.Multiple, of.Windfall.SCR]).toEqual(["", ""]);
  expect(linesOf("Assumed").join()).toMatch(/Crash.*cannot fall by 100%.*Windfall.*stays above/);
  const breached = await solvency(withSettings({ ...NON_LIFE_INSURER, scenarios }, { "Target ratio": 9 }), {
    view: "reverse",
  });
  expect(breached.of.Crash.Multiple).toBe(0);
});

test("the record has the policies and the unconfirmed values that were used, and no others", async () => {
  const life = await solvency(LIFE_INSURER);
  const nonLife = await solvency(NON_LIFE_INSURER, { regime: 2027 });
  expect(life.linesOf("Policy").join()).not.toMatch(/Catastrophe|scaled/);
  expect((await solvency(LIFE_INSURER, { view: "sensitivities" })).linesOf("Policy").join()).toMatch(/scaled/);
  expect(nonLife.linesOf("Policy").join()).toMatch(/Catastrophe reinsurance/);
  expect(nonLife.linesOf("Unconfirmed").join()).toMatch(/Risk margin lambda/);
  expect(life.linesOf("Unconfirmed").join()).not.toMatch(/2027/);
});
