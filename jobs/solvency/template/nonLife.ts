// An invented non-life insurer, in thousands of euros: motor, fire and medical expenses, with two reinsurers.
import { QUOTES, TEMPLATE_DATE } from "./market";
import { bond, cash, share, stateBond, tableOf } from "./rows";
import type { Entry, SampleInsurer } from "./rows";

function provision(Line: string, Provision: string, amounts: readonly number[], cededShare: number): Entry[] {
  return amounts.map((Amount, at) => ({
    Line,
    Provision,
    Year: at + 1,
    Amount,
    Ceded: Math.round(cededShare * Amount),
  }));
}

export const NON_LIFE_INSURER: SampleInsurer = {
  settings: Object.entries({
    "Valuation date": TEMPLATE_DATE,
    Currency: "EUR",
    Euro: 0.001,
    "MCR floor": 4000,
    "Tax rate": 0.2,
    "Tax net assets": 17_000,
    "Symmetric adjustment": 0.03,
    Timing: "middle",
    "Non-life lapse": 300,
    "Health lapse": 40,
  }),
  assets: tableOf(
    stateBond("G1", "Germany", "DE", "AAA", 22_000, "2029-02-15", 0.025, 100.9),
    bond("C1", "Ash Water", "A", 2000, "2030-05-01", 0.03, 99.5),
    bond("C2", "Elm Rail", "BBB", 1500, "2028-09-30", 0.035, 101.1),
    bond("C3", "Rowan Pharma", "AA", 2500, "2029-11-20", 0.0275, 99.8),
    stateBond("G2", "France", "FR", "AA", 14_000, "2027-05-25", 0.02, 99.4),
    share("E1", "Fir Foods", "FR", 1200),
    share("E2", "Hazel Software", "NL", 1000),
    { ID: "P1", Type: "property", Issuer: "Mill Lane", "Market value": 3000 },
    cash("K1", "Oak Bank", "A", 5000),
  ),
  liabilities: tableOf(
    ...provision("Motor liability", "claims", [12_000, 8000, 5000, 3000], 0.25),
    ...provision("Motor liability", "premium", [2500, 1500], 0),
    ...provision("Fire", "claims", [5000, 1000], 0.3),
    ...provision("Fire", "premium", [1800], 0),
    ...provision("Medical expense", "claims", [900], 0),
    ...provision("Medical expense", "premium", [300], 0),
  ),
  volumes: [
    ["Segment", "Premium", "Last premium", "Existing premium", "Written", "Gross earned", "Gross prior", "NP cover"],
    ["Motor liability", 15_000, 14_400, 7000, 14_800, 19_200, 18_000, "yes"],
    ["Fire", 7000, 7350, 3000, 7200, 10_500, 8000, "yes"],
    ["Medical expense", 3000, 2900, 1000, 2950, 2900, 2800, null],
  ],
  counterparties: [
    ["Counterparty", "Type", "Value", "Rating", "Share"],
    ["Pine Re", "reinsurance", 400, "AA", 0.7],
    ["Larch Re", "reinsurance", 0, "BBB", 0.3],
    ["Policyholders", "receivable", 2500, null, null],
  ],
  catastrophe: tableOf(
    { Risk: "Windstorm", Amount: 15_000, Retention: 1500, Cover: 14_000 },
    { Risk: "Fire", Amount: 8000, Retention: 1000 },
    { Risk: "Motor", Amount: 50_000, Retention: 1200 },
    { Risk: "Pandemic", Event: "hospital", Amount: 60_000 },
  ),
  other: Object.entries({ "Initial funds": 8000, "Tier 1 restricted": 2000, R0030: 200, R0820: 2200 }),
  quotes: QUOTES,
  scenarios: tableOf({ Scenario: "Inflation", Rates: 0.01, Reserves: 0.1 }, { Scenario: "Storm", Loss: 5000 }),
};
