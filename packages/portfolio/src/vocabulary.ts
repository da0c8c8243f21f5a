import { contractTypes, type ContractType, type Frequency } from "@cadangan/contracts";
import type { Text } from "@cadangan/core";
import { readPlainNumber, tidy, words, type Cell } from "@cadangan/files/values";

/** Reads a word from lists of the words for each meaning. */
function oneOf<T>(meanings: readonly (readonly [T, string])[]): (cell: Cell) => T | undefined {
  const known = new Map(
    meanings.flatMap(([meaning, names]) => names.split(" ").map((name) => [name, meaning] as const)),
  );
  return (cell) =>
    known.get(words(readPlainNumber(cell) ?? cell).replace(/^asuransi( jiwa)?|(insurance|assurance)$| /g, ""));
}

export const productOf = oneOf<ContractType>([
  ["whole-life", "wholelife wholeoflife seumurhidup"],
  ["term", "term termlife berjangka"],
  ["endowment", "endowment dwiguna endowmen"],
  ["pure-endowment", "pureendowment dwigunamurni endowmentmurni endowmenmurni"],
  ["annuity", "annuity lifeannuity anuitas anuitashidup"],
]);
export const frequencyOf = oneOf<Frequency>([
  [1, "1 annual annually yearly tahunan"],
  [2, "2 semiannual semiannually halfyearly semester semesteran"],
  [4, "4 quarterly triwulan triwulanan kuartal kuartalan"],
  [12, "12 monthly bulanan"],
  ["continuous", "continuous kontinu kontinyu"],
]);
export const statusOf = oneOf([
  ["single", "single singlelife tunggal perorangan"],
  ["joint", "joint jointlife gabungan hidupgabungan"],
  ["last-survivor", "lastsurvivor terakhir hidupterakhir"],
] as const);

export const yearsOf = (cell: Cell): number | undefined =>
  readPlainNumber(tidy(cell).replace(/ ?(years?|tahun|thn?)$/i, ""));

// The cures for a cell that is not understood.
export const NUMBER: Text = { en: "Write a number.", id: "Tulis sebuah angka." };
export const DATE: Text = {
  en: "Write a real date, in the style of the rest of the column, such as 2020-01-31.",
  id: "Tulis tanggal yang sah, dengan gaya yang sama seperti sel lain, misalnya 2020-01-31.",
};
export const SEX: Text = { en: "Use male or female (L or P).", id: "Gunakan pria atau wanita (L atau P)." };
export const PRODUCT: Text = {
  en: `Use one of: ${contractTypes.join(", ")}.`,
  id: "Gunakan seumur hidup, berjangka, dwiguna, dwiguna murni, atau anuitas.",
};
export const FREQUENCY: Text = { en: "Use 1, 2, 4, 12 or continuous.", id: "Gunakan 1, 2, 4, 12, atau kontinu." };
export const STATUS: Text = {
  en: "Use joint or last-survivor, or leave it empty.",
  id: "Gunakan joint atau last-survivor, atau kosongkan.",
};
