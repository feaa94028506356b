// The table of MCR_TOTAL.
import type { Argument } from "../../cells/argument";
import { AMOUNT } from "../../cells/quantities";
import { names } from "../../cells/tables/layout";
import type { Row } from "../../cells/tables/row";
import { Table } from "../../cells/tables/table";
import type { Regime } from "../../law/regime";
import { readRegime } from "../../law/regimeInput";
import { checkNetVolumes } from "../underwriting/netVolumesInput";
import { SEGMENT_HEADERS, SEGMENT_NAMES, SPLITTING_WORDS } from "../underwriting/segmentColumns";
import { Vocabulary } from "../wordsInput";
import { isLife } from "./mcr";
import type { McrVolume } from "./mcr";

const LAYOUT = {
  required: ["Segment", "Provisions"],
  // S.28.01 has the capital at risk in a column of its own. It is known here only so that it cannot be lost.
  optional: ["Premium", "Capital at risk"],
  defaults: { Premium: "0", "Capital at risk": "0" },
  usualNames: {
    Segment: SEGMENT_HEADERS,
    Provisions: [
      "Net (of reinsurance/SPV) best estimate and TP calculated as a whole",
      ...names("Net best estimate, Net provisions, Net BE, Net BEL, Best estimate, BEL, Provision"),
    ],
    Premium: [
      "Net (of reinsurance) written premiums in the last 12 months",
      ...names(
        "Net written premium, Net written premiums, NWP, Written premium, Written premiums, Net premium, Premiums",
      ),
    ],
    "Capital at risk": names(
      "Net (of reinsurance/SPV) total capital at risk, Net capital at risk, Total capital at risk",
    ),
  },
  hints: { Premium: names("premium, written, nwp"), "Capital at risk": names("at risk, car") },
  neverIgnored: names("whole, provision, best estimate, written"),
  harmless: names("gross, ceded, earned, risk margin"),
  splitBy: SPLITTING_WORDS,
  summed: ["Provisions", "Premium"],
  id: "Segment",
  dropZeroRows: true,
} as const;

const SEGMENT_WORDS = new Vocabulary("segment", {
  "Guaranteed benefits": names("R0210, Obligations with profit participation - guaranteed benefits"),
  "Discretionary benefits": names(
    "R0220, Obligations with profit participation - future discretionary benefits, Future discretionary benefits, FDB",
  ),
  "Unit-linked": names("R0230, Index-linked and unit-linked insurance obligations, Index-linked and unit-linked"),
  "Other life": names("R0240, Other life (re)insurance and health (re)insurance obligations, Other life insurance"),
  "Capital at risk": names(
    "R0250, Total capital at risk for all life (re)insurance obligations, Total capital at risk",
  ),
  ...SEGMENT_NAMES,
});

export function readMcrVolumes(argument: Argument): McrVolume[] {
  const table = new Table(argument, LAYOUT);
  checkNetVolumes(table, ["Provisions", "Premium"]);
  const volumes = table.rows.map(readVolume);
  if (!table.has("Premium") && volumes.some(({ segment }) => !isLife(segment)))
    argument.warn("there is no column Premium, so the non-life segments count by their provisions alone.");
  return volumes;
}

function readVolume(row: Row<(typeof LAYOUT)["required" | "optional"][number]>): McrVolume {
  const segment = row.read("Segment", SEGMENT_WORDS.read);
  const premium = row.optionalNumber("Premium", AMOUNT, 0);
  if (isLife(segment) && premium) row.refuse("a life segment has no premium in the MCR. Clear it.", "Premium");
  if (row.optionalNumber("Capital at risk", AMOUNT))
    row.refuse("give it under Provisions, in a row whose Segment is Capital at risk.", "Capital at risk");
  return { segment, provisions: row.optionalNumber("Provisions", AMOUNT, 0), premium };
}

/** Life's factors are the same in both regimes, so only other business needs one. */
export function readMcrRegime(regime: Argument, volumes: readonly McrVolume[]): Regime {
  const nonLife = volumes.find(
    ({ segment, provisions, premium }) => !isLife(segment) && (provisions > 0 || premium > 0),
  );
  if (nonLife && regime.isOmitted)
    regime.refuse(`it is needed, since the factors of non-life and health change in 2027. Give 2016 or 2027.`);
  return readRegime(regime, "2016");
}
