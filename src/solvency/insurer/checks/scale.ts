// Warnings of an amount that is out of all proportion to the others, as one in another unit is. No sheet says its unit,
// so each bound is wide enough for any real insurer, and narrow enough for a factor of a thousand.
import { groupBy, sum } from "../../../core/arrays";
import { amountInWords, show } from "../../../core/text";
import type { CatastropheRow } from "../../underwriting/catastrophe";
import type { Line } from "../../underwriting/runs";
import type { LineVolumes } from "../insurer";
import { isSegment } from "../liabilities";
import type { Stated } from "../statement";
import { totalsOf } from "../steps/bestEstimates";
import type { Valuation } from "../valuation";

type Measure = [what: string, amount: number];

/** An amount should lie between `least` and `most` times another. Either may be 0, which says nothing of its unit. */
type Proportion = [sheet: string, measure: Measure, other: Measure, least: number, most: number];

export function outOfScale(stated: Stated, valuation: Valuation): string[] {
  const proportions = [
    ...ofSettings(stated, valuation),
    ...ofTotals(stated, valuation),
    ...ofCatastrophes(stated, valuation),
    ...ofGroups(stated, valuation),
    ...stated.volumes.flatMap((line) => ofLine(line, valuation)),
  ];
  const broken = proportions.filter(([, [, amount], [, other], least, most]) => {
    const multiple = Math.abs(amount / other);
    return amount && other && (multiple < least || multiple > most);
  });
  const inWords = ([what, amount]: Measure): string => `${what} (${amountInWords(amount)})`;
  return [
    ...broken.map(
      ([sheet, measure, other]) =>
        `${sheet}: ${inWords(measure)} is out of proportion to ${inWords(other)}. Check that both are whole, and in one unit.`,
    ),
    ...unlikelyRates(stated, valuation),
  ];
}

/** In millions of euros: from a captive reinsurer's to a composite's (Directive Art. 129(1)(d)), with room for indexation. */
const MCR_FLOORS = { least: 1, most: 12 };

function premiumsOf({ volumes }: Stated): Measure {
  return ["the year's premiums", sum(volumes.map(({ grossEarned }) => grossEarned))];
}

function ofSettings(stated: Stated, { balanceSheet, scr }: Valuation): Proportion[] {
  const setting = (name: "MCR floor" | "Add-on" | "Future tax" | "Non-life lapse" | "Health lapse"): Measure => [
    name,
    stated.settings[name] ?? 0,
  ];
  const assets: Measure = ["the assets", balanceSheet.R0500];
  const basicScr: Measure = ["the basic SCR", scr.total.bscr];
  return [
    [
      "settings",
      setting("MCR floor"),
      ["a million times Euro", 1e6 * (stated.settings.Euro ?? 0)],
      MCR_FLOORS.least,
      MCR_FLOORS.most,
    ],
    ["settings", setting("MCR floor"), assets, 1e-6, 1],
    ["settings", setting("Add-on"), basicScr, 0.002, 0.9],
    ["settings", setting("Future tax"), basicScr, 0.001, 2],
    ["settings", setting("Non-life lapse"), premiumsOf(stated), 0, 0.4],
    ["settings", setting("Health lapse"), premiumsOf(stated), 0, 0.4],
  ];
}

function ofTotals(stated: Stated, { balanceSheet, provisions, insurer }: Valuation): Proportion[] {
  const assets: Measure = ["the assets", balanceSheet.R0500];
  const listedAmounts = [...insurer.other.balanceRows, ...Object.entries(insurer.other.ownFunds)];
  const others = stated.counterparties.map(({ name, exposure }): Measure => [`the Value of ${name}`, exposure.value]);
  const investments: Measure = [
    "the investments and cash",
    balanceSheet.R0070 + balanceSheet.R0220 + balanceSheet.R0230 + balanceSheet.R0410,
  ];
  return [
    ["liabilities", ["the best estimate", totalsOf(provisions).bestEstimate], assets, 0.005, 2],
    ["volumes", premiumsOf(stated), assets, 0.001, 10],
    ...listedAmounts.map((measure): Proportion => ["other", measure, investments, 0, 1]),
    ...others.map((measure): Proportion => ["counterparties", measure, investments, 0, 1]),
  ];
}

function premiumOf({ volumes }: Stated, line: Line): Measure {
  return [`Gross earned of ${line}`, volumes.find((each) => each.line === line)?.grossEarned ?? 0];
}

/** In euros a year. */
const PREMIUM_A_VEHICLE = { least: 5, most: 20_000 };

