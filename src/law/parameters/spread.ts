import { confirmed, SHARE, unchanged, unconfirmed } from "../regime";
import type { ParameterDefinition } from "../regime";
import { share } from "./percent";

/** A share that was read in the text in force, where no source shows what 2027 does to it. */
export function presumedUnchanged(label: string, value: number, article: string): ParameterDefinition {
  return { label, bounds: SHARE, provisions: { 2016: confirmed(value, article), 2027: unconfirmed(value, article) } };
}

/** Above `start` years of duration, the stress is base + slope × (duration − start). */
interface Band {
  start: number;
  base: ParameterDefinition;
  slope: ParameterDefinition;
}

export interface SpreadTable {
  title: string;
  bands: Band[];
}

const RATED = "DR Art. 176(3)";
const UNRATED = "DR Art. 176(4)";
const COVERED = "DR Art. 180(1)";
const SOVEREIGN = "DR Art. 180(3)";

/** Each band as start, base in %, slope in %. */
function spreadTable(title: string, article: string, ...bands: [number, number, number][]): SpreadTable {
  const parameter = article === COVERED ? presumedUnchanged : unchanged;
  return {
    title,
    bands: bands.map(([start, base, slope]) => ({
      start,
      base: parameter(`Spread ${title}, from ${start} years, base`, share(base), article),
      slope: parameter(`Spread ${title}, from ${start} years, slope`, share(slope), article),
    })),
  };
}

/** By credit quality step; the last table of a list serves the steps after it too. The sovereign tables start at step 2. */
// prettier-ignore
export const SPREAD_TABLES = {
  corporate: [
    spreadTable("CQS 0", RATED, [0, 0, 0.9], [5, 4.5, 0.5], [10, 7, 0.5], [15, 9.5, 0.5], [20, 12, 0.5]),
    spreadTable("CQS 1", RATED, [0, 0, 1.1], [5, 5.5, 0.6], [10, 8.5, 0.5], [15, 11, 0.5], [20, 13.5, 0.5]),
    spreadTable("CQS 2", RATED, [0, 0, 1.4], [5, 7, 0.7], [10, 10.5, 0.5], [15, 13, 0.5], [20, 15.5, 0.5]),
    spreadTable("CQS 3", RATED, [0, 0, 2.5], [5, 12.5, 1.5], [10, 20, 1], [15, 25, 1], [20, 30, 0.5]),
    spreadTable("CQS 4", RATED, [0, 0, 4.5], [5, 22.5, 2.5], [10, 35, 1.8], [15, 44, 0.5], [20, 46.6, 0.5]),
    spreadTable("CQS 5 and 6", RATED, [0, 0, 7.5], [5, 37.5, 4.2], [10, 58.5, 0.5], [15, 61, 0.5], [20, 63.5, 0.5]),
  ],
  unrated: [spreadTable("unrated", UNRATED, [0, 0, 3], [5, 15, 1.7], [10, 23.5, 1.2], [20, 35.5, 0.5])],
  covered: [
    spreadTable("covered CQS 0", COVERED, [0, 0, 0.7], [5, 3.5, 0.5]),
    spreadTable("covered CQS 1", COVERED, [0, 0, 0.9], [5, 4.5, 0.5]),
  ],
  sovereign: [
    spreadTable("sovereign CQS 2", SOVEREIGN, [0, 0, 1.1], [5, 5.5, 0.6], [10, 8.4, 0.5], [15, 10.9, 0.5], [20, 13.4, 0.5]),
    spreadTable("sovereign CQS 3", SOVEREIGN, [0, 0, 1.4], [5, 7, 0.7], [10, 10.5, 0.5], [15, 13, 0.5], [20, 15.5, 0.5]),
    spreadTable("sovereign CQS 4", SOVEREIGN, [0, 0, 2.5], [5, 12.5, 1.5], [10, 20, 1], [15, 25, 1], [20, 30, 0.5]),
    spreadTable("sovereign CQS 5 and 6", SOVEREIGN, [0, 0, 4.5], [5, 22.5, 2.5], [10, 35, 1.8], [15, 44, 0.5], [20, 46.5, 0.5]),
  ],
};

export const LEAST_DURATION: ParameterDefinition = {
  ...unchanged("Spread least duration", 1, "DR Art. 176(2)"),
  bounds: { min: 0.01, max: 5 },
};

/** The widening of a credit derivative's spread, for steps 0 to 6 and then unrated. */
export const WIDENING = [0.013, 0.015, 0.026, 0.045, 0.084, 0.162, 0.162, 0.05].map((value, step) =>
  presumedUnchanged(`Credit derivative widening, ${step < 7 ? `CQS ${step}` : "unrated"}`, value, "DR Art. 179"),
);

export const SPREAD_PARAMETERS = [
  LEAST_DURATION,
  ...Object.values(SPREAD_TABLES)
    .flat()
    .flatMap(({ bands }) => bands.flatMap(({ base, slope }) => [base, slope])),
  ...WIDENING,
];
