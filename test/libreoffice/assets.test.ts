import { CURVES, DATE, tableOf, TPT_ROWS, tptOf } from "../support/assets";
import { auditSuite } from "../support/auditSuite";

const constant = (grid) => `{${grid.map((row) => row.map((cell) => JSON.stringify(cell)).join(",")).join(";")}}`;
const list = (...records) => constant(tableOf(...records));
const book = (positions, ...more) => [positions, `"${DATE}"`, constant(CURVES), 2016, ...more].join(", ");

const BOND = { Notional: 1000, Maturity: "2029-06-15", Coupon: 0.03, Rating: "BBB", Issuer: "Alpha" };
const PRICED = [
  { ...BOND, ID: "By value", Type: "fixed", "Market value": 990, "Spread duration": 3 },
  { ...BOND, ID: "Called", Type: "callable", Coupon: 0.06, Price: 103, "Call date": "2027-03-01" },
  { ...BOND, ID: "Not called", Type: "floater", Coupon: 0.001, Price: 95, "Call date": "2027-06-15" },
  { ...BOND, ID: "Perpetual", Type: "perpetual", Price: 80 },
  { ...BOND, ID: "Linker", Type: "index-linked", Price: 99, "Market value": 1300, Sector: "other regional" },
  { ...BOND, ID: "Short", Type: "zero", Notional: -300, Coupon: "", Price: 90, Rating: "AA" },
];
const DEBT = [
  ...PRICED,
  { ID: "Tranche", Type: "floater", Sector: "STS senior", "Market value": 400, Duration: 0.2, Maturity: "2031-01-01" },
  { ...BOND, ID: "Loan", Type: "loan", Price: 98, Duration: 1.7, Sector: "infrastructure" },
  { ID: "Homes", Type: "mortgage", "Market value": 900, Duration: 7, Currency: "USD" },
  { ...BOND, ID: "Due", Type: "fixed", Maturity: DATE },
];
const SWAP = { Notional: 2000, Maturity: "2031-03-15", Coupon: 0.022 };
const CDS = { Type: "cds", Maturity: "2029-12-20", Coupon: 0.01, Reference: "Alpha", "Reference rating": "BBB" };
const SHARES = { "Share price": 50, Strike: 45, Volatility: 0.2, Maturity: "2026-12-18" };
const DERIVATIVES = [
  { ...BOND, ID: "Bond", Type: "fixed", Price: 99 },
  { ID: "Road", Type: "equity", Sector: "infrastructure", "Market value": 300 },
  { ID: "Stake", Type: "strategic equity", "Market value": 200, Currency: "DKK" },
  { ID: "Shares", Type: "equity", "Market value": 900, Currency: "USD" },
  { ...SWAP, ID: "Swap", Type: "swap", Start: "2026-10-01" },
  { ...SWAP, ID: "Swaption", Type: "swaption", Option: "payer", Start: "2027-03-15", Volatility: 0.008 },
  { ...SWAP, ID: "By delta", Type: "swaption", Option: "receiver", Start: "2027-03-15", Delta: 0.4 },
  { ID: "Forward", Type: "fx forward", Currency: "USD", Notional: -500, Maturity: "2026-06-30", "Market value": 7 },
  { ID: "Bund", Type: "bond future", Notional: -800, Duration: 8 },
  { ID: "Index", Type: "equity future", Notional: -100 },
  { ...SHARES, ID: "Put", Type: "equity option", Option: "put", Notional: 400 },
  { ...CDS, ID: "Part", Notional: -400, CDS: 0.012 },
  { ...CDS, ID: "More", Notional: -900, "Market value": 5 },
  { ...CDS, ID: "Sold", Notional: 2000, Reference: "Gamma", Maturity: "2027-06-20" },
];
const HELD = list(
  { ID: "Outer", Type: "fund", "Market value": 500 },
  { ID: "Inner", Type: "fund", "Market value": 80, "Unit-linked": "yes" },
  { ID: "Opaque", Type: "fund", "Market value": 60 },
);
const FUNDS = list(
  { ...BOND, Fund: "Outer", ID: "Bond", Type: "fixed", Price: 99 },
  { Fund: "Outer", ID: "Inner", Type: "fund", "Market value": 700 },
  { Fund: "Inner", ID: "Office", Type: "property", "Market value": 30, Currency: "USD" },
  { ...SWAP, Fund: "Inner", ID: "Swap", Type: "swap", Notional: 20 },
);
const OWED = '{"Time","Amount","Currency";2,300,"USD";9,2500,"EUR";6,400,"USD"}';
const HEDGES = '{"Swap notional",800;"Swap years",3;"CDS notional",300;"Equity notional",20}';
const TPT = constant(tptOf(...TPT_ROWS));

