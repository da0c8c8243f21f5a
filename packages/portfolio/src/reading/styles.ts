import {
  dateStyle,
  numberStyle,
  sexStyle,
  type Cell,
  type ColumnStyle,
  type DateContext,
} from "@cadangan/files/values";
import type { ExtractColumn } from "@cadangan/scenario";

/** A column's style is fixed early only on the evidence of this many cells. */
const ENOUGH = 500;

/** The style that each column has been found to be written in. */
export type Settled = Partial<Record<ExtractColumn, string>>;

/** Columns of one kind, such as the dates. */
export interface Family<Style extends string = string> {
  readonly styles: readonly [usual: Style, other: Style];
  readonly evidence: () => ColumnStyle<Style>;
  readonly chosen?: Style;
  /** The usual style serves for a column that proves nothing. */
  readonly usualWins?: boolean;
}

export function families(
  context: DateContext,
  chosen: { dateOrder?: "day-first" | "month-first"; decimalMark?: "point" | "comma" },
): {
  dates: Family<"day-first" | "month-first">;
  amounts: Family<"point" | "comma">;
  letters: Family<"female" | "male">;
} {
  return {
    dates: { styles: ["day-first", "month-first"], evidence: () => dateStyle(context), chosen: chosen.dateOrder },
    amounts: { styles: ["point", "comma"], evidence: numberStyle, chosen: chosen.decimalMark },
    letters: { styles: ["female", "male"], evidence: sexStyle, usualWins: true },
  };
}

/** Learns each column's style from its cells. Only one lane learns, from rows in their order, so the result never depends on threads. */
export class StyleLearner {
  readonly settled: Settled = {};
  private readonly columns = new Map<ExtractColumn, { family: Family; style: ColumnStyle<string>; seen: number }>();

  constructor(private readonly nameOf: (name: ExtractColumn) => string) {}

  /** Takes note of a cell whose reading depends on the style. */
  see(name: ExtractColumn, family: Family, cell: Cell, line: number): void {
    if (!this.columns.has(name)) this.columns.set(name, { family, style: family.evidence(), seen: 0 });
    const column = this.columns.get(name)!;
    column.style.see(cell, line);
    const { proven, conflicted } = column.style;
    if (++column.seen >= ENOUGH && proven !== undefined && !conflicted) this.settled[name] ??= proven;
  }

  /** Decides every column that has cells waiting. One with no proof of its own follows the others of its kind, if they agree, or is refused. */
  settle(): void {
    const { settled } = this;
    const all = [...this.columns];
    for (const [name, { style }] of all) settled[name] ??= style.proven;
    const found = all.map(([name, { family, style }]) => {
      const others = new Set(all.flatMap(([other, column]) => (column.family === family && settled[other]) || []));
      const followed = others.size === 1 ? [...others][0] : family.usualWins ? family.styles[0] : undefined;
      const own = settled[name] ?? (style.conflicted ? undefined : followed);
      if (own === undefined) throw style.refusal(this.nameOf(name));
      return [name, own];
    });
    Object.assign(settled, Object.fromEntries(found));
  }
}
