// A large invented life insurer, as a folder of CSV files, and a workbook in EIOPA's layout.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";

const csv = (rows) => rows.map((row) => row.join(",")).join("\n");
const upTo = (count) => Array.from({ length: count }, (_, at) => at);

/** Repeatable, and scattered enough: the fractional parts of multiples of the golden ratio. */
const scattered = (at) => (at * 0.618_033_988_75) % 1;

export const POSITIONS = 5000;
export const FUNDS = 20;
export const ROWS_OF_RUNS = 200_000;
const ROWS_A_FUND = 200;
const YEARS = 50;

// Each multiplies the benefits, and the bonuses.
const RUNS = {
  Base: [1, 1],
  Mortality: [1.004, 1],
  Longevity: [1.03, 0.97],
  Disability: [1.002, 1],
  "Lapse up": [1.005, 1],
  "Lapse down": [1.02, 0.95],
  "Mass lapse": [1.01, 0.95],
  Expenses: [1.01, 0.98],
  Revision: [1.001, 1],
  CAT: [1.001, 1],
  "Interest up": [1, 1.2],
  "Interest down": [1, 0.8],
  "Equity type 1": [1, 0.8],
  "Equity type 2": [1, 0.97],
  Property: [1, 0.95],
  Spread: [1, 0.8],
};

const ASSET_HEADERS =
  "ID,Type,Issuer,Sector,Rating,Country,Currency,Notional,Maturity,Coupon,Frequency,Price,Market value".split(",");

/** Mostly priced bonds, with floaters, shares, property, cash, and swaps with 25 banks for each 5,000 positions. */
function position(id, at, size) {
  const issuer = `Issuer ${Math.floor(scattered(at) * 800 * size)}`;
  const bank = `Bank ${Math.floor(at / 50) % (25 * size)}`;
  const maturity = `${2027 + Math.floor(scattered(3 * at) * 28)}-${String(1 + (at % 12)).padStart(2, "0")}-15`;
  const price = (90 + 15 * scattered(7 * at)).toFixed(2);
  const kind = at % 50;
  if (kind === 0) return [id, "swap", bank, "", "A", "", "EUR", 1000, maturity, 0.028, 1, "", ""];
  if (kind === 1) return [id, "cash", bank, "", "A", "", "EUR", "", "", "", "", "", 1000];
  if (kind === 2) return [id, "property", id, "", "", "DE", "EUR", "", "", "", "", "", 1500];
  if (kind < 8) return [id, "equity", issuer, "", "", "US", "USD", "", "", "", "", "", 1000];
  if (kind < 11) return [id, "floater", issuer, "", "A", "FR", "EUR", 1000, maturity, 0.008, 4, price, ""];
  if (kind < 25) return [id, "fixed", "Germany", "government", "AAA", "DE", "EUR", 1000, maturity, 0.025, 1, price, ""];
  return [
    id,
    "fixed",
    issuer,
    "",
    ["AA", "A", "BBB"][at % 3],
    "NL",
    "EUR",
    1000,
    maturity,
    0.035,
    1 + (at % 2),
    price,
    "",
  ];
}

function liabilities(size) {
  const lines = ["Group,Line,Run,Year,Premiums,Claims,Expenses,Discretionary"];
  for (const group of upTo((size * ROWS_OF_RUNS) / Object.keys(RUNS).length / YEARS)) {
    for (const [run, [benefits, bonuses]] of Object.entries(RUNS)) {
      for (let year = 1; year <= YEARS; year++) {
        const inForce = (0.7 + 0.6 * scattered(group)) * 0.95 ** year;
        const amounts = [200, 1500 * benefits, 60, 200 * bonuses].map((amount) => (amount * inForce).toFixed(2));
        lines.push(`Group ${group},With-profit,${run},${year},${amounts}`);
      }
    }
  }
  return lines.join("\n");
}

/** `size` multiplies the positions, the funds and the rows of runs. */
export function writeInsurer(folder, date, size) {
  const funds = upTo(FUNDS * size).map((at) => `F${at}`);
  const held = funds.map((id) => [id, "fund", "", "", "", "", "EUR", "", "", "", "", "", 30_000]);
  const sheets = {
    settings: csv([
      ["Valuation date", date],
      ["MCR floor", 4000],
      ["Tax rate", 0.25],
      ["Tax net assets", 700_000 * size],
      ["Symmetric adjustment", 0.03],
      ["Runs regime", 2016],
      ["Timing", "middle"],
      ["VA", "yes"],
      ["VA 2027", 0.003],
    ]),
    assets: csv([
      ASSET_HEADERS,
      ...upTo(POSITIONS * size - funds.length).map((at) => position(`P${at}`, at, size)),
      ...held,
    ]),
    funds: csv([
      ["Fund", ...ASSET_HEADERS],
      ...funds.flatMap((fund, index) =>
        upTo(ROWS_A_FUND).map((at) => [fund, ...position(`${fund}-${at}`, index * ROWS_A_FUND + at, size)]),
      ),
    ]),
    liabilities: liabilities(size),
    volumes: `Line,Gross earned,Gross prior,Capital at risk\nWith-profit,${50_000 * size},${48_000 * size},0`,
    counterparties: "Counterparty,Type,Value\nPolicyholders,receivable,5000",
    other: `Share capital,100000\nR0840,${20_000 * size}`,
    // Each reaches the target late, so that its search is a long one.
    scenarios: csv([
      ["Scenario", "Rates", "Government spreads", "Corporate spreads", "Equity", "Property", "Currency", "Longevity"],
      ["Slump", -0.001, "", 0.002, -0.05, -0.03, "", ""],
      ["Credit", "", 0.002, 0.003, "", "", "", ""],
      ["Inflation", 0.001, 0.001, 0.002, -0.03, "", "", ""],
      ["Long lives", -0.001, "", 0.001, "", "", "", 0.6],
      ["Weak dollar", "", 0.001, 0.002, -0.05, "", -0.05, ""],
    ]),
  };
  mkdirSync(folder);
  for (const [name, text] of Object.entries(sheets)) writeFileSync(join(folder, `${name}.csv`), text);
}

export function writeCurves(file, date) {
  const stamp = date.split("-").reverse().join("_");
  const sheet = (va) => [
    ["", "Euro", "United States"],
    ["", `EUR_${stamp}_SWP`, `US_${stamp}_SWP`],
    ["Coupon_freq", 1, 1],
    ["LLP", 20, 30],
    ["Convergence", 40, 40],
    ["UFR", 3.3, 3.3],
    ["VA", va, va],
    ...upTo(150).map((at) => [
      at + 1,
      ...[0.022, 0.04].map((short) => 0.033 + (short + va / 10_000 - 0.033) / (1 + at / 40)),
    ]),
  ];
  const cell = (value) =>
    typeof value === "number" ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const xml = (rows) =>
    `<worksheet><sheetData>${rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("")}</sheetData></worksheet>`;
  const kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const related = (id, type, target) => `<Relationship Id="${id}" Type="${kind}/${type}" Target="${target}"/>`;
  const parts = {
    "_rels/.rels": `<Relationships>${related("book", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook xmlns:r="${kind}"><sheets><sheet name="RFR_spot_no_VA" r:id="a"/><sheet name="RFR_spot_with_VA" r:id="b"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${related("a", "worksheet", "a.xml")}${related("b", "worksheet", "b.xml")}</Relationships>`,
    "xl/a.xml": xml(sheet(0)),
    "xl/b.xml": xml(sheet(20)),
  };
  writeFileSync(file, zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)]))));
}
