import { integrate, type NumberRange } from "@cadangan/core";

/** One family of copulas. */
export interface Copula {
  readonly theta: NumberRange;
  readonly tau: NumberRange;
  tauOf(theta: number): number;
  thetaOf(tau: number): number;
  /** b = p1 + p2 − 1 + C(q1, q2), for chances strictly between 0 and 1. */
  bothAlive(p1: number, p2: number, theta: number): number;
}

const LARGEST_THETA = 10_000;
const LARGEST_TAU = 0.999;

/** b from ln(C / (q1 q2)). As first written, b cancels to noise when both chances are small. */
const fromLogRatio = (p1: number, p2: number, log: number): number => p1 * p2 + (1 - p1) * (1 - p2) * Math.expm1(log);

/** −ln q, for the larger q and then the smaller. */
const minusLogs = (p1: number, p2: number): [number, number] => [
  -Math.log1p(-Math.min(p1, p2)),
  -Math.log1p(-Math.max(p1, p2)),
];

/** C = (u^−θ + v^−θ − 1)^(−1/θ) */
const clayton: Copula = {
  theta: { above: 0, max: LARGEST_THETA },
  tau: { above: 0, max: LARGEST_TAU },
  tauOf: (theta) => theta / (theta + 2),
  thetaOf: (tau) => (2 * tau) / (1 - tau),
  bothAlive(p1, p2, theta) {
    const [t, s] = minusLogs(p1, p2);
    const product = Math.expm1(-theta * s) * Math.expm1(-theta * t);
    // Where q^θ is tiny, the larger term is factored out.
    const log =
      product < 0.5
        ? -Math.log1p(-product) / theta
        : t - Math.log1p(Math.exp(theta * (t - s)) - Math.exp(-theta * s)) / theta;
    return fromLogRatio(p1, p2, log);
  },
};

/** C = exp(−((−ln u)^θ + (−ln v)^θ)^(1/θ)) */
const gumbel: Copula = {
  theta: { min: 1, max: LARGEST_THETA },
  tau: { min: 0, max: LARGEST_TAU },
  tauOf: (theta) => 1 - 1 / theta,
  thetaOf: (tau) => 1 / (1 - tau),
  bothAlive(p1, p2, theta) {
    const [t, s] = minusLogs(p1, p2);
    if (theta > 1.5) return fromLogRatio(p1, p2, t - s * Math.expm1(Math.log1p((t / s) ** theta) / theta));
    // Near independence that difference cancels, so w^θ + (1 − w)^θ − 1 is taken term by term.
    const w = t / (s + t);
    const short = w * Math.expm1((theta - 1) * Math.log(w || 1)) + (1 - w) * Math.expm1((theta - 1) * Math.log1p(-w));
    return fromLogRatio(p1, p2, -(s + t) * Math.expm1(Math.log1p(short) / theta));
  },
};

/** 1 − 4 (1 − D1(θ)) / θ, which is odd in θ. It cancels near 0, where its series is used. */
function frankTau(theta: number): number {
  const size = Math.abs(theta);
  if (size < 0.05) return theta / 9 - theta ** 3 / 900 + theta ** 5 / 52_920;
  const debye = integrate((t) => t / Math.expm1(t), 0, Math.min(size, 60)) / size;
  return Math.sign(theta) * (1 - (4 * (1 - debye)) / size);
}

/** C = −ln(1 + (e^−θu − 1)(e^−θv − 1) / (e^−θ − 1)) / θ. It is its own survival copula, so b = C(p1, p2). */
const frank: Copula = {
  theta: { min: -LARGEST_THETA, max: LARGEST_THETA },
  tau: { min: -LARGEST_TAU, max: LARGEST_TAU },
  tauOf: frankTau,
  thetaOf(tau) {
    // tau lies between 1 − 4/θ and θ/9.
    let [low, high] = [9 * Math.abs(tau), 4 / (1 - Math.abs(tau))];
    for (let k = 0; k < 200 && high - low > 1e-15 * high; k++) {
      const middle = Math.sqrt(low) * Math.sqrt(high);
      [low, high] = frankTau(middle) < Math.abs(tau) ? [middle, high] : [low, middle];
    }
    return Math.sign(tau) * low;
  },
  bothAlive(p1, p2, theta) {
    const [u, v, size] = [Math.min(p1, p2), Math.max(p1, p2), Math.abs(theta)];
    if (size < 1e-30) return u * v;
    const rise = (of: number): number => -Math.expm1(-size * of);
    const share = rise(u) * (rise(v) / rise(1));
    if (theta < 0) {
      const log = size * (u + v - 1) + Math.log(share);
      return (Math.max(log, 0) + Math.log1p(Math.exp(-Math.abs(log)))) / size;
    }
    if (share < 0.5) return -Math.log1p(-share) / theta;
    return u - Math.log((rise(v) + Math.exp(theta * (u - v)) * rise(1 - v)) / rise(1)) / theta;
  },
};

export const families = { clayton, gumbel, frank };
