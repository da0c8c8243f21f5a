import { Money, scaleMoney, type Amount } from "@cadangan/core";

/** A rounded amount in its smallest unit, such as cents: a bigint only when a double could not hold it safely. */
export type MinorUnits = number | bigint;

/** amount × factor × scale, rounded half away from zero. `size` is the amount as a double, and `scale` a power of ten. */
export function toMinorUnits(amount: Amount, size: number, factor: number, scale: number): MinorUnits {
  const exact = Math.abs(size * factor * scale);
  const rounded = Math.floor(exact + 0.5);
  // Near a half, or with too many digits, the double's last bits could tip it, so decimals decide.
  if (0.5 - Math.abs(exact - rounded) > exact * 1e-14) return factor < 0 && rounded > 0 ? -rounded : rounded;
  const units = scaleMoney(new Money(amount), factor).times(scale).round();
  return exact < 2 ** 50 ? units.toNumber() + 0 : BigInt(units.toFixed());
}

/** An exact running total. */
export class Total {
  private small = 0;
  private large = 0n;

  add(units: MinorUnits): void {
    if (typeof units === "bigint") this.large += units;
    else if (Math.abs((this.small += units)) > 2 ** 52) [this.small, this.large] = [0, this.units];
  }

  get units(): bigint {
    return this.large + BigInt(this.small);
  }
}

export function unitsAsText(units: MinorUnits, decimals: number): string {
  const digits = String(units < 0 ? -units : units).padStart(decimals + 1, "0");
  return `${units < 0 ? "-" : ""}${decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`}`;
}
