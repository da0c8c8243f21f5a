/**
 * What is kept of each row, one typed array a field. To add a field, add it here; if policies that differ in it cannot share
 * their working, name it in `SAME_LIVES` or `SAME_PLAN` too.
 */
const POLICY_FIELDS = {
  /** An index into the run's products. */
  product: Int16Array,
  /** Products valued on the same mortality, interest, expenses and claim timing have the same number here. */
  assumptions: Int16Array,
  /** Indexes into `SEXES`. */
  sex: Int16Array,
  sex2: Int16Array,
  age: Float64Array,
  age2: Float64Array,
  lastSurvivor: Int16Array,
  /** An index into `frequencies`. */
  frequency: Int16Array,
  term: Int16Array,
  premiumYears: Int16Array,
  deferral: Int16Array,
  /** Since issue: whole years, then days into a year of `daysInYear`. `days` is `NONE` for a policy about to be issued. */
  years: Int16Array,
  days: Int16Array,
  daysInYear: Int16Array,
  sumInsured: Float64Array,
  /** A yearly total, or `NONE`. */
  grossPremium: Float64Array,
  count: Float64Array,
};

/** What only the reading and the writing of a row need. */
const ROW_FIELDS = {
  state: Int16Array,
  /** Its sum insured has more digits than a double keeps, and is read again for rounding. */
  longSum: Int16Array,
  /** Its tallies by plan and by the user's column, as numbered by the lane that holds its text. */
  plan: Int32Array,
  group: Int32Array,
  /** Where its id lies in that text, and two hashes of it. */
  idFrom: Int32Array,
  idTo: Int32Array,
  idHash: Int32Array,
  idHash2: Int32Array,
};

export type PolicyField = keyof typeof POLICY_FIELDS;

/** Policies that agree in these share their yearly factors, and in both lists their schedules. */
export const SAME_LIVES: readonly PolicyField[] = ["assumptions", "sex", "age", "sex2", "age2", "lastSurvivor", "frequency"];
export const SAME_PLAN: readonly PolicyField[] = ["product", "term", "premiumYears", "deferral"];

/** In a field that a row leaves empty. */
export const NONE = -1;
export const SEXES = ["male", "female"] as const;

/** `waiting` is for the style of a column to be settled. */
export const State = { rejected: 0, waiting: 1, ended: 2, matured: 3, inForce: 4 } as const;

type Kinds = Readonly<Record<string, Int16ArrayConstructor | Int32ArrayConstructor | Float64ArrayConstructor>>;
type ColumnsOf<Fields extends Kinds> = { readonly [Name in keyof Fields]: Fields[Name]["prototype"] };

export type Policies = ColumnsOf<typeof POLICY_FIELDS>;

/** Up to about a million rows. Threads share its memory, and memory that is never written costs nothing. */
export interface Block extends Policies, ColumnsOf<typeof ROW_FIELDS> {
  /** For each row in turn, each output column's reserve per unit of sum insured. */
  readonly reserves: Float64Array;
  /** The next part to be valued, taken by whichever lane is free. */
  readonly nextPart: Int32Array;
}

const memory = (bytes: number, shared: boolean): ArrayBuffer =>
  shared ? (new SharedArrayBuffer(bytes) as unknown as ArrayBuffer) : new ArrayBuffer(bytes);

function columnsOf<Fields extends Kinds>(fields: Fields, rows: number, shared: boolean): ColumnsOf<Fields> {
  const columns = Object.entries(fields).map(([name, Kind]) => [name, new Kind(memory(rows * Kind.BYTES_PER_ELEMENT, shared))]);
  return Object.fromEntries(columns);
}

export const newPolicies = (rows: number): Policies => columnsOf(POLICY_FIELDS, rows, false);

export function newBlock(rows: number, outputs: number, shared: boolean): Block {
  return {
    ...columnsOf({ ...POLICY_FIELDS, ...ROW_FIELDS }, rows, shared),
    reserves: new Float64Array(memory(8 * rows * outputs, shared)),
    nextPart: new Int32Array(memory(4, shared)),
  };
}

export const optional = (value: number): number | undefined => (value === NONE ? undefined : value);
