import { CadanganError, formatPercent, inEachLanguage, quote } from "@cadangan/core";
import { readPlainNumber } from "@cadangan/files/values";

function typedAsPercent(input: unknown, value: number): string | undefined {
  if (typeof input === "string") return input.includes("%") && readPlainNumber(input) === value ? input : undefined;
  if (typeof input !== "object" || input === null) return undefined;
  return Object.values(input)
    .map((item) => typedAsPercent(item, value))
    .find(Boolean);
}

/** Runs `work`. The engine sees only fractions, so its refusal of a rate that `input` writes with % is said again in percent. */
export function withPercentAdvice<T>(input: unknown, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof CadanganError) || !error.range || error.range.whole) throw error;
    const typed = typedAsPercent(input, error.value as number);
    if (!typed) throw error;
    const { min, above, max } = error.range;
    const cure = inEachLanguage((language) => {
      const bounds = [
        [min, { en: "at least", id: "paling kecil" }],
        [above, { en: "above", id: "di atas" }],
        [max, { en: "at most", id: "paling besar" }],
      ] as const;
      const said = bounds.flatMap(([bound, words]) =>
        bound === undefined ? [] : `${words[language]} ${formatPercent(bound, language)}`,
      );
      return language === "en" ? `Use a figure that is ${said.join(" and ")}.` : `Gunakan angka ${said.join(" dan ")}.`;
    });
    const problem = { en: `${quote(typed)} is not allowed.`, id: `${quote(typed)} tidak diperbolehkan.` };
    throw new CadanganError({ ...error, problem, cure });
  }
}
