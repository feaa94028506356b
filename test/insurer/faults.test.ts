// An omission must never pass for nil: what is refused, and what is warned of.
import { DATE } from "../support/assets";
import {
  eiopaSheets,
  LIFE_INSURER as LIFE,
  NON_LIFE_INSURER as NON_LIFE,
  solvency,
  without,
  withRows,
  withSettings,
} from "../support/insurers";

const leavingOut = (sheets, name, isLeftOut) => withRows(sheets, name, (row) => !isLeftOut(row) && row);
const changing = (sheets, name, isChanged, cells) =>
  withRows(sheets, name, (row) => (isChanged(row) ? { ...row, ...cells } : row));
const adding = (sheets, name, ...records) => {
  let first = true;
  return withRows(sheets, name, (row) => (first ? ((first = false), [row, ...records]) : row));
};
const scaling = (sheets, name, isScaled, header, by) =>
  withRows(sheets, name, (row) => (isScaled(row) ? { ...row, [header]: row[header] * by } : row));
const all = () => true;
const isRun = (group, run) => (row) => row.Group === group && row.Run === run;
const unset = (sheets, name) => withSettings(sheets, { [name]: undefined });

test.each(
  [
    ...["settings", "assets", "liabilities", "volumes", "counterparties", "other", "catastrophe"].map((name) => [
      `There is no sheet ${name}`,
      without(NON_LIFE, name),
    ]),
    ...["Valuation date", "MCR floor", "Tax rate", "Tax net assets", "Symmetric adjustment", "Runs regime"].map(
      (name) => [`${name} is needed`, unset(LIFE, name)],
    ),
    ...["Non-life lapse", "Health lapse", "Euro"].map((name) => [
      `${name} is needed`,
      withSettings(NON_LIFE, { [name]: null }),
    ]),
    ["Timing", unset(LIFE, "Timing")],
    ["VA 2027 is needed", unset(LIFE, "VA 2027"), { regime: 2027 }],
    ["VA 2027 is needed", unset(LIFE, "VA 2027"), { view: "bridge" }],
    ["Did you mean Tax rate", withSettings(LIFE, { "Tax rat": 0.2 })],
    ["Tax rate: 25 .*percentage", withSettings(LIFE, { "Tax rate": 25 })],
    ['"scenario" is not known. Did you mean scenarios', { ...LIFE, scenario: LIFE.scenarios }],
    ["Volumes is given twice", { ...LIFE, Volumes: LIFE.volumes }],
    ["counterparties: the sheet is empty", { ...LIFE, counterparties: [] }],
    ["2025-12-31, but .* 2025-09-30", LIFE, { curves: eiopaSheets({ date: "2025-09-30" }) }],
    ["quotes, row 2.*2025-09-30 is not the Valuation date", changing(LIFE, "quotes", all, { Date: "2025-09-30" })],
    ["quotes, EUR: the weights add up to 0.6", leavingOut(LIFE, "quotes", (row) => row.Maturity === 30)],
    [
      "has curves for USD already",
      {
        ...LIFE,
        "more curves": [
          ["Currency", "Maturity", "Zero", "Up", "Down"],
          ["USD", 10, 0.04, 0.06, 0.02],
        ],
      },
    ],
    ["assets, row 3 \\(C1\\)", changing(LIFE, "assets", (row) => row.ID === "C1", { Price: null })],
    ["assets.*Custodian", changing(LIFE, "assets", all, { Custodian: "Oak Bank" })],
    ["row 2 \\(G1\\), Balance row", changing(LIFE, "assets", (row) => row.ID === "G1", { "Balance row": "R0500" })],
    ["other, row 5.*R0360.*belongs in assets or counterparties", { ...LIFE, other: [...LIFE.other, ["R0360", 5]] }],
    ['"Savings" has no Line', changing(LIFE, "liabilities", (row) => row.Group === "Savings", { Line: null })],
    ['"Savings" has present values.*Duration', changing(LIFE, "liabilities", all, { Year: null })],
    [
      '"Annuities" has no stress',
      leavingOut(LIFE, "liabilities", (row) => row.Group === "Annuities" && row.Run !== "Base"),
    ],
    [
      "segment Fire.*Expenses",
      adding(
        NON_LIFE,
        "liabilities",
        ...["Expenses", "Base"].map((Run) => ({ Line: "Fire", Provision: "premium", Run, Year: 1, Amount: 5 })),
      ),
    ],
    ["is in JPY, for which there are no curves", changing(LIFE, "liabilities", all, { Currency: "JPY" })],
    ["no row for Other life", leavingOut(LIFE, "volumes", (row) => row.Line === "Other life")],
    [
      "Fire\\): it needs Written and Existing premium",
      changing(NON_LIFE, "volumes", (row) => row.Segment === "Fire", { Written: null, "Existing premium": null }),
    ],
    ["none is marked Unit-linked", leavingOut(LIFE, "assets", (row) => row.ID === "U1")],
    ["no group is Unit-linked", leavingOut(LIFE, "liabilities", (row) => row.Group === "Funds")],
    ["probably include the units", scaling(LIFE, "liabilities", (row) => row.Group === "Funds", "Amount", -20)],
    ["no reinsurer, but the group", leavingOut(LIFE, "counterparties", (row) => row.Type === "reinsurance")],
    [
      "no reinsurer, but the catastrophe Windstorm",
      leavingOut(changing(NON_LIFE, "liabilities", all, { Ceded: 0 }), "counterparties", (row) => row.Share),
    ],
    ["Share adds up to 0.7", changing(NON_LIFE, "counterparties", (row) => row.Share === 0.3, { Share: null })],
    [
      "Oak Bank takes its value from the assets",
      adding(LIFE, "counterparties", { Counterparty: "Oak Bank", Type: "cash", Value: 6000 }),
    ],
    [
      "no derivative with that name",
      adding(LIFE, "counterparties", { Counterparty: "Ash Bank", Type: "derivative", Rating: "A" }),
    ],
    [
      "row 3, Value: it is needed",
      changing(LIFE, "counterparties", (row) => row.Type === "receivable", { Value: null }),
    ],
    [
      "defaulted loan bears default risk only from 2027",
      adding(LIFE, "counterparties", { Counterparty: "X", Type: "defaulted loan", Value: 5 }),
    ],
    [
      "driver, row 2.*above 0",
      {
        ...LIFE,
        driver: [
          ["Year", "Amount"],
          [0, 0],
          [1, 5],
        ],
      },
    ],
    [
      "driver, row 3.*must be 1",
      {
        ...LIFE,
        driver: [
          ["Year", "Amount"],
          [0, 9],
          [2, 5],
        ],
      },
    ],
    ["no run-off", changing(NON_LIFE, "liabilities", all, { Year: 0 })],
    ["Equity: -30 .*percentage", changing(LIFE, "scenarios", all, { Equity: -30 })],
    ["The movement needs previous", LIFE, { view: "movement" }],
    [
      "previous: .*no sheet other",
      LIFE,
      { previous: { sheets: without(LIFE, "other") }, previous_curves: { sheets: eiopaSheets() } },
    ],
    [
      "Currency is USD, but this quarter's is EUR",
      NON_LIFE,
      { previous: { sheets: withSettings(NON_LIFE, { Currency: "USD" }) }, previous_curves: { sheets: eiopaSheets() } },
    ],
  ].map(([pattern, sheets, options = {}]) => [pattern, sheets, options]),
)("refused: %s", async (pattern, sheets, options) => {
  await expect(solvency(sheets, options)).rejects.toThrow(new RegExp(pattern));
});

