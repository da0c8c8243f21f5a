import { delayOf, type Flow } from "./cash-flows";
import type { Assumed } from "./experience";

/** Discount and inflation by the months since a projection's start. Within each year from then, ln v is linear. */
export class Clock {
  private readonly atYears = [1];
  private readonly known = new Map<number, number[]>();

  constructor(private readonly expected: Assumed) {}

  /** v at this many months. */
  discount(months: number): number {
    const { atYears, expected } = this;
    const t = Math.floor(months / 12);
    while (atYears.length <= t) atYears.push(atYears.at(-1)! / (1 + expected.earned(atYears.length - 1)));
    return months === 12 * t ? atYears[t]! : atYears[t]! * (1 + expected.earned(t)) ** (t - months / 12);
  }

  /** What inflation has made of a flow's amount by the time that it is paid. */
  growth({ per }: Flow, months: number): number {
    return per === "policy" ? (1 + this.expected.inflation) ** (months / 12) : 1;
  }

  /** For each of the first `length` months: a flow's growth, discounted or not. The projection starts in month `phase` of a policy year. */
  weights(flow: Flow, phase: number, length: number, discounted = true): readonly number[] {
    const { at, per } = flow;
    const timing = at === "year-end" ? 3 + phase : 2 * delayOf(at, 0);
    const key = 4 * timing + (per === "policy" ? 2 : 0) + (discounted ? 1 : 0);
    const weights = this.known.get(key) ?? this.known.set(key, []).get(key)!;
    for (let k = weights.length; k < length; k++) {
      const paid = k + delayOf(at, phase + k);
      weights.push(this.growth(flow, paid) * (discounted ? this.discount(paid) : 1));
    }
    return weights;
  }
}
