import { CadanganError, checkChoice, quote, type Language } from "@cadangan/core";
import { rowsOf, streamSheets, type Batch, type Row, type StreamedSheet } from "@cadangan/files";
import {
  dateOrders,
  decimalMarks,
  readDate,
  type CalendarDate,
  type DateOrder,
  type DecimalMark,
} from "@cadangan/files/values";
import { csvStyles, type CsvStyle, type DataTable } from "@cadangan/report";
import { basisModels, type Basis } from "@cadangan/scenario";
import { basisWarnings } from "./basis-warnings";
import { BookRun } from "./book-run";
import { isHeading, missingColumns, readHeading, type Heading } from "./columns";
import { Ledger, type BookTotals } from "./ledger";
import { recordReader } from "./record";
import { csvRows, DURATION_DECIMALS, tableRows } from "./reserve-rows";

/** How to value a book, and where its results go. */
export interface BookOptions {
  /** With any table files already loaded. */
  readonly basis: Basis;
  /** The valuation date, as `YYYY-MM-DD`. */
  readonly date: string;
  /** For a workbook with several books: a sheet's name, or its number from 1. */
  readonly sheet?: string | number;
  readonly dateOrder?: DateOrder;
  readonly decimalMark?: DecimalMark;
  /** The language of the reasons in the rejects. Defaults to English. */
  readonly language?: Language;
  /** Receives the reserves as CSV, piece by piece. */
  readonly write?: (bytes: Uint8Array) => void | Promise<void>;
  /** Receives the same reserves as rows, some at a time, as `workbookStream` takes them. */
  readonly writeRows?: (table: DataTable) => void | Promise<void>;
  /** For the reserves and the rejects. Defaults to `comma`. */
  readonly csvStyle?: CsvStyle;
  /** Receives the rejected rows as CSV, piece by piece: each one's line, the reason, and its own cells. */
  readonly writeRejects?: (bytes: Uint8Array) => void | Promise<void>;
  /** Called now and then with the rows' worth of work done, and the rows read, which runs ahead of it. */
  readonly onProgress?: (done: number, read: number) => void | Promise<void>;
}

/** A valued book. */
export interface BookResult extends BookTotals {
  readonly date: string;
  readonly basis: Basis;
  /** The sheet that was read, for a workbook. */
  readonly sheet?: string;
  /** Headings that were not used. */
  readonly ignoredColumns: readonly string[];
}

/** The heading may follow this many rows of titles. */
const MOST_TITLE_ROWS = 50;

interface OpenBook {
  readonly sheet: StreamedSheet;
  readonly headingRow: Row;
  readonly batches: AsyncGenerator<Batch>;
}

async function openBook(sheet: StreamedSheet): Promise<OpenBook | Row[]> {
  const all = (async function* () {
    yield* sheet.batches();
  })();
  let rows: Row[] = [];
  for (let next = await all.next(); !next.done; next = await all.next())
    if ((rows = rows.concat(rowsOf(next.value))).length >= MOST_TITLE_ROWS) break;
  const at = rows.slice(0, MOST_TITLE_ROWS).findIndex(isHeading);
  if (at < 0) return rows;
  async function* batches(): AsyncGenerator<Batch> {
    yield rows.splice(at + 1);
    yield* all;
  }
  return { sheet, headingRow: rows[at]!, batches: batches() };
}

