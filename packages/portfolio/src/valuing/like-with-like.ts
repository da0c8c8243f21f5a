import { newPolicies, SAME_LIVES, SAME_PLAN, State, type Block, type Policies, type PolicyField } from "../block";

/** A block is valued in this many parts, the same with any number of threads. Policies on the same lives are in one part. */
export const PARTS = 16;

const partOf = ({ age, sex }: Block, row: number): number => (2 * (age[row]! | 0) + sex[row]!) % PARTS;

type Column = Policies[PolicyField];

/** What a policy shares with the one before it. */
export const Shares = { nothing: 0, lives: 1, plan: 2 } as const;

/** Reorders rows by the whole part of a column, keeping the order of equals. False if they are all equal. */
function sortInto(sorted: Int32Array, rows: Int32Array, keys: Column | Int32Array): boolean {
  let least = Infinity;
  let most = -Infinity;
  for (let k = 0; k < rows.length; k++) {
    const key = keys[k]! | 0;
    if (key < least) least = key;
    if (key > most) most = key;
  }
  if (!(most > least)) return false;
  const next = new Int32Array(most - least + 2);
  for (let k = 0; k < rows.length; k++) next[(keys[k]! | 0) - least + 1]!++;
  for (let key = 1; key < next.length; key++) next[key]! += next[key - 1]!;
  for (let k = 0; k < rows.length; k++) sorted[next[(keys[rows[k]!]! | 0) - least]!++] = rows[k]!;
  return true;
}

/** The rows in force of each part, in their own order. */
export function partsOf(block: Block, length: number): Int32Array[] {
  const { state } = block;
  const starts = new Int32Array(PARTS + 1);
  for (let row = 0; row < length; row++) if (state[row]! >= State.matured) starts[partOf(block, row) + 1]!++;
  for (let part = 0; part < PARTS; part++) starts[part + 1]! += starts[part]!;
  const rows = new Int32Array(starts[PARTS]!);
  const parts = Array.from({ length: PARTS }, (_, part) => rows.subarray(starts[part], starts[part + 1]));
  for (let row = 0; row < length; row++) if (state[row]! >= State.matured) rows[starts[partOf(block, row)]!++] = row;
  return parts;
}

function gather(into: Column, from: Column, rows: Int32Array): void {
  for (let k = 0; k < rows.length; k++) into[k] = from[rows[k]!]!;
}

function markChanges(shares: Uint8Array, column: Column, order: Int32Array, left: number): void {
  for (let k = 1; k < order.length; k++) if (column[order[k]!] !== column[order[k - 1]!]) shares[k] = left;
}

/**
 * A copy of one part's policies, small enough to stay in the processor's own memory, with an order that puts like with like.
 * Neighbours then share their yearly factors and schedules, so no cache is needed.
 */
export class SortedPart {
  policies = newPolicies(0);
  /** Places in `policies`. */
  order: Int32Array = new Int32Array(0);
  /** By place in `order`. */
  shares = new Uint8Array(0);

  load(block: Block, rows: Int32Array): void {
    if (this.policies.age.length < rows.length) this.policies = newPolicies(Math.ceil(1.25 * rows.length));
    const { policies } = this;
    for (const field of Object.keys(policies) as PolicyField[]) gather(policies[field], block[field], rows);

    // The youngest policy of a plan comes first, so that its projection serves the others.
    let [order, spare] = [rows.map((_, k) => k), new Int32Array(rows.length)];
    for (const field of [...SAME_LIVES, ...SAME_PLAN, "months" as const].reverse())
      if (sortInto(spare, order, policies[field])) [order, spare] = [spare, order];
    this.order = order;
    this.shares = new Uint8Array(rows.length).fill(Shares.plan, 1);
    for (const field of SAME_PLAN) markChanges(this.shares, policies[field], order, Shares.lives);
    for (const field of SAME_LIVES) markChanges(this.shares, policies[field], order, Shares.nothing);
  }
}
