"""Each segment's quarterly chain ladder reserve, its present value and Mack's error, from payments.

    claims_reserves.py PAYMENTS VALUATION_DATE RATE OUT [tuned]
"""
import sys

import numpy as np
import pandas as pd

source, valued, rate, target, *tuned = sys.argv[1:]
valued, rate = pd.Period(valued, "Q"), float(rate)
DATES = ["Accident date", "Payment date"]


def quarters_back(dates):
    return valued.ordinal - pd.DatetimeIndex(dates).to_period("Q").asi8


# The usual way is to have pandas parse the dates. Read as categories, each distinct date is parsed only once.
if tuned:
    rows = pd.read_csv(source, dtype=dict.fromkeys(["Segment", *DATES], "category"))
    accident, paid = (quarters_back(rows[name].cat.categories)[rows[name].cat.codes] for name in DATES)
else:
    rows = pd.read_csv(source, dtype={"Segment": "category"}, parse_dates=DATES)
    accident, paid = (quarters_back(rows[name]) for name in DATES)
names, size = rows["Segment"].cat.categories, accident.max() + 1
cells = (rows["Segment"].cat.codes.to_numpy(np.int64) * size + size - 1 - accident) * size + accident - paid
increments = np.bincount(cells, rows["Amount"], len(names) * size * size).reshape(-1, size, size)

origin, age = np.indices((size, size))
ahead = origin + age - size
months = pd.period_range(valued.asfreq("M") + 2, periods=3 * size, freq="M")[::3]
discounts = (1 + rate) ** -((3 * np.arange(size) + 1 + 15 / months.days_in_month.to_numpy()) / 12)


def reserve(triangle):
    before, after = triangle[:, :-1], triangle[:, 1:]
    used = (ahead[:, 1:] < 0) & (before > 0) & (after != 0)
    volumes, links = (before * used).sum(0), used.sum(0)
    factors = (after * used).sum(0) / volumes
    variances = (used * (after - factors * before) ** 2 / np.where(used, before, 1)).sum(0) / np.maximum(links - 1, 1)
    for at in np.flatnonzero(links < 2):
        older, newer = variances[at - 2 : at]
        variances[at] = older and min(newer**2 / older, older, newer)
    pattern = np.concatenate([[1], np.cumprod(factors)])
    projected = np.outer(triangle[ahead == -1] / pattern[::-1], pattern)
    future = ahead[:, 1:] >= 0
    payments = np.diff(projected) * future
    ultimates = projected[:, -1:] * future
    squares = variances * ((ultimates**2 / projected[:, :-1]).sum(0) + ultimates.sum(0) ** 2 / volumes) / factors**2
    return payments.sum(), (payments * discounts[ahead[:, 1:]]).sum(), np.sqrt(squares.sum())


results = [reserve(triangle) for triangle in increments.cumsum(2).round(6)]
table = pd.DataFrame(results, pd.Index(names, name="Segment"), ["Reserve", "Present value", "Mack error"])
table.sort_index().to_csv(target)
