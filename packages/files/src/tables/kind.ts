// Sets what the headings, the numbers and the user each say side by side, and goes on only where they agree.
import { formatNumber, inEachLanguage, quote, warning, type Text, type Warning } from "@cadangan/core";
import { mortalityLevel } from "@cadangan/mortality";
import { ambiguous, answers, noEffect } from "../choose";
import { rateKinds, type TableChoice } from "../values/table-choice";
import { unitIn } from "../values/units";
import { hintsOtherContent, namesOtherContent } from "./headings";
import { notMortality } from "./refusals";
import type { Kind, Series } from "./series";
import { allPoints, areChances, isBelievable, ratesAs, shapeOf, sizeAt, staysFlat, type Value } from "./shape";

/** Shorter tables are often exercises, whose made-up rates prove nothing against a heading. */
const LONG = 15;
const Q: Kind = { of: "q", per: 1 };

const largestOf = (values: readonly Value[]): number => values.reduce((most, { value }) => Math.max(most, value), 0);

/** What q is per, where its own heading does not say. A unit in a title may be something else's, so it must be needed too. */
function unstatedUnit({ title, unitNearby }: Series, values: readonly Value[]): number | undefined {
  const nearby = unitNearby ?? unitIn(title);
  if (nearby && !isBelievable(values, Q) && isBelievable(values, { of: "q", per: nearby })) return nearby;
  const [largest, last] = [largestOf(values), values.at(-1)?.value];
  // No real table loses one life in seven a year before age 40, but per mille such figures are usual.
  if (areChances(values) && (values.length <= LONG || sizeAt(values, 5, 40) <= 0.15 || last === 1)) return 1;
  const closes = largest === last && (largest === 1000 || largest === 100);
  const atSixty = sizeAt(values, 58, 62);
  const per = closes ? largest : largest > 100 && largest <= 1000 && atSixty > 2 && atSixty < 60 ? 1000 : undefined;
  return per && isBelievable(values, { of: "q", per }) ? per : undefined;
}

/** A heading's unit stands if it gives a believable table that does not close at 1 without it. */
function withUnit(of: Kind["of"], per: number, values: readonly Value[]): Kind | undefined {
  const closesAtOne = of === "q" && values.at(-1)!.value === 1 && largestOf(values) === 1 && values.at(-1)!.age > 70;
  return isBelievable(values, { of, per }) && !closesAtOne ? { of, per } : undefined;
}

function asSurvival({ unit }: Series, values: readonly Value[], bare: readonly Value[]): Kind | undefined {
  if (unit && bare.length > 0) return withUnit("p", unit, values);
  const p: Kind = { of: "p", per: 1 };
  // Survival from the first age is often headed p too.
  const cumulative =
    isBelievable(values, { of: "l", per: 1 }) &&
    (shapeOf(values) === "l" || (values.length > LONG && !isBelievable(values, p)));
  return areChances(values) && sizeAt(values) > 0.3 && !cumulative ? p : undefined;
}

/** What a column holds, if its headings and its numbers agree on it. */
export function kindOf(series: Series, values: readonly Value[]): Kind | undefined {
  const { meaning, unit } = series;
  const bare = values.filter(({ signed }) => !signed);
  if (meaning === "l") return { of: "l", per: 1 };
  if (meaning === "p") return asSurvival(series, values, bare);
  const shape = shapeOf(values);
  const headedQ = meaning === "q";
  if (shape === "l") return !headedQ || values[0]!.value > 1 ? { of: "l", per: 1, inferred: true } : undefined;
  const stated = unit && bare.length > 0 && withUnit("q", unit, values);
  if (!stated && (shape === "p" || shape === "p-or-l"))
    return shape === "p" && !headedQ && !unit ? { of: "p", per: 1, inferred: true } : undefined;
  if (!headedQ && shape !== "q") return undefined;
  if (unit && bare.length > 0) return stated || undefined;
  const per = bare.length < values.length ? 1 : unstatedUnit(series, values);
  return per === undefined ? undefined : { of: "q", per, inferred: per !== 1 };
}

