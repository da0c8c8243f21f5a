import type { ContractType, Frequency } from "@cadangan/contracts";
import { noEffect, type Amount, type CadanganError, type Text, type Warning } from "@cadangan/core";
import type { RowCursor } from "@cadangan/files";
import {
  dateStyle,
  isoDate,
  numberStyle,
  readDate,
  readDecimal,
  readSexLetter,
  sexStyle,
  tidy,
  type CalendarDate,
  type Cell,
  type DateOrder,
  type DecimalMark,
  type Sex,
} from "@cadangan/files/values";
import type { BasisModels } from "@cadangan/scenario";
import { ageOn } from "./calendar";
import type { ColumnName, Heading } from "./columns";
import { badRow, checkNoError, emptyCell, Field, WAIT } from "./field";
import { StyleFamily } from "./styles";
import { DATE, FREQUENCY, frequencyOf, NUMBER, PRODUCT, productOf, SEX, STATUS, statusOf, yearsOf } from "./vocabulary";

/** One row of a book, understood. */
export interface PolicyRecord {
  readonly product: ContractType;
  readonly sex: Sex;
  readonly age: number;
  readonly sex2: Sex | undefined;
  readonly age2: number;
  readonly lastSurvivor: boolean;
  readonly issued: CalendarDate;
  readonly term: number | undefined;
  readonly premiumYears: number | undefined;
  readonly deferral: number | undefined;
  readonly frequency: Frequency;
  readonly sumInsured: Amount;
  readonly grossPremium: Amount | undefined;
}

function checkShape(cursor: RowCursor, width: number): void {
  if (cursor.width <= width && !cursor.row) return;
  const { badQuotes, unterminated } = cursor.row ?? {};
  const cells = cursor.cells();
  if (badQuotes)
    throw badRow(
      "",
      undefined,
      { en: "The quotation marks do not pair up.", id: "Tanda petiknya tidak berpasangan." },
      { en: "Close or remove them.", id: "Tutup atau hapus tanda petik itu." },
    );
  const cut = unterminated && cells.length < width;
  if (!cut && (cells.length <= width || cells.slice(width).every((cell) => tidy(cell) === ""))) return;
  throw badRow(
    "",
    cells.length,
    {
      en: `The row has ${cells.length} cells, but the heading has ${width}.`,
      id: `Baris ini memiliki ${cells.length} sel, sedangkan judulnya ${width}.`,
    },
    cut
      ? { en: "Check that the file was not cut short.", id: "Pastikan berkasnya tidak terpotong." }
      : {
          en: "Put quotes around any cell that holds the separator.",
          id: "Beri tanda petik pada sel yang memuat pemisah kolom.",
        },
  );
}

function noProduct(cursor: RowCursor): CadanganError {
  if (!cursor.cells().some((cell) => /^(grand |sub ?)?(total|jumlah)\b/i.test(tidy(cell)))) return emptyCell("product");
  return badRow(
    "",
    undefined,
    { en: "This looks like a row of totals, not a policy.", id: "Ini tampaknya baris jumlah, bukan polis." },
    { en: "Remove it.", id: "Hapus baris ini." },
  );
}

function outOfOrder(field: ColumnName, date: CalendarDate, limit: CalendarDate, what: Text): CadanganError {
  const [day, last] = [isoDate(date), isoDate(limit)];
  return badRow(
    field,
    day,
    { en: `${day} is after ${what.en}, ${last}.`, id: `${day} jatuh setelah ${what.id}, ${last}.` },
    { en: "Correct the date, or leave the policy out.", id: "Perbaiki tanggalnya, atau keluarkan polis ini." },
  );
}

export interface RecordReader {
  /** The cursor's row as a record. Undefined if it must wait for `settle`; a bad row throws its reason. */
  read(cursor: RowCursor): PolicyRecord | undefined;
  /** Decides the style of every column that rows are waiting for, or refuses the book. */
  settle(): void;
  /** Warnings for the options that no cell has depended on. */
  idleOptions(): Warning[];
}

interface ReaderOptions {
  readonly date: CalendarDate;
  readonly ageRule: BasisModels["ageRule"];
  readonly date1904?: boolean;
  readonly dateOrder?: DateOrder;
  readonly decimalMark?: DecimalMark;
}

