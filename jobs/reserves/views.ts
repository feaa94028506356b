import type { ResultTable } from "../../src/batch/job";
import { developmentTable } from "../../src/claims/disclosure/development";
import type { DevelopmentInput } from "../../src/claims/disclosure/development";
import { FACTOR_HEADERS, factorColumns } from "../../src/claims/factors/factorsSteps";
import { RESERVE_HEADERS, reserveColumns } from "../../src/claims/reserve/predictionErrorsSteps";
import type { ClaimsRisk } from "../../src/claims/risk/risk";
import { RISK_ITEMS, riskItems } from "../../src/claims/risk/riskSteps";
import { groupBy, pluck, sum } from "../../src/core/arrays";
import { firstDayOf } from "../../src/core/calendarPeriods";
import { isoDate } from "../../src/core/dates";
import type { Value } from "../../src/core/steps";
import { FLOW_HEADERS } from "./columns";
import { flowRows } from "./flows";
import type { Flow } from "./flows";
import type { Valuation, ValuedSegment } from "./valuation";

/** A valuation, and what earlier ones left to it. */
export interface Reserves extends Valuation, Pick<DevelopmentInput, "estimates" | "carryingAmount"> {
  opening: Flow[];
}

export const VIEWS = {
  summary: ({ segments }) => ({
    headers: ["Segment", ...Object.keys(RISK_ITEMS), "Diversification", "Claims provision"],
    rows: segments.map(({ name, risk, diversification, claimsProvision }) => [
      name,
      ...riskItems(risk).map(([, value]) => value),
      diversification,
      claimsProvision ?? "",
    ]),
  }),
  flows: (reserves) => ({ headers: FLOW_HEADERS, rows: flowRows(reserves, reserves.opening) }),
  amounts: (reserves) =>
    byGroup(reserves, ["LIC RA current", "LIC RA past"], (own) => {
      const current = (segment: ValuedSegment): number => currentShare(segment.risk, reserves.start);
      return [
        sum(own.map((segment) => diversified(segment) * current(segment))),
        sum(own.map((segment) => diversified(segment) * (1 - current(segment)))),
      ];
    }),
  balances: (reserves) =>
    byGroup(reserves, ["LIC PV", "LIC RA", "Date"], (own) => [
      sum(own.map(({ risk }) => risk.presentValue)),
      sum(own.map(diversified)),
      isoDate(reserves.end),
    ]),
  origins: (reserves) =>
    bySegment(reserves, RESERVE_HEADERS, ({ projection, errors }) => reserveColumns(projection, errors)),
  factors: (reserves) =>
    bySegment(reserves, FACTOR_HEADERS, ({ projection }) => factorColumns(projection.triangle, projection.factors)),
  "130"({ end, segments, estimates, carryingAmount }) {
    const [headers, ...rows] = developmentTable({
      valuationDate: end,
      segments: pluck(segments, "risk"),
      riskAdjustment: sum(segments.map(diversified)),
      estimates,
      carryingAmount,
    });
    return { headers: headers.map(String), rows };
  },
} satisfies Record<string, (reserves: Reserves) => ResultTable>;

export const VIEW_NAMES = ["summary", "flows", "amounts", "balances", "origins", "factors", "130"] as const;

export function diversified({ risk, diversification }: ValuedSegment): number {
  return risk.riskAdjustment + diversification;
}

/** The share of a risk adjustment that belongs to the period's own claims, by present value. */
function currentShare({ projection: { triangle, origins } }: ClaimsRisk, start: number): number {
  const valueOf = (isCurrent: boolean): number => {
    const own = origins.filter((_, at) => firstDayOf(triangle.origins[at]) > start === isCurrent);
    return Math.max(sum(pluck(own, "presentValue")), 0);
  };
  const current = valueOf(true);
  return current && current / (current + valueOf(false));
}

function byGroup({ segments }: Reserves, headers: string[], cellsOf: (own: ValuedSegment[]) => Value[]): ResultTable {
  const groups = groupBy(segments, ({ group }) => group);
  return { headers: ["Group", ...headers], rows: [...groups].map(([group, own]) => [group, ...cellsOf(own)]) };
}

function bySegment<Header extends string>(
  { segments }: Reserves,
  headers: readonly Header[],
  columnsOf: (risk: ClaimsRisk) => Record<Header, Value[]>,
): ResultTable {
  const rows = segments.flatMap(({ name, risk }) => {
    const columns = columnsOf(risk);
    return columns[headers[0]].map((_, at) => [name, ...headers.map((header) => columns[header][at])]);
  });
  return { headers: ["Segment", ...headers], rows };
}
