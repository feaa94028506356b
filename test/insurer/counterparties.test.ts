// The exposures that the job derives from positions must be those that an actuary would give SCR_DEFAULT.
import { tableOf, tptOf } from "../support/assets";
import { call, items } from "../support/call";
import { LIFE_INSURER, solvency, withRows } from "../support/insurers";

const ANNUITIES = withRows(LIFE_INSURER, "liabilities", (row) => row.Group === "Annuities" && { ...row, Ceded: 0 });
const BOND = { ID: "G", Type: "fixed", Sector: "government", Country: "DE", "Market value": 60_000, Duration: 9 };
const SWAP = {
  ID: "S",
  Type: "swap",
  Issuer: "Oak Markets",
  "Issuer group": "Oak",
  CQS: 3,
  Notional: 8000,
  Maturity: "2045-12-31",
  Coupon: 0.03,
  "Market value": 70,
};

function insurerOf(positions, counterparties = [], funds = [LIFE_INSURER.funds[0]]) {
  const { settings, liabilities, volumes, other } = withRows(
    ANNUITIES,
    "volumes",
    (row) => row.Line === "Other life" && row,
  );
  const listed = counterparties.length ? tableOf(...counterparties) : [["Counterparty", "Type"]];
  return { settings, liabilities, volumes, other, funds, assets: tableOf(...positions), counterparties: listed };
}

const figures = async (...given) => (await solvency(insurerOf(...given))).of;
const charge = (...exposures) => items(call("SCR_DEFAULT", tableOf(...exposures), 2016))["SCR default"];
const bank = (Counterparty, Type, Value, more) => ({ Counterparty, Type, Value, Sector: "bank", ...more });

test("cash is added up by name, without overdrafts, and a future is no exposure", async () => {
  const cash = (ID, value, more) => ({ ID, Type: "cash", "Market value": value, ...more });
  const positions = [
    BOND,
    cash("K1", 900, { Issuer: "Oak Bank" }),
    cash("K2", 600, { Issuer: "OAK BANK", Rating: "BBB" }),
    cash("K3", -400, { Issuer: "Oak Bank" }),
    cash("K4", 300),
    { ID: "F", Type: "bond future", Issuer: "Exchange", Notional: 500, Duration: 8, "Market value": 40 },
    { ID: "M", Type: "mortgage", "Market value": 2000, Duration: 5 },
  ];
  const mortgages = { Counterparty: "Unnamed", Type: "mortgage", Collateral: 1500 };
  const expected = charge(bank("Oak", "cash", 1500, { Rating: "BBB" }), bank("Unnamed", "cash", 300), {
    ...mortgages,
    Value: 2000,
  });
  expect((await figures(positions, [mortgages])).Default).toBeCloseTo(expected, 9);
});

test("a derivative's risk mitigation is what it takes off the market SCR, unless its row says otherwise", async () => {
  const positions = [{ ...BOND, Duration: 3 }, SWAP];
  const { Market, Default } = await figures(positions);
  const relief = (await figures(positions.slice(0, 1))).Market - Market;
  expect(relief).toBeGreaterThan(100);
  expect(Default).toBeCloseTo(charge(bank("Oak", "derivative", 70, { CQS: 3, "Risk mitigation": relief })), 9);
  const row = {
    Counterparty: "Oak Markets",
    "Counterparty group": "Oak",
    Type: "derivative other",
    Rating: "AA",
    "Risk mitigation": 0,
    Collateral: 20,
  };
  expect((await figures(positions, [row])).Default).toBeCloseTo(charge({ ...row, Value: 70 }), 9);
});

test("a TPT's cash counts under its bank's name and step, in the share that is held", async () => {
  const tpt = tptOf(
    { 12: "XT72", 14: "Cash", 21: "EUR", 24: 100, 46: "Custodian", 59: 1 },
    { 12: "FR31", 14: "Share", 21: "EUR", 24: 300 },
  );
  const positions = [BOND, { ID: "Nordic", Type: "fund", "Market value": 8000 }];
  expect((await figures(positions, [], tpt)).Default).toBeCloseTo(
    charge(bank("Custodian", "cash", 2000, { CQS: 1 })),
    9,
  );
});

test("each kind of asset has its row of the balance sheet", async () => {
  const debt = { Type: "fixed", Duration: 3 };
  const byRow = {
    R0060: { CIC: "XT93" },
    R0080: { Type: "property" },
    R0090: { Type: "strategic equity" },
    R0110: { Type: "equity", Country: "US" },
    R0120: { Type: "equity", Country: "BR" },
    R0140: { ...debt, Sector: "government", Country: "BR" },
    R0150: { ...debt, Sector: "covered" },
    R0160: { CIC: "DE52", Duration: 3 },
    R0170: { ...debt, Sector: "STS senior" },
    R0180: { Type: "fund" },
    R0200: { ...debt, Type: "deposit" },
    R0210: { Type: "other" },
    R0240: { CIC: "XT86", Duration: 3 },
    R0250: { ...debt, Type: "mortgage" },
    R0260: { ...debt, Type: "loan" },
    R0350: { CIC: "XT75" },
    R0410: { Type: "cash" },
    R0420: { Type: "cash", "Balance row": "Any other assets" },
  };
  const valueOf = (row) => 10 * Number(row.slice(1));
  const positions = Object.entries(byRow).map(([ID, terms]) => ({ ID, ...terms, "Market value": valueOf(ID) }));
  const owed = [
    { ...SWAP, "Market value": -7900 },
    { ID: "O", Type: "cash", "Market value": -8000 },
  ];
  const { of } = await solvency(insurerOf([...positions, ...owed]), { view: "S.02.01" });
  for (const row of [...Object.keys(byRow), "R0790", "R0800"])
    expect([row, of[row].C0010]).toEqual([row, valueOf(row)]);
});

test("an assumed CDS spread that market-scr accepts does not stop the job, whichever name is left out", async () => {
  const cds = { Type: "cds", Maturity: "2030-12-20", Reference: "Index", "Reference rating": "BBB", "Market value": 5 };
  const positions = [
    BOND,
    { ...cds, ID: "Sold", Issuer: "Oak", Notional: 3000 },
    { ...cds, ID: "Bought", Issuer: "Elm", Notional: -1000 },
  ];
  expect((await figures(positions)).Default).toBeGreaterThan(0);
  await expect(figures([BOND, positions[2]])).rejects.toThrow("a fall in spreads is the worse scenario");
});
