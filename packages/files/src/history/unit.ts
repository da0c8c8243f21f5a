import { Money, quote, warning, type Warning } from "@cadangan/core";
import { ambiguous, answers, noEffect } from "../choose";
import { readNumber, type DecimalMark } from "../values/numbers";
import { hasOwnUnit, unitIn } from "../values/units";
import type { Cell } from "../values/words";

export const rateUnits = ["percent", "fraction"] as const;
type RateUnit = (typeof rateUnits)[number];

/** The unit of those interest rates in a column that have no % of their own, from the choice, the heading and their size. */
export function rateUnit(
  cells: readonly Cell[],
  mark: DecimalMark,
  heading: string,
  chosen: RateUnit | undefined,
  warnings: Warning[],
): RateUnit {
  const values = cells.flatMap((cell) => (hasOwnUnit(cell) ? [] : (readNumber(cell, mark) ?? [])));
  if (chosen && values.length === 0)
    warnings.push(noEffect("unit", { en: "each cell has its own %", id: "tiap sel sudah bertanda %" }));
  if (values.length === 0) return "percent";
  if (chosen) return chosen;

  const sizes = values.map(Math.abs);
  const largest = sizes.reduce((most, size) => Math.max(most, size));
  // Rates near zero, quoted in percent, have two decimals; fractions need more.
  const couldBePercent = largest > 0.25 || values.every((value) => new Money(value).decimalPlaces() <= 2);
  const headed = unitIn(heading) === 100;
  if (largest > 1 || (headed && couldBePercent)) return "percent";
  if (headed || couldBePercent) {
    const name = quote(heading);
    throw ambiguous(
      headed
        ? {
            en: `The heading ${name} says percent, but the largest rate is ${largest}, which looks like a fraction.`,
            id: `Judul ${name} menyebut persen, tetapi suku bunga terbesarnya ${largest}, yang tampak seperti pecahan.`,
          }
        : {
            en: `The largest rate is ${largest}, which could be a percentage or a fraction.`,
            id: `Suku bunga terbesar adalah ${largest}, yang bisa berupa persen atau pecahan.`,
          },
      [answers("unit", rateUnits)],
      { inScenario: false },
    );
  }
  warnings.push(
    warning("unit-inferred", {
      en: `The rates are read as fractions, the largest being ${Number(largest.toPrecision(6))}. If they are percentages, use --unit percent.`,
      id: `Suku bunga dibaca sebagai pecahan, yang terbesar ${Number(largest.toPrecision(6))}. Jika sebenarnya persen, gunakan --unit percent.`,
    }),
  );
  return "fraction";
}
