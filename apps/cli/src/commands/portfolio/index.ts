import type { CommandSpec } from "../../command";
import { CSV_STYLE, DATE_ORDER, DECIMAL_MARK, FORMAT, SHEET } from "../../shared-flags";

export const portfolio: CommandSpec = {
  name: "portfolio",
  summary: { en: "Value a book of policies at a date", id: "Hitung cadangan seluruh portofolio pada suatu tanggal" },
  argument: [
    "<file>",
    {
      en: "CSV or a workbook with one policy a row, or - for standard input",
      id: "CSV atau buku kerja dengan satu polis tiap baris, atau - untuk masukan standar",
    },
  ],
  flags: [
    [
      "--basis <file>",
      {
        en: "mortality, interest and methods, as YAML or JSON",
        id: "mortalitas, bunga, dan metode, dalam YAML atau JSON",
      },
    ],
    [
      "--suggest",
      {
        en: "print a draft basis for this file, and value nothing",
        id: "tampilkan draf basis untuk berkas ini, tanpa menghitung",
      },
    ],
    ["--by <heading>", { en: "also give totals by this column", id: "berikan juga jumlah menurut kolom ini" }],
    [
      "--threads <n>",
      {
        en: "for a large file (default: the cores, up to 4)",
        id: "untuk berkas besar (bawaan: sebanyak inti, paling banyak 4)",
      },
    ],
    ["--date <date>", { en: "the valuation date, such as 2026-12-31", id: "tanggal valuasi, misalnya 2026-12-31" }],
    [
      "--out <file>",
      {
        en: "each policy's reserves: .csv, .xlsx, or - for standard output",
        id: "cadangan tiap polis: .csv, .xlsx, atau - untuk keluaran standar",
      },
    ],
    [
      "--rejects <file>",
      {
        en: "the rejected rows (default: beside --out, ending in .rejects.csv)",
        id: "baris yang ditolak (bawaan: di samping --out, berakhiran .rejects.csv)",
      },
    ],
    [
      "--summary <file>",
      {
        en: "also write the summary to a file, such as summary.docx",
        id: "tulis juga ringkasannya ke berkas, misalnya ringkasan.docx",
      },
    ],
    [
      "--cash-flows <file>",
      {
        en: "the whole book's best-estimate cash flows by month: .csv or .xlsx",
        id: "arus kas estimasi terbaik seluruh portofolio per bulan: .csv atau .xlsx",
      },
    ],
    SHEET,
    DATE_ORDER,
    DECIMAL_MARK,
    [FORMAT[0], { en: `the summary's format: ${FORMAT[1].en}`, id: `format ringkasan: ${FORMAT[1].id}` }],
    ["--decimals <n>", { en: "overrides the basis's decimals", id: "menimpa decimals pada basis" }],
    CSV_STYLE,
  ],
  examples: [
    "portfolio examples/book.csv --basis examples/basis.yaml --date 2026-12-31 --out reserves.csv",
    "portfolio examples/extract.csv --suggest",
  ],
  load: () => import("./run"),
};
