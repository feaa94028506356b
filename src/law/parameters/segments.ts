// The segments of non-life and NSLT health business: their premium and reserve risk, and their factors in the MCR.
import { LegalMatrix, triangleOf } from "../correlation";
import { carriedOver, confirmed, SHARE, transcribed, unchanged, unconfirmed } from "../regime";
import type { ParameterDefinition } from "../regime";
import { share } from "./percent";

export interface Segment {
  isHealth: boolean;
  premiumSigma: ParameterDefinition;
  reserveSigma: ParameterDefinition;
  mcrProvisions: ParameterDefinition;
  mcrPremium: ParameterDefinition;
}

/** In %: one value for both regimes, or that of 2016 and then that of 2027. */
type Percent = number | [inForce: number, amended: number];
type Figures = [premiumSigma: number, reserveSigma: number, mcrProvisions: Percent, mcrPremium: Percent];

// prettier-ignore
const HEALTH = {
  "Medical expense":      [5,   5.7,  [4.7, 5.4],   4.7],
  "Income protection":    [8.5, 14,   13.1,         [8.5, 8]],
  "Workers compensation": [9.6, 11,   [10.7, 10.3], [7.5, 9]],
  "NP health":            [17,  17,   [18.6, 15.9], 15.9],
} satisfies Record<string, Figures>;

/** In the order of their numbers in Annex II. */
// prettier-ignore
const NON_LIFE = {
  "Motor liability":      [10,  9,    8.5,          9.4],
  "Other motor":          [8,   8,    7.5,          7.5],
  Marine:                 [15,  11,   10.3,         14],
  Fire:                   [8,   10,   9.4,          7.5],
  "General liability":    [14,  11,   10.3,         13.1],
  Credit:                 [19,  17.2, [17.7, 16],   [11.3, 17.7]],
  "Legal expenses":       [8.3, 5.5,  [11.3, 5.2],  [6.6, 7.8]],
  Assistance:             [6.4, 22,   [18.6, 20.3], [8.5, 6]],
  Miscellaneous:          [13,  20,   18.6,         12.2],
  "NP casualty":          [17,  20,   18.6,         15.9],
  "NP marine":            [17,  20,   18.6,         15.9],
  "NP property":          [17,  20,   18.6,         15.9],
} satisfies Record<string, Figures>;

export type SegmentName = keyof typeof HEALTH | keyof typeof NON_LIFE;

function mcrFactor(label: string, percent: Percent): ParameterDefinition {
  const article = "DR Annex XIX";
  if (typeof percent === "number") return unchanged(label, share(percent), article);
  const [inForce, amended] = percent.map(share);
  return {
    label,
    bounds: SHARE,
    provisions: { 2016: confirmed(inForce, article), 2027: unconfirmed(amended, article) },
  };
}

function segment(name: string, [premiumSigma, reserveSigma, mcrProvisions, mcrPremium]: Figures): Segment {
  const isHealth = name in HEALTH;
  const annex = isHealth ? "DR Annex XIV" : "DR Annex II";
  return {
    isHealth,
    premiumSigma: unchanged(`Premium sigma, ${name}`, share(premiumSigma), annex),
    reserveSigma: unchanged(`Reserve sigma, ${name}`, share(reserveSigma), annex),
    mcrProvisions: mcrFactor(`MCR factor on provisions, ${name}`, mcrProvisions),
    mcrPremium: mcrFactor(`MCR factor on premiums, ${name}`, mcrPremium),
  };
}

export const SEGMENTS = Object.fromEntries(
  Object.entries({ ...HEALTH, ...NON_LIFE }).map(([name, figures]) => [name, segment(name, figures)]),
) as Record<SegmentName, Segment>;

/** Those whose premium risk is lowered for non-proportional reinsurance (DR Art. 117(3)). */
export const NP_ADJUSTED: readonly SegmentName[] = ["Motor liability", "Fire", "General liability"];

/** Those that gain nothing from a spread over regions (DR Annex III). From 2027, NP property does. */
export const UNDIVERSIFIED: readonly SegmentName[] = ["Credit", "NP casualty", "NP marine", "NP health"];

export const PREMIUM_RESERVE = {
  multiple: {
    ...unchanged("Premium and reserve, standard deviations", 3, "DR Art. 115, 146"),
    bounds: { min: 0, max: 10 },
  },
  longShare: unchanged("Premium volume, share of future long contracts", 0.3, "DR Art. 116(3), 147(3)"),
  regionalShare: unchanged("Premium and reserve volume, share that regions diversify", 0.25, "DR Art. 116(2), 147(2)"),
  npAdjustment: {
    label: "Premium sigma, adjustment for non-proportional cover",
    bounds: SHARE,
    provisions: { 2016: confirmed(0.8, "DR Art. 117(3)"), 2027: transcribed(0.8, "DR Art. 117(3)") },
  },
  npPropertyByRegion: {
    label: "NP property diversified by region (1 or 0)",
    bounds: { min: 0, max: 1, whole: true },
    provisions: { 2016: confirmed(0, "DR Annex III"), 2027: unconfirmed(1, "DR Annex III") },
  },
} satisfies Record<string, ParameterDefinition>;

/** By number: the later segments with which one correlates at 0.5, rather than 0.25. */
const CLOSE_PAIRS: Record<number, number[] | undefined> = {
  1: [2, 3, 5, 7, 9],
  2: [7, 8, 9],
  3: [8, 9, 11],
  4: [8, 9, 11, 12],
  5: [6, 7, 9, 10],
  6: [7, 9, 10],
  7: [9, 10],
  8: [9, 12],
  9: [11],
};

const NON_LIFE_NAMES = Object.keys(NON_LIFE);
const numberOf = (name: string): number => NON_LIFE_NAMES.indexOf(name) + 1;

export const SEGMENT_CORRELATION = {
  nonLife: new LegalMatrix(
    "Non-life segment",
    triangleOf(NON_LIFE_NAMES, (a, b) => (CLOSE_PAIRS[numberOf(a)]?.includes(numberOf(b)) ? 0.5 : 0.25)),
    (value) => carriedOver(value, "DR Annex IV"),
  ),
  health: new LegalMatrix(
    "Health segment",
    triangleOf(Object.keys(HEALTH), () => 0.5),
    (value) => carriedOver(value, "DR Annex XV"),
  ),
};

export const SEGMENT_PARAMETERS: ParameterDefinition[] = [
  ...Object.values(PREMIUM_RESERVE),
  ...Object.values(SEGMENTS).flatMap(({ premiumSigma, reserveSigma }) => [premiumSigma, reserveSigma]),
  ...Object.values(SEGMENT_CORRELATION).flatMap(({ parameters }) => parameters),
  ...Object.values(SEGMENTS).flatMap(({ mcrProvisions, mcrPremium }) => [mcrProvisions, mcrPremium]),
];
