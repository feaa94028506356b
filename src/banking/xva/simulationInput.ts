// What the xVA simulations read: trades, the market and counterparties.
import type { Argument } from "../../cells/argument";
import { AMOUNT, CORRELATION, COUPON, NOT_NEGATIVE, POSITIVE, RATE, SHARE } from "../../cells/quantities";
import type { Quantity } from "../../cells/quantities";
import { names } from "../../cells/tables/layout";
import type { Row } from "../../cells/tables/row";
import { Table } from "../../cells/tables/table";
import { plain, show } from "../../core/text";
import { readCurve } from "../../curves/curveInput";
import { STANDARD_LGD } from "../../pricing/cds";
import { NOBODY } from "./portfolio";
import type { Asset, Counterparty, Market, Trade } from "./portfolio";

const MOST_ROWS = 10_000;

const MARKET = {
  required: ["Underlying", "Volatility"],
  optional: ["Price", "Risk premium", "Correlation", "Mean reversion"],
  defaults: { "Risk premium": "0", Correlation: "0", "Mean reversion": "0" },
  aliases: { Price: ["Spot"], Underlying: ["Asset", "Name"] },
  usualNames: {
    Volatility: names("Vol, Implied volatility, Sigma"),
    Price: names("Spot price, Level"),
    Correlation: names("Corr, Rho"),
  },
  hints: {
    Price: [],
    "Risk premium": names("premium, drift, excess return, expected return"),
    Correlation: names("correlation, corr, beta, loading"),
    "Mean reversion": names("reversion, kappa"),
  },
  neverIgnored: names("dividend"),
  shares: ["Volatility", "Correlation", "Mean reversion"],
  id: "Underlying",
  mostRows: MOST_ROWS,
} as const;

const COUNTERPARTIES = {
  required: ["Counterparty"],
  optional: ["Hazard", "LGD", "Collateral", "Threshold", "Collateral spread"],
  defaults: { LGD: "60%", Collateral: "0", Threshold: "0", "Collateral spread": "0" },
  aliases: { Counterparty: ["Netting set", "Name"], Hazard: ["Hazard rate"] },
  usualNames: {
    Counterparty: names("Counterparty name, Cpty"),
    Hazard: names("Default intensity"),
    LGD: names("Loss given default"),
    Threshold: names("CSA threshold, Collateral threshold"),
  },
  hints: { Hazard: [], LGD: names("lgd, recovery, severity"), Collateral: names("collateral, csa, margined") },
  neverIgnored: names("initial margin, independent amount, minimum transfer, mta"),
  shares: ["LGD", "Collateral"],
  id: "Counterparty",
  mostRows: MOST_ROWS,
} as const;

const TRADES = {
  required: ["Type", "Notional", "Maturity"],
  optional: ["ID", "Counterparty", "Underlying", "Strike", "Rate", "Frequency"],
  defaults: { Frequency: "1" },
  aliases: { Counterparty: ["Netting set"], Notional: ["Units", "Quantity"], Rate: ["Fixed rate", "Coupon"] },
  usualNames: {
    ID: names("Trade ID, Deal ID, Trade"),
    Type: names("Trade type, Product, Instrument"),
    Counterparty: names("Counterparty name, Cpty"),
    Notional: names("Nominal, Notional amount"),
    Maturity: names("Tenor, Term, Years"),
    Strike: names("Strike price"),
    Frequency: names("Payment frequency, Coupon frequency, Freq"),
  },
  hints: {
    ID: [],
    Counterparty: names("counterparty, cpty, netting, client"),
    Underlying: [],
    Strike: [],
    Rate: [],
    Frequency: names("frequency, freq"),
  },
  // The notional's sign is the direction, and all amounts are in one currency.
  splitBy: names("direction, side, buy sell, pay receive, long short, currency, ccy"),
  id: "ID",
  mostRows: MOST_ROWS,
  dropZeroRows: true,
} as const;

const TYPES = {
  forward: [],
  call: [],
  put: [],
  swap: [],
  loan: [],
  share: ["shares", "equity", "asset"],
};
const RATES = "rates";
const VOLATILITY: Quantity = { min: 0, max: 2, fraction: true, zeroIsSuspect: true };
const RATE_VOLATILITY: Quantity = { ...VOLATILITY, max: 0.05 };
export const HAZARD: Quantity = { min: 0, below: 1, fraction: true };
const TRADE_MATURITY: Quantity = { min: 0.001, max: 100, time: true };