function ofCatastrophes(stated: Stated, { underwriting }: Valuation): Proportion[] {
  const { before, events } = underwriting.catastrophe;
  const charge = (row: CatastropheRow): Measure => [`${row} before reinsurance`, before[row]];
  const vehicles = sum(stated.catastrophes.filter(({ risk }) => risk === "Motor").map(({ amount }) => amount));
  const terms = events.flatMap(({ risk, loss, terms: { retention, cover } }): Proportion[] => [
    ["catastrophe", [`the Retention of ${risk}`, retention], ["its loss", loss], 0.0005, 20],
    ["catastrophe", [`the Cover of ${risk}`, cover], ["its loss", loss], 0.002, 500],
  ]);
  const insured: Measure = ["the vehicles times Euro", vehicles * (stated.settings.Euro ?? 0)];
  return [
    ["catastrophe", charge("SCR non-life CAT"), premiumsOf(stated), 0.002, 50],
    ["catastrophe", charge("SCR health CAT"), premiumsOf(stated), 0, 5],
    ["catastrophe", charge("Natural"), premiumOf(stated, "Fire"), 0.005, 500],
    ["catastrophe", charge("Fire"), premiumOf(stated, "Fire"), 0.005, 500],
    ["catastrophe", premiumOf(stated, "Motor liability"), insured, PREMIUM_A_VEHICLE.least, PREMIUM_A_VEHICLE.most],
    ...terms,
  ];
}

/** Outgo and income may cancel in a best estimate, so these measure the cash flows without their signs. */
function ofGroups(stated: Stated, { insurer }: Valuation): Proportion[] {
  const alike = groupBy(insurer.groups, ({ line, provision }) => (provision ? `${line}, ${provision}` : line));
  return [...alike].flatMap(([name, groups]): Proportion[] => {
    const size = (part: "amount" | "ceded"): number => sum(groups.map(({ base }) => sum(base[part].map(Math.abs))));
    const { line } = groups[0];
    const flows: Measure = [`the size of the cash flows of ${name}`, size("amount")];
    return [
      ["liabilities", flows, premiumOf(stated, line), isSegment(line) ? 0.003 : 0.03, isSegment(line) ? 50 : 2000],
      ["liabilities", ["Ceded", size("ceded")], flows, 0.001, 10],
    ];
  });
}

function ofLine(volumes: LineVolumes, { provisions }: Valuation): Proportion[] {
  const { line, grossEarned, segment } = volumes;
  const of = (header: string, amount: number): Measure => [`${header} of ${line}`, amount];
  const gross: Measure = ["its Gross earned", grossEarned];
  const common: Proportion[] = [
    ["volumes", of("Gross prior", volumes.grossPrior), gross, 0.05, 20],
    ["volumes", of("Expenses", volumes.expenses), ["the units", provisions.units], 0.0001, 0.2],
  ];
  if (!isSegment(line)) return common;
  const total = (part: "premium" | "lastPremium"): number => sum((segment?.rows ?? []).map((row) => row[part]));
  return [
    ...common,
    ["volumes", of("Premium", total("premium")), gross, 0.02, 20],
    // Net premiums cannot pass the gross.
    ["volumes", of("Last premium", total("lastPremium")), gross, 0.02, 1.01],
    ["volumes", of("Written", volumes.written), gross, 0.02, 20],
    ["volumes", of("Existing premium", sum(volumes.existingPremiums)), ["its Premium", total("premium")], 0.002, 1.001],
  ];
}

const LOWEST_TAX_RATE = 0.03;
const SMALLEST_ADJUSTMENT = 0.0001;
const HIGHEST_RATIO = 10;
/** The 2027 VA differs from EIOPA's by the insurer's own ratios, which do not come to this. */
const WIDEST_VA_GAP = 0.01;

function* unlikelyRates({ settings, rates, reporting }: Stated, { ownFunds }: Valuation): Iterable<string> {
  const { "Tax rate": taxRate = 0, "VA 2027": va } = settings;
  if (taxRate && taxRate < LOWEST_TAX_RATE)
    yield `settings: the Tax rate is ${show(100 * taxRate)}%. It is a decimal, so 0.25 is 25%.`;
  const adjustment = Math.abs(settings["Symmetric adjustment"] ?? 0);
  if (adjustment && adjustment < SMALLEST_ADJUSTMENT)
    yield "settings: the Symmetric adjustment is under 0.01%. It is a decimal, so 0.03 is 3%.";
  const published = rates.published.get(reporting)?.va ?? 0;
  if (va && (Math.abs(va - published) > WIDEST_VA_GAP || Math.abs(va) < Math.abs(published) / 20))
    yield `settings: VA 2027 is ${show(10_000 * va)} bp, far from EIOPA's ${show(10_000 * published)} bp. It is a decimal, so 0.002 is 20 bp.`;
  const { scrRatio } = ownFunds.result.amounts;
  if (scrRatio < 0 || scrRatio > HIGHEST_RATIO)
    yield `The SCR ratio is ${amountInWords(Math.round(100 * scrRatio))}%. Check that every sheet is whole, and that all are in one unit.`;
}
