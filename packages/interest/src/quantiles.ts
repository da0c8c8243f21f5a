import { integrate } from "@cadangan/core";

const density = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** The standard normal quantile, by Newton's method, which closes in from the middle without overshooting. */
export function normalQuantile(level: number): number {
  let z = 0;
  for (let pass = 0, move = 1; pass < 60 && Math.abs(move) > 1e-13; pass++) {
    move = (level - 0.5 - integrate(density, 0, z)) / density(z);
    z += move;
  }
  return z;
}

/** ln Γ(x) by Stirling's series, after raising x to where the series is good to 1e-15. */
function logGamma(x: number): number {
  if (x < 20) return logGamma(x + 1) - Math.log(x);
  const s = 1 / (x * x);
  const series = (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s / 1680))) / x;
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}

/** e^−y y^a / Γ(a + 1) */
const poissonTerm = (a: number, y: number): number => Math.exp((a === 0 ? 0 : a * Math.log(y)) - y - logGamma(a + 1));

/** The quantile of the noncentral chi-square distribution, which a CIR rate follows. */
export function noncentralChiSquareQuantile(level: number, degrees: number, noncentrality: number): number {
  const cumulant = (n: number, factor: number): number => factor * (degrees + n * noncentrality);
  const mean = cumulant(1, 1);
  const sd = Math.sqrt(cumulant(2, 2));
  if (mean > 2e4) {
    // Nearly normal: the Cornish-Fisher expansion is good to 1e-9 here, and the series below would be long.
    const z = normalQuantile(level);
    const skew = cumulant(3, 8) / sd ** 3;
    const excess = cumulant(4, 48) / sd ** 4;
    const third = (excess * (z ** 3 - 3 * z)) / 24 - (skew ** 2 * (2 * z ** 3 - 5 * z)) / 36;
    return mean + sd * (z + (skew * (z * z - 1)) / 6 + third);
  }

  let [low, high] = [0, mean + 12 * sd + 40];
  const reach = (y: number): number => 9 * Math.sqrt(y) + 40;
  let sum = 0;
  const poissonBelow = Float64Array.from(
    { length: high / 2 + reach(high / 2) + 2 },
    (_, k) => (sum += poissonTerm(k, noncentrality / 2)),
  );
  // F(2y) = Σ over k of poissonTerm(degrees/2 + k, y) × P(Poisson(noncentrality/2) ≤ k)
  const distribution = (y: number): number => {
    const a = degrees / 2;
    let k = Math.max(0, Math.floor(y - a - reach(y)));
    let total = 0;
    for (let term = poissonTerm(a + k, y), last = Math.max(0, y - a) + reach(y); k <= last; k++) {
      total += term * poissonBelow[k]!;
      term *= y / (a + k + 1);
    }
    return total;
  };
  for (let halving = 0; halving < 56; halving++) {
    const middle = (low + high) / 2;
    if (distribution(middle / 2) < level) low = middle;
    else high = middle;
  }
  return low;
}
