import { CadanganError } from "@cadangan/core";
import { columnLetters } from "../values/column-letters";
import { cellError } from "../values/error-cells";
import { tidy } from "../values/words";
import type { Row } from "./sheet";

/** The rows that share their values in some key columns. */
export interface Stack<R extends Row> {
  readonly values: string[];
  readonly rows: R[];
}

/** Splits rows by the values in some columns. An empty key cell repeats the one above. */
export function splitBy<R extends Row>(rows: readonly R[], columns: readonly number[]): Stack<R>[] {
  const stacks = new Map<string, Stack<R>>();
  let values = columns.map(() => "");
  for (const row of rows) {
    values = columns.map((index, k) => tidy(row.cells[index]) || values[k]!);
    const key = values.join("\n").toLowerCase();
    if (!stacks.has(key)) stacks.set(key, { values, rows: [] });
    stacks.get(key)!.rows.push(row);
  }
  return [...stacks.values()];
}

const MOST_CANDIDATES = 12;

/** Of some columns, those without which an age or a date would appear more often within one stack. A column of notes is not one. */
export function neededKeys<R extends Row>(
  rows: readonly R[],
  placeOf: (row: R) => unknown,
  settled: readonly number[],
  candidates: readonly number[],
): number[] {
  const repeats = (keys: readonly number[]): number =>
    splitBy(rows, [...settled, ...keys]).reduce(
      (count, one) => count - new Set(one.rows.map(placeOf)).size,
      rows.length,
    );
  if (candidates.length === 0 || repeats([]) <= rows.length / 4) return [];
  const usable = candidates
    .filter((index) => splitBy(rows, [index]).length <= rows.length / 2)
    .slice(0, MOST_CANDIDATES);
  const fewest = repeats(usable);
  // The last is the first to go. One repeated row is a slip, and no reason to keep a key.
  return usable.reduceRight((keys, index) => {
    const others = keys.filter((one) => one !== index);
    return repeats(others) - fewest <= Math.min(2, rows.length / 8) ? others : keys;
  }, usable);
}

/** The refusal for an error cell, such as #REF!, or undefined if the cell is not one. */
export function errorCellAt({ cells, line }: Row, column: number): CadanganError | undefined {
  const { problem, cure } = cellError(cells[column]) ?? {};
  const letters = columnLetters(column);
  return (
    problem &&
    new CadanganError({
      code: "error-cell",
      value: cells[column],
      problem: {
        en: `Row ${line}, column ${letters}: ${problem.en}`,
        id: `Baris ${line}, kolom ${letters}: ${problem.id}`,
      },
      cure: cure!,
    })
  );
}

/** A row whose key is an error could belong to any stack. */
export function checkKeys(rows: readonly Row[], keys: readonly number[]): void {
  for (const row of rows) {
    for (const index of keys) {
      const refusal = errorCellAt(row, index);
      if (refusal) throw refusal;
    }
  }
}
