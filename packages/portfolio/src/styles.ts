import type { Cell, ColumnStyle } from "@cadangan/files/values";
import type { ColumnName, Heading } from "./columns";

/** A column's style is fixed early only on the evidence of this many cells. */
const ENOUGH = 500;

/** Columns of one kind, such as the dates, and the style that each is written in, learnt from the cells as they arrive. */
export class StyleFamily<Style> {
  private readonly evidence = new Map<ColumnName, { style: ColumnStyle<Style>; seen: number }>();
  private needed = false;
  private readonly settled = new Map<ColumnName, Style>();

  /** `usual` serves for cells that read the same in any style, and, if `usualWins`, for a column that proves nothing. */
  constructor(
    private readonly heading: Heading,
    private readonly make: () => ColumnStyle<Style>,
    private readonly chosen: Style | undefined,
    private readonly usual: Style,
    private readonly usualWins = false,
  ) {}

  /** The style to read a cell in, or undefined if that must wait for more of its column. */
  styleFor(name: ColumnName, cell: Cell, line: number): Style | undefined {
    if (this.chosen !== undefined) this.needed ||= this.make().see(cell, line);
    const known = this.chosen ?? this.settled.get(name);
    if (known !== undefined) return known;
    if (!this.evidence.has(name)) this.evidence.set(name, { style: this.make(), seen: 0 });
    const column = this.evidence.get(name)!;
    if (!column.style.see(cell, line)) return this.usual;
    const { proven, conflicted } = column.style;
    if (++column.seen >= ENOUGH && proven !== undefined && !conflicted) this.settled.set(name, proven);
    return undefined;
  }

  /** Whether a style was chosen that no cell has depended on. */
  get isIdle(): boolean {
    return this.chosen !== undefined && !this.needed;
  }

  /** Decides every column that has cells waiting. One with no proof of its own follows the others, if they agree, or is refused. */
  settle(): void {
    const waiting = [...this.evidence].filter(([name, { seen }]) => seen > 0 && !this.settled.has(name));
    for (const [name, { style }] of waiting) if (style.proven !== undefined) this.settled.set(name, style.proven);
    const others = new Set(this.settled.values());
    for (const [name, { style }] of waiting) {
      const found =
        style.proven ??
        (style.conflicted ? undefined : others.size === 1 ? [...others][0] : this.usualWins ? this.usual : undefined);
      if (found === undefined) throw style.refusal(this.heading.cells[this.heading.columns[name]]!);
      this.settled.set(name, found);
    }
  }
}
