// What the segments, and the columns of SCR_PREMIUM_RESERVE's table, are called here and in insurers' systems.
import { names } from "../../cells/tables/layout";
import type { Choices } from "../../cells/values";
import type { SegmentName } from "../../law/parameters/segments";

/** A line of business as the templates word it, directly written or reinsured, with its row of S.28.01. */
function line(code: string, official: string, ...others: string[]): string[] {
  const endings = names(
    "insurance, proportional reinsurance, and proportional reinsurance, insurance and proportional reinsurance",
  );
  return [
    code,
    official,
    ...endings.map((ending) => `${official} ${ending}`),
    `Proportional ${official} reinsurance`,
    ...others,
  ];
}

function nonProportional(code: string, ...lines: string[]): string[] {
  const forms = (each: string): string[] => [`Non-proportional ${each}`, `Non-proportional ${each} reinsurance`];
  return [code, ...lines.flatMap(forms)];
}

export const SEGMENT_NAMES: Choices<SegmentName> = {
  "Motor liability": line("R0050", "Motor vehicle liability", "Motor third-party liability", "MTPL"),
  "Other motor": line("R0060", "Other motor", "Motor other", "Motor own damage"),
  Marine: line("R0070", "Marine, aviation and transport", "Marine, aviation & transport", "MAT"),
  Fire: line("R0080", "Fire and other damage to property", "Fire and other damage", "Fire and property"),
  "General liability": line("R0090", "General liability"),
  Credit: line("R0100", "Credit and suretyship", "Credit & suretyship", "Credit and surety"),
  "Legal expenses": line("R0110", "Legal expenses", "Legal expense"),
  Assistance: line("R0120", "Assistance"),
  Miscellaneous: line("R0130", "Miscellaneous financial loss"),
  "NP casualty": nonProportional("R0150", "casualty"),
  "NP marine": nonProportional("R0160", "marine", "marine, aviation and transport"),
  "NP property": nonProportional("R0170", "property"),
  "Medical expense": line("R0020", "Medical expense", "Medical expenses"),
  "Income protection": line("R0030", "Income protection"),
  "Workers compensation": line("R0040", "Workers compensation"),
  "NP health": nonProportional("R0140", "health"),
};

export const SEGMENT_HEADERS = names("Line of business, LoB, Solvency II line of business, SII LoB, SII segment, Line");
export const SPLITTING_WORDS = names("scenario, quarter, entity, undertaking, currency, ccy, basis");

export const SEGMENT_LAYOUT = {
  required: ["Segment", "Premium", "Reserve"],
  optional: ["Last premium", "Future existing", "Future short", "Future long", "Region", "NP cover", "Reserve factor"],
  defaults: {
    "Last premium": "0",
    "Future existing": "0",
    "Future short": "0",
    "Future long": "0",
    Region: "one region",
    "NP cover": "no",
    "Reserve factor": "the standard one",
  },
  usualNames: {
    Segment: SEGMENT_HEADERS,
    Premium: names(
      "Premium next 12 months, Premiums next 12 months, Net earned premium next 12 months, Earned premium next 12 months, Next premium, Next year premium, Premium next year, Expected premium, Ps, Net premium, Net premiums, Premiums",
    ),
    Reserve: names(
      "Net claims provision, Net claims provisions, Net claims best estimate, Claims provision, Claims provisions, Claims best estimate, Best estimate claims, PCO, Net reserve, Net reserves, Claims reserve, Claims reserves, Reserves, Vres",
    ),
    "Last premium": names(
      "Premium last 12 months, Premiums last 12 months, Net earned premium last 12 months, Earned premium last 12 months, Last year premium, Premium last year, Prior premium, Prior year premium, Premium prior year, Previous premium, Previous year premium, Premium previous year, P last, P last s",
    ),
    "Future existing": names("FP existing, FP existing s, Future premium existing"),
    "Future short": names("FP future short, FP short, Future premium short"),
    "Future long": names("FP future long, FP long, Future premium long"),
    Region: names("Geographical region, Geographic region, Region number, Geographical segment"),
    "NP cover": names("Non-proportional cover, Non-proportional reinsurance, NP reinsurance, XL cover"),
    "Reserve factor": names("ADC factor, ADC adjustment, Adverse development factor"),
  },
  hints: {
    "Last premium": names("last, past, plast, earned"),
    "Future existing": names("existing, fp, future"),
    "Future short": names("short, fp, future"),
    "Future long": names("long, multi-year, fp, future"),
    Region: names("region, zone, geography, geographic"),
    "NP cover": names("np, non-proportional, xl, xol, excess of loss"),
    "Reserve factor": names("adc, adverse, factor"),
  },
  neverIgnored: names("premium, reserve, claims, ibnr, fp, sigma, usp, standard deviation, div"),
  harmless: names("gross, ceded, written, premium provision"),
  splitBy: SPLITTING_WORDS,
  shares: ["Reserve factor"],
  summed: ["Premium", "Reserve", "Last premium", "Future existing", "Future short", "Future long"],
  id: "Segment",
  dropZeroRows: true,
} as const;

export type SegmentColumn = (typeof SEGMENT_LAYOUT)["required" | "optional"][number];
