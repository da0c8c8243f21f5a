import { CadanganError, formatNumber, limits } from "@cadangan/core";
import type { RowCursor } from "@cadangan/files";
import { tidy } from "@cadangan/files/values";
import { kept } from "../reading/field";
import { Total } from "./minor-units";

/** Counts and exact sums for some rows. `sums` are in smallest units: the count and the sum insured in force, then each reserve. */
export interface Tally {
  readonly inForce: number;
  readonly ended: number;
  readonly matured: number;
  readonly sums: readonly bigint[];
}

export const SUMS = { count: 0, sumInsured: 1, reserves: 2 };
/** A count of policies may be fractional. */
export const COUNT_DECIMALS = 6;

export class RunningTally {
  inForce = 0;
  ended = 0;
  matured = 0;
  readonly totals: Total[];

  constructor(outputs: number) {
    this.totals = Array.from({ length: SUMS.reserves + outputs }, () => new Total());
  }

  get tally(): Tally {
    return {
      inForce: this.inForce,
      ended: this.ended,
      matured: this.matured,
      sums: this.totals.map(({ units }) => units),
    };
  }
}

export const added = (a: Tally, b: Tally): Tally => ({
  inForce: a.inForce + b.inForce,
  ended: a.ended + b.ended,
  matured: a.matured + b.matured,
  sums: a.sums.map((sum, k) => sum + b.sums[k]!),
});

export function checkGroups(count: number): void {
  if (count <= limits.groups) return;
  throw new CadanganError({
    code: "limit",
    field: "--by",
    value: count,
    problem: {
      en: `The column has more than the limit of ${formatNumber(limits.groups, "en")} different values.`,
      id: `Kolom ini memiliki lebih dari batas ${formatNumber(limits.groups, "id")} nilai yang berbeda.`,
    },
    cure: {
      en: "Choose one that groups the policies, such as a branch.",
      id: "Pilih kolom yang mengelompokkan polis, misalnya cabang.",
    },
  });
}

const MOST_WORDS = 12;

/** Numbers the different texts of a column. */
export class Labels {
  readonly texts: string[] = [];
  private readonly numbers = new Map<string, number>();

  constructor(private readonly place: number) {}

  of(cursor: RowCursor): number {
    const { texts } = this;
    cursor.locate(this.place);
    const shown = cursor.row?.shown?.[this.place];
    if (shown === undefined)
      for (let k = 0; k < texts.length && k < MOST_WORDS; k++) if (cursor.is(texts[k]!)) return k;
    const text = tidy(shown ?? cursor.cell(this.place));
    if (!this.numbers.has(text)) this.numbers.set(kept(text), texts.push(kept(text)) - 1);
    return this.numbers.get(text)!;
  }
}
