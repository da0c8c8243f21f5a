import { CadanganError, inEachLanguage, type Text } from "@cadangan/core";

/** The refusal for an age that a model has no rate for. */
export function missingAge(title: Text, age: number, first: number, last: number): CadanganError {
  const [shown, from, to] = [age, first, last].map((x) => Number(x.toFixed(6)));
  const covers = inEachLanguage((language) =>
    Number.isFinite(last)
      ? { en: `ages ${from} to ${to}`, id: `usia ${from} sampai ${to}` }[language]
      : { en: `ages from ${from}`, id: `usia mulai ${from}` }[language],
  );
  return new CadanganError({
    code: "missing-age",
    value: age,
    problem: {
      en: `${title.en} has no rate for age ${shown}; it covers ${covers.en}.`,
      id: `${title.id} tidak memuat usia ${shown}; cakupannya ${covers.id}.`,
    },
    cure: {
      en: "Stay inside those ages, or use mortality that covers more.",
      id: "Tetaplah dalam rentang itu, atau gunakan mortalitas yang cakupannya lebih luas.",
    },
  });
}
