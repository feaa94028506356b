// Slips of sign and of meaning, each of which moves the ratio by many points.
import { surprises } from "../../src/solvency/insurer/analyses/surprises";
import { eiopaSheets, LIFE_INSURER, NON_LIFE_INSURER, solvency, withRows, withSettings } from "../support/insurers";

const where = (insurer, sheet, isChosen, change) =>
  withRows(insurer, sheet, (row) => (isChosen(row) ? { ...row, ...change(row) } : row));
const fireClaims = (change) =>
  where(NON_LIFE_INSURER, "liabilities", (row) => row.Line === "Fire" && row.Provision === "claims", change);
const fireVolumes = (cells) =>
  where(
    NON_LIFE_INSURER,
    "volumes",
    (row) => row.Segment === "Fire",
    () => cells,
  );
const runs = (group, change, run) =>
  where(LIFE_INSURER, "liabilities", (row) => row.Group === group && (!run || row.Run === run), change);
const SWAPPED = { "Interest up": "Interest down", "Interest down": "Interest up" };

test.each([
  ["negative claims", fireClaims(({ Amount }) => ({ Amount: -Amount })), /Fire is worth -.*claims are positive/],
  ["negative recoveries", fireClaims(({ Ceded }) => ({ Ceded: -Ceded })), /Fire .*Ceded part -/],
  ["gross and ceded swapped", fireClaims((row) => ({ Amount: row.Ceded, Ceded: row.Amount })), /before reinsurance/],
  ["negative life recoveries", runs("Annuities", ({ Ceded }) => ({ Ceded: -Ceded })), /Annuities, Ceded falls under/],
  ["recoveries above the loss", runs("Annuities", ({ Ceded }) => ({ Ceded: 2 * Ceded }), "Longevity"), /by more than/],
  ["positive fees", runs("Funds", ({ Amount }) => ({ Amount: -Amount })), /Funds, the run Expenses lowers/],
  ["fees that grow in a crash", runs("Funds", ({ Amount }) => ({ Amount: 3 * Amount }), "Equity type 1"), /Lost fees/],
  ["negative bonuses", runs("Savings", (row) => ({ Discretionary: -row.Discretionary })), /Discretionary is negative/],
  ["bonuses beside Amount", runs("Savings", (row) => ({ Amount: row.Amount - row.Discretionary })), /must include/],
  ["bonuses that are not given", runs("Savings", () => ({ Discretionary: 0 })), /give them under Discretionary/],
  ["interest runs swapped", runs("Savings", ({ Run }) => ({ Run: SWAPPED[Run] ?? Run })), /not swapped/],
  [
    "only the harmless stress",
    runs("Annuities", ({ Amount }) => ({ Run: "Mortality", Amount: 0.85 * Amount }), "Longevity"),
    /Annuities, the run Mortality lowers.*Longevity would/,
  ],
  [
    "recoverables as a reinsurer's debt",
    where(
      NON_LIFE_INSURER,
      "counterparties",
      (row) => row.Counterparty === "Pine Re",
      () => ({ Value: 6000 }),
    ),
    /Pine Re.*count twice/,
  ],
  ["no gross premium", fireVolumes({ "Gross earned": 0 }), /Fire has a Last premium/],
  ["no net premium", fireVolumes({ Premium: 0, "Last premium": 0, "Existing premium": 0 }), /as if all were ceded/],
])("a warning names %s", async (_, sheets, warning) => {
  expect((await solvency(sheets)).warnings).toContainEqual(expect.stringMatching(warning));
});

test("a mortgage is warned of until it has its collateral", async () => {
  const mortgage = { ID: "M", Type: "mortgage", Issuer: "Homes", "Market value": 1000, Duration: 5 };
  const lent = withRows(NON_LIFE_INSURER, "assets", (row) => (row.ID === "K1" ? [row, mortgage] : row));
  const collateral = { Counterparty: "Homes", Type: "mortgage", Collateral: 1500 };
  const secured = withRows(lent, "counterparties", (row) => (row.Type === "receivable" ? [row, collateral] : row));
  expect((await solvency(lent)).warnings).toEqual([expect.stringMatching(/no Collateral for the mortgages of Homes/)]);
  expect((await solvency(secured)).warnings).toEqual([]);
});

