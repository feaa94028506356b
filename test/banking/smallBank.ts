// Inputs and closed forms for the tests of the xVA simulation.
import { normalCdf } from "../../src/core/normal";
import { expectClose } from "../support/call";

export const RATE = 0.03;
export const discount = (time) => (1 + RATE) ** -time;
export const trades = (...rows) => [
  ["Type", "Counterparty", "Underlying", "Notional", "Strike", "Rate", "Maturity"],
  ...rows,
];
export const onIndex = (type, units, strike, years, party = "A") => [type, party, "Index", units, strike, "", years];
export const onRates = (type, notional, rate, years, party = "A") => [type, party, "", notional, "", rate, years];
export const market = ({ volatility = 0.25, premium = 0, rates = "0%" } = {}) => [
  ["Underlying", "Price", "Volatility", "Risk premium", "Mean reversion"],
  ["Index", 100, volatility, premium, ""],
  ["Rates", "", rates, "", 0.05],
];
export const size = (Paths, Steps, Seed = 1) => Object.entries({ Paths, Steps, Seed });

/** A call, from the present values of the asset and the strike. */
export function black(price, cost, deviation) {
  const d1 = Math.log(price / cost) / deviation + deviation / 2;
  return price * normalCdf(d1) - cost * normalCdf(d1 - deviation);
}

/** Within four standard errors, which are themselves within `share` of the value. */
export function expectWithinError({ figure, error }, expected, share = 0.03) {
  expect(error).toBeLessThan(share * Math.abs(expected));
  expectClose(figure, expected, 4 * error + 1e-9);
}
