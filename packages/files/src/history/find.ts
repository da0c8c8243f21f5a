import { checkWidth, filledRows } from "../sheets/open";
import type { Row, Sheet } from "../sheets/sheet";
import { dateOrders, readDate, type DateContext } from "../values/dates";
import { isNumber } from "../values/numbers";
import { isBlank, tidy, words, type Cell } from "../values/words";

/** The dated rows of a sheet. */
export interface Found {
  readonly sheet: Sheet;
  readonly context: DateContext;
  readonly dateHeading: string;
  readonly rows: readonly (Row & { readonly when: Cell })[];
  readonly columns: readonly { readonly index: number; readonly heading: string }[];
}

const DATE_HEADING = /\b(date|dates|tanggal|tgl|datum|period\w*|month|bulan|monat|time|waktu|year|tahun|jahr)\b/;

/** The column, or the year and month columns, that hold dates, and the columns of numbers beside them. */
export function findHistory(sheet: Sheet): Found | undefined {
  const all = filledRows(sheet);
  const context = { periods: true, date1904: sheet.date1904, latestYear: new Date().getFullYear() };
  const isDate = (cell: Cell | undefined): boolean =>
    cell !== undefined && dateOrders.some((order) => readDate(cell, order, context));
  const sample = all.slice(0, 300);
  const indexes = Array.from(
    { length: Math.min(200, Math.max(0, ...sample.map(({ cells }) => cells.length))) },
    (_, index) => index,
  );
  const isRecord = ({ cells }: Row, index: number): boolean =>
    isDate(cells[index]) && cells.some((cell, k) => k !== index && isNumber(cell));
  const dated = indexes.filter(
    (index) => sample.filter((row) => isRecord(row, index)).length >= Math.max(2, sample.length / 5),
  );
  // A column of text dates is surer than one of numbers that could be years or serials.
  const dateColumn =
    dated.find((index) => sample.some(({ cells }) => isDate(cells[index]) && !isNumber(cells[index]))) ?? dated[0];
  if (dateColumn === undefined) return undefined;

  const inRun = (row: Row, k: number): boolean => isRecord(row, dateColumn) && isDate(all[k + 1]?.cells[dateColumn]);
  const isFigures = ({ cells }: Row): boolean =>
    cells.some(isNumber) &&
    cells.every((cell, k) => k === dateColumn || isNumber(cell) || isBlank(cell)) &&
    !/:$/.test(tidy(cells[dateColumn]));
  let start = all.findIndex(inRun);
  if (start < 0) return undefined;
  // A first row with a damaged rate or a damaged date still belongs to the history, and is reported.
  while (
    start > 0 &&
    isDate(all[start - 1]!.cells[dateColumn]) &&
    all[start - 1]!.cells.length > 1 &&
    !isNumber(all[start - 1]!.cells[dateColumn])
  )
    start--;
  if (start > 0 && isFigures(all[start - 1]!) && !DATE_HEADING.test(words(all[start - 1]!.cells[dateColumn]))) start--;
  const headings = all
    .slice(Math.max(0, start - 3), start)
    .filter(({ cells }, k, near) => k === near.length - 1 || cells.filter((cell) => tidy(cell)).length > 1);
  const headingOf = (index: number): string =>
    headings
      .map(({ cells }) => tidy(cells[index]))
      .filter(Boolean)
      .join(" ");
  const isFooter = (row: Row): boolean =>
    !isDate(row.cells[dateColumn]) &&
    (!row.cells.some(isNumber) || /total|jumlah|average|mean|rata/i.test(row.cells.join()));
  const body = all.slice(start).filter((row) => !isFooter(row));
  checkWidth(sheet, headings, body);

  const monthColumn = /year|tahun|jahr/.test(words(headingOf(dateColumn)))
    ? indexes.find((index) => /^(month|bulan|monat)$/.test(words(headingOf(index))))
    : undefined;
  const rows = body.map((row) => ({
    ...row,
    when:
      monthColumn === undefined ? (row.cells[dateColumn] ?? "") : `${row.cells[dateColumn]} ${row.cells[monthColumn]}`,
  }));
  const columns = indexes
    .filter(
      (index) =>
        index !== dateColumn && index !== monthColumn && !/^(no|nr|nomor|id|index)$/.test(words(headingOf(index))),
    )
    .filter(
      (index) =>
        rows.filter(({ cells }) => isNumber(cells[index])).length >
        rows.filter(({ cells }) => !isBlank(cells[index])).length / 2,
    )
    .map((index) => ({ index, heading: headingOf(index) }));
  return columns.length > 0 ? { sheet, context, dateHeading: headingOf(dateColumn), rows, columns } : undefined;
}
