import fc from "fast-check";
import { oneTo } from "../../src/core/arrays";
import { call, columns, expectClose, items, refusal, value } from "../support/call";

const list = (...args) => items(call(...args));

describe("P&L attribution", () => {
  // MAR32.42. In doubles, a gap of 30 in 250 can come out above 0.12.
  test.each([
    [22, "green"],
    [23, "amber"],
    [30, "amber"],
    [31, "red"],
  ])("a gap of %i days in 250 is %s", (gap, Zone) => {
    const got = list(
      "FRTB_PLA",
      oneTo(250),
      oneTo(250).map((day) => day + gap),
    );
    expect(got).toEqual({ Spearman: 1, KS: gap / 250, Zone, Days: 250 });
  });

  test("a correlation on a threshold is amber, and ties take their average rank", () => {
    // 1 − 6 Σd² / (n³ − n)
    expect(list("FRTB_PLA", [1, 2, 3, 4, 5], [2, 1, 4, 3, 5])).toMatchObject({
      Spearman: expect.closeTo(0.8, 12),
      Zone: "amber",
    });
    expect(list("FRTB_PLA", [1, 2, 3, 4, 5], [2, 3, 1, 4, 5])).toMatchObject({
      Spearman: expect.closeTo(0.7, 12),
      Zone: "amber",
    });
    expectClose(list("FRTB_PLA", [0.3, 0.1 + 0.2, 0.3, 2], [1, 2, 3, 4]).Spearman, 3 / Math.sqrt(15), 1e-12);
  });

  test("does not change with the order of the days, the unit, or which series comes first", () => {
    const day = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -9, max: 9 }));
    fc.assert(
      fc.property(fc.array(day, { maxLength: 40 }), (drawn) => {
        const days = [[10, 10], [-10, -10], ...drawn];
        const side = (at, rows, scale = 1) => rows.map((row) => scale * row[at]);
        const got = list("FRTB_PLA", side(1, days.toReversed(), 1000), side(0, days.toReversed(), 1000));
        expect(list("FRTB_PLA", side(0, days), side(1, days))).toEqual({
          ...got,
          Spearman: expect.closeTo(got.Spearman, 12),
        });
      }),
    );
  });

  test("passes over a holiday, but not a figure missing on one side", () => {
    expect(list("FRTB_PLA", [1, "", 2, 3], [1, "", 3, 2]).Days).toBe(3);
    expect(refusal("FRTB_PLA", [1, 2, 3], [1, "", 2])).toMatch(/risk_theoretical, row 2: a value is needed/);
    expect(refusal("FRTB_PLA", [1, 2, 3], [5, 5, 5])).toMatch(/two different values/);
  });
});

describe("backtesting", () => {
  const HEADERS = ["Actual", "Hypothetical", "VaR 99%", "VaR 97.5%"];
  const year = (at99, at975 = at99) => [
    HEADERS,
    ...oneTo(250).map((day) => [day <= at99 ? -11 : day <= at975 ? -10 : -8, 1, 10, 8]),
  ];

  // MAR32.9 and MAR32.19
  test.each([
    [4, 30, "pass", "green", 1.5],
    [5, 31, "fail", "amber", 1.7],
    [9, 9, "pass", "amber", 1.92],
    [12, 12, "pass", "red", 2],
    [13, 13, "fail", "red", 2],
  ])("%i and %i exceptions: %s, %s, %f", (at99, at975, Desk, Zone, Multiplier) => {
    expect(list("FRTB_BACKTEST", year(at99, at975))).toEqual({
      Days: 250,
      "Exceptions 99%": at99,
      "Exceptions 97.5%": at975,
      Desk,
      Zone,
      Multiplier,
    });
  });

  test("counts a missing figure, takes the larger count, and reads negative VaRs", () => {
    const days = [HEADERS.slice(0, 3), [-11, 1, -10], ["", -11, -10], [1, -11, -10], [1, 1, ""], [1, -11, -10]];
    expect(list("FRTB_BACKTEST", days)).toMatchObject({
      "Exceptions 99%": 4,
      "Exceptions 97.5%": "not tested",
      Desk: "not tested",
    });
    expect(refusal("FRTB_BACKTEST", [...days, [1, 1, 10]])).toMatch(/row 7, VaR 99: its sign differs/);
    expect(refusal("FRTB_BACKTEST", [...year(0), ...year(0).slice(1)])).toMatch(/500 days are more than a year/);
  });
});

