// The exercises worked by hand, with none of the product's code. Each gives pairs: the right answer, and a likely mistake.
import { Matrix, solve } from "ml-matrix";

const { exp, log, sqrt, min, max, abs, sinh, PI } = Math;

/** Φ(x), by the series in Abramowitz and Stegun 26.2.11. */
function cdf(x) {
  let sum = 0;
  for (let [term, odd] = [x, 3]; sum + term !== sum; odd += 2) [sum, term] = [sum + term, (term * x * x) / odd];
  return 0.5 + (sum * exp((-x * x) / 2)) / sqrt(2 * PI);
}

function quantile(probability) {
  let [low, high] = [-8, 8];
  while (high - low > 1e-14) {
    const middle = (low + high) / 2;
    [low, high] = cdf(middle) < probability ? [middle, high] : [low, middle];
  }
  return low;
}

/** The 60-year rate by EIOPA's technical documentation, with alpha found by bisection. */
function smithWilson(times, zeros, ufr) {
  const omega = log(1 + ufr);
  function discount(alpha) {
    const wilson = (t, u) =>
      exp(-omega * (t + u)) * (alpha * min(t, u) - exp(-alpha * max(t, u)) * sinh(alpha * min(t, u)));
    const gaps = times.map((t, at) => (1 + zeros[at]) ** -t - exp(-omega * t));
    const zeta = solve(new Matrix(times.map((t) => times.map((u) => wilson(t, u)))), Matrix.columnVector(gaps));
    return (t) => times.reduce((sum, u, at) => sum + zeta.get(at, 0) * wilson(t, u), exp(-omega * t));
  }
  let [low, high] = [0.05, 1];
  while (high - low > 1e-7) {
    const middle = (low + high) / 2;
    const price = discount(middle);
    if (abs(log(price(59.99) / price(60.01)) / 0.02 - omega) > 1e-4) low = middle;
    else high = middle;
  }
  return discount(high)(60) ** (-1 / 60) - 1;
}

function curves({ ufr = 0.033, payment = 10_000 }) {
  const first = (20 * log(1.0245) - 15 * log(1.025)) / 5;
  const second = (30 * log(1.022) - 20 * log(1.0245)) / 10;
  const llfr = 0.4 * first + 0.6 * second;
  const beyond = log(1 + ufr) + ((llfr - log(1 + ufr)) * (1 - exp(-4.4))) / 4.4;
  const amended = exp((20 * log(1.0245) + 40 * beyond) / 60) - 1;
  const old = smithWilson([1, 10, 15, 20], [0.022, 0.024, 0.025, 0.0245], ufr);
  return [
    [payment / 1.024 ** 10, payment / 1.24],
    [exp(first) - 1, first],
    [exp(llfr) - 1, llfr],
    [amended, exp(beyond) - 1],
    [old, smithWilson([1, 10, 15, 20, 30], [0.022, 0.024, 0.025, 0.0245, 0.022], ufr)],
    [((1 + old) / (1 + amended)) ** 60 - 1, old - amended],
  ];
}

// Delegated Regulation 2015/35, Articles 176(3), 169, 164 and 82.
function scr({ duration = 7, symmetric = 0.02 }) {
  const pair = (a, b, correlation) => sqrt(a * a + b * b + 2 * correlation * a * b);
  const market = (interest, withEquity, withSpread) =>
    sqrt(interest ** 2 + pair(90, 200, 0.75) ** 2 + 2 * interest * (withEquity * 90 + withSpread * 200));
  const total = pair(500, 300, 0.25) + 45;
  return [
    [400 * (0.125 + 0.015 * (duration - 5)), 400 * 0.025 * duration],
    [pair(100 * (0.39 + symmetric), 40 * (0.49 + symmetric), 0.75), pair(39, 19.6, 0.75)],
    [market(120, 0.5, 0.5), market(120, 0, 0)],
    [market(120, 0.5, 0.25), market(120, 0.25, 0.25)],
    [total, total - 45],
    [(900 + total / 2) / total, 1350 / total],
  ];
}

function csm({ premium = 1000, rate = 0.04 }) {
  const opening = premium - 50 - 700 - 60;
  const release = (opening * (1 + rate) * 100) / 240;
  const second = (opening * (1 + rate) - release) * (1 + rate);
  return [
    [opening, opening + 60],
    [opening * rate, premium * rate],
    [release, (opening * 100) / 240],
    [((second - 30) * 60) / 140, (second * 60) / 140 - 30],
    [200 - second, 200],
    [50 + 930 + 60 - premium, 50 + 930 - premium],
  ];
}

function riskAdjustment({ level = 0.75, cost = 0.06 }) {
  const together = sqrt(60 ** 2 + 110 ** 2 + 40 ** 2 + 2 * 0.25 * 60 * 40 + 2 * 0.5 * 110 * 40);
  const yearly = together / quantile(0.995);
  const z = quantile(level);
  const tail = exp((-z * z) / 2) / sqrt(2 * PI) / (1 - level);
  const charge = cost * (150 / 1.02 + 120 / 1.02 ** 2 + 80 / 1.02 ** 3 + 40 / 1.02 ** 4);
  return [
    [together, 210],
    [yearly * z, (together * level) / 0.995],
    [2 * yearly * z, 4 * yearly * z],
    [2 * yearly * tail, yearly * tail],
    [charge, charge * 1.02],
    [cdf(charge / (2 * yearly)), cdf(charge / yearly)],
  ];
}

function claims({ premium = 800, rate = 0.03 }) {
  const [first, second, third] = [(140 + 150 + 330) / (90 + 100 + 200), (160 + 165) / (140 + 150), 161 / 160];
  const toUltimate = first * second * third;
  const payments = [
    165 * (third - 1) + 330 * (second - 1) + 300 * (first - 1),
    330 * second * (third - 1) + 300 * first * (second - 1),
    300 * first * second * (third - 1),
  ];
  const valueAt = (time) => payments.reduce((total, amount, at) => total + amount / (1 + rate) ** (at + time), 0);
  return [
    [first, (140 / 90 + 150 / 100 + 330 / 200) / 3],
    [toUltimate, first * second],
    [300 * (toUltimate - 1), 300 * toUltimate],
    [premium * 0.75 * (1 - 1 / toUltimate), premium * 0.75 - 300],
    [payments[0], 300 * (first - 1)],
    [valueAt(0.5), valueAt(1)],
  ];
}

/** By id: the answers as a function of the inputs, and other inputs to try. */
export const WORKED = {
  "exercise-curves": { answers: curves, changed: { ufr: 0.036, payment: 25_000 } },
  "exercise-scr": { answers: scr, changed: { duration: 9, symmetric: -0.05 } },
  "exercise-claims": { answers: claims, changed: { rate: 0.05, premium: 900 } },
  "exercise-csm": { answers: csm, changed: { premium: 1020, rate: 0.02 } },
  "exercise-risk-adjustment": { answers: riskAdjustment, changed: { level: 0.9, cost: 0.0475 } },
};
