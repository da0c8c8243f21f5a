import { limits } from "@cadangan/core";
import type { RateColumn as Column } from "../history/pick-column";
import { checkWidth, filledRows, usedColumns } from "../sheets/rows";
import type { Row, Sheet } from "../sheets/sheet";
import { isErrorCell } from "../values/error-cells";
import { isNumber } from "../values/numbers";
import { tidy, words, type Cell } from "../values/words";

export interface FoundReserves {
  readonly sheet: Sheet;
  readonly rows: readonly Row[];
  /** The column of years or ages, if there is one. */
  readonly key: number | undefined;
  readonly rowsBy: "year" | "age" | "calendar-year" | "number" | "order";
  readonly columns: readonly Column[];
  /** Those whose headings speak of a reserve or a method. */
  readonly likely: readonly Column[];
}

const AGE = /\b(age|usia|umur|x|y)\b/;
const YEAR = /\b(t|k|n|years?|tahun|thn?|duration|durasi|waktu|periode?|time)\b/;
const COUNTER = /^(no|nr|nomor|id|index)$/;
const TOTAL = /^(total|jumlah|sum|rata rata|average|mean)\b/;
const RESERVE =
  /cadangan|reserve|^\d?t? ?v|zil+mer|il+inois|jersey|[ck]anad|commis+ioner|ohio|\bfpt\b|preliminary|sufficiency|spe[ck]ti|^(net|net+o|gross)$/;
const NOT_RESERVE = /selisih|differen|\bgap\b|^(premi|premium(?! suff)|alpha|alfa|beta)\b|^v ?[txn]?$/;

/** A spreadsheet's accounting format shows 0 as a dash. */
export const isDash = (cell: Cell | undefined): boolean => /^(rp\.? ?)?[-–—]$/i.test(tidy(cell));

/** 5, 5.0, "t = 5" or "Tahun ke-5". */
export function rowNumber(cell: Cell | undefined): number | undefined {
  const [, digits] =
    /^(?:(?:t|year|tahun|usia|umur|age)(?: ke)?[ =-]*)?(\d{1,4})(?:[.,]0{0,2})?$/i.exec(tidy(cell)) ?? [];
  return digits === undefined ? undefined : Number(digits);
}

const isFigure = (cell: Cell | undefined): boolean =>
  isNumber(cell) || isErrorCell(cell) || isDash(cell) || rowNumber(cell) !== undefined;
const filled = ({ cells }: Row): Cell[] => cells.filter((cell) => tidy(cell) !== "");

const UNIT = /^[([]? ?(-*|[–—]|rp\.?|idr|rupiah|usd|\$|%|years?|tahun|thn) ?[)\]]?$/i;
/** A row under the headings that gives only their units. */
const isUnits = (row: Row): boolean => filled(row).every((cell) => UNIT.test(tidy(cell))) && filled(row).length > 1;

/** A first record whose year is mistyped would otherwise pass for the heading. */
function hasSlipInYear(row: Row, above: Row): boolean {
  const [year, ...rest] = filled(row);
  const isHeading = [AGE, YEAR, COUNTER].some((pattern) => pattern.test(words(year).replace(/^n a$/, "")));
  return (
    !isHeading &&
    rest.length > 0 &&
    rest.every(isNumber) &&
    filled(above).length === rest.length + 1 &&
    !filled(above).some(isFigure)
  );
}

export function findReserves(sheet: Sheet): FoundReserves[] {
  const all = filledRows(sheet, () => false).filter((row) => !TOTAL.test(words(filled(row)[0])));
  // A line of assumptions above the table has words before its figure.
  const isRecord = (row: Row): boolean =>
    isFigure(filled(row)[0]) &&
    !(isDash(filled(row)[0]) && filled(row).length > 1 && !filled(row).some((cell) => isNumber(cell))) &&
    2 * filled(row).filter(isFigure).length > filled(row).length;
  const [sound, last] = [all.findIndex(isRecord), all.findLastIndex(isRecord)];
  const first = sound > 1 && hasSlipInYear(all[sound - 1]!, all[sound - 2]!) ? sound - 1 : sound;
  if (first < 0 || last - first > 4 * limits.term) return [];
  // Between the records there may be a heading repeated, or a row with a slip in it.
  const rows = all
    .slice(first, last + 1)
    .filter((row) => filled(row).some(isFigure) || (filled(row).length === 1 && /\d/.test(tidy(filled(row)[0]))));
  const top = first > 1 && isUnits(all[first - 1]!) && filled(all[first - 2]!).length > 1 ? first - 1 : first;
  const above = all.slice(Math.max(0, top - 2), top).reverse();
  const width = usedColumns(rows).length;
  const headings = above.filter((row, k) =>
    k === 0 ? filled(row).length > 1 || width <= 2 : filled(row).length > 1 && !filled(row).some(isFigure),
  );
  checkWidth(sheet, headings.filter((row) => filled(row).length > 1).slice(0, 1), rows);
  const columns = usedColumns(rows)
    .filter(
      (index) =>
        2 * rows.filter(({ cells }) => isFigure(cells[index])).length >
        rows.filter(({ cells }) => tidy(cells[index])).length,
    )
    .map((index) => ({ index, heading: headings.map(({ cells }) => tidy(cells[index])).find(Boolean) ?? "" }));

  const counts = ({ index, heading }: Column): boolean => {
    const numbers = rows.flatMap(({ cells }) => rowNumber(cells[index]) ?? []);
    const steps = numbers.slice(1).filter((one, k) => [1, 5].includes(Math.abs(one - numbers[k]!))).length;
    const isNamed =
      [AGE, YEAR, COUNTER].some((pattern) => pattern.test(words(heading))) && !RESERVE.test(words(heading));
    return (
      numbers.length >= 0.8 * rows.length && (isNamed || (numbers.length > 1 && steps >= 0.8 * (numbers.length - 1)))
    );
  };
  const keys = columns.filter(counts);
  const rest = columns.filter((column) => !keys.includes(column));
  const headed = (pattern: RegExp, among = keys): Column | undefined =>
    among.find(({ heading }) => pattern.test(words(heading)));
  const age = headed(AGE);
  const year = headed(
    YEAR,
    keys.filter(({ heading }) => !AGE.test(words(heading))),
  );
  const key = year ?? age ?? keys.findLast(({ heading }) => !COUNTER.test(words(heading)));
  const start = key && rowNumber(rows[0]!.cells[key.index]);
  const rowsBy = !key
    ? "order"
    : start! > 1000
      ? "calendar-year"
      : key === year
        ? "year"
        : key === age
          ? "age"
          : "number";
  // v is the discount factor, and V the reserve.
  const likely = rest.filter(
    ({ heading }) =>
      /^t?V/.test(heading) ||
      (RESERVE.test(words(heading)) && !NOT_RESERVE.test(words(heading)) && !/^v/.test(heading)),
  );
  return rest.length > 0 ? [{ sheet, rows, key: key?.index, rowsBy, columns: rest, likely }] : [];
}
