import { CadanganError, quote, type Refusal } from "@cadangan/core";
import { answers } from "../choose";
import { dateOrders, readDate, type DateContext, type DateOrder } from "./dates";
import { decimalMarks, readNumber, type DecimalMark } from "./numbers";
import { readSex, words, type Cell, type Sex } from "./words";

/** Gathers evidence on which of two styles a column is written in. A style is chosen for a column, never for a cell. */
export interface ColumnStyle<Style> {
  /** Takes note of a cell, and says whether its reading depends on the style. */
  see(cell: Cell, line: number): boolean;
  /** The style that the cells so far prove, allowing for a few slips. */
  readonly proven: Style | undefined;
  /** Whether some cells fit only one style and some only the other. */
  readonly conflicted: boolean;
  /** The first cell that reads differently in the two styles. */
  readonly doubt: { readonly cell: Cell; readonly line: number } | undefined;
  /** The refusal for a column with a doubt and no proof. */
  refusal(column: string): CadanganError;
}

function columnStyle<Style>(
  styles: readonly Style[],
  read: (cell: Cell, style: Style) => unknown,
  refusal: (column: string, cell: string, line: number) => Pick<Refusal, "code" | "value" | "problem" | "cure">,
): ColumnStyle<Style> {
  let [first, second] = [0, 0];
  let doubt: ColumnStyle<Style>["doubt"];
  return {
    see(cell, line) {
      const [one, other] = [read(cell, styles[0]!), read(cell, styles[1]!)];
      if (one === other) return false;
      if (other === undefined) first++;
      else if (one === undefined) second++;
      else doubt ??= { cell, line };
      return true;
    },
    get proven() {
      // With no doubtful cell, a wrong choice cannot misread anything: it can only refuse a cell.
      const margin = doubt ? 10 : 1;
      return first > 0 && first >= margin * second
        ? styles[0]
        : second > 0 && second >= margin * first
          ? styles[1]
          : undefined;
    },
    get conflicted() {
      return first > 0 && second > 0;
    },
    get doubt() {
      return doubt;
    },
    refusal: (column) =>
      new CadanganError({ value: doubt?.cell, ...refusal(quote(column), quote(doubt?.cell), doubt?.line ?? 0) }),
  };
}

/** Evidence on a column's decimal mark. */
export function numberStyle(): ColumnStyle<DecimalMark> {
  return columnStyle(decimalMarks, readNumber, (column, cell, line) => ({
    code: "ambiguous",
    value: answers("decimalMark", decimalMarks),
    problem: {
      en: `In column ${column}, ${cell} (row ${line}) could hold a decimal mark or a thousands mark, and the other cells do not settle it.`,
      id: `Pada kolom ${column}, ${cell} (baris ${line}) bisa memuat tanda desimal atau pemisah ribuan, dan sel lain tidak memastikannya.`,
    },
    cure: {
      en: "Say which with --decimal-mark point or --decimal-mark comma.",
      id: "Tentukan dengan --decimal-mark point atau --decimal-mark comma.",
    },
  }));
}

/** Evidence on whether a column's dates have the day or the month first. */
export function dateStyle(context: DateContext): ColumnStyle<DateOrder> {
  return columnStyle(
    dateOrders,
    (cell, order) => readDate(cell, order, context),
    (column, cell, line) => ({
      code: "ambiguous",
      value: answers("dateOrder", dateOrders),
      problem: {
        en: `In column ${column}, ${cell} (row ${line}) could have the day or the month first, and the other dates do not settle it.`,
        id: `Pada kolom ${column}, ${cell} (baris ${line}) bisa diawali hari atau bulan, dan tanggal lain tidak memastikannya.`,
      },
      cure: {
        en: "Say which with --date-order day-first or --date-order month-first.",
        id: "Tentukan dengan --date-order day-first atau --date-order month-first.",
      },
    }),
  );
}

/** The sex in a cell, where P stands for `p`. L goes only with P for perempuan, and W only with P for pria. */
export function readSexLetter(cell: Cell, p: Sex): Sex | undefined {
  return words(cell) === (p === "male" ? "l" : "w") ? undefined : readSex(cell, p === "male");
}

/** Evidence on which sex a column's P stands for. */
export function sexStyle(): ColumnStyle<Sex> {
  return columnStyle<Sex>(["female", "male"], readSexLetter, (column, cell, line) => ({
    code: "ambiguous-sex",
    problem: {
      en: `Column ${column} holds both L and W, so ${cell} (row ${line}) could be pria or perempuan.`,
      id: `Kolom ${column} memuat L dan juga W, sehingga ${cell} (baris ${line}) bisa berarti pria atau perempuan.`,
    },
    cure: { en: "Write the sexes in full.", id: "Tulis jenis kelaminnya secara lengkap." },
  }));
}
