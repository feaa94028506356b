// Warnings of asset lists that can be priced, and yet look wrong.
import { sum } from "../../../core/arrays";
import { findCountry } from "../../../core/countries";
import { amountInWords } from "../../../core/text";
import { UNRATED } from "../../../law/creditQuality";
import { isUnitLinked, valueOf } from "../../../pricing/funds/holding";
import { yearsOf } from "../../../pricing/positions/debt";
import type { InsurerHolding } from "../investments";
import type { Stated } from "../statement";
import { someOf } from "./words";

export function assetDoubts(stated: Stated): string[] {
  const own = stated.assets.holdings.filter((holding) => !isUnitLinked(holding));
  const bonds = own.filter(({ position: { type } }) => type === "fixed" || type === "floater" || type === "zero");
  return [
    ...offControlTotal(stated),
    ...closedFunds(own),
    ...statesAsCompanies(bonds),
    ...mostlyUnrated(bonds),
    ...dearBonds(bonds),
  ];
}

function idsOf(holdings: readonly InsurerHolding[]): string {
  return someOf([...new Set(holdings.map(({ position }) => position.id))]);
}

/** Allows for another convention of accrued interest, and for derivatives that are valued by our model. */
const CONTROL_TOLERANCE = 0.001;

function* offControlTotal({ settings, assets }: Stated): Iterable<string> {
  const expected = settings["Assets total"];
  const value = sum(assets.holdings.map(valueOf));
  if (expected !== undefined && Math.abs(value - expected) > CONTROL_TOLERANCE * expected)
    yield `assets: the positions are worth ${amountInWords(value)}, but Assets total in settings is ${amountInWords(expected)}. One may be missing, doubled or in another unit.`;
}

function* closedFunds(holdings: readonly InsurerHolding[]): Iterable<string> {
  const closed = holdings.filter(({ position }) => position.type === "fund");
  if (closed.length)
    yield `funds: there are no rows for ${idsOf(closed)}. A fund that is not looked through is charged as type 2 equity.`;
}

function* statesAsCompanies(bonds: readonly InsurerHolding[]): Iterable<string> {
  const corporate = bonds.filter(({ isPublic }) => !isPublic);
  const issuers = [...new Set(corporate.map(({ position }) => position.issuer))];
  // A short name may be a country's code by chance.
  const states = issuers.filter((issuer) => issuer.length > 3 && findCountry(issuer));
  if (states.length)
    yield `assets: the bonds of ${someOf(states)} are charged as corporate. If the state issued them, give them the Sector government.`;
}

function* mostlyUnrated(bonds: readonly InsurerHolding[]): Iterable<string> {
  const corporate = bonds.filter(({ isPublic }) => !isPublic);
  const unrated = corporate.filter(({ position }) => position.step === UNRATED);
  if (sum(unrated.map(valueOf)) > sum(corporate.map(valueOf)) / 3 && unrated.length)
    yield `assets: over a third of the corporate bonds are unrated, and are charged as such: ${idsOf(unrated)}. Check that the ratings were read.`;
}

/** The best states' bonds have yielded up to about 1% less than the risk-free rate. */
const LOWEST_SPREAD = -0.015;

function* dearBonds(bonds: readonly InsurerHolding[]): Iterable<string> {
  const dear = bonds.filter(
    ({ position: { debt } }) => debt && debt.spread < LOWEST_SPREAD && yearsOf(debt.security) > 1,
  );
  if (dear.length)
    yield `assets: the yield of ${idsOf(dear)} is far below the risk-free rate. Check the Coupon, Price and Notional.`;
}
