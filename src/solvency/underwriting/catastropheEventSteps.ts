// The workings from the rows of a table of exposures to each event's loss, before and after reinsurance.
import { groupBy, oneTo, pluck, sum } from "../../core/arrays";
import { column, constantColumn } from "../../core/steps";
import type { Step } from "../../core/steps";
import { camelCase } from "../../core/text";
import type { Workings } from "../../core/workings";
import { LIABILITY_CLAIM, LIABILITY_FACTORS, MOTOR, NP_PROPERTY } from "../../law/parameters/catastrophe";
import type { ParameterDefinition, Regime } from "../../law/regime";
import { explainParameters } from "../../law/regimeSteps";
import { factorsOf, limitedVehicles, regionalFactor, scenariosOf, weightedAmount } from "./catastropheEvents";
import type { CatastropheEvent, Exposure, Terms } from "./catastropheEvents";
import { TERM_HEADERS } from "./catastrophe";

const nameOf = ({ label }: ParameterDefinition): string => camelCase(label);

/** Leaves the columns `before.event` and `after.event`. */
export function explainEvents(w: Workings, events: readonly CatastropheEvent[], regime: Regime, euro: number): void {
  const factors = new Set(
    events.flatMap(({ risk, exposures }) => [...exposures.flatMap(factorsOf), ...(scenariosOf(risk)?.flat() ?? [])]),
  );
  for (const factor of factors) w.parameter(nameOf(factor), regime.parameter(factor));
  w.section("Events");
  const rows = explainRows(w, events, regime);
  for (const [at, { risk, exposures }] of events.entries()) {
    if (risk === "Motor") explainVehicles(w, at + 1, exposures, regime, euro);
    if (risk === "NP property") explainRegions(w, rows, exposures, regime);
  }
  explainLosses(w, events, regime);
  explainReinsurance(w, events);
}

function labelOf({ risk, exposures }: CatastropheEvent): string {
  const [{ name, country }] = exposures;
  const detail = country ?? (exposures.length === 1 ? name : undefined);
  return detail ? `${risk}, ${detail}` : risk;
}

/** Gives the exposure in each row of the table, if it has one. */
function explainRows(w: Workings, events: readonly CatastropheEvent[], regime: Regime): (Exposure | undefined)[] {
  const rowCount = w.steps.find(({ name }) => name === "exposures.risk")?.rows ?? 0;
  const placed = new Map(
    events.flatMap(({ exposures }, at) => exposures.map((exposure) => [exposure.index, { exposure, event: at + 1 }])),
  );
  const found = oneTo(rowCount).map((row) => placed.get(row - 1));
  const rows = found.map((each) => each?.exposure);
  function weighted(row: number): string {
    const exposure = rows[row - 1];
    return exposure ? ["exposures.amount[i]", ...factorsOf(exposure).map(nameOf)].join(" * ") : "0";
  }
  w.table("Each row", [
    constantColumn(
      "inEvent",
      "Event's number",
      found.map((each) => each?.event ?? 0),
    ),
    column(
      "weighted",
      "Amount times its factors",
      weighted,
      rows.map((row) => (row ? weightedAmount(row, regime) : 0)),
    ),
  ]);
  return rows;
}

function explainVehicles(w: Workings, event: number, motor: readonly Exposure[], regime: Regime, euro: number): void {
  explainParameters(w, regime, MOTOR);
  const limited = limitedVehicles(motor, regime, euro);
  const isLimited = `(inEvent = ${event}) * (exposures.limit > 0) * (ROUND(exposures.limit / euro, 4) <= policyLimit)`;
  const formula = w.has("exposures.limit") ? `SUMPRODUCT(${isLimited} * weighted)` : "0";
  w.step("limited", "Vehicles with a limit up to the law's", formula, limited, "DR Art. 129(1)");
  w.step(
    "unlimited",
    "Other vehicles",
    `SUMIF(inEvent, ${event}, weighted) - limited`,
    sum(pluck(motor, "amount")) - limited,
  );
}

function explainRegions(
  w: Workings,
  rows: readonly (Exposure | undefined)[],
  own: readonly Exposure[],
  regime: Regime,
): void {
  explainParameters(w, regime, { npFactor: NP_PROPERTY.factor, regionalShare: NP_PROPERTY.regionalShare });
  const regions = groupBy(own, ({ region }) => region);
  if (regions.has(undefined)) return w.constant("div", "DIV, without regions", 1, "DR Annex III");
  const names = [...regions.keys()];
  const numbers = rows.map((row) => (row?.risk === "NP property" ? names.indexOf(row.region) + 1 : 0));
  w.table("Regions of NP property", [constantColumn("inRegion", "Region's number", numbers)]);
  const premiums = [...regions.values()].map((members) => sum(pluck(members, "amount")));
  w.table(
    "By region",
    [column("regional", "Premium", "SUMIF(inRegion, i, weighted)", premiums)],
    names.map((name) => `Region ${name}`),
  );
  w.step("div", "DIV", "SUMSQ(regional) / SUM(regional) ^ 2", regionalFactor(own), "DR Annex III");
}