async function findBook(sheets: readonly StreamedSheet[]): Promise<OpenBook & { heading: Heading }> {
  const isBook = (one: OpenBook | Row[]): one is OpenBook => !Array.isArray(one);
  const opened = await Promise.all(sheets.filter(({ hidden }) => !hidden).map(openBook));
  if (!opened.some(isBook)) opened.push(...(await Promise.all(sheets.filter(({ hidden }) => hidden).map(openBook))));
  const books = opened.filter(isBook);
  const [book] = books;
  if (!book) throw missingColumns(undefined, (opened[0] as Row[])[0]?.cells.map(String));
  if (books.length === 1) return { ...book, heading: readHeading(book.headingRow) };
  const names = books.map(({ sheet }) => sheet.name);
  throw new CadanganError({
    code: "ambiguous",
    value: names.map((value) => ({ option: "sheet", value, label: value })),
    problem: { en: "Several sheets hold policies.", id: "Beberapa lembar memuat polis." },
    cure: {
      en: `Choose with --sheet (${names.map(quote).join(", ")}).`,
      id: `Pilih dengan --sheet (${names.map(quote).join(", ")}).`,
    },
  });
}

function checkDate(date: string): CalendarDate {
  const day = /^\d{4}-\d\d-\d\d$/.test(date) ? readDate(date, "day-first") : undefined;
  if (day) return day;
  throw new CadanganError({
    code: "bad-date",
    field: "date",
    value: date,
    problem: {
      en: `${quote(date)} is not a real date in the form YYYY-MM-DD.`,
      id: `${quote(date)} bukan tanggal yang sah dalam bentuk TTTT-BB-HH.`,
    },
    cure: { en: "Write it as 2026-12-31.", id: "Tulis seperti 2026-12-31." },
  });
}

/**
 * Values every policy of a CSV or workbook extract at a date. A bad row is rejected and the run goes on. A fault of the whole file,
 * such as a missing column, throws, and whatever was written by then should be discarded.
 */
export async function valueBook(
  source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: BookOptions,
): Promise<BookResult> {
  const { dateOrder, decimalMark, language = "en", write, writeRows, writeRejects, onProgress } = options;
  const csvStyle = checkChoice("csvStyle", options.csvStyle ?? "comma", csvStyles);
  if (dateOrder !== undefined) checkChoice("dateOrder", dateOrder, dateOrders);
  if (decimalMark !== undefined) checkChoice("decimalMark", decimalMark, decimalMarks);
  const date = checkDate(options.date);
  const basis = basisModels(options.basis);
  const { sheet, heading, batches } = await findBook(await streamSheets(source, options.sheet));
  const reader = recordReader(heading, {
    date,
    ageRule: basis.ageRule,
    date1904: sheet.date1904,
    dateOrder,
    decimalMark,
  });
  const layout = {
    headings: ["policy_id", "duration", ...basis.methods.map(({ label }) => label)],
    decimals: [DURATION_DECIMALS, ...basis.methods.map(() => basis.decimals)],
  };
  const outputs = [write && csvRows(layout, csvStyle, write), writeRows && tableRows(layout, writeRows)].filter(
    (one) => !!one,
  );
  const ledger = new Ledger(heading, basis, language, outputs, csvStyle);
  const run = new BookRun(reader, heading.columns.policy_id, ledger, basis, date);
  const flush = async (): Promise<void> => {
    for (const done of run.flush()) {
      for (const output of outputs) await output.flush();
      const rejected = ledger.rejects.take();
      if (rejected.length > 0) await writeRejects?.(rejected);
      await onProgress?.(done, run.rows);
    }
  };
  for await (const batch of batches) {
    if (!run.hasRoomFor(batch)) await flush();
    run.read(batch);
    await onProgress?.(run.progress(), run.rows);
  }
  await flush();
  const totals = run.close();
  if (totals.policies === 0) {
    throw new CadanganError({
      code: "no-policies",
      problem: {
        en: "The file has headings but no policies.",
        id: "Berkas ini hanya memuat judul kolom, tanpa polis.",
      },
      cure: { en: "Export it again.", id: "Ekspor ulang berkasnya." },
    });
  }
  return {
    date: options.date,
    basis: options.basis,
    ...(sheet.name && { sheet: sheet.name }),
    ...totals,
    warnings: [...totals.warnings, ...reader.idleOptions(), ...basisWarnings(options.basis, basis, heading, totals)],
    ignoredColumns: heading.ignored,
  };
}