const LIMITED = list(
  { ID: "Shares", Type: "equity", "Market value": 900, Currency: "USD" },
  { ...BOND, ID: "Bond", Type: "fixed", Price: 99 },
  {
    ...BOND,
    ID: "Short",
    Type: "fixed",
    Notional: -200,
    Price: 99,
    Maturity: "2026-09-30",
    "Hedge status": "not rolled",
  },
  {
    ID: "Sold",
    Type: "fx forward",
    Currency: "USD",
    Notional: -500,
    Maturity: "2026-06-30",
    "Hedge status": "not rolled",
  },
  { ID: "Naked", Type: "equity future", Notional: -100, "Hedge status": "no" },
  { ...CDS, ID: "Cover", Notional: -400, CDS: 0.012, Maturity: "2026-10-30", "Hedge status": "not rolled" },
  { ID: "Convertible", CIC: "NL22", "Market value": 300, Duration: 3, Delta: 0.4 },
  { ID: "Floats", CIC: "XL21", "Market value": 300, Duration: 0.25, Maturity: "2031-01-01" },
  { ID: "Owed", Type: "loan", "Market value": -150, Duration: 2 },
);
const BY_YEAR = '{"Year","Fire","Marine";2026,300,50;2031,900,20}';
const BY_DATE = '{"Date","Amount","Currency";"2026-06-30",300,"DKK";"2033-01-15",900,"DKK"}';
const WITH_KRONER = constant([...CURVES, ["DKK", 1, 0.02, 0.03, 0.01], ["DKK", 40, 0.02, 0.03, 0.01]]);
const EURO_BOND = list({ ID: "B", Type: "fixed", "Market value": 1500, Duration: 6, Currency: "EUR" });
const JOINT = '{"Regime",2027;"Interest joint with the euro (1 or 0)",1}';

auditSuite([
  `=SCR_ASSETS(${book(LIMITED, "", 0.03, "", '"EUR"')})`,
  `=SCR_POSITIONS(${book(LIMITED, BY_YEAR, 0.03, "", '"EUR"')})`,
  `=SCR_POSITIONS(${EURO_BOND}, "${DATE}", ${WITH_KRONER}, ${JOINT}, ${BY_DATE}, , , "DKK")`,
  '=SCR_MARKET({"Interest up",2000;"Interest down",1000;"Net interest up",500;"Net interest down",600;"Equity",400}, 2016)',
  `=PORTFOLIO_VALUE(${list(...PRICED)}, "${DATE}", 0.02)`,
  `=SCR_ASSETS(${book(list(...DEBT), "", "", "", '"EUR"')})`,
  `=SCR_ASSETS(${book(list(...DERIVATIVES), "", 0.03, "", '"EUR"')})`,
  `=SCR_POSITIONS(${book(list(...DERIVATIVES), OWED, 0.03, "", '"EUR"')})`,
  `=SCR_POSITIONS(${book(HELD, OWED, 0.03, "", "", HEDGES, FUNDS)})`,
  `=SCR_PORTFOLIO(${TPT}, , ${constant(CURVES)}, 2027, , 0.03)`,
  `=SCR_ASSETS(${book(list({ ID: "Nordic", Type: "fund", "Market value": 400 }), "", 0.03, "", "", "", TPT)})`,
]);
