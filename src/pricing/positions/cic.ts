// The Complementary Identification Code of supervisory reporting: two letters for the place of listing, then two
// characters for the kind of asset. The tables of 2015 and 2023 are read as one.
import type { CreditSector } from "../../law/creditQuality";
import type { PositionType } from "./position";

/** By the whole category, or else by its first character. */
const TYPES: Record<string, PositionType | undefined> = {
  0: "other",
  1: "fixed",
  2: "fixed",
  22: "convertible",
  3: "equity",
  4: "fund",
  52: "fixed",
  6: "fixed",
  7: "cash",
  73: "deposit",
  74: "deposit",
  8: "loan",
  9: "property",
  95: "other",
  A1: "equity future",
  A2: "bond future",
  A3: "fx forward",
  B1: "equity option",
  B6: "swaption",
  C1: "equity option",
  C6: "swaption",
  D1: "swap",
  E2: "fx forward",
  F1: "cds",
};

const SECTORS: Record<string, CreditSector | undefined> = {
  11: "government",
  12: "supranational",
  13: "other regional",
  14: "other regional",
  15: "government",
  17: "government",
  27: "covered",
  6: "securitisation",
};

export function typeOfCic(cic: string): PositionType | undefined {
  const category = cic.slice(-2);
  return TYPES[category] ?? TYPES[category[0]];
}

export function sectorOfCic(cic: string): CreditSector | undefined {
  const category = cic.slice(-2);
  return SECTORS[category] ?? SECTORS[category[0]];
}

const WITH_TOWNS = ["13", "14"];
/** Where Regulation 2015/2011 lists a whole kind of authority: 13 is regions, and 14 towns. */
const LISTED_AUTHORITIES = new Map<string, string[]>([
  ..."AT BE DE DK ES FI LI LT LU NL PL SE".split(" ").map((country): [string, string[]] => [country, WITH_TOWNS]),
  ["FR", ["13"]],
  ["PT", ["13"]],
]);

export function isListedAuthority(cic: string, country: string): boolean {
  return LISTED_AUTHORITIES.get(country)?.includes(cic.slice(-2)) ?? false;
}

/** As an issuer's country, EU stands for the Union's institutions, and XA for other supranationals. */
export function isSupranational(cic: string, country: string): boolean {
  return cic.at(-2) === "1" && /^(EU|XA)$/i.test(country);
}

/** Public bonds that need not be a central government's. */
export function isOtherGovernment(cic: string): boolean {
  return cic.endsWith("16") || cic.endsWith("19");
}

/** A country's code, or XL or XT for what is not listed. XV, for several countries, says nothing. */
export function listingOfCic(cic: string): string | undefined {
  return cic.length === 4 && !cic.startsWith("XV") ? cic.slice(0, 2) : undefined;
}
