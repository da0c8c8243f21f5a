/** What Fackler's check needs of a number with more digits than a double. A decimal is one. `other` is of the same kind. */
export interface Wide {
  plus(other: unknown): Wide;
  minus(other: unknown): Wide;
  times(other: unknown): Wide;
  div(other: unknown): Wide;
  abs(): Wide;
  toNumber(): number;
}

/** The leading 26 bits, so that products of halves are exact. */
function upperHalf(value: number): number {
  const spread = 134_217_729 * value;
  return spread - (spread - value);
}

/** a + b + rest, where rest is small. */
function summed(a: number, b: number, rest: number): DoubleDouble {
  const sum = a + b;
  const error = a - (sum - (sum - a)) + (b - (sum - a)) + rest;
  const high = sum + error;
  return new DoubleDouble(high, error - (high - sum));
}

/** Dekker's sum of two doubles: about 31 digits, at a small part of a decimal's cost. */
export class DoubleDouble implements Wide {
  constructor(
    private readonly high: number,
    private readonly low = 0,
  ) {}

  plus({ high, low }: DoubleDouble): DoubleDouble {
    return summed(this.high, high, this.low + low);
  }

  minus({ high, low }: DoubleDouble): DoubleDouble {
    return summed(this.high, -high, this.low - low);
  }

  times({ high, low }: DoubleDouble): DoubleDouble {
    const product = this.high * high;
    const a = upperHalf(this.high);
    const b = upperHalf(high);
    const error = a * b - product + a * (high - b) + (this.high - a) * b + (this.high - a) * (high - b);
    return summed(product, error, this.high * low + this.low * high);
  }

  div(other: DoubleDouble): DoubleDouble {
    const first = this.high / other.high;
    return summed(first, this.minus(other.times(new DoubleDouble(first))).high / other.high, 0);
  }

  abs(): DoubleDouble {
    return this.high < 0 ? new DoubleDouble(-this.high, -this.low) : this;
  }

  toNumber(): number {
    return this.high;
  }
}
