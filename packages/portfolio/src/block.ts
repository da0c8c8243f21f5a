import { contractTypes, frequencies } from "@cadangan/contracts";
import { CadanganError, limits, Money, type Amount } from "@cadangan/core";
import type { CalendarDate } from "@cadangan/files/values";
import type { Elapsed } from "./calendar";
import type { PolicyRecord } from "./record";
import type { Valuer } from "./valuer";

// A row is four integers, then doubles: its sum insured and a reserve per unit for each method.
const LIVES = 0;
const TERMS = 1;
const ISSUED = 2;
const GROSS = 3;
const SUM = 2;
const RESERVES = 3;
/** In place of the lives of a row that must be read and valued by itself. */
const ALONE = -1;
/** The doubles of a block, which bound its memory at 53 MB. */
const SLOTS = 6_600_000;
const SEXES = [undefined, "male", "female"] as const;
const STRETCH = 256;

const isYears = (value: number | undefined): boolean =>
  value === undefined || ((value | 0) === value && value >= 0 && value <= limits.term);
const packed = (years: number | undefined): number => (years === undefined ? 255 : years);
const unpacked = (byte: number): number | undefined => (byte === 255 ? undefined : byte);
const sexCode = (sex: PolicyRecord["sex2"]): number => (sex === undefined ? 0 : sex === "male" ? 1 : 2);

/** `indexOf`, but simple enough to be inlined. */
function placeIn<T>(list: readonly T[], item: T): number {
  let place = 0;
  while (list[place] !== item) place++;
  return place;
}

/** An amount as a double, or NaN if it is out of range or has more digits than a double keeps. */
function exactly(amount: Amount): number {
  const value =
    typeof amount === "number"
      ? amount
      : String(amount).length <= 15 || new Money(amount).precision() <= 15
        ? Number(amount)
        : NaN;
  return value >= 0 && value <= limits.amount ? value : NaN;
}

/** Reorders rows by a key below `range`, keeping the order of equal keys. */
function sortInto(sorted: Int32Array, rows: Int32Array, keys: Int32Array | Uint16Array, range: number): Int32Array {
  const next = new Int32Array(range + 1);
  for (let k = 0; k < rows.length; k++) next[keys[rows[k]!]! + 1]!++;
  for (let key = 0; key < range; key++) next[key + 1]! += next[key]!;

  for (let k = 0; k < rows.length; k++) sorted[next[keys[rows[k]!]!]!++] = rows[k]!;
  return sorted;
}

/**
 * Up to about a million rows as plain numbers. They are valued like with like, which shares schedules without any cache
 * and keeps the work in the processor's own memory, and are then read back in their first order.
 */
export class Block {
  length = 0;
  readonly capacity: number;
  /** Doubles to a row. */
  private readonly stride: number;
  private doubles = new Float64Array(0);
  private integers = new Int32Array(0);
  /** A row with a gross premium holds its place in this list. */
  private grossPremiums: (number | undefined)[] = [undefined];
  private touched = 0;

  constructor(methods: number) {
    this.stride = RESERVES + methods;
    this.capacity = Math.floor(SLOTS / this.stride);
  }

  /** An empty block takes a batch of any size. Memory that is never written costs nothing. */
  makeRoom(rows: number): void {
    if (this.length > 0) return;
    this.grossPremiums = [undefined];
    const needed = Math.max(rows, this.capacity) * this.stride;
    if (needed <= this.doubles.length) return;
    this.doubles = new Float64Array(needed);
    this.integers = new Int32Array(this.doubles.buffer);
  }

  /** Adds a row. One with no record, or an unusual one, is marked to be handled alone. */
  add(record: PolicyRecord | undefined): void {
    const { integers } = this;
    const at = this.length++ * this.stride;
    integers[2 * at + LIVES] = ALONE;
    if (!record) return;
    const { age, age2, term, premiumYears, deferral, grossPremium } = record;
    const sum = exactly(record.sumInsured);
    const gross = grossPremium === undefined ? 0 : exactly(grossPremium);
    if (!(
      sum > 0 &&
      gross >= 0 &&
      isYears(age) &&
      isYears(age2) &&
      age < 128 &&
      age2 < 128 &&
      isYears(term) &&
      isYears(premiumYears) &&
      isYears(deferral)
    ))
      return;
    const kind =
      (sexCode(record.sex) - 1) |
      (sexCode(record.sex2) << 1) |
      (record.lastSurvivor ? 8 : 0) |
      (placeIn(frequencies, record.frequency) << 4);
    integers[2 * at + LIVES] = (kind << 14) | (age << 7) | age2;
    integers[2 * at + TERMS] =
      (placeIn(contractTypes, record.product) << 24) |
      (packed(deferral) << 16) |
      (packed(term) << 8) |
      packed(premiumYears);
    integers[2 * at + ISSUED] = record.issued;
    integers[2 * at + GROSS] = grossPremium === undefined ? 0 : this.grossPremiums.push(gross) - 1;
    this.doubles[at + SUM] = sum;
  }