test("all that is missing is named at once", async () => {
  const sheets = withSettings(without(NON_LIFE, "other", "catastrophe"), {
    "MCR floor": undefined,
    "Health lapse": undefined,
  });
  const broken = changing(
    changing(sheets, "assets", (row) => row.Price, { Price: null }),
    "volumes",
    all,
    { Written: null },
  );
  const { message } = await solvency(broken).catch((error) => error);
  for (const part of [
    "10 things",
    "sheet other",
    "sheet catastrophe",
    "MCR floor",
    "Health lapse",
    "(C1)",
    "(Fire): it needs Written",
  ])
    expect(message).toContain(part);
});

const HEALTH = withRows(
  withRows({ ...LIFE, catastrophe: [["Risk", "Amount"]] }, "volumes", (row) => ({
    ...row,
    Line: row.Line.replace("Other life", "SLT health"),
  })),
  "liabilities",
  (row) => (row.Group !== "Annuities" ? row : row.Run !== "CAT" && { ...row, Line: "SLT health" }),
);

test.each(
  [
    ["Other life has the run Mass lapse", leavingOut(LIFE, "liabilities", isRun("Annuities", "Mass lapse"))],
    ["Other life has the run Mortality or Longevity", leavingOut(LIFE, "liabilities", isRun("Annuities", "Longevity"))],
    ["SLT health has the run Disability, Medical up or Medical down", HEALTH],
    ["SLT health has Gross earned premiums, but there is no exposure", HEALTH],
    [
      "no stress raises the provisions of Other life",
      scaling(LIFE, "liabilities", (row) => row.Group === "Annuities" && row.Run !== "Base", "Amount", 0.02),
    ],
    [
      "no Unit-linked group has the run Equity type 1",
      leavingOut(LIFE, "liabilities", isRun("Funds", "Equity type 1")),
    ],
    ["no run Interest down for Savings", leavingOut(LIFE, "liabilities", isRun("Savings", "Interest down"))],
    [
      "Savings has no Discretionary benefits under Spread",
      changing(LIFE, "liabilities", isRun("Savings", "Spread"), { Discretionary: null }),
    ],
    ["Fire has Gross earned premiums, but no group", leavingOut(NON_LIFE, "liabilities", (row) => row.Line === "Fire")],
    [
      "Fire has Gross earned premiums, but no claims provision",
      leavingOut(NON_LIFE, "liabilities", (row) => row.Line === "Fire" && row.Provision === "claims"),
    ],
    ["no exposure for Windstorm, Earthquake", leavingOut(NON_LIFE, "catastrophe", (row) => row.Risk === "Windstorm")],
    [
      "composite",
      adding(NON_LIFE, "volumes", {
        Segment: "Other life",
        "Gross earned": 900,
        "Gross prior": 900,
        "Capital at risk": 0,
      }),
    ],
    ["Runs regime is 2016, but the regime is 2027", LIFE, { regime: 2027 }],
    ["quotes: there are none for EUR", without(LIFE, "quotes"), { view: "bridge" }],
    [
      "fallback stands in for 1 row",
      withSettings(
        changing(LIFE, "assets", (row) => row.ID === "C1", { Notional: null, Price: null, "Market value": 19_800 }),
        { Fallback: "prudent" },
      ),
    ],
    [
      "same issuer, so this deposit may count twice",
      adding(LIFE, "counterparties", { Counterparty: "Ash Water", Type: "deposit", Value: 50 }),
    ],
    ["R0420 is over a tenth of the SCR", { ...LIFE, other: [...LIFE.other, ["R0420", 5000]] }],
    ["Tax net assets is 30, but", withSettings(LIFE, { "Tax net assets": 30 })],
    ["no rows for F1", without(LIFE, "funds")],
    ["no Ceded flows", changing(NON_LIFE, "liabilities", all, { Ceded: null })],
    ["VA 2027 is given, but VA is not", unset(LIFE, "VA")],
    ["Tier 2 has no amount", { ...LIFE, other: [["Tier 2", null]] }],
    ["10 bp from EIOPA's", changing(LIFE, "quotes", all, { CRA: 0.001 })],
    ["Slump moves Revision, but no group has that run", changing(LIFE, "scenarios", all, { Revision: 1 })],
    ["assets: a row stands twice.*G1", { ...LIFE, "assets of March": LIFE.assets.slice(0, 2) }],
    [
      "in Annuities, the run Longevity lacks a cash flow",
      leavingOut(LIFE, "liabilities", (row) => row.Run === "Longevity" && row.Year > 20),
    ],
    [
      "in Savings, Base has no cash flow at 4 years",
      leavingOut(LIFE, "liabilities", (row) => isRun("Savings", "Base")(row) && row.Year === 4),
    ],
    [
      "driver: it ends in year 1",
      {
        ...LIFE,
        driver: [
          ["Year", "Amount"],
          [0, 9],
          [1, 8],
        ],
      },
    ],
    [
      'gone since the previous quarter.*"Fire, claims"',
      leavingOut(NON_LIFE, "liabilities", (row) => row.Line === "Fire"),
      { previous: { sheets: NON_LIFE }, previous_curves: { sheets: eiopaSheets() } },
    ],
  ].map(([pattern, sheets, options = {}]) => [pattern, sheets, options]),
)("warned of: %s", async (pattern, sheets, options) => {
  expect((await solvency(sheets, options)).warnings.join("\n")).toMatch(new RegExp(pattern));
});

test("titles, sheets that start with # and headers alone change nothing", async () => {
  const titled = Object.entries(NON_LIFE).map(([name, grid]) => [
    name.toUpperCase(),
    [[`The sheet ${name}`, null], [null, null], ...grid].map((row) => Array.from(grid[0], (_, at) => row[at] ?? null)),
  ]);
  const sheets = {
    ...Object.fromEntries(titled),
    "# workings": [[DATE, 1]],
    Sheet1: [],
    funds: [LIFE.funds[0]],
    quotes: [LIFE.quotes[0]],
    driver: [["Year", "Amount"]],
    "more curves": [["Currency", "Maturity", "Zero", "Up", "Down"]],
    "fx rates": [["Currency", "Rate"]],
  };
  expect((await solvency(sheets)).rows).toEqual((await solvency(NON_LIFE)).rows);
});
