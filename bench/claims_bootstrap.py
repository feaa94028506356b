"""The bootstrap of CLAIMS_RISK for a full yearly triangle, vectorised over the simulations, in two ways.

Like the product, both draw one gamma for each future year and sign.
"""
import json
import sys
import time

import numpy as np


def whole_triangles(random, pool, fitted, means, deviations, simulations):
    """The usual way: one array of every simulated triangle."""
    size = len(means)
    origin, age = np.indices(means.shape)
    linked = (origin + age < size)[:, 1:]
    claims = (means + deviations * random.choice(pool, (simulations, size, size))).cumsum(2)
    volumes = np.maximum((claims[:, :, :-1] * linked).sum(1), (fitted[:, :-1] * linked).sum(0) / 10)
    factors = 1 + (np.diff(claims) * linked).sum(1) / volumes
    for at in range(1, size):
        claims[:, size - at :, at] = claims[:, size - at :, at - 1] * factors[:, [at - 1]]
    future = np.diff(claims)[:, ~linked]
    years = np.eye(size - 1)[(origin + age - size)[:, 1:][~linked]]
    return (np.maximum(future, 0) @ years).T, (np.maximum(-future, 0) @ years).T


def age_by_age(random, pool, fitted, means, deviations, simulations):
    """Tuned by hand: it draws only past cells, keeps one age at a time, and works in place on contiguous memory."""
    size = len(means)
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
    return rises, falls


def risk(triangle, rate, simulations, future_claims):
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
    rises, falls = future_claims(random, pool, fitted, means, deviations, simulations)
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
method = age_by_age if request["tuned"] else whole_triangles
times = []
for _ in range(9):
    start = time.perf_counter()
    result = risk(np.array(request["triangle"], dtype=float), request["rate"], request["simulations"], method)
    times.append(time.perf_counter() - start)
json.dump({**result, "milliseconds": 1000 * np.median(times[2:])}, sys.stdout)
