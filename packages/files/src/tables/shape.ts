// What a column's numbers say for themselves, whatever its headings claim.
import { mortalityLevel } from "@cadangan/mortality";
import { numberStyle } from "../values/column-style";
import { readNumber, type DecimalMark } from "../values/numbers";
import { hasOwnUnit } from "../values/units";
import { isBlank } from "../values/words";
import type { Kind, Point, Series } from "./series";

export interface Value {
  readonly age: number;
  readonly value: number;
  /** It was written with % or ‰, which `value` has taken in. */
  readonly signed: boolean;
}

export const allPoints = ({ points, select }: Series): Point[] =>
  [...(select?.durations.flat() ?? []), ...points].filter(({ cell }) => !isBlank(cell));

/** The column that shows a series' shape, without the zeros that pad it: its own, or a select table's first year. */
export function valuesOf({ points, select }: Series, mark: DecimalMark): Value[] {
  const values = (points.length > 0 ? points : (select?.durations[0] ?? [])).flatMap(({ age, cell }) => {
    const value = readNumber(cell, mark);
    return value === undefined ? [] : { age, value, signed: hasOwnUnit(cell) };
  });
  return values.slice(0, values.findLastIndex(({ value }) => value !== 0) + 1);
}

const sizes = (values: readonly Value[]): number[] => values.map(({ value }) => value);
const median = (numbers: readonly number[]): number => numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? 0;
const risesIn = (values: readonly Value[]): number =>
  values.filter(({ value }, k) => k > 0 && value > values[k - 1]!.value).length;

export const neverRises = (values: readonly Value[]): boolean => risesIn(values) === 0;

/** The middle value among some ages, or 0 if there is none. */
export const sizeAt = (values: readonly Value[], from = 0, to = Infinity): number =>
  median(sizes(values.filter(({ age }) => age >= from && age <= to)));

/** Whether the last third stands clearly above the middle one, as death rates do. */
function climbs(numbers: readonly number[]): boolean {
  const third = Math.ceil(numbers.length / 3);
  return median(numbers.slice(-third)) > 1.05 * median(numbers.slice(numbers.length > 20 ? third : 0, -third));
}

/** A value or two above 1 is a slip, and is reported by its row. */
export const areChances = (values: readonly Value[]): boolean =>
  values.filter(({ value }) => value > 1).length <= Math.min(2, values.length / 4);

/** What the numbers look like. `p-or-l` falls at every age from near 1, as one-year p and survival from the first age both do. */
export function shapeOf(values: readonly Value[]): "q" | "p" | "l" | "p-or-l" | undefined {
  const numbers = sizes(values);
  const [first = 0] = numbers;
  const falls = first === 1 ? neverRises(values) : first >= 1000 && risesIn(values) <= values.length / 20;
  if (values.length > 2 && first > numbers.at(-1)! && falls) return "l";
  const nearOne = first > 0.5 && numbers.every((value) => value >= 0 && value <= 1);
  if (values.length > 2 && nearOne && climbs(numbers.map((value) => 1 - value)))
    return neverRises(values) ? "p-or-l" : "p";
  return climbs(numbers) && numbers.every((value) => value >= 0) ? "q" : undefined;
}

/** The death rates that one reading of the numbers gives, without a closing 1. */
export function ratesAs(values: readonly Value[], { of, per }: Kind): { age: number; q: number }[] {
  const rates = values.map(({ age, value, signed }, k) => {
    const chance = signed ? value : value / per;
    return { age, q: of === "q" ? chance : of === "p" ? 1 - chance : 1 - (values[k + 1]?.value ?? 0) / value };
  });
  return rates.filter(({ q }) => q !== 1 && Number.isFinite(q));
}

/** Whether a reading gives rates that people could have. */
export function isBelievable(values: readonly Value[], kind: Kind): boolean {
  const rates = ratesAs(values, kind);
  const outside = rates.filter(({ q }) => q < 0 || q > 1).length;
  return outside <= Math.min(2, rates.length / 4) && mortalityLevel(rates) === "human";
}

/** Whether rates fail to climb over `years` or more of adult life, as no mortality does. */
export function staysFlat(rates: readonly { age: number; q: number }[], years: number): boolean {
  const adult = rates.filter(({ age }) => age >= 25).map(({ q }) => q);
  const third = Math.ceil(adult.length / 3);
  return adult.length >= years && median(adult.slice(-third)) <= median(adult.slice(0, third));
}

/** The column's decimal mark. Survivors such as 99,370 and 971 fit only one reading, because they cannot rise. */
export function markOf(series: Series, chosen: DecimalMark | undefined): DecimalMark {
  const style = numberStyle();
  for (const { cell, line } of allPoints(series)) style.see(cell, line ?? 0);
  const mark = chosen ?? style.proven ?? (style.doubt ? undefined : "point");
  if (mark) return mark;
  const falling = (["point", "comma"] as const).filter((one) => neverRises(valuesOf(series, one)));
  if (series.meaning === "q" || falling.length === 0) throw style.refusal(series.heading);
  const firstBy = (one: DecimalMark): number => valuesOf(series, one)[0]?.value ?? 0;
  return falling.reduce((a, b) => (firstBy(a) >= firstBy(b) ? a : b));
}
