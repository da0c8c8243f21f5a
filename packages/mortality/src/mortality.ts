import type { Text, Warning } from "@cadangan/core";

/** How survival runs between whole ages. */
export type FractionalAges = "udd" | "constant-force" | "balducci";

/** A table as plain data. */
export interface TableData {
  /** q at `firstAge`, `firstAge` + 1, and so on. For a select table this is the ultimate column. */
  readonly rates: readonly number[];
  /** Defaults to 0. */
  readonly firstAge?: number;
  /** For each issue age x, the rates of [x], [x]+1, and so on until the ultimate column takes over. */
  readonly select?: Readonly<Record<number, readonly number[]>>;
}

/** Changes to a model, such as a loading for a substandard life. */
export interface Adjustments {
  /** Scales a table's q, capped at 1, or a law's force. */
  readonly multiplier?: number;
  /** Years added to the age that is looked up. */
  readonly ageShift?: number;
  /** A table defaults to `udd`. A law is exact at every age, unless this is given: it is then used at whole ages only. */
  readonly fractionalAges?: FractionalAges;
}

/** What a model is, for showing beside a result. */
export interface MortalityDescription extends Adjustments {
  readonly title: Text;
  /** Who published it. */
  readonly source?: string;
  /** For a law that stands for a printed table, or does not hold from birth: the first age of its life table. */
  readonly tabulatedFrom?: number;
  /** For one row of a select table: its issue age. */
  readonly issueAge?: number;
  /** For a law: its name, its parameters and its force of mortality in TeX. */
  readonly law?: {
    readonly name: string;
    readonly parameters: Readonly<Record<string, number>>;
    readonly force: string;
    /** The text of the force integrated from x to x + t, where that has a closed form. */
    readonly integratedForce?: string;
    /** For a law from a formula: its text, and which function that is. */
    readonly formula?: { readonly of: "survival" | "force"; readonly text: string };
  };
}

/** The chance that a life of any age, whole or fractional, survives any time. */
export interface Mortality {
  readonly description: MortalityDescription;
  /** The youngest age that the model covers. */
  readonly firstAge: number;
  /** Nobody lives to this age. Infinity for most laws, and for a table too short to be closed. */
  readonly limitingAge: number;
  /** For a table: q at `firstAge`, `firstAge` + 1, and so on, after adjustments. */
  readonly rates?: readonly number[];
  /** tpx. It is 0 from the limiting age on. */
  survival(age: number, years: number): number;
  /** The model that a life accepted at this age follows: its row of a select table, and otherwise this model. */
  selectedAt(issueAge: number): Mortality;
  /** What to tell someone who uses the model from this age on. */
  warningsAt(age: number): readonly Warning[];
  /** A copy with these adjustments in place of any that it had under the same names. */
  adjusted(adjustments: Adjustments): Mortality;
}
