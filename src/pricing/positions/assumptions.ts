// What a position's figures may take on trust. Each is listed with the rows and the amount that it bears on.
import type { Position } from "./position";

export const ASSUMED = {
  state: "a government or regional bond without a Country is taken to be what its Sector says, in its own currency",
  ownCurrency: "with no Currency column and no reporting_currency, a state's bond is taken to be in its own currency",
  covered: "a covered bond without a Country is taken to be from the EEA",
  supranational: "a supranational is taken to be among those that Art. 180(2) exempts",
  unknownCountry: "a Country that is not known is taken as empty",
  listed: "equity without a CIC or Country is taken as listed in the EEA or OECD, and so as type 1",
  noSpread: "a government bond without a price is valued without a spread",
  foreignNotional:
    "a foreign bond's spread comes from its Market value, so its Notional is taken to be in the reporting currency",
  indexed: "an index-linked bond's Notional is taken as indexed, since it has no Market value",
  mortgage: "a mortgage is taken to meet Art. 191, and its default risk is not measured here",
  hybridCall: "the Call date of a convertible or linked note is not used",
  pastCall: "a callable whose Call date has passed is taken to run to maturity",
  matured: "a row that has matured is taken as cash",
  unitLinked: "unit-linked assets bear no charge, and the future fees that would be lost are not measured",
  notLookedThrough: "a fund without rows is not looked through: it is type 2 equity in its own Currency",
  noCic: "a TPT row without a CIC is shocked as type 2 equity, on its exposure",
  qualifies: "hedges and short positions are taken to qualify and to be rolled (Art. 209)",
  notRolled: "a hedge that is not rolled counts its gains for the share of a year that it still runs (Art. 209(2))",
  noHedge: "a derivative or short position that is no hedge counts its losses, but not its gains (Q&A 1568)",
  longStatus: "the Hedge status of a row that is neither a derivative nor short is not used",
  borrowing: "borrowing bears only interest and currency risk, and without terms or a Duration it is cash (Q&A 1212)",
  floats:
    "debt known only by its CIC is taken to float, as its Duration is at most 1 and under half its remaining years",
  undated:
    "debt known only by its CIC, with a Duration of at most 1 and no Maturity, is taken not to float. If it floats, its spread charge is too low: give its Spread duration",
  listedRegion: "a region or town known only by its CIC and Country is taken to be listed in Regulation 2015/2011",
  otherGovernment: "CIC 16 or 19 does not show a central government, so the bond is charged as corporate",
  codedTranche:
    "no CIC shows an STS securitisation, so 6x is charged as any other. If it is STS, or a resecuritisation, give its Sector",
  codedMortgage:
    "a loan of CIC 84 bears spread and concentration risk. If it is a mortgage that meets Art. 191, give it the Type mortgage",
  codedNote: "a structured note of CIC 52 is taken as a fixed bond, so the derivative in it is not shocked",
  convertible:
    "a convertible without a Share price is fixed debt on its whole value, and also equity on its Delta (by default 1) times that value",
  unknownRating: "a Rating that is not known gives way to the CQS",
  underlyingName: "the name under a derivative is left out of concentration",
  sensitivity: "a derivative is shocked by its delta or duration, not repriced",
  writtenByDelta: "a written option is shocked by its delta, which understates its loss",
  homeForward: "a forward in the reporting currency hedges no currency: Currency should be the foreign leg's",
  cdsSpread: "a CDS without a spread, or a Market value and Coupon to imply one, is taken to trade at 1%",
  unratedReference: "a CDS without a Reference rating is unrated, which understates a high-yield name or index",
} as const;

export function assume(position: Position, assumption: string): void {
  if (!position.assumptions.includes(assumption)) position.assumptions = [...position.assumptions, assumption];
}
