import { CadanganError, quote, type Text } from "@cadangan/core";
import type { RowCursor } from "@cadangan/files";
import { cellError, tidy, type Cell, type DateOrder, type DecimalMark } from "@cadangan/files/values";
import type { ExtractColumn } from "@cadangan/scenario";
import type { Family } from "./styles";

export const badRow = (field: string, value: unknown, problem: Text, cure: Text, code = "bad-row"): CadanganError =>
  new CadanganError({ code, field, value, problem, cure });

export const emptyCell = (field: ExtractColumn): CadanganError =>
  badRow(field, "", { en: "The cell is empty.", id: "Sel ini kosong." }, { en: "Fill it in.", id: "Isilah." });

export function checkNoError(field: ExtractColumn, cell: Cell): void {
  const error = cellError(cell);
  if (error) throw badRow(field, cell, error.problem, error.cure);
}

/** A copy of a cell to keep, since a slice of the file would keep its whole piece in memory. */
export const kept = (text: string): string => [...text].join("");

/** How the cells of one column are understood. */
export interface Meaning<T> {
  /** Undefined for a cell that is not understood. `style` is that of the family, if there is one. */
  read(cell: Cell, style: never): T | undefined;
  readonly family?: Family;
  cure(cell: Cell): Text;
  /** The code of that refusal, where rows are counted by it. */
  readonly code?: string;
}

const MOST_WORDS = 12;
const MOST_REMEMBERED = 50_000;

/** Reads one column. An empty cell gives undefined. Few of a column's cells differ, so each is worked out once. */
export class Field<T> {
  /** The column's style, once it is known, and whether any cell has depended on it. */
  style: string | undefined;
  styleNeeded = false;
  /** The basis's value for an empty cell. */
  fallback: T | undefined = undefined;
  private place = 0;
  private readonly words: string[] = [];
  private readonly meanings: T[] = [];
  private readonly known = new Map<Cell, T>();

  /** `onDoubt` hears of each cell that must wait for the style. */
  constructor(
    readonly name: ExtractColumn,
    private readonly places: readonly number[],
    readonly meaning: Meaning<T>,
    private readonly onDoubt: (field: Field<T>, cell: Cell, line: number) => void,
  ) {
    this.style = meaning.family?.chosen;
  }

  word(cursor: RowCursor): T | undefined {
    if (!this.locate(cursor)) return undefined;
    for (let k = 0; k < this.words.length; k++) if (cursor.is(this.words[k]!)) return this.meanings[k];
    const meaning = this.other(cursor);
    if (meaning !== undefined && this.words.length < MOST_WORDS)
      this.meanings[this.words.push(kept(String(cursor.cell(this.place)))) - 1] = meaning;
    return meaning;
  }

  number(cursor: RowCursor): T | number | undefined {
    if (!this.locate(cursor)) return undefined;
    const whole = cursor.wholeNumber();
    return whole >= 0 ? whole : this.other(cursor);
  }

  amount(cursor: RowCursor): T | number | undefined {
    if (!this.locate(cursor)) return undefined;
    const whole = cursor.wholeNumber();
    if (whole >= 0) return whole;
    const amount = this.style === undefined ? -1 : cursor.groupedAmount(this.style as DecimalMark);
    if (amount < 0) return this.other(cursor);
    this.styleNeeded = true;
    return amount;
  }

  date(cursor: RowCursor): T | number | undefined {
    if (!this.locate(cursor)) return undefined;
    const date = this.style === undefined ? undefined : cursor.shortDate(this.style as DateOrder);
    if (date === undefined) return cursor.isoDate() ?? this.other(cursor);
    this.styleNeeded = true;
    return date;
  }

  required<U>(value: U | undefined): U | T {
    const given = value ?? this.fallback;
    if (given === undefined) throw emptyCell(this.name);
    return given;
  }

  private locate(cursor: RowCursor): boolean {
    const { places } = this;
    for (let k = 0; k < places.length; k++) if (cursor.locate((this.place = places[k]!))) return true;
    return false;
  }

  private other(cursor: RowCursor): T | undefined {
    const cell = cursor.cell(this.place);
    const known = this.known.get(cell);
    if (known !== undefined) return known;
    checkNoError(this.name, cell);
    const { read, family, cure, code } = this.meaning;
    const [value, otherwise] = (family?.styles ?? [undefined]).map((style) => read(cell, style as never));
    const depends = family !== undefined && value !== otherwise;
    if (depends && this.style === undefined) return void this.onDoubt(this, cell, cursor.line);
    this.styleNeeded ||= depends;
    const found = depends && this.style === family.styles[1] ? otherwise : value;
    if (found !== undefined) {
      if (this.known.size < MOST_REMEMBERED) this.known.set(typeof cell === "string" ? kept(cell) : cell, found);
      return found;
    }
    if (/^([-–]?|null)$/i.test(tidy(cell))) return undefined;
    const problem = { en: `${quote(cell)} is not understood.`, id: `${quote(cell)} tidak dapat dipahami.` };
    throw badRow(this.name, cell, problem, cure(cell), code);
  }
}
