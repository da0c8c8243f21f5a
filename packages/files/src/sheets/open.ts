import { CadanganError, limits, quote, suggest } from "@cadangan/core";
import { decodeText, isZip, tooLarge } from "../values/decode";
import { tidy, words } from "../values/words";
import { alignedRows, isAligned } from "./aligned";
import { rowsOf } from "./batch";
import { rowSplitter, sampleLines, separatorOf } from "./delimited";
import type { Row, Sheet } from "./sheet";
import { workbookSheets } from "./xlsx";

const MOST_ROWS = 1_000_000;
const MOST_CELLS = 10_000_000;

function tooMany(): CadanganError {
  return new CadanganError({
    code: "limit",
    problem: {
      en: "The sheet is larger than the limit of 1 million rows or 10 million cells.",
      id: "Lembar ini melebihi batas 1 juta baris atau 10 juta sel.",
    },
    cure: { en: "Keep only the part that you need.", id: "Sisakan hanya bagian yang diperlukan." },
  });
}

export function emptyFile(): CadanganError {
  return new CadanganError({
    code: "empty-file",
    problem: { en: "The file is empty.", id: "Berkas ini kosong." },
    cure: { en: "Save or export it again.", id: "Simpan atau ekspor ulang." },
  });
}

/** The text of a table or rate file, or undefined if it is a workbook. */
export function textOf(bytes: Uint8Array): string | undefined {
  if (bytes.length > limits.dataFileBytes) throw tooLarge({ en: "The file", id: "Berkas ini" }, limits.dataFileBytes);
  if (isZip(bytes)) return undefined;
  const text = decodeText(bytes);
  if (text.trim() === "") throw emptyFile();
  return text;
}

function* textBatches(text: string, separator: string): Generator<Row[]> {
  const split = rowSplitter(separator);
  for (let at = 0; at < text.length; at += 262_144)
    yield rowsOf(split(text.slice(at, at + 262_144), at + 262_144 >= text.length));
}

/** A file's sheets. Its form is told from its bytes, never from its name. */
export function sheetsOf(bytes: Uint8Array, text: string | undefined): Sheet[] {
  if (text === undefined) return workbookSheets(bytes);
  for (let [at, count] = [0, 0]; (at = text.indexOf("\n", at) + 1) > 0;) if (++count > MOST_ROWS) throw tooMany();
  const lines = sampleLines(text);
  const separator = isAligned(lines) ? undefined : separatorOf(lines);
  const common =
    separator !== undefined &&
    lines.filter((line) => line.includes(separator)).length >= Math.min(lines.length / 3, 20);
  return [
    common
      ? { name: "", separator, batches: () => textBatches(text, separator) }
      : { name: "", batches: () => [alignedRows(text)] },
  ];
}

/** The sheet chosen by name or number, or all of them. */
export function chosenSheets(sheets: readonly Sheet[], choice: string | number | undefined): readonly Sheet[] {
  if (choice === undefined) return sheets;
  const sheet =
    sheets.find(({ name }) => name === String(choice)) ??
    sheets.find(({ name }) => words(name) === words(choice)) ??
    sheets[Number(choice) - 1];
  if (sheet) return [sheet];
  throw new CadanganError({
    code: "no-such-sheet",
    value: choice,
    problem: { en: `There is no sheet ${quote(choice)}.`, id: `Tidak ada lembar ${quote(choice)}.` },
    cure: sheets[0]?.name
      ? suggest(
          choice,
          sheets.map(({ name }) => tidy(name)),
        )
      : {
          en: "A text file has no sheets: leave the sheet out.",
          id: "Berkas teks tidak memiliki lembar: hapus pilihan lembar.",
        },
  });
}

/** Every row of a sheet that holds anything. */
export function filledRows(sheet: Sheet): Row[] {
  const rows: Row[] = [];
  let cells = 0;
  for (const batch of sheet.batches()) {
    for (const row of batch) {
      cells += row.cells.length;
      if (row.cells.some((cell) => tidy(cell) !== "")) rows.push(row);
    }
    if (cells > MOST_CELLS || rows.length > MOST_ROWS) throw tooMany();
  }
  return rows;
}

/** Refuses a row that is wider than its heading because its decimal commas were taken for separators. */
export function checkWidth(sheet: Sheet, headings: readonly Row[], rows: readonly Row[]): void {
  const width = Math.max(0, ...headings.map(({ cells }) => cells.length));
  if (sheet.separator !== "," || width < 2) return;
  const wide = rows.find(({ cells }) => /^\d+%?$/.test(tidy(cells[width])));
  if (!wide) return;
  const shown = quote(wide.cells.join(","));
  throw new CadanganError({
    code: "ragged-row",
    value: wide.line,
    problem: {
      en: `Row ${wide.line} has more cells than the heading: ${shown}.`,
      id: `Baris ${wide.line} memiliki lebih banyak sel daripada judulnya: ${shown}.`,
    },
    cure: {
      en: "If its numbers hold commas, quote them or separate the columns with semicolons.",
      id: "Jika angkanya memuat koma, beri tanda petik atau pisahkan kolom dengan titik koma.",
    },
  });
}