describe("risk factor eligibility", () => {
  const END = 45_657;
  const every = (days, count) => oneTo(count).map((at) => END - days * (at - 1));

  test("agrees with a count of every 90-day period of the year", () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: END - 380, max: END + 5 }), { minLength: 1, maxLength: 130, size: "max" }),
        (dates) => {
          const days = [...new Set(dates)].filter((date) => date > END - 366 && date <= END);
          const fewest = Math.min(
            ...oneTo(277).map((at) => days.filter((date) => date >= END - 366 + at && date < END - 276 + at).length),
          );
          expect(list("FRTB_RFET", dates, END)).toMatchObject({
            Observations: days.length,
            "Fewest in 90 days": fewest,
            Modellable: (days.length >= 24 && fewest >= 4) || days.length >= 100 ? "yes" : "no",
          });
        },
      ),
    );
  });

  test("the rules of 2016 fail a summer's gap that those of 2019 pass, but allow a month of 31 days", () => {
    const dates = every(10, 36).filter((_, at) => at < 12 || at > 14);
    expect(list("FRTB_RFET", dates, END)).toMatchObject({ "Longest gap": 40, Modellable: "yes" });
    expect(list("FRTB_RFET", dates, END, 2016).Modellable).toBe("no");
    expect(list("FRTB_RFET", [...every(5, 24), "2024-07-01", "2024-08-01", "2024-08-20"], END, 2016)).toMatchObject({
      "Longest gap": 31,
      Modellable: "yes",
    });
  });

  test("a first date that starts with its month is no heading", () => {
    expect(list("FRTB_RFET", ["Jan 5 2024", "Feb 6 2024"], END).Observations).toBe(2);
  });
});

describe("internal-model capital, worked out independently", () => {
  test("ES, SES, IMCC and the simplified approach", () => {
    expectClose(value("FRTB_ES", [5, 4, 3, 2, 1]), Math.sqrt(25 + 16 + 18 + 8 + 6), 1e-12);
    expect(refusal("FRTB_ES", [5, 4])).toMatch(/give 5 values/);
    expectClose(value("FRTB_SES", [30, 40], [6, 8], [7]), Math.sqrt(42 ** 2 + 0.64 * 2500) + 17, 1e-12);
    const classes = [
      ["Class", "Stressed", "Full current", "Reduced current"],
      ["All", 100, 60, 50],
      ["Rates", 80, 30, 40],
      ["FX", 70, "", ""],
    ];
    expect(list("FRTB_IMCC", classes)).toEqual({ Diversified: 120, Undiversified: 150, IMCC: 135 });
    expectClose(value("FRTB_SIMPLIFIED", 1000, 100, 10, 1), 1300 + 350 + 19 + 1.2, 1e-9);
  });

  const capital = (zone, changes, reading) => {
    const charges = { IMCC: 50, SES: 5, "Mean IMCC": 40, "Mean SES": 10, Multiplier: 1.5, DRC: 10 };
    const standardised = { "SA green and amber": 120, "SA other desks": 60, "SA all desks": 200, ...changes };
    const desks = [
      ["Desk", "Zone", "SA"],
      ["A", "green", 90],
      ["B", zone, 60],
      ["C", "red", 60],
    ];
    return list("FRTB_CAPITAL", Object.entries({ ...charges, ...standardised }), desks, reading);
  };

  test("the surcharge, the cap and the add-on", () => {
    expect(capital("amber")).toEqual({
      "Internal model": 80,
      Surcharge: 8,
      "Other desks": 60,
      Cap: 0,
      "Add-on": 0,
      Capital: 148,
      RWA: 1850,
    });
    expect(capital("amber", { "SA all desks": 130 })).toMatchObject({ Cap: -18, Capital: 130 });
    expect(capital("amber", { "SA green and amber": 70 })).toMatchObject({ Surcharge: 0, "Add-on": 10, Capital: 150 });
  });

  test("the article's reading has no cap without an amber desk", () => {
    const hedged = { "SA all desks": 130 };
    const totals = [capital("green", hedged), capital("green", hedged, "article"), capital("amber", hedged, "article")];
    expect(totals.map(({ Capital }) => Capital)).toEqual([130, 140, 130]);
  });
});

test("SRISK agrees with its form in leverage, and shares are of the shortfalls alone", () => {
  const banks = [
    ["Bank", "Debt", "Equity", "LRMES", "MES", "Beta"],
    ["A", 950, 50, 0.5, "", ""],
    ["B", 100, 100, "", 0.02, ""],
    ["C", 580, 20, "", "", 2],
  ];
  const got = columns(call("BANK_SRISK", banks));
  expectClose(got.LRMES, [0.5, 1 - Math.exp(-0.36), 0.64], 1e-12);
  expectClose(
    got.SRISK,
    [50, 100, 20].map((equity, at) => equity * (0.08 * [20, 2, 30][at] + 0.92 * got.LRMES[at] - 1)),
    1e-9,
  );
  expectClose(got.Share, [53 / 92.776, 0, 39.776 / 92.776], 1e-12);
});
