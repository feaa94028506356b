// The market risk parameters of further asset classes: infrastructure, participations, regions, CDS and pegged currencies.
import { confirmed, inBoth, SHARE, unchanged, unconfirmed } from "../regime";
import type { ParameterDefinition } from "../regime";
import { ASSET_SPREAD_PARAMETERS } from "./assetsSpread";
import { presumedUnchanged } from "./spread";

export const SPECIAL_EQUITY = {
  strategic: unchanged("Equity strategic", 0.22, "DR Art. 169"),
  infrastructure: unchanged("Equity infrastructure", 0.3, "DR Art. 169(3)"),
  infrastructureShare: unchanged("Equity infrastructure, share of the symmetric adjustment", 0.77, "DR Art. 169(3)"),
  infrastructureCorporate: unchanged("Equity infrastructure corporate", 0.36, "DR Art. 169(4)"),
  infrastructureCorporateShare: unchanged(
    "Equity infrastructure corporate, share of the symmetric adjustment",
    0.92,
    "DR Art. 169(4)",
  ),
};

/** The share of itself by which a credit derivative's spread falls. */
export const NARROWING = presumedUnchanged("Credit derivative narrowing", 0.75, "DR Art. 179(1)");

export const REGIONAL_FACTOR: ParameterDefinition = {
  label: "Concentration factor, unlisted regions",
  bounds: SHARE,
  provisions: inBoth(unconfirmed(0.12, "DR Art. 187(4a)")),
};

/** In percent, either way round. */
const PEGGED: Record<string, Record<string, number>> = {
  EUR: { DKK: 0.39, BGN: 1.81, XOF: 2.18, XAF: 1.96, KMF: 2 },
  DKK: { BGN: 2.24, XOF: 2.62, XAF: 2.4, KMF: 2.44 },
  BGN: { XOF: 4.06, XAF: 3.85, KMF: 3.89 },
  XOF: { XAF: 4.23, KMF: 4.27 },
  XAF: { KMF: 4.04 },
};

const PEGS = new Map(
  Object.entries(PEGGED).flatMap(([first, others]) =>
    Object.entries(others).map(([second, percent]): [string, ParameterDefinition] => [
      first + second,
      presumedUnchanged(
        `Currency shock, ${first} and ${second}`,
        Number(`${percent}e-2`),
        "Implementing Regulation 2015/2017",
      ),
    ]),
  ),
);

/** The lower shock between two currencies that are pegged to the euro, or are it (DR Art. 188(5)). */
export function pegBetween(first: string, second: string): ParameterDefinition | undefined {
  return PEGS.get(first + second) ?? PEGS.get(second + first);
}

/** Whether interest losses in the euro and in a reporting currency that is pegged to it are added before the floor. */
export const JOINT_INTEREST: ParameterDefinition = {
  label: "Interest joint with the euro (1 or 0)",
  bounds: { min: 0, max: 1, whole: true },
  provisions: {
    2016: confirmed(0, "DR Art. 165"),
    2027: unconfirmed(0, "Regulation 2026/269, recital 21"),
  },
};

export const ASSET_PARAMETERS: ParameterDefinition[] = [
  ...Object.values(SPECIAL_EQUITY),
  NARROWING,
  REGIONAL_FACTOR,
  ...PEGS.values(),
  ...ASSET_SPREAD_PARAMETERS,
  JOINT_INTEREST,
];
