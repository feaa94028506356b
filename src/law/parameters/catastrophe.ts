// The factors of non-life and health catastrophe risk: DR Art. 119-135 and 160-163.
import { LegalMatrix } from "../correlation";
import { carriedOver, confirmed, unchanged, unconfirmed } from "../regime";
import type { ParameterDefinition } from "../regime";
import { share } from "./percent";

/** A multiple, which may be above 1. */
function factor(label: string, value: number, article: string): ParameterDefinition {
  return { label, bounds: { above: 0, max: 10, fraction: true }, provisions: carriedOver(value, article) };
}

function mapped<Key extends string, From>(
  figures: Record<Key, From>,
  define: (figure: From, key: Key) => ParameterDefinition,
): Record<Key, ParameterDefinition> {
  const keys = Object.keys(figures) as Key[];
  return Object.fromEntries(keys.map((key) => [key, define(figures[key], key)])) as Record<Key, ParameterDefinition>;
}

function scenarios(peril: string, article: string, a: number[], b: number[]): ParameterDefinition[][] {
  return Object.entries({ A: a, B: b }).map(([scenario, percents]) =>
    percents.map((percent, at) => unchanged(`${peril} scenario ${scenario} event ${at + 1}`, share(percent), article)),
  );
}

/** Two scenarios of two events each, as shares of a region's specified loss. */
export const PERIL_SCENARIOS = {
  Windstorm: scenarios("Windstorm", "DR Art. 121(3), (4)", [80, 40], [100, 20]),
  Flood: scenarios("Flood", "DR Art. 123(3), (4)", [65, 45], [100, 10]),
  Hail: scenarios("Hail", "DR Art. 124(3), (4)", [70, 50], [100, 20]),
};

export const NP_PROPERTY = {
  factor: factor("NP property CAT factor", 2.5, "DR Art. 127(2)"),
  regionalShare: unchanged("NP property CAT regional share", 0.5, "DR Art. 127(2)"),
};

const MOTOR_ARTICLE = "DR Art. 129(1)";

function motorEuros(label: string, inForce: number, amended: number): ParameterDefinition {
  const provisions = { 2016: confirmed(inForce, MOTOR_ARTICLE), 2027: unconfirmed(amended, MOTOR_ARTICLE) };
  return { label, bounds: { min: 0, max: 1e12 }, provisions };
}

export const MOTOR = {
  leastLoss: motorEuros("Motor CAT least loss", 6_000_000, 6_000_000),
  lossFactor: motorEuros("Motor CAT loss factor", 50_000, 50_000),
  /** Vehicles insured up to this limit count for less, once there are many. */
  policyLimit: motorEuros("Motor CAT policy limit", 24_000_000, 32_400_000),
  limitedWeight: unchanged("Motor CAT weight of further limited vehicles", 0.05, MOTOR_ARTICLE),
  countedInFull: {
    label: "Motor CAT limited vehicles counted in full",
    bounds: { min: 0, max: 1e9 },
    provisions: carriedOver(20_000, MOTOR_ARTICLE),
  },
};

export const LIABILITY_FACTORS = mapped(
  { "Liability 1": 100, "Liability 2": 160, "Liability 3": 160, "Liability 4": 100, "Liability 5": 210 },
  (percent, group) => factor(`${group} CAT factor`, share(percent), "DR Annex XI"),
);

/** A claim is at most this multiple of the largest limit of indemnity. */
export const LIABILITY_CLAIM = factor("Liability CAT claim over limit", 1.15, "DR Art. 133(3)");

export const LIABILITY_CORRELATION = new LegalMatrix(
  "Liability CAT",
  // prettier-ignore
  {
    "Liability 1": [],
    "Liability 2": [0],
    "Liability 3": [0.5,  0],
    "Liability 4": [0.25, 0.25, 0.25],
    "Liability 5": [0.5,  0.5,  0.5,  0.5],
  },
  (value) => carriedOver(value, "DR Annex XI"),
);

export const CREDIT_FACTORS = {
  "Credit default": unchanged("Credit CAT loss given default", 0.1, "DR Art. 134(2)"),
  "Credit recession": factor("Credit CAT recession factor", 1, "DR Art. 134"),
};

export const OTHER_FACTORS = mapped(
  { "Other 1": 100, "Other 2": 250, "Other 3": 40, "Other 4": 250, "Other 5": 250 },
  (percent, group) => factor(`${group} CAT factor`, share(percent), "DR Annex XII"),
);

/** Of the people in an accident, the share who claim each benefit. Temporary disability lasts twelve months. */
export const ACCIDENT_EVENTS = mapped({ death: 10, permanent: 3.5, temporary: 16.5, medical: 30 }, (percent, event) =>
  unchanged(`Accident share ${event}`, share(percent), "DR Annex XVI"),
);

/** The share of a country's people whom a mass accident strikes. */
export const MASS_ACCIDENT_RATIOS: Readonly<Record<string, ParameterDefinition>> = mapped(
  // prettier-ignore
  {
    AT: 0.3,  BE: 0.25, BG: 0.3,  CH: 0.25, CY: 1.3,  CZ: 0.1,  DE: 0.05, DK: 0.35, EE: 0.45, ES: 0.1,  FI: 0.35,
    FR: 0.05, GB: 0.05, GR: 0.3,  HR: 0.4,  HU: 0.15, IE: 0.95, IS: 2.45, IT: 0.05, LT: 0.2,  LU: 1.05, LV: 0.2,
    MT: 2.15, NL: 0.15, NO: 0.25, PL: 0.1,  PT: 0.3,  RO: 0.15, SE: 0.25, SI: 0.4,  SK: 0.3,
  },
  (percent, country) => unchanged(`Mass accident ratio ${country}`, share(percent), "DR Annex XVI"),
);

/** Annex XVI counts Monaco and Andorra with France, and San Marino and the Vatican with Italy. */
export const MASS_ACCIDENT_NEIGHBOURS: Readonly<Record<string, string>> = { MC: "FR", AD: "FR", SM: "IT", VA: "IT" };

export const PANDEMIC = {
  income: unchanged("Pandemic income protection factor", 0.000075, "DR Art. 163(1)"),
  /** The share of the insured who fall ill. */
  medical: unchanged("Pandemic medical expense factor", 0.4, "DR Art. 163(1)"),
};

/** Of those who fall ill in a pandemic, the share who take each kind of care. */
export const PANDEMIC_CARE = mapped({ hospital: 1, consultation: 20, "no care": 79 }, (percent, care) =>
  unchanged(`Pandemic share ${care}`, share(percent), "DR Annex XVI"),
);

export const CATASTROPHE_PARAMETERS: ParameterDefinition[] = [
  ...Object.values(PERIL_SCENARIOS).flat(2),
  ...[NP_PROPERTY, MOTOR, LIABILITY_FACTORS].flatMap((named) => Object.values(named)),
  LIABILITY_CLAIM,
  ...LIABILITY_CORRELATION.parameters,
  ...[CREDIT_FACTORS, OTHER_FACTORS, ACCIDENT_EVENTS, MASS_ACCIDENT_RATIOS, PANDEMIC, PANDEMIC_CARE].flatMap((named) =>
    Object.values(named),
  ),
];
