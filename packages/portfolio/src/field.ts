import { CadanganError, quote, type Text } from "@cadangan/core";
import type { RowCursor } from "@cadangan/files";
import { cellError, tidy, type Cell } from "@cadangan/files/values";
import type { ColumnName } from "./columns";

/** What a reader returns for a cell whose column's style is not yet known. */
export const WAIT = Symbol("wait");

export const badRow = (field: string, value: unknown, problem: Text, cure: Text): CadanganError =>
  new CadanganError({ code: "bad-row", field, value, problem, cure });

export const emptyCell = (field: ColumnName): CadanganError =>
  badRow(field, "", { en: "The cell is empty.", id: "Sel ini kosong." }, { en: "Fill it in.", id: "Isilah." });

export function checkNoError(field: ColumnName, cell: Cell): void {
  const error = cellError(cell);
  if (error) throw badRow(field, cell, error.problem, error.cure);
}

const MOST_WORDS = 12;
const MOST_REMEMBERED = 50_000;

/** Reads one column. An empty cell gives undefined. Few of a column's cells differ, so each is worked out once. */
export class Field<T> {
  private readonly words: string[] = [];
  private readonly meanings: T[] = [];
  private readonly known = new Map<Cell, T>();

  constructor(
    private readonly name: ColumnName,
    private readonly index: number,
    private readonly read: (cell: Cell, line: number) => T | undefined | typeof WAIT,
    private readonly cure: Text,
    private readonly onWait: () => void,
  ) {}

  word(cursor: RowCursor): T | undefined {
    if (!cursor.locate(this.index)) return undefined;
    for (let k = 0; k < this.words.length; k++) if (cursor.is(this.words[k]!)) return this.meanings[k];
    const meaning = this.other(cursor);
    if (meaning !== undefined && this.words.length < MOST_WORDS)
      this.meanings[this.words.push(String(cursor.cell(this.index))) - 1] = meaning;
    return meaning;
  }

  number(cursor: RowCursor): T | number | undefined {
    if (!cursor.locate(this.index)) return undefined;
    const whole = cursor.wholeNumber();
    return whole >= 0 ? whole : this.other(cursor);
  }

  date(cursor: RowCursor): T | number | undefined {
    return cursor.locate(this.index) ? (cursor.isoDate() ?? this.other(cursor)) : undefined;
  }

  required<U>(value: U | undefined): U {
    if (value === undefined) throw emptyCell(this.name);
    return value;
  }

  private other(cursor: RowCursor): T | undefined {
    const cell = cursor.cell(this.index);
    const known = this.known.get(cell);
    if (known !== undefined) return known;
    checkNoError(this.name, cell);
    const value = this.read(cell, cursor.line);
    if (value === WAIT) return void this.onWait();
    if (value !== undefined) {
      // A copy, since a slice of the file would keep its whole piece in memory.
      if (this.known.size < MOST_REMEMBERED)
        this.known.set(typeof cell === "string" ? [...cell].join("") : cell, value);
      return value;
    }
    if (/^[-–]?$/.test(tidy(cell))) return undefined;
    throw badRow(
      this.name,
      cell,
      { en: `${quote(cell)} is not understood.`, id: `${quote(cell)} tidak dapat dipahami.` },
      this.cure,
    );
  }
}
