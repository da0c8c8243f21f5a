import { CadanganError, checkChoice, quote, type Language } from "@cadangan/core";
import { streamSheets, type Row, type StreamedSheet } from "@cadangan/files";
import {
  dateOrders,
  decimalMarks,
  readDate,
  type CalendarDate,
  type DateOrder,
  type DecimalMark,
} from "@cadangan/files/values";
import { basisModels, type Basis } from "@cadangan/scenario";
import { isHeading, missingColumns, readHeading, type Heading } from "./columns";
import { Ledger, type BookTotals } from "./ledger";
import { recordReader } from "./record";
import { BookStyles } from "./styles";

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
  /** Receives the rejected rows as CSV, piece by piece: each one's line, the reason, and its own cells. */
  readonly writeRejects?: (bytes: Uint8Array) => void | Promise<void>;
  /** Called now and then with the number of rows done. */
  readonly onProgress?: (rows: number) => void;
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
/** Styles are judged on at least this many rows, and a doubt may wait for at most this many. */
const FIRST_LOOK = 2000;
const MOST_WAITING = 200_000;

interface OpenBook {
  readonly sheet: StreamedSheet;
  readonly headingRow: Row;
  readonly batches: AsyncGenerator<Row[]>;
}

async function openBook(sheet: StreamedSheet): Promise<OpenBook | Row[]> {
  const all = (async function* () {
    yield* sheet.batches();
  })();
  let rows: Row[] = [];
  for (let next = await all.next(); !next.done; next = await all.next())
    if ((rows = rows.concat(next.value)).length >= MOST_TITLE_ROWS) break;
  const at = rows.slice(0, MOST_TITLE_ROWS).findIndex(isHeading);
  if (at < 0) return rows;
  async function* batches(): AsyncGenerator<Row[]> {
    yield rows.splice(at + 1);
    yield* all;
  }
  return { sheet, headingRow: rows[at]!, batches: batches() };
}

async function findBook(sheets: readonly StreamedSheet[]): Promise<OpenBook & { heading: Heading }> {
  const opened = await Promise.all(sheets.map(openBook));
  const books = opened.filter((one): one is OpenBook => !Array.isArray(one));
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
 * Values every policy of a CSV or xlsx extract at a date. A bad row is rejected and the run goes on. A fault of the whole file,
 * such as a missing column, throws, and whatever was written by then should be discarded.
 */
export async function valueBook(
  source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: BookOptions,
): Promise<BookResult> {
  const { dateOrder, decimalMark, language = "en", write, writeRejects, onProgress } = options;
  if (dateOrder !== undefined) checkChoice("dateOrder", dateOrder, dateOrders);
  if (decimalMark !== undefined) checkChoice("decimalMark", decimalMark, decimalMarks);
  const date = checkDate(options.date);
  const basis = basisModels(options.basis);
  const { sheet, heading, batches } = await findBook(await streamSheets(source, options.sheet));
  const styles = new BookStyles(
    heading,
    { latestYear: Math.floor(date / 10_000) + 1, date1904: sheet.date1904 },
    options,
  );
  const ledger = new Ledger(heading, recordReader(heading, styles, date, basis.ageRule), basis, date, language);

  // Rows wait until their columns' styles are known, so that no cell is ever read by a guess.
  const waiting: Row[][] = [];
  let [seen, held] = [0, 0];
  const advance = async (last: boolean): Promise<void> => {
    if (!last && ledger.rows + held < FIRST_LOOK) return;
    styles.see(waiting.length === seen + 1 ? waiting[seen]! : waiting.slice(seen).flat());
    seen = waiting.length;
    const doubt = styles.doubt();
    if (doubt && (last || held > MOST_WAITING)) throw doubt;
    if (doubt) return;
    for (const rows of waiting.splice(0)) for (const row of rows) ledger.enter(row);
    seen = held = 0;
    const [valued, rejected] = [ledger.output.take(), ledger.rejects.take()];
    if (valued.length > 0) await write?.(valued);
    if (rejected.length > 0) await writeRejects?.(rejected);
    onProgress?.(ledger.rows);
  };
  for await (const rows of batches) {
    waiting.push(rows);
    held += rows.length;
    await advance(false);
  }
  await advance(true);
  if (ledger.rows === 0) {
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
    ...ledger.close(),
    ignoredColumns: heading.ignored,
  };
}
