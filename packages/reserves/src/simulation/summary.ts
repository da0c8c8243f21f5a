import type { Policy } from "@cadangan/contracts";
import type { Money } from "@cadangan/core";
import quickselect from "quickselect";

/** A simulated amount, per policy. */
export interface Distribution {
  readonly mean: Money;
  /** Of the mean. */
  readonly standardError: Money;
  readonly stdDev: Money;
  /** Keyed 1, 5, 25, 50, 75, 90, 95 and 99. */
  readonly percentiles: Readonly<Record<string, Money>>;
  /** The mean of the largest 5%. */
  readonly tailMean95: Money;
}

/** Equal bins from `from` to `to`. Each holds its share of the paths. */
export interface Histogram {
  readonly from: Money;
  readonly to: Money;
  readonly shares: readonly number[];
}

const PERCENTILES = [1, 5, 25, 50, 75, 90, 95, 99];
const BINS = 40;

function meanOf(sample: Float64Array): number {
  // Measured from the first value, so that a sample of equal values has no spread at all.
  const origin = sample[0]!;
  let sum = 0;
  for (let k = 0; k < sample.length; k++) sum += sample[k]! - origin;
  return origin + sum / sample.length;
}

/** Summarises values per unit. It reorders the sample. */
export function summarise(policy: Policy, sample: Float64Array): Distribution {
  const n = sample.length;
  const mean = meanOf(sample);
  let squares = 0;
  for (let k = 0; k < n; k++) squares += (sample[k]! - mean) ** 2;
  const stdDev = Math.sqrt(squares / (n - 1));

  // Selecting from the middle outwards leaves each later search a shorter stretch.
  const percentiles: Record<string, Money> = {};
  const select = (levels: number[], left: number, right: number): void => {
    const middle = levels.length >> 1;
    const level = levels[middle];
    if (level === undefined) return;
    const rank = Math.ceil((n * level) / 100) - 1;
    if (rank >= left && rank <= right) quickselect(sample as unknown as number[], rank, left, right);
    percentiles[level] = policy.money(sample[rank]!);
    select(levels.slice(0, middle), left, rank - 1);
    select(levels.slice(middle + 1), rank + 1, right);
  };
  select(PERCENTILES, 0, n - 1);

  return {
    mean: policy.money(mean),
    standardError: policy.money(stdDev / Math.sqrt(n)),
    stdDev: policy.money(stdDev),
    percentiles,
    tailMean95: policy.money(meanOf(sample.subarray(Math.floor(0.95 * n)))),
  };
}

export function histogram(policy: Policy, sample: Float64Array): Histogram {
  let [from, to] = [Infinity, -Infinity];
  for (let k = 0; k < sample.length; k++) {
    if (sample[k]! < from) from = sample[k]!;
    if (sample[k]! > to) to = sample[k]!;
  }
  if (to - from < 1e-9) [from, to] = [from - 0.01, to + 0.01];
  const counts = new Uint32Array(BINS);
  const scale = BINS / (to - from);
  for (let k = 0; k < sample.length; k++) counts[Math.min(BINS - 1, Math.floor((sample[k]! - from) * scale))]!++;
  return {
    from: policy.money(from),
    to: policy.money(to),
    shares: Array.from(counts, (count) => count / sample.length),
  };
}
