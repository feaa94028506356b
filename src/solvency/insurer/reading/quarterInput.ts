// An insurer's sheets, as one quarter-end. Whatever is missing or wrong is named at once, as far as the rest can be read.
import type { Argument } from "../../../cells/argument";
import { isoDate } from "../../../core/dates";
import { readMoreCurves } from "../../interest/moreCurvesInput";
import { readCatastrophes } from "../../underwriting/catastropheInput";
import { inconsistencies } from "../checks/inconsistencies";
import { faultsUnder, missingSettings, missingSheets } from "../checks/omissions";
import { hasCurves } from "../curves/rates";
import type { PublishedRates, Rates } from "../curves/rates";
import { RiskFreeCurves } from "../curves/riskFreeCurves";
import type { Quarter } from "../quarter";
import { boundedAdjustment } from "../revaluation/insurerAt";
import { hasMarketRuns, MEASURED_AT, shockSizes } from "../revaluation/marketRuns";
import type { RunsBasis } from "../revaluation/marketRuns";
import { rulesOf } from "../rules";
import type { Regimes, RegimeYear } from "../rules";
import type { SheetName } from "../sheets";
import type { Statement, Stated } from "../statement";
import { readInsurerCounterparties } from "./counterpartiesInput";
import { pricerOf, readAssetLists } from "./investmentsInput";
import type { Pricer } from "./investmentsInput";
import { faultOfGroup, readLiabilities, toLiabilityGroups } from "./liabilitiesInput";
import { readOtherAmounts } from "./otherInput";
import { readQuotedRates } from "./quotesInput";
import { readDriver, readScenarios } from "./scenariosInput";
import { readInsurerSettings } from "./settingsInput";
import { hasOnlyHeaders } from "./sheetsInput";
import type { Faults, InsurerSheets } from "./sheetsInput";
import { readVolumes } from "./volumesInput";

/** EIOPA's workbook of one month. */
export interface PublishedCurves {
  name: string;
  /** As 2025-03-31. */
  date: string;
  byCurrency: ReadonlyMap<string, PublishedRates>;
}

interface QuarterReading {
  sheets: InsurerSheets;
  published: PublishedCurves;
  regimes: Regimes;
  /** The regimes that it must be possible to value it under. The first is the run's. */
  years: readonly RegimeYear[];
  faults: Faults;
}

export function readQuarter(reading: QuarterReading): Statement {
  const { sheets, regimes, years, faults } = reading;
  const { stated, pricedUnder } = readSheets(reading);
  const given = (Object.keys(sheets) as SheetName[]).filter((name) => sheets[name].length);
  for (const fault of [
    ...missingSheets(given, stated),
    ...missingSettings(stated),
    ...years.flatMap((year) => faultsUnder(year, stated)),
  ])
    faults.add(fault);
  for (const fault of inconsistencies(stated)) faults.add(fault);
  faults.refuseAny();
  const whole = stated as Stated;
  return { stated: whole, quarter: quarterOf(whole, pricedUnder as Pricer, regimes) };
}

/** A part that could not be read is left out. */
function readSheets({ sheets, published, regimes, years, faults }: QuarterReading): {
  stated: Partial<Stated>;
  pricedUnder?: Pricer;
} {
  function read<Read>(name: SheetName, reader: (sheet: Argument) => Read, ifAbsent?: Read): Read | undefined {
    const [sheet] = sheets[name];
    return sheet ? faults.attempt(() => reader(sheet)) : ifAbsent;
  }
  const settings = read("settings", readInsurerSettings);
  const { "Valuation date": date, Currency: reporting = "EUR" } = settings ?? {};
  const rates = date ? readRates(sheets, published, date, reporting, faults) : undefined;
  const pricedUnder =
    date && rates && sheets["assets…"].length
      ? faults.attempt(() => pricerOf(readAssetLists(sheets, date, reporting, settings ?? {}), rates, reporting))
      : undefined;
  const calendar = date ? { valuationDate: date, timing: settings?.Timing } : undefined;
  const stated = {
    settings,
    reporting,
    rates,
    assets: pricedUnder && faults.attempt(() => pricedUnder(regimes[years[0]])),
    groups:
      calendar &&
      read("liabilities", (sheet) =>
        readLiabilities(sheet, calendar, (group) => faultOfGroup(group, rates, reporting), faults),
      ),
    volumes: read("volumes", (sheet) => readVolumes(sheet, faults)),
    counterparties: read("counterparties", readInsurerCounterparties),
    other: read("other", readOtherAmounts),
    // Whether Euro is missing is said with the other settings.
    catastrophes: read("catastrophe", (sheet) => readCatastrophes(sheet, settings?.Euro ?? 1), []),
    driver: read("driver", readDriver),
    scenarios: read("scenarios", readScenarios, []),
  };
  return { stated, pricedUnder };
}