function chosenKind(chosen: NonNullable<TableChoice["kind"]>, { unit }: Series, values: readonly Value[]): Kind {
  if (chosen === "per-mille" || chosen === "percent") return { of: "q", per: chosen === "percent" ? 100 : 1000 };
  // p is close to its whole, which therefore shows.
  const per = chosen === "p" && !areChances(values) ? (unit ?? (largestOf(values) > 100 ? 1000 : 100)) : 1;
  return { of: chosen, per };
}

/** A kind in words, such as "death rates q per 1,000". */
export function kindWords({ of, per }: Kind): Text {
  const holds = {
    q: { en: "death rates q", id: "peluang kematian q" },
    p: { en: "survival rates p", id: "peluang hidup p" },
    l: { en: "survivors l", id: "jumlah hidup l" },
  }[of];
  return inEachLanguage((language) => holds[language] + (per === 1 ? "" : ` per ${formatNumber(per, language)}`));
}

function disagreement(series: Series): Text {
  const { meaning, unit, heading } = series;
  const points = allPoints(series);
  const [name, from, to] = [heading, points[0]?.cell, points.at(-1)?.cell].map(quote);
  const claim = (unit || meaning === "p") && kindWords({ of: meaning === "p" ? "p" : "q", per: unit ?? 1 });
  return claim
    ? {
        en: `The heading ${name} says ${claim.en}, but read so, its values from ${from} to ${to} are far from human mortality.`,
        id: `Judul ${name} menyebut ${claim.id}, tetapi jika dibaca demikian, nilainya dari ${from} sampai ${to} jauh dari mortalitas manusia.`,
      }
    : {
        en: `Column ${name} runs from ${from} to ${to}, which does not show whether it holds death rates, or on what scale.`,
        id: `Kolom ${name} bernilai dari ${from} sampai ${to}, sehingga tidak jelas apakah isinya peluang kematian, atau apa skalanya.`,
      };
}

/** Refuses lapse rates, improvement factors and the like: by a plain name, or by a hint that the numbers bear out. */
function checkContent(series: Series, values: readonly Value[], kind: Kind | undefined, warnings: Warning[]): void {
  const { meaning, heading, title, sheet, column } = series;
  if (meaning === "not-mortality") throw notMortality(heading);
  const rates = ratesAs(values, kind ?? Q);
  const odd = !kind || mortalityLevel(rates) === "light" || rates.filter(({ q }) => q > 0.3).length > rates.length / 2;
  const unlike = staysFlat(rates, 5) || (odd && rates.length > 5);
  const telling = [column === undefined ? heading : "", title, sheet].find(
    (text) => namesOtherContent(text, meaning !== undefined) || (unlike && hintsOtherContent(text)),
  );
  if (telling) throw notMortality(telling);
  if (!kind || !staysFlat(rates, 30)) return;
  const flat = {
    en: `The rates of ${quote(heading)} do not rise with age, as death rates do.`,
    id: `Angka pada ${quote(heading)} tidak naik seiring usia, tidak seperti peluang kematian.`,
  };
  // In an SOA file only a broad content type stands for the heading, and some files have the wrong one.
  if (column === undefined) throw ambiguous(flat, [answers("kind", rateKinds)]);
  warnings.push(warning("flat-rates", flat));
}

/** The kind that was chosen, else the one that headings and numbers agree on; refuses with the choices if there is neither. */
export function settledKind(
  series: Series,
  values: readonly Value[],
  chosen: TableChoice["kind"],
  warnings: Warning[],
): Kind {
  if (chosen) {
    const kind = chosenKind(chosen, series, values);
    if (kind.per === 1 || values.some(({ signed }) => !signed)) return kind;
    warnings.push(noEffect("kind", { en: "each cell has its own % or ‰", id: "tiap sel sudah bertanda % atau ‰" }));
    return { ...kind, per: 1 };
  }
  const kind = kindOf(series, values);
  checkContent(series, values, kind, warnings);
  if (!kind) throw ambiguous(disagreement(series), [answers("kind", rateKinds)]);
  if (kind.inferred) {
    const taken = kindWords(kind);
    warnings.push(
      warning("kind-inferred", {
        en: `The column's own heading does not say so, but by its numbers it holds ${taken.en}. --kind overrides this.`,
        id: `Judul kolom ini tidak menyebutkannya, tetapi menurut angkanya isinya ${taken.id}. --kind mengubahnya.`,
      }),
    );
  }
  return kind;
}
