import { quote, warning, type Text, type Warning } from "@cadangan/core";
import { words } from "@cadangan/files/values";
import type { Basis, ExtractColumn } from "@cadangan/scenario";
import { inYaml, mappingLine, type Heading } from "./columns";
import { keyOf, meaningOf } from "./headings";

/** What an unused heading may be, and the columns of ours that would use it. */
export interface Suspect {
  readonly what: Text;
  readonly columns: readonly ExtractColumn[];
}

const SUSPECTS: readonly (readonly [RegExp, ExtractColumn[], string, string])[] = [
  [/\b(marital|kawin|perkawinan|nikah|agent?|agen|date|tanggal|tgl|name|nama)\b/, [], "", ""],
  [
    /rating|loading|substandard|extra ?(mort|prem)|ekstra|\bem\b|smok|rokok|risk class|kelas risiko/,
    [],
    "a rating",
    "tingkat risiko",
  ],
  [/status|\b(sts|stat|in ?force|lapsed?|active|aktif)\b/, ["policy_status"], "a status", "status"],
  [/freq|frek|\bmode\b|\bcara\b/, ["premium_frequency"], "a premium frequency", "cara bayar"],
  [
    /(prem|pay|bayar|byr).*(term|years?|period|masa|lama)\b|(masa|lama|jangka).*(prem|bayar|byr)/,
    ["premium_years"],
    "a premium term",
    "masa bayar",
  ],
  [/prem/, ["instalment_premium", "gross_premium"], "a premium", "premi"],
  [
    /\b(count|cnt|jml|jumlah|qty|quantity|units?|weight|bobot|policies|banyak\w*)\b/,
    ["policy_count"],
    "a count of policies",
    "jumlah polis",
  ],
];

export const isCurrency = (heading: string): boolean =>
  /^(currency\w*|curr|ccy|(kode|kd)?(matauang|valuta))$/.test(keyOf(heading));

export function suspectOf(heading: string): Suspect | undefined {
  const [, columns, en, id] = SUSPECTS.find(([pattern]) => pattern.test(words(heading))) ?? [];
  return en ? { what: { en, id: id! }, columns: columns! } : undefined;
}

function unusedColumn(heading: string, { what, columns }: Suspect): Warning {
  const name = inYaml(heading);
  const lines = columns.map((column) => mappingLine([[column, name]]));
  const use = {
    en:
      lines.length > 0
        ? `To use it, write ${lines.join(" or ")} in the basis.`
        : "Such policies need a product, or a run, of their own.",
    id:
      lines.length > 0
        ? `Untuk memakainya, tulis ${lines.join(" atau ")} pada basis.`
        : "Polis seperti itu memerlukan produk, atau perhitungan, tersendiri.",
  };
  return warning("unused-column", {
    en: `Column ${quote(heading)} looks like ${what.en}, which could change the reserves, but it is not used. ${use.en} To leave it out, write extract: { ignore: [${name}] }.`,
    id: `Kolom ${quote(heading)} tampaknya berisi ${what.id}, yang dapat mengubah cadangan, tetapi tidak dipakai. ${use.id} Untuk mengabaikannya, tulis extract: { ignore: [${name}] }.`,
  });
}

/** A warning for each unused column that looks as if it changes the reserve, and for a guess that does. */
export function columnWarnings(
  { cells, columns, unused }: Heading,
  { extract, products }: Basis,
  currencies: readonly string[],
): Warning[] {
  const several = currencies.slice(0, 5).join(", ");
  const suspectAt = (heading: string): Suspect | undefined => {
    if (isCurrency(heading))
      return currencies.length > 1
        ? {
            what: { en: `more than one currency (${several})`, id: `lebih dari satu mata uang (${several})` },
            columns: [],
          }
        : undefined;
    if (products && meaningOf(heading)?.name === "product" && !extract?.columns?.product)
      return { what: { en: "the product codes", id: "kode produk" }, columns: ["product"] };
    return suspectOf(heading);
  };
  const warnings = unused.flatMap((k) => {
    const suspect = suspectAt(cells[k]!);
    return suspect ? unusedColumn(cells[k]!, suspect) : [];
  });
  const age = cells[columns.issue_age[0] ?? -1] ?? "";
  if (
    /^(age|usia|umur|usiatertanggung)$/.test(keyOf(age)) &&
    columns.birth_date.length === 0 &&
    !extract?.columns?.issue_age
  ) {
    const line = mappingLine([["issue_age", inYaml(age)]]);
    warnings.push(
      warning("age-at-issue", {
        en: `Column ${quote(age)} is taken as the age at issue, not today's. If that is right, write ${line} in the basis.`,
        id: `Kolom ${quote(age)} dianggap usia saat polis terbit, bukan usia sekarang. Jika benar, tulis ${line} pada basis.`,
      }),
    );
  }
  return warnings;
}
