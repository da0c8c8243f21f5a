import {
  CadanganError,
  checkChoice,
  inEachLanguage,
  limits,
  Money,
  quote,
  type Text,
  type Warning,
} from "@cadangan/core";
import { ambiguous, answers, idleMark } from "../choose";
import { chosenSheets, sheetWords, visibleFirst } from "../sheets/choose-sheet";
import { opened, type DataFile } from "../sheets/open";
import { checkWidth, filledRows, usedColumns } from "../sheets/rows";
import type { Row, Sheet } from "../sheets/sheet";
import { errorCellAt } from "../sheets/stacks";
import { rateUnit, rateUnits } from "../history/unit";
import { pickColumn } from "../history/pick-column";
import { columnLetters } from "../values/column-letters";
import { numberStyle } from "../values/column-style";
import { isErrorCell } from "../values/error-cells";
import { decimalMarks, isNumber, readNumber, readPlainNumber, type DecimalMark } from "../values/numbers";
import { hasOwnUnit } from "../values/units";
import { tidy, words, type Cell } from "../values/words";

/** Says which curve of a file is meant, and how to read it, where the file does not. */
export interface CurveChoice {
  readonly sheet?: string | number;
  /** A column's heading, its letter, or its number from 1. */
  readonly column?: string | number;
  readonly unit?: "percent" | "fraction";
  readonly decimalMark?: DecimalMark;
}

/** A yield curve found in a file. */
export interface CurveReading {
  /** Rising maturities in years, with their rates as fractions. */
  readonly points: readonly { readonly maturity: number; readonly rate: number }[];
  readonly summary: Text;
  readonly warnings: readonly Warning[];
}

const MATURITY = /\b(maturity|maturities|tenor|term|years?|tahun|jangka|durasi|duration|months?|bulan|t)\b/;
const COUNTER = /^(no|nr|nomor|id|index)$/;

/** 5, 5Y, "5 tahun" or 6M, in years. */
function yearsIn(cell: Cell | undefined, inMonths = false): number | undefined {
  const [, digits = "", unit] =
    /^(.*?) ?(?:(m|mo|months?|bulan|bln)|y|yrs?|years?|tahun|thn?)?$/i.exec(tidy(cell)) ?? [];
  const number = hasOwnUnit(digits) ? undefined : readPlainNumber(digits);
  return number !== undefined && (unit || (inMonths && digits === tidy(cell))) ? number / 12 : number;
}

interface Found {
  readonly sheet: Sheet;
  readonly rows: readonly Row[];
  readonly maturities: { readonly index: number; readonly heading: string };
  readonly columns: readonly { readonly index: number; readonly heading: string }[];
}

function findCurve(sheet: Sheet): Found[] {
  const all = filledRows(sheet, () => false);
  const isFigure = (cell: Cell | undefined): boolean =>
    isNumber(cell) || isErrorCell(cell) || yearsIn(cell) !== undefined;
  const isRecord = ({ cells }: Row): boolean => cells.filter((cell) => cell !== "" && isFigure(cell)).length >= 2;
  const namesMaturity = ({ cells }: Row): boolean =>
    cells.some((cell) => !isFigure(cell) && MATURITY.test(words(cell)));
  // Only the last rows of a heading come before the figures; a row with one figure is a damaged part of the curve.
  const first = all.findIndex((row) => isRecord(row) && !namesMaturity(row));
  if (first < 0) return [];
  const headed = all
    .slice(0, first)
    .findLastIndex(
      ({ cells }) => cells.filter((cell) => tidy(cell)).length > 1 && !isFigure(cells.find((cell) => tidy(cell))),
    );
  const heading = all[headed];
  const rows = all
    .slice(heading ? headed + 1 : first)
    .filter(({ cells }) => cells.some((cell) => cell !== "" && isFigure(cell)));
  checkWidth(sheet, heading ? [heading] : [], rows);
  const columns = usedColumns(rows)
    .filter((index) => rows.filter(({ cells }) => isFigure(cells[index])).length >= rows.length / 2)
    .map((index) => ({ index, heading: tidy(heading?.cells[index]) }))
    .filter((column) => !COUNTER.test(words(column.heading)));
  const maturities = columns.find((column) => MATURITY.test(words(column.heading))) ?? columns[0];
  return columns.length < 2
    ? []
    : [{ sheet, rows, maturities: maturities!, columns: columns.filter((one) => one !== maturities) }];
}

