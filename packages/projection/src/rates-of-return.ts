const [LOWEST, HIGHEST] = [-0.5, 10];

const valueAt = (coefficients: readonly number[], v: number): number =>
  coefficients.reduceRight((sum, one) => sum * v + one, 0);

/** Where a polynomial changes sign between two points. It can do so only once between neighbouring turning points. */
function signChanges(coefficients: readonly number[], from: number, to: number): number[] {
  if (coefficients.every((one) => one >= 0) || coefficients.every((one) => one <= 0)) return [];
  const slope = coefficients.slice(1).map((one, k) => (one * (k + 1)) / coefficients.length);
  const ends = [from, ...signChanges(slope, from, to), to].filter((v) => valueAt(coefficients, v) !== 0);
  return ends.slice(1).flatMap((end, k) => {
    let [low, high] = [ends[k]!, end];
    const startsAbove = valueAt(coefficients, low) > 0;
    if (startsAbove === valueAt(coefficients, high) > 0) return [];
    for (let middle; (middle = (low + high) / 2) > low && middle < high;)
      if (valueAt(coefficients, middle) > 0 === startsAbove) low = middle;
      else high = middle;
    return low;
  });
}

/** Every rate from −50% to 1000% at which the present value of some yearly amounts changes sign, rising. A root finder gives only one. */
export function ratesOfReturn(amounts: readonly number[]): number[] {
  return signChanges(amounts, 1 / (1 + HIGHEST), 1 / (1 + LOWEST))
    .map((v) => 1 / v - 1)
    .reverse();
}
