import { CadanganError, quote } from "@cadangan/core";
import type { Row } from "@cadangan/files";
import { tidy, words } from "@cadangan/files/values";

const SEX = "sex gender jeniskelamin kelamin jk";
const AGE = "issueage age entryage ageatissue ageatentry usia umur usiamasuk umurmasuk usiaawal usiatertanggung";
const BIRTH = "birthdate dateofbirth dob tanggallahir tgllahir";
const second = (names: string): string =>
  names
    .split(" ")
    .flatMap((name) => [`${name}2`, `${name}kedua`, `${name}pasangan`, `second${name}`])
    .join(" ");

/** Each column, and the headings that mean it, without spaces or punctuation. The first is the column's own name. */
const HEADINGS = {
  policy_id: "policyid policy policyno policynumber id nomorpolis nopolis idpolis polis",
  product: "product producttype plan type produk jenisproduk jenisasuransi jenispolis",
  sex: SEX,
  issue_age: AGE,
  birth_date: BIRTH,
  issue_date:
    "issuedate dateofissue startdate commencementdate tanggalterbit tglterbit tanggalmulai tglmulai tanggalpolis tanggalpenerbitan tanggalterbitpolis tanggalberlaku",
  term: "term policyterm termyears jangkawaktu jangka masapertanggungan masaasuransi",
  premium_years:
    "premiumyears premiumterm payterm premiumpayingterm masapremi masabayar masapembayaran masapembayaranpremi masabayarpremi lamapembayaran lamapembayaranpremi lamabayar tahunpremi",
  sum_insured: "suminsured sumassured faceamount uangpertanggungan up santunan",
  premium_frequency:
    "premiumfrequency frequency premiummode frekuensi frekuensipremi frekuensibayar frekuensipembayaran frekuensipembayaranpremi carabayar carapembayaran",
  gross_premium: "grosspremium premikotor premibruto",
  deferral: "deferral masatunda penundaan",
  sex2: second(SEX),
  issue_age2: second(AGE),
  birth_date2: second(BIRTH),
  status: "status lifestatus statushidup",
};

export type ColumnName = keyof typeof HEADINGS;
const NAMES = Object.keys(HEADINGS) as ColumnName[];

/** Where each column is, or −1. */
export type Columns = Readonly<Record<ColumnName, number>>;

export interface Heading {
  readonly columns: Columns;
  readonly cells: readonly string[];
  /** The headings that mean nothing to us. */
  readonly ignored: readonly string[];
}

const REQUIRED: readonly (readonly ColumnName[])[] = [
  ["policy_id"],
  ["product"],
  ["sex"],
  ["issue_age", "birth_date"],
  ["issue_date"],
  ["term"],
  ["premium_years"],
  ["sum_insured"],
];

/** A unit in brackets, as in "Sum insured (Rp)", is not part of the name, unless it scales the column. */
const keyOf = (cell: Row["cells"][number]): string =>
  words(tidy(cell).replace(/\((rp\.?|idr|usd|years?|tahun|thn|l\/p|m\/f|[dmy/-]+)\)/i, "")).replaceAll(" ", "");

/** Whether a row names enough known columns to be the heading. */
export function isHeading({ cells }: Row): boolean {
  const keys = new Set(cells.slice(0, 2000).map(keyOf));
  return NAMES.filter((name) => HEADINGS[name].split(" ").some((known) => keys.has(known))).length >= 3;
}

export function missingColumns(
  missing: readonly (readonly ColumnName[])[] = REQUIRED,
  found: readonly string[] = [],
): CadanganError {
  const list = (or: string): string => missing.map((names) => names.join(` ${or} `)).join(", ");
  const seen = found.filter(Boolean).slice(0, 30).map(quote).join(", ");
  return new CadanganError({
    code: "missing-column",
    value: missing.flat(),
    problem: {
      en: `No column is headed ${list("or")}.${seen && ` The headings are ${seen}.`}`,
      id: `Tidak ada kolom berjudul ${list("atau")}.${seen && ` Judul yang ada: ${seen}.`}`,
    },
    cure: {
      en: "Add or rename the columns; cells that take the default may stay empty.",
      id: "Tambahkan atau ganti nama kolomnya; sel yang memakai nilai bawaan boleh kosong.",
    },
  });
}

export function readHeading(row: Row): Heading {
  const cells = row.cells.map((cell, k) => (row.merged?.includes(k) ? "" : tidy(cell)));
  const keys = cells.map(keyOf);
  const place = (name: ColumnName): number => {
    // A column's own name wins over the looser ones, such as "age" beside "issue_age".
    const [own, ...others] = HEADINGS[name].split(" ");
    const matches = keys.flatMap((key, k) => ((keys.includes(own!) ? key === own : others.includes(key)) ? [k] : []));
    if (matches.length <= 1) return matches[0] ?? -1;
    const both = matches.map((k) => quote(cells[k])).join(", ");
    throw new CadanganError({
      code: "repeated-column",
      value: name,
      problem: {
        en: `More than one column could be ${name}: ${both}.`,
        id: `Lebih dari satu kolom bisa berarti ${name}: ${both}.`,
      },
      cure: { en: `Head only the right one ${name}.`, id: `Beri judul ${name} hanya pada kolom yang benar.` },
    });
  };
  const columns = Object.fromEntries(NAMES.map((name) => [name, place(name)])) as Columns;
  const secondLife: readonly (readonly ColumnName[])[] = [["sex2"], ["issue_age2", "birth_date2"]];
  const has = (names: readonly ColumnName[]): boolean => names.some((name) => columns[name] >= 0);
  const missing = [...REQUIRED, ...(secondLife.some(has) ? secondLife : [])].filter((names) => !has(names));
  if (missing.length > 0) throw missingColumns(missing, cells);
  const used = Object.values(columns);
  return { columns, cells, ignored: cells.filter((cell, k) => cell !== "" && !used.includes(k)) };
}