  /** The rows to be valued together, by their lives and then by their terms. */
  private likeWithLike(): Int32Array {
    const { integers, length, stride } = this;
    const [rows, lives, plans] = [new Int32Array(length), new Int32Array(length), new Uint16Array(length)];
    let count = 0;
    for (let row = 0; row < length; row++) {
      const terms = integers[2 * row * stride + TERMS]!;
      lives[row] = integers[2 * row * stride + LIVES]!;
      // Two plans that share this key by chance only cost a little time.
      plans[row] = (((terms >> 24) + 5 * (terms >> 16)) << 12) | (((terms >> 8) & 63) << 6) | (terms & 63);
      if (lives[row] !== ALONE) rows[count++] = row;
    }
    const byPlan = sortInto(new Int32Array(count), rows.subarray(0, count), plans, 1 << 16);
    return sortInto(rows.subarray(0, count), byPlan, lives, (16 * frequencies.length) << 14);
  }

  /** Values the rows, pausing now and then with the number done. One that the engine refuses is marked to be handled alone. */
  *value(valuer: Valuer, since: (issued: CalendarDate) => Elapsed): Generator<number> {
    const order = this.likeWithLike();
    let plan = -1;
    for (let from = 0; from < order.length; from += STRETCH) {
      plan = this.valueStretch(order.subarray(from, from + STRETCH), plan, valuer, since);
      if (from % (32 * STRETCH) === 0) yield from;
    }
  }

  /** `plan` is the row whose plan the valuer has taken up, or −1. Returns the same for the next stretch. */
  private valueStretch(
    rows: Int32Array,
    plan: number,
    valuer: Valuer,
    since: (issued: CalendarDate) => Elapsed,
  ): number {
    const { doubles, integers, stride } = this;
    // Fetching the scattered rows in one tight loop lets the processor wait for many at once.
    for (let k = 0; k < rows.length; k++)
      this.touched ^= integers[2 * rows[k]! * stride]! ^ integers[2 * (rows[k]! + 1) * stride - 1]!;
    for (let k = 0; k < rows.length; k++) {
      const row = rows[k]!;
      try {
        if (
          plan < 0 ||
          this.integer(row, LIVES) !== this.integer(plan, LIVES) ||
          this.integer(row, TERMS) !== this.integer(plan, TERMS)
        ) {
          plan = -1;
          valuer.takeUp(this.record(row));
          plan = row;
        }
        valuer.value(this.sumInsured(row), this.grossPremiums[this.integer(row, GROSS)], since(this.issued(row)));
        for (let method = 0; method < valuer.reserves.length; method++)
          doubles[row * stride + RESERVES + method] = valuer.reserves[method]!;
      } catch (error) {
        if (!(error instanceof CadanganError)) throw error;
        integers[2 * row * stride + LIVES] = ALONE;
      }
    }
    return plan;
  }

  private integer(row: number, slot: number): number {
    return this.integers[2 * row * this.stride + slot]!;
  }

  private record(row: number): PolicyRecord {
    const lives = this.integer(row, LIVES);
    const terms = this.integer(row, TERMS);
    const kind = lives >> 14;
    return {
      product: contractTypes[this.product(row)]!,
      sex: SEXES[(kind & 1) + 1]!,
      age: (lives >> 7) & 127,
      sex2: SEXES[(kind >> 1) & 3],
      age2: lives & 127,
      lastSurvivor: (kind & 8) > 0,
      issued: this.issued(row),
      term: this.term(row),
      premiumYears: unpacked(terms & 255),
      deferral: unpacked((terms >> 16) & 255),
      frequency: frequencies[kind >> 4]!,
      sumInsured: this.sumInsured(row),
      grossPremium: this.grossPremiums[this.integer(row, GROSS)],
    };
  }

  isAlone(row: number): boolean {
    return this.integer(row, LIVES) === ALONE;
  }

  /** As an index into `contractTypes`. */
  product(row: number): number {
    return this.integer(row, TERMS) >> 24;
  }

  term(row: number): number | undefined {
    return unpacked((this.integer(row, TERMS) >> 8) & 255);
  }

  issued(row: number): CalendarDate {
    return this.integer(row, ISSUED);
  }

  sumInsured(row: number): number {
    return this.doubles[row * this.stride + SUM]!;
  }

  copyReserves(row: number, into: Float64Array): void {
    for (let method = 0; method < into.length; method++)
      into[method] = this.doubles[row * this.stride + RESERVES + method]!;
  }
}