const OWN_CURVES = { required: ["Currency", "Maturity", "Zero", "Up", "Down"] };

function readOwnCurves(sheet: Argument): Rates["own"] {
  return hasOnlyHeaders(sheet, OWN_CURVES) ? new Map() : readMoreCurves(sheet);
}

function readRates(
  sheets: InsurerSheets,
  published: PublishedCurves,
  date: number,
  reporting: string,
  faults: Faults,
): Rates | undefined {
  if (published.date !== isoDate(date)) {
    faults.add(
      `settings: the Valuation date is ${isoDate(date)}, but ${published.name} has the curves of ${published.date}.`,
    );
    return undefined;
  }
  const [[quotes], [more]] = [sheets.quotes, sheets["more curves"]];
  const quoted = quotes && faults.attempt(() => readQuotedRates(quotes, date, published.byCurrency));
  const own = more ? faults.attempt(() => readOwnCurves(more)) : new Map();
  if (!own) return undefined;
  for (const currency of [...own.keys()].filter((code) => published.byCurrency.has(code)))
    faults.add(`${more.name}: ${published.name} has curves for ${currency} already. Leave these out.`);
  const rates = { published: published.byCurrency, quoted: quoted ?? new Map(), own };
  if (hasCurves(rates, reporting)) return rates;
  faults.add(`settings, Currency: there are no curves for ${reporting}. Give them in the sheet more curves.`);
  return undefined;
}

function quarterOf(stated: Stated, pricedUnder: Pricer, regimes: Regimes): Quarter {
  const { settings, reporting, rates, volumes, catastrophes, counterparties, other, driver } = stated;
  const symmetricAdjustment = settings["Symmetric adjustment"] ?? 0;
  const published = new Map([...rates.published].map(([currency, { va }]) => [currency, va]));
  const vas = { isUsed: settings.VA === "yes", published, amended: settings["VA 2027"] };
  const regime = regimes[settings["Runs regime"] ?? "2016"];
  const runsCurves = new RiskFreeCurves({ rates, vas, reporting, rules: rulesOf(regime) });
  const runsBasis = (): RunsBasis => ({
    rate: runsCurves.basic(reporting).zero.zero(MEASURED_AT),
    sizes: shockSizes({
      curves: runsCurves.basic(reporting),
      assets: pricedUnder(regime),
      symmetricAdjustment: boundedAdjustment(symmetricAdjustment, regime),
      regime,
    }),
  });
  return {
    reporting,
    rates,
    vas,
    assets: { date: settings["Valuation date"] as number, symmetricAdjustment, rates, pricedUnder },
    obligations: {
      groups: toLiabilityGroups(stated.groups, reporting, runsCurves),
      runsBasis: stated.groups.some(hasMarketRuns) ? runsBasis() : undefined,
      driver,
      counterparties,
    },
    business: {
      volumes,
      catastrophes,
      euro: settings.Euro,
      nonLifeLapse: settings["Non-life lapse"] ?? 0,
      healthLapse: settings["Health lapse"] ?? 0,
    },
    other,
    settings: {
      mcrFloor: settings["MCR floor"] as number,
      addOn: settings["Add-on"] ?? 0,
      taxRate: settings["Tax rate"] as number,
      taxNetAssets: settings["Tax net assets"] ?? 0,
      futureTax: settings["Future tax"] ?? 0,
    },
  };
}