type TradeRow = Row<(typeof TRADES)["required" | "optional"][number]>;
export type World = Record<"market" | "curve" | "counterparties", Argument>;

/** Reads trades against one market and one set of counterparties. Names match without regard to case or punctuation. */
export class TradeReader {
  readonly market: Market;
  readonly counterparties = new Map<string, Counterparty>();
  private readonly assets = new Map<string, number>();
  private readonly listsCounterparties: boolean;

  /** Exposures need no default risk, and so no counterparties either. */
  constructor(
    args: World,
    private readonly withDefaults: boolean,
  ) {
    this.market = { curve: readCurve(args.curve), assets: [], rates: { volatility: 0, meanReversion: 0 } };
    if (!args.market.isOmitted) this.readMarket(args.market);
    this.listsCounterparties = withDefaults || !args.counterparties.isOmitted;
    if (!args.counterparties.isOmitted) this.readCounterparties(args.counterparties);
  }

  trades(argument: Argument): Trade[] {
    return new Table(argument, TRADES).rows.map((row): Trade => {
      const type = row.choice("Type", TYPES);
      const contract = {
        counterparty: type === "share" ? NOBODY : this.counterpartyOf(row),
        notional: row.number("Notional", AMOUNT),
        maturity: row.number("Maturity", TRADE_MATURITY),
      };
      if (type === "swap" && !this.assets.has(RATES)) {
        row.refuse(`a swap needs a row "${RATES}" in market, with the Volatility of interest rates, such as 0.008.`);
      }
      if (type === "swap" || type === "loan") {
        return {
          ...contract,
          type,
          rate: row.number("Rate", { ...COUPON, zeroIsSuspect: true }),
          frequency: row.optionalNumber("Frequency", { oneOf: [1, 2, 4, 12] }, 1),
        };
      }
      const asset = this.assets.get(plain(row.text("Underlying"))) ?? -1;
      if (asset < 0) row.refuse(`market has no price for ${show(row.cell("Underlying"))}.`, "Underlying");
      return type === "share"
        ? { ...contract, type: "forward", asset, strike: 0 }
        : { ...contract, type, asset, strike: row.number("Strike", POSITIVE) };
    });
  }

  private counterpartyOf(row: TradeRow): Counterparty {
    const name = plain(this.listsCounterparties || row.table.has("Counterparty") ? row.text("Counterparty") : "");
    if (!this.listsCounterparties && !this.counterparties.has(name)) this.counterparties.set(name, { ...NOBODY });
    return (
      this.counterparties.get(name) ??
      row.refuse(`counterparties has no row for ${show(row.cell("Counterparty"))}.`, "Counterparty")
    );
  }

  private readMarket(argument: Argument): void {
    for (const row of new Table(argument, MARKET).rows) {
      const name = plain(row.text("Underlying"));
      if (this.assets.has(name)) row.refuse("it stands twice.");
      this.assets.set(name, name === RATES ? -1 : this.market.assets.length);
      if (name === RATES) {
        this.market.rates = {
          volatility: row.number("Volatility", RATE_VOLATILITY),
          meanReversion: row.optionalNumber("Mean reversion", SHARE, 0),
        };
        continue;
      }
      const asset: Asset = {
        price: row.number("Price", POSITIVE),
        volatility: row.number("Volatility", VOLATILITY),
        riskPremium: row.optionalNumber("Risk premium", RATE, 0),
        correlation: row.optionalNumber("Correlation", CORRELATION, 0),
      };
      this.market.assets.push(asset);
    }
  }

  private readCounterparties(argument: Argument): void {
    for (const row of new Table(argument, COUNTERPARTIES).rows) {
      const name = plain(row.text("Counterparty"));
      if (this.counterparties.has(name)) row.refuse("it stands twice.");
      if (row.has("Threshold") && !row.has("Collateral"))
        row.refuse("a Threshold needs the share that is collateralised, such as 100%.", "Collateral");
      this.counterparties.set(name, {
        hazard: this.withDefaults ? row.number("Hazard", { ...HAZARD, zeroIsSuspect: true }) : 0,
        lgd: this.withDefaults ? row.optionalNumber("LGD", SHARE, STANDARD_LGD) : 0,
        collateral: row.optionalNumber("Collateral", SHARE, 0),
        threshold: row.optionalNumber("Threshold", NOT_NEGATIVE, 0),
        collateralSpread: row.optionalNumber("Collateral spread", RATE, 0),
      });
    }
  }
}
