import type { Row } from "@cadangan/files";
import {
  dateStyle,
  numberStyle,
  words,
  type ColumnStyle,
  type DateContext,
  type DateOrder,
  type DecimalMark,
} from "@cadangan/files/values";
import type { ColumnName, Heading } from "./columns";

/** The columns of one kind, and the style that each is written in. */
class Family<Style> {
  private readonly evidence: Map<ColumnName, ColumnStyle<Style>>;
  private readonly settled = new Map<ColumnName, Style>();

  constructor(
    private readonly heading: Heading,
    names: readonly ColumnName[],
    make: () => ColumnStyle<Style>,
    private readonly chosen: Style | undefined,
    private readonly usual: Style,
  ) {
    this.evidence = new Map(
      chosen ? [] : names.filter((name) => heading.columns[name] >= 0).map((name) => [name, make()]),
    );
  }

  see(rows: readonly Row[], isPlain: (cell: string) => boolean): void {
    for (const [name, style] of this.evidence) {
      if (this.settled.has(name)) continue;
      const index = this.heading.columns[name];
      for (const { cells, line } of rows) {
        const cell = cells[index];
        if (typeof cell === "string" && !isPlain(cell)) style.see(cell, line);
      }
      if (style.proven) this.settled.set(name, style.proven);
    }
  }

  /** A column with no proof of its own follows the others of its kind, if they agree. */
  private known(name: ColumnName): Style | undefined {
    const others = new Set(this.settled.values());
    return (
      this.chosen ??
      this.settled.get(name) ??
      (others.size === 1 && !this.evidence.get(name)?.conflicted ? [...others][0] : undefined)
    );
  }

  of(name: ColumnName): Style {
    return this.known(name) ?? this.usual;
  }

  /** The refusal for the first column that has a doubtful cell and no style yet. */
  doubt(): Error | undefined {
    const [name, style] = [...this.evidence].find(([one, { doubt }]) => doubt && !this.known(one)) ?? [];
    return style?.refusal(this.heading.cells[this.heading.columns[name!]]!);
  }
}

const DIGITS = /^\d*$/;
const isIso = (cell: string): boolean => cell.length === 0 || (cell.length === 10 && cell.charCodeAt(4) === 45);

/** How a book writes its dates, amounts and sexes, learnt from its rows as they arrive. */
export class BookStyles {
  readonly dates: Family<DateOrder>;
  readonly amounts: Family<DecimalMark>;
  /** In a book of P and W, P is pria. With L, or alone, it is perempuan. */
  pIsPria: boolean | undefined;

  constructor(
    private readonly heading: Heading,
    readonly context: DateContext,
    { dateOrder, decimalMark }: { readonly dateOrder?: DateOrder; readonly decimalMark?: DecimalMark },
  ) {
    this.dates = new Family(
      heading,
      ["issue_date", "birth_date", "birth_date2"],
      () => dateStyle(context),
      dateOrder,
      "day-first",
    );
    this.amounts = new Family(heading, ["sum_insured", "gross_premium"], numberStyle, decimalMark, "point");
  }

  see(rows: readonly Row[]): void {
    this.dates.see(rows, isIso);
    this.amounts.see(rows, (cell) => DIGITS.test(cell));
    if (this.pIsPria !== undefined) return;
    const { sex, sex2 } = this.heading.columns;
    const letters = [...new Set(rows.flatMap(({ cells }) => [cells[sex], cells[sex2]]))].map(words);
    this.pIsPria = letters.includes("w") && !letters.includes("l");
  }

  doubt(): Error | undefined {
    return this.dates.doubt() ?? this.amounts.doubt();
  }
}
