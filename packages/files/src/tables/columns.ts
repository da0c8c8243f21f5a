import { isNumber } from "../values/numbers";
import { isBlank, sexMentioned, tidy, type Sex } from "../values/words";
import { filledCells, type Block } from "./blocks";
import {
  durationIn,
  isCounterHeading,
  isSexHeading,
  isYearHeading,
  meaningOf,
  scaleOf,
  sexInHeading,
  yearIn,
} from "./headings";
import type { Meaning } from "./series";

/** A column of a block, as its headings describe it. */
export interface Column {
  readonly index: number;
  readonly heading: string;
  readonly role: "values" | "year" | "sex" | "label";
  readonly meaning?: Meaning;
  readonly sex?: Sex;
  readonly year?: string;
  readonly per?: number;
  readonly duration?: ReturnType<typeof durationIn>;
}

const firstOf = <T>(texts: readonly string[], read: (text: string) => T | undefined): T | undefined =>
  texts.map(read).find((found) => found !== undefined);

/** The lines above a block that speak of the whole table. */
export function titlesOf({ above }: Block): string[] {
  return above.filter((row) => filledCells(row).length === 1).map((row) => filledCells(row)[0]!);
}

/** A row of figures is a damaged row of the table, not a heading. */
const isFigure = (cell: string): boolean => isNumber(cell) && /[.,]\d*[1-9]/.test(cell);

/** Describes the columns from `from` up to `to`. */
export function describeColumns(block: Block, from: number, to: number): Column[] {
  const upwards = block.above.toReversed().filter((row) => !filledCells(row).some(isFigure));
  const lowest = upwards.find((row) => filledCells(row).length > 1) ?? upwards[0];
  // A line with one cell is a title if it stands at the left edge, and otherwise heads the columns from there on.
  const edge = Math.min(
    block.ageColumn,
    block.rows[0]!.cells.findIndex((cell) => tidy(cell) !== ""),
  );
  const headingRows = upwards.filter(
    (row) => row === lowest || row.cells.some((cell, k) => k > edge && tidy(cell) !== ""),
  );
  const sample = block.rows.slice(0, 400);

  const columns = Array.from({ length: to - from }, (_, k) => from + k).flatMap(
    (index): (Column & { spread: boolean })[] => {
      const cells = sample.map((row) => row.cells[index]).filter((cell) => !isBlank(cell));
      if (index === block.ageColumn || cells.length === 0) return [];
      const own = headingRows.map((row) => tidy(row.cells[index])).filter(Boolean);
      // A merged heading is saved in its first cell only, so it spreads to the right.
      const all = headingRows
        .map((row) =>
          tidy(row === lowest ? row.cells[index] : row.cells.findLast((cell, k) => k <= index && tidy(cell) !== "")),
        )
        .filter(Boolean);
      const numeric = cells.filter(isNumber).length >= 0.6 * cells.length;
      const years = cells.every(yearIn) && (own.some(isYearHeading) || new Set(cells).size <= cells.length / 2);
      const sexes = (own.some(isSexHeading) && new Set(cells).size <= 4) || (!numeric && cells.every(sexMentioned));
      const meaning = firstOf(own, meaningOf) ?? (own.some(isCounterHeading) ? "other" : firstOf(all, meaningOf));
      const sex = firstOf(all, sexInHeading);
      return [
        {
          index,
          heading: [...new Set(own)].reverse().join(" "),
          role: years ? "year" : sexes ? "sex" : numeric || firstOf(own, meaningOf) === "q" ? "values" : "label",
          meaning,
          sex,
          spread: sex !== undefined && firstOf(own, sexInHeading) === undefined,
          year: firstOf(all, yearIn),
          per: firstOf(all, scaleOf),
          duration: firstOf(own, durationIn),
        },
      ];
    },
  );

  // If a heading was centred over its group, spreading it would give one sex's label to the other's rates.
  const unlabelled = columns.find(
    ({ role, meaning, sex, heading }) =>
      role === "values" && meaning === "q" && !sex && !/total|both|all|gabungan|insgesamt|unisex/i.test(heading),
  );
  const doubtful = unlabelled !== undefined && columns.some(({ spread, meaning }) => spread && meaning === "q");
  // L and P are laki-laki and perempuan only as a pair; alone they are l and p.
  const letterOf = ({ heading }: Column): string | undefined => /^(?:q ?\(?x\)?[ _(]*)?([LP])\)?$/.exec(heading)?.[1];
  const paired = new Set(columns.map(letterOf).filter(Boolean)).size === 2;
  return columns.map((column) => {
    if (paired && letterOf(column)) return { ...column, sex: letterOf(column) === "L" ? "male" : "female" };
    return doubtful && column.spread ? { ...column, sex: undefined } : column;
  });
}
