import { quote } from "@cadangan/core";
import { ambiguous, answers } from "../choose";
import { numberStyle } from "../values/column-style";
import { readNumber, type DecimalMark } from "../values/numbers";
import { rateKinds, type TableChoice } from "../values/table-choice";
import { isBlank } from "../values/words";
import { scaleOf } from "./headings";
import type { Point, Series } from "./series";

/** How a column's numbers become q. */
export interface Kind {
  readonly of: "q" | "p" | "l";
  /** What the numbers are per. */
  readonly per: number;
  /** No heading said so: it was told from the numbers. */
  readonly inferred?: boolean;
}

export const allPoints = ({ points, select }: Series): Point[] =>
  [...(select?.durations.flat() ?? []), ...points].filter(({ cell }) => !isBlank(cell));

/** The column that shows a series' shape: its own, or a select table's first year if it has no ultimate one. */
const mainPoints = ({ points, select }: Series): readonly Point[] =>
  points.length > 0 ? points : (select?.durations[0] ?? []);

function numbersOf(series: Series, mark: DecimalMark): number[] {
  const numbers = mainPoints(series)
    .map(({ cell }) => readNumber(cell, mark))
    .filter((value) => value !== undefined);
  return numbers.slice(0, numbers.findLastIndex((value) => value !== 0) + 1);
}

const risesIn = (values: readonly number[]): number => values.filter((value, k) => value > values[k - 1]!).length;
const neverRises = (values: readonly number[]): boolean => risesIn(values) === 0;
const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;

/** Whether the last third stands clearly above the middle one, as death rates do. */
function rises(values: readonly number[]): boolean {
  const third = Math.ceil(values.length / 3);
  return median(values.slice(-third)) > 1.05 * median(values.slice(values.length > 20 ? third : 0, -third));
}

/** The column's decimal mark. Survivors such as 99,370 and 971 fit only one reading, because they cannot rise. */
export function markOf(series: Series, chosen: DecimalMark | undefined): DecimalMark {
  const style = numberStyle();
  for (const { cell, line } of allPoints(series)) style.see(cell, line ?? 0);
  const mark = chosen ?? style.proven ?? (style.doubt ? undefined : "point");
  if (mark) return mark;
  const falling = (["point", "comma"] as const).filter((one) => neverRises(numbersOf(series, one)));
  if (series.meaning === "q" || falling.length === 0) throw style.refusal(series.heading);
  return falling.reduce((a, b) => (numbersOf(series, a)[0]! >= numbersOf(series, b)[0]! ? a : b));
}

/** What q is per, where nothing says: a closing 1000 or 100 shows it, and so does a size that fits only per mille. */
function scaleFromNumbers(series: Series, values: readonly number[], mark: DecimalMark): number | undefined {
  const above = values.filter((value) => value > 1).length;
  const titled = scaleOf(series.title);
  const largest = values.reduce((most, value) => Math.max(most, value), 0);
  const sizeAt = (from: number, to: number): number =>
    median(
      mainPoints(series)
        .filter(({ age }) => age >= from && age <= to)
        .map(({ cell }) => readNumber(cell, mark) ?? 0),
    );
  // No real table loses one life in seven a year before age 40, but per mille such figures are usual.
  const tooHeavy = mainPoints(series).length > 15 && sizeAt(5, 40) > 0.15 && values.at(-1) !== 1;
  // A value or two above 1 is a slip, and is reported by its row.
  if (above <= Math.min(2, values.length / 4) && !tooHeavy) return titled === 1000 && sizeAt(5, 40) > 0.05 ? titled : 1;
  if (titled && titled !== 100 && largest <= titled) return titled;
  if (largest === values.at(-1) && (largest === 1000 || largest === 100)) return largest;
  const atSixty = sizeAt(58, 62);
  return largest > 100 && largest <= 1000 && atSixty > 2 && atSixty < 60 ? 1000 : undefined;
}

/** What a column holds, by its heading or failing that by its shape. Undefined if neither settles it. */
export function kindOf(series: Series, mark: DecimalMark): Kind | undefined {
  const values = numbersOf(series, mark);
  const { meaning } = series;
  const [first = 0] = values;
  const probabilities = values.every((value) => value >= 0 && value <= 1);
  const looksLikeP = probabilities && first > 0.5 && values.length > 2 && rises(values.map((value) => 1 - value));
  if (meaning === "l") return { of: "l", per: 1 };
  if (meaning === "p" && !probabilities && series.per) return { of: "p", per: series.per };
  if (meaning === "p") return median(values) > 0.3 ? { of: "p", per: 1 } : undefined;

  const signed = allPoints(series).some(({ cell }) => /[%‰]/.test(String(cell)));
  const survivors =
    values.length > 2 &&
    first > values.at(-1)! &&
    (first === 1 ? neverRises(values) : first >= 1000 && risesIn(values) <= values.length / 20);
  if (survivors) return meaning !== "q" || first > 1 ? { of: "l", per: 1, inferred: true } : undefined;
  // Chances that fall at every age could be one-year p or survival from the first age.
  if (looksLikeP && !series.per)
    return meaning === "q" || neverRises(values) ? undefined : { of: "p", per: 1, inferred: true };
  if (meaning !== "q" && (!rises(values) || values.some((value) => value < 0))) return undefined;
  const per = signed ? 1 : (series.per ?? scaleFromNumbers(series, values, mark));
  return per === undefined ? undefined : { of: "q", per, inferred: meaning !== "q" || (per !== 1 && !series.per) };
}

/** The kind that was chosen, else the one that the column shows; refuses if there is neither. */
export function settledKind(series: Series, mark: DecimalMark, chosen: TableChoice["kind"]): Kind {
  if (chosen === "per-mille" || chosen === "percent") return { of: "q", per: chosen === "percent" ? 100 : 1000 };
  const kind = chosen ? { of: chosen, per: 1 } : kindOf(series, mark);
  if (kind) return kind;
  const points = allPoints(series);
  const [name, from, to] = [series.heading, points[0]?.cell, points.at(-1)?.cell].map(quote);
  throw ambiguous(
    {
      en: `Column ${name} runs from ${from} to ${to}, which does not show whether it holds death rates, or on what scale.`,
      id: `Kolom ${name} bernilai dari ${from} sampai ${to}, sehingga tidak jelas apakah isinya peluang kematian, atau apa skalanya.`,
    },
    [answers("kind", rateKinds)],
  );
}