export function recordReader(
  heading: Heading,
  { date, ageRule, date1904, dateOrder, decimalMark }: ReaderOptions,
): RecordReader {
  const { columns } = heading;
  // A two-digit year just past the valuation date is more likely a late issue than one a century ago.
  const context = { latestYear: Math.floor(date / 10_000) + 1, date1904 };
  const dates = new StyleFamily(heading, () => dateStyle(context), dateOrder, "day-first");
  const amounts = new StyleFamily(heading, numberStyle, decimalMark, "point");
  const letters = new StyleFamily<Sex>(heading, sexStyle, undefined, "female", true);
  let waiting = false;
  const field = <T>(
    name: ColumnName,
    read: (cell: Cell, line: number) => T | undefined | typeof WAIT,
    cure: Text,
  ): Field<T> => new Field(name, columns[name], read, cure, () => void (waiting = true));
  const styled =
    <Style, T>(family: StyleFamily<Style>, read: (cell: Cell, style: Style) => T | undefined, cure: Text) =>
    (name: ColumnName): Field<T> =>
      field<T>(
        name,
        (cell, line) => {
          const style = family.styleFor(name, cell, line);
          return style === undefined ? WAIT : read(cell, style);
        },
        cure,
      );
  const day = styled(dates, (cell, order) => readDate(cell, order, context), DATE);
  const money = styled<DecimalMark, Amount>(amounts, readDecimal, NUMBER);
  const sexes = styled(letters, readSexLetter, SEX);
  const years = (name: ColumnName): Field<number> => field(name, yearsOf, NUMBER);

  const [product, frequency, status] = [
    field("product", productOf, PRODUCT),
    field("premium_frequency", frequencyOf, FREQUENCY),
    field("status", statusOf, STATUS),
  ];
  const [sex, sex2, issueAge, issueAge2, birth, birth2] = [
    sexes("sex"),
    sexes("sex2"),
    years("issue_age"),
    years("issue_age2"),
    day("birth_date"),
    day("birth_date2"),
  ];
  const [issueDate, term, premiumYears, deferral] = [
    day("issue_date"),
    years("term"),
    years("premium_years"),
    years("deferral"),
  ];
  const [sumInsured, grossPremium] = [money("sum_insured"), money("gross_premium")];
  const ageFrom = (born: CalendarDate | undefined, issued: CalendarDate, name: ColumnName): number | undefined => {
    if (born !== undefined && born > issued)
      throw outOfOrder(name, born, issued, { en: "the issue date", id: "tanggal terbit" });
    return born === undefined ? undefined : ageOn(born, issued, ageRule);
  };

  const read = (cursor: RowCursor): PolicyRecord | undefined => {
    checkShape(cursor, heading.cells.length);
    if (!cursor.locate(columns.policy_id) || cursor.isSpace()) throw emptyCell("policy_id");
    if (cursor.row || cursor.to - cursor.from < 16) checkNoError("policy_id", cursor.cell(columns.policy_id));
    const type = product.word(cursor);
    if (type === undefined) throw noProduct(cursor);
    // Every cell that may have to wait is read before any is used, so that each column gets its evidence.
    waiting = false;
    const stated = issueAge.number(cursor);
    const stated2 = issueAge2.number(cursor);
    const born = stated === undefined ? birth.date(cursor) : undefined;
    const born2 = stated2 === undefined ? birth2.date(cursor) : undefined;
    const start = issueDate.date(cursor);
    const firstSex = sex.word(cursor);
    const secondSex = sex2.word(cursor);
    const sum = sumInsured.number(cursor);
    const gross = grossPremium.number(cursor);
    if (waiting) return undefined;

    const issued = issueDate.required(start);
    if (issued > date)
      throw outOfOrder("issue_date", issued, date, { en: "the valuation date", id: "tanggal valuasi" });
    const age2 = stated2 ?? ageFrom(born2, issued, "birth_date2");
    const kind = status.word(cursor);
    const twoLives = age2 !== undefined || secondSex !== undefined || (kind !== undefined && kind !== "single");
    if (twoLives && kind === "single")
      throw badRow(
        "status",
        kind,
        { en: "It says single, but the row has a second life.", id: "Isinya tunggal, padahal ada tertanggung kedua." },
        STATUS,
      );
    return {
      product: type,
      sex: sex.required(firstSex),
      age: (columns.issue_age < 0 ? birth : issueAge).required(stated ?? ageFrom(born, issued, "birth_date")),
      sex2: twoLives ? sex2.required(secondSex) : undefined,
      age2: twoLives ? issueAge2.required(age2) : 0,
      lastSurvivor: kind === "last-survivor",
      issued,
      term: term.number(cursor),
      premiumYears: premiumYears.number(cursor),
      deferral: deferral.number(cursor),
      frequency: frequency.word(cursor) ?? 1,
      sumInsured: sumInsured.required(sum),
      grossPremium: gross,
    };
  };
  const unneeded = { en: "no cell depends on it", id: "tidak ada sel yang bergantung padanya" };
  return {
    read,
    settle: () => [dates, amounts, letters].forEach((family) => family.settle()),
    idleOptions: () =>
      [dates.isIdle && "--date-order", amounts.isIdle && "--decimal-mark"].flatMap((flag) =>
        flag ? noEffect(flag, unneeded) : [],
      ),
  };
}