function badRow(row: Row, index: number, fault: Text, cure: Text): CadanganError {
  const shown = quote(row.cells[index] ?? "");
  return (
    errorCellAt(row, index) ??
    new CadanganError({
      code: "bad-curve",
      value: row.cells[index],
      problem: { en: `Row ${row.line}: ${shown} ${fault.en}.`, id: `Baris ${row.line}: ${shown} ${fault.id}.` },
      cure,
    })
  );
}

function maturitiesOf({ rows, maturities: { index, heading } }: Found): number[] {
  const years = rows.map(({ cells }) => yearsIn(cells[index], /\b(months?|bulan)\b/.test(words(heading))) ?? NaN);
  const bad = years.findIndex((one, k) => !(one >= 0 && one <= limits.term && (k === 0 || one > years[k - 1]!)));
  if (bad < 0) return years;
  const earlier = years[bad - 1];
  throw badRow(
    rows[bad]!,
    index,
    earlier !== undefined && years[bad]! <= earlier
      ? {
          en: `${years[bad] === earlier ? "repeats" : "falls below"} the maturity before it`,
          id: `${years[bad] === earlier ? "mengulang" : "lebih kecil dari"} tenor sebelumnya`,
        }
      : { en: `is not a maturity from 0 to ${limits.term} years`, id: `bukan tenor antara 0 dan ${limits.term} tahun` },
    {
      en: "Give each maturity once, in years, from the shortest up.",
      id: "Berikan tiap tenor sekali, dalam tahun, dari yang terpendek.",
    },
  );
}

/** Finds maturities and their rates in a file. It takes a file, and refuses ambiguity, as `readTable` does. */
export function readCurve(file: Uint8Array | DataFile, choice: CurveChoice = {}): CurveReading {
  const curves = visibleFirst(chosenSheets(opened(file).sheets, choice.sheet), findCurve);
  const [found] = curves;
  if (!found) {
    throw new CadanganError({
      code: "no-curve",
      problem: {
        en: "No curve was found: there is no column of maturities with rates beside it.",
        id: "Kurva tidak ditemukan: tidak ada kolom tenor dengan suku bunga di sebelahnya.",
      },
      cure: {
        en: "Give a row for each maturity, such as 5,6.75%.",
        id: "Berikan satu baris tiap tenor, misalnya 5,6.75%.",
      },
    });
  }
  if (curves.length > 1) {
    const names = curves.map(({ sheet }) => sheet.name);
    throw ambiguous({ en: "Several sheets could hold the curve.", id: "Beberapa lembar mungkin memuat kurva." }, [
      answers("sheet", names),
    ]);
  }
  // Yields and spot rates are both called rates, so no heading wins by itself.
  const { index, heading } = pickColumn(found.columns, found.columns, choice.column);
  const maturities = maturitiesOf(found);
  const cells = found.rows.map((row) => row.cells[index] ?? "");
  const style = numberStyle();
  cells.forEach((cell, k) => style.see(cell, found.rows[k]!.line));
  // No rate runs to thousands, so a lone mark is the decimal one.
  const usual = style.proven ?? (String(style.doubt?.cell).includes(",") ? "comma" : "point");
  const mark = checkChoice("decimalMark", choice.decimalMark ?? usual, decimalMarks);
  const warnings = idleMark(choice.decimalMark, cells);
  const unit = rateUnit(cells, mark, heading, choice.unit && checkChoice("unit", choice.unit, rateUnits), warnings);
  const points = found.rows.map((row, k) => {
    const value = readNumber(cells[k]!, mark) ?? NaN;
    const rate = unit === "percent" && !hasOwnUnit(cells[k]) ? new Money(value).div(100).toNumber() : value;
    if (rate > -1 && rate <= 1) return { maturity: maturities[k]!, rate };
    throw badRow(
      row,
      index,
      { en: "is not a rate of up to 100%", id: "bukan suku bunga sampai 100%" },
      { en: "Correct that cell, or the unit.", id: "Perbaiki sel itu, atau satuannya." },
    );
  });
  const summary = inEachLanguage((language) => {
    const say = (en: string, id: string): string => ({ en, id })[language];
    const [from, to] = [maturities[0]!, maturities.at(-1)!].map((years) => Number(years.toFixed(4)));
    return [
      sheetWords(found.sheet, language),
      `${say("column", "kolom")} ${columnLetters(index)} ${quote(heading)}`,
      unit === "percent"
        ? say("spot rates in percent", "suku bunga spot dalam persen")
        : say("spot rates as fractions", "suku bunga spot sebagai pecahan"),
      say(`maturities ${from} to ${to} years`, `tenor ${from} sampai ${to} tahun`),
    ]
      .filter(Boolean)
      .join(", ");
  });
  return { points, summary, warnings };
}
