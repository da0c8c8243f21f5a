import { warning, type Text, type Warning } from "@cadangan/core";

/** A middling death rate, only for telling a table's order of size. */
const typical = (age: number): number => (age < 1 ? 0.01 : Math.min(0.5, 0.0005 + 0.00003 * 1.1 ** age));

/** Multiples of the typical rate that take in healthy insured lives today and the cities of three centuries ago. */
const BANDS = [
  { from: -Infinity, to: 50, least: 1 / 25, most: 40 },
  { from: 50, to: Infinity, least: 1 / 15, most: 12 },
];

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** Whether death rates are of a size that people have had, or far below or above it. A few slips do not sway it. */
export function mortalityLevel(
  rates: readonly { readonly age: number; readonly q: number }[],
): "light" | "human" | "heavy" {
  for (const { from, to, least, most } of BANDS) {
    const ratios = rates.filter(({ age }) => age >= from && age < to).map(({ age, q }) => q / typical(age));
    if (ratios.length < Math.min(3, rates.length / 2)) continue;
    if (median(ratios) < least) return "light";
    if (median(ratios) > most) return "heavy";
  }
  return "human";
}

export function farFromHuman(title: Text, level: "light" | "heavy", age: number, q: number): Warning {
  const shown = Number(q.toPrecision(3));
  const [en, id] = level === "light" ? ["lighter", "ringan"] : ["heavier", "berat"];
  return warning("unlikely-mortality", {
    en: `${title.en} is far ${en} than human mortality: q at age ${age} is ${shown}. Check its unit, its parameters and any multiplier.`,
    id: `${title.id} jauh lebih ${id} daripada mortalitas manusia: q pada usia ${age} adalah ${shown}. Periksa satuan, parameter, dan pengalinya.`,
  });
}

/** Exercises use a few round rates such as 0.1, so a short table is called heavy only if most lives go within two years. */
export function tableLevelWarnings(title: Text, firstAge: number, all: readonly number[]): Warning[] {
  const rates = all.map((q, k) => ({ age: firstAge + k, q })).filter(({ q }, k) => q < 1 || k === 0);
  const level = mortalityLevel(rates);
  const middle = rates[rates.length >> 1];
  if (!middle || level === "human" || (level === "heavy" && rates.length < 10 && middle.q < 0.4)) return [];
  return [farFromHuman(title, level, middle.age, middle.q)];
}