function explainLosses(w: Workings, events: readonly CatastropheEvent[], regime: Regime): void {
  /** The largest of a column over an event's rows. */
  function largestOf(name: string, row: number): string {
    const [{ index }, second] = events[row - 1].exposures;
    if (!w.has(`exposures.${name}`)) return "0";
    return second ? `SUMPRODUCT(MAX((inEvent = i) * exposures.${name}))` : `exposures.${name}[${index + 1}]`;
  }
  function loss(row: number): string {
    const { risk, exposures } = events[row - 1];
    const total = exposures.length > 1 ? "SUMIF(inEvent, i, weighted)" : `weighted[${exposures[0].index + 1}]`;
    const vehicles = "unlimited + limitedWeight * limited + (1 - limitedWeight) * MIN(limited, countedInFull)";
    if (risk === "Motor") return `euro * MAX(leastLoss, lossFactor * SQRT(${vehicles}))`;
    return risk === "NP property" ? `npFactor * (1 - regionalShare + regionalShare * div) * ${total}` : total;
  }
  const isSplit = ({ risk }: CatastropheEvent): boolean => risk in LIABILITY_FACTORS && w.has("exposures.limit");
  function claims(row: number): string {
    if (!isSplit(events[row - 1])) return "1";
    const count = `1 + INT(ROUND(loss[i] / (claimOverLimit * ${largestOf("limit", row)}), 10))`;
    return `IF(SUMPRODUCT((inEvent = i) * (exposures.limit = 0)) > 0, 1, ${count})`;
  }
  const term = (name: keyof Terms): Step =>
    column(
      name,
      TERM_HEADERS[name],
      (row) => largestOf(name, row),
      events.map(({ terms }) => terms[name]),
    );
  if (events.some(isSplit)) explainParameters(w, regime, { claimOverLimit: LIABILITY_CLAIM });
  w.table(
    "Each event",
    [
      column("loss", "Loss", loss, pluck(events, "loss"), "DR Art. 121-135, 161-163"),
      column("claims", "Equal claims", claims, pluck(events, "claims"), "DR Art. 133(3)"),
      ...(Object.keys(TERM_HEADERS) as (keyof Terms)[]).map(term),
    ],
    events.map(labelOf),
  );
}

function explainReinsurance(w: Workings, events: readonly CatastropheEvent[]): void {
  const rows: { event: number; share?: ParameterDefinition; label: string }[] = [];
  /** For each event, the rows of each of its scenarios. */
  const spans = events.map((event, at) =>
    event.scenarios.map((strikes, scenario) => {
      const shares = scenariosOf(event.risk)?.[scenario];
      for (const strike of strikes.keys()) {
        const which = shares ? ` ${"AB"[scenario]}${strike + 1}` : "";
        rows.push({ event: at + 1, share: shares?.[strike], label: labelOf(event) + which });
      }
      return `[${rows.length - strikes.length + 1}:${rows.length}]`;
    }),
  );
  const claims = events.flatMap(({ scenarios }) => scenarios.flat());
  /** In `formula`, [e] is the claim's event. */
  const ofEvent =
    (formula: string) =>
    (row: number): string =>
      formula.replaceAll("[e]", `[${rows[row - 1].event}]`);
  function gross(row: number): string {
    const { share } = rows[row - 1];
    return ofEvent(share ? `${nameOf(share)} * loss[e]` : "loss[e] / claims[e]")(row);
  }
  const excess = "MAX(kept[i] - retention[e], 0)";
  const recovered = `IF(cover[e] > 0, MIN(${excess}, cover[e]), IF(retention[e] > 0, ${excess}, 0))`;
  const net = "kept[i] - recovered[i] + IF(cover[e] > 0, reinstatement[e] * recovered[i] / cover[e], 0)";
  w.section(
    "Reinsurance",
    "It applies afresh to each claim. A peril that strikes twice has the scenarios A and B, of two strikes each.",
  );
  w.table(
    "Each claim",
    [
      column("gross", "Claim", gross, pluck(claims, "gross")),
      column("kept", "After the quota share", ofEvent("gross[i] * (1 - quotaShare[e])"), pluck(claims, "kept")),
      column("recovered", "From the layer", ofEvent(recovered), pluck(claims, "recovered")),
      column("net", "Net, with reinstatement", ofEvent(net), pluck(claims, "net")),
    ],
    pluck(rows, "label"),
  );
  const worst =
    (name: string) =>
    (row: number): string => {
      const totals = spans[row - 1].map((span) => `SUM(${name}${span})`);
      return totals.length > 1 ? `MAX(${totals.join(", ")})` : `claims[i] * ${totals[0]}`;
    };
  w.table(
    "The cost of each event",
    [
      column("before.event", "Before", worst("gross"), pluck(events, "before")),
      column("after.event", "After", worst("net"), pluck(events, "after")),
    ],
    events.map(labelOf),
  );
}
