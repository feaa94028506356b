"""Writes quantlib.json, the figures that quantlib.test.ts compares with: python3 test/pricing/quantlib.py"""
import json
from pathlib import Path

import QuantLib as ql

TODAY = ql.Date(15, 1, 2025)
DAYS = ql.Actual365Fixed()
ZEROS = {1: 0.022, 3: 0.024, 5: 0.027, 10: 0.029}
ql.Settings.instance().evaluationDate = TODAY
dates = [TODAY] + [TODAY + 365 * year for year in ZEROS]
curve = ql.YieldTermStructureHandle(ql.DiscountCurve(dates, [1.0] + [(1 + z) ** -t for t, z in ZEROS.items()], DAYS))


def schedule(start, end, months):
    return ql.Schedule(start, end, ql.Period(months, ql.Months), ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, False)


def spreaded(spread):
    return ql.YieldTermStructureHandle(ql.ZeroSpreadedTermStructure(curve, ql.QuoteHandle(ql.SimpleQuote(spread))))


def clean(bond, spread):
    bond.setPricingEngine(ql.DiscountingBondEngine(spreaded(spread)))
    return bond.cleanPrice()


def fixed():
    dates = schedule(ql.Date(31, 8, 2024), ql.Date(31, 8, 2031), 6)
    return clean(ql.FixedRateBond(0, 100, dates, [0.04], ql.ActualActual(ql.ActualActual.ISMA), ql.Unadjusted), 0.01)


def floater():
    dates = schedule(ql.Date(20, 11, 2024), ql.Date(20, 5, 2030), 3)
    quarters = ql.ActualActual(ql.ActualActual.ISMA, dates)
    index = ql.IborIndex("Index", ql.Period(3, ql.Months), 0, ql.EURCurrency(), ql.NullCalendar(), ql.Unadjusted, False, quarters, curve)
    index.addFixing(ql.Date(20, 11, 2024), 0.031)
    return clean(ql.FloatingRateBond(0, 100, dates, index, quarters, ql.Unadjusted, 0, spreads=[0.009]), 0.012)


def hazards():
    helpers = [
        ql.SpreadCdsHelper(mid, ql.Period(years, ql.Years), 0, ql.NullCalendar(), ql.Quarterly, ql.Unadjusted, ql.DateGeneration.Backward, DAYS, 0.4, curve)
        for years, mid in {1: 0.0065, 3: 0.0095, 5: 0.0125}.items()
    ]
    return [rate for _, rate in ql.PiecewiseFlatHazardRate(TODAY, helpers, DAYS).nodes()[1:]]


def call(days):
    dividends = ql.YieldTermStructureHandle(ql.FlatForward(TODAY, 0.03, DAYS))
    volatility = ql.BlackVolTermStructureHandle(ql.BlackConstantVol(TODAY, ql.NullCalendar(), 0.25, DAYS))
    option = ql.VanillaOption(ql.PlainVanillaPayoff(ql.Option.Call, 50), ql.EuropeanExercise(TODAY + days))
    option.setPricingEngine(ql.AnalyticEuropeanEngine(ql.BlackScholesMertonProcess(ql.QuoteHandle(ql.SimpleQuote(45)), dividends, curve, volatility)))
    return option.NPV()


figures = {"version": ql.__version__, "fixed": fixed(), "floater": floater(), "hazards": hazards(), "calls": [call(365 * year) for year in (1, 2, 3)]}
Path(__file__).with_name("quantlib.json").write_text(json.dumps(figures, indent=2) + "\n")
