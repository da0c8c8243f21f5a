import type { DecimalMark } from "./numbers";
import type { Sex } from "./words";

/** What a column of a mortality table can hold: q, p, l, or q scaled. */
export const rateKinds = ["q", "p", "l", "per-mille", "percent"] as const;
/** What the rows of a select table are. */
export const selectLayouts = ["issue-age", "attained-age"] as const;

/** Says which table of a file is meant, and how to read it, where the file does not. */
export interface TableChoice {
  /** A sheet's name, or its number from 1. */
  readonly sheet?: string | number;
  /** One of several tables stacked in a sheet: its label, or its number from 1. */
  readonly part?: string | number;
  readonly year?: string | number;
  readonly sex?: Sex;
  /** A column's heading, its letter, or its number from 1. */
  readonly column?: string | number;
  readonly kind?: (typeof rateKinds)[number];
  readonly selectBy?: (typeof selectLayouts)[number];
  readonly decimalMark?: DecimalMark;
}
