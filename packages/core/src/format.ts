import { Money, type Amount } from "./money";
import type { Language } from "./text";

/** Plain digits for JSON and CSV, rounded half away from zero if `decimals` is given. Never `-0` or an exponent. */
export function plainNumber(value: Amount, decimals?: number): string {
  const exact = new Money(value);
  if (!exact.isFinite()) throw new RangeError(`A result came out as ${String(value)}.`);
  const digits = decimals === undefined ? exact.toFixed() : exact.toFixed(decimals);
  return /^-[0.]*$/.test(digits) ? digits.slice(1) : digits;
}

/** A number as a reader expects it: 1,234.5 in English and 1.234,5 in Indonesian. */
export function formatNumber(value: Amount, language: Language, decimals?: number): string {
  const [group, point] = language === "id" ? [".", ","] : [",", "."];
  const [whole = "", fraction] = plainNumber(value, decimals).split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, group) + (fraction === undefined ? "" : point + fraction);
}

/** A fraction as a percentage: 0.035 is 3.5% in English and 3,5% in Indonesian. */
export function formatPercent(fraction: number, language: Language, decimals?: number): string {
  return `${formatNumber(new Money(fraction).times(100).toSignificantDigits(10), language, decimals)}%`;
}

/** Decimals that suit amounts of about this size: two, or enough to show six digits of a small one. */
export function decimalsFor(size: Amount): number {
  const digits = Math.floor(Math.log10(Number(size) || 1));
  return digits >= 3 ? 2 : Math.min(12, 6 - digits);
}
