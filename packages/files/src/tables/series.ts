import type { Cell, Sex } from "../values/words";

/** What a heading says that its column holds. `other` is another life-table column, such as d or e. */
export type Meaning = "q" | "p" | "l" | "other" | "not-mortality";

/** One value of a series. */
export interface Point {
  readonly age: number;
  /** The age as written, when it names a band of several years. */
  readonly band?: string;
  readonly cell: Cell;
  /** Its row, where the file has rows. */
  readonly line?: number;
}

/** The select years that go with an ultimate column. */
export interface SelectPart {
  /** One list of points for each policy year, by the age of its row. */
  readonly durations: readonly (readonly Point[])[];
  /** What the file says that the rows are. `declared` is the format's own word, which some files belie. */
  readonly layout?: "issue-age" | "attained-age" | "declared";
  /** Whether the ultimate column shares the select rows, and so starts a select period later when they are issue ages. */
  readonly ultimateInRow?: boolean;
}

/** One column of values by age: a table that the file may hold. */
export interface Series {
  readonly sheet: string;
  readonly part?: string;
  readonly year?: string;
  readonly sex?: Sex;
  /** Its headings, and its place from 0. */
  readonly heading: string;
  readonly column?: number;
  /** The titles above the table. */
  readonly title: string;
  readonly meaning?: Meaning;
  /** What the heading says that the rates are per, such as 1000. */
  readonly per?: number;
  /** For a select table, the ultimate column. */
  readonly points: readonly Point[];
  readonly select?: SelectPart;
  /** A row beside the table that has a rate but no readable age. */
  readonly stray?: { readonly line: number; readonly cell: Cell };
}

/** Joins series that continue one another, as when a long table is printed in several parts. */
export function joinContinuations(all: readonly Series[], sameTable: (series: Series) => string): Series[] {
  const joined: Series[] = [];
  const open = new Map<string, number>();
  for (const series of all) {
    const key = sameTable(series);
    const earlier = joined[open.get(key) ?? -1];
    const [lastAge, nextAge] = [earlier?.points.at(-1)?.age, series.points[0]?.age];
    if (
      earlier &&
      !earlier.select &&
      !series.select &&
      lastAge !== undefined &&
      nextAge !== undefined &&
      nextAge > lastAge
    ) {
      joined[open.get(key)!] = {
        ...earlier,
        points: [...earlier.points, ...series.points],
        stray: earlier.stray ?? series.stray,
      };
    } else open.set(key, joined.push(series) - 1);
  }
  return joined;
}
