"""A plain NumPy Smith-Wilson fit to annual swaps, with alpha by bisection. Reads markets as JSON; prints times and curves."""
import json
import sys
import time

import numpy as np

YEARS = np.arange(1.0, 151.0)


def wilson(t, u, alpha):
    low, high = np.minimum.outer(t, u), np.maximum.outer(t, u)
    return alpha * low - np.exp(-alpha * high) * np.sinh(alpha * low)


def curve(maturities, rates, ufr, point=60.0):
    omega = np.log1p(ufr)
    dates = np.arange(1.0, maturities[-1] + 1)
    flows = (dates[:, None] <= maturities) * rates + (dates[:, None] == maturities)
    q = np.exp(-omega * dates)[:, None] * flows
    shortfall = 1 - q.sum(axis=0)

    def weights(alpha):
        return q @ np.linalg.solve(q.T @ wilson(dates, dates, alpha) @ q, shortfall)

    def converges(alpha):
        w = weights(alpha)
        kappa = (1 + alpha * dates @ w) / (np.sinh(alpha * dates) @ w)
        return alpha / abs(1 - kappa * np.exp(alpha * point)) <= 1e-4

    low, high = 49_999, 1_000_000
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if converges(middle / 1e6) else (middle, high)
    alpha = high / 1e6
    return (np.exp(-omega * YEARS) * (1 + wilson(YEARS, dates, alpha) @ weights(alpha))) ** (-1 / YEARS) - 1


request = json.load(sys.stdin)
maturities = np.array(request["maturities"], dtype=float)
markets = [np.array(rates) - request["cra"] for rates in request["markets"]]
times = []
for _ in range(5):
    start = time.perf_counter()
    curves = [curve(maturities, rates, request["ufr"]) for rates in markets]
    times.append((time.perf_counter() - start) * 1000 / len(markets))
json.dump({"milliseconds": sorted(times)[2], "zeros": curves[0].tolist()}, sys.stdout)
