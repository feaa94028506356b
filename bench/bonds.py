"""QuantLib on priced bonds: each one's spread, its duration and three valuations. Reads JSON; prints the time and the values."""
import json
import sys
import time

import QuantLib as ql

request = json.load(sys.stdin)
today, days = ql.Date(request["date"]), ql.Actual365Fixed()
ql.Settings.instance().evaluationDate = today
rows = request["curves"]
dates = [today] + [today + 365 * row[0] for row in rows]
curves = [ql.DiscountCurve(dates, [1.0] + [(1 + row[column]) ** -row[0] for row in rows], days) for column in (1, 2, 3)]
spread = ql.SimpleQuote(0)
engines = [ql.DiscountingBondEngine(ql.YieldTermStructureHandle(ql.ZeroSpreadedTermStructure(ql.YieldTermStructureHandle(each), ql.QuoteHandle(spread)))) for each in curves]


def value(maturity, coupon, frequency, price):
    schedule = ql.Schedule(today - 400, ql.Date(maturity), ql.Period(12 // frequency, ql.Months), ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, False)
    bond = ql.FixedRateBond(0, 100, schedule, [coupon], ql.ActualActual(ql.ActualActual.ISMA), ql.Unadjusted)
    spread.setValue(ql.BondFunctions.zSpread(bond, price, curves[0], days, ql.Continuous, ql.Annual))
    rate = ql.BondFunctions.bondYield(bond, price, days, ql.Compounded, ql.Annual)
    ql.BondFunctions.duration(bond, rate, days, ql.Compounded, ql.Annual, ql.Duration.Modified)
    values = []
    for engine in engines:
        bond.setPricingEngine(engine)
        values.append(bond.dirtyPrice())
    return values


times = []
for _ in range(3):
    start = time.perf_counter()
    values = [value(*bond) for bond in request["bonds"]]
    times.append((time.perf_counter() - start) * 1000 / len(values))
json.dump({"milliseconds": sorted(times)[1], "lossUp": sum(base - up for base, up, _ in values)}, sys.stdout)
