// The arguments that the CLAIMS_ functions share.
import type { Argument } from "../cells/argument";
import { readCurve } from "../curves/curveInput";
import { EXCLUSIONS, ORIGINS } from "./assumptionColumns";
import type { Assumptions } from "./assumptions";
import { exclusionsIn, optionalRows, priorsIn, readSelections } from "./assumptionsInput";
import { project } from "./reserve/projection";
import type { Projection } from "./reserve/projection";
import { readClaimsSettings } from "./settingsInput";
import { readValuationDate } from "./triangle/axesInput";
import type { Triangle } from "./triangle/triangle";
import { readTriangle } from "./triangle/triangleInput";

type ClaimsArguments = Record<"triangle" | "valuation_date" | "settings" | "selections" | "exclusions", Argument> &
  Partial<Record<"origins" | "curve", Argument>>;

export function readClaims(args: ClaimsArguments): { triangle: Triangle; assumptions: Assumptions } {
  const valuationDate = readValuationDate(args.valuation_date);
  const settings = readClaimsSettings(args.settings);
  const triangle = readTriangle(args.triangle, valuationDate, settings.isIncremental);
  const assumptions = {
    settings,
    selections: readSelections(args.selections, triangle),
    exclusions: exclusionsIn(optionalRows(args.exclusions, EXCLUSIONS), triangle),
    priors: priorsIn(args.origins ? optionalRows(args.origins, ORIGINS) : [], triangle),
  };
  return { triangle, assumptions };
}

export function readProjection(args: ClaimsArguments): Projection {
  const { triangle, assumptions } = readClaims(args);
  return project(triangle, assumptions, args.curve && !args.curve.isOmitted ? readCurve(args.curve) : undefined);
}