test("the 2016 rules are warned of once they have lapsed", async () => {
  const warningsOn = async (date, regime) => {
    const sheets = withSettings(NON_LIFE_INSURER, { "Valuation date": date });
    return (await solvency(sheets, { regime, curves: eiopaSheets({ date }) })).warnings.join();
  };
  expect(await warningsOn("2027-01-31", 2016)).toMatch(/2016 rules no longer apply/);
  expect(await warningsOn("2027-01-31", 2027)).not.toMatch(/no longer apply/);
  expect(await warningsOn("2026-12-31", 2016)).not.toMatch(/no longer apply/);
});

test("a setting without effect is warned of", async () => {
  const untaxed = withSettings(LIFE_INSURER, { "Tax rate": 0 });
  expect((await solvency(untaxed)).warnings).toEqual([expect.stringMatching(/Future tax is given/)]);
  const inPesos = {
    ...withSettings(NON_LIFE_INSURER, { Currency: "MXN", VA: "yes", "Runs regime": 2016 }),
    "more curves": [
      ["Currency", "Maturity", "Zero", "Up", "Down"],
      ...[1, 30].map((year) => ["MXN", year, 0.03, 0.04, 0.02]),
    ],
  };
  expect((await solvency(inPesos)).warnings).toContainEqual(expect.stringMatching(/none is added to MXN/));
});

test("the record says that a foreign group is not converted", async () => {
  const { linesOf } = await solvency(runs("Annuities", () => ({ Currency: "USD" })));
  expect(linesOf("Assumed")).toContainEqual(expect.stringMatching(/Annuities \(USD\) are in EUR already/));
});

test("a move is explained only if it takes the ratio against own funds", () => {
  const at = (name, ownFunds, scr, moves = {}) => ({ name, ownFunds, scr, ratio: ownFunds / scr, moves });
  const base = at("Base", 200, 100);
  expect([...surprises(base, [at("Loss", 180, 95), at("Gain", 220, 105), at("Ruin", -10, 50)])]).toEqual([]);
  expect([...surprises(base, [at("Crash", 180, 80, { Equity: -0.25 }), at("Growth", 210, 120)])]).toEqual([
    expect.stringMatching(/^The ratio rises under “Crash”, though own funds fall.*symmetric adjustment/),
    "The ratio falls under “Growth”, though own funds rise, since the SCR rises by a larger share.",
  ]);
});

test("an insurer with only equity gains from its fall, and the record says why", async () => {
  const sheets = {
    settings: [
      ...LIFE_INSURER.settings.filter(([name]) => name === "Valuation date"),
      ...Object.entries({ "MCR floor": 10, "Tax rate": 0, "Symmetric adjustment": 0.03 }),
    ],
    assets: [
      ["ID", "Type", "Issuer", "Market value"],
      ...Array.from({ length: 100 }, (_, at) => [`E${at}`, "equity type 1", `Company ${at}`, 10]),
    ],
    liabilities: [["Line", "Time", "Amount"]],
    volumes: [["Line"]],
    counterparties: [["Counterparty", "Type"]],
    other: [["Item", "Amount"]],
    driver: [
      ["Year", "Amount"],
      [0, 1],
    ],
  };
  const { of, linesOf } = await solvency(sheets, { view: "sensitivities" });
  // The shock of 39% + 3% becomes 39% − 10%, since 3% − 25% × (3% + 54%) is past the bound.
  expect(of.Base["SCR ratio"]).toBeCloseTo(1 / 0.42, 10);
  expect(of["Equity down 25%"]["SCR ratio"]).toBeCloseTo(1 / 0.29, 10);
  expect(linesOf("Sensitivities")[0]).toMatch(/rises under “Equity down 25%” and “Equity down 30%”/);
});
