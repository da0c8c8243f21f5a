import type { ContractType, Frequency } from "@cadangan/contracts";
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
  ["whole-life", "wholelife wholeoflife seumurhidup wl wol"],
  ["term", "term termlife berjangka"],
  ["endowment", "endowment dwiguna endowmen endw endow"],
  ["pure-endowment", "pureendowment dwigunamurni endowmentmurni endowmenmurni pureendw"],
  ["annuity", "annuity lifeannuity anuitas anuitashidup"],
]);
export const frequencyOf = oneOf<Frequency | "single">([
  [1, "1 annual annually yearly tahunan"],
  [2, "2 semiannual semiannually halfyearly semester semesteran"],
  [4, "4 quarterly triwulan triwulanan kuartal kuartalan"],
  [12, "12 monthly bulanan"],
  ["continuous", "continuous kontinu kontinyu"],
  ["single", "single singlepremium sekaligus tunggal premitunggal"],
]);
export const livesOf = oneOf([
  ["single", "single singlelife tunggal perorangan"],
  ["joint", "joint jointlife gabungan hidupgabungan"],
  ["last-survivor", "lastsurvivor terakhir hidupterakhir"],
] as const);
export const standingOf = oneOf([
  ["in-force", "inforce active premiumpaying aktif berlaku masihberlaku"],
  ["paid-up", "paidup reducedpaidup fullypaidup bebaspremi"],
  [
    "ended",
    "ended lapse lapsed surrender surrendered claim claimed death died dead deceased deathclaim matured maturity expired cancel cancelled canceled terminated inactive notinforce " +
      "berakhir batal dibatalkan tebus ditebus penebusan klaim meninggal meninggaldunia klaimmeninggal habiskontrak tidakaktif nonaktif tidakberlaku kedaluwarsa kadaluarsa kadaluwarsa",
  ],
] as const);

export const yearsOf = (cell: Cell): number | undefined =>
  readPlainNumber(tidy(cell).replace(/ ?(years?|tahun|thn?)$/i, ""));

/** Finds a cell among a basis's codes: as written, then in any case, then as the same number, if only one code fits. */
export function codeIn<T>(codes: readonly (readonly [string, T])[]): (cell: Cell) => T | undefined {
  const forms = [
    tidy,
    (cell: Cell) => tidy(cell).toUpperCase(),
    (cell: Cell) => tidy(cell).replace(/^0*(\d+)(\.0+)?$/, "$1"),
  ];
  const tables = forms.map((form) => {
    const table = new Map<string, T | undefined>();
    for (const [code, meaning] of codes) table.set(form(code), table.has(form(code)) ? undefined : meaning);
    return table;
  });
  return (cell) => tables.map((table, k) => table.get(forms[k]!(cell))).find((meaning) => meaning !== undefined);
}
