"""The bootstrap of CLAIMS_RISK for a full yearly triangle, vectorised over the simulations.

Like the product, it draws only past cells, and one gamma for each future year and sign.
Simulations are the last axis, so that every operation runs over contiguous memory.
"""
import json
import sys
import time

import numpy as np


def risk(triangle, rate, simulations):
    size = len(triangle)
    origin, age = np.indices(triangle.shape)
    past = origin + age < size
    linked = past[:, 1:]
    averages = (triangle[:, 1:] * linked).sum(0) / (triangle[:, :-1] * linked).sum(0)
    pattern = np.concatenate([[1], np.cumprod(averages)])
    latest = triangle[np.arange(size), np.arange(size)[::-1]]
    fitted = np.outer(latest / pattern[::-1], pattern)
    means = np.diff(fitted, prepend=0)
    deviations = np.sqrt(np.abs(means))
    counted = past & (origin < size - 1)
    residuals = ((np.diff(triangle, prepend=0) - means) / deviations)[counted]
    freedom = residuals.size - (2 * size - 2)
    scale = (residuals**2).sum() / freedom
    pool = (residuals - residuals.mean()) * np.sqrt(residuals.size / freedom)

    random = np.random.default_rng(1)
    claims = np.zeros((size, simulations))
    rises, falls = np.zeros((2, size - 1, simulations))
    for at in range(size):
        known = size - at
        increments = pool.take(random.integers(pool.size, size=(known, simulations)))
        increments *= deviations[:known, at, None]
        increments += means[:known, at, None]
        if at:
            volume = np.maximum(claims[:known].sum(0), fitted[:known, at - 1].sum() / 10)
            future = claims[known:] * (increments.sum(0) / volume)
            claims[known:] += future
            # The youngest origin pays at this age last.
            rises[:at] += np.maximum(future, 0)
            falls[:at] -= np.minimum(future, 0)
        claims[:known] += increments
    payments = scale * (random.standard_gamma(rises / scale) - random.standard_gamma(falls / scale))
    outcomes = (1 + rate) ** -(np.arange(size - 1) + 0.5) @ payments
    quantile = np.quantile(outcomes, 0.75)
    return {
        "Scale": scale,
        "Model mean": outcomes.mean(),
        "Model deviation": outcomes.std(ddof=1),
        "Quantile": quantile,
        "Tail mean": outcomes[outcomes >= quantile].mean(),
    }


request = json.load(sys.stdin)
times = []
for _ in range(9):
    start = time.perf_counter()
    result = risk(np.array(request["triangle"], dtype=float), request["rate"], request["simulations"])
    times.append(time.perf_counter() - start)
json.dump({**result, "milliseconds": 1000 * np.median(times[2:])}, sys.stdout)
