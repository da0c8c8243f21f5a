import { commutationColumns, life, presentValues, wholeLife } from "@cadangan/contracts";
import { CadanganError, unlessRefused, warning, withinField, type Warning } from "@cadangan/core";
import { constantRate } from "@cadangan/interest";
import type { Mortality } from "@cadangan/mortality";
import { toInterest, toMortality } from "../assumptions";
import { toNumber } from "../numbers";
import { withPercentAdvice } from "../percent-advice";
import type { MortalityInput, Numeric } from "../types";

/** A life table's columns, by age. */
export interface LifeTableColumns {
  readonly mortality: Mortality;
  readonly ages: readonly number[];
  readonly qx: readonly number[];
  /** From 100,000 at the first age. */
  readonly lx: readonly number[];
  readonly dx: readonly number[];
  /** The complete expectation of life. Absent for a table that stops short, or a tail too long to sum. */
  readonly ex?: readonly number[];
  readonly commutation?: { readonly interest: number } & Readonly<Record<"Dx" | "Nx" | "Cx" | "Mx", readonly number[]>>;
  readonly warnings: readonly Warning[];
}

/** The model to list or fit. A select table needs an issue age, or `ultimate` for its last column. */
export function singleColumn(input: MortalityInput, issueAge?: Numeric): Mortality {
  const mortality = withPercentAdvice(input, () => toMortality(input));
  if (issueAge === "ultimate" && mortality.rates?.length !== 0) return mortality;
  if (issueAge !== undefined && issueAge !== "ultimate")
    return withinField("--issue-age", () => mortality.selectedAt(toNumber("", issueAge)));
  const ages = typeof input === "object" && "rates" in input ? Object.keys(input.select ?? {}) : [];
  if (ages.length === 0) return mortality;
  const range = `${ages[0]}-${ages.at(-1)}`;
  const ultimate = mortality.rates?.length ? ["ultimate"] : [];
  throw new CadanganError({
    code: "ambiguous",
    value: [...ultimate, ...ages].map((value) => ({ option: "issueAge", value, label: value })),
    problem: {
      en: "This is a select table, whose rates depend on the issue age.",
      id: "Ini tabel seleksi, yang peluangnya bergantung pada usia masuk.",
    },
    cure: {
      en: `Choose with --issue-age (${[range, ...ultimate].join(", or ")}).`,
      id: `Pilih dengan --issue-age (${[range, ...ultimate].join(", atau ")}).`,
    },
  });
}

/** q, l, d and life expectancy at each age of a model, and commutation columns if there is a rate of interest. */
export function lifeTableColumns(mortality: Mortality, interest?: Numeric): LifeTableColumns {
  const { rates, description } = mortality;
  const first = life(Math.max(0, mortality.firstAge, description.tabulatedFrom ?? 0), mortality);
  const rate =
    interest === undefined ? undefined : withPercentAdvice(interest, () => toInterest(interest)).constantRate;
  const warnings = mortality.warningsAt(first.age);
  // The q = 1 that closes a table is ours, not the publisher's, so it is used but not listed.
  // Without interest only l and d are used, and a rate of 100% cuts the longest tail short.
  const rows = commutationColumns(first, rate ?? 1).slice(
    0,
    warnings.some(({ code }) => code === "table-closed") ? -1 : undefined,
  );
  const column = (name: "l" | "d" | "D" | "N" | "C" | "M"): number[] => rows.map((row) => row[name].toNumber());
  const stopsShort = rates !== undefined && first.lifespan === Infinity;
  const lifetime = stopsShort
    ? undefined
    : unlessRefused(() =>
        presentValues(first, constantRate(0), wholeLife({ sumInsured: 1, premiumFrequency: "continuous" })),
      );
  const endless = warning("no-life-expectancy", {
    en: "ex is left out: the law's tail is too long for it to be found, and it may be infinite.",
    id: "ex tidak ditampilkan: ekor hukum ini terlalu panjang untuk menghitungnya, dan nilainya mungkin tak hingga.",
  });
  return {
    mortality,
    ages: rows.map(({ ages }) => ages[0]!),
    qx: rows.map(({ ages, q }) => rates?.[ages[0]! - mortality.firstAge] ?? q),
    lx: column("l"),
    dx: column("d"),
    ex: lifetime && rows.map((_, t) => lifetime.annuity(t, Infinity)),
    commutation:
      rate === undefined
        ? undefined
        : { interest: rate, Dx: column("D"), Nx: column("N"), Cx: column("C"), Mx: column("M") },
    warnings: stopsShort || lifetime ? warnings : [...warnings, endless],
  };
}
